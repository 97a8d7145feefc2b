// The solver run backward: from the last turbine downwind to the first, each turbine learns from its
// targets what its wake costs, and hands that on to the wakes that reach it.

#include "base/plane.h"
#include "wake/reach.h"
#include "wake/solver.h"

#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "wake/gradient.cpp"
#include <hwy/foreach_target.h>

#include "wake/deficit-inl.h"
#include "wake/disc_mean-inl.h"
#include "wake/momentum-inl.h"

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {
namespace {

/// The derivatives of the result in FlowSolution::sums and ::addedIntensity.
struct Adjoint {
    AlignedVector<double> bySums;
    AlignedVector<double> byAdded;
    /// The StrongWakeSlopes of each link, and what is left of each list as the wakes are retraced.
    AlignedVector<double> byStrong;
    std::vector<std::uint32_t> nextStrong;
};

/// The derivatives of the result in one wake's depth, falloff and side distance at one rotor.
struct ProfileSlopes {
    Vec byDepth;
    Vec byFalloff;
    Vec bySide;
};

/// `byOwnWeight` is what a pooled rotor's derivative has for this wake alone, beyond `bySums`.
HWY_INLINE void retraceProfile(const RotorKind& kind, const double* bySums, Vec byOwnWeight,
                               std::size_t stride, bool rooted, Point offset, Vec depth, Vec falloff,
                               ProfileSlopes& slopes)
{
    Vec share = all(0);
    Vec squaredMoment = all(0);
    Vec sideMoment = all(0);
    if (kind.wholeDisc) {
        const DiscMean mean(kind.diameterM / 2, dot(offset, offset), falloff);
        const DiscMean::Slopes meanSlopes = mean.slopes();
        share = mean.value;
        squaredMoment = meanSlopes.byLogFalloff / falloff;
        sideMoment = meanSlopes.byExponent * all(offset.x);
    }
    for (std::size_t cell = 0; cell < kind.points.size() && !kind.wholeDisc; ++cell) {
        const RotorPoint& point = kind.points[cell];
        const double sideM = offset.x + point.sideM;
        const double upM = offset.y + point.upM;
        const Vec squared = all(sideM * sideM + upM * upM);
        const Vec profile = expOf(falloff * squared);
        Vec weighted = profile * all(point.weight);
        if (!kind.pooled) {
            weighted = profile * load(bySums + cell * stride) * (rooted ? (depth + depth) * profile : all(1));
        }
        share += weighted;
        squaredMoment = hn::MulAdd(weighted, squared, squaredMoment);
        sideMoment = hn::MulAdd(weighted, all(sideM), sideMoment);
    }
    const Vec factor =
        kind.pooled ? (load(bySums) + byOwnWeight) * (rooted ? (depth + depth) * share : all(1)) : all(1);
    slopes.byDepth += factor * share;
    slopes.byFalloff += factor * depth * squaredMoment;
    slopes.bySide += factor * depth * (falloff + falloff) * sideMoment;
}

/// One turbine's wake for one vector of speeds, collecting the derivatives in its state.
class Retracer {
public:
    HWY_INLINE Retracer(const WakeSetup& setup, const RotorKind& kind, std::size_t turbine, std::size_t at,
                        const FlowSolution& flow, Adjoint& adjoint)
        : wake_(setup, kind, load(&flow.thrust[turbine * flow.stride + at]),
                load(&flow.intensity[turbine * flow.stride + at])),
          strength_(strengthOf(setup.model, load(&flow.rotorSpeedMs[turbine * flow.stride + at]),
                               load(&flow.freeSpeedMs[at]))),
          startSlopes_(wake_.startSlopes()), byThrust_(all(0)), byIntensity_(all(0)), byStrength_(all(0)),
          setup_(setup), kind_(kind), flow_(flow), adjoint_(adjoint), turbine_(turbine), at_(at),
          rooted_(setup.model.superposition == Superposition::RootSumSquare)
    {
    }

    /// Returns the derivative in the target's distance down the wind (x) and across it (y).
    HWY_INLINE Point retrace(const WakeTarget& target, const RotorKind& kind)
    {
        const Vec down = all(target.downM);
        const Vec width = wake_.widthAt(down);
        if (none(all(std::abs(target.sideM) - kind.reachM) <
                 width * all(wake::gaussianReach * setup_.widening))) {
            return {};
        }
        const Vec perWidthSquared = all(1) / (width * width);
        const double onset = wake_.onsetAt(target.downM);
        const Vec depth = wake_.depthAt(perWidthSquared, all(onset));
        const Vec falloff = perWidthSquared * all(-0.5 / (setup_.widening * setup_.widening));
        const double* bySums = &adjoint_.bySums[target.turbine * flow_.cells * flow_.stride + at_];
        const StrongWakeSlopes strong = takeStrongSlopes(target);
        ProfileSlopes profile{strong.byDepth, all(0), strong.bySide};
        for (int image = 0; image <= static_cast<int>(setup_.model.groundImage); ++image) {
            const Point offset{target.sideM, kind.hubHeightM + (image == 0 ? -1 : 1) * kind_.hubHeightM};
            retraceProfile(kind, bySums, image == 0 ? strong.byLocal : all(0), flow_.stride, rooted_, offset,
                           strength_ * depth, falloff, profile);
        }

        // The depth is 1 - sqrt(1 - loading), and flat where the loading passes 1.
        const Vec loading = wake_.depthFactor * all(onset) * perWidthSquared;
        const Vec byLogLoading =
            hn::IfThenElseZero(loading < all(1), profile.byDepth * strength_ * loading * all(0.5) /
                                                     hn::Max(all(1) - depth, all(1e-9)));
        Vec byWidth =
            all(2) * width *
            hn::NegMulAdd(byLogLoading + profile.byFalloff * falloff, perWidthSquared, strong.byVariance);
        Vec byDown = onset < 1 ? byLogLoading * all(wake_.onsetByDown(target.downM) / onset) : all(0);
        if (setup_.turbulence() != AddedTurbulence::None) {
            retraceTurbulence(target, kind, width, byWidth, byDown, profile.bySide);
        }
        const Slopes widthSlopes = wake_.widthSlopes(down, width, startSlopes_);
        byStrength_ += hn::MulAdd(profile.byDepth, depth, strong.byStrength);
        byThrust_ += byLogLoading / wake_.thrust + byWidth * widthSlopes.byThrust;
        byIntensity_ += byWidth * widthSlopes.byIntensity;
        return {sumOf(hn::MulAdd(byWidth, widthSlopes.byDown, byDown)), sumOf(profile.bySide)};
    }

    /// Hands the derivatives on to the sums that set this turbine's state.
    HWY_INLINE void passUpwind(const AlignedVector<double>& weights)
    {
        const std::size_t row = turbine_ * flow_.stride + at_;
        HWY_ALIGN std::array<double, lanes> thrustSlopes{};
        for (std::size_t lane = 0; lane < lanes && kind_.thrust; ++lane) {
            const double thrust = flow_.thrust[row + lane];
            if (thrust > wake::leastThrust && thrust < wake::mostThrust) {
                thrustSlopes[lane] = kind_.thrust->slope(flow_.rotorSpeedMs[row + lane]);
            }
        }
        const Vec free = load(&flow_.freeSpeedMs[at_]);
        const Vec ratio = load(&flow_.rotorSpeedMs[row]) / free;
        Vec byRatio = free * hn::MulAdd(byThrust_, load(thrustSlopes.data()), load(&weights[row]));
        if (setup_.model.reference == DeficitReference::SourceRotor) {
            byRatio += byStrength_;
        }
        byRatio = hn::IfThenElseZero(ratio > all(1e-9), byRatio);
        store(byIntensity_ * load(&flow_.addedIntensity[row]) / load(&flow_.intensity[row]),
              &adjoint_.byAdded[row]);

        for (std::size_t cell = 0; cell < kind_.inflow.size(); ++cell) {
            const std::size_t index = (turbine_ * flow_.cells + cell) * flow_.stride + at_;
            const Vec total = rooted_ ? hn::Sqrt(load(&flow_.sums[index])) : load(&flow_.sums[index]);
            Vec slope =
                byRatio * all(-kind_.deficitScale[cell] * (kind_.pooled ? 1 : kind_.points[cell].weight));
            if (setup_.model.cubicMean && !kind_.pooled) {
                const Vec relative =
                    (all(kind_.inflow[cell]) - all(kind_.deficitScale[cell]) * total) / ratio;
                slope *= relative * relative;
            }
            store(rooted_ ? slope / hn::Max(total + total, all(1e-30)) : slope, &adjoint_.bySums[index]);
        }
        if (!flow_.strong.links.empty() && flow_.strong.first[row] != StrongWakes::end) {
            MergedWake(flow_.strong, row, freeInDeficits(kind_))
                .retrace(load(&adjoint_.bySums[row]), adjoint_.byStrong);
        }
    }

private:
    /// Wakes are retraced in the order of the target's list, so this one is either next on it or not strong.
    HWY_INLINE StrongWakeSlopes takeStrongSlopes(const WakeTarget& target)
    {
        if (!flow_.strong.links.empty()) {
            std::uint32_t& next = adjoint_.nextStrong[target.turbine * flow_.stride + at_];
            if (next != StrongWakes::end && flow_.strong.links[next].source == turbine_) {
                return StrongWakeSlopes::at(adjoint_.byStrong,
                                            std::exchange(next, flow_.strong.links[next].next));
            }
        }
        return {all(0), all(0), all(0), all(0), all(0)};
    }

    HWY_INLINE void retraceTurbulence(const WakeTarget& target, const RotorKind& kind, Vec width,
                                      Vec& byWidth, Vec& byDown, Vec& bySide)
    {
        const std::size_t row = target.turbine * flow_.stride + at_;
        const Mask strongest = load(&flow_.addedBy[row]) == all(static_cast<double>(turbine_));
        if (none(strongest)) {
            return;
        }
        // The added intensity is a product, so its factors are easiest to take apart in logarithms.
        const CrespoHernandez& crespo = setup_.model.crespo;
        const Vec byLog =
            hn::IfThenElseZero(strongest, load(&adjoint_.byAdded[row]) * load(&flow_.addedIntensity[row]));
        byDown += byLog * all(crespo.distanceExponent / target.downM);
        byThrust_ += byLog * all(crespo.inductionExponent / 2) / (wake_.root * (all(1) - wake_.root));
        if (setup_.turbulence() == AddedTurbulence::SlowedPoints) {
            return;
        }
        const bool byOwnWidth = setup_.turbulence() == AddedTurbulence::WakeOverlap;
        const double nearestM = byOwnWidth ? target.sideM : nearestSideM(kind, target.sideM);
        const double apartM = std::max(std::hypot(nearestM, kind.hubHeightM - kind_.hubHeightM), 1e-9);
        const Overlap overlap(
            kind.diameterM / 2,
            byOwnWidth ? width * all(wake::turbulentWidths)
                       : hn::MulAdd(wake_.growth, all(2 * target.downM), turbulenceDiscStart(wake_)),
            all(apartM));
        const Vec byShare = byLog / hn::Max(overlap.share, all(1e-30));
        bySide += byShare * overlap.byApart * all(nearestM / apartM);
        if (byOwnWidth) {
            byWidth += all(wake::turbulentWidths) * byShare * overlap.byWakeRadius;
            return;
        }
        const Vec byRadius = all(2) * byShare * overlap.byWakeRadius;
        byDown += byRadius * wake_.growth;
        byIntensity_ += byLog * all(crespo.intensityExponent) / wake_.intensity +
                        byRadius * all(setup_.model.ka * target.downM);
        byThrust_ += byRadius * all(wake::turbulenceDiscWidth * wake_.diameterM) *
                     tubeExpansionByThrust(wake_.thrust, wake::mostWideningThrust);
    }

    const Wake wake_;
    Vec strength_;
    Slopes startSlopes_;
    Vec byThrust_;
    Vec byIntensity_;
    Vec byStrength_;
    const WakeSetup& setup_;
    const RotorKind& kind_;
    const FlowSolution& flow_;
    Adjoint& adjoint_;
    std::size_t turbine_;
    std::size_t at_;
    bool rooted_;
};

} // namespace

void retraceInOrder(const WakeSetup& setup, const Farm& farm, FlowSolution& flow,
                    const AlignedVector<double>& weights, std::span<Point> gradient)
{
    thread_local Adjoint adjoint;
    adjoint.bySums.resize(flow.sums.size());
    adjoint.byAdded.resize(flow.addedIntensity.size());
    adjoint.byStrong.resize(flow.strong.links.size() * StrongWakeSlopes::size);
    adjoint.nextStrong = flow.strong.first;
    const double rotorReachM = largestRotorReachM(farm);
    for (std::size_t rank = farm.size(); rank-- > 0;) {
        const std::size_t turbine = flow.order[rank].turbine;
        const std::span<const WakeTarget> targets = listTargets(setup, flow, rank, rotorReachM);
        for (std::size_t at = 0; at < flow.solved; at += lanes) {
            Retracer retracer(setup, *farm.kinds[turbine], turbine, at, flow, adjoint);
            for (const WakeTarget& target : targets) {
                const Point inWindFrame = retracer.retrace(target, *farm.kinds[target.turbine]);
                const Point slope = inWindFrame.x * flow.downwind + inWindFrame.y * flow.sideways();
                gradient[target.turbine] = gradient[target.turbine] + slope;
                gradient[turbine] = gradient[turbine] - slope;
            }
            retracer.passUpwind(weights);
        }
    }
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leeward {

HWY_EXPORT(retraceInOrder);

void addFlowGradient(const WakeSetup& setup, const Farm& farm, FlowSolution& flow,
                     const AlignedVector<double>& weights, std::span<Point> gradient)
{
    HWY_DYNAMIC_DISPATCH(retraceInOrder)(setup, farm, flow, weights, gradient);
}

} // namespace leeward
#endif
