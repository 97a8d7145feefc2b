#pragma once

#include "base/plane.h"
#include "leeward/site.h"

#include <optional>
#include <vector>

// Polygon algebra on the site's shapes.

namespace leeward {

struct Polygon {
    Ring outline;
    std::vector<Ring> holes;
};

/// The ground where a hub may stand, of a limitingSite(). Arcs become chords that err, by centimeters, on the
/// safe side. For its area alone, surveyGround() is far quicker.
std::vector<Polygon> buildablePolygons(const Site& site);

/// The ground that the areas cover together, each grown by its own buffer and by `marginM`.
std::vector<Polygon> coveredPolygons(const std::vector<Area>& areas, double marginM = 0);

/// What is left of `ground` without the polygons that are `closed`, which may overlap.
std::vector<Polygon> polygonsWithout(const std::vector<Polygon>& ground, const std::vector<Polygon>& closed);

double areaM2(const std::vector<Polygon>& polygons);

/// Includes the area's buffer.
Box boundsOf(const Area& area);
Box boundsOf(const std::vector<Area>& areas);

/// A place where the outline, or one of the holes, crosses itself.
std::optional<Point> findSelfCrossing(const Area& area);

/// Valid areas that cover the ground a self-crossing one stands for: a figure of eight gives two.
std::vector<Area> repairArea(const Area& area);

} // namespace leeward
