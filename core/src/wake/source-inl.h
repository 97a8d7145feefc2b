// A turbine as the source of a wake, and that wake where it meets a rotor. Compiled once for each instruction
// set.

#if defined(LEEWARD_WAKE_SOURCE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_SOURCE_INL_H
#undef LEEWARD_WAKE_SOURCE_INL_H
#else
#define LEEWARD_WAKE_SOURCE_INL_H
#endif

#include "wake/deficit-inl.h"

#include <span>

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

/// A settled turbine, as those downwind of it need it.
struct WakeSource {
    /// `logAmbient` is the logarithm of the ambient turbulence.
    HWY_INLINE WakeSource(const WakeSetup& setup, const RotorKind& kind, const WakeTarget& own,
                          const FlowSolution& flow, std::size_t at, double logAmbient)
        : place(own), hubHeightM(kind.hubHeightM),
          strength(strengthOf(setup.model, load(&flow.rotorSpeedMs[own.turbine * flow.stride + at]),
                              load(&flow.freeSpeedMs[at]))),
          wake(setup, kind, load(&flow.thrust[own.turbine * flow.stride + at]),
               load(&flow.intensity[own.turbine * flow.stride + at])),
          addedFactor(all(0)), discStart(all(0))
    {
        if (setup.turbulence() == AddedTurbulence::None) {
            return;
        }
        const CrespoHernandez& crespo = setup.model.crespo;
        const bool byDisc = setup.turbulence() == AddedTurbulence::DiscOverlap;
        const Vec logInduction = logOf(all(0.5) * (all(1) - wake.root));
        const Vec logIntensity = byDisc ? logOf(wake.intensity) : all(logAmbient);
        addedFactor = all(crespo.constant) * expOf(all(crespo.inductionExponent) * logInduction +
                                                   all(crespo.intensityExponent) * logIntensity);
        if (byDisc) {
            discStart = turbulenceDiscStart(wake);
        }
    }

    WakeTarget place;
    double hubHeightM;
    Vec strength;
    Wake wake;
    /// The turbulence that it adds a diameter downwind.
    Vec addedFactor;
    Vec discStart;
};

/// From upwind to downwind.
using Sources = std::span<const WakeSource* const>;

/// A wake in the plane of a rotor.
struct LocalWake {
    Vec width;
    /// A Gaussian is exp(`falloff` times the squared distance from its axis).
    Vec falloff;
    Vec depth;
    const WakeSource* source;
    /// The rotor's offset from the axis.
    double sideM;
    double upM;

    [[nodiscard]] HWY_INLINE double squaredOffsetM2() const { return sideM * sideM + upM * upM; }
    /// The offset from the axis of the wake's image in the ground.
    [[nodiscard]] HWY_INLINE double imageUpM(const RotorKind& kind) const
    {
        return 2 * kind.hubHeightM - upM;
    }
};

using LocalWakes = std::span<const LocalWake>;

/// The share of a rotor that lies within a wake's disc.
HWY_INLINE Vec overlapShare(double rotorRadiusM, Vec wakeRadiusM, double apartM)
{
    if (none(all(apartM + rotorRadiusM) > wakeRadiusM)) {
        return all(1);
    }
    return none(all(apartM - rotorRadiusM) < wakeRadiusM)
               ? all(0)
               : Overlap(rotorRadiusM, wakeRadiusM, all(apartM)).share;
}

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
