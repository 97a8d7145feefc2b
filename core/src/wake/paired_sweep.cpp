// The sweep for two vectors of speeds at once. A turbine's work is a chain of roots and quotients, each of
// which waits for the last, and a second vector fills those waits.

#define LEEWARD_PAIRED_LANES

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "wake/paired_sweep.cpp"
#include <hwy/foreach_target.h>

#include "wake/sweep-inl.h"

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {

void sweepTwoVectors([[maybe_unused]] const WakeSetup& setup, [[maybe_unused]] const Farm& farm,
                     [[maybe_unused]] FlowSolution& flow, [[maybe_unused]] std::size_t at,
                     [[maybe_unused]] std::size_t speeds)
{
    if constexpr (pairsVectors) {
        paired::sweepVector(setup, farm, flow, at, speeds);
    }
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
