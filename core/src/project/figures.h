#pragma once

#include "economics/cost_calculator.h"
#include "leeward/evaluate.h"

#include <vector>

// From a layout's energy to all its other figures. No wake is computed, so other costs take no time.

namespace leeward {

/// For each turbine, before the losses other than wakes.
struct Yields {
    std::vector<double> grossMwh;
    std::vector<double> wakedMwh;
    bool operator==(const Yields&) const = default;
};

Yields yieldsOf(const Evaluation& evaluation);

/// The project gives the turbines' types.
Fleet fleetOf(const CostCalculator& costs, const Project& project, const Layout& layout);

/// With the cost model's warnings, but without violations. Terms take `lostMwh`, which counts among the other
/// losses.
Evaluation figuresOf(const CostCalculator& costs, const Fleet& fleet, const Yields& yields,
                     double lostMwh = 0);

} // namespace leeward
