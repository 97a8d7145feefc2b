#include "document/area_geometry.h"

#include "document/term_editor.h"
#include "inner/inputs.h"

namespace leeward::ui {
namespace {

/// Null for a circle.
std::vector<Point>* pointsOf(Area& area, std::size_t chain)
{
    if (chain > 0) {
        return &area.holes[chain - 1];
    }
    auto* line = std::get_if<Line>(&area.shape);
    return line != nullptr ? &line->points : std::get_if<Ring>(&area.shape);
}

bool encloses(const Ring& ring, Point p)
{
    bool inside = false;
    for (std::size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++) {
        const Point a = ring[i];
        const Point b = ring[j];
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y)) {
            inside = !inside;
        }
    }
    return inside;
}

void include(Box& box, const Box& other)
{
    if (!other.empty()) {
        box.include(other.low);
        box.include(other.high);
    }
}

} // namespace

std::vector<Chain> chainsOf(const Area& area)
{
    std::vector<Chain> chains;
    if (const auto* ring = std::get_if<Ring>(&area.shape)) {
        chains.push_back({*ring, true});
    } else if (const auto* line = std::get_if<Line>(&area.shape)) {
        chains.push_back({line->points, false});
    } else {
        chains.push_back({{&std::get<Circle>(area.shape).center, 1}, false});
    }
    for (const Ring& hole : area.holes) {
        chains.push_back({hole, true});
    }
    return chains;
}

Point& vertexAt(Area& area, VertexRef vertex)
{
    std::vector<Point>* points = pointsOf(area, vertex.chain);
    return points != nullptr ? (*points)[vertex.index] : std::get<Circle>(area.shape).center;
}

void insertVertex(Area& area, VertexRef before, Point place)
{
    std::vector<Point>& points = *pointsOf(area, before.chain);
    points.insert(points.begin() + static_cast<std::ptrdiff_t>(before.index), place);
}

bool removeVertex(Area& area, VertexRef vertex)
{
    std::vector<Point>* points = pointsOf(area, vertex.chain);
    const std::size_t least = chainsOf(area)[vertex.chain].closed ? 3 : 1;
    if (points != nullptr && points->size() > least) {
        points->erase(points->begin() + static_cast<std::ptrdiff_t>(vertex.index));
        return true;
    }
    if (vertex.chain > 0) {
        area.holes.erase(area.holes.begin() + static_cast<std::ptrdiff_t>(vertex.chain - 1));
    }
    return vertex.chain > 0;
}

std::optional<VertexRef> vertexNear(std::span<const Chain> chains, Point place, double reachM)
{
    std::optional<VertexRef> nearest;
    for (std::size_t chain = 0; chain < chains.size(); ++chain) {
        for (std::size_t i = 0; i < chains[chain].points.size(); ++i) {
            if (const double gap = distance(chains[chain].points[i], place); gap <= reachM) {
                reachM = gap;
                nearest = {chain, i};
            }
        }
    }
    return nearest;
}

std::optional<EdgePoint> edgeNear(std::span<const Chain> chains, Point place, double reachM)
{
    std::optional<EdgePoint> nearest;
    for (std::size_t chain = 0; chain < chains.size(); ++chain) {
        const auto& [points, closed] = chains[chain];
        for (std::size_t i = 1; i < points.size() + (closed ? 1 : 0); ++i) {
            const Point foot = nearestOnSegment(place, points[i - 1], points[i < points.size() ? i : 0]);
            if (const double gap = distance(foot, place); gap <= reachM) {
                reachM = gap;
                nearest = {foot, VertexRef{chain, i}};
            }
        }
    }
    return nearest;
}

std::optional<EdgePoint> edgeNear(const Area& area, Point place, double reachM)
{
    if (const auto* circle = std::get_if<Circle>(&area.shape)) {
        if (std::abs(distance(place, circle->center) - circle->radiusM) <= reachM) {
            return EdgePoint{
                circle->center + circle->radiusM * unitToward(bearingDeg(place - circle->center)), {}};
        }
    }
    return edgeNear(chainsOf(area), place, reachM);
}

bool covers(const Area& area, Point place)
{
    if (const auto* line = std::get_if<Line>(&area.shape); line != nullptr && line->points.size() == 1) {
        return distance(line->points.front(), place) <= area.bufferM;
    }
    if (area.bufferM > 0 && edgeNear(area, place, area.bufferM)) {
        return true;
    }
    const auto* ring = std::get_if<Ring>(&area.shape);
    const auto* circle = std::get_if<Circle>(&area.shape);
    const bool inShape = (ring != nullptr && encloses(*ring, place)) ||
                         (circle != nullptr && distance(circle->center, place) <= circle->radiusM);
    return inShape &&
           std::ranges::none_of(area.holes, [&](const Ring& hole) { return encloses(hole, place); });
}

Motion rotation(Point pivot, double degrees)
{
    return [pivot, north = unitToward(degrees)](Point p) {
        const Point arm = p - pivot;
        return pivot + arm.y * north + arm.x * Point{north.y, -north.x};
    };
}

Motion shift(Point offset)
{
    return [offset](Point p) { return p + offset; };
}

void moveArea(Area& area, const Motion& motion)
{
    if (auto* circle = std::get_if<Circle>(&area.shape)) {
        circle->center = motion(circle->center);
    }
    for (std::size_t chain = 0; chain <= area.holes.size(); ++chain) {
        if (std::vector<Point>* points = pointsOf(area, chain)) {
            std::ranges::transform(*points, points->begin(), motion);
        }
    }
}

void repairOutline(Site& site, AreaRef area)
{
    std::vector<Area>& areas = areasOf(site, area.kind);
    const std::vector<Area> pieces = repairArea(areas[area.index]);
    areas.insert(areas.erase(areas.begin() + static_cast<std::ptrdiff_t>(area.index)), pieces.begin(),
                 pieces.end());
}

Box boundsOf(const Project& project, const Selection& things)
{
    Box box;
    for (const std::size_t index : things.indicesIn(project.layout)) {
        box.include(project.layout[index].position);
    }
    for (const Point place : placesOf(project, things.points)) {
        box.include(place);
    }
    for (const AreaRef area : things.areas) {
        if (area.index < areasOf(project.site, area.kind).size()) {
            include(box, leeward::boundsOf(areaAt(project.site, area)));
        }
    }
    return box;
}

Box boundsOf(const Project& project)
{
    Box box;
    // Imported exclusions, such as roads, can reach far beyond the site.
    for (const Area& area : project.site.regions.empty() ? project.site.exclusions : project.site.regions) {
        include(box, leeward::boundsOf(area));
    }
    for (const Turbine& turbine : project.layout) {
        box.include(turbine.position);
    }
    if (box.empty()) {
        for (const NamedLayout& farm : project.neighbors) {
            for (const Turbine& turbine : farm.turbines) {
                box.include(turbine.position);
            }
        }
        for (const Backdrop& backdrop : project.site.backdrops) {
            include(box, {backdrop.southWest, backdrop.northEast});
        }
    }
    return box;
}

} // namespace leeward::ui
