#pragma once

#include "methods/parts/extended_pattern_search.h"
#include "optimize/search.h"
#include "study/stages/staged_pricer.h"

// The two searches for a StagedGoal. Each begins at the search's start, and keeps every turbine on its plot.

namespace leeward {

Farm annealOnPlots(Search& search, const StagedGoal& goal, Random& random);
Farm epsOnPlots(Search& search, const StagedGoal& goal, EpsSettings settings, Random& random);

} // namespace leeward
