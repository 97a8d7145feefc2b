#pragma once

#include "optimize/search.h"

namespace leeward {

/// Climbs the gradient of the score, within the constraints, until the budget is over or the gain dies
/// away. Gaussian models only. A plain evaluation uses up `weight` of a limit on evaluations.
Scored polish(Search& search, const Farm& farm, const Rates& rates, Fidelity fidelity, double weight,
              Budget budget, Random& random);

/// What a gradient costs, in plain evaluations.
inline constexpr double gradientEffort = 3;

} // namespace leeward
