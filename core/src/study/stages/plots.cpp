#include "site/plots.h"
#include "base/text.h"
#include "leeward/error.h"
#include "methods/method_list.h"
#include "optimize/completion.h"
#include "optimize/method.h"
#include "optimize/packing.h"
#include "optimize/reporter.h"
#include "project/layouts.h"
#include "project/setbacks.h"
#include "study/stages/plot_search.h"
#include "study/stages/ways.h"
#include "term/settings.h"

#include <deque>
#include <numeric>

// Each stage on its own land: from the plan to a feasible start, and from the search back to a layout.

namespace leeward {
namespace {

/// The project's free turbines and then one more of the first type, each in a size that the search allows.
Layout inAllowedSizes(Project project, const EpsSettings& settings)
{
    std::erase_if(project.layout, [](const Turbine& turbine) { return turbine.pinned; });
    project.layout.push_back(
        {.id = freshIds(project.layout, 1).front(), .type = project.turbineTypes.front().name});
    if (settings.resizes()) {
        const Problem problem(Evaluator(project), TermSupport::Prices);
        for (Turbine& turbine : project.layout) {
            const RotorKind* kind = epsFirstSize(problem, settings, *problem.energy().kindOf(turbine));
            if (kind == nullptr) {
                throw Error(tr("No allowed size of turbine keeps the tip clearance of %1 m.",
                               settings.tipClearanceM));
            }
            problem.applyKind(*kind, turbine);
        }
    }
    project.layout.back().id.clear();
    return project.layout;
}

/// Moves `turbines` onto the plot, clear of each other and of those that are `placed`.
Layout packed(Project project, const Site& plot, Layout turbines, const Layout& placed, Random& random)
{
    project.site = plot;
    project.layout = std::move(turbines);
    project.neighbors.push_back({"", placed});
    project.constraints.capacityCapMw.reset();
    const Problem problem(Evaluator(project), TermSupport::Prices);
    return problem.evaluator().violations(project.layout).empty()
               ? project.layout
               : problem.layoutOf(feasibleStart(problem, random));
}

/// The pinned turbines, then the free ones stage by stage. Those without an id are new.
Layout startOf(const Project& project, std::vector<Layout> stages,
               std::deque<std::optional<BuildableArea>>& plots, Random& random)
{
    Layout layout = pinnedOf(project.layout);
    const std::vector<std::string> ids =
        freshIds(project.layout, std::transform_reduce(stages.begin(), stages.end(), std::size_t{0},
                                                       std::plus(), std::ranges::size));
    auto id = ids.begin();
    for (Layout& own : stages) {
        std::optional<BuildableArea>& area = plots.emplace_back();
        if (own.empty()) {
            continue;
        }
        const int stage = own.front().stage;
        try {
            const Site plot = plotOf(limitingSite(project), stage);
            if (plot.regions.empty()) {
                throw Error(tr("No region is its plot. Give one its number, or 0 for any stage."));
            }
            area.emplace(plot, polygonsExcludedBy(project));
            for (Turbine& turbine : own) {
                if (turbine.id.empty()) {
                    turbine.id = *id++;
                    turbine.position = area->sampleInside(random);
                }
            }
            std::ranges::move(packed(project, plot, std::move(own), layout, random),
                              std::back_inserter(layout));
        } catch (const Error& error) {
            throw Error(tr("Stage %1: %2", stage, error.what()));
        }
    }
    return layout;
}

} // namespace

Layout stageOnPlots(const Project& project, const StagePlan& plan, Monitor& monitor)
{
    const OptimizeOptions& options = plan.options;
    const bool eps = options.method == "eps";
    if (!eps && options.method != "anneal") {
        throw Error(
            tr("Stages on plots are optimized by \"anneal\" or \"eps\", not by \"%1\".", options.method));
    }
    const auto parameters = resolveParameters(findMethod(options.method).info, options.parameters);
    const EpsSettings settings = eps ? epsSettingsOf(parameters) : EpsSettings();
    if (const std::string term = unhonoredTerm(Evaluator(project), TermSupport::Prices); !term.empty()) {
        throw Error(
            tr("Stages on plots cannot honor the term \"%1\". Pick the stages from the full farm instead.",
               term));
    }
    const StageLimits limits(project, plan);
    Layout present = inAllowedSizes(project, settings);
    const Turbine model = present.back();
    present.pop_back();

    Random random(options.seed);
    std::deque<std::optional<BuildableArea>> plots;
    Project task = project;
    task.layout = startOf(project, limits.fill(std::move(present), true, model), plots, random);
    const Problem problem(Evaluator(task), TermSupport::Prices);
    if (problem.mostFree() == 0) {
        return task.layout;
    }

    const std::size_t neighbors = problem.energy().neighborCount();
    StagedGoal goal{problem, limits, {}, std::vector<std::size_t>(neighbors, 0)};
    for (std::size_t stage = 0; stage < plan.stages.size(); ++stage) {
        goal.weights.push_back(plan.stages[stage].weight);
        goal.plots.push_back(plots[stage] ? &*plots[stage] : nullptr);
    }
    for (const Turbine& turbine : task.layout) {
        goal.stages.push_back(static_cast<std::size_t>(turbine.stage - 1));
    }
    // The last farms are judged after their searches end.
    const double judgingSeconds = 2e-9 * static_cast<double>(plan.stages.size()) *
                                  problem.energy().effortNs(task.layout.size(), Fidelity::Thinned);
    const double seconds = 0.99 * options.seconds - monitor.seconds();
    Search search(problem, problem.start(), parameters, Search::Clock::now(),
                  std::max(seconds - judgingSeconds, seconds / 2));
    Reporter reporter(search, [&](const Progress& progress) {
        monitor.advanceTo(progress.fraction);
        monitor.show(progress.layout);
        return monitor.goOn();
    });
    const Farm farm = eps ? epsOnPlots(search, goal, settings, random) : annealOnPlots(search, goal, random);
    reporter.finish();
    monitor.count(search.evaluations());

    for (std::size_t index = problem.fixedCount(); index < farm.size(); ++index) {
        Turbine& turbine = task.layout[index - neighbors];
        turbine.position = farm.positions[index];
        problem.applyKind(*farm.kinds[index], turbine);
    }
    return task.layout;
}

} // namespace leeward
