#include "methods/methods.h"
#include "methods/parts/grid_farm.h"
#include "methods/parts/options.h"

#include <numeric>

// Stanley et al. (2021), algorithm 1: from one random turbine, switch the one node that gains most, until
// none gains.

namespace leeward {
namespace {

/// The turbine whose removal gains most, and that gain.
std::pair<double, std::size_t> bestRemoval(WorkingFarm& work)
{
    std::pair best{-std::numeric_limits<double>::infinity(), std::size_t{0}};
    for (const std::size_t id : work.freeIds()) {
        const PricedPlace back = work.take(id);
        best = std::max(best, {-work.gainOf(back), id});
        work.put(id, back);
    }
    return best;
}

Farm placeGreedily(Trial& trial, const CandidateGrid& grid)
{
    const Problem& problem = trial.problem;
    const RunSetup& setup = trial.setup;
    std::vector<std::size_t> first;
    if (const auto present = trial.present()) {
        first = grid.snap(*present);
    } else {
        IndexedFarm indexed(problem, problem.fixed());
        grid.fill(indexed, 1, trial.random, first);
    }
    const std::size_t likely = setup.likelyCount();
    WorkingFarm work =
        farmOnNodes(trial, grid, first, setup.modelFor(static_cast<double>(2 * grid.size() * likely)));
    std::vector<std::size_t> nodes(grid.size());
    std::iota(nodes.begin(), nodes.end(), 0);

    // Every switch gains, so only rounding errors could bring a layout back.
    for (std::size_t switches = 0; switches < 4 * setup.mostCount() && !trial.over(); ++switches) {
        const RotorKind* kind = problem.nextKind(work.farm());
        const auto addition = kind == nullptr ? std::nullopt
                                              : bestNode(trial, work, grid, nodes, kind,
                                                         likely - std::min(likely, work.freeCount()));
        const double addedGain = addition ? work.gainOf(addition->second) : 0;
        const auto [removedGain, removed] =
            work.freeCount() > setup.leastCount() ? bestRemoval(work) : std::pair{0.0, std::size_t{0}};
        if (removedGain > std::max(addedGain, 0.0)) {
            work.take(removed);
        } else if (addition && (addedGain > 0 || work.freeCount() < problem.leastFree())) {
            work.put(idOfNode(problem, addition->first), addition->second);
        } else {
            break;
        }
        work.refresh();
    }
    IndexedFarm indexed(problem, work.farm());
    grid.fill(indexed, problem.leastFree(), trial.random, first);
    return trial.completed(indexed.farm());
}

} // namespace

Method greedyMethod()
{
    return {{"greedy",
             tr("Greedy"),
             candidatesGroup(),
             tr("Adds one turbine at a time where it gains most (Stanley et al. 2021)."),
             {cellParameter(), startsParameter()}},
            [](Search& search, Random& random) {
                const RunSetup setup(search, random);
                const CandidateGrid grid(setup);
                return bestOfStarts(setup, random, [&](Trial& trial) { return placeGreedily(trial, grid); });
            }};
}

} // namespace leeward
