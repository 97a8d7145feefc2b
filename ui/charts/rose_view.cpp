#include "charts/rose_view.h"

#include "inner/basics.h"
#include "style/color_scale.h"
#include "style/quantities.h"
#include "style/theme.h"
#include "widgets/number_text.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace leeward::ui {
namespace {

constexpr double titleHeight = 18;
constexpr double compassMargin = 14;
constexpr double legendWidth = 60;

/// Where the circle lies in a frame, and what its radius stands for.
struct Dial {
    QPointF center;
    double radius = 0;
    double outerValue = 1;

    Dial(const QRectF& frame, const RoseChart& rose, double outer) : outerValue(outer)
    {
        const QRectF room = frame.adjusted(0, titleHeight, rose.bandNames.isEmpty() ? 0 : -legendWidth, 0);
        center = room.center();
        radius = std::max(10.0, std::min(room.width(), room.height()) / 2 - compassMargin);
    }

    [[nodiscard]] QPointF at(double directionDeg, double distance) const
    {
        const Point toward = unitToward(directionDeg);
        return center + distance * QPointF(toward.x, -toward.y);
    }
    [[nodiscard]] double reach(double value) const { return radius * value / outerValue; }

    [[nodiscard]] QPainterPath wedge(const RosePetal& petal, double distance, double share) const
    {
        const double sweep = std::min(petal.widthDeg, 90.0) * share;
        QPainterPath path(center);
        path.arcTo(QRectF(center - QPointF(distance, distance), 2 * QSizeF(distance, distance)),
                   90 - petal.directionDeg - sweep / 2, sweep);
        path.closeSubpath();
        return path;
    }
};

double ringStep(double outerValue)
{
    return roundStep(outerValue / 4.01);
}

double outerValueOf(const RoseChart& rose)
{
    double most = 0;
    for (const RosePetal& petal : rose.petals) {
        most = std::max(most, petal.total());
    }
    return most > 0 ? 1.08 * most : 10;
}

QColor bandColor(const RoseChart& rose, qsizetype band, const Theme& theme)
{
    if (rose.bandNames.size() < 2) {
        return theme.series.at(static_cast<std::size_t>(rose.color));
    }
    return valueScale().color(0.12 + 0.86 * static_cast<double>(band) /
                                         static_cast<double>(rose.bandNames.size() - 1));
}

void drawCentered(QPainter& painter, QPointF center, const QString& text)
{
    painter.drawText(QRectF(center - QPointF(60, 10), QSizeF(120, 20)), Qt::AlignCenter | Qt::TextDontClip,
                     text);
}

void paintGraticule(QPainter& painter, const Dial& dial, const Theme& theme)
{
    painter.setPen(theme.border);
    painter.setBrush(theme.surface);
    painter.drawEllipse(dial.center, dial.radius, dial.radius);
    painter.setPen(theme.gridLine);
    painter.setBrush(Qt::NoBrush);
    const double step = ringStep(dial.outerValue);
    for (int ring = 1; ring * step < dial.outerValue; ++ring) {
        painter.drawEllipse(dial.center, dial.reach(ring * step), dial.reach(ring * step));
    }
    for (int spoke = 0; spoke < 8; ++spoke) {
        painter.drawLine(dial.center, dial.at(45 * spoke, dial.radius));
    }
    painter.setFont(pictureFont(11));
    painter.setPen(theme.text);
    for (int quarter = 0; quarter < 4; ++quarter) {
        drawCentered(painter, dial.at(90 * quarter, dial.radius + 8),
                     directionText(90 * quarter).section(u' ', -1));
    }
}

/// Along the diagonal with the least petal in the way.
void paintRingLabels(QPainter& painter, const Dial& dial, const RoseChart& rose, const Theme& theme)
{
    const auto crowding = [&](double directionDeg) {
        double most = 0;
        for (const RosePetal& petal : rose.petals) {
            most = std::max(most, RosePetal{directionDeg, 50}.covers(petal.directionDeg) ? petal.total() : 0);
        }
        return most;
    };
    const double directionDeg = std::ranges::min({45.0, 135.0, 225.0, 315.0}, {}, crowding);
    const double step = ringStep(dial.outerValue);
    const int every = dial.reach(step) < 15 ? 2 : 1;
    painter.setFont(pictureFont(10));
    for (int ring = every; ring * step < dial.outerValue; ring += every) {
        const QString text = typedText(ring * step);
        const QPointF place = dial.at(directionDeg, dial.reach(ring * step));
        const double width = QFontMetricsF(painter.font()).horizontalAdvance(text) + 4;
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(theme.surface, 215));
        painter.drawRoundedRect(QRectF(place - QPointF(width / 2, 6), QSizeF(width, 12)), 3, 3);
        painter.setPen(theme.mutedText);
        drawCentered(painter, place, text);
    }
}

