#pragma once

#include "term/settings.h"

#include <string>
#include <vector>

// The things in a term's settings that have a place, such as dwellings, found by their description alone.

namespace leeward::io {

/// A list of records that have the fields x and y, or a point.
struct PlacedList {
    /// Its key, or the term's if that is just "list". A table of the term's results may share it.
    std::string name;
    /// Into the settings that it was found in.
    ListRef list;

    /// The table of its records' lists of points, such as a dwelling's walls.
    [[nodiscard]] std::string outlinesName() const { return name + "_outlines"; }
};

std::vector<PlacedList> placedListsOf(const TermSettings& term);
/// A copy in which those lists are empty.
std::shared_ptr<const TermSettings> withEmptyLists(const TermSettings& term);

/// The members of a record of such a list.
struct PlacedRecord {
    explicit PlacedRecord(const RecordRef& record);

    double* x = nullptr;
    double* y = nullptr;
    /// May be null.
    std::vector<Point>* outline = nullptr;
    /// Texts and numbers, other than the place.
    std::vector<Field> cells;
};

/// Rasters are no part of a plan, and nor is a term that holds one.
bool belongsToPlan(const TermSettings& term);

} // namespace leeward::io
