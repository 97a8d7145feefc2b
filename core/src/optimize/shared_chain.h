#pragma once

#include "energy/surrogate_model.h"
#include "optimize/chain.h"

namespace leeward {

/// How many threads can share a chain on a farm of this size. Only one where the count is free or terms
/// steer, since strips cannot settle those apart.
std::size_t threadsForOneChain(const Search& search, std::size_t freeCount);

/// One chain on several threads, for a run so short that a longer chain gains more than a second one. Again
/// and again, it cuts the site into strips in a new direction, and anneals each while the others stand still.
/// It takes `share` of the run, which should be worth about `sweeps` sweeps.
Farm runSharedChain(Search& search, Farm farm, const SurrogateModel& surrogate, const Rates& rates,
                    Schedule schedule, double share, double sweeps, Random& random);

} // namespace leeward