void paintLegend(QPainter& painter, const Dial& dial, const RoseChart& rose, const Theme& theme)
{
    constexpr double line = 15;
    const qsizetype count = rose.bandNames.size();
    QPointF place =
        dial.center + QPointF(dial.radius + compassMargin + 8, line * (0.5 - static_cast<double>(count) / 2));
    painter.setFont(pictureFont(10));
    painter.setPen(theme.mutedText);
    painter.drawText(place, rose.bandsTitle);
    for (qsizetype band = count - 1; band >= 0; --band) {
        place.ry() += line;
        painter.fillRect(QRectF(place + QPointF(0, -8), QSizeF(9, 9)), bandColor(rose, band, theme));
        painter.drawText(place + QPointF(13, 0), rose.bandNames[band]);
    }
}

void paintRose(QPainter& painter, const QRectF& frame, const RoseChart& rose, const Dial& dial,
               const Theme& theme, const QString& heading)
{
    painter.setRenderHint(QPainter::Antialiasing);
    paintGraticule(painter, dial, theme);
    // One path for each band, outermost first, so that thin petals join without seams.
    for (qsizetype band = std::max<qsizetype>(rose.bandNames.size(), 1) - 1; band >= 0; --band) {
        QPainterPath path;
        path.setFillRule(Qt::WindingFill);
        for (const RosePetal& petal : rose.petals) {
            const double value = std::accumulate(petal.bands.begin(), petal.bands.begin() + band + 1, 0.0);
            if (value > 0) {
                path.addPath(dial.wedge(petal, dial.reach(value), petal.widthDeg > 4 ? 0.88 : 1));
            }
        }
        painter.fillPath(path, bandColor(rose, band, theme));
    }
    paintRingLabels(painter, dial, rose, theme);
    paintLegend(painter, dial, rose, theme);
    painter.setFont(pictureFont(11));
    painter.setPen(theme.text);
    painter.drawText(QRectF(frame.left(), dial.center.y() - dial.radius - compassMargin - titleHeight,
                            frame.width(), titleHeight),
                     Qt::AlignCenter,
                     painter.fontMetrics().elidedText(heading, Qt::ElideRight, qRound(frame.width())));
}

QString headingOf(const RoseChart& rose)
{
    return RoseView::tr("%1 (%2), wind from").arg(rose.title, rose.unit);
}

} // namespace

Picture pictureOf(const RoseChart& rose, QSize size)
{
    return {rose.title, size, [rose](QPainter& painter, const QRectF& frame) {
                painter.fillRect(frame, Qt::white);
                const QRectF inner = frame.adjusted(4, 4, -4, -4);
                paintRose(painter, inner, rose, Dial(inner, rose, outerValueOf(rose)), lightTheme(),
                          headingOf(rose));
            }};
}

RoseView::RoseView()
{
    setMouseTracking(true);
    setMinimumSize(120, 110);
}

void RoseView::setRose(RoseChart rose)
{
    if (rose.petals.size() != rose_.petals.size()) {
        endDrag(true);
        marked_.reset();
    }
    rose_ = std::move(rose);
    setAccessibleName(rose_.title);
    update();
}

void RoseView::setEditable(bool editable)
{
    editable_ = editable;
    setFocusPolicy(editable ? Qt::StrongFocus : Qt::NoFocus);
    setAccessibleDescription(editable ? tr("Left and right pick a sector; up and down change it.")
                                      : QString());
}

QPointF RoseView::positionOf(double directionDeg, double value) const
{
    const Dial dial(rect(), rose_, outerValue());
    return dial.at(directionDeg, dial.reach(value));
}

Picture RoseView::picture() const
{
    return pictureOf(rose_, {480, 440});
}

std::string RoseView::csv() const
{
    return csvOf(rose_);
}

double RoseView::outerValue() const
{
    // An editable rose leaves room to pull its longest petal.
    return drag_ ? drag_->outerValue : outerValueOf(rose_) * (editable_ ? 1.12 : 1);
}

