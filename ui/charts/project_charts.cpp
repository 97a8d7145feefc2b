#include "charts/project_charts.h"

#include "inner/basics.h"
#include "inner/inputs.h"
#include "style/text.h"
#include "widgets/number_text.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace leeward::ui {
namespace {

constexpr std::array speedClassesMs = {4.0, 8.0, 12.0, 16.0};
constexpr double fineStepMs = 0.25;

double nearestMultiple(double value, double step)
{
    return std::round(value / step) * step;
}

/// Any rose as a table that is small enough to draw.
TableRose drawable(const Rose& rose, double speedStepMs)
{
    const auto* listed = std::get_if<StateRose>(&rose);
    if (listed == nullptr) {
        return tabulate(rose, speedStepMs);
    }
    StateRose rounded = *listed;
    std::set<double> directions;
    std::set<double> speeds;
    for (const WindState& state : rounded.states) {
        directions.insert(state.directionDeg);
        speeds.insert(state.speedMs);
    }
    for (WindState& state : rounded.states) {
        state.directionDeg =
            directions.size() > 360 ? nearestMultiple(state.directionDeg, 10) : state.directionDeg;
        state.speedMs = speeds.size() > 200 ? nearestMultiple(state.speedMs, fineStepMs) : state.speedMs;
    }
    return tabulate(rounded);
}

/// A petal for each direction, as wide as the gap to its nearer neighbor allows.
std::vector<RosePetal> petalsAt(const std::vector<double>& directionsDeg, bool discrete, std::size_t bands)
{
    std::vector<RosePetal> petals;
    const std::size_t count = directionsDeg.size();
    for (std::size_t i = 0; i < count; ++i) {
        const double gap =
            count == 1 ? 360
                       : std::min(wrapDegrees(directionsDeg[(i + 1) % count] - directionsDeg[i]),
                                  wrapDegrees(directionsDeg[i] - directionsDeg[(i + count - 1) % count]));
        petals.push_back(
            {directionsDeg[i], discrete ? std::min(gap, 15.0) : gap, std::vector<double>(bands)});
    }
    return petals;
}

/// Probability times power, scaled to sum to one.
TableRose energyShares(TableRose table, const Wind& wind, const TurbineType& type)
{
    const Curve power = powerCurve(type, wind.airDensityKgM3);
    const double shear = shearFactor(wind, type.hubHeightM);
    double sum = 0;
    for (std::vector<double>& row : table.probability) {
        for (std::size_t bin = 0; bin < row.size(); ++bin) {
            sum += row[bin] *= std::max(0.0, power(shear * table.speedsMs[bin]));
        }
    }
    for (std::vector<double>& row : table.probability) {
        std::ranges::for_each(row, [sum](double& share) { share = sum > 0 ? share / sum : 0; });
    }
    return table;
}

/// In percent per m/s: over the table's own bins, or else over whole speeds.
QList<QPointF> densityBySpeed(const TableRose& table, bool ownBins)
{
    const std::vector<double>& speeds = table.speedsMs;
    std::map<double, double> bins;
    for (std::size_t bin = 0; bin < speeds.size(); ++bin) {
        double share = 0;
        for (const std::vector<double>& row : table.probability) {
            share += 100 * row[bin];
        }
        if (ownBins) {
            const std::size_t below = bin > 0 ? bin - 1 : 0;
            const std::size_t above = std::min(bin + 1, speeds.size() - 1);
            bins[speeds[bin]] = share * static_cast<double>(above - below) / (speeds[above] - speeds[below]);
        } else {
            bins[std::round(speeds[bin])] += share;
        }
    }
    for (int speed = 0; !ownBins && !speeds.empty() && speed < speeds.back() + 2; ++speed) {
        bins.try_emplace(speed);
    }
    QList<QPointF> points;
    for (const auto& [speed, density] : bins) {
        points << QPointF(speed, density);
    }
    return points;
}

QList<QPointF> sampled(const Curve& curve, double endMs, double scale = 1)
{
    std::set<double> speeds;
    for (int step = 0; step * fineStepMs <= endMs; ++step) {
        speeds.insert(step * fineStepMs);
    }
    // Both sides of each joint, so that a cut-out drops straight down.
    for (const Curve::Piece& piece : curve.pieces()) {
        if (piece.from > 0 && piece.from <= endMs) {
            speeds.insert({piece.from - 1e-6, piece.from});
        }
    }
    QList<QPointF> points;
    for (const double speed : speeds) {
        points << QPointF(speed, scale * curve(speed));
    }
    return points;
}

} // namespace

