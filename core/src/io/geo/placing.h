#pragma once

#include "base/plane.h"
#include "io/reading.h"

// From a file's coordinates to the project's.

namespace leeward::io {

/// Coordinates are multiplied by `scale`, then converted between the systems if those differ.
struct Conversion {
    double scale = 1;
    std::string from;
    std::string to;
    /// Meters for one of the file's units; 1 if those are degrees.
    double unitM = 1;
};

/// Settles which system data within `bounds` is in, and which the project is to have, and notes both.
Conversion chooseConversion(Reading& reading, const Box& bounds);

/// No site or farm is a few meters wide. Near the origin, though, such numbers may be local kilometers.
bool looksLikeDegrees(const Box& box);

/// Roughly, along each axis, for the file's own coordinates within `bounds`.
Point metersPerUnit(const Reading& reading, const Box& bounds);

/// The longitude and latitude of the project, or else of the middle of the system that the user gave.
std::optional<Point> homeInDegrees(const Reading& reading);

/// Of a circle, that is its center.
void forEachPoint(Area& area, const auto& visit)
{
    const auto visitAll = [&](std::vector<Point>& points) {
        for (Point& point : points) {
            visit(point);
        }
    };
    if (auto* ring = std::get_if<Ring>(&area.shape)) {
        visitAll(*ring);
    } else if (auto* line = std::get_if<Line>(&area.shape)) {
        visitAll(line->points);
    } else {
        visit(std::get<Circle>(area.shape).center);
    }
    for (Ring& hole : area.holes) {
        visitAll(hole);
    }
}

/// Converts every coordinate of the result.
void placeInProject(Reading& reading);

/// How badly a metric system stretches or turns the map at a place in it. Up to 1 it suits that place.
double misfitAt(const std::string& crs, Point place);

/// Whether the bounds, in the project's coordinates, lie far from all that it holds.
bool liesFarFrom(const Project& project, const Box& bounds);

/// Warns if they do.
void checkNearProject(Reading& reading, const Box& bounds);

} // namespace leeward::io
