#pragma once

#include "optimize/goal_pricer.h"
#include "optimize/indexed_farm.h"
#include "optimize/search.h"

namespace leeward {

/// How one chain anneals. Temperatures are in score.
struct Schedule {
    double hot = 0;
    double cold = 0;
    /// Turbines may jump to anywhere, not only step.
    bool jumps = true;
    bool countFree = false;
    /// To end within the goal's limits, it may drop turbines below the least count.
    bool mayFallShort = false;
    /// What a price uses up of a limit on evaluations.
    double priceWeight = 1;
    /// By how much the pricer overrates the farm. Unless that is known, the chain is not shown to the user,
    /// since a wrong estimate would stand as the best so far.
    std::optional<double> biasMwh;
    /// If set, only the turbines that start within it are heated. The others join in the quench.
    std::optional<Circle> patch;
    /// If set, the part of the site that a turbine of each kind must keep to.
    std::function<const BuildableArea&(const RotorKind&)> plotOf;
};

// Temperatures, as shares of what a random jump typically costs. Layouts melt between the first two.
namespace heat {
inline constexpr double hot = 0.075;
inline constexpr double warm = 0.045;
inline constexpr double cold = 0.006;
} // namespace heat

/// The prices in one visit to a turbine: it is taken out once, tried in these many places, and put back.
inline constexpr std::size_t placesPerVisit = 12;

/// Simulated annealing of one feasible farm, which cools geometrically over the budget and ends with a
/// quench. Returns the farm that it ends with, settled within the terms' limits if it can be, and the
/// pricer's energy.
Scored runChain(Search& search, const Farm& start, GoalPricer& pricer, const Schedule& schedule,
                Budget budget, Random& random);

/// What it typically costs, in score and without penalties, to move one of the farm's free turbines to a
/// random place.
double typicalJump(const Problem& problem, const Farm& farm, GoalPricer& pricer, Random& random);

} // namespace leeward
