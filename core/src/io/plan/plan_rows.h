#pragma once

#include "io/geo/features.h"
#include "io/plan/manifest.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

// A plan's rows, whatever its format.

namespace leeward::io {

struct PlanRow {
    /// By their columns' names in lower case. None is empty.
    std::map<std::string, std::string> cells;
    /// In a table it has only its layer, which is the table's name.
    Feature feature;
    std::string crs;
    /// It is in the very file that was asked for, and not in one beside it.
    bool inChosenFile = true;
    /// Its table's numbers show that a comma is their decimal mark.
    bool decimalComma = false;

    /// Empty if there is none. A shapefile has the column under `shortName`, or else its first ten letters.
    [[nodiscard]] std::string text(const std::string& column, const std::string& shortName = {}) const;
    /// Throws Error if the cell holds anything else, or a mark that may as well group thousands.
    [[nodiscard]] std::optional<double> number(const std::string& column,
                                               const std::string& shortName = {}) const;
    /// Likewise, for a number from 0 without a fraction.
    [[nodiscard]] int whole(const std::string& column, int absent = 0) const;
    [[nodiscard]] std::string part() const { return text(partColumn); }
    /// Throws Error, naming the row, the cell and its rule.
    [[noreturn]] void refuse(const std::string& column, const std::string& cell,
                             const std::string& rule) const;
};

struct PlanRows {
    std::string format;
    /// Other programs may drop it.
    std::optional<PlanManifest> manifest;
    std::vector<PlanRow> rows;
    /// The file is one of several, and not the first.
    bool besideFirst = false;
    std::vector<std::string> missingFiles;
};

/// Whether a plan under this name is CSV, which is so for any ending but those of a plan's other formats.
bool endsAsPlanTable(const std::filesystem::path& path);

/// Whether Leeward wrote the file as a whole plan or a part of one.
bool isPlanFile(const std::filesystem::path& path);

/// With the files beside it. Texts are as they were before the export, and vertices and holes have joined
/// their rows. Throws Error.
PlanRows loadPlanRows(const std::filesystem::path& path);

} // namespace leeward::io
