#include "site/buildable_area.h"

#include "base/text.h"
#include "leeward/error.h"
#include "site/site_layers.h"

namespace leeward {
namespace {

std::vector<Polygon> requireGround(const Site& site, const std::vector<Polygon>& closed)
{
    if (site.regions.empty()) {
        throw Error(hasRegionsOff(site)
                        ? tr("The site is empty: its layers of regions are off. Turn one on as a limit.")
                        : tr("The site is empty: it has no region. Draw or import a boundary first."));
    }
    std::vector<Polygon> polygons = buildablePolygons(site);
    if (polygons.empty()) {
        throw Error(coveredPolygons(site.regions).empty()
                        ? tr("The site is empty: its regions enclose no area.")
                        : tr("The site is empty: its exclusions and setbacks leave no ground to build on."));
    }
    polygons = polygonsWithout(polygons, closed);
    if (polygons.empty()) {
        throw Error(
            tr("The site is empty: the limits on the ground, or at dwellings, leave none to build on."));
    }
    return polygons;
}

std::size_t pickByWeight(const std::vector<double>& runningTotals, Random& random)
{
    const auto found = std::ranges::upper_bound(runningTotals, random.uniform() * runningTotals.back());
    return std::min(static_cast<std::size_t>(found - runningTotals.begin()), runningTotals.size() - 1);
}

} // namespace

BuildableArea::BuildableArea(const Site& site, const std::vector<Polygon>& closed)
    : polygons_(requireGround(site, closed)), index_(polygons_), areaM2_(leeward::areaM2(polygons_))
{
    double boxTotal = 0;
    double edgeTotal = 0;
    // In the order of PolygonIndex::edges().
    const auto addEdges = [&](const Ring& ring, double weight) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const double lengthM = distance(ring[i], ring[(i + 1) % ring.size()]);
            perimeterM_ += lengthM;
            edgeTotals_.push_back(edgeTotal += weight * lengthM);
        }
    };
    for (const Polygon& polygon : polygons_) {
        Box& box = boxes_.emplace_back();
        for (const Point vertex : polygon.outline) {
            box.include(vertex);
        }
        boxTotals_.push_back(boxTotal += box.size().x * box.size().y);
        addEdges(polygon.outline, 1);
        for (const Ring& hole : polygon.holes) {
            addEdges(hole, 1 / static_cast<double>(1 + polygon.holes.size()));
        }
    }
}

Point BuildableArea::sampleInside(Random& random) const
{
    for (int attempt = 0; attempt < 40; ++attempt) {
        const Box& box = boxes_[pickByWeight(boxTotals_, random)];
        const Point place{random.uniform(box.low.x, box.high.x), random.uniform(box.low.y, box.high.y)};
        if (contains(place)) {
            return place;
        }
    }
    // Ground this thin is all edge.
    return sampleEdge(random);
}

Point BuildableArea::sampleEdge(Random& random) const
{
    const auto& [from, to] = index_.edges()[pickByWeight(edgeTotals_, random)];
    return from + random.uniform() * (to - from);
}

} // namespace leeward
