// Superposition::Momentum and its derivatives. Compiled once for each instruction set.
//
// Each wake counts by its own convection speed over that of all wakes together. The latter is the mean speed
// over the whole plane across the wind, weighted by the deficit, so it depends on itself and is iterated.

#if defined(LEEWARD_WAKE_MOMENTUM_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_MOMENTUM_INL_H
#undef LEEWARD_WAKE_MOMENTUM_INL_H
#else
#define LEEWARD_WAKE_MOMENTUM_INL_H
#endif

#include "wake/constants.h"
#include "wake/paired_lanes-inl.h"
#include "wake/solver.h"

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

/// One wake in the plane of a rotor. Its speeds are zero in the lanes where it is not strong.
struct StrongWake {
    /// The deficit on the rotor, and on the wake's axis.
    Vec local;
    Vec depth;
    Vec convection;
    Vec variance;

    static constexpr std::size_t size = 4 * lanes;

    static HWY_INLINE StrongWake at(const StrongWakes& wakes, std::uint32_t link)
    {
        const double* values = &wakes.values[link * size];
        return {load(values), load(values + lanes), load(values + 2 * lanes), load(values + 3 * lanes)};
    }

    [[nodiscard]] HWY_INLINE Vec flux() const { return convection * depth; }
};

/// Puts a wake on a list if it is strong in any lane. `free` is the speed without wakes, and `strength` the
/// one that the deficits are fractions of.
HWY_INLINE void listIfStrong(StrongWakes& wakes, std::size_t list, StrongWakes::Link link, double free,
                             Vec strength, Vec local, Vec depth, Vec width)
{
    const Mask strong = local >= all(wake::leastWeightedDeficit * free);
    if (none(strong)) {
        return;
    }
    const std::size_t index = wakes.links.size();
    link.next = wakes.first[list];
    wakes.first[list] = static_cast<std::uint32_t>(index);
    wakes.links.push_back(link);
    if (wakes.values.size() < (index + 1) * StrongWake::size) {
        wakes.values.resize(2 * (index + 1) * StrongWake::size);
    }
    double* values = &wakes.values[index * StrongWake::size];
    store(hn::IfThenElseZero(strong, local), values);
    store(hn::IfThenElseZero(strong, depth), values + lanes);
    store(hn::IfThenElseZero(strong, hn::NegMulAdd(all(0.5), depth, strength)), values + 2 * lanes);
    store(width * width, values + 3 * lanes);
}

/// The integral over the plane of two Gaussians' product, over pi.
struct GaussianProduct {
    HWY_INLINE GaussianProduct(const StrongWakes::Link& one, const StrongWakes::Link& other, Vec oneVariance,
                               Vec otherVariance)
        : perVariance(all(1) / (oneVariance + otherVariance)),
          exponent(perVariance * all(-0.5 * ((one.sideM - other.sideM) * (one.sideM - other.sideM) +
                                             (one.upM - other.upM) * (one.upM - other.upM)))),
          integral(all(2) * oneVariance * otherVariance * perVariance * expOf(exponent))
    {
    }

    Vec perVariance;
    Vec exponent;
    Vec integral;
};

/// The derivatives of a result in one strong wake, beyond those that it has as a part of the plain sum.
struct StrongWakeSlopes {
    Vec byLocal;
    Vec byDepth;
    Vec byStrength;
    Vec byVariance;
    Vec bySide;

    static constexpr std::size_t size = 5 * lanes;

    static HWY_INLINE StrongWakeSlopes at(const AlignedVector<double>& slopes, std::uint32_t link)
    {
        const double* values = &slopes[link * size];
        return {load(values), load(values + lanes), load(values + 2 * lanes), load(values + 3 * lanes),
                load(values + 4 * lanes)};
    }
};

/// The wakes of one list, merged.
class MergedWake {
public:
    HWY_INLINE MergedWake(const StrongWakes& wakes, std::size_t list, double free)
        : plain_(all(0)), weighted_(all(0)), fastest_(all(1e-30)), integral_(all(1e-30)), lag_(all(0)),
          wakes_(wakes), first_(wakes.first[list]), free_(free)
    {
        Vec squares = all(0);
        for (std::uint32_t i = first_; i != StrongWakes::end; i = wakes.links[i].next) {
            const StrongWake one = StrongWake::at(wakes, i);
            Vec crossed = all(0);
            for (std::uint32_t j = wakes.links[i].next; j != StrongWakes::end; j = wakes.links[j].next) {
                const StrongWake other = StrongWake::at(wakes, j);
                const GaussianProduct product(wakes.links[i], wakes.links[j], one.variance, other.variance);
                crossed = hn::MulAdd(other.flux(), product.integral, crossed);
            }
            const Vec own = one.flux() * one.variance;
            squares = hn::MulAdd(one.flux(), own + crossed + crossed, squares);
            integral_ += own + own;
            plain_ += one.local;
            weighted_ = hn::MulAdd(one.local, one.convection, weighted_);
            fastest_ = hn::Max(fastest_, one.convection);
        }
        lag_ = squares / integral_;
    }

