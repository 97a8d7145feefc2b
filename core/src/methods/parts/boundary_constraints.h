#pragma once

#include "site/polygon_index.h"

namespace leeward {

/// The edge of some ground, as constraints that SQP can follow.
class BoundaryConstraints {
public:
    explicit BoundaryConstraints(const std::vector<Polygon>& polygons);

    /// A straight edge.
    struct Side {
        Point through;
        Point inward;
        [[nodiscard]] double depthM(Point place) const { return dot(place - through, inward); }
    };

    [[nodiscard]] const PolygonIndex& ground() const { return index_; }
    /// The tangent to the edge where it is nearest.
    [[nodiscard]] Side nearest(Point place) const;
    /// The two sides of the nearest sharp corner within reach, if the place lies between them. The nearest
    /// edge alone would have a turbine bounce from one side to the other.
    [[nodiscard]] std::vector<Side> cornerNear(Point place, double reachM) const;

private:
    struct Corner {
        Side first;
        Side second;
        double shorterSideM = 0;
    };
    void addCorners(const Ring& ring);

    PolygonIndex index_;
    std::vector<Corner> corners_;
};

} // namespace leeward
