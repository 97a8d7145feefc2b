#pragma once

#include "terms/dwellings/dwellings.h"
#include "terms/noise/noise.h"
#include "terms/noise/propagation.h"
#include "wake/farm.h"

namespace leeward {

/// The exact noise of a farm at a project's dwellings. Safe to share between threads.
///
/// Sound is found in each of some cases: by day and by night, each at every wind speed at which a turbine's
/// sound or a limit bends. A farm is as EnergyModel::farmOf() gives it, with the neighbors in front.
class NoiseModel {
public:
    /// Throws Error if a dwelling names a background that is missing or incomplete.
    NoiseModel(const Project& project, const NoiseSettings& settings);

    [[nodiscard]] std::size_t caseCount() const { return 2 * speedsMs_.size(); }
    [[nodiscard]] bool atNight(std::size_t soundCase) const { return soundCase >= speedsMs_.size(); }
    [[nodiscard]] double speedMs(std::size_t soundCase) const
    {
        return speedsMs_[soundCase % speedsMs_.size()];
    }
    /// Infinite where there is none.
    [[nodiscard]] double limitDba(std::size_t dwelling, std::size_t soundCase) const;
    [[nodiscard]] bool hasLimits() const;

    /// For each case, the sound energy that leaves the hub in each octave, with the offset. Throws Error,
    /// saying what to import, if the mode has no sound.
    using Powers = std::vector<Octaves>;
    [[nodiscard]] Powers powersOf(const RotorKind& kind) const;
    /// For two cases: by how many decibels at most the first is louder, whichever of the sources sound.
    [[nodiscard]] std::vector<std::vector<double>> gapsDb(std::span<const Powers> sources) const;

    /// A farm prepared for listening.
    struct Sources {
        std::vector<Tower> towers;
        /// For each tower, an index into `powers`.
        std::vector<std::size_t> kinds;
        std::vector<Powers> powers;
    };
    [[nodiscard]] Sources sourcesOf(const Farm& farm) const;
    [[nodiscard]] Tower towerOf(Point place, const RotorKind& kind) const
    {
        return {place, terrain_.heightM(place), kind.hubHeightM, kind.diameterM};
    }
    /// The sound energy in each case.
    [[nodiscard]] std::vector<double> energies(const Sources& sources, const Receiver& receiver) const;

    /// How a dwelling fares by day or by night.
    struct Period {
        /// At the loudest wind speed; minus infinity without turbines.
        double levelDba = -std::numeric_limits<double>::infinity();
        std::size_t loudestCase = 0;
        /// At the wind speed with the least room; infinite without a limit.
        double marginDb = std::numeric_limits<double>::infinity();
        double limitDba = std::numeric_limits<double>::infinity();
        std::size_t tightestCase = 0;
    };
    struct Levels {
        Period day;
        Period night;

        [[nodiscard]] double marginDb() const { return std::min(day.marginDb, night.marginDb); }
    };
    [[nodiscard]] Levels levelsAt(const Sources& sources, std::size_t dwelling) const;

    /// What makes up a dwelling's level by night, at its loudest wind speed.
    struct Shares {
        std::vector<double> byTurbineDba;
        Octaves byOctaveDba{};
    };
    [[nodiscard]] Shares sharesAt(const Sources& sources, std::size_t dwelling) const;

    [[nodiscard]] const NoiseSettings& settings() const { return settings_; }
    [[nodiscard]] const std::vector<Dwelling>& dwellings() const { return dwellings_; }
    [[nodiscard]] const std::vector<Receiver>& receivers() const { return receivers_; }
    [[nodiscard]] const std::vector<TurbineType>& types() const { return types_; }
    [[nodiscard]] const Terrain& terrain() const { return terrain_; }
    [[nodiscard]] const Propagation& propagation() const { return propagation_; }

private:
    /// The wind at a hub, for a speed of 1 m/s as cases count it.
    [[nodiscard]] double hubSpeedRatio(double hubHeightM) const;
    void listSpeeds(const Project& project);
    void setLimits();

    NoiseSettings settings_;
    std::vector<TurbineType> types_;
    std::vector<Dwelling> dwellings_;
    Terrain terrain_;
    Propagation propagation_;
    std::vector<Receiver> receivers_;
    std::vector<double> speedsMs_;
    /// Indexed [dwelling * caseCount() + case].
    std::vector<double> limitsDba_;
};

/// The energy that arrives of a source's.
inline double heardOf(const Octaves& power, const Octaves& transmission)
{
    double energy = 0;
    for (std::size_t band = 0; band < power.size(); ++band) {
        energy += power[band] * transmission[band];
    }
    return energy;
}

} // namespace leeward
