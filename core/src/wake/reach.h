#pragma once

#include "wake/solver.h"

#include <span>

namespace leeward {

/// Sizes the solution's rows, and orders the turbines from upwind to downwind.
void prepareFlow(const Farm& farm, double directionDeg, std::span<const double> speedsMs, FlowSolution& flow);

/// After prepareFlow(): lists the turbines that have moved, and starts the flow's FrontWakes over unless they
/// still serve. Without `placesBefore`, there are neither.
void prepareRevision(const WakeSetup& setup, const Farm& farm, std::span<const Point> placesBefore,
                     FlowSolution& flow);

/// Holds the wake at every solved speed.
WakeCone coneOf(const FlowSolution& flow, std::size_t turbine);

/// Lists in `flow.targets` the turbines that the one at `rank` in `flow.order` may wake, relative to it.
/// `rotorReachM` is the largest in the farm.
std::span<const WakeTarget> listTargets(const WakeSetup& setup, FlowSolution& flow, std::size_t rank,
                                        double rotorReachM);

double largestRotorReachM(const Farm& farm);

/// Of a rotor that lies `sideM` beside a wake's axis: how far the nearest of its side offsets does.
double nearestSideM(const RotorKind& kind, double sideM);

} // namespace leeward
