#pragma once

#include "energy/pairwise_energy.h"
#include "leeward/turbine.h"
#include "wake/solver.h"
#include "wind/climate.h"
#include "wind/resource_map.h"

#include <map>
#include <mutex>
#include <optional>
#include <stop_token>
#include <tuple>

namespace leeward {

/// MWh a year for each kW of mean power.
inline constexpr double annualMwhPerKw = 8.76;

/// The flow through the farm that one model evaluated last. With it, moving a few turbines costs a fraction
/// of an evaluation.
struct FlowMemory {
    struct Direction {
        RotorStates states;
        /// For each turbine: its power at each speed within runningRangeMs(), and their sum by probability.
        std::vector<double> statePowersKw;
        std::vector<double> powerKw;
    };
    /// Empty if nothing is remembered.
    Farm farm;
    std::vector<Direction> directions;
    /// One more, for the night, where turbines change their mode then.
    std::vector<FlowMemory> night;
};

/// The exact evaluator: annual energy after wakes and before other losses, in double precision. Results do
/// not depend on the number of threads. Safe to share between threads.
///
/// Every farm starts with the neighbors' turbines, which cast wakes but whose energy does not count.
class EnergyModel {
public:
    EnergyModel(const Wind& wind, std::vector<TurbineType> types, const WakeModel& model, Layout neighbors);

    /// Lives as long as the model.
    [[nodiscard]] const RotorKind* kindOf(const Turbine& turbine) const;
    /// The same turbine in other modes of its type.
    [[nodiscard]] const RotorKind* inModes(const RotorKind& kind, std::size_t dayMode,
                                           std::size_t nightMode) const;
    [[nodiscard]] Farm farmOf(const Layout& layout) const;
    [[nodiscard]] std::size_t neighborCount() const { return neighbors_.size(); }

    /// For each turbine of the farm; zero for the neighbors. Nothing once a stop is requested.
    [[nodiscard]] std::optional<std::vector<double>>
    wakedMwh(const Farm& farm, const std::stop_token& stop = {}, FlowMemory* memory = nullptr) const;
    [[nodiscard]] double grossMwh(const RotorKind& kind, Point place) const;

    /// The farm's energy. If `gradient` is not empty, which needs a Gaussian model, it gets the derivative
    /// in each of the farm's positions.
    [[nodiscard]] double totalMwh(const Farm& farm, std::span<Point> gradient = {},
                                  Fidelity fidelity = Fidelity::Exact, double widening = 1) const;

    /// The probability of each of a direction's speeds at a place. `rose` is localRose() there, or empty for
    /// the mean wind.
    [[nodiscard]] std::vector<double> probabilityAt(const WindDirection& direction,
                                                    const WeibullRose& rose) const;
    /// Empty unless the wind varies over the site.
    [[nodiscard]] WeibullRose localRose(Point place) const;
    [[nodiscard]] bool windVaries() const { return resource_.has_value(); }

    /// Without the states that never occur.
    [[nodiscard]] const std::vector<WindDirection>& directions() const { return directions_; }
    [[nodiscard]] const WakeSetup& setup() const { return setup_; }
    [[nodiscard]] const Wind& wind() const { return wind_; }
    /// Roughly the nanoseconds that one core needs for a farm of this many turbines. It is computed, not
    /// timed, so that decisions based on it repeat.
    [[nodiscard]] double effortNs(std::size_t turbines, Fidelity fidelity = Fidelity::Exact) const;

private:
    struct Job;
    struct Tally;
    [[nodiscard]] Tally tally(const Farm& farm, bool withGradient, Fidelity fidelity, double widening,
                              const std::stop_token& stop, FlowMemory* memory = nullptr) const;
    /// The same for turbines that keep one mode all year.
    [[nodiscard]] Tally tallyPeriod(const Farm& farm, bool withGradient, Fidelity fidelity, double widening,
                                    const std::stop_token& stop, FlowMemory* memory) const;
    [[nodiscard]] const RotorKind* kindOf(std::size_t type, double diameterM, double hubHeightM,
                                          std::size_t dayMode, std::size_t nightMode) const;
    /// `memory` may be null.
    void tallyDirection(const Job& job, const WindDirection& direction, Tally& tally,
                        FlowMemory::Direction* memory) const;
    [[nodiscard]] RotorKind makeKind(const TurbineType& type, double diameterM, double hubHeightM,
                                     Fidelity fidelity) const;
    [[nodiscard]] const std::vector<WindDirection>& directions(Fidelity fidelity) const
    {
        return fidelity == Fidelity::Thinned ? thinDirections_ : directions_;
    }
    [[nodiscard]] double freeMwh(const RotorKind& kind, const WeibullRose& rose, Fidelity fidelity) const;

    Wind wind_;
    std::vector<TurbineType> types_;
    WakeSetup setup_;
    Layout neighbors_;
    std::vector<WindDirection> directions_;
    std::vector<WindDirection> thinDirections_;
    std::optional<ResourceMap> resource_;
    std::optional<PairwiseEnergy> pairwise_;
    const RotorKind* firstKind_ = nullptr;

    mutable std::mutex kindsMutex_;
    /// By type and modes as one number, diameter and hub height.
    mutable std::map<std::tuple<std::size_t, double, double>, RotorKind> kinds_;
};

/// The power that a typical wake takes from `kind` at a speed of the rose.
double typicalLossKw(const RotorKind& kind, double speedMs);

/// At most eight speeds whose wake losses for `kind` add up like those of all the direction's.
WindDirection withFewSpeeds(const WindDirection& direction, const RotorKind& kind);

} // namespace leeward
