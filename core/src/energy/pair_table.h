#pragma once

#include "base/aligned_vector.h"
#include "energy/calibration.h"

#include <cstdint>
#include <vector>

namespace leeward {

/// Evenly spaced directions, an even number of them, on which the search evaluator works.
struct DirectionLattice {
    std::size_t count = 0;
    double firstDeg = 0;

    [[nodiscard]] double stepDeg() const { return 360 / static_cast<double>(count); }
};

/// The deficit that one turbine causes at another, by their distance and by the angle between the wind
/// and their bearing. It is sampled from the exact model and averaged over speeds by their share in the
/// losses, so it serves every wake model alike.
class PairTable {
public:
    /// A pair's fan of directions is cut into blades of this many, the floats in the widest vector.
    static constexpr std::size_t blade = vectorBytes / sizeof(float);
    /// A ring of distances spans this step in the bits of their square, as a float: a quarter of an octave.
    static constexpr int ringShift = 21;

    /// Pairs nearer than `nearestM` or farther than `farthestM` count as at those distances.
    PairTable(const EnergyModel& energy, const std::vector<const RotorKind*>& kinds, const Farm& typical,
              double nearestM, double farthestM);

    /// See SuperpositionFit. From a ring's offset on, for each blade and each of `subSteps` + 1 bearings
    /// within a direction step: the blade at the ring's inner distance, then its change toward the outer.
    [[nodiscard]] const float* signals(std::size_t sourceKind, std::size_t targetKind) const
    {
        return signals_[sourceKind * kindCount_ + targetKind].data();
    }

    FarmConditions conditions;
    SuperpositionFit superposition;
    DirectionLattice lattice;
    std::size_t subSteps = 1;
    std::int32_t nearestBits = 0;
    std::vector<std::int32_t> ringOffsets;
    /// The directions in each ring's fan, which is centered on the direction step that holds the bearing.
    std::vector<std::int32_t> ringFans;

private:
    /// Takes the sampled deficits by pair of kinds, distance and angle.
    void layOut(std::vector<std::vector<float>> profiles);

    std::size_t kindCount_;
    std::vector<AlignedVector<float>> signals_;
};

} // namespace leeward
