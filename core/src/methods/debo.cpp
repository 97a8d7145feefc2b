#include "methods/methods.h"
#include "methods/parts/grid_farm.h"
#include "methods/parts/options.h"

// Discrete exploration-based optimization, Thomas et al. (2023), section 2.2: a greedy placement that works
// in from the border, then a local search on ever finer squares around each turbine.

namespace leeward {
namespace {

// The paper's lengths: 100 m, 5 D and 1,000 m down to 5 m, where the pitch is 670 m.
constexpr double deboCellPitches = 0.15;
constexpr double reachPitches = 1.5;
constexpr double firstSidePitches = 1.5;
constexpr double lastSidePitches = 0.0075;

/// Algorithm 1. The farm is short of turbines if the potential locations run out.
Farm placeFirstGreedily(Trial& trial, const CandidateGrid& grid, bool fromBorder)
{
    std::vector<bool> listed(grid.size(), false);
    std::vector<std::size_t> potential;
    const auto list = [&](const auto& qualifies) {
        for (std::size_t node = 0; node < grid.size(); ++node) {
            if (!listed[node] && qualifies(node)) {
                listed[node] = true;
                potential.push_back(node);
            }
        }
    };
    list([&](std::size_t node) { return fromBorder && grid.onBorder(node); });
    const double reachM = std::max(reachPitches * trial.setup.pitchM(), 2.5 * trial.problem.spacingM());

    const auto northeast =
        std::ranges::max_element(grid.places(), {}, [](Point place) { return place.x + place.y; });
    auto last = static_cast<std::size_t>(northeast - grid.places().begin());
    WorkingFarm work = farmOnNodes(trial, grid, {last});
    while (work.freeCount() < trial.count && !trial.over()) {
        list([&](std::size_t node) { return distance(grid[node], grid[last]) <= reachM; });
        const RotorKind* kind = trial.setup.kindAfter(work.freeCount());
        std::erase_if(potential, [&](std::size_t node) { return !work.hasRoom(grid[node], kind); });
        // Most of the budget is kept for the local search.
        const auto best = bestNode(trial, work, grid, potential, kind, 4 * trial.count);
        if (!best) {
            break;
        }
        last = best->first;
        work.put(idOfNode(trial.problem, last), best->second);
    }
    return work.farm();
}

/// Moves a turbine to the best point of the square around it, and says whether it moved.
bool moveWithinSquare(Trial& trial, WorkingFarm& work, std::size_t id, double sideM, int steps)
{
    const PricedPlace back = work.take(id);
    PricedPlace best = back;
    for (int north = -steps; north <= steps && !trial.over(); ++north) {
        for (int east = -steps; east <= steps; ++east) {
            const Point place = back.place + (sideM / (2 * steps)) *
                                                 Point{static_cast<double>(east), static_cast<double>(north)};
            if (trial.problem.area().contains(place) && work.hasRoom(place, back.kind)) {
                const PricedPlace priced = work.price(place, back.kind);
                best = work.beats(priced, best) ? priced : best;
            }
        }
    }
    work.put(id, best);
    return best.place != back.place;
}

/// Algorithm 2.
Farm searchLocally(Trial& trial, const Farm& start)
{
    const double shrink = trial.parameter("shrink");
    const auto steps = static_cast<int>(trial.parameter("steps"));
    const auto levels =
        static_cast<int>(std::ceil(std::log(lastSidePitches / firstSidePitches) / std::log(shrink)));
    const double began = trial.progress();
    WorkingFarm work(trial, start);
    std::vector<std::size_t> ids = work.freeIds();
    for (int level = 0; level < levels; ++level) {
        const double sideM = firstSidePitches * trial.setup.pitchM() * std::pow(shrink, level);
        // The coarse levels decide the result, and get more of a short budget.
        const double until = std::lerp(began, 1.0, std::sqrt((level + 1.0) / levels));
        for (bool moved = true; moved && trial.progress() < until;) {
            moved = false;
            trial.random.shuffle(ids);
            for (std::size_t at = 0; at < ids.size() && trial.progress() < until; ++at) {
                moved = moveWithinSquare(trial, work, ids[at], sideM, steps) || moved;
            }
            work.refresh();
        }
    }
    return work.farm();
}

Farm explore(Trial& trial, const CandidateGrid& grid)
{
    if (const auto present = trial.present()) {
        return searchLocally(trial, *present);
    }
    Farm farm = trial.problem.fixed();
    for (const bool fromBorder : {true, false}) {
        if (grid.size() > 0 && trial.problem.freeCount(farm) < trial.count && !trial.over()) {
            farm = placeFirstGreedily(trial, grid, fromBorder);
        }
    }
    return searchLocally(trial, trial.setup.repaired(farm, trial.count, trial.random));
}

} // namespace

Method deboMethod()
{
    return {{"debo",
             tr("Discrete exploration (DEBO)"),
             candidatesGroup(),
             tr("Places greedily from the border, then searches ever finer squares (Thomas et al. 2023)."),
             {cellParameter(),
              wholeParameter("steps", tr("Steps to a side"),
                             tr("The places that are tried to each side of a turbine."), 6, 1, 50),
              realParameter("shrink", tr("Shrink factor"),
                            tr("The side of each square as a share of the last one's."), 0.75, 0.1, 0.99),
              startsParameter()}},
            [](Search& search, Random& random) {
                const RunSetup setup(search, random);
                const CandidateGrid grid(setup, deboCellPitches * setup.pitchM(), 5e4);
                return bestOfStarts(setup, random, [&](Trial& trial) { return explore(trial, grid); });
            }};
}

} // namespace leeward
