#pragma once

#include "term/search.h"
#include "terms/noise/noise_model.h"

namespace leeward {

/// Keeps a search within the limits on noise, and lets it choose the turbines' modes.
std::shared_ptr<const TermSearch> noiseSearch(std::shared_ptr<const NoiseModel> model,
                                              const TermContext& context, const SearchSpace& space);

} // namespace leeward
