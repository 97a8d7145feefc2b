#pragma once

#include "io/reading.h"

// Whether the places that were read can be those of a farm's turbines.

namespace leeward::io {

/// There must be a value.
double medianOf(std::vector<double> values);

/// Where most of some places lie, whatever a few strays do.
struct Bulk {
    Point center;
    /// Half of the places lie within this, in their own unit.
    double radius = 0;
};
Bulk bulkOf(const std::vector<Point>& places);

/// Larger than a rotor, so it marks no turbine.
bool isSiteSized(const Circle& circle);

/// Asks about turbines far from the rest and about several on one spot, in the file's own coordinates.
void checkTurbinePlaces(Layout& layout, Reading& reading);

/// The usual distance to a turbine's nearest neighbor, if no rotors could turn at it. Coordinates are meters.
std::optional<double> crowdedSpacingM(const Layout& layout, double smallestRotorM = 20);

} // namespace leeward::io
