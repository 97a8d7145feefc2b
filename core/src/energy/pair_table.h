#pragma once

#include "base/aligned_vector.h"
#include "energy/energy_model.h"

#include <cstdint>
#include <vector>

namespace leeward {

/// What a typical turbine within a farm meets, which shapes its wake.
struct FarmConditions {
    double intensity = 0;
    /// Its rotor speed as a share of the unwaked one.
    double speedShare = 1;

    /// Measured on `farm` with the exact model, in a sample of directions.
    static FarmConditions of(const EnergyModel& energy, const Farm& farm);
};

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
    /// Fans are padded to this many directions, the floats in the widest vector.
    static constexpr std::size_t fanUnit = vectorBytes / sizeof(float);
    /// A ring spans this step in the bits of the squared distance, as a float: a quarter of an octave.
    static constexpr int ringShift = 21;

    /// The distances between two sampled ones.
    struct Ring {
        std::uint32_t offset = 0;
        /// A fan has this many directions, and starts `lead` before the last one that precedes the bearing.
        std::uint16_t fan = 0;
        std::uint16_t lead = 0;
    };

    /// Pairs nearer than `nearestM` or farther than `farthestM` count as at those distances.
    PairTable(const EnergyModel& energy, const std::vector<const RotorKind*>& kinds,
              const FarmConditions& conditions, double nearestM, double farthestM);

    /// From a ring's offset on: for each of `subSteps` + 1 bearings within a direction step, the fan at the
    /// inner distance, then at the outer.
    [[nodiscard]] const float* deficits(std::size_t sourceKind, std::size_t targetKind) const
    {
        return deficits_[sourceKind * kindCount_ + targetKind].data();
    }

    DirectionLattice lattice;
    std::size_t subSteps = 1;
    std::int32_t nearestBits = 0;
    std::vector<Ring> rings;
    std::size_t widestFan = 0;

private:
    std::size_t kindCount_;
    std::vector<AlignedVector<float>> deficits_;
};

} // namespace leeward
