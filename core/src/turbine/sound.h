#pragma once

#include "leeward/turbine.h"

#include <array>
#include <cmath>

namespace leeward {

/// One value for each octave from 63 Hz to 8 kHz.
using Octaves = std::array<double, 8>;

inline constexpr std::array<int, 8> octavesHz{63, 125, 250, 500, 1000, 2000, 4000, 8000};
/// IEC 61672-1.
inline constexpr Octaves aWeightsDb{-26.2, -16.1, -8.6, -3.2, 0, 1.2, 1.0, -1.1};
/// Added to a total for which no spectrum is known (LAI 2016).
inline constexpr Octaves referenceSpectrumDb{-20.3, -11.9, -7.7, -5.5, -6.0, -8.0, -12.0, -20.0};

/// Sound energies add, where levels do not.
inline double energyOf(double levelDb)
{
    return std::exp(0.23025850929940457 * levelDb);
}
inline double levelOf(double energy)
{
    return 10 * std::log10(energy);
}

Octaves octavesDbaOf(const SoundPower& sound);
double totalDbaOf(const SoundPower& sound);

/// The A-weighted sound power at a speed of the wind at the hub. The mode must have sound data.
Octaves octavesDbaAt(const OperatingMode& mode, double speedMs);

} // namespace leeward
