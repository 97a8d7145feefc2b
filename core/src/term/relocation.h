#pragma once

#include "leeward/turbine.h"

#include <functional>
#include <string>
#include <vector>

namespace leeward {

/// A project's move into another coordinate system, as its terms see it.
struct Relocation {
    /// From the old coordinates to the new, and back. Both throw Error where a system is not defined.
    std::function<Point(Point)> moved;
    std::function<Point(Point)> movedBack;
    /// What a bearing from grid north gains at the site.
    double turnDeg = 0;
    /// All that the project holds, for what a term keeps in their turbines' states. The turbines have moved.
    std::vector<Layout*> layouts;
    /// For the user: what could not simply be moved, a sentence each.
    std::vector<std::string> notes;
};

} // namespace leeward
