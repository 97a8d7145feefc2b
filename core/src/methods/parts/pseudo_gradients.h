#pragma once

#include "optimize/problem.h"

#include <array>

namespace leeward {

/// Each turbine's wake losses, laid to the turbines that cause them and turned into pushes, after
/// Quaeghebeur et al. as Thomas et al. (2023) use them. Safe to share between threads.
class PseudoGradients {
public:
    /// All turbines are taken to be of this kind.
    PseudoGradients(const Problem& problem, const RotorKind& kind);

    enum Type : std::uint8_t {
        /// Moves a waked turbine away from those that wake it.
        PushAway,
        /// Moves a waking turbine back from those that it wakes.
        PushBack,
        /// Moves a waked turbine across the wind, out of the wakes.
        PushCross,
    };
    /// For each type, each turbine's push in MWh.
    using Pushes = std::array<std::vector<Point>, 3>;
    [[nodiscard]] Pushes of(const Farm& farm) const;

    static double effortNs(std::size_t turbines) { return 150 * std::pow(static_cast<double>(turbines), 2); }

private:
    static constexpr int directions = 180;
    static constexpr double stepDeg = 360.0 / directions;
    /// Bearings are resolved to this part of a direction step.
    static constexpr int subSteps = 8;
    static constexpr std::size_t lossSteps = 24;
    static constexpr double ringsPerOctave = 12;

    /// Calls `visit(direction, squaredDeficit)` for the winds in which a turbine wakes one at this offset.
    template <class Visit> void forFan(Point offset, const Visit& visit) const;
    void sampleWakes(const Problem& problem, const RotorKind& kind, double speedMs);
    [[nodiscard]] double lossMwh(std::size_t direction, double deficit) const;

    std::size_t neighborCount_;
    double firstDeg_;
    double nearestM_;
    /// For each ring of distance, the squared deficit at each sub-step from the wake's axis until it fades.
    std::vector<std::vector<double>> wakes_;
    /// For each direction: the energy that each step of deficit takes, and a unit vector across the wind.
    std::vector<std::array<double, lossSteps + 1>> lossesMwh_;
    std::vector<Point> crosswind_;
};

} // namespace leeward
