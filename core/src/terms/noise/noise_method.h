#pragma once

#include "terms/noise/noise.h"
#include "terms/noise/propagation.h"

namespace leeward {

/// What the settings and their method amount to.
Propagation propagationOf(const NoiseSettings& settings);

} // namespace leeward
