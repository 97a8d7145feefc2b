#pragma once

#include "document/area_geometry.h"

#include <QStringList>

#include <string>
#include <string_view>

namespace leeward::ui {

/// A term's entry in the layer tree.
struct TermListing {
    QString title;
    QString icon;
    /// The names of its points, in the order of PointRef::index.
    QStringList points;
    double setbackM = 0;
    /// The key of the overlay that it stands for, if it is a raster.
    std::string overlay;
    /// Need not be set.
    std::string_view term;
};

/// How the editor handles a term's own things. Each function is called only for a project that has the term.
struct TermEditor {
    std::string_view key;

    /// Its points, such as dwellings, in the order of PointRef::index. With these three, the map picks,
    /// drags, nudges, rotates and deletes them.
    std::function<std::vector<Point>(const Project&)> places;
    std::function<void(Project&, std::size_t index, const Motion&)> move;
    std::function<void(Project&, std::size_t index)> remove;

    /// Completes each valid edit within its undo step, so it must be quick. In a gesture, `before` is the
    /// project as that began. It also sees the edit that removes the term.
    std::function<void(const Project& before, Project& after)> follow;

    /// Nothing while the term has nothing on the map.
    std::function<std::optional<TermListing>(const Project&)> listing;
};

/// Replaces any of the same key. Like the rest of this file, it is for the GUI thread.
void addTermEditor(TermEditor editor);

/// The points of one term.
std::vector<Point> placesOf(const Project& project, std::string_view key);
/// Those of all terms.
std::vector<std::pair<PointRef, Point>> termPointsOf(const Project& project);
/// Leaves out those that do not exist.
std::vector<Point> placesOf(const Project& project, const std::set<PointRef>& points);

std::vector<TermListing> termListingsOf(const Project& project);

void movePoints(Project& project, const std::set<PointRef>& points, const Motion& motion);
void removePoints(Project& project, const std::set<PointRef>& points);
void letTermsFollow(const Project& before, Project& after);

} // namespace leeward::ui
