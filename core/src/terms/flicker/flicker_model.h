#pragma once

#include "terms/dwellings/dwellings.h"
#include "terms/flicker/flicker.h"
#include "terms/flicker/shadows.h"
#include "wake/farm.h"

#include <stop_token>

namespace leeward {

/// The exact shadow flicker of a farm at a project's dwellings. Safe to share between threads. A farm is as
/// EnergyModel::farmOf() gives it, with the neighbors in front.
class FlickerModel {
public:
    /// Throws Error, asking for it, if the place on Earth is not known.
    FlickerModel(const Project& project, const FlickerSettings& settings, const EnergyModel& energy);
    FlickerModel(const FlickerModel&) = delete;
    FlickerModel& operator=(const FlickerModel&) = delete;

    [[nodiscard]] Rotor rotorOf(Point place, const RotorKind& kind) const;
    [[nodiscard]] std::vector<Rotor> rotorsOf(const Farm& farm) const;

    struct Outcome {
        /// For each dwelling, with the turbines stopped as below, and with all of them running.
        std::vector<Exposure> exposures;
        std::vector<Exposure> unstopped;
        /// For each rotor; empty unless turbines are shut down.
        std::vector<StepSet> stops;
    };
    /// Incomplete after a stop request.
    [[nodiscard]] Outcome outcomeOf(std::span<const Rotor> rotors, const std::stop_token& stop = {}) const;

    [[nodiscard]] FlickerLimits limitsAt(std::size_t dwelling) const;
    [[nodiscard]] bool hasLimits() const;
    [[nodiscard]] bool shutsDown() const { return settings_.remedy == FlickerRemedy::Shutdown; }

    [[nodiscard]] const FlickerSettings& settings() const { return settings_; }
    [[nodiscard]] const std::vector<Dwelling>& dwellings() const { return dwellings_; }
    [[nodiscard]] const std::vector<Receiver>& receivers() const { return receivers_; }
    /// For each turbine's hours and calendar at a dwelling, see Shadows::shadedSteps().
    [[nodiscard]] const Shadows& shadows() const { return shadows_; }

private:
    FlickerSettings settings_;
    std::vector<Dwelling> dwellings_;
    Terrain terrain_;
    Shadows shadows_;
    std::vector<Receiver> receivers_;
    /// By type.
    std::vector<std::optional<double>> bladeWidthPerDiameter_;
    std::size_t neighborCount_;
};

} // namespace leeward
