#pragma once

#include "optimize/method.h"

namespace leeward {

/// The default method: a population of annealing chains on the search evaluator, finished on the exact model.
Method annealMethod();

} // namespace leeward
