#include "map/paint/decorations.h"

#include "map/paint/marks.h"
#include "style/quantities.h"

#include <QCoreApplication>
#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

struct Decorations {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::Decorations)
};

constexpr double inset = 10;
constexpr QSizeF legendSize(184, 50);
constexpr double legendGap = 5;

QPointF toward(double bearingDeg, double pixels)
{
    const Point unit = unitToward(bearingDeg);
    return {pixels * unit.x, -pixels * unit.y};
}

void paintScaleAndNorth(QPainter& painter, const Scene& scene)
{
    const double meters = roundStep(scene.view.meters(55));
    const double length = meters * scene.view.pixelsPerMeter;
    const QRectF card(inset, scene.view.size.height() - inset - 34, length + 46, 34);
    paintCard(painter, scene.theme, card);

    const QColor& ink = scene.theme.text;
    const QPointF needle(card.left() + 16, card.top() + 4);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawPolygon(QPolygonF({{0, 0}, {5, 14}, {0, 11}, {-5, 14}}).translated(needle));
    painter.setPen(QPen(ink, 1));
    painter.setFont(mapFont(10, true));
    //: North.
    painter.drawText(QRectF(needle.x() - 10, needle.y() + 14, 20, 14), Qt::AlignCenter, Decorations::tr("N"));

    const QRectF bar(card.left() + 34.5, std::floor(card.bottom()) - 11.5, length, 4);
    painter.drawRect(QRectF(bar.topLeft(), QSizeF(length / 2, bar.height())));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(bar);
    painter.setFont(mapFont(10));
    const QString text = meters >= 1000 ? Decorations::tr("%1 km").arg(numberText(meters / 1000, 0))
                                        : Decorations::tr("%1 m").arg(numberText(meters, 0));
    painter.drawText(QRectF(bar.left(), card.top() + 4, length, 16), Qt::AlignCenter | Qt::TextDontClip,
                     text);
}

/// The contours and the limits, each at its place on the bar.
void markLegend(QPainter& painter, const Theme& theme, const QRectF& bar, const Legend& legend)
{
    const auto mark = [&](double value, double overhang) {
        const double x = bar.left() + bar.width() * (value - legend.low) / (legend.high - legend.low);
        if (value >= legend.low && value <= legend.high) {
            painter.drawLine(QPointF(x, bar.top() - overhang), QPointF(x, bar.bottom() + overhang));
        }
    };
    if (const double step = legend.contourStep; step > 0) {
        painter.setPen(QPen(withAlpha(theme.text, 90), 0.7));
        for (auto i = std::llround(legend.low / step); i <= std::llround(legend.high / step); ++i) {
            mark(static_cast<double>(i) * step, 0);
        }
    }
    painter.setPen(QPen(theme.bad, 2, Qt::SolidLine, Qt::FlatCap));
    for (const double limit : legend.limits) {
        mark(limit, 2);
    }
}

void paintLegend(QPainter& painter, const Theme& theme, const QRectF& card, const Legend& legend)
{
    paintCard(painter, theme, card);
    const QRectF inner = card.adjusted(9, 5, -9, -3);
    painter.setFont(mapFont(10));
    painter.setPen(theme.text);
    painter.drawText(
        inner, Qt::AlignTop,
        QFontMetricsF(painter.font()).elidedText(legend.title, Qt::ElideMiddle, inner.width() + 4));
    if (legend.contourStep > 0) {
        //: The distance between contours.
        const QString note = Decorations::tr("lines every %1").arg(QLocale().toString(legend.contourStep));
        if (QFontMetricsF(painter.font()).horizontalAdvance(legend.title + note) + 8 < inner.width()) {
            painter.setPen(theme.mutedText);
            painter.drawText(inner, Qt::AlignTop | Qt::AlignRight, note);
        }
    }

    const QRectF bar(inner.left(), inner.top() + 17, inner.width(), 9);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int i = 0; i <= 16; ++i) {
        // Mixed with the ground here, since not every format has gradients of opacity.
        const QColor color = QColor::fromRgba(legend.ramp(i / 16.0));
        const auto mixed = [&](float (QColor::*channel)() const) {
            return std::lerp((theme.ground.*channel)(), (color.*channel)(), color.alphaF());
        };
        gradient.setColorAt(
            i / 16.0, QColor::fromRgbF(mixed(&QColor::redF), mixed(&QColor::greenF), mixed(&QColor::blueF)));
    }
    painter.setPen(QPen(theme.border, 0.5));
    painter.setBrush(gradient);
    painter.drawRect(bar);
    markLegend(painter, theme, bar, legend);

    const double half = (legend.high - legend.low) / 2;
    const bool whole = legend.low == std::round(legend.low) && half == std::round(half);
    // The middle of a scale with contours is read off, so it is not rounded.
    const int decimals = whole ? 0
                               : std::clamp(1 - static_cast<int>(std::floor(std::log10(half))),
                                            legend.contourStep > 0 ? 1 : 0, 4);
    painter.setPen(theme.mutedText);
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignLeft, numberText(legend.low, decimals));
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignHCenter, numberText(legend.low + half, decimals));
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignRight, numberText(legend.high, decimals));
}

