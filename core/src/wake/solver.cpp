#include "wake/solver.h"

#include "wake/reach.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "wake/solver.cpp"
#include <hwy/foreach_target.h>

#include "wake/sweep-inl.h"

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {

/// In paired_sweep.cpp.
void sweepTwoVectors(const WakeSetup& setup, const Farm& farm, FlowSolution& flow, std::size_t at,
                     std::size_t speeds);

namespace {

/// How far a turbine must be into its RatedRange. It covers the small steps in some models' turbulence.
constexpr double ratedMargin = 1.02;
/// In a larger farm, the wakes of two vectors of speeds crowd each other out of the cache.
constexpr std::size_t mostPairedTurbines = 2000;

bool allAreRated(const Farm& farm, const FlowSolution& flow, std::size_t at)
{
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        if (flow.rotorSpeedMs[turbine * flow.stride + at] < ratedMargin * farm.kinds[turbine]->rated.fromMs) {
            return false;
        }
    }
    return true;
}

/// Whether a moderate wake would keep some turbine from being rated at that speed.
bool someIsHardlyRated(const Farm& farm, const FlowSolution& flow, std::size_t at)
{
    constexpr double wakedShare = 0.85;
    return std::ranges::any_of(farm.kinds,
                               [speedMs = wakedShare * flow.freeSpeedMs[at]](const RotorKind* kind) {
                                   return speedMs * kind->freeRatio < ratedMargin * kind->rated.fromMs;
                               });
}

} // namespace

/// Revises the speeds that `flow` has solved, and solves the others.
void sweepSpeeds(const WakeSetup& setup, const Farm& farm, std::size_t speeds, std::size_t needed,
                 FlowSolution& flow)
{
    const bool momentum = conservesMomentum(setup.model);
    flow.strong.reset(momentum ? flow.rotorSpeedMs.size() : 0);
    flow.revised.assign(farm.size(), 0);
    // The gradient reads momentum's lists a vector at a time.
    const bool mayPair = pairsVectors && !momentum && farm.size() <= mostPairedTurbines;
    std::size_t at = 0;
    while (farm.size() > 0 && at < speeds && (at < needed || !allAreRated(farm, flow, at - 1))) {
        // Nothing here depends on where turbines stand, so a revision finds the same pairs.
        const std::size_t second = at + lanes;
        const bool pairs =
            mayPair && second < speeds && (second < needed || someIsHardlyRated(farm, flow, second - 1));
        const std::size_t end = pairs ? second + lanes : second;
        flow.cones.resize(std::max(flow.cones.size(), end / lanes * farm.size()));
        if (pairs) {
            std::fill_n(&flow.cones[second / lanes * farm.size()], farm.size(), noCone);
            sweepTwoVectors(setup, farm, flow, at, speeds);
        } else {
            sweepVector(setup, farm, flow, at, speeds);
        }
        at = end;
    }
    flow.cones.resize(at / lanes * farm.size());
    if (const std::size_t solved = std::min(at, speeds); solved != flow.solved) {
        flow.solved = solved;
        flow.revised.assign(farm.size(), 1);
    }
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leeward {

HWY_EXPORT(sweepSpeeds);

void solveFlow(const WakeSetup& setup, const Farm& farm, double directionDeg,
               std::span<const double> speedsMs, FlowSolution& flow, std::size_t needed)
{
    flow.solved = 0;
    reviseFlow(setup, farm, {}, directionDeg, speedsMs, flow, needed);
}

void reviseFlow(const WakeSetup& setup, const Farm& farm, std::span<const Point> placesBefore,
                double directionDeg, std::span<const double> speedsMs, FlowSolution& flow, std::size_t needed)
{
    prepareFlow(farm, directionDeg, speedsMs, flow);
    prepareRevision(setup, farm, placesBefore, flow);
    HWY_DYNAMIC_DISPATCH(sweepSpeeds)(setup, farm, speedsMs.size(), needed, flow);
}

} // namespace leeward
#endif
