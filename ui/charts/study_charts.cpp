#include "charts/study_charts.h"

#include "inner/evaluation.h"
#include "style/text.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace leeward::ui {
namespace {

using Style = PlotSeries::Style;

/// Theme::series has this many.
constexpr int seriesColors = 6;

PlotAxis axisOf(Measure measure, const Economics& economics)
{
    const MeasureStyle style = styleOf(measure, economics);
    return {.title = style.title, .unit = style.unit, .whole = measure == Measure::Turbines};
}

double shownValue(Measure measure, const Evaluation& figures, const Economics& economics)
{
    return valueOf(measure, figures).value_or(0) * styleOf(measure, economics).scale;
}

Plot markedPlot(const CountView& view, Measure x, Measure y, Style style)
{
    const double xScale = styleOf(x, view.economics).scale;
    const double yScale = styleOf(y, view.economics).scale;
    const auto pointOf = [&](const Evaluation& figures) {
        return QPointF(valueOf(x, figures).value_or(0) * xScale, valueOf(y, figures).value_or(0) * yScale);
    };
    Plot plot{.x = axisOf(x, view.economics),
              .y = axisOf(y, view.economics),
              .series = {{Text::tr("Best of each count"), {}, style, 4}}};
    for (const Evaluation& figures : view.figures) {
        plot.series.front().points << pointOf(figures);
    }
    for (const Objective objective : allObjectives) {
        plot.series.push_back(markOf(objective));
        if (const auto best = view.best(objective)) {
            plot.series.back().points << pointOf(view.figures[*best]);
        }
    }
    plot.series.push_back(markOfPresent());
    if (view.present != nullptr && view.present->coePerMwh && !view.figures.empty()) {
        plot.series.back().points << pointOf(*view.present);
    }
    plot.series.push_back(
        {.name = Text::tr("On the map"), .style = Style::Ring, .color = 0, .inLegend = false});
    if (view.previewed) {
        plot.series.back().points << pointOf(view.figures.at(*view.previewed));
    }
    return plot;
}

int colorOf(const RaceStudy& study, const Standing& standing)
{
    // By the plan, so that a method keeps its color as the ranks change.
    return static_cast<int>(std::ranges::find(study.plan.methods, standing.method) -
                            study.plan.methods.begin());
}

/// The value below which the curves are cut off, since the starts would leave no room to tell the ends apart.
double cutOff(const RaceStudy& study, const std::vector<Standing>& standings)
{
    const Objective objective = study.plan.options.objective;
    const auto worse = [objective](double a, double b) { return isBetter(a, b, objective) ? b : a; };
    double best = standings.front().best;
    double worstEnd = best;
    double worstStart = best;
    for (const RaceRun& run : study.runs) {
        if (!run.values.empty()) {
            best = isBetter(run.values.back(), best, objective) ? run.values.back() : best;
            worstEnd = worse(worstEnd, run.values.back());
            worstStart = worse(worstStart, run.values.front());
        }
    }
    return worse(worstEnd + (worstEnd - best), std::lerp(worstEnd, worstStart, 0.1));
}

} // namespace

PlotSeries markOf(Objective objective)
{
    if (objective == Objective::Aep) {
        return {titleOf(objective), {}, Style::Triangle, 0};
    }
    return objective == Objective::Coe ? PlotSeries{titleOf(objective), {}, Style::Diamond, 2}
                                       : PlotSeries{titleOf(objective), {}, Style::Star, 1};
}

PlotSeries markOfPresent()
{
    return {Text::tr("Present layout"), {}, Style::Ring, 3};
}

Plot countPlot(const CountView& view, Measure measure)
{
    // A line cannot join counts that have a point for each objective.
    const bool several = std::ranges::adjacent_find(view.figures, {}, [](const Evaluation& each) {
                             return each.turbines.size();
                         }) != view.figures.end();
    Plot plot = markedPlot(view, Measure::Turbines, measure, several ? Style::Dots : Style::Beads);
    plot.title = Text::tr("%1 by count").arg(plot.y.title);
    for (PlotSeries& series : plot.series) {
        series.inLegend = false;
    }
    return plot;
}

Plot frontPlot(const CountView& view)
{
    Plot plot = markedPlot(view, Measure::Aep, Measure::Coe, Style::Dots);
    plot.title = Text::tr("Energy against cost");
    PlotSeries front{Text::tr("Not beaten in both"), {}, Style::Line, 0};
    for (const std::size_t point : frontOf(view.figures)) {
        front.points << plot.series.front().points[static_cast<qsizetype>(point)];
    }
    plot.series.insert(plot.series.begin() + 1, front);
    return plot;
}

