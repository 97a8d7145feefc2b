#include "charts/plot_view.h"

#include "style/quantities.h"
#include "style/theme.h"

#include <QAreaSeries>
#include <QChart>
#include <QChartView>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLocale>
#include <QMouseEvent>
#include <QScatterSeries>
#include <QToolTip>
#include <QValueAxis>

#include <algorithm>
#include <cmath>
#include <limits>

namespace leeward::ui {
namespace {

using Style = PlotSeries::Style;

constexpr int mostInLegendRow = 4;

struct Range {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void include(double value)
    {
        low = std::min(low, value);
        high = std::max(high, value);
    }
};

bool isScatter(Style style)
{
    return style == Style::Dots || style >= Style::Triangle;
}

bool hasLegend(const Plot& plot)
{
    return std::ranges::count(plot.series, true, &PlotSeries::inLegend) > 1;
}

QScatterSeries* makeScatter(Style style, const QColor& color, const Theme& theme)
{
    auto* dots = new QScatterSeries;
    dots->setMarkerShape(style == Style::Triangle  ? QScatterSeries::MarkerShapeTriangle
                         : style == Style::Diamond ? QScatterSeries::MarkerShapeRotatedRectangle
                         : style == Style::Star    ? QScatterSeries::MarkerShapeStar
                                                   : QScatterSeries::MarkerShapeCircle);
    // A triangle's corners show from under a star at the same place.
    dots->setMarkerSize(style == Style::Dots                               ? 8
                        : style == Style::Star || style == Style::Triangle ? 17
                        : style == Style::Ring                             ? 11
                                                                           : 13);
    dots->setBrush(style == Style::Ring ? withAlpha(color, 0) : color);
    dots->setPen(style == Style::Ring ? QPen(color, 2) : QPen(theme.surface));
    return dots;
}

/// The outline of bars that touch, with a line down between each two. Unless x is `whole`, none reaches below
/// x = 0.
QList<QPointF> barOutline(const QList<QPointF>& points, bool whole)
{
    QList<QPointF> outline;
    const qsizetype last = points.size() - 1;
    const auto gap = [&](qsizetype after) {
        const qsizetype index = std::clamp<qsizetype>(after, 0, std::max<qsizetype>(0, last - 1));
        return last > 0 ? points[index + 1].x() - points[index].x() : 1.0;
    };
    for (qsizetype i = 0; i <= last; ++i) {
        const double halfway = points[i].x() - gap(i - 1) / 2;
        const double left = whole ? halfway : std::max(halfway, std::min(0.0, points[i].x()));
        const double right = points[i].x() + gap(i) / 2;
        outline << QPointF(left, 0) << QPointF(left, points[i].y()) << QPointF(right, points[i].y())
                << QPointF(right, 0);
    }
    return outline;
}

void fitAxis(QValueAxis& axis, const PlotAxis& description, Range range, double ticks, bool padded)
{
    if (description.fromZero || range.low > range.high) {
        range.include(0);
    }
    if (const double least = 1e-5 * std::max(std::abs(range.high), 1e-3); range.high - range.low < least) {
        const double room = description.whole || range.high == 0 ? 1 : 100 * least;
        range.high += room;
        range.low -= description.whole && range.low > 0 ? room : 0;
    }
    const double span = range.high - range.low;
    const double step =
        std::max(roundStep(span / std::clamp(ticks, 2.0, 12.0)), description.whole ? 1.0 : 0.0);
    if (padded) {
        range.low -= range.low == 0 ? 0 : 0.04 * span;
        range.high += 0.06 * span;
    }
    // Each setter lays the ticks out, and a fine interval on a wide range would make millions of them.
    axis.setTickInterval(std::max(step, axis.tickInterval()));
    axis.setRange(range.low, range.high);
    axis.setTickInterval(step);
    axis.setTickAnchor(std::floor(range.low / step) * step);
    axis.setLabelFormat(
        QStringLiteral("%.%1f").arg(std::max(0, -qRound(std::floor(std::log10(step) + 1e-9)))));
}

/// Keeps a QChart in step with a Plot. A scene owns the chart.
class Drawing {
public:
    Drawing()
    {
        chart_->layout()->setContentsMargins(0, 0, 0, 0);
        chart_->setMargins({4, 4, 10, 2});
        chart_->setBackgroundVisible(false);
        chart_->setLocalizeNumbers(true);
        chart_->legend()->layout()->setContentsMargins(0, 0, 0, 0);
        chart_->legend()->setFont(pictureFont(11));
        chart_->setTitleFont(pictureFont(13, QFont::DemiBold));
        for (const auto& [axis, side] :
             {std::pair(x_, Qt::AlignBottom), {y_, Qt::AlignLeft}, {rightY_, Qt::AlignRight}}) {
            axis->setTickInterval(1);
            axis->setTickType(QValueAxis::TicksDynamic);
            axis->setTruncateLabels(false);
            chart_->addAxis(axis, side);
            axis->setLabelsFont(pictureFont(11));
            axis->setTitleFont(pictureFont(11));
        }
        rightY_->setGridLineVisible(false);
    }

