#include "terms/cables/cable_site.h"

#include "site/geos.h"

#include <mutex>

namespace leeward::cables {
namespace {

std::vector<Area> blockingExclusions(const Site& site)
{
    std::vector<Area> areas;
    std::ranges::copy_if(site.exclusions, std::back_inserter(areas), &Area::blocksCables);
    return areas;
}

/// Arcs err toward the obstacle's inside, so that a cable can reach every turbine that stands legally.
std::vector<Polygon> obstaclesOf(const Site& site)
{
    std::vector<Area> areas = blockingExclusions(site);
    for (Area& area : areas) {
        if (!std::holds_alternative<Circle>(area.shape) || !area.holes.empty()) {
            // A line without a buffer, such as a pipeline, still must not be crossed.
            const double leastM = std::holds_alternative<Line>(area.shape) ? chordErrorM : 0;
            area.bufferM = std::max(area.bufferM - chordErrorM, leastM);
        }
    }
    return coveredPolygons(areas);
}

/// Joins the parts along a spanning tree of their gaps. A corridor goes around the obstacles.
std::vector<Geometry> corridorsBetween(const std::vector<Geometry>& parts,
                                       const std::vector<Polygon>& obstacles, double widthM)
{
    std::vector<Geometry> corridors;
    if (parts.size() < 2) {
        return corridors;
    }
    const CableGround open(std::nullopt, obstacles);
    struct Gap {
        std::size_t part;
        std::pair<Point, Point> ends;
        double lengthM = std::numeric_limits<double>::infinity();
    };
    std::vector<Gap> waiting;
    for (std::size_t part = 1; part < parts.size(); ++part) {
        waiting.push_back({part});
    }
    for (std::size_t joined = 0; !waiting.empty();) {
        for (Gap& gap : waiting) {
            const auto ends = parts[joined].gapTo(parts[gap.part]);
            if (const double lengthM = distance(ends.first, ends.second); lengthM < gap.lengthM) {
                gap = {gap.part, ends, lengthM};
            }
        }
        const auto nearest = std::ranges::min_element(waiting, {}, &Gap::lengthM);
        const auto [from, to] = nearest->ends;
        std::vector<Point> line = open.shortestPath(from, to).value_or(Path{}).bends;
        line.insert(line.begin(), from);
        line.push_back(to);
        corridors.push_back(Geometry::path(line).buffered(widthM / 2, widthM / 100));
        joined = nearest->part;
        waiting.erase(nearest);
    }
    return corridors;
}

std::optional<std::vector<Polygon>> landOf(const Site& site, const CableSettings& settings,
                                           const std::vector<Polygon>& obstacles)
{
    if (!settings.insideSite || site.regions.empty()) {
        return std::nullopt;
    }
    std::vector<Area> regions = site.regions;
    for (Area& region : regions) {
        if (auto* circle = std::get_if<Circle>(&region.shape)) {
            circle->radiusM += chordErrorM;
        }
    }
    std::vector<Polygon> polygons = coveredPolygons(regions);
    const PolygonIndex index(polygons);
    const Geometry blocked = Geometry::disjoint(obstacles);
    std::vector<Geometry> parts;
    for (const Polygon& polygon : polygons) {
        // A corridor must not end in an obstacle.
        Geometry free = Geometry::disjoint({&polygon, 1}).without(blocked);
        if (!free.polygons().empty()) {
            parts.push_back(std::move(free));
        }
    }
    for (const Substation& substation : settings.substations) {
        if (index.depthM(substation.position) < -touchingM / 2) {
            parts.push_back(Geometry::points({substation.position}));
        }
    }
    std::vector<Geometry> land = corridorsBetween(parts, obstacles, settings.corridorWidthM);
    if (land.empty()) {
        return polygons;
    }
    land.push_back(Geometry::disjoint(polygons));
    return Geometry::unionOf(std::move(land)).polygons();
}

} // namespace

CableSite::CableSite(const Site& site, const CableSettings& settings)
    : obstacles_(obstaclesOf(site)), land_(landOf(site, settings, obstacles_)), ground_(land_, obstacles_)
{
    if (land_ && !obstacles_.empty()) {
        bareLand_.emplace(land_, std::vector<Polygon>());
    }
    for (const Area& region : site.regions) {
        extent_.include(boundsOf(region).low);
        extent_.include(boundsOf(region).high);
    }
}

std::vector<Polygon> CableSite::cutOffFrom(const std::vector<Substation>& substations) const
{
    std::vector<Polygon> cutOff;
    if (obstacles_.empty() || extent_.empty()) {
        return cutOff;
    }
    for (std::size_t part = 0; part < ground_.parts().size(); ++part) {
        if (std::ranges::none_of(substations, [&](const Substation& substation) {
                return ground_.partAt(substation.position) == part;
            })) {
            cutOff.push_back(ground_.parts()[part]);
        }
    }
    if (cutOff.empty()) {
        return cutOff;
    }
    const Box box = extent_.grown(1);
    const Geometry frame =
        Geometry::ring({box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}});
    // The margin covers a line without a buffer, which keeps cables off but not turbines.
    return frame.without(frame.without(Geometry::disjoint(cutOff).buffered(0.2, 0.05))).polygons();
}

std::shared_ptr<const CableSite> siteFor(const Site& site, const CableSettings& settings)
{
    struct Inputs {
        std::vector<Area> regions;
        std::vector<Area> obstacles;
        bool insideSite = false;
        double corridorWidthM = 0;
        std::vector<Point> substations;
        bool operator==(const Inputs&) const = default;
    };
    Inputs inputs{site.regions, blockingExclusions(site), settings.insideSite, settings.corridorWidthM};
    for (const Substation& substation : settings.substations) {
        inputs.substations.push_back(settings.insideSite ? substation.position : Point{});
    }
    static std::mutex mutex;
    static Inputs lastInputs;
    static std::shared_ptr<const CableSite> last;
    const std::scoped_lock lock(mutex);
    if (!last || inputs != lastInputs) {
        last = std::make_shared<const CableSite>(site, settings);
        lastInputs = std::move(inputs);
    }
    return last;
}

} // namespace leeward::cables
