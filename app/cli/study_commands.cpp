#include "command.h"
#include "inner/basics.h"
#include "inner/files.h"
#include "inner/searches.h"
#include "inputs.h"
#include "leeward/project_file.h"
#include "search.h"
#include "study_output.h"

#include <algorithm>

// study count, price, methods, turbines, stages and merge.

namespace leeward::cli {
namespace {

using Entry = Arguments::Entry;
using Describe = std::vector<std::string> (*)(Result&, const Project&);

/// The parts of a flag's value, each as a value of its own.
std::vector<Entry> partsOf(const Entry& entry, char separator)
{
    std::vector<Entry> parts;
    for (const std::string_view part : io::split(entry.value, separator)) {
        parts.push_back({entry.flag, std::string(io::trimmed(part))});
    }
    return parts;
}

Shard shardOf(const Arguments& arguments)
{
    const Entry* entry = arguments.find("--shard");
    if (entry == nullptr) {
        return {};
    }
    const std::vector<Entry> parts = partsOf(*entry, '/');
    if (parts.size() != 2) {
        entry->refuse(tr("K/N, as in 3/8"));
    }
    if (!arguments.has("--output")) {
        throw UsageError(tr("A shard needs a file to be merged from: give -o."));
    }
    const std::uint64_t count = parts[1].whole(1, 1'000'000);
    return {static_cast<int>(parts[0].whole(1, count)), static_cast<int>(count)};
}

/// The options with the flags applied. The project's own stay as they are.
OptimizeOptions optionsOf(const Arguments& arguments, const OptimizeOptions& usual)
{
    Project scratch{.optimization = usual};
    std::vector<Entry> entries = arguments.entries();
    // Each study reads the count in its own way.
    std::erase_if(entries, [](const Entry& entry) { return entry.flag == "--turbines"; });
    applySearchFlags(scratch, Arguments(std::move(entries)));
    return scratch.optimization;
}

Project begin(const Arguments& arguments)
{
    catchInterrupts();
    Project project = projectOf(arguments);
    if (arguments.has("--output")) {
        io::requireWritable(arguments.text("--output"));
    }
    return project;
}

template <class Run, class Plan>
auto watched(Run run, const Project& project, const Plan& plan, const Arguments& arguments)
{
    ProgressLine line;
    const auto onProgress = [&](const StudyProgress& progress) {
        const std::string done = grouped(100 * progress.fraction, 0);
        const Studies* found = progress.found.get();
        line.show(found == nullptr ? tr("%1%", done)
                  : found->count
                      ? tr("%1%: %2 counts have a layout", done, countsFound(*found->count))
                      : tr("%1%: %2 runs have ended", done,
                           found->turbines ? found->turbines->choices.size() : found->methods->runs.size()));
        return !interrupted();
    };
    return run(project, plan, onProgress, threadCount(arguments));
}

/// The `notes` are those of files that the study alone has read.
void finish(const Arguments& arguments, Project project, Describe describe, io::Notes notes = {})
{
    Result result(arguments);
    if (arguments.has("--output")) {
        saveProject(project, arguments.text("--output"));
        result.text("project", tr("Project"), arguments.text("--output"));
    }
    std::ranges::move(describe(result, project), std::back_inserter(notes.warnings));
    if (const auto coarse = coarseRoseWarning(project.wind)) {
        notes.warnings.push_back(*coarse);
    }
    std::ranges::move(notes.assumptions, std::back_inserter(project.assumptions));
    result.finishFor(project, notes.warnings);
}

void studyCounts(Project& project, const Arguments& arguments)
{
    CountPlan plan = usualCountPlan(project);
    plan.options = optionsOf(arguments, plan.options);
    plan.shard = shardOf(arguments);
    if (const Entry* range = arguments.find("--turbines")) {
        plan.turbines = countOf(*range);
    }
    const CountStudy study = watched(runCountStudy, project, plan, arguments);
    if (study.points.empty() && plan.shard.count == 1) {
        throw Error(tr("The study was stopped before its first layout."));
    }
    changeStudies(project, [&](Studies& studies) { studies.count = study; });
}

void adoptBest(Project& project, Objective objective)
{
    const Studies studies = studiesOf(project);
    const CountStudy& study = *studies.count;
    const auto best = bestOf(figuresOf(study, project.economics), objective, studies.price.leastAepMwh);
    if (!best) {
        throw Error(tr("The study has no layout to adopt."));
    }
    adoptLayout(project, study.points[*best]->turbines, study.turbineTypes,
                originOf(study.plan.options, study.record, study.points[*best]->turbines));
}

void runCount(const Arguments& arguments)
{
    Project project = begin(arguments);
    studyCounts(project, arguments);
    finish(arguments, project, addCountStudy);
}

void runPrice(const Arguments& arguments)
{
    const Entry* adopt = arguments.find("--adopt");
    const Objective adopted = adopt != nullptr ? objectiveOf(*adopt) : Objective::Profit;
    Project project = begin(arguments);
    requireObjective(project.economics, adopted);
    PriceQuestion question = studiesOf(project).price;
    if (const Entry* prices = arguments.find("--prices")) {
        const std::vector<Entry> ends = partsOf(*prices, ':');
        if (ends.size() > 2 || ends.front().number() < 0 || ends.front().number() > ends.back().number()) {
            prices->refuse(tr("a price or a range MIN:MAX, from 0"));
        }
        question = {ends.front().number(), ends.back().number(), question.leastAepMwh};
    }
    if (const Entry* least = arguments.find("--least-aep")) {
        question.leastAepMwh = least->value == "none" ? std::nullopt : std::optional(least->number());
    }
    validate(question);
    changeStudies(project, [&](Studies& studies) { studies.price = question; });

    const std::optional<CountStudy>& stored = studiesOf(project).count;
    const bool asksForSearch = std::ranges::any_of(arguments.entries(), [](const Entry& entry) {
        return io::isOneOf(entry.flag,
                           {"--turbines", "--seconds", "--evaluations", "--seed", "--method", "--param"});
    });
    if (stored && !asksForSearch && isStale(*stored, project)) {
        throw Error(tr("The project's count study is stale: its inputs have changed. Run study count again, "
                       "or give --seconds to do so now."));
    }
    const bool searches = !stored || asksForSearch;
    if (searches) {
        studyCounts(project, arguments);
    }
    const std::vector<Evaluation> figures = figuresOf(*studiesOf(project).count, project.economics);
    if (const auto most = bestOf(figures, Objective::Aep);
        most && !bestOf(figures, Objective::Aep, question.leastAepMwh)) {
        if (searches && arguments.has("--output")) {
            saveProject(project, arguments.text("--output"));
            tell(tr("The count study is saved in %1.", arguments.text("--output")));
        }
        throw Error(tr("No layout of the count study yields %1 MWh; the most is %2 MWh.",
                       *question.leastAepMwh, grouped(figures[*most].aepMwh, 1)));
    }
    if (adopt != nullptr) {
        adoptBest(project, adopted);
    }
    finish(arguments, project, adopt != nullptr ? addPriceStudyAndLayout : addPriceStudy);
}

void runMethodRace(const Arguments& arguments)
{
    RacePlan plan{.shard = shardOf(arguments)};
    std::ranges::transform(partsOf({"--methods", arguments.text("--methods")}, ','),
                           std::back_inserter(plan.methods), methodOf);
    if (const Entry* runs = arguments.find("--runs")) {
        plan.seeds = static_cast<int>(runs->whole(1, 1000));
    }
    Project project = begin(arguments);
    plan.options = optionsOf(arguments, project.optimization);
    if (const Entry* count = arguments.find("--turbines")) {
        project.constraints.count = countOf(*count);
    }
    const RaceStudy study = watched(runRace, project, plan, arguments);
    const bool allFailed = std::ranges::none_of(study.runs, &std::string::empty, &RaceRun::failure);
    if (allFailed && plan.shard.count == 1) {
        throw Error(study.runs.empty() ? tr("The race was stopped before its first run ended.")
                                       : study.runs.front().failure);
    }
    changeStudies(project, [&](Studies& studies) { studies.methods = study; });
    finish(arguments, project, addRace);
}

/// Each is one of the project's by its name, or else a file or one of the library.
std::vector<TurbineType> typesToTry(const std::vector<Input>& inputs, const Project& project,
                                    io::Notes& notes)
{
    std::vector<TurbineType> types;
    for (const Input& input : inputs) {
        const io::ImportOptions& options = input.options;
        const auto own = std::ranges::find(project.turbineTypes, input.path, &TurbineType::name);
        Project scratch{.wind = project.wind};
        if (own != project.turbineTypes.end() && !options.heightM && !options.rotorDiameterM) {
            scratch.turbineTypes = {*own};
        } else {
            importInto(scratch, input, io::Merge::Replace, notes);
        }
        for (TurbineType& type : scratch.turbineTypes) {
            // A name stands for one machine, in the project and in its study.
            std::vector<TurbineType> others = project.turbineTypes;
            others.insert(others.end(), types.begin(), types.end());
            if (std::ranges::count(others, type) == 0) {
                type.name = unusedName(type.name, others);
            }
            if (std::ranges::count(types, type) == 0) {
                types.push_back(std::move(type));
            }
        }
    }
    return types;
}

void runTurbines(const Arguments& arguments)
{
    const std::vector<Input> inputs = inputsOf(arguments, {{"--turbine", io::Role::Turbine}});
    Project project = begin(arguments);
    TurbinePlan plan = usualTurbinePlan(project);
    plan.options = optionsOf(arguments, plan.options);
    io::Notes notes;
    if (!inputs.empty()) {
        plan.types = typesToTry(inputs, project, notes);
    }
    if (const Entry* heights = arguments.find("--heights")) {
        plan.hubHeightsM.clear();
        for (const Entry& height : heights->value == "own" ? std::vector<Entry>() : partsOf(*heights, ',')) {
            plan.hubHeightsM.push_back(height.positive());
        }
    }
    if (const Entry* range = arguments.find("--turbines")) {
        plan.turbines = range->value == "auto" ? std::nullopt : std::optional(countOf(*range));
    }
    const TurbineStudy study = watched(runTurbineStudy, project, plan, arguments);
    if (study.choices.empty()) {
        throw Error(tr("The study was stopped before its first layout."));
    }
    changeStudies(project, [&](Studies& studies) { studies.turbines = study; });
    const bool adopts = arguments.has("--adopt");
    if (adopts) {
        adoptChoice(project, study, study.choices[rankingOf(study, project.economics).front().index]);
    }
    finish(arguments, project, adopts ? addTurbineStudyAndLayout : addTurbineStudy, notes);
}

void runStages(const Arguments& arguments)
{
    if (arguments.has("--stages") && arguments.has("--capital")) {
        throw UsageError(tr("Give either --stages or --capital, not both."));
    }
    Project project = begin(arguments);
    StagePlan plan = usualStagePlan(project);
    plan.options.refine = false;
    plan.options = optionsOf(arguments, plan.options);
    if (const Entry* way = arguments.find("--way")) {
        if (!io::isOneOf(way->value, {"subsets", "plots"})) {
            way->refuse(tr("one of %1", "subsets, plots"));
        }
        plan.way = way->value == "plots" ? StageWay::Plots : StageWay::Subsets;
    }
    if (const Entry* sizes = arguments.find(arguments.has("--capital") ? "--capital" : "--stages")) {
        plan.unit = arguments.has("--capital") ? StageUnit::Capital : StageUnit::Turbines;
        plan.stages.clear();
        for (const Entry& size : partsOf(*sizes, ',')) {
            plan.stages.push_back({plan.unit == StageUnit::Capital
                                       ? size.positive()
                                       : static_cast<double>(size.whole(1, 1'000'000))});
        }
    }
    if (const Entry* weights = arguments.find("--weights")) {
        const std::vector<Entry> parts = partsOf(*weights, ',');
        if (plan.way != StageWay::Plots || parts.size() != plan.stages.size()) {
            weights->refuse(plan.way == StageWay::Plots
                                ? tr("a weight for each of the %1 stages", plan.stages.size())
                                : tr("left out, except with --way plots"));
        }
        for (std::size_t stage = 0; stage < parts.size(); ++stage) {
            plan.stages[stage].weight = parts[stage].number();
        }
    }
    adoptStages(project, watched(runStageStudy, project, plan, arguments));
    finish(arguments, project, addStages);
}

void runMerge(const Arguments& arguments)
{
    std::vector<ShardFile> files;
    for (const Entry& file : arguments.all("SHARDS")) {
        files.push_back({file.value, loadProject(file.value)});
    }
    const Project project = mergeShards(files);
    const Studies& whole = studiesOf(project);
    const bool ofRace = !whole.count || whole.methods != studiesOf(files.front().project).methods;
    finish(arguments, project, ofRace ? addRace : addCountStudy);
}

/// The common flags, then those of `optimize` that are named, then the command's own.
std::vector<Flag> flagsOf(std::initializer_list<std::string_view> shared, const std::string& timeHelp,
                          const std::vector<Flag>& own)
{
    std::vector<Flag> flags = {
        projectFlag(), {"-o,--output", "FILE", tr("The project to write, with the study in it")}, setFlag()};
    flags.insert(flags.end(), own.begin(), own.end());
    for (Flag& flag : searchFlags()) {
        flag.help = flag.names == "--seconds" ? timeHelp : flag.help;
        if (io::isOneOf(flag.names, shared) ||
            io::isOneOf(flag.names, {"--seconds", "--evaluations", "--seed", "--threads"})) {
            flags.push_back(std::move(flag));
        }
    }
    return flags;
}

} // namespace

std::vector<Command> studyCommands()
{
    const Flag counts{"--turbines", "MIN:MAX", tr("The counts to optimize")};
    const Flag shard{"--shard", "K/N", tr("Do only the Kth of N independent parts, for study merge")};
    const std::string wholeTime = tr("The time for the whole study");
    std::vector<Flag> choices = {
        {"--turbine", "FILE|NAME",
         tr("A type to try: the project's, one of the library or a file; all the project's by default"),
         Flag::Count::Repeated},
        {"--heights", "H,H,...|own", tr("The hub heights in meters to try each type at")},
        {"--turbines", "N|MIN:MAX|auto", tr("The counts to choose from; auto suits them to each rotor")},
        {"--adopt", "", tr("Make the best choice the project's type and layout")}};
    std::ranges::move(readingFlags({io::Role::Turbine}), std::back_inserter(choices));
    std::erase_if(choices, [](const Flag& flag) { return flag.names == "--crs"; });
    const std::vector<Command> studies = {
        {"count", tr("Look for the best layout for each number of turbines."),
         flagsOf({"--method", "--param"}, wholeTime, {counts, shard}), runCount},
        {"price",
         tr("Rank the count study's layouts at each price of energy. Runs that study if the project has "
            "none."),
         flagsOf({"--method", "--param"}, tr("The time for a new count study"),
                 {{"--prices", "MIN:MAX", tr("The prices per MWh")},
                  {"--least-aep", "MWH|none", tr("Rank only the layouts with at least this net energy")},
                  {"--adopt", "aep|coe|profit|npv",
                   tr("Make the best layout for this, at the project's price, the project's layout")},
                  counts}),
         runPrice},
        {"methods", tr("Race optimization methods over several seeds."),
         flagsOf({"--objective", "--turbines"}, tr("The time for each run, on one thread"),
                 {{"--methods", "NAME,NAME,...", tr("The methods to race"), Flag::Count::Required},
                  {"--runs", "N", tr("The runs of each method; 3 by default")},
                  shard}),
         runMethodRace},
        {"turbines", tr("Compare turbine types and hub heights, each with its own best layout and count."),
         flagsOf({"--method", "--param", "--objective"}, wholeTime, choices), runTurbines},
        {"stages", tr("Lay out a farm that is built in stages."),
         flagsOf({"--method", "--param", "--objective", "--refine"}, wholeTime,
                 {{"--way", "subsets|plots",
                   tr("Pick the stages from the full farm, or keep each to its own plot")},
                  {"--stages", "N,N,...", tr("The turbines that each stage adds")},
                  {"--capital", "C,C,...", tr("The capital that each stage may spend")},
                  {"--weights", "W,W,...",
                   tr("On plots: the weight of the farm as it stands after each stage")}}),
         runStages},
        noiseStudyCommand(),
        {"merge",
         tr("Join the shards of a count or methods study."),
         {{"SHARDS", "FILE", tr("The projects that the shards wrote"), Flag::Count::Repeated},
          {"-o,--output", "FILE", tr("The project to write"), Flag::Count::Required}},
         runMerge}};
    return {{.name = "study",
             .summary = tr("Weigh counts, prices, turbines, methods or stages against each other. Ctrl+C "
                           "keeps what is found."),
             .subcommands = studies}};
}

} // namespace leeward::cli
