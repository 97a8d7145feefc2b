#include "command.h"
#include "inner/basics.h"
#include "inner/evaluation.h"
#include "inner/files.h"
#include "inputs.h"
#include "leeward/project_file.h"
#include "search.h"
#include "study_output.h"
#include "terms/noise/choose_modes.h"
#include "terms/noise/noise_study.h"

#include <utility>

// modes and study noise.

namespace leeward::cli {
namespace {

/// The project, with the flags' options beside it. Its own stay as they are.
std::pair<Project, OptimizeOptions> noiseTaskOf(const Arguments& arguments)
{
    catchInterrupts();
    Project project = projectOf(arguments);
    const OptimizeOptions own = project.optimization;
    applySearchFlags(project, arguments);
    const OptimizeOptions given = std::exchange(project.optimization, own);
    if (arguments.has("--output")) {
        io::requireWritable(arguments.text("--output"));
    }
    return {std::move(project), given};
}

Result savedResult(const Arguments& arguments, const Project& project)
{
    Result result(arguments);
    if (arguments.has("--output")) {
        saveProject(project, arguments.text("--output"));
        result.text("project", tr("Project"), arguments.text("--output"));
    }
    return result;
}

void runModes(const Arguments& arguments)
{
    std::pair task = noiseTaskOf(arguments);
    Project& project = task.first;
    const Effort effort{
        .seconds = task.second.seconds, .evaluations = task.second.evaluations, .stopped = interrupted};
    withThreads(threadCount(arguments), [&] { project.layout = chooseModes(project, effort); });
    const Evaluation figures = evaluate(project);
    Result result = savedResult(arguments, project);
    result.evaluation(project, figures);
    result.finishFor(project, figures.warnings);
}

/// Returns its warnings.
std::vector<std::string> addNoiseStudy(Result& result, const Project& project)
{
    const NoiseStudy& study = *studiesOf(project).noise;
    const std::string& currency = project.economics.currency;
    io::JsonWriter& json = result.json();
    result.text("objective", tr("Objective"), io::objectiveName(study.plan.options.objective));
    addRecord(result, study.plan.options, study.record);
    result.number("mwh_per_db", tr("Net AEP for each decibel"), mwhPerDecibel(study), 1, "MWh");
    std::vector<std::string> warnings = warningsOf(study.record, project.terms);
    if (const auto coarse = coarseRoseWarning(project.wind)) {
        warnings.push_back(*coarse);
    }
    std::vector<std::vector<std::string>> rows = {{tr("Shift, dB"), tr("Turbines"), tr("Net AEP, MWh"),
                                                   tr("COE, %1/MWh", currency), tr("Profit, %1", currency)}};
    json.key("points").beginArray();
    for (const NoisePoint& point : study.points) {
        json.beginObject(io::JsonWriter::Flow::OneLine);
        json.key("shift_db").value(point.shiftDb);
        if (point.failure.empty()) {
            json.key("turbines").value(point.turbines.size());
            json.key("aep_mwh").value(point.aepMwh);
            json.key("coe_per_mwh").value(point.coePerMwh);
            json.key("annual_profit").value(point.annualProfit);
            json.key("npv").value(point.npv);
            rows.push_back({formatNumber(point.shiftDb, 4), std::to_string(point.turbines.size()),
                            grouped(point.aepMwh, 1), point.coePerMwh ? grouped(*point.coePerMwh, 3) : "-",
                            grouped(point.annualProfit, 0)});
        } else {
            json.key("failure").value(point.failure);
            rows.push_back({formatNumber(point.shiftDb, 4), "-", "-", "-", "-"});
            warnings.push_back(tr("At a shift of %1 dB: %2", formatNumber(point.shiftDb, 4), point.failure));
        }
        json.end();
    }
    json.end();
    result.table(rows);
    std::ranges::move(Evaluator(project).evaluate(study.points.back().turbines).warnings,
                      std::back_inserter(warnings));
    return warnings;
}

void runShifts(const Arguments& arguments)
{
    NoisePlan plan;
    if (const Arguments::Entry* shifts = arguments.find("--shifts")) {
        std::vector<double> endsDb;
        for (const std::string_view end : io::split(shifts->value, ':')) {
            endsDb.push_back(Arguments::Entry{shifts->flag, std::string(end)}.number());
        }
        if (endsDb.size() != 2 || endsDb.front() > endsDb.back()) {
            shifts->refuse(tr("a range MIN:MAX of decibels"));
        }
        plan.leastShiftDb = endsDb.front();
        plan.mostShiftDb = endsDb.back();
    }
    if (const Arguments::Entry* step = arguments.find("--step")) {
        plan.stepDb = step->positive();
    }
    Project project;
    std::tie(project, plan.options) = noiseTaskOf(arguments);
    const NoiseStudy study = [&] {
        ProgressLine line;
        const auto onProgress = [&](const StudyProgress& progress) {
            line.show(tr("%1%", grouped(100 * progress.fraction, 0)));
            return !interrupted();
        };
        return runNoiseStudy(project, plan, onProgress, threadCount(arguments));
    }();
    if (study.points.empty()) {
        throw Error(tr("The study was stopped before its first layout."));
    }
    changeStudies(project, [&](Studies& studies) { studies.noise = study; });
    Result result = savedResult(arguments, project);
    const std::vector<std::string> warnings = addNoiseStudy(result, project);
    result.finishFor(project, warnings);
}

} // namespace

std::vector<Command> modeCommands()
{
    return {{"modes",
             tr("Choose the modes with the most energy within the limits on noise. No turbine moves."),
             withSearchFlags({projectFlag(),
                              {"-o,--output", "FILE", tr("The project to write"), Flag::Count::Required},
                              setFlag()},
                             {"--seconds", "--evaluations", "--threads"}),
             runModes}};
}

Command noiseStudyCommand()
{
    return {
        "noise", tr("Find what each decibel of the limits on noise costs."),
        withSearchFlags({projectFlag(),
                         {"-o,--output", "FILE", tr("The project to write, with the study in it")},
                         setFlag(),
                         {"--shifts", "MIN:MAX", tr("The decibels to add to every limit; -3:3 by default")},
                         {"--step", "DB", tr("The step between them; 1 by default")}},
                        {"--objective", "--turbines", "--seconds", "--evaluations", "--seed", "--threads"}),
        runShifts};
}

} // namespace leeward::cli