    /// What the weights add to the plain sum of the deficits.
    [[nodiscard]] HWY_INLINE Vec correction() const
    {
        Vec convection = fastest_;
        for (int step = 0; step < wake::convectionSteps; ++step) {
            convection = next(convection);
        }
        return weighted_ / convection - plain_;
    }

    /// Stores the StrongWakeSlopes of each wake, given the derivative in the total deficit.
    HWY_INLINE void retrace(Vec byTotal, AlignedVector<double>& slopes) const
    {
        Vec convection = fastest_;
        Vec perLag = all(0);
        Vec perFastest = all(1);
        for (int step = 0; step < wake::convectionSteps; ++step) {
            const Vec inverse = all(1) / convection;
            convection = next(convection);
            const Vec held = hn::IfThenElseZero(convection > all(free_ / 2), inverse);
            perLag = held * (lag_ * inverse * perLag - all(1));
            perFastest *= held * lag_ * inverse;
        }
        const Vec byWeighted = byTotal / convection;
        const Vec byConvection = hn::Neg(byWeighted * weighted_ / convection);
        const Vec bySquares = all(2) * byConvection * perLag / integral_;
        Vec byFastest = byConvection * perFastest;
        for (std::uint32_t i = first_; i != StrongWakes::end; i = wakes_.links[i].next) {
            const StrongWake one = StrongWake::at(wakes_, i);
            const Vec perOwnVariance = all(1) / one.variance;
            Vec byFlux = (one.flux() - lag_) * one.variance;
            Vec byVariance = all(0.5) * one.flux() - lag_;
            Vec bySide = all(0);
            for (std::uint32_t j = first_; j != StrongWakes::end; j = wakes_.links[j].next) {
                if (j == i) {
                    continue;
                }
                const StrongWake other = StrongWake::at(wakes_, j);
                const GaussianProduct product(wakes_.links[i], wakes_.links[j], one.variance, other.variance);
                const Vec part = other.flux() * product.integral;
                byFlux += part;
                byVariance += part * (perOwnVariance - product.perVariance * (all(1) + product.exponent));
                bySide += part * product.perVariance * all(wakes_.links[j].sideM - wakes_.links[i].sideM);
            }
            byFlux *= bySquares;
            const Mask isFastest = one.convection == fastest_;
            const Vec byOwnConvection =
                byWeighted * one.local + byFlux * one.depth + hn::IfThenElseZero(isFastest, byFastest);
            byFastest = hn::IfThenZeroElse(isFastest, byFastest);
            double* values = &slopes[i * StrongWakeSlopes::size];
            store(hn::IfThenElseZero(one.local > all(0), byWeighted * one.convection - byTotal), values);
            store(byFlux * one.convection - all(0.5) * byOwnConvection, values + lanes);
            store(byOwnConvection, values + 2 * lanes);
            store(bySquares * one.flux() * byVariance, values + 3 * lanes);
            store(bySquares * one.flux() * bySide, values + 4 * lanes);
        }
    }

private:
    /// Wakes so deep that the iteration would fall below half the free speed have no solution.
    [[nodiscard]] HWY_INLINE Vec next(Vec convection) const
    {
        return hn::Max(all(free_) - lag_ / convection, all(free_ / 2));
    }

    Vec plain_;
    Vec weighted_;
    Vec fastest_;
    /// Of the fluxes over the plane, over pi.
    Vec integral_;
    /// The integral of the summed fluxes' square, over `integral_`.
    Vec lag_;
    const StrongWakes& wakes_;
    std::uint32_t first_;
    double free_;
};

/// A pooled rotor's speed without wakes, in the unit of its deficits.
HWY_INLINE double freeInDeficits(const RotorKind& kind)
{
    return kind.inflow.front() / kind.deficitScale.front();
}

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