    [[nodiscard]] QChart* chart() const { return chart_; }

    void show(const Plot& plot, const Theme& theme, QSizeF size)
    {
        if (QString key = structureOf(plot, theme); key != structure_) {
            structure_ = std::move(key);
            rebuild(plot, theme);
        }
        Range x;
        Range y;
        Range rightY;
        for (std::size_t i = 0; i < plot.series.size(); ++i) {
            const PlotSeries& series = plot.series[i];
            const QList<QPointF> points =
                series.style == Style::Bars ? barOutline(series.points, plot.x.whole) : series.points;
            for (const QPointF& point : points) {
                x.include(point.x());
                (series.onRightAxis ? rightY : y).include(point.y());
            }
            lines_[i]->replace(points);
            if (const auto* bars = qobject_cast<QAreaSeries*>(lines_[i]->parent())) {
                bars->lowerSeries()->replace(points.isEmpty() ? points
                                                              : QList{points.front(), points.back()});
            }
        }
        const bool dotted = std::ranges::any_of(plot.series, isScatter, &PlotSeries::style);
        // A single row would cut a long legend's names short.
        const bool beside = size.width() > 3.2 * size.height() ||
                            std::ranges::count(plot.series, true, &PlotSeries::inLegend) > mostInLegendRow;
        chart_->legend()->setAlignment(beside ? Qt::AlignRight : Qt::AlignTop);
        // Qt would cut the unit off a title that is too long.
        const auto entitle = [](QValueAxis* axis, const PlotAxis& description, double room) {
            const bool fits =
                QFontMetricsF(axis->titleFont()).horizontalAdvance(description.caption()) < room;
            axis->setTitleText((fits || description.unit.isEmpty() ? description.caption() : description.unit)
                                   .toHtmlEscaped());
        };
        const double height = size.height() - (beside || !hasLegend(plot) ? 60 : 85);
        entitle(x_, plot.x, size.width());
        entitle(y_, plot.y, height);
        const double labelWidth = plot.x.whole && x.high < 20 ? 22 : 48;
        fitAxis(*x_, plot.x, x, (size.width() - 80) / labelWidth, dotted);
        fitAxis(*y_, plot.y, y, (size.height() - 60) / 24, true);
        if (plot.rightY) {
            // Keeps the two curves' tops apart.
            rightY.high += rightY.high > rightY.low ? 0.2 * (rightY.high - rightY.low) : 0;
            entitle(rightY_, *plot.rightY, height);
            fitAxis(*rightY_, *plot.rightY, rightY, (size.height() - 60) / 24, true);
        }
    }

