#pragma once

#include "optimize/goal_pricer.h"
#include "optimize/search.h"

// How chains and polishing end where the goal has limits that penalties only steer by.

namespace leeward {

/// Climbs along the limits by the pricer's slopes while the budget lasts, and then settles the farm within
/// them. That may leave it as few as `leastFree` free turbines, and none at all if it `mayFallShort`. A price
/// uses up `priceWeight` of a limit on evaluations.
struct ChainEnd {
    std::size_t leastFree = 0;
    bool mayFallShort = false;
    double priceWeight = 1;
};
Farm endWithinLimits(const Problem& problem, Farm farm, const GoalPricer& pricer, const ChainEnd& end,
                     Budget budget, Random& random);

/// As polish(). The result is the given farm unless a better one keeps the limits.
Scored polishWithinLimits(Search& search, const Farm& farm, const Rates& rates, Fidelity fidelity,
                          double weight, Budget budget, Random& random);

} // namespace leeward
