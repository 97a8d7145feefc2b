#pragma once

#include "base/random.h"
#include "site/polygon_index.h"

#include <vector>

namespace leeward {

/// The ground where a hub may stand, as optimizers query it. Every place that it returns passes SiteCheck.
class BuildableArea {
public:
    /// The site less the ground that is `closed`. Throws Error, naming the cause, if none is left.
    explicit BuildableArea(const Site& site, const std::vector<Polygon>& closed = {});

    [[nodiscard]] bool contains(Point place) const { return index_.contains(place); }
    /// The place itself if it is allowed, or else the nearest that is.
    [[nodiscard]] Point project(Point place) const { return contains(place) ? place : nearestOnEdge(place); }
    [[nodiscard]] Point nearestOnEdge(Point place) const { return index_.nearestOnEdge(place); }
    /// The distance to the nearest edge: positive inside, negative outside.
    [[nodiscard]] double depthM(Point place) const { return index_.depthM(place); }

    [[nodiscard]] Point sampleInside(Random& random) const;
    /// Outlines are favored over holes: a hub gains from the edge of the farm, not from that of a pond.
    [[nodiscard]] Point sampleEdge(Random& random) const;

    [[nodiscard]] const std::vector<Polygon>& polygons() const { return polygons_; }
    [[nodiscard]] const Box& bounds() const { return index_.bounds(); }
    [[nodiscard]] const std::vector<Box>& polygonBounds() const { return boxes_; }
    [[nodiscard]] double areaM2() const { return areaM2_; }
    [[nodiscard]] double perimeterM() const { return perimeterM_; }

private:
    std::vector<Polygon> polygons_;
    PolygonIndex index_;
    double areaM2_ = 0;
    double perimeterM_ = 0;
    /// Each polygon's bounds, and running totals of their areas and of the edges' weights.
    std::vector<Box> boxes_;
    std::vector<double> boxTotals_;
    std::vector<double> edgeTotals_;
};

} // namespace leeward
