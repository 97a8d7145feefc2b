#pragma once

#include "methods/parts/boundary_constraints.h"
#include "methods/parts/coarse_energy.h"
#include "methods/parts/trial.h"

#include <array>

// One run of SQP on a layout, whatever its variables are.

namespace leeward {

/// How one variable moves one turbine.
struct PositionDerivative {
    std::size_t variable = 0;
    Point perUnit;
};
/// Unused ones move nothing.
using PositionDerivatives = std::array<PositionDerivative, 4>;

struct LayoutVariables {
    std::vector<double> start;
    std::vector<double> lower;
    std::vector<double> upper;
    /// The turbines that move, and those of them that could leave the site.
    std::vector<std::size_t> moved;
    std::vector<std::size_t> bounded;
    /// No turbine is expected to move farther. Only what is within reach becomes a constraint.
    double reachM = 0;
    /// Sets the positions and the derivatives of the turbines that move.
    std::function<void(std::span<const double> x, std::vector<Point>& positions,
                       std::vector<PositionDerivatives>& derivatives)>
        place;
    /// The result cannot be repaired without losing its form, so only feasible points count.
    bool rigid = false;
};

struct SqpSettings {
    const CoarseEnergy& energy;
    const BoundaryConstraints& boundary;
    double widening = 1;
    /// It has converged once it gains less than what this share of the energy is worth.
    double tolerance = 2e-5;
    /// The trial's progress by which it must end.
    double until = 1;
};

struct SqpResult {
    /// Unless the variables are rigid, it may break the constraints slightly.
    Farm farm;
    /// In score.
    double gain = 0;
};

/// Maximizes the score of a farm, whose positions must be those of the variables' start.
SqpResult solveBySqp(Trial& trial, const Farm& farm, const LayoutVariables& variables,
                     const SqpSettings& settings, int evaluations);

/// What a gradient costs, in plain evaluations.
inline constexpr double gradientCost = 3;

/// The rose of the parameter "directions", or a coarser one if the budget is short.
CoarseEnergy roseForGradients(const RunSetup& setup);

/// The objection of all methods that need exact gradients.
std::string needsGradients(const Problem& problem);

} // namespace leeward