RoseChart frequencyRose(const Rose& rose)
{
    RoseChart chart{Text::tr("Time", "a share of the year"), "%", Text::tr("m/s")};
    double from = 0;
    for (const double to : speedClassesMs) {
        chart.bandNames << QStringLiteral("%1–%2").arg(typedText(std::exchange(from, to)), typedText(to));
    }
    chart.bandNames << QStringLiteral("≥ %1").arg(typedText(from));
    const TableRose table = drawable(rose, fineStepMs);
    chart.petals = petalsAt(table.directionsDeg, table.discreteDirections, speedClassesMs.size() + 1);
    for (std::size_t bin = 0; bin < table.speedsMs.size(); ++bin) {
        const auto band =
            std::ranges::upper_bound(speedClassesMs, table.speedsMs[bin]) - speedClassesMs.begin();
        for (std::size_t row = 0; row < chart.petals.size(); ++row) {
            chart.petals[row].bands[band] += 100 * table.probability[row][bin];
        }
    }
    return chart;
}

RoseChart energyRose(const Wind& wind, const TurbineType& type)
{
    const TableRose table = energyShares(drawable(wind.rose, fineStepMs), wind, type);
    RoseChart chart{.title = Text::tr("Energy"),
                    .unit = "%",
                    .color = 1,
                    .petals = petalsAt(table.directionsDeg, table.discreteDirections, 1)};
    for (std::size_t row = 0; row < chart.petals.size(); ++row) {
        for (const double share : table.probability[row]) {
            chart.petals[row].bands[0] += 100 * share;
        }
    }
    return chart;
}

Plot speedDistribution(const Wind& wind, const TurbineType* type)
{
    const TableRose table = drawable(wind.rose, 1);
    const bool ownBins = !std::holds_alternative<StateRose>(wind.rose) && table.speedsMs.size() > 1;
    QList<QPointF> time = densityBySpeed(table, ownBins);
    while (time.size() > 26 && time.back().y() < 0.005) {
        time.removeLast();
    }
    Plot plot{.title = Text::tr("Wind speed distribution"),
              .x = {Text::tr("Wind speed at %1 m").arg(typedText(wind.heightM)), Text::tr("m/s"), true},
              .y = {Text::tr("Share"), Text::tr("% per m/s"), true},
              .series = {{Text::tr("Time", "a share of the year"), time, PlotSeries::Style::Bars}}};
    if (type != nullptr) {
        plot.series.push_back({Text::tr("Energy"),
                               densityBySpeed(energyShares(table, wind, *type), ownBins).first(time.size()),
                               PlotSeries::Style::Line, 1});
    }
    return plot;
}

Plot turbineCurves(const TurbineType& type)
{
    const Curve power = powerCurve(type, type.airDensityKgM3);
    const double endMs = std::ceil(power.pieces().back().from) + 1;
    return {.title = QString::fromStdString(type.name),
            .x = {Text::tr("Wind speed at the hub"), Text::tr("m/s"), true},
            .y = {Text::tr("Power"), Text::tr("MW"), true},
            .rightY = PlotAxis{Text::tr("Thrust coefficient"), {}, true},
            .series = {
                {Text::tr("Power"), sampled(power, endMs, 1e-3)},
                {Text::tr("Thrust"), sampled(thrustCurve(type), endMs), PlotSeries::Style::Line, 1, true}}};
}

RoseChart lossRose(const WakeBreakdown& breakdown)
{
    std::map<double, double> losses;
    for (const WakeBreakdown::Direction& direction : breakdown.directions) {
        losses[wrapDegrees(direction.directionDeg)] += std::max(0.0, direction.lossMwh);
    }
    std::vector<double> directionsDeg;
    directionsDeg.reserve(losses.size());
    for (const auto& entry : losses) {
        directionsDeg.push_back(entry.first);
    }
    RoseChart chart{.title = Text::tr("Wake loss"),
                    .unit = Text::tr("MWh"),
                    .color = 5,
                    .petals = petalsAt(directionsDeg, true, 1)};
    for (RosePetal& petal : chart.petals) {
        petal.bands[0] = losses[petal.directionDeg];
    }
    return chart;
}

} // namespace leeward::ui
