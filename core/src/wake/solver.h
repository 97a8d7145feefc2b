#pragma once

#include "base/aligned_vector.h"
#include "wake/farm.h"
#include "wake/presets.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

// The one solver behind every wake model. It takes one direction and one vector of speeds at a time, and goes
// through the turbines from upwind to downwind.

namespace leeward {

struct WakeSetup {
    WakeModel model;
    double ambientIntensity = 0;
    /// Widens Gaussian wakes without changing their depth (Thomas et al. 2023).
    double widening = 1;

    [[nodiscard]] bool gaussian() const { return model.deficit != Deficit::Jensen; }
    /// Only a wake that grows with the turbulence at its rotor responds to what other wakes add.
    [[nodiscard]] AddedTurbulence turbulence() const
    {
        return growsWithTurbulence(model.deficit) ? model.turbulence : AddedTurbulence::None;
    }
    /// Turbines abreast of each other must not wake each other by a rounding error.
    [[nodiscard]] double wakeStartM() const
    {
        return model.deficit == Deficit::Gaussian2016 && model.nearWake == NearWake::Frozen ? 0.1 : 1e-6;
    }
};

/// A turbine within reach of a wake, in the wind's frame.
struct WakeTarget {
    std::uint32_t turbine = 0;
    double downM = 0;
    double sideM = 0;
};

/// A cone that holds a turbine's wake.
struct WakeCone {
    double halfWidthM = 0;
    double slope = 0;
    /// A near wake may be wider than the cone is there.
    double leastHalfWidthM = 0;

    [[nodiscard]] bool holds(double downM, double sideM) const
    {
        return sideM < std::max(halfWidthM + slope * downM, leastHalfWidthM);
    }
    [[nodiscard]] WakeCone joinedWith(const WakeCone& other) const
    {
        return {std::max(halfWidthM, other.halfWidthM), std::max(slope, other.slope),
                std::max(leastHalfWidthM, other.leastHalfWidthM)};
    }
};

/// What the foremost turbines lay on the rotors behind them. It holds for as long as all moves stay behind
/// them too, and in a drag that is most of each rotor's wakes.
struct FrontWakes {
    static constexpr std::uint32_t unknown = ~0U;
    /// How many turbines from upwind they are.
    std::size_t sources = 0;
    /// For each vector of speeds, one for each turbine: where its values begin.
    std::vector<std::uint32_t> first;
    /// A vector of the added turbulence, then one for each of the rotor's cells.
    AlignedVector<double> values;

    void reset(std::size_t count)
    {
        sources = count;
        first.clear();
        values.clear();
    }
};

/// A row for each turbine, in the farm's order, with a value for each speed.
struct RotorStates {
    AlignedVector<double> rotorSpeedMs;
    AlignedVector<double> intensity;
    AlignedVector<double> thrust;
    /// How many of the speeds were solved. The rest of each row means nothing.
    std::size_t solved = 0;
    /// For each vector of those speeds, one for each turbine.
    std::vector<WakeCone> cones;
    FrontWakes front;
};

/// Superposition::Momentum weighs a rotor's strong wakes against each other, so it needs each of them and not
/// only their sum. There is a list for each rotor and vector of speeds, with the latest wake first.
struct StrongWakes {
    static constexpr std::uint32_t end = ~0U;
    struct Link {
        std::uint32_t next = end;
        std::uint32_t source = 0;
        /// The rotor's offset from the wake's axis.
        double sideM = 0;
        double upM = 0;
    };
    /// Indexed like the first of the list's speeds.
    std::vector<std::uint32_t> first;
    std::vector<Link> links;
    /// A few vectors for each link.
    AlignedVector<double> values;

    void reset(std::size_t lists)
    {
        first.assign(lists, end);
        links.clear();
    }
};

/// The flow through a farm from one direction. Reuse it to spare the allocations.
struct FlowSolution : RotorStates {
    /// The length to which rows are padded.
    std::size_t stride = 0;
    AlignedVector<double> freeSpeedMs;
    /// After reviseFlow(): for each turbine, whether its state was worked out again.
    std::vector<char> revised;

    // The solver's working state, which the gradient retraces.
    Point downwind;
    /// The turbines from upwind to downwind.
    std::vector<WakeTarget> order;
    /// In a revision: the ranks in that order of the turbines that moved, with where they stood.
    std::vector<std::pair<std::size_t, WakeTarget>> moved;
    std::size_t cells = 0;
    /// `cells` rows for each turbine: the sums of its deficits, or of their squares.
    AlignedVector<double> sums;
    /// The most turbulence that any one wake adds, and the index of its turbine.
    AlignedVector<double> addedIntensity;
    AlignedVector<double> addedBy;
    std::vector<WakeTarget> targets;
    StrongWakes strong;

    [[nodiscard]] Point sideways() const { return {-downwind.y, downwind.x}; }
};

inline constexpr std::size_t allSpeeds = ~std::size_t{0};

/// The speeds hold at the rose's height, and must be above zero.
///
/// From the last of the `needed` ones on they must ascend, and stay below the end of each turbine's
/// RatedRange. Those that follow one at which all turbines are well within that range may then be left
/// unsolved: more wind and less thrust bring none of them out of it.
void solveFlow(const WakeSetup& setup, const Farm& farm, double directionDeg,
               std::span<const double> speedsMs, FlowSolution& flow, std::size_t needed = allSpeeds);

/// Like solveFlow(), but `flow` holds the RotorStates of the same turbines at `placesBefore`, and only those
/// that the moves can affect are worked out again. The result is the same to 1e-9, and has no gradient.
void reviseFlow(const WakeSetup& setup, const Farm& farm, std::span<const Point> placesBefore,
                double directionDeg, std::span<const double> speedsMs, FlowSolution& flow,
                std::size_t needed);

/// Adds to `gradient` the derivative, in each position, of the sum of `weights` times the rotor speeds.
/// The weights are laid out as those speeds are, with zeros after the solved ones. Gaussian models only.
void addFlowGradient(const WakeSetup& setup, const Farm& farm, FlowSolution& flow,
                     const AlignedVector<double>& weights, std::span<Point> gradient);

/// The speeds at places in the flow of the solution's first speed. `probe` is a RotorSampling::Hub rotor
/// at their height.
void sampleFlow(const WakeSetup& setup, const Farm& farm, const FlowSolution& flow, const RotorKind& probe,
                std::span<const Point> places, std::span<float> speedsMs);

} // namespace leeward
