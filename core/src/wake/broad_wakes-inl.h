// Wakes whose width is at least `broadDiameters` of the farm's largest diameter. They are so faint, and so
// even over a rotor, that short series give each one's deficit to 1e-9 of the wind. Most wakes in a large
// farm are broad. Compiled once for each instruction set.

#if defined(LEEWARD_WAKE_BROAD_WAKES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_BROAD_WAKES_INL_H
#undef LEEWARD_WAKE_BROAD_WAKES_INL_H
#else
#define LEEWARD_WAKE_BROAD_WAKES_INL_H
#endif

#include "wake/rotor_points-inl.h"
#include "wake/source-inl.h"

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

inline constexpr double broadDiameters = 1.25;

/// The distance from which every wake is broad, past its near wake, and past slowing points. Wakes must not
/// curve.
HWY_INLINE double broadFromM(const WakeSetup& setup, const RotorKind& largest)
{
    // No wake is narrower than that of the least thrust in the ambient turbulence.
    const Wake narrowest(setup, largest, all(wake::leastThrust), all(setup.ambientIntensity));
    const double toGrowM =
        broadDiameters * largest.diameterM - std::min(0.0, hn::GetLane(narrowest.startWidth));
    return std::max({toGrowM / std::max(hn::GetLane(narrowest.growth), 1e-30),
                     hn::GetLane(narrowest.farStart),
                     (wake::turbulenceReachDiameters + 1) * largest.diameterM});
}

/// The series of gaussianDepth().
HWY_INLINE Vec broadDepth(Vec loading)
{
    return loading * polynomial<6>(loading, {1.0 / 2, 1.0 / 8, 1.0 / 16, 5.0 / 128, 7.0 / 256, 21.0 / 1024});
}

/// The first five terms of DiscMean's series, with its exp(-v) multiplied in.
HWY_INLINE Vec broadDiscMean(const LocalWake& wake, double radiusM)
{
    const Vec minusU = wake.falloff * all(wake.squaredOffsetM2());
    const Vec v = wake.falloff * all(-radiusM * radiusM);
    const Vec product = hn::Neg(minusU * v);
    Vec sum = hn::MulAdd(product, all(1.0 / 2880), polynomial<2>(v, {1.0 / 144, -1.0 / 180}));
    sum = hn::MulAdd(sum, product, polynomial<3>(v, {1.0 / 12, -1.0 / 16, 1.0 / 40}));
    sum = hn::MulAdd(sum, product, polynomial<4>(v, {1.0 / 2, -1.0 / 3, 1.0 / 8, -1.0 / 30}));
    sum = hn::MulAdd(sum, product, polynomial<5>(v, {1, -1.0 / 2, 1.0 / 6, -1.0 / 24, 1.0 / 120}));
    return sum * expOf(minusU);
}

/// Beside the hub, a squared deficit is that at the hub times exp(x - y) and exp(x + y), and above and below
/// those exp(x) times as much again. The even and the odd powers of y are summed apart.
HWY_INLINE void addBroadSquares(LocalWakes wakes, double pitchM, LevelGrid& sums)
{
    LevelGrid parts;
    for (const LocalWake& wake : wakes) {
        const Vec side = all(wake.sideM);
        const Vec falloff = wake.falloff + wake.falloff;
        const Vec bySide = falloff * side;
        const Vec atHub = wake.depth * wake.depth * expOf(bySide * side);
        const Vec row = polynomial<5>(falloff * all(pitchM * pitchM), {1, 1, 1.0 / 2, 1.0 / 6, 1.0 / 24});
        const Vec y = bySide * all(2 * pitchM);
        const Vec beside = atHub * row;
        parts.add({beside * polynomial<5>(y * y, {1, 1.0 / 2, 1.0 / 24, 1.0 / 720, 1.0 / 40320}), atHub,
                   beside * y * polynomial<5>(y * y, {1, 1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880})},
                  row);
    }
    for (GridLine* line : {&parts.outer, &parts.center}) {
        *line = {hn::Max(line->first - line->last, all(0)), line->middle,
                 hn::Max(line->first + line->last, all(0))};
    }
    sums.outer.add(parts.outer, all(1));
    sums.center.add(parts.center, all(1));
}

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
