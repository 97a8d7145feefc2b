#pragma once

#include "optimize/problem.h"

#include <functional>

// The extended pattern search of DuPont and Cagan (2013), apart from what it optimizes. Turbines keep their
// indices throughout, so an objective may tie a stage or a plot of land to each.

namespace leeward {

/// Only score() and yieldsMwh() are needed. An objective that can price one move quickly overrides the rest.
class EpsObjective {
public:
    virtual ~EpsObjective() = default;

    /// More is better.
    virtual double score(const Farm& farm) = 0;
    /// Each turbine's own energy, by which the worst are picked for popping.
    virtual std::vector<double> yieldsMwh(const Farm& farm) = 0;

    /// Comes before each sweep of moves, with the farm as it then is.
    virtual void beginSweep(const Farm& /*farm*/) {}
    /// The first of the places to which moving the turbine improves the farm. The search then moves it there.
    virtual std::optional<Point> firstGain(const Farm& farm, std::size_t turbine,
                                           std::span<const Point> places);
};

struct EpsSettings {
    /// Sizes are compared on a rose as coarse as the paper's.
    static constexpr double sizingDirections = 36;

    /// Sets the lengths of the steps.
    double pitchM = 0;
    /// After each step size, this many of the worst turbines try this many random places each.
    std::size_t popped = 10;
    std::size_t popAttempts = 100;
    /// The sizes to choose from, ascending. If one is empty, each turbine keeps its own.
    std::vector<double> hubHeightsM;
    std::vector<double> rotorRadiiM;
    /// Of a resized turbine's blades above the ground.
    double tipClearanceM = 0;
    /// The ground for the turbine of each index. If unset, the whole site.
    std::function<const BuildableArea&(std::size_t)> plotOf;
    /// The share of the budget that is used. The search ends at 1, and paces its steps to get there.
    std::function<double()> progress;

    [[nodiscard]] bool resizes() const { return !hubHeightsM.empty() || !rotorRadiiM.empty(); }
};

/// From all the parameters of the method "eps". Throws Error if they contradict each other.
EpsSettings epsSettingsOf(const std::map<std::string, double>& parameters);

/// The allowed size nearest to the kind's own, with no larger a rotor if that can be helped. Null if there is
/// none.
const RotorKind* epsFirstSize(const Problem& problem, const EpsSettings& settings, const RotorKind& kind);

/// The farm with allowed sizes, and with each free turbine on its plot: where it stands if `keepPlaces` and
/// that is feasible, or else at random. Nothing if they do not fit.
std::optional<Farm> epsStart(const Problem& problem, Farm farm, const EpsSettings& settings, bool keepPlaces,
                             Random& random);

/// Improves a farm from epsStart(), and keeps it feasible.
Farm extendedPatternSearch(const Problem& problem, Farm farm, EpsObjective& objective,
                           const EpsSettings& settings, Random& random);

} // namespace leeward
