#include "study_output.h"

#include "inner/basics.h"
#include "inner/evaluation.h"
#include "inner/files.h"
#include "inner/searches.h"

#include <algorithm>
#include <cmath>

namespace leeward::cli {
namespace {

using Row = std::vector<std::string>;

Row figureTitles(Row before, const Economics& economics)
{
    const std::string& currency = economics.currency;
    before.insert(before.end(), {tr("Turbines"), tr("Net AEP, MWh"), tr("Wake loss, %"),
                                 tr("COE, %1/MWh", currency), tr("Profit, %1", currency)});
    if (canAimAt(economics, Objective::Npv)) {
        before.push_back(tr("NPV, %1", currency));
    }
    return before;
}

Row figureCells(Row before, const Evaluation& figures)
{
    before.insert(before.end(), {std::to_string(figures.turbines.size()), grouped(figures.aepMwh, 1),
                                 grouped(figures.wakeLossPercent, 2),
                                 figures.coePerMwh ? grouped(*figures.coePerMwh, 3) : "-",
                                 grouped(figures.annualProfit, 0)});
    if (figures.npv) {
        before.push_back(grouped(*figures.npv, 0));
    }
    return before;
}

void addEvaluation(Result& result, const Project& project, const Layout& layout, const Evaluation& figures)
{
    result.evaluation({.layout = layout, .economics = project.economics}, figures, standInsOf(project));
}

/// A study's own warnings, then those that `evaluate` would give of one of its layouts.
std::vector<std::string> withModelWarnings(std::vector<std::string> warnings, const Project& project,
                                           const Layout& layout)
{
    for (std::string& warning : Evaluator(project).evaluate(layout).warnings) {
        if (std::ranges::count(warnings, warning) == 0) {
            warnings.push_back(std::move(warning));
        }
    }
    return warnings;
}

std::vector<std::string> countWarnings(const Project& project)
{
    const CountStudy& study = *studiesOf(project).count;
    return withModelWarnings(warningsOf(study, project.economics, project.terms), project,
                             study.points.empty() ? Layout() : study.points.front()->turbines);
}

Evaluation addAdopted(Result& result, const Project& project)
{
    Evaluation figures = evaluate(project);
    result.count("", tr("Turbines adopted"), project.layout.size());
    result.json().key("adopted");
    result.nested([&] { result.evaluation(project, figures); });
    return figures;
}

} // namespace

void addRecord(Result& result, const OptimizeOptions& options, const StudyRecord& record)
{
    result.count("seed", tr("Seed"), options.seed);
    result.count("evaluations", tr("Evaluations"), record.evaluations);
    result.number("seconds", tr("Time"), record.seconds, 2, "s");
    result.json().key("complete").value(record.complete);
}

std::vector<std::string> addCountStudy(Result& result, const Project& project)
{
    const CountStudy& study = *studiesOf(project).count;
    const std::vector<Evaluation> figures = figuresOf(study, project.economics);
    io::JsonWriter& json = result.json();
    result.text("method", tr("Method"), study.plan.options.method);
    addRecord(result, study.plan.options, study.record);

    std::vector<Row> bestFor(figures.size());
    Row atEdge;
    json.key("best_counts").beginObject(io::JsonWriter::Flow::OneLine);
    for (const Objective objective : everyObjective) {
        if (!canAimAt(project.economics, objective)) {
            continue;
        }
        const auto best = bestOf(figures, objective);
        json.key(io::objectiveName(objective))
            .value(best ? std::optional(figures[*best].turbines.size()) : std::nullopt);
        if (best) {
            bestFor[*best].push_back(io::objectiveName(objective));
        }
        if (isAtOpenEnd(study, figures, objective)) {
            atEdge.push_back(io::objectiveName(objective));
        }
    }
    json.end();
    json.key("optima_at_edge").value(atEdge);
    json.key("front_counts").beginArray(io::JsonWriter::Flow::Filled);
    for (const std::size_t point : frontOf(figures)) {
        json.value(figures[point].turbines.size());
    }
    json.end();
    json.key("missing_counts").beginArray(io::JsonWriter::Flow::Filled);
    for (const int count : missingCounts(study)) {
        json.value(static_cast<std::size_t>(count));
    }
    json.end();

    std::vector<Row> rows = {figureTitles({tr("Best for")}, project.economics)};
    json.key("points").beginArray();
    for (std::size_t at = 0; at < figures.size(); ++at) {
        result.nested([&] { addEvaluation(result, project, study.points[at]->turbines, figures[at]); });
        rows.push_back(figureCells({io::joined(bestFor[at])}, figures[at]));
    }
    json.end();
    result.table(rows);
    return countWarnings(project);
}

std::vector<std::string> addPriceStudy(Result& result, const Project& project)
{
    const Studies& studies = studiesOf(project);
    const std::vector<PricePoint> curve = priceCurve(*studies.count, project.economics, studies.price);
    const std::string& currency = project.economics.currency;
    result.text("currency", "", currency);
    result.json().key("complete").value(studies.count->record.complete);
    result.number("least_aep_mwh", tr("Least AEP"), studies.price.leastAepMwh, 1, "MWh");
    std::vector<Row> rows = {figureTitles({tr("Price, %1/MWh", currency)}, project.economics)};
    result.json().key("points").beginArray();
    for (const PricePoint& point : curve) {
        result.nested([&] {
            result.json().key("price_per_mwh").value(point.pricePerMwh);
            result.json().key("at_edge").value(isAtOpenEnd(*studies.count, point.point));
            addEvaluation(result, project, studies.count->points[point.point]->turbines, point.figures);
        });
        rows.push_back(figureCells({grouped(point.pricePerMwh, 2)}, point.figures));
    }
    result.json().end();
    result.table(rows);
    std::vector<std::string> warnings = countWarnings(project);
    std::ranges::move(warningsOf(*studies.count, curve), std::back_inserter(warnings));
    return warnings;
}

std::vector<std::string> addPriceStudyAndLayout(Result& result, const Project& project)
{
    const Evaluation figures = addAdopted(result, project);
    std::vector<std::string> warnings = addPriceStudy(result, project);
    std::ranges::transform(figures.violations, std::back_inserter(warnings), &Violation::message);
    return warnings;
}

std::vector<std::string> addRace(Result& result, const Project& project)
{
    const RaceStudy& study = *studiesOf(project).methods;
    const Objective objective = study.plan.options.objective;
    const int decimals = objective == Objective::Coe ? 4 : 1;
    io::JsonWriter& json = result.json();
    result.text("objective", tr("Objective"), io::objectiveName(objective));
    addRecord(result, study.plan.options, study.record);

    std::vector<Row> rows = {
        {tr("Method"), tr("Runs"), tr("Median"), tr("Best"), tr("Worst"), tr("Evaluations per run")}};
    json.key("methods").beginArray();
    for (const Standing& standing : standingsOf(study)) {
        const auto known = [&](double value) {
            return standing.runs.empty() ? std::nullopt : std::optional(value);
        };
        json.beginObject();
        json.key("name").value(standing.method);
        json.key("median").value(known(standing.median));
        json.key("best").value(known(standing.best));
        json.key("worst").value(known(standing.worst));
        json.key("failure").value(standing.failure.empty() ? std::nullopt : std::optional(standing.failure));
        json.key("runs").beginArray();
        for (const std::size_t index : standing.runs) {
            const RaceRun& run = study.runs[index];
            result.nested([&] {
                json.key("seed").value(run.seed);
                json.key("evaluations").value(run.evaluations);
                json.key("seconds").value(run.seconds.back());
                json.key("curve_seconds").value(run.seconds);
                json.key("curve_values").value(run.values);
                addEvaluation(result, project, run.result->turbines,
                              figuresOf(*run.result, study.turbineTypes, project.economics));
            });
        }
        json.end();
        json.end();
        Row& row = rows.emplace_back(Row{standing.method, std::to_string(standing.runs.size())});
        if (!standing.runs.empty()) {
            row.insert(row.end(), {grouped(standing.median, decimals), grouped(standing.best, decimals),
                                   grouped(standing.worst, decimals), grouped(standing.meanEvaluations, 0)});
        }
    }
    json.end();
    result.table(rows);
    return withModelWarnings(warningsOf(study, project.terms), project,
                             study.runs.empty() ? Layout() : study.runs.front().result->turbines);
}

std::vector<std::string> addTurbineStudy(Result& result, const Project& project)
{
    const TurbineStudy& study = *studiesOf(project).turbines;
    const std::vector<RankedChoice> ranking = rankingOf(study, project.economics);
    const StandIns standIns = standInsOf(study, project);
    const Quantity& objective = quantityOf(measureOf(study.plan.options.objective));
    const std::string& currency = project.economics.currency;
    io::JsonWriter& json = result.json();
    result.restOn(standIns);
    result.text("method", tr("Method"), study.plan.options.method);
    result.text("objective", tr("Objective"), io::objectiveName(study.plan.options.objective));
    addRecord(result, study.plan.options, study.record);
    if (!ranking.empty()) {
        result.text("", tr("Best choice"), titleOf(study.choices[ranking.front().index]));
    }

    const auto addChoice = [&](const TurbineChoice& choice) {
        json.key("turbine_type").value(choice.name);
        json.key("hub_height_m").value(choice.type.hubHeightM);
        json.key("rotor_diameter_m").value(choice.type.rotorDiameterM);
        json.key("rated_power_kw").value(choice.type.ratedPowerKw);
    };
    std::vector<Row> rows = {figureTitles({tr("Type"), tr("Hub, m")}, project.economics)};
    rows.front().push_back(tr("Behind the best, %1", unitText(objective.unit.symbol, currency)));
    json.key("choices").beginArray();
    for (const RankedChoice& ranked : ranking) {
        const TurbineChoice& choice = study.choices[ranked.index];
        result.nested([&] {
            addChoice(choice);
            result.evaluation({.layout = choice.result->turbines, .economics = project.economics},
                              ranked.figures, standIns);
        });
        const double behind = std::abs(objectiveValue(ranked.figures, study.plan.options.objective) -
                                       objectiveValue(ranking.front().figures, study.plan.options.objective));
        rows.push_back(figureCells({choice.name, formatNumber(choice.type.hubHeightM)}, ranked.figures));
        rows.back().push_back(std::isfinite(behind) ? grouped(behind, objective.unit.decimals) : "-");
    }
    json.end();
    json.key("failures").beginArray();
    for (const TurbineChoice& choice : study.choices) {
        if (!choice.failure.empty()) {
            result.nested([&] {
                addChoice(choice);
                json.key("failure").value(choice.failure);
            });
        }
    }
    json.end();
    result.table(rows);
    return withModelWarnings(warningsOf(study, project), project, {});
}

std::vector<std::string> addTurbineStudyAndLayout(Result& result, const Project& project)
{
    addAdopted(result, project);
    return addTurbineStudy(result, project);
}

std::vector<std::string> addStages(Result& result, const Project& project)
{
    const StageStudy& study = *studiesOf(project).stages;
    const std::vector<BuiltFarm> farms = buildOut(Evaluator(project), project.layout);
    const std::string& currency = project.economics.currency;
    io::JsonWriter& json = result.json();
    result.text("way", tr("Way"), study.plan.way == StageWay::Plots ? "plots" : "subsets");
    result.text("method", tr("Method"), study.plan.options.method);
    result.text("objective", tr("Objective"), io::objectiveName(study.plan.options.objective));
    addRecord(result, study.plan.options, study.record);

    std::vector<Row> rows = {
        figureTitles({tr("Stage"), tr("Added capital, %1", currency)}, project.economics)};
    json.key("stages").beginArray();
    for (const BuiltFarm& farm : farms) {
        result.nested([&] {
            json.key("stage").value(farm.stage);
            json.key("added_turbines").value(farm.addedTurbines);
            json.key("added_capital_cost").value(farm.addedCapital);
            json.key("added_aep_mwh").value(farm.addedAepMwh);
            addEvaluation(result, project, farm.layout, farm.figures);
        });
        rows.push_back(
            figureCells({std::to_string(farm.stage), grouped(farm.addedCapital, 0)}, farm.figures));
    }
    json.end();
    result.table(rows);
    return withModelWarnings(warningsOf(study, project.layout, project.terms), project, project.layout);
}

} // namespace leeward::cli
