#pragma once

#include "document/area_geometry.h"
#include "inner/inputs.h"
#include "map/paint/scene.h"

#include <QFont>
#include <QImage>
#include <QPainterPath>

#include <functional>

class QPainter;

// The small means that the map's layers and tools paint with.

namespace leeward::ui {

/// Sized in pixels, so that it scales with the map on any device.
QFont mapFont(int pixelSize = 11, bool bold = false);

/// Leaves out vertices that are off the screen or within a pixel of the last, so that any outline paints
/// fast.
void addChain(QPainterPath& path, const Viewport& view, const Chain& chain);
QPainterPath screenPath(const Viewport& view, const Area& area);
QPainterPath screenPath(const Viewport& view, const std::vector<const Area*>& areas);
QPainterPath screenPath(const Viewport& view, const std::vector<Polygon>& polygons);

/// Draws only the visible part, since a picture that is scaled far beyond the screen overflows the
/// rasterizer.
void paintImage(QPainter& painter, const Viewport& view, const QImage& image, const Box& box,
                bool smooth = true);
/// An image that was made for the screen at that scale. It is copied, or scaled roughly until a new one
/// comes.
void paintAgain(QPainter& painter, const Viewport& view, const QImage& image, const Box& box,
                double pixelsPerMeter);

/// Falls back on a hairline for a path so long that a wide pen would stall.
void strokeOutline(QPainter& painter, const QPainterPath& path, const QColor& color, double width,
                   Qt::PenStyle style = Qt::SolidLine);

/// Has `draw` paint within `bounds`. On a screen it does so once for each `look`, a hash of all that the
/// result depends on but its place, and later calls copy that picture to the nearest pixel, which is many
/// times faster. Qt also hands any larger smooth shape to its thread pool, and waits while the cores are
/// busy.
void stamp(QPainter& painter, std::size_t look, const QRectF& bounds,
           const std::function<void(QPainter&)>& draw);

QRectF squareAround(QPointF center, double halfSide);

/// The backing of a legend or of other text on the map.
void paintCard(QPainter& painter, const Theme& theme, const QRectF& rect, double radius = 6);

/// One line on a patch of the ground's color, which keeps the lines under it from striking through.
void paintLabel(QPainter& painter, const Theme& theme, QPointF center, const QString& text, const QFont& font,
                const QColor& color);

/// Lines of text on a card, beside `point` and within the map.
void paintTag(QPainter& painter, const Scene& scene, QPointF point, const QString& text);

void paintHandle(QPainter& painter, const Theme& theme, QPointF point, bool filled = false);

} // namespace leeward::ui