std::optional<std::size_t> RoseView::petalAt(QPointF position) const
{
    const Dial dial(rect(), rose_, 1);
    const Point offset{position.x() - dial.center.x(), dial.center.y() - position.y()};
    if (isEmpty() || length(offset) > dial.radius + compassMargin) {
        return std::nullopt;
    }
    const auto nearest = std::ranges::max_element(rose_.petals, {}, [&](const RosePetal& petal) {
        return dot(offset, unitToward(petal.directionDeg));
    });
    return nearest - rose_.petals.begin();
}

void RoseView::mark(std::optional<std::size_t> petal)
{
    if (std::exchange(marked_, petal) != petal) {
        setCursor(editable_ && petal ? Qt::OpenHandCursor : Qt::ArrowCursor);
        update();
    }
}

void RoseView::endDrag(bool kept)
{
    if (const auto drag = std::exchange(drag_, std::nullopt); drag && drag->moved) {
        emit dragEnded(kept);
    }
    update();
}

bool RoseView::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && drag_) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide) {
        endDrag(true);
        mark(std::nullopt);
    } else if (event->type() == QEvent::Leave && !drag_) {
        mark(std::nullopt);
    }
    return ChartView::event(event);
}

void RoseView::paintEvent(QPaintEvent* event)
{
    if (isEmpty()) {
        ChartView::paintEvent(event);
        return;
    }
    const Theme& theme = currentTheme();
    const Dial dial(rect(), rose_, outerValue());
    const RosePetal* petal = marked_ ? &rose_.petals[*marked_] : nullptr;
    QPainter painter(this);
    paintRose(painter, rect(), rose_, dial, theme,
              petal == nullptr
                  ? headingOf(rose_)
                  : tr("Wind from %1: %2 %3")
                        .arg(directionText(petal->directionDeg), numberText(petal->total(), 2), rose_.unit));
    if (petal != nullptr) {
        painter.fillPath(dial.wedge(*petal, dial.radius, 1), withAlpha(theme.accent, 40));
    }
    if (editable_) {
        painter.setPen(QPen(theme.text, 1.2));
        for (const RosePetal& each : rose_.petals) {
            if (rose_.petals.size() <= 36 || &each == petal) {
                const double size = &each == petal ? 4.5 : 2.5;
                painter.setBrush(&each == petal ? theme.accent : theme.surface);
                painter.drawEllipse(dial.at(each.directionDeg, dial.reach(each.total())), size, size);
            }
        }
    }
}

void RoseView::mousePressEvent(QMouseEvent* event)
{
    if (editable_ && event->button() == Qt::LeftButton) {
        mark(petalAt(event->position()));
        if (marked_) {
            drag_ = Drag{event->position(), outerValue()};
        }
    }
}

void RoseView::mouseMoveEvent(QMouseEvent* event)
{
    if (!drag_) {
        mark(petalAt(event->position()));
        return;
    }
    if (!drag_->moved) {
        if (QLineF(drag_->from, event->position()).length() < QApplication::startDragDistance() / 2.0) {
            return;
        }
        drag_->moved = true;
        emit dragBegan();
    }
    const Dial dial(rect(), rose_, drag_->outerValue);
    const RosePetal petal = rose_.petals[*marked_];
    const double along =
        QPointF::dotProduct(event->position() - dial.center, dial.at(petal.directionDeg, 1) - dial.center);
    const double grain = roundStep(dial.outerValue / 400);
    emit petalDragged(petal, std::max(0.0, std::round(along / dial.reach(grain)) * grain));
}

void RoseView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton) {
        endDrag(true);
    }
}

void RoseView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const std::size_t count = rose_.petals.size();
    if (drag_) {
        if (key == Qt::Key_Escape) {
            endDrag(false);
        }
    } else if (count > 0 && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        mark(marked_ ? (*marked_ + (key == Qt::Key_Right ? 1 : count - 1)) % count : 0);
    } else if (marked_ && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        const RosePetal petal = rose_.petals[*marked_];
        const double step = ringStep(outerValue()) / (key == Qt::Key_Up ? 10 : -10);
        emit dragBegan();
        emit petalDragged(petal, std::max(0.0, petal.total() + step));
        emit dragEnded(true);
    } else {
        ChartView::keyPressEvent(event);
    }
}

} // namespace leeward::ui
