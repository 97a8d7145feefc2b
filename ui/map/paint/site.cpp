#include "map/paint/site.h"

#include "inner/layers.h"
#include "map/paint/features.h"
#include "map/paint/marks.h"

#include <QCoreApplication>
#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <map>

namespace leeward::ui {
namespace {

void strokeLayers(QPainter& painter, const Scene& scene, AreaKind kind, double width)
{
    for (const LayerAreas& layer : layersOf(scene.project.site, kind)) {
        if (layer.visible) {
            strokeOutline(painter, screenPath(scene.view, layer.areas), colorOf(scene, kind, layer.id), width,
                          layer.limits ? Qt::SolidLine : Qt::DashLine);
        }
    }
}

bool hasBoundarySetback(const Site& site)
{
    return site.boundarySetbackM > 0 ||
           std::ranges::any_of(site.regions, [](const Area& region) { return region.layerSetbackM > 0; });
}

void paintPlotNames(QPainter& painter, const Scene& scene)
{
    const QFont font = mapFont(13, true);
    for (const Area& region : scene.project.site.regions) {
        const QString name =
            QCoreApplication::translate("leeward::ui::Overlays", "Stage %L1").arg(region.stage);
        const QRectF room = region.stage > 0 && isShown(scene.project.site, region)
                                ? scene.view.toScreen(boundsOf(region))
                                : QRectF();
        if (room.width() > 1.5 * QFontMetricsF(font).horizontalAdvance(name)) {
            paintLabel(painter, scene.theme, room.center(), name, font,
                       colorOf(scene, AreaKind::Region, region.layer));
        }
    }
}

void paintCrossings(QPainter& painter, const Scene& scene, const MapData& mapData)
{
    for (const auto& [area, place] : mapData.crossings) {
        strokeOutline(painter, screenPath(scene.view, areaAt(mapData.project->site, area)), scene.theme.bad,
                      2);
        const QPointF at = scene.view.toScreen(place);
        painter.setPen(QPen(scene.theme.bad, 2));
        painter.setBrush(scene.theme.surface);
        painter.drawEllipse(at, 8, 8);
        painter.drawLine(at + QPointF(-3, -3), at + QPointF(3, 3));
        painter.drawLine(at + QPointF(-3, 3), at + QPointF(3, -3));
    }
}

} // namespace

QColor colorOf(const Scene& scene, AreaKind kind, int layer)
{
    const SiteLayer* found = findLayer(scene.project.site, layer);
    const QColor own = found != nullptr ? QColor(QString::fromStdString(found->color)) : QColor();
    return own.isValid() ? own : kind == AreaKind::Region ? scene.theme.region : scene.theme.exclusion;
}

std::vector<LayerAreas> layersOf(const Site& site, AreaKind kind)
{
    std::map<int, std::vector<const Area*>> byId;
    for (const Area& area : areasOf(site, kind)) {
        byId[area.layer].push_back(&area);
    }
    std::vector<LayerAreas> layers;
    const auto take = [&](int id, bool visible, bool limits) {
        if (auto own = byId.extract(id)) {
            const double marginM = limits && kind == AreaKind::Exclusion ? site.exclusionSetbackM : 0;
            layers.push_back({id, visible, limits, marginM, std::move(own.mapped())});
        }
    };
    take(0, true, true);
    std::for_each(site.layers.rbegin(), site.layers.rend(),
                  [&](const SiteLayer& layer) { take(layer.id, layer.visible, layer.limits); });
    return layers;
}

ZoneLook::ZoneLook(const QColor& color, bool limits)
    : fill(withAlpha(color, limits ? 38 : 14)), hatch(withAlpha(color, limits ? 85 : 0)),
      rim(withAlpha(color, limits ? 170 : 45))
{
}

QColor buildableTint(const Theme& theme)
{
    return withAlpha(theme.region, theme.dark ? 34 : 42);
}

void paintZone(QPainter& painter, const QPainterPath& path, const ZoneLook& look)
{
    painter.fillPath(path, look.fill);
    // Vector formats turn a pattern into a coarse bitmap.
    if (look.hatch.alpha() > 0 && painter.paintEngine()->type() == QPaintEngine::Raster) {
        painter.fillPath(path, QBrush(look.hatch, Qt::BDiagPattern));
    }
    strokeOutline(painter, path, look.rim, 1);
}

void paintSiteOutlines(QPainter& painter, const Scene& scene, const MapData& mapData)
{
    if (scene.settings.shows(Layer::Buildable) && hasBoundarySetback(scene.project.site)) {
        strokeOutline(painter, screenPath(scene.view, *mapData.inside), withAlpha(scene.theme.region, 130), 1,
                      Qt::DotLine);
    }
    paintClosedGround(painter, scene, mapData);
    strokeLayers(painter, scene, AreaKind::Exclusion, 1.3);
    strokeLayers(painter, scene, AreaKind::Region, 1.6);
    paintPlotNames(painter, scene);
    paintCrossings(painter, scene, mapData);
}

void paintSelectedAreas(QPainter& painter, const Scene& scene, const std::set<AreaRef>& selected)
{
    std::vector<const Area*> areas;
    for (const AreaRef ref : selected) {
        if (const Area& area = areaAt(scene.project.site, ref); isShown(scene.project.site, area)) {
            areas.push_back(&area);
        }
    }
    strokeOutline(painter, screenPath(scene.view, areas), scene.theme.selection, 2.2);
}

void paintSite(QPainter& painter, const Scene& scene, const MapData& mapData)
{
    if (scene.settings.shows(Layer::Buildable)) {
        painter.fillPath(screenPath(scene.view, mapData.buildable->polygons()), buildableTint(scene.theme));
    }
    for (const LayerAreas& layer : layersOf(scene.project.site, AreaKind::Exclusion)) {
        if (const auto zone = mapData.zones.find(layer.id); zone != mapData.zones.end()) {
            paintZone(painter, screenPath(scene.view, zone->second),
                      ZoneLook(colorOf(scene, AreaKind::Exclusion, layer.id), layer.limits));
        }
    }
    paintSiteOutlines(painter, scene, mapData);
}

} // namespace leeward::ui