    [[nodiscard]] QPointF positionOf(QPointF value, std::size_t series) const
    {
        return chart_->mapToPosition(value, chart_->series().at(static_cast<qsizetype>(series)));
    }

private:
    static QString structureOf(const Plot& plot, const Theme& theme)
    {
        QString key = theme.text.name() + (plot.rightY ? u'2' : u'1');
        for (const PlotSeries& series : plot.series) {
            key += series.name + QChar(static_cast<int>(series.style)) + QChar(series.color) +
                   QChar(series.onRightAxis ? 1 : 0) + QChar(series.inLegend ? 1 : 0);
        }
        return key;
    }

    void rebuild(const Plot& plot, const Theme& theme)
    {
        chart_->removeAllSeries();
        lines_.clear();
        for (const PlotSeries& series : plot.series) {
            QAbstractSeries* made = makeSeries(series, theme);
            made->setName(series.name.toHtmlEscaped());
            chart_->addSeries(made);
            made->attachAxis(x_);
            made->attachAxis(series.onRightAxis ? rightY_ : y_);
            chart_->legend()->markers(made).front()->setShape(
                series.style == Style::Bars ? QLegend::MarkerShapeRectangle : QLegend::MarkerShapeFromSeries);
            chart_->legend()->markers(made).front()->setVisible(series.inLegend);
        }
        chart_->legend()->setVisible(hasLegend(plot));
        chart_->legend()->setLabelColor(theme.text);
        chart_->setTitleBrush(theme.text);
        rightY_->setVisible(plot.rightY.has_value());
        for (QValueAxis* axis : {x_, y_, rightY_}) {
            axis->setLabelsColor(theme.mutedText);
            axis->setTitleBrush(theme.text);
            axis->setLinePenColor(theme.border);
            axis->setGridLineColor(theme.gridLine);
        }
    }

