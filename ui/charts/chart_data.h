#pragma once

#include <QList>
#include <QPointF>
#include <QString>
#include <QStringList>

#include <optional>
#include <string>
#include <vector>

// What a chart shows, as plain values: any thread can make them, and the window and the report draw them
// alike.

namespace leeward::ui {

struct PlotAxis {
    QString title;
    QString unit;
    bool fromZero = false;
    /// It has no ticks between whole numbers.
    bool whole = false;

    [[nodiscard]] QString caption() const;
};

struct PlotSeries {
    /// Bars stand on points that ascend in x, and reach halfway to their neighbors. Beads are small dots on a
    /// line. The last four mark single points.
    enum class Style { Line, Dashed, Dots, Bars, Beads, Triangle, Diamond, Star, Ring };

    QString name;
    QList<QPointF> points;
    Style style = Style::Line;
    /// Into Theme::series, around and around.
    int color = 0;
    bool onRightAxis = false;
    bool inLegend = true;
};

struct Plot {
    QString title;
    PlotAxis x;
    PlotAxis y;
    std::optional<PlotAxis> rightY;
    std::vector<PlotSeries> series;
};

struct RosePetal {
    /// Where the wind comes from.
    double directionDeg = 0;
    double widthDeg = 0;
    /// Stacked from the center outward.
    std::vector<double> bands;

    [[nodiscard]] double total() const;
    [[nodiscard]] bool covers(double bearingDeg) const;
};

struct RoseChart {
    QString title;
    QString unit;
    /// With several bands, a legend shows under this heading.
    QString bandsTitle;
    QStringList bandNames;
    /// Of a single band: into Theme::series.
    int color = 0;
    std::vector<RosePetal> petals;
};

/// With a header row, in no locale.
std::string csvOf(const Plot& plot);
std::string csvOf(const RoseChart& rose);

} // namespace leeward::ui
