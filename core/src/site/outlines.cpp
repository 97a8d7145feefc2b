#include "site/outlines.h"

#include "site/geos.h"

#include <map>
#include <mutex>
#include <utility>

namespace leeward {
namespace {

/// How far a chord may stray from its arc.
constexpr double chordToleranceM = 0.03;

/// The side of the true outline to which chords may stray.
enum class Err { Inward, Outward };

Ring ringAround(const Circle& circle, Err side)
{
    const double halfAngle = std::acos(circle.radiusM / (circle.radiusM + chordToleranceM));
    const int count = 4 * std::max(4, static_cast<int>(std::ceil(std::numbers::pi / halfAngle / 4)));
    const double radius = circle.radiusM / (side == Err::Outward ? std::cos(std::numbers::pi / count) : 1);
    Ring ring;
    for (int i = 0; i < count; ++i) {
        ring.push_back(circle.center + radius * unitToward(360.0 * i / count));
    }
    return ring;
}

Geometry groundOf(const Area& area, double marginM, Err side)
{
    double growthM = area.bufferM + marginM;
    Geometry ground = Geometry::ring({});
    if (const auto* line = std::get_if<Line>(&area.shape)) {
        if (area.bufferM + marginM > 0) {
            ground = Geometry::path(line->points).buffered(growthM, chordToleranceM);
        }
        return ground;
    }
    if (const auto* circle = std::get_if<Circle>(&area.shape)) {
        const double ownGrowthM = area.holes.empty() ? std::exchange(growthM, 0) : 0;
        ground = Geometry::ring(ringAround({circle->center, circle->radiusM + ownGrowthM}, side));
    } else {
        ground = Geometry::ring(std::get<Ring>(area.shape)).madeValid();
    }
    if (!area.holes.empty()) {
        std::vector<Geometry> holes;
        holes.reserve(area.holes.size());
        for (const Ring& hole : area.holes) {
            holes.push_back(Geometry::ring(hole).madeValid());
        }
        ground = ground.without(Geometry::unionOf(std::move(holes)));
    }
    return ground.buffered(growthM, chordToleranceM);
}

Geometry groundOf(const std::vector<Area>& areas, double marginM, Err side)
{
    std::vector<Geometry> parts;
    parts.reserve(areas.size());
    for (const Area& area : areas) {
        parts.push_back(groundOf(area, marginM, side));
    }
    return Geometry::unionOf(std::move(parts));
}

double enclosedM2(const Ring& ring)
{
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    }
    return std::abs(twice) / 2;
}

/// The regions less their setbacks, which do not apply where two regions meet.
Geometry groundInsideOf(const Site& site)
{
    const Geometry all = groundOf(site.regions, 0, Err::Inward);
    std::map<double, std::vector<Area>> bySetback;
    for (const Area& region : site.regions) {
        bySetback[region.layerSetbackM].push_back(region);
    }
    std::vector<Geometry> parts;
    for (const auto& [setbackM, regions] : bySetback) {
        Geometry inside = all.buffered(-site.boundarySetbackM - setbackM, chordToleranceM);
        parts.push_back(bySetback.size() == 1 ? std::move(inside)
                                              : inside.within(groundOf(regions, 0, Err::Inward)));
    }
    return Geometry::unionOf(std::move(parts));
}

std::vector<Polygon> cutOutExclusions(const Site& site)
{
    const Box bounds = boundsOf(site.regions).grown(site.exclusionSetbackM + 1);
    std::vector<Geometry> excluded;
    for (const Area& exclusion : site.exclusions) {
        if (overlap(boundsOf(exclusion), bounds)) {
            excluded.push_back(groundOf(exclusion, site.exclusionSetbackM, Err::Outward));
        }
    }
    return groundInsideOf(site).without(Geometry::unionOf(std::move(excluded))).polygons();
}

} // namespace

std::vector<Polygon> buildablePolygons(const Site& site)
{
    if (site.exclusions.empty()) {
        return groundInsideOf(site).polygons();
    }
    // A study asks for the same site once for each of its runs.
    static std::mutex mutex;
    static Site lastSite;
    static std::vector<Polygon> lastPolygons;
    Site shapes{{}, site.regions, site.exclusions, site.boundarySetbackM, site.exclusionSetbackM};
    if (const std::scoped_lock lock(mutex); shapes == lastSite) {
        return lastPolygons;
    }
    std::vector<Polygon> polygons = cutOutExclusions(site);
    const std::scoped_lock lock(mutex);
    lastSite = std::move(shapes);
    lastPolygons = polygons;
    return polygons;
}

std::vector<Polygon> coveredPolygons(const std::vector<Area>& areas, double marginM)
{
    return groundOf(areas, marginM, Err::Inward).polygons();
}

std::vector<Polygon> polygonsWithout(const std::vector<Polygon>& ground, const std::vector<Polygon>& closed)
{
    if (closed.empty()) {
        return ground;
    }
    const auto united = [](const std::vector<Polygon>& polygons) {
        if (Geometry apart = Geometry::disjoint(polygons); !apart.invalidAt()) {
            return apart;
        }
        std::vector<Area> areas;
        areas.reserve(polygons.size());
        for (const Polygon& polygon : polygons) {
            areas.push_back({.shape = polygon.outline, .holes = polygon.holes});
        }
        return groundOf(areas, 0, Err::Inward);
    };
    return united(ground).without(united(closed)).polygons();
}

double areaM2(const std::vector<Polygon>& polygons)
{
    double total = 0;
    for (const Polygon& polygon : polygons) {
        total += enclosedM2(polygon.outline);
        for (const Ring& hole : polygon.holes) {
            total -= enclosedM2(hole);
        }
    }
    return total;
}

Box boundsOf(const Area& area)
{
    Box box;
    if (const auto* circle = std::get_if<Circle>(&area.shape)) {
        box.include(circle->center);
        return box.grown(circle->radiusM + area.bufferM);
    }
    const auto* line = std::get_if<Line>(&area.shape);
    for (const Point point : line != nullptr ? line->points : std::get<Ring>(area.shape)) {
        box.include(point);
    }
    return box.grown(area.bufferM);
}

Box boundsOf(const std::vector<Area>& areas)
{
    Box box;
    for (const Area& area : areas) {
        const Box own = boundsOf(area);
        box.include(own.low);
        box.include(own.high);
    }
    return box;
}

std::optional<Point> findSelfCrossing(const Area& area)
{
    if (const auto* outline = std::get_if<Ring>(&area.shape)) {
        if (const auto crossing = Geometry::ring(*outline).invalidAt()) {
            return crossing;
        }
    }
    for (const Ring& hole : area.holes) {
        if (const auto crossing = Geometry::ring(hole).invalidAt()) {
            return crossing;
        }
    }
    return std::nullopt;
}

std::vector<Area> repairArea(const Area& area)
{
    if (!findSelfCrossing(area)) {
        return {area};
    }
    Area bare = area;
    bare.bufferM = 0;
    std::vector<Area> repaired;
    for (Polygon& polygon : groundOf(bare, 0, Err::Inward).polygons()) {
        const std::string suffix = repaired.empty() ? "" : " (" + std::to_string(repaired.size() + 1) + ")";
        Area& part = repaired.emplace_back(area);
        part.name += suffix;
        part.shape = std::move(polygon.outline);
        part.holes = std::move(polygon.holes);
    }
    return repaired;
}

} // namespace leeward
