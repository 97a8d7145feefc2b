#include "map/paint/ground.h"

#include "map/paint/features.h"
#include "map/paint/marks.h"

#include <QCoreApplication>
#include <QPaintEngine>
#include <QPainter>

namespace leeward::ui {
namespace {

/// Draws only the visible part, since a picture that is scaled far beyond the screen overflows the
/// rasterizer.
void paintImage(QPainter& painter, const Viewport& view, const QImage& image, const Box& box)
{
    const QRectF whole = view.toScreen(box);
    const QRectF seen = whole.intersected(view.frame());
    if (image.isNull() || seen.isEmpty()) {
        return;
    }
    const double across = image.width() / whole.width();
    const double down = image.height() / whole.height();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(seen, image,
                      QRectF((seen.left() - whole.left()) * across, (seen.top() - whole.top()) * down,
                             seen.width() * across, seen.height() * down));
    painter.restore();
}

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

void strokeAreas(QPainter& painter, const Viewport& view, const std::vector<Area>& areas, const QColor& color,
                 double width)
{
    QPainterPath outlines;
    for (const Area& area : areas) {
        outlines.addPath(screenPath(view, area));
    }
    strokeOutline(painter, outlines, color, width);
}

void paintPlotNames(QPainter& painter, const Scene& scene)
{
    painter.setFont(mapFont(13, true));
    painter.setPen(withAlpha(scene.theme.region, 170));
    for (const Area& region : scene.project.site.regions) {
        const QString name =
            QCoreApplication::translate("leeward::ui::Overlays", "Stage %L1").arg(region.stage);
        const QRectF room = region.stage > 0 ? scene.view.toScreen(boundsOf(region)) : QRectF();
        if (room.width() > 1.5 * painter.fontMetrics().horizontalAdvance(name)) {
            painter.drawText(room, Qt::AlignCenter, name);
        }
    }
}

void paintCrossings(QPainter& painter, const Scene& scene, const MapData& mapData)
{
    for (const auto& [area, place] : mapData.crossings) {
        if (area.index < areasOf(scene.project.site, area.kind).size()) {
            strokeOutline(painter, screenPath(scene.view, areaAt(scene.project.site, area)), scene.theme.bad,
                          2);
        }
        const QPointF at = scene.view.toScreen(place);
        painter.setPen(QPen(scene.theme.bad, 2));
        painter.setBrush(scene.theme.surface);
        painter.drawEllipse(at, 8, 8);
        painter.drawLine(at + QPointF(-3, -3), at + QPointF(3, 3));
        painter.drawLine(at + QPointF(-3, 3), at + QPointF(3, -3));
    }
}

} // namespace

void paintGround(QPainter& painter, const Scene& scene, const MapData& mapData, const BasemapPicture& basemap)
{
    painter.fillRect(scene.view.frame(), scene.theme.ground);
    if (!basemap.image.isNull()) {
        // Muted, so that the theme's lines and labels stand out from it.
        painter.setOpacity(scene.theme.dark ? 0.4 : 0.8);
        paintImage(painter, scene.view, basemap.image, basemap.box);
        painter.setOpacity(1);
    }
    if (scene.settings.shows(Layer::Backdrops)) {
        painter.setOpacity(0.8);
        for (std::size_t i = 0; i < mapData.backdrops.size(); ++i) {
            const Backdrop& backdrop = mapData.project->site.backdrops[i];
            paintImage(painter, scene.view, mapData.backdrops[i], {backdrop.southWest, backdrop.northEast});
        }
        painter.setOpacity(1);
    }
    if (scene.settings.shows(Layer::Grid)) {
        paintGrid(painter, scene);
    }
}

void paintOverlay(QPainter& painter, const Scene& scene, const MapData& mapData,
                  const OverlayPicture& picture)
{
    painter.save();
    if (picture.subject.kind == Overlay::Placement) {
        painter.setClipPath(screenPath(scene.view, mapData.buildable), Qt::IntersectClip);
    }
    if (!picture.scaled.isNull() && picture.scaledFor == scene.view) {
        painter.drawImage(scene.view.toScreen(picture.box).toRect().topLeft(), picture.scaled);
    } else {
        paintImage(painter, scene.view, picture.image, picture.box);
    }
    painter.restore();
}

void paintSite(QPainter& painter, const Scene& scene, const MapData& mapData)
{
    const auto& [project, settings, theme, view] = scene;
    const Site& site = project.site;
    if (settings.shows(Layer::Buildable)) {
        const QPainterPath buildable = screenPath(view, mapData.buildable);
        painter.fillPath(buildable, withAlpha(theme.region, theme.dark ? 20 : 24));
        if (site.boundarySetbackM > 0 || site.exclusionSetbackM > 0) {
            strokeOutline(painter, buildable, withAlpha(theme.region, 130), 1, Qt::DashLine);
        }
    }
    if (settings.shows(Layer::Exclusions)) {
        // Over a term's values, red lines are its limits.
        const QColor ink = settings.overlay == Overlay::Term ? theme.mutedText : theme.exclusion;
        paintClosedGround(painter, scene, mapData);
        const QPainterPath excluded = screenPath(view, mapData.excluded);
        painter.fillPath(excluded, withAlpha(ink, 34));
        // Vector formats turn a pattern into a coarse bitmap.
        if (painter.paintEngine()->type() == QPaintEngine::Raster) {
            painter.fillPath(excluded, QBrush(withAlpha(ink, 95), Qt::BDiagPattern));
        }
        strokeOutline(painter, excluded, withAlpha(ink, 130), 1);
        strokeAreas(painter, view, site.exclusions, ink, 1.3);
    }
    if (settings.shows(Layer::Regions)) {
        strokeAreas(painter, view, site.regions, theme.region, 1.6);
        paintPlotNames(painter, scene);
    }
    paintCrossings(painter, scene, mapData);
}

} // namespace leeward::ui
