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
        const Offer back = work.take(id);
        best = std::max(best, {-work.gainOf(back), id});
        work.put(id, back);
    }
    return best;
}

Farm placeGreedily(Trial& trial, const CandidateGrid& grid)
{
    const Problem& problem = trial.problem;
    const Groundwork& groundwork = trial.groundwork;
    std::vector<std::size_t> first;
    if (const auto present = trial.present()) {
        first = grid.snap(*present);
    } else {
        Board board(problem, problem.fixed());
        grid.fill(board, 1, trial.random, first);
    }
    const std::size_t likely = groundwork.likelyCount();
    WorkingFarm work =
        farmOnNodes(trial, grid, first, groundwork.modelFor(static_cast<double>(2 * grid.size() * likely)));
    std::vector<std::size_t> nodes(grid.size());
    std::iota(nodes.begin(), nodes.end(), 0);

    // Every switch gains, so only rounding errors could bring a layout back.
    for (std::size_t switches = 0; switches < 4 * groundwork.mostCount() && !trial.over(); ++switches) {
        const RotorKind* kind = problem.nextKind(work.farm());
        const auto addition = kind == nullptr ? std::nullopt
                                              : bestNode(trial, work, grid, nodes, kind,
                                                         likely - std::min(likely, work.freeCount()));
        const double addedGain = addition ? work.gainOf(addition->second) : 0;
        const auto [removedGain, removed] =
            work.freeCount() > groundwork.leastCount() ? bestRemoval(work) : std::pair{0.0, std::size_t{0}};
        if (removedGain > std::max(addedGain, 0.0)) {
            work.take(removed);
        } else if (addition && (addedGain > 0 || work.freeCount() < problem.leastFree())) {
            work.put(idOfNode(problem, addition->first), addition->second);
        } else {
            break;
        }
        work.refresh();
    }
    Board board(problem, work.farm());
    grid.fill(board, problem.leastFree(), trial.random, first);
    return trial.completed(board.farm());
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
                const Groundwork groundwork(search, random);
                const CandidateGrid grid(groundwork);
                return bestOfStarts(groundwork, random,
                                    [&](Trial& trial) { return placeGreedily(trial, grid); });
            }};
}

} // namespace leeward