    QAbstractSeries* makeSeries(const PlotSeries& series, const Theme& theme)
    {
        const QColor color = theme.series.at(static_cast<std::size_t>(series.color) % theme.series.size());
        if (isScatter(series.style)) {
            return lines_.emplace_back(makeScatter(series.style, color, theme));
        }
        auto* line = new QLineSeries;
        lines_.push_back(line);
        if (series.style == Style::Bars) {
            // Without a line at zero, the area would reach down to the end of the axis.
            auto* zero = new QLineSeries;
            auto* area = new QAreaSeries(line, zero);
            zero->setParent(area);
            line->setParent(area);
            area->setBrush(withAlpha(color, 170));
            area->setPen(QPen(theme.surface, 1));
            return area;
        }
        line->setPen(QPen(color, series.style == Style::Line ? 2 : 1.4,
                          series.style == Style::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
        line->setPointsVisible(series.style == Style::Beads);
        line->setMarkerSize(1.8);
        return line;
    }

    QChart* chart_ = new QChart;
    QValueAxis* x_ = new QValueAxis;
    QValueAxis* y_ = new QValueAxis;
    QValueAxis* rightY_ = new QValueAxis;
    std::vector<QXYSeries*> lines_;
    QString structure_;
};

QString readingText(const PlotAxis& axis, double value)
{
    return QStringLiteral("%1: %2 %3")
        .arg(axis.title,
             QLocale().toString(QString::number(value, 'g', 6).toDouble(), 'f',
                                QLocale::FloatingPointShortest),
             axis.unit);
}

} // namespace

Picture pictureOf(const Plot& plot, QSize size)
{
    return {plot.title, size, [plot](QPainter& painter, const QRectF& frame) {
                QGraphicsScene scene;
                Drawing drawing;
                scene.addItem(drawing.chart());
                drawing.chart()->setTitle(plot.title.toHtmlEscaped());
                drawing.show(plot, lightTheme(), frame.size());
                drawing.chart()->resize(frame.size());
                drawing.chart()->layout()->activate();
                painter.fillRect(frame, Qt::white);
                scene.render(&painter, frame, QRectF({}, frame.size()));
            }};
}

struct PlotView::Scene {
    Drawing drawing;
    QChartView* view = nullptr;
};

PlotView::PlotView()
{
    setMinimumSize(160, 110);
}

PlotView::~PlotView() = default;

void PlotView::setPlot(Plot plot)
{
    plot_ = std::move(plot);
    setAccessibleName(plot_.title);
    redraw();
    const auto [series, point] = hovered_;
    if (hovered_ != noPoint &&
        (series >= std::ssize(plot_.series) || point >= plot_.series[series].points.size())) {
        hoverAgain();
    }
}

QPoint PlotView::positionOf(int series, int point) const
{
    return scene_->drawing.positionOf(plot_.series.at(series).points.at(point), series).toPoint();
}

bool PlotView::isEmpty() const
{
    return std::ranges::all_of(plot_.series,
                               [](const PlotSeries& series) { return series.points.isEmpty(); });
}

Picture PlotView::picture() const
{
    return pictureOf(plot_, {760, 440});
}

std::string PlotView::csv() const
{
    return csvOf(plot_);
}

void PlotView::redraw()
{
    // A chart takes some milliseconds to set up, which a window need not wait for.
    if (!scene_ && !isEmpty()) {
        scene_ = std::make_unique<Scene>();
        QChartView* view = scene_->view = new QChartView(scene_->drawing.chart(), this);
        view->setRenderHint(QPainter::Antialiasing);
        view->setFrameShape(QFrame::NoFrame);
        view->setBackgroundBrush(Qt::NoBrush);
        view->setContextMenuPolicy(Qt::NoContextMenu);
        view->setFocusPolicy(Qt::NoFocus);
        view->setAcceptDrops(false);
        view->viewport()->setAutoFillBackground(false);
        view->viewport()->setMouseTracking(true);
        view->viewport()->installEventFilter(this);
    }
    if (scene_) {
        scene_->view->setGeometry(rect());
        scene_->view->setVisible(!isEmpty());
        scene_->drawing.show(plot_, currentTheme(), size());
    }
    update();
}

PlotView::PointIndex PlotView::pointNear(QPointF position) const
{
    PointIndex nearest = noPoint;
    double least = 24;
    for (std::size_t series = 0; series < plot_.series.size(); ++series) {
        const QList<QPointF>& points = plot_.series[series].points;
        for (qsizetype point = 0; point < points.size(); ++point) {
            const double distance =
                QLineF(position, scene_->drawing.positionOf(points[point], series)).length();
            if (distance < least) {
                least = distance;
                nearest = {static_cast<int>(series), static_cast<int>(point)};
            }
        }
    }
    return nearest;
}

void PlotView::hoverAgain()
{
    if (hovered_ != noPoint) {
        hover(pointNear(mapFromGlobal(globalPointer_)));
    }
}

void PlotView::hover(PointIndex point)
{
    hovered_ = point;
    QString text;
    if (point != noPoint) {
        const PlotSeries& series = plot_.series[point.first];
        const QPointF value = series.points[point.second];
        text = plainToolTip(series.name + u'\n' + readingText(plot_.x, value.x()) + u'\n' +
                            readingText(series.onRightAxis ? *plot_.rightY : plot_.y, value.y()));
    }
    QToolTip::showText(globalPointer_, text, this);
    emit pointHovered(point.first, point.second);
}

bool PlotView::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::MouseMove) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        globalPointer_ = mouse->globalPosition().toPoint();
        if (const PointIndex point = pointNear(mouse->position()); point != hovered_) {
            hover(point);
        }
    } else if (event->type() == QEvent::Leave && hovered_ != noPoint) {
        hover(noPoint);
    } else if (event->type() == QEvent::MouseButtonPress) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        // The chart may have shifted under a resting pointer, and the user means the point that it names.
        const bool rested = hovered_ != noPoint && mouse->globalPosition().toPoint() == globalPointer_;
        if (const PointIndex point = rested ? hovered_ : pointNear(mouse->position());
            point != noPoint && mouse->button() == Qt::LeftButton) {
            emit pointClicked(point.first, point.second);
        }
    }
    return false;
}

void PlotView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
}

void PlotView::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

} // namespace leeward::ui