void paintRoseDial(QPainter& painter, const Scene& scene, std::span<const Petal> rose)
{
    const Theme& theme = scene.theme;
    const QRectF disc = roseDialRect(scene.view);
    const QPointF center = disc.center();
    const double radius = disc.width() / 2;
    paintCard(painter, theme, disc, radius);
    painter.setPen(QPen(theme.border, 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(center, radius - 15, radius - 15);
    painter.drawEllipse(center, (radius - 15) / 2, (radius - 15) / 2);
    paintPetals(painter, center, radius - 15, rose, withAlpha(theme.accent, 190));
    painter.setFont(mapFont(9));
    painter.setPen(theme.mutedText);
    for (const double bearing : {0, 90, 180, 270}) {
        painter.drawText(QRectF(center + toward(bearing, radius - 8) - QPointF(8, 8), QSizeF(16, 16)),
                         Qt::AlignCenter, directionText(bearing).section(u' ', 1));
    }

    QString caption = Decorations::tr("Wind rose");
    if (scene.settings.overlay == Overlay::WindSpeed) {
        caption = Decorations::tr("Wind from %1").arg(directionText(scene.settings.directionDeg));
        painter.save();
        painter.translate(center);
        painter.rotate(scene.settings.directionDeg);
        painter.setPen(QPen(theme.text, 1.5));
        painter.setBrush(theme.text);
        painter.drawLine(QPointF(0, -radius), QPointF(0, -8));
        painter.drawPolygon(QPolygonF({{0, -2}, {3, -10}, {-3, -10}}));
        painter.setBrush(theme.surface);
        painter.drawEllipse(QPointF(0, -radius), 5, 5);
        painter.restore();
    }
    painter.setFont(mapFont(10));
    QRectF label(0, disc.bottom() + 7, QFontMetricsF(painter.font()).horizontalAdvance(caption) + 14, 18);
    label.moveLeft(std::min(center.x() - label.width() / 2, scene.view.size.width() - 4 - label.width()));
    paintCard(painter, theme, label, 9);
    painter.setPen(theme.text);
    painter.drawText(label, Qt::AlignCenter, caption);
}

} // namespace

QRectF roseDialRect(const Viewport& view)
{
    const double side = view.size.height() > 560 ? 132 : 108;
    return {std::round(view.size.width()) - side - 2.4 * inset, 1.2 * inset, side, side};
}

QRectF roomAboveLegends(const Viewport& view, std::size_t legends)
{
    const double right = view.size.width() - inset;
    return {QPointF(right - legendSize.width(), roseDialRect(view).bottom() + 33),
            QPointF(right, view.size.height() - inset -
                               static_cast<double>(legends) * (legendSize.height() + legendGap))};
}

QRectF spareCard(const Viewport& view, double height)
{
    const QRectF room = roomAboveLegends(view, 3);
    return {height <= room.height() ? room.topLeft() : QPointF(inset, inset), QSizeF(room.width(), height)};
}

void paintDecorations(QPainter& painter, const Scene& scene, std::span<const Petal> rose,
                      std::span<const Legend* const> legends)
{
    const QRectF corner(0, scene.view.size.height() - 50, 210, 50);
    stamp(painter, qHashMulti(1, scene.view.pixelsPerMeter), corner,
          [&](QPainter& own) { paintScaleAndNorth(own, scene); });
    std::size_t dialLook =
        qHashMulti(2, scene.settings.directionDeg, scene.settings.overlay == Overlay::WindSpeed,
                   roseDialRect(scene.view).width());
    for (const Petal& petal : rose) {
        dialLook = qHashMulti(dialLook, petal.directionDeg, petal.size);
    }
    stamp(painter, dialLook, QRectF(scene.view.size.width() - 220, 0, 220, 176),
          [&](QPainter& own) { paintRoseDial(own, scene, rose); });
    QRectF card({}, legendSize);
    card.moveBottomRight(scene.view.frame().bottomRight() - QPointF(inset, inset));
    for (const Legend* legend : legends) {
        stamp(painter,
              qHashMulti(3, legend->title, legend->low, legend->high, legend->ramp(0),
                         qHashRange(legend->limits.begin(), legend->limits.end())),
              card, [&](QPainter& own) { paintLegend(own, scene.theme, card, *legend); });
        card.translate(0, -legendSize.height() - legendGap);
    }
}

void paintPetals(QPainter& painter, QPointF center, double radius, std::span<const Petal> petals,
                 const QColor& color)
{
    const double largest = petals.empty() ? 0 : std::ranges::max(petals, {}, &Petal::size).size;
    if (largest <= 0) {
        return;
    }
    const double halfWidthDeg = 0.44 * std::min(360 / static_cast<double>(petals.size()), 30.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    for (const auto& [directionDeg, size] : petals) {
        const double length = radius * std::max(size, 0.0) / largest;
        painter.drawConvexPolygon(QPolygonF({{0, 0},
                                             toward(directionDeg - halfWidthDeg, length),
                                             toward(directionDeg, length),
                                             toward(directionDeg + halfWidthDeg, length)})
                                      .translated(center));
    }
}

void paintBestPlace(QPainter& painter, const Scene& scene, Point place)
{
    stamp(painter, qHash(8), squareAround(scene.view.toScreen(place), 14), [&](QPainter& own) {
        QPolygonF star;
        for (int i = 0; i < 10; ++i) {
            star << scene.view.toScreen(place) + toward(36.0 * i, i % 2 == 0 ? 9 : 4);
        }
        own.setPen(QPen(lightTheme().text, 1.2));
        own.setBrush(Qt::white);
        own.drawPolygon(star);
    });
}

} // namespace leeward::ui
