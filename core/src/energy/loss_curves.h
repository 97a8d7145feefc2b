#pragma once

#include "energy/pair_table.h"

#include <array>
#include <vector>

namespace leeward {

/// For one kind of turbine and each direction of a lattice: the annual energy that a total deficit takes,
/// with the speeds folded away.
struct LossCurves {
    static constexpr std::size_t degree = 5;
    static constexpr std::size_t tableSteps = 64;
    /// Deeper deficits count as this one.
    static constexpr float deepest = 0.75F;

    /// The arrays run on past a full turn by `padding` directions.
    LossCurves(const EnergyModel& energy, const RotorKind& kind, const DirectionLattice& lattice,
               std::size_t padding);

    double grossMwh = 0;
    /// Of the powers 1 to `degree` of the deficit, by direction.
    std::array<AlignedVector<float>, degree> coefficients;
    /// The polynomials follow the losses closely. They cannot where the power curve's corners show
    /// through, as with a single speed near rated or cut-out; then the slower table serves.
    bool polynomialFits = false;
    /// Indexed [direction * (tableSteps + 2) + step].
    std::vector<float> table;
};

} // namespace leeward
