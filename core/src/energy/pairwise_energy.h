#pragma once

#include "wake/solver.h"
#include "wind/climate.h"

#include <span>
#include <vector>

namespace leeward {

/// A shortcut to the solver's numbers for like turbines whose Gaussian wakes depend on neither speed nor
/// other wakes, as in IEA Task 37. A pair is visited once, with its fan of directions in the vector
/// lanes, and each direction's speeds are folded into one piecewise cubic beforehand.
class PairwiseEnergy {
public:
    static bool serves(const WakeModel& model);
    /// With very many different speeds, the folded cubic has too many pieces.
    static bool serves(const std::vector<WindDirection>& directions);

    PairwiseEnergy(const WakeModel& model, const RotorKind& kind,
                   const std::vector<WindDirection>& directions);

    /// Each turbine's mean power in kW. Turbines before `firstCounted` only cast wakes. If `gradient` is not
    /// empty, it gets the derivative of the sum in each position.
    [[nodiscard]] std::vector<double> meanPowerKw(std::span<const Point> positions, std::size_t firstCounted,
                                                  double widening, std::span<Point> gradient) const;

    /// What the kernel needs to know.
    struct Fans {
        double startWidthM = 0;
        double growth = 0;
        double depthFactorM2 = 0;
        bool rooted = true;
        /// The directions ascend and come in opposite pairs: that of index i is at i + count / 2.
        std::size_t count = 0;
        /// Unit vectors toward each direction, for two turns and a vector more.
        std::vector<double> east;
        std::vector<double> north;
        /// For each step of `stepsPerDegree` over two turns, the first direction that is not before it.
        std::vector<std::uint32_t> firstFrom;
        static constexpr double stepsPerDegree = 2;
    };

    /// Each direction's mean power against the total deficit, as cubics between knots that all share.
    struct FoldedPower {
        /// Each piece holds above its knot, up to the next.
        std::vector<double> knots;
        /// Indexed [vector of directions][piece][power of the distance from the knot][lane]. The first piece
        /// is for no deficit at all, since a speed may lie exactly on a jump of the power curve.
        AlignedVector<double> coefficients;
    };

private:
    Fans fans_;
    FoldedPower power_;
};

} // namespace leeward
