#pragma once

#include "leeward/site.h"

#include <span>
#include <string>
#include <vector>

// Coordinate systems. A definition is an authority code such as EPSG:32632, WKT or a PROJ string; x is east
// or longitude in all of them. Every function throws Error for an unknown one.

namespace leeward::io {

inline constexpr const char* wgs84 = "EPSG:4326";

struct CrsInfo {
    /// The form in which a project stores it.
    std::string definition;
    /// Such as "WGS 84 / UTM zone 32N (EPSG:32632)".
    std::string name;
    /// In degrees.
    bool geographic = false;
    /// The length of a projected system's unit.
    double unitM = 1;
};

CrsInfo describeCrs(const std::string& definition);

/// The stored form of a system that a project can have. Throws Error for degrees or feet.
std::string metricCrs(const std::string& definition);

/// Throws Error if a point lies where either system is not defined.
void reproject(std::span<Point> points, const std::string& from, const std::string& to);

/// How a projected system departs from the ground at one place.
struct Distortion {
    /// Meters on the ground for a unit along each axis.
    double groundPerX = 1;
    double groundPerY = 1;
    /// Square meters on the ground for a square unit. Negative if the system mirrors the map.
    double groundPerArea = 1;
    /// The true bearing of the y axis, from -180 to 180.
    double gridNorthDeg = 0;

    /// Along the worse axis, as a share.
    [[nodiscard]] double scaleError() const;
};

/// A national grid or a UTM zone stretched over a whole country stays within this; Mercator does not.
inline constexpr double mostScaleError = 0.0025;

std::vector<Distortion> distortionAt(std::span<const Point> places, const std::string& crs);

/// The WGS 84 UTM zone of a longitude and latitude.
std::string utmZoneAt(Point degrees);

/// The true ground area that the areas cover together; their plain area if `crs` is empty.
double groundAreaM2(const std::vector<Area>& areas, const std::string& crs);

} // namespace leeward::io
