#pragma once

#include "site/outlines.h"

#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

struct GEOSGeom_t;

namespace leeward {

/// Owns a GEOS geometry. Operations throw Error if GEOS fails. Not to be shared between threads.
class Geometry {
public:
    /// As given, which may be invalid. A ring of fewer than three vertices is empty.
    static Geometry ring(const Ring& ring);
    /// As given too, so it is valid only if they are, and do not overlap. Far quicker than their union.
    static Geometry disjoint(std::span<const Polygon> polygons);
    static Geometry path(const std::vector<Point>& points);
    static Geometry points(const std::vector<Point>& points);
    static Geometry unionOf(std::vector<Geometry> parts);

    /// Keeps all ground that the outline encloses, and drops what has no area.
    [[nodiscard]] Geometry madeValid() const;
    /// Grows, or shrinks if negative, by at least the distance and at most `toleranceM` more.
    [[nodiscard]] Geometry buffered(double distanceM, double toleranceM) const;
    /// Has fewer vertices and lies within this one, mostly by up to two tolerances.
    [[nodiscard]] Geometry simplifiedInward(double toleranceM) const;
    [[nodiscard]] Geometry without(const Geometry& other) const;
    /// Their common ground, without the lines and points where they only touch.
    [[nodiscard]] Geometry within(const Geometry& other) const;
    [[nodiscard]] Geometry convexHull() const;
    /// Of the triangulation of the vertices.
    [[nodiscard]] std::vector<std::pair<Point, Point>> delaunayEdges() const;
    /// The ends of the shortest line from this to the other.
    [[nodiscard]] std::pair<Point, Point> gapTo(const Geometry& other) const;
    [[nodiscard]] std::optional<Point> invalidAt() const;
    [[nodiscard]] std::vector<Polygon> polygons() const;

private:
    struct Destroy {
        void operator()(GEOSGeom_t* geometry) const;
    };
    explicit Geometry(GEOSGeom_t* owned);
    std::unique_ptr<GEOSGeom_t, Destroy> geometry_;
};

} // namespace leeward
