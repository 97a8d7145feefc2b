#include "map/paint/contour_labels.h"

#include "map/paint/decorations.h"
#include "map/paint/marks.h"
#include "widgets/number_text.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <map>

namespace leeward::ui {
namespace {

/// In pixels from one contour to the next. Closer ones leave in doubt which is meant, and far ones wander.
constexpr double leastContourGap = 9;
constexpr double bestContourGap = 40;
constexpr double leastGapOnOneContour = 240;
constexpr std::size_t mostLabelsAContour = 3;

struct ContourSpot {
    QPointF at;
    double level = 0;
    bool isLimit = false;
    /// 0 where the contours lie best.
    double awkwardness = 0;
};

/// Where contours pass between two samples, the best first.
std::vector<ContourSpot> contourSpots(const Viewport& view, const OverlayPicture& picture)
{
    const Legend& legend = picture.legend;
    const QRectF frame = view.toScreen(picture.box);
    const int width = picture.cells.width();
    const double cellPixels = frame.width() / width;
    std::vector<ContourSpot> spots;
    for (int row = 0; row + 1 < picture.cells.height(); ++row) {
        for (int column = 0; column + 1 < width; ++column) {
            const std::size_t at = static_cast<std::size_t>(row) * width + column;
            const double value = picture.samples[at].value;
            const double east = picture.samples[at + 1].value - value;
            const double south = picture.samples[at + width].value - value;
            const bool across = std::abs(east) > std::abs(south);
            const double rise = across ? east : south;
            const auto consider = [&](double level, bool isLimit) {
                const double share = (level - value) / rise;
                if (!std::isfinite(share + east + south) || share <= 0 || share > 1) {
                    return;
                }
                const double gap = legend.contourStep * cellPixels / std::hypot(east, south);
                if (isLimit || gap >= leastContourGap) {
                    const QPointF cell(column + 0.5 + (across ? share : 0), row + 0.5 + (across ? 0 : share));
                    spots.push_back(
                        {frame.topLeft() + QPointF(cell.x() * cellPixels,
                                                   cell.y() * frame.height() / picture.cells.height()),
                         level, isLimit, std::abs(std::log(gap / bestContourGap))});
                }
            };
            for (const double limit : legend.limits) {
                consider(limit, true);
            }
            const double level = legend.contourStep * std::round(value / legend.contourStep) + 0.0;
            if (level >= legend.low && level <= legend.high &&
                std::ranges::count(legend.limits, level) == 0) {
                consider(level, false);
            }
        }
    }
    std::ranges::stable_sort(
        spots, {}, [](const ContourSpot& spot) { return std::pair(!spot.isLimit, spot.awkwardness); });
    return spots;
}

/// The turbines and the terms' points, with the names under them.
std::vector<QRectF> roomOfSymbols(const Scene& scene, const Features& features)
{
    std::vector<QRectF> taken;
    const auto take = [&](Point place) {
        taken.emplace_back(scene.view.toScreen(place) - QPointF(13, 8), QSizeF(26, 26));
    };
    for (const Layout& layout : {scene.project.layout, neighborTurbines(scene.project)}) {
        std::ranges::for_each(layout, take, &Turbine::position);
    }
    for (const TermFeature* feature : features) {
        if (feature->symbol != TermFeature::Symbol::Line) {
            take(feature->points.front());
        }
    }
    return taken;
}

} // namespace

void paintContourLabels(QPainter& painter, const Scene& scene, const OverlayPicture& picture,
                        const Features& features)
{
    if (picture.legend.contourStep <= 0) {
        return;
    }
    const QRectF room = scene.view.frame().marginsRemoved(decorationsMargins + QMarginsF(-20, -20, 0, 70));
    std::vector<QRectF> taken = roomOfSymbols(scene, features);
    std::map<double, std::vector<QPointF>> labeled;
    for (const ContourSpot& spot : contourSpots(scene.view, picture)) {
        std::vector<QPointF>& others = labeled[spot.level];
        const auto isNear = [&](QPointF other) {
            return QLineF(other, spot.at).length() < leastGapOnOneContour;
        };
        if (others.size() == mostLabelsAContour || !room.contains(spot.at) ||
            std::ranges::any_of(others, isNear)) {
            continue;
        }
        const QFont font = mapFont(9, spot.isLimit);
        const QString text = typedText(spot.level);
        QRectF rect(0, 0, QFontMetricsF(font).horizontalAdvance(text) + 5, 11);
        rect.moveCenter(spot.at);
        if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(rect); })) {
            paintLabel(painter, scene.theme, spot.at, text, font,
                       spot.isLimit ? scene.theme.bad : scene.theme.text);
            others.push_back(spot.at);
            taken.push_back(rect.adjusted(-8, -8, 8, 8));
        }
    }
}

} // namespace leeward::ui
