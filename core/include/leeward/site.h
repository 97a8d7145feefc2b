#pragma once

#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace leeward {

/// Meters in the project's coordinate system: x east, y north.
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

/// A closed outline in either winding. The first vertex is not repeated at the end.
using Ring = std::vector<Point>;

struct Circle {
    Point center;
    double radiusM = 0;
    bool operator==(const Circle&) const = default;
};

/// An open path, such as a road. It covers ground only through Area::bufferM.
struct Line {
    std::vector<Point> points;
    bool operator==(const Line&) const = default;
};

using Shape = std::variant<Ring, Circle, Line>;

/// A region or an exclusion.
struct Area {
    std::string name;
    Shape shape;
    std::vector<Ring> holes;
    /// Exclusions only: the ground within this distance of the shape belongs to it.
    double bufferM = 0;
    /// Regions only: the build stage whose plot this is, or 0 for any.
    int stage = 0;
    /// Exclusions only: cables go around it too.
    bool blocksCables = false;
    bool operator==(const Area&) const = default;
};

/// Large data that copies of a project share. It is replaced, never changed, and compares by content.
template <class T> class Shared {
public:
    Shared() : Shared(T{}) {}
    explicit Shared(T value) : value_(std::make_shared<const T>(std::move(value))) {}
    const T& operator*() const { return *value_; }
    const T* operator->() const { return value_.get(); }
    bool operator==(const Shared& other) const { return value_ == other.value_ || *value_ == *other.value_; }

private:
    std::shared_ptr<const T> value_;
};

/// A north-up picture under the map.
struct Backdrop {
    std::string name;
    /// The bytes of a PNG or JPEG file.
    Shared<std::string> image;
    Point southWest;
    Point northEast;
    bool operator==(const Backdrop&) const = default;
};

/// Hubs may stand in or on the union of the regions, less the exclusions and the setbacks.
struct Site {
    /// A metric coordinate system as an authority code or WKT; empty for plain local meters.
    std::string crs;
    std::vector<Area> regions;
    std::vector<Area> exclusions;
    double boundarySetbackM = 0;
    double exclusionSetbackM = 0;
    std::vector<Backdrop> backdrops;
    bool operator==(const Site&) const = default;
};

} // namespace leeward
