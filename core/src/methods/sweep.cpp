#include "methods/methods.h"
#include "methods/parts/grid_farm.h"
#include "methods/parts/options.h"

#include <numeric>

// Stanley et al. (2021), algorithm 3: sweep the nodes in random order to switch each, to trade it with its
// neighbor to the east, and to trade it with that to the north, until three sweeps in a row gain nothing.

namespace leeward {
namespace {

class Sweeper {
public:
    Sweeper(Trial& trial, const CandidateGrid& grid)
        : trial_(trial), problem_(trial.problem), grid_(grid),
          work_(farmOnNodes(trial, grid, firstNodes(),
                            trial.setup.modelFor(50.0 * static_cast<double>(grid.size()))))
    {
    }

    Farm run()
    {
        std::vector<std::size_t> order(grid_.size());
        std::iota(order.begin(), order.end(), 0);
        for (int phase = 0, idle = 0; idle < 3 && !trial_.over(); phase = (phase + 1) % 3) {
            trial_.random.shuffle(order);
            ++idle;
            for (std::size_t at = 0; at < order.size() && !trial_.over(); ++at) {
                if (phase == 0 ? tryToSwitch(order[at]) : tryToTrade(order[at], 2 - phase, phase - 1)) {
                    idle = 0;
                }
            }
            work_.refresh();
        }
        return trial_.completed(work_.farm());
    }

private:
    [[nodiscard]] std::vector<std::size_t> firstNodes() const
    {
        if (const auto present = trial_.present()) {
            return grid_.snap(*present);
        }
        const std::size_t least = trial_.setup.leastCount();
        IndexedFarm indexed(problem_, problem_.fixed());
        std::vector<std::size_t> nodes;
        grid_.fill(indexed, least + trial_.random.below(trial_.count - least + 1), trial_.random, nodes);
        return nodes;
    }

    bool tryToSwitch(std::size_t node)
    {
        const std::size_t id = idOfNode(problem_, node);
        if (work_.has(id)) {
            if (work_.freeCount() <= trial_.setup.leastCount()) {
                return false;
            }
            const PricedPlace back = work_.take(id);
            if (work_.gainOf(back) >= 0) {
                work_.put(id, back);
            }
            return !work_.has(id);
        }
        const RotorKind* kind = problem_.nextKind(work_.farm());
        if (kind == nullptr) {
            return work_.hasRoom(grid_[node], trial_.setup.kindAfter(0)) && tryToMoveAny(node);
        }
        if (work_.hasRoom(grid_[node], kind)) {
            const PricedPlace priced = work_.price(grid_[node], kind);
            if (work_.gainOf(priced) > 0 || work_.freeCount() < problem_.leastFree()) {
                work_.put(id, priced);
            }
        }
        return work_.has(id);
    }

    /// In a farm that may not grow, switching a node on switches another off.
    bool tryToMoveAny(std::size_t node)
    {
        const std::vector<std::size_t> ids = work_.freeIds();
        return tryToMove(ids[trial_.random.below(ids.size())], node);
    }

    bool tryToTrade(std::size_t node, int east, int north)
    {
        const auto other = grid_.neighbor(node, east, north);
        const bool here = work_.has(idOfNode(problem_, node));
        if (!other || here == work_.has(idOfNode(problem_, *other))) {
            return false;
        }
        return tryToMove(idOfNode(problem_, here ? node : *other), here ? *other : node);
    }

    bool tryToMove(std::size_t id, std::size_t node)
    {
        const PricedPlace back = work_.take(id);
        const PricedPlace priced =
            work_.hasRoom(grid_[node], back.kind) ? work_.price(grid_[node], back.kind) : back;
        const bool gains = work_.beats(priced, back);
        work_.put(gains ? idOfNode(problem_, node) : id, gains ? priced : back);
        return gains;
    }

    Trial& trial_;
    const Problem& problem_;
    const CandidateGrid& grid_;
    WorkingFarm work_;
};

} // namespace

Method sweepMethod()
{
    return {{"sweep",
             tr("Repeated sweep"),
             candidatesGroup(),
             tr("Switches and trades neighboring places until nothing gains (Stanley et al. 2021)."),
             {cellParameter(), startsParameter()}},
            [](Search& search, Random& random) {
                const RunSetup setup(search, random);
                const CandidateGrid grid(setup);
                return bestOfStarts(setup, random, [&](Trial& trial) { return Sweeper(trial, grid).run(); });
            }};
}

} // namespace leeward
