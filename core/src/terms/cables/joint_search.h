#pragma once

#include "term/search.h"
#include "terms/cables/cable_plant.h"

namespace leeward::cables {

/// Lets a chain move turbines and their network together. The plant must outlive it. Throws Error if no cable
/// type can carry one of the turbines.
std::shared_ptr<const TermSearch> jointSearch(const CablePlant& plant, const Project& project,
                                              const SearchSpace& space);

} // namespace leeward::cables
