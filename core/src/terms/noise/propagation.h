#pragma once

#include "terms/dwellings/terrain.h"
#include "turbine/sound.h"

namespace leeward {

/// ISO 9613-1, in dB/km.
Octaves airAbsorption(double temperatureC, double humidityPercent, double pressureKpa);

/// From 0 for hard ground to 1 for porous.
struct GroundFactors {
    double source = 0.5;
    double middle = 0.5;
    double receiver = 0.5;
};

/// How sound gets from a hub to a receiver downwind of it, by ISO 9613-2:1996.
struct Propagation {
    Octaves absorptionDbKm{};
    GroundFactors ground;
    /// Replaces the general method's ground attenuation.
    std::optional<double> fixedGroundDb;
    /// Applies the terms of the IOA's Good Practice Guide for valleys and hidden turbines.
    bool terrainTerms = false;

    /// The share of each octave's energy that arrives. Heights are above the ground at each end.
    [[nodiscard]] Octaves transmission(double levelM, double slantM, double hubHeightM,
                                       double receiverHeightM) const;
    /// The same with the terrain's terms.
    [[nodiscard]] Octaves transmission(const Tower& tower, const Receiver& receiver,
                                       const Terrain& terrain) const;
    /// Those terms alone.
    [[nodiscard]] double terrainDb(const Tower& tower, const Receiver& receiver,
                                   const Terrain& terrain) const;
};

} // namespace leeward
