// The wind between the turbines. There is one speed and many places, so the places go in the lanes.

#include "base/plane.h"
#include "wake/reach.h"
#include "wake/solver.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "wake/sampling.cpp"
#include <hwy/foreach_target.h>

#include "wake/deficit-inl.h"
#include "wake/momentum-inl.h"

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {

HWY_INLINE Vec onsetsAt(const Wake& wake, Vec downM)
{
    if (wake.model.deficit != Deficit::Zong2020) {
        return all(1);
    }
    HWY_ALIGN std::array<double, lanes> values{};
    store(downM, values.data());
    for (double& value : values) {
        value = value > 0 ? wake.onsetAt(value) : 0;
    }
    return load(values.data());
}

void samplePlaces(const WakeSetup& setup, const Farm& farm, const FlowSolution& flow, const RotorKind& probe,
                  std::span<const Point> places, std::span<float> speedsMs)
{
    const std::size_t padded = paddedCount<double>(places.size());
    AlignedVector<double> downM(padded);
    AlignedVector<double> sideM(padded);
    AlignedVector<double> sums(padded);
    for (std::size_t i = 0; i < places.size() && farm.size() > 0; ++i) {
        downM[i] = dot(places[i] - farm.positions.front(), flow.downwind);
        sideM[i] = dot(places[i] - farm.positions.front(), flow.sideways());
    }

    const bool rooted = setup.model.superposition == Superposition::RootSumSquare;
    const bool momentum = conservesMomentum(setup.model);
    StrongWakes strong;
    strong.reset(momentum ? padded : 0);
    for (const WakeTarget& source : flow.order) {
        const RotorKind& kind = *farm.kinds[source.turbine];
        const std::size_t row = source.turbine * flow.stride;
        const Wake wake(setup, kind, all(flow.thrust[row]), all(flow.intensity[row]));
        const Vec strength = strengthOf(setup.model, all(flow.rotorSpeedMs[row]), all(flow.freeSpeedMs[0]));
        const WakeCone cone = coneOf(flow, source.turbine);
        for (std::size_t at = 0; at < padded; at += lanes) {
            const Vec down = load(&downM[at]) - all(source.downM);
            const Vec side = hn::Abs(load(&sideM[at]) - all(source.sideM));
            const Mask reached = hn::And(down > all(setup.wakeStartM()), within(cone, down, side));
            if (none(reached)) {
                continue;
            }
            const Vec width = wake.widthAt(hn::Max(down, all(0)));
            const Vec perWidthSquared = all(1) / (width * width);
            const Vec depth =
                hn::IfThenElseZero(reached, strength * wake.depthAt(perWidthSquared, onsetsAt(wake, down)));
            for (int image = 0; image <= static_cast<int>(setup.model.groundImage); ++image) {
                const double upM = probe.hubHeightM + (image == 0 ? -1 : 1) * kind.hubHeightM;
                const Vec inWidths = hn::MulAdd(side, side, all(upM * upM)) * perWidthSquared;
                const Vec deficit = setup.gaussian() ? depth * expOf(all(-0.5) * inWidths)
                                                     : hn::IfThenElseZero(inWidths < all(1), depth);
                store(load(&sums[at]) + (rooted ? deficit * deficit : deficit), &sums[at]);
                if (momentum && image == 0) {
                    // Only the offsets between wakes count, and those are the same at every place.
                    listIfStrong(strong, at, {.sideM = -source.sideM, .upM = upM}, freeInDeficits(probe),
                                 strength, deficit, depth, width);
                }
            }
        }
    }
    for (std::size_t at = 0; momentum && at < padded; at += lanes) {
        store(load(&sums[at]) + MergedWake(strong, at, freeInDeficits(probe)).correction(), &sums[at]);
    }
    for (std::size_t i = 0; i < places.size(); ++i) {
        const double ratio =
            probe.inflow[0] - probe.deficitScale[0] * (rooted ? std::sqrt(sums[i]) : sums[i]);
        speedsMs[i] = static_cast<float>(flow.freeSpeedMs[0] * std::max(ratio, 0.0));
    }
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leeward {

HWY_EXPORT(samplePlaces);

void sampleFlow(const WakeSetup& setup, const Farm& farm, const FlowSolution& flow, const RotorKind& probe,
                std::span<const Point> places, std::span<float> speedsMs)
{
    HWY_DYNAMIC_DISPATCH(samplePlaces)(setup, farm, flow, probe, places, speedsMs);
}

} // namespace leeward
#endif
