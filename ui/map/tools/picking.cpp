#include "map/tools/picking.h"

#include "document/area_geometry.h"
#include "document/locks.h"
#include "document/term_editor.h"
#include "inner/layers.h"
#include "map/paint/farm.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace leeward::ui {
namespace {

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

/// Those that show and whose bounds come near, which spares a look at the edges of thousands.
std::vector<AreaRef> areasAround(const ToolContext& context, Point place)
{
    const Site& site = context.workspace.document.project().site;
    const double reachM = context.view.meters(reachPixels);
    std::vector<AreaRef> areas = allAreas(site);
    std::erase_if(areas, [&](AreaRef ref) {
        const Area& area = areaAt(site, ref);
        return !leeward::boundsOf(area).grown(reachM).contains(place) || !isShown(site, area);
    });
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

bool isOnOutline(const ToolContext& context, const Area& area, Point place)
{
    const double reachM = context.view.meters(reachPixels - 2);
    const auto* line = std::get_if<Line>(&area.shape);
    return line != nullptr && line->points.size() == 1 ? distance(line->points.front(), place) <= reachM
                                                       : edgeNear(area, place, reachM).has_value();
}

std::vector<Selection> thingsAt(const ToolContext& context, Point place)
{
    const Scene scene{context.workspace.document.project(), context.workspace.view.settings(), currentTheme(),
                      context.view};
    const Site& site = scene.project.site;
    std::vector<std::pair<double, std::string>> turbines;
    if (viewOf(site, turbinesEntry).visible) {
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
        if (distance(at, place) <= scene.view.meters(reachPixels + 1) && viewOf(site, point.term).visible) {
            points.emplace_back(distance(at, place), point);
        }
    }
    std::ranges::sort(points);
    for (const auto& [gap, point] : points) {
        things.push_back({.points = {point}});
    }
    std::array<std::vector<Selection>, 6> ranks;
    for (const AreaRef ref : areasAround(context, place)) {
        const Area& area = areaAt(site, ref);
        const int locked = isPickable(site, area) ? 0 : 1;
        if (isOnOutline(context, area, place)) {
            ranks[locked].push_back({.areas = {ref}});
        } else if (covers(area, place)) {
            ranks[(ref.kind == AreaKind::Exclusion ? 2 : 4) + locked].push_back({.areas = {ref}});
        }
    }
    for (const std::vector<Selection>& rank : ranks) {
        things.insert(things.end(), rank.begin(), rank.end());
    }
    return things;
}

Selection thingsIn(const Project& project, const Box& box)
{
    Selection things;
    for (const Turbine& turbine : project.layout) {
        if (box.contains(turbine.position)) {
            things.turbines.insert(turbine.id);
        }
    }
    for (const auto& [point, place] : termPointsOf(project)) {
        if (box.contains(place)) {
            things.points.insert(point);
        }
    }
    for (const AreaRef area : allAreas(project.site)) {
        // The box is drawn around the shape, not around its setback.
        const Area& own = areaAt(project.site, area);
        const Box bounds = leeward::boundsOf(own).grown(-own.bufferM);
        if (box.contains(bounds.low) && box.contains(bounds.high)) {
            things.areas.insert(area);
        }
    }
    return looseOf(project, things);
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
    for (const AreaRef ref : areasAround(context, pointer.ground)) {
        if (except.contains(ref)) {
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
    const double reachM = context.view.meters(reachPixels);
    const std::vector<Chain> chains = context.mapData.buildable
                                          ? context.mapData.buildable->edgesNear(pointer.ground, reachM)
                                          : std::vector<Chain>();
    if (const auto vertex = vertexNear(chains, pointer.ground, reachM)) {
        // The chords of an arc have many vertices, but no corners.
        const std::span<const Point> edge = chains[vertex->chain].points;
        const Point next = edge[vertex->index + 1 < edge.size() ? vertex->index + 1 : vertex->index - 1];
        if (distance(edge[vertex->index], next) > reachM) {
            return {edge[vertex->index], Snap::Kind::Vertex};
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
