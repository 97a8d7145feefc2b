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
    /// If set, how many times the temperature a place counts for more than it gains, until the quench.
    std::function<double(Point)> favor;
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

/// One thread's stretch of a chain that several share. It moves the turbines of one strip across the site.
struct Leg {
    /// How far the whole chain has got when the leg begins and ends, from 0 to 1.
    double from = 0;
    double to = 1;
    /// The strip lies between two distances along a unit vector, in isotropic coordinates.
    Point along;
    double lowM = 0;
    double highM = 0;
    /// The chain's shortest step, which each leg takes from the last. Nothing in the first.
    std::optional<double> logStepRange;

    /// Whether the place lies in the strip, and at least `marginM` from its sides.
    [[nodiscard]] bool holds(const Problem& problem, Point place, double marginM = 0) const
    {
        const double atM = dot(problem.spacing().isotropic(place), along);
        return atM >= lowM + marginM && atM < highM - marginM;
    }
};

/// Like runChain(). No turbine moves to within half the spacing of the strip's sides, so that the legs of
/// neighboring strips fit together.
Farm runLeg(Search& search, const Farm& start, GoalPricer& pricer, const Schedule& schedule, Leg& leg,
            Budget budget, Random& random);

/// What it typically costs, in score and without penalties, to move one of the farm's free turbines to a
/// random place.
double typicalJump(const Problem& problem, const Farm& farm, GoalPricer& pricer, Random& random);

} // namespace leeward
