#include "map/tools/picking.h"

#include "document/area_geometry.h"
#include "document/term_editor.h"
#include "map/paint/farm.h"

#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

Layer layerOf(AreaKind kind)
{
    return kind == AreaKind::Region ? Layer::Regions : Layer::Exclusions;
}

/// From the top down.
std::vector<AreaRef> allAreas(const Site& site)
{
    std::vector<AreaRef> areas;
    for (const AreaKind kind : {AreaKind::Exclusion, AreaKind::Region}) {
        for (std::size_t i = areasOf(site, kind).size(); i-- > 0;) {
            areas.push_back({kind, i});
        }
    }
    return areas;
}

bool snaps(const ToolContext& context, const Pointer& pointer)
{
    return context.options.snap != pointer.keys.testFlag(Qt::ControlModifier);
}

Snap snapToGrid(const ToolContext& context, Point place)
{
    const double step = context.view.gridStepM();
    const Point node{step * std::round(place.x / step), step * std::round(place.y / step)};
    const bool near = distance(node, place) <= context.view.meters(reachPixels);
    return near && context.workspace.view.settings().shows(Layer::Grid) ? Snap{node, Snap::Kind::Grid}
                                                                        : Snap{place};
}

} // namespace

std::vector<Selection> thingsAt(const ToolContext& context, Point place)
{
    const Scene scene{context.workspace.document.project(), context.workspace.view.settings(), currentTheme(),
                      context.view};
    std::vector<std::pair<double, std::string>> turbines;
    if (scene.settings.canPick(Layer::Turbines)) {
        for (const Turbine& turbine : scene.project.layout) {
            const double gap = distance(turbine.position, place) * scene.view.pixelsPerMeter;
            if (gap <= std::max(turbineRadius(scene, turbine) + 3, reachPixels)) {
                turbines.emplace_back(gap, turbine.id);
            }
        }
    }
    std::ranges::sort(turbines);
    std::vector<Selection> things;
    things.reserve(turbines.size());
    for (const auto& [gap, id] : turbines) {
        things.push_back({.turbines = {id}});
    }
    std::vector<std::pair<double, PointRef>> points;
    for (const auto& [point, at] : termPointsOf(scene.project)) {
        if (scene.settings.canPick(Layer::Features) &&
            distance(at, place) <= scene.view.meters(reachPixels + 1)) {
            points.emplace_back(distance(at, place), point);
        }
    }
    std::ranges::sort(points);
    for (const auto& [gap, point] : points) {
        things.push_back({.points = {point}});
    }
    std::vector<Selection> insides;
    for (const AreaRef ref : allAreas(scene.project.site)) {
        const Area& area = areaAt(scene.project.site, ref);
        if (!scene.settings.canPick(layerOf(ref.kind))) {
            continue;
        }
        if (edgeNear(area, place, scene.view.meters(reachPixels - 2))) {
            things.push_back({.areas = {ref}});
        } else if (covers(area, place)) {
            insides.push_back({.areas = {ref}});
        }
    }
    things.insert(things.end(), insides.begin(), insides.end());
    return things;
}

Selection thingsIn(const Project& project, const MapSettings& settings, const Box& box)
{
    Selection things;
    for (const Turbine& turbine : project.layout) {
        if (settings.canPick(Layer::Turbines) && box.contains(turbine.position)) {
            things.turbines.insert(turbine.id);
        }
    }
    for (const auto& [point, place] : termPointsOf(project)) {
        if (settings.canPick(Layer::Features) && box.contains(place)) {
            things.points.insert(point);
        }
    }
    for (const AreaRef area : allAreas(project.site)) {
        const Box bounds = leeward::boundsOf(areaAt(project.site, area));
        if (settings.canPick(layerOf(area.kind)) && box.contains(bounds.low) && box.contains(bounds.high)) {
            things.areas.insert(area);
        }
    }
    return things;
}

Snap snapToOutlines(const ToolContext& context, const Pointer& pointer, const std::set<AreaRef>& except)
{
    if (!snaps(context, pointer)) {
        return {pointer.ground};
    }
    const Site& site = context.workspace.document.project().site;
    double vertexReach = context.view.meters(reachPixels);
    double edgeReach = vertexReach;
    Snap vertex;
    Snap edge;
    for (const AreaRef ref : allAreas(site)) {
        if (except.contains(ref) || !context.workspace.view.settings().shows(layerOf(ref.kind))) {
            continue;
        }
        const std::vector<Chain> chains = chainsOf(areaAt(site, ref));
        if (const auto found = vertexNear(chains, pointer.ground, vertexReach)) {
            vertex = {chains[found->chain].points[found->index], Snap::Kind::Vertex};
            vertexReach = distance(vertex.place, pointer.ground);
        } else if (const auto foot = edgeNear(areaAt(site, ref), pointer.ground, edgeReach)) {
            edge = {foot->place, Snap::Kind::Edge};
            edgeReach = distance(edge.place, pointer.ground);
        }
    }
    if (vertex.kind != Snap::Kind::None) {
        return vertex;
    }
    return edge.kind != Snap::Kind::None ? edge : snapToGrid(context, pointer.ground);
}

Snap snapToBuildable(const ToolContext& context, const Pointer& pointer)
{
    if (!snaps(context, pointer)) {
        return {pointer.ground};
    }
    std::vector<Chain> chains;
    for (const Polygon& polygon : context.mapData.buildable) {
        chains.push_back({polygon.outline});
        for (const Ring& hole : polygon.holes) {
            chains.push_back({hole});
        }
    }
    const double reachM = context.view.meters(reachPixels);
    if (const auto vertex = vertexNear(chains, pointer.ground, reachM)) {
        // The chords of an arc have many vertices, but no corners.
        const std::span<const Point> ring = chains[vertex->chain].points;
        if (distance(ring[vertex->index], ring[(vertex->index + 1) % ring.size()]) > reachM) {
            return {ring[vertex->index], Snap::Kind::Vertex};
        }
    }
    const auto foot = edgeNear(chains, pointer.ground, reachM);
    return foot ? Snap{foot->place, Snap::Kind::Edge} : snapToGrid(context, pointer.ground);
}

void paintSnap(QPainter& painter, const Scene& scene, const Snap& snap)
{
    const QPointF at = scene.view.toScreen(snap.place);
    painter.setPen(QPen(scene.theme.warning, 1.8));
    painter.setBrush(Qt::NoBrush);
    if (snap.kind == Snap::Kind::Vertex) {
        painter.drawRect(QRectF(at - QPointF(8, 8), QSizeF(16, 16)));
    } else if (snap.kind == Snap::Kind::Edge) {
        painter.drawPolygon(QPolygonF({{0, -11}, {11, 0}, {0, 11}, {-11, 0}}).translated(at));
    } else if (snap.kind == Snap::Kind::Grid) {
        painter.drawLine(at - QPointF(11, 0), at + QPointF(11, 0));
        painter.drawLine(at - QPointF(0, 11), at + QPointF(0, 11));
    }
}

double nearest15Deg(double degrees)
{
    return 15 * std::round(degrees / 15);
}

Point at15Deg(Point origin, Point place)
{
    return origin + distance(origin, place) * unitToward(nearest15Deg(bearingDeg(place - origin)));
}

Point alongAxis(Point offset)
{
    return std::abs(offset.x) >= std::abs(offset.y) ? Point{offset.x, 0} : Point{0, offset.y};
}

} // namespace leeward::ui
