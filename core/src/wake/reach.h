#pragma once

#include "wake/solver.h"

#include <span>

namespace leeward {

/// A cone that holds a turbine's wake at every speed of a solution.
struct WakeCone {
    double startM = 0;
    double halfWidthM = 0;
    double slope = 0;

    [[nodiscard]] bool holds(double downM, double sideM) const
    {
        return static_cast<int>(downM > startM) + static_cast<int>(sideM < halfWidthM + slope * downM) == 2;
    }
};

/// Sizes the solution's rows, and orders the turbines from upwind to downwind.
void prepareFlow(const Farm& farm, double directionDeg, std::span<const double> speedsMs, FlowSolution& flow);

WakeCone coneOf(const WakeSetup& setup, const RotorKind& kind, const FlowSolution& flow, std::size_t turbine);

/// A stretch of `flow.order`.
struct Ranks {
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// Lists in `flow.targets` the turbines that the one at `rank` in `flow.order` may wake, relative to it.
/// `rotorReachM` is the largest in the farm.
std::span<const WakeTarget> listTargets(const WakeSetup& setup, const Farm& farm, FlowSolution& flow,
                                        std::size_t rank, double rotorReachM, Ranks among);

double largestRotorReachM(const Farm& farm);

/// Of a rotor that lies `sideM` beside a wake's axis: how far the nearest of its side offsets does.
double nearestSideM(const RotorKind& kind, double sideM);

} // namespace leeward
