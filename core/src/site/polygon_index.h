#pragma once

#include "site/nearest_index.h"
#include "site/outlines.h"

#include <cstdint>
#include <vector>

namespace leeward {

/// Point queries on disjoint, valid polygons, in a time that hardly grows with their vertices.
class PolygonIndex {
public:
    explicit PolygonIndex(const std::vector<Polygon>& polygons);

    /// A place exactly on an edge may count either way.
    [[nodiscard]] bool contains(Point place) const;
    /// Needs at least one polygon.
    [[nodiscard]] Point nearestOnEdge(Point place) const;
    /// The distance to the nearest edge: positive inside, negative outside.
    [[nodiscard]] double depthM(Point place) const;

    [[nodiscard]] const std::vector<Segment>& edges() const { return edges_.segments(); }
    [[nodiscard]] const Box& bounds() const { return bounds_; }

private:
    [[nodiscard]] Point centerOf(std::size_t column, std::size_t row) const;
    template <class Visit> void forCellsOf(const Segment& edge, Visit visit) const;
    void listEdgesByCell();
    void classifyCenters();

    NearestIndex edges_;
    Box bounds_;
    // A grid whose cells know the edges that touch them and whether their center is inside.
    Point corner_;
    double cellM_ = 1;
    std::size_t columns_ = 0;
    std::size_t rows_ = 0;
    std::vector<std::uint32_t> firstEdge_;
    std::vector<std::uint32_t> cellEdges_;
    std::vector<bool> centerInside_;
};

} // namespace leeward
