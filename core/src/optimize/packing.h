#pragma once

#include "optimize/indexed_farm.h"

// Feasible layouts to start from.

namespace leeward {

/// The present layout, changed as little as it takes to keep every constraint. Throws Error, saying how
/// many fit, if the site cannot hold the least count.
Farm feasibleStart(const Problem& problem, Random& random);

/// Adds free turbines, each in a roomy place, until there are `freeCount`. Where none has room it pushes
/// others aside. Returns false, with a feasible farm of fewer, if that fails.
bool fillTo(IndexedFarm& indexed, std::size_t freeCount, Random& random);

} // namespace leeward
