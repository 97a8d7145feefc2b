#include "map/paint/marks.h"

#include <QGuiApplication>
#include <QImage>
#include <QPainter>

#include <unordered_map>

namespace leeward::ui {
namespace {

/// One bit for each side of `rect` that the point lies beyond.
int sidesBeyond(const QRectF& rect, QPointF p)
{
    return (p.x() < rect.left() ? 1 : 0) | (p.x() > rect.right() ? 2 : 0) | (p.y() < rect.top() ? 4 : 0) |
           (p.y() > rect.bottom() ? 8 : 0);
}

} // namespace

QFont mapFont(int pixelSize, bool bold)
{
    QFont font = QGuiApplication::font();
    font.setPixelSize(pixelSize);
    font.setBold(bold);
    return font;
}

void addChain(QPainterPath& path, const Viewport& view, const Chain& chain)
{
    if (chain.points.size() < 2) {
        return;
    }
    const QRectF frame = view.frame().adjusted(-8, -8, 8, 8);
    QPointF last = view.toScreen(chain.points.front());
    path.moveTo(last);
    for (std::size_t i = 1; i + 1 < chain.points.size(); ++i) {
        const QPointF point = view.toScreen(chain.points[i]);
        const bool unseen = (sidesBeyond(frame, last) & sidesBeyond(frame, point) &
                             sidesBeyond(frame, view.toScreen(chain.points[i + 1]))) != 0;
        if (!unseen && (point - last).manhattanLength() >= 1.2) {
            path.lineTo(point);
            last = point;
        }
    }
    path.lineTo(view.toScreen(chain.points.back()));
    if (chain.closed) {
        path.closeSubpath();
    }
}

QPainterPath screenPath(const Viewport& view, const Area& area)
{
    QPainterPath path;
    const std::vector<Chain> chains = chainsOf(area);
    if (chains.front().points.size() == 1) {
        const auto* circle = std::get_if<Circle>(&area.shape);
        const double radius = std::max(circle != nullptr ? circle->radiusM * view.pixelsPerMeter : 0, 2.0);
        path.addEllipse(view.toScreen(chains.front().points.front()), radius, radius);
    }
    for (const Chain& chain : chains) {
        addChain(path, view, chain);
    }
    return path;
}

QPainterPath screenPath(const Viewport& view, const std::vector<const Area*>& areas)
{
    const QRectF frame = view.frame().adjusted(-8, -8, 8, 8);
    QPainterPath path;
    for (const Area* area : areas) {
        const QRectF bounds = view.toScreen(leeward::boundsOf(*area));
        if ((sidesBeyond(frame, bounds.topLeft()) & sidesBeyond(frame, bounds.bottomRight())) == 0) {
            path.addPath(screenPath(view, *area));
        }
    }
    return path;
}

QPainterPath screenPath(const Viewport& view, const std::vector<Polygon>& polygons)
{
    QPainterPath path;
    for (const Polygon& polygon : polygons) {
        addChain(path, view, {polygon.outline});
        for (const Ring& hole : polygon.holes) {
            addChain(path, view, {hole});
        }
    }
    return path;
}

void paintImage(QPainter& painter, const Viewport& view, const QImage& image, const Box& box, bool smooth)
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
    painter.setRenderHint(QPainter::SmoothPixmapTransform, smooth);
    painter.drawImage(seen, image,
                      QRectF((seen.left() - whole.left()) * across, (seen.top() - whole.top()) * down,
                             seen.width() * across, seen.height() * down));
    painter.restore();
}

void paintAgain(QPainter& painter, const Viewport& view, const QImage& image, const Box& box,
                double pixelsPerMeter)
{
    if (pixelsPerMeter != view.pixelsPerMeter) {
        paintImage(painter, view, image, box, false);
    } else if (const QRectF whole = view.toScreen(box); whole.intersects(view.frame())) {
        const double ratio = image.devicePixelRatio();
        painter.drawImage(QPointF((whole.topLeft() * ratio).toPoint()) / ratio, image);
    }
}

