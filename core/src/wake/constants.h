#pragma once

#include <array>
#include <numbers>
#include <utility>

/// The fixed numbers of the wake models. docs/models.md gives their sources.
namespace leeward::wake {

/// Thrust is held in this range, in which every formula is finite.
inline constexpr double leastThrust = 1e-4;
inline constexpr double mostThrust = 0.9999;
/// The expanded stream tube grows without bound as thrust nears 1, so widths stop following it here.
inline constexpr double mostWideningThrust = 0.96;
inline constexpr double mostWideningThrust2014 = 0.899;
inline constexpr double leastIntensity = 1e-4;

/// In diameters.
inline constexpr double farWakeStartWidth = 1 / (2 * std::numbers::sqrt2);
inline constexpr double nearWakeWidth = 0.501;
inline constexpr double turbulenceDiscWidth = 0.2;

inline constexpr double turbOParkC1 = 1.5;
inline constexpr double turbOParkC2 = 0.8;

/// AddedTurbulence::WakeOverlap: a wake's radius, in widths.
inline constexpr double turbulentWidths = 2;

/// Zong2020: the rotor's part in the near wake's growth, 0.012 times three blades at a tip speed ratio
/// of 7.5.
inline constexpr double bladeMixing = 0.012 * 3 * 7.5;
/// Zong2020: beyond this, the error function that brings the thrust in is 1 to within 1e-12.
inline constexpr double fullThrustDiameters = 5;

// Superposition::Momentum. The paper leaves both open, so they are PyWake's.
/// A wake that takes a smaller share of the free speed is added without a weight.
inline constexpr double leastWeightedDeficit = 0.01;
inline constexpr int convectionSteps = 4;

// AddedTurbulence::SlowedPoints.
inline constexpr double slowedThresholdMs = 0.05;
inline constexpr double turbulenceReachDiameters = 15;
inline constexpr double turbulenceSideDiameters = 2;

/// RotorSampling::Disc: the squared radii and the weights of three staggered rings of eight points. They are
/// Gauss-Legendre nodes, at one half and the root of 0.15 to either side.
inline constexpr double discRingStep = 0.3872983346207417;
inline constexpr std::array<std::pair<double, double>, 3> discRings{
    {{0.5 - discRingStep, 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + discRingStep, 5.0 / 18}}};

/// A Gaussian is ignored beyond this many widths, where it has 3e-7 of its depth.
inline constexpr double gaussianReach = 5.5;

} // namespace leeward::wake
