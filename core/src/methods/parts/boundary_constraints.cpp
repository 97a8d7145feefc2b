#include "methods/parts/boundary_constraints.h"

namespace leeward {
namespace {

constexpr double edgeProbeM = 0.01;

Point unit(Point vector)
{
    return (1 / std::max(length(vector), 1e-12)) * vector;
}

} // namespace

BoundaryConstraints::BoundaryConstraints(const std::vector<Polygon>& polygons) : index_(polygons)
{
    for (const Polygon& polygon : polygons) {
        addCorners(polygon.outline);
        for (const Ring& hole : polygon.holes) {
            addCorners(hole);
        }
    }
}

void BoundaryConstraints::addCorners(const Ring& ring)
{
    const double sharpCosine = -std::cos(toRadians(10));
    for (std::size_t at = 0; at < ring.size(); ++at) {
        const Point back = ring[(at + ring.size() - 1) % ring.size()] - ring[at];
        const Point ahead = ring[(at + 1) % ring.size()] - ring[at];
        const double cosine = dot(unit(back), unit(ahead));
        if (cosine > sharpCosine && index_.contains(ring[at] + edgeProbeM * unit(unit(back) + unit(ahead)))) {
            corners_.push_back({{ring[at], unit(unit(ahead) - cosine * unit(back))},
                                {ring[at], unit(unit(back) - cosine * unit(ahead))},
                                std::min(length(back), length(ahead))});
        }
    }
}

BoundaryConstraints::Side BoundaryConstraints::nearest(Point place) const
{
    const Point onEdge = index_.nearestOnEdge(place);
    if (distance(place, onEdge) > edgeProbeM / 100) {
        return {onEdge, unit(index_.contains(place) ? place - onEdge : onEdge - place)};
    }
    const auto rise = [&](Point step) { return index_.depthM(place + step) - index_.depthM(place - step); };
    return {onEdge, unit({rise({edgeProbeM, 0}), rise({0, edgeProbeM})})};
}

std::vector<BoundaryConstraints::Side> BoundaryConstraints::cornerNear(Point place, double reachM) const
{
    const Corner* nearest = nullptr;
    double nearestM = reachM;
    for (const Corner& corner : corners_) {
        // The lines of short sides would fence off ground beyond their ends.
        const double awayM = distance(place, corner.first.through);
        if (awayM < nearestM && corner.shorterSideM > reachM / 2 &&
            corner.first.depthM(place) > -edgeProbeM && corner.second.depthM(place) > -edgeProbeM) {
            nearest = &corner;
            nearestM = awayM;
        }
    }
    return nearest != nullptr ? std::vector{nearest->first, nearest->second} : std::vector<Side>{};
}

} // namespace leeward