Plot pricePlot(const std::vector<PricePoint>& curve, Measure left, Measure right, const Economics& economics)
{
    Plot plot{.x = {Text::tr("Price of energy"), styleOf(Measure::Coe, economics).unit},
              .y = axisOf(left, economics),
              .rightY = axisOf(right, economics)};
    plot.title = Text::tr("%1 and %2 by price").arg(plot.y.title, plot.rightY->title);
    plot.series = {{plot.y.title, {}, Style::Line, 0},
                   {plot.rightY->title, {}, Style::Dashed, 1, true},
                   {Text::tr("Present price"), {}, Style::Ring, 3, false, left == Measure::Turbines}};
    for (std::size_t at = 0; at < curve.size(); ++at) {
        const double price = curve[at].pricePerMwh;
        plot.series[0].points << QPointF(price, shownValue(left, curve[at].figures, economics));
        plot.series[1].points << QPointF(price, shownValue(right, curve[at].figures, economics));
        if (at > 0 && plot.series[2].points.isEmpty() && economics.pricePerMwh >= curve[at - 1].pricePerMwh &&
            economics.pricePerMwh <= price) {
            const QLineF step(plot.series[0].points.end()[-2], plot.series[0].points.back());
            plot.series[2].points << step.pointAt((economics.pricePerMwh - step.x1()) / step.dx());
        }
    }
    return plot;
}

QString rankedName(const std::vector<Standing>& standings, const Standing& standing)
{
    return QStringLiteral("%1. %2").arg(&standing - standings.data() + 1).arg(toQt(standing.method));
}

Plot raceCurves(const RaceStudy& study, const std::vector<Standing>& standings, const Economics& economics)
{
    const Objective objective = study.plan.options.objective;
    const double scale = styleOf(measureOf(objective), economics).scale;
    const double least = standings.empty() ? 0 : cutOff(study, standings);
    Plot plot{Text::tr("Best so far"),
              {Text::tr("Time"), Text::tr("s"), true},
              axisOf(measureOf(objective), economics)};
    for (const Standing& standing : standings) {
        const int color = colorOf(study, standing);
        for (const std::size_t index : standing.runs) {
            const RaceRun& run = study.runs[index];
            PlotSeries series{.name = rankedName(standings, standing),
                              .style = color / seriesColors % 2 == 0 ? Style::Line : Style::Dashed,
                              .color = color,
                              .inLegend = index == standing.runs.front()};
            for (std::size_t at = 0; at < run.values.size(); ++at) {
                const double value = isBetter(least, run.values[at], objective) ? least : run.values[at];
                if (!series.points.isEmpty()) {
                    series.points << QPointF(run.seconds[at], series.points.back().y());
                }
                if (value == run.values[at] || !isBetter(least, run.values[at + 1], objective)) {
                    series.points << QPointF(run.seconds[value == run.values[at] ? at : at + 1],
                                             value * scale);
                }
            }
            plot.series.push_back(std::move(series));
        }
    }
    return plot;
}

Plot raceSpread(const RaceStudy& study, const std::vector<Standing>& standings, const Economics& economics)
{
    const Measure measure = measureOf(study.plan.options.objective);
    Plot plot{Text::tr("Spread over the seeds"),
              {.title = Text::tr("Rank"), .whole = true},
              axisOf(measure, economics)};
    for (const Standing& standing : standings) {
        PlotSeries series{.name = rankedName(standings, standing),
                          .style =
                              colorOf(study, standing) / seriesColors % 2 == 0 ? Style::Dots : Style::Ring,
                          .color = colorOf(study, standing),
                          .inLegend = false};
        for (const std::size_t run : standing.runs) {
            series.points << QPointF(static_cast<double>(plot.series.size() + 1),
                                     study.runs[run].values.back() * styleOf(measure, economics).scale);
        }
        plot.series.push_back(std::move(series));
    }
    return plot;
}

std::vector<std::vector<std::size_t>> ranksByType(const TurbineStudy& study,
                                                  const std::vector<RankedChoice>& ranking)
{
    std::vector<std::vector<std::size_t>> ranks;
    const std::string* type = nullptr;
    for (std::size_t index = 0; index < study.choices.size(); ++index) {
        const auto ranked = std::ranges::find(ranking, index, &RankedChoice::index);
        if (ranked == ranking.end()) {
            continue;
        }
        if (type == nullptr || *type != study.choices[index].name) {
            type = &study.choices[index].name;
            ranks.emplace_back();
        }
        ranks.back().push_back(static_cast<std::size_t>(ranked - ranking.begin()));
    }
    return ranks;
}

Plot choicePlot(const TurbineStudy& study, const std::vector<RankedChoice>& ranking,
                const Economics& economics)
{
    const Measure measure = measureOf(study.plan.options.objective);
    Plot plot{.x = {Text::tr("Hub height"), Text::tr("m")}, .y = axisOf(measure, economics)};
    for (const std::vector<std::size_t>& ranks : ranksByType(study, ranking)) {
        const auto color = static_cast<int>(plot.series.size());
        PlotSeries series{.name = toQt(study.choices[ranking[ranks.front()].index].name),
                          .style = color >= seriesColors ? Style::Diamond
                                   : ranks.size() > 1    ? Style::Beads
                                                         : Style::Dots,
                          .color = color};
        for (const std::size_t rank : ranks) {
            series.points << QPointF(study.choices[ranking[rank].index].type.hubHeightM,
                                     shownValue(measure, ranking[rank].figures, economics));
        }
        plot.series.push_back(std::move(series));
    }
    return plot;
}

} // namespace leeward::ui
