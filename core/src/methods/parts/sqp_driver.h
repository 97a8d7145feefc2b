#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace leeward {

/// A smooth problem, scaled so that its curvature is about 1.
struct SmoothProblem {
    std::vector<double> start;
    std::vector<double> lower;
    std::vector<double> upper;
    /// To be minimized. The gradient is empty if it is not wanted. Returning nothing ends the search.
    std::function<std::optional<double>(std::span<const double> x, std::span<double> gradient)> objective;
    std::size_t constraintCount = 0;
    /// Each must not exceed 0. The Jacobian is empty, or zeroed with a row for each constraint.
    std::function<void(std::span<const double> x, std::span<double> values, std::span<double> jacobian)>
        constraints;
};

/// Sequential quadratic programming by NLopt's SLSQP, until a step gains less than `tolerance` or the
/// objective ends it. The caller keeps the best point that it was asked about.
void minimizeBySqp(const SmoothProblem& problem, double tolerance);

/// Roughly the nanoseconds of one step, which is dense and cannot be stopped.
double sqpStepNs(std::size_t variables, std::size_t constraints);

} // namespace leeward
