#include "../assessment.h"
#include "../command.h"
#include "../inputs.h"
#include "../output.h"
#include "../search.h"
#include "inner/basics.h"
#include "inner/files.h"
#include "leeward/error.h"
#include "leeward/project_file.h"
#include "terms/cables/design.h"

#include <algorithm>
#include <utility>

namespace leeward::cli {
namespace {

/// The budget's flags, which leave the project's own options as they are.
cables::RoutingBudget routingBudgetOf(const Arguments& arguments)
{
    Project flags;
    flags.optimization.seconds = cables::RoutingBudget().seconds;
    applySearchFlags(flags, arguments);
    return {flags.optimization.seconds, flags.optimization.evaluations, flags.optimization.seed};
}

std::vector<std::size_t> substationsToPlace(const Arguments& arguments, const CableSettings& settings)
{
    std::vector<std::size_t> indices;
    for (const Arguments::Entry& entry : arguments.all("--best-place")) {
        const auto found = std::ranges::find(settings.substations, entry.value, &Substation::id);
        if (found == settings.substations.end()) {
            throw Error(tr("The project has no substation \"%1\".", entry.value));
        }
        indices.push_back(static_cast<std::size_t>(found - settings.substations.begin()));
    }
    return indices;
}

void runRoute(const Arguments& arguments)
{
    catchInterrupts();
    const int threads = threadCount(arguments);
    cables::RoutingBudget budget = routingBudgetOf(arguments);
    Project project = projectOf(arguments);
    const std::string output = arguments.text("--output");
    io::requireWritable(output);
    if (project.layout.empty()) {
        throw Error(tr("The layout has no turbine to connect."));
    }
    const cables::CablePlant plant(project);
    const std::vector<std::size_t> toPlace = substationsToPlace(arguments, plant.settings());

    std::uint64_t evaluations = 0;
    std::chrono::duration<double> spent{};
    Evaluation figures;
    withThreads(threads, [&] {
        ProgressLine line;
        budget.progress = [&](double share, const cables::Network& /*best*/) {
            line.show(tr("%1%: routing the cables", grouped(100 * share, 0)));
            return !interrupted();
        };
        const auto began = std::chrono::steady_clock::now();
        if (toPlace.empty()) {
            cables::RoutedLayout found = cables::routed(plant, project.layout, budget);
            project.layout = std::move(found.layout);
            evaluations = found.evaluations;
        } else {
            evaluations = cables::moveToBestPlaces(project, toPlace, budget);
        }
        spent = std::chrono::steady_clock::now() - began;
        figures = evaluate(project);
    });
    saveProject(project, output);

    Result result(arguments);
    result.text("project", tr("Project"), output);
    result.count("seed", tr("Seed"), budget.seed);
    result.count("evaluations", tr("Evaluations"), evaluations);
    result.number("seconds", tr("Time"), spent.count(), 2, "s");
    result.text("stop_reason", tr("Reason for stopping"), interrupted() ? "interrupted" : "budget");
    result.evaluation(project, figures);
    addAssessment(result, arguments, project, figures);
    std::vector<std::string> warnings = figures.warnings;
    addWindRemarks(project, figures, warnings);
    result.finishFor(project, warnings);
}

} // namespace

std::vector<Command> routeCommands()
{
    std::vector<Flag> flags = {projectFlag(),
                               {"-o,--output", "FILE", tr("The project to write"), Flag::Count::Required},
                               {"--best-place", "ID",
                                tr("Also move this substation to where the network is cheapest"),
                                Flag::Count::Repeated},
                               setFlag()};
    return {{"route", tr("Design the cables, and move no turbine. Ctrl+C saves the best so far."),
             withSearchFlags(std::move(flags), {"--seconds", "--evaluations", "--seed", "--threads"}),
             runRoute}};
}

} // namespace leeward::cli
