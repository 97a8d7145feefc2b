#pragma once

#include "methods/parts/layout_sqp.h"

namespace leeward {

/// SQP on every turbine's own coordinates. Safe to share between threads.
///
/// It works in rounds, in each of which a turbine stays within a box, so that only near neighbors and edges
/// are constraints. A step's cost grows with the cube of the turbines, so large farms move block by block.
class CoordinateSqp {
public:
    explicit CoordinateSqp(const RunSetup& setup);

    /// On the reduced rose, within the site.
    [[nodiscard]] SqpSettings settings(double until = 1, double widening = 1) const
    {
        return {.energy = reduced_, .boundary = boundary_, .widening = widening, .until = until};
    }
    /// Within the site's own boundary, a feasible farm stays feasible. Within others, nothing is promised.
    [[nodiscard]] Farm optimized(Trial& trial, Farm farm, const SqpSettings& settings) const;

    /// As bestOfStarts(), and then optimizes the winner on the full rose.
    [[nodiscard]] Farm bestRefined(Random& random, const std::function<Farm(Trial&)>& attempt,
                                   StartPlan plan = {}) const;

private:
    [[nodiscard]] std::size_t blockSize(std::size_t turbines, const SqpSettings& settings) const;

    const RunSetup& setup_;
    BoundaryConstraints boundary_;
    CoarseEnergy reduced_;
};

} // namespace leeward
