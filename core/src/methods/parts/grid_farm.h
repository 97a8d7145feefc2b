#pragma once

#include "methods/parts/candidate_grid.h"
#include "methods/parts/working_farm.h"

namespace leeward {

/// The id of the turbine on a node, in a WorkingFarm that began with the fixed turbines alone.
inline std::size_t idOfNode(const Problem& problem, std::size_t node)
{
    return problem.fixedCount() + node;
}

/// A working farm with turbines on these nodes, in the order of RunSetup::kindAfter().
inline WorkingFarm farmOnNodes(Trial& trial, const CandidateGrid& grid, const std::vector<std::size_t>& nodes,
                               Steering model = Steering::Surrogate)
{
    WorkingFarm work(trial, trial.problem.fixed(), model);
    for (const std::size_t node : nodes) {
        work.put(idOfNode(trial.problem, node), {grid[node], trial.setup.kindAfter(work.freeCount())});
    }
    work.refresh();
    return work;
}

/// The best place among those of `nodes` that have room, and its node. If the trial cannot afford to price
/// them all for each of `turbinesLeft` turbines, it prices an even sample.
inline std::optional<std::pair<std::size_t, PricedPlace>>
bestNode(Trial& trial, const WorkingFarm& work, const CandidateGrid& grid, std::vector<std::size_t> nodes,
         const RotorKind* kind, std::size_t turbinesLeft)
{
    std::erase_if(nodes, [&](std::size_t node) { return !work.hasRoom(grid[node], kind); });
    const double affordable = trial.leftNs() / trial.setup.priceNs() / static_cast<double>(turbinesLeft + 1);
    const auto stride =
        static_cast<std::size_t>(static_cast<double>(nodes.size()) / std::max(affordable, 1.0)) + 1;
    std::optional<std::pair<std::size_t, PricedPlace>> best;
    for (std::size_t at = trial.random.below(std::min(stride, nodes.size()));
         at < nodes.size() && !(best && trial.over()); at += stride) {
        const PricedPlace priced = work.price(grid[nodes[at]], kind);
        if (!best || priced.gain > best->second.gain) {
            best = {nodes[at], priced};
        }
    }
    return best;
}

} // namespace leeward
