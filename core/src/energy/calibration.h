#pragma once

#include "energy/energy_model.h"

#include <cmath>
#include <functional>

// What it takes to make a pairwise model behave like the exact one within a farm.

namespace leeward {

/// Eight speeds that stand for the whole rose, with their shares in its wake losses as probabilities.
WindDirection lossWeightedSpeeds(const EnergyModel& energy, const RotorKind& kind);

/// What turbines within a farm meet, measured with the exact model in a sample of directions.
struct FarmConditions {
    /// The means that shape a typical turbine's wake: its turbulence, and its rotor speed as a share of
    /// the unwaked one.
    double intensity = 0;
    double speedShare = 1;

    struct Sample {
        double directionDeg = 0;
        std::size_t turbine = 0;
        double deficit = 0;
    };
    std::vector<Sample> samples;

    /// Wakes are shallower at speeds where thrust has dropped: their depth relative to the samples', at every
    /// multiple of `depthStepMs` of the rose's speed. Empty if speed makes no difference.
    std::vector<double> relativeDepths;
    double depthStepMs = 1;
    [[nodiscard]] double relativeDepthAt(double speedMs) const;

    static FarmConditions of(const EnergyModel& energy, const Farm& farm);
};

/// How single wakes combine: total = scale * (sum of deficit^exponent)^(1 / exponent). The exponent is not
/// simply the model's own, since a waked turbine casts a different wake.
struct SuperpositionFit {
    double exponent = 2;
    double scale = 1;

    /// Signals combine as the root of the sum of their squares, whatever the exponent.
    [[nodiscard]] double signalOf(double deficit) const { return std::pow(scale * deficit, exponent / 2); }
    [[nodiscard]] double deficitOf(double signal) const { return std::pow(signal, 2 / exponent); }
};

/// The deficit that one turbine of a farm causes at another, at a distance and an angle off the wind.
using PairDeficit =
    std::function<double(std::size_t source, std::size_t target, double distanceM, double angleDeg)>;

/// The fit that best reproduces the samples.
SuperpositionFit fitSuperposition(const WakeModel& model, const Farm& farm, const FarmConditions& conditions,
                                  const PairDeficit& pairDeficit);

} // namespace leeward
