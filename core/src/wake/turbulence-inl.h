// The turbulence that wakes add at one rotor. Compiled once for each instruction set.

#if defined(LEEWARD_WAKE_TURBULENCE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_TURBULENCE_INL_H
#undef LEEWARD_WAKE_TURBULENCE_INL_H
#else
#define LEEWARD_WAKE_TURBULENCE_INL_H
#endif

#include "wake/reach.h"
#include "wake/source-inl.h"

#include <cmath>
#include <vector>

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

/// Lists the wakes that may add turbulence at a rotor, from upwind to downwind, and finds the one that adds
/// most.
class Stirrers {
public:
    /// Empties the list, which will get no more than `most` wakes.
    HWY_INLINE void restart(std::size_t most)
    {
        count_ = 0;
        if (sources_.size() <= most) {
            sources_.resize(2 * most + 1);
            factors_.resize(sources_.size() + lanes);
            shares_.resize(sources_.size() * lanes);
        }
    }

    /// Adds those whose discs of so many widths may overlap the rotor.
    HWY_INLINE void addOverlapping(const RotorKind& kind, LocalWakes wakes, double widths)
    {
        const WakeSource** next = &sources_[count_];
        const double reachM = kind.reachM;
        // All are written and only some are kept, since a branch here cannot be predicted.
        for (const LocalWake& wake : wakes) {
            *next = wake.source;
            next += static_cast<int>(!none(all(std::abs(wake.sideM) - reachM) < wake.width * all(widths)));
        }
        count_ = static_cast<std::size_t>(next - sources_.data());
    }

    /// For AddedTurbulence::SlowedPoints.
    HWY_INLINE void addSlowing(const WakeSource* source, Vec share)
    {
        sources_[count_] = source;
        store(share, &shares_[count_ * lanes]);
        count_ += static_cast<std::size_t>(!none(share > all(0)));
    }

    /// Stores the turbulence that is added at `own`, and the index of the turbine that adds it.
    HWY_NOINLINE void storeMost(const WakeSetup& setup, const WakeTarget& own, const RotorKind& kind,
                                double* added, double* addedBy)
    {
        double* const factors = factors_.data();
        for (std::size_t index = 0; index < count_; ++index) {
            factors[index] = (own.downM - sources_[index]->place.downM) * sources_[index]->wake.perDiameter;
        }
        for (std::size_t first = 0; first < count_; first += lanes) {
            const Vec diameters =
                hn::IfThenElse(hn::FirstN(Doubles(), count_ - first), load(factors + first), all(1));
            store(expOf(logOf(diameters) * all(setup.model.crespo.distanceExponent)), factors + first);
        }
        // After the nearest few, hardly any could add more even if it covered the rotor.
        Vec most = all(0);
        Vec by = all(-1);
        for (std::size_t index = count_; index-- > 0;) {
            const WakeSource& source = *sources_[index];
            const Vec whole = source.addedFactor * all(factors[index]);
            if (!none(whole > most)) {
                const Vec part = whole * (setup.model.turbulence == AddedTurbulence::SlowedPoints
                                              ? load(&shares_[index * lanes])
                                              : coveredShare(setup.model, own, kind, source));
                by = hn::IfThenElse(part > most, all(source.place.turbine), by);
                most = hn::Max(part, most);
            }
        }
        store(most, added);
        store(by, addedBy);
    }

private:
    static HWY_INLINE Vec coveredShare(const WakeModel& model, const WakeTarget& own, const RotorKind& kind,
                                       const WakeSource& source)
    {
        const Vec downM = all(own.downM - source.place.downM);
        const double upM = kind.hubHeightM - source.hubHeightM;
        const bool byDisc = model.turbulence == AddedTurbulence::DiscOverlap;
        const double hubSideM = own.sideM - source.place.sideM;
        const double sideM = byDisc ? nearestSideM(kind, hubSideM) : hubSideM;
        const Vec radius = byDisc ? hn::MulAdd(source.wake.growth, downM + downM, source.discStart)
                                  : source.wake.widthAt(downM) * all(wake::turbulentWidths);
        return overlapShare(kind.diameterM / 2, radius, std::sqrt(sideM * sideM + upM * upM));
    }

    std::size_t count_ = 0;
    std::vector<const WakeSource*> sources_;
    /// The distances in diameters, and then their powers.
    AlignedVector<double> factors_;
    /// Of the rotor's points that each wake slows: a vector each.
    AlignedVector<double> shares_;
};

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