void strokeOutline(QPainter& painter, const QPainterPath& path, const QColor& color, double width,
                   Qt::PenStyle style)
{
    painter.strokePath(
        path, QPen(color, path.elementCount() > 2500 ? 0 : width, style, Qt::FlatCap, Qt::RoundJoin));
}

void stamp(QPainter& painter, std::size_t look, const QRectF& bounds,
           const std::function<void(QPainter&)>& draw)
{
    constexpr qsizetype mostBytes = 32'000'000;
    if (painter.device()->devType() != QInternal::Widget || std::max(bounds.width(), bounds.height()) > 400) {
        draw(painter);
        return;
    }
    // Widgets are painted by one thread only.
    static std::unordered_map<std::size_t, QImage> stamps;
    static qsizetype bytes = 0;
    if (bytes > mostBytes) {
        stamps.clear();
        bytes = 0;
    }
    const double ratio = painter.device()->devicePixelRatioF();
    QImage& image = stamps[qHashMulti(look, ratio, currentTheme().dark)];
    if (image.isNull()) {
        image = QImage((bounds.size() * ratio).toSize() + QSize(1, 1), QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(ratio);
        image.fill(Qt::transparent);
        bytes += image.sizeInBytes();
        QPainter own(&image);
        own.setRenderHint(QPainter::Antialiasing);
        own.translate(-bounds.topLeft());
        draw(own);
    }
    painter.drawImage(QPointF((bounds.topLeft() * ratio).toPoint()) / ratio, image);
}

QRectF squareAround(QPointF center, double halfSide)
{
    return {center - QPointF(halfSide, halfSide), QSizeF(2 * halfSide, 2 * halfSide)};
}

void paintCard(QPainter& painter, const Theme& theme, const QRectF& rect, double radius)
{
    painter.setPen(QPen(theme.border, 1));
    painter.setBrush(withAlpha(theme.dark ? theme.window : theme.surface, 238));
    painter.drawRoundedRect(QRectF(rect.toRect()).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
}

void paintLabel(QPainter& painter, const Theme& theme, QPointF center, const QString& text, const QFont& font,
                const QColor& color)
{
    const QFontMetricsF metrics(font, painter.device());
    const QPointF start = center + QPointF(-metrics.horizontalAdvance(text), metrics.capHeight()) / 2;
    const QRectF band(start - QPointF(1.5, metrics.capHeight() + 1.5),
                      QSizeF(metrics.horizontalAdvance(text) + 3, metrics.capHeight() + 3.5));
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme.ground, 235));
    painter.drawRoundedRect(band, 2.5, 2.5);
    painter.setFont(font);
    painter.setPen(color);
    painter.drawText(start, text);
}

void paintTag(QPainter& painter, const Scene& scene, QPointF point, const QString& text)
{
    if (text.isEmpty()) {
        return;
    }
    painter.setFont(mapFont());
    QRectF rect(point + QPointF(14, 16), painter.boundingRect(QRectF(), 0, text).size() + QSizeF(14, 8));
    if (rect.right() > scene.view.size.width()) {
        rect.moveRight(point.x() - 8);
    }
    if (rect.bottom() > scene.view.size.height()) {
        rect.moveBottom(point.y() - 8);
    }
    paintCard(painter, scene.theme, rect, 4);
    painter.setPen(scene.theme.text);
    painter.drawText(rect.adjusted(7, 0, 0, 0), Qt::AlignVCenter, text);
}

void paintHandle(QPainter& painter, const Theme& theme, QPointF point, bool filled)
{
    painter.setPen(QPen(theme.selection, 1.4));
    painter.setBrush(filled ? theme.selection : theme.surface);
    painter.drawRect(QRectF(point - QPointF(3.5, 3.5), QSizeF(7, 7)));
}

} // namespace leeward::ui
