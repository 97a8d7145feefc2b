#pragma once

#include "energy/pair_table.h"

#include <vector>

namespace leeward {

/// For one kind of turbine and each direction of a lattice: the annual energy that wakes take, against
/// their total signal (see SuperpositionFit), with the speeds folded away.
struct LossCurves {
    static constexpr std::size_t degree = 5;
    static constexpr std::size_t tableSteps = 64;

    /// The arrays run on past a full turn by one blade.
    LossCurves(const EnergyModel& energy, const RotorKind& kind, const PairTable& pairs);

    double grossMwh = 0;
    /// Stronger signals count as this one.
    float strongest = 0;
    /// A row by direction for each of the powers 1 to `degree` of the signal.
    AlignedVector<float> coefficients;
    /// The polynomials follow the losses closely. They cannot where the power curve's corners show
    /// through, as with a single speed near rated or cut-out; then the slower table serves.
    bool polynomialFits = false;
    /// Indexed [direction * (tableSteps + 2) + step].
    std::vector<float> table;
};

} // namespace leeward
