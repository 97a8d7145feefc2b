#include "map/paint/ground.h"

#include "inner/layers.h"
#include "map/paint/marks.h"

#include <QPainter>

namespace leeward::ui {
namespace {

void paintGrid(QPainter& painter, const Scene& scene)
{
    const Viewport& view = scene.view;
    const double step = view.gridStepM();
    const Box visible = view.visible();
    const QColor color = withAlpha(scene.theme.text, 14);
    for (auto i = std::llround(std::ceil(visible.low.x / step));
         static_cast<double>(i) * step < visible.high.x; ++i) {
        const double x = view.toScreen(Point{static_cast<double>(i) * step, 0}).x();
        painter.fillRect(QRect(static_cast<int>(x), 0, 1, qRound(view.size.height())), color);
    }
    for (auto i = std::llround(std::ceil(visible.low.y / step));
         static_cast<double>(i) * step < visible.high.y; ++i) {
        const double y = view.toScreen(Point{0, static_cast<double>(i) * step}).y();
        painter.fillRect(QRect(0, static_cast<int>(y), qRound(view.size.width()), 1), color);
    }
}

} // namespace

void paintGround(QPainter& painter, const Scene& scene, const MapData& mapData, const BasemapPicture& basemap,
                 bool smooth)
{
    painter.fillRect(scene.view.frame(), scene.theme.ground);
    if (!basemap.image.isNull()) {
        // Muted, so that the theme's lines and labels stand out from it.
        painter.setOpacity(scene.theme.dark ? 0.4 : 0.8);
        paintImage(painter, scene.view, basemap.image, basemap.box, smooth);
        painter.setOpacity(1);
    }
    painter.setOpacity(0.8);
    for (std::size_t i = 0; i < mapData.backdrops.size(); ++i) {
        const Backdrop& backdrop = mapData.project->site.backdrops[i];
        if (viewOf(scene.project.site, backdropEntry(backdrop.name)).visible) {
            paintImage(painter, scene.view, mapData.backdrops[i], {backdrop.southWest, backdrop.northEast},
                       smooth);
        }
    }
    painter.setOpacity(1);
    if (scene.settings.shows(Layer::Grid)) {
        paintGrid(painter, scene);
    }
}

void paintOverlay(QPainter& painter, const Scene& scene, const MapData& mapData,
                  const OverlayPicture& picture)
{
    if (!picture.scaled.isNull()) {
        paintAgain(painter, scene.view, picture.scaled, picture.box, picture.scaledFor.pixelsPerMeter);
        return;
    }
    painter.save();
    if (picture.subject.kind == Overlay::Placement && mapData.buildable) {
        painter.setClipPath(screenPath(scene.view, mapData.buildable->polygons()), Qt::IntersectClip);
    }
    paintImage(painter, scene.view, picture.image, picture.box);
    painter.restore();
}

} // namespace leeward::ui
