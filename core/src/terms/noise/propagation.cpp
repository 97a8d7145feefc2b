#include "terms/noise/propagation.h"

#include "base/plane.h"

namespace leeward {
namespace {

/// Table 3 of the standard, for the region of the source or of the receiver.
Octaves endRegionDb(double porosity, double heightM, double near, double far)
{
    const double squared = heightM * heightM;
    Octaves dips{};
    // From this height up, all of them are below a millionth of a decibel.
    if (heightM < 17) {
        const double low = std::exp(-0.09 * squared);
        dips = {0, 3 * std::exp(-0.12 * (heightM - 5) * (heightM - 5)) * near + 5.7 * low * far,
                8.6 * low * near, 14 * std::exp(-0.46 * squared) * near, 5 * std::exp(-0.9 * squared) * near};
    }
    Octaves attenuations{-1.5};
    for (std::size_t band = 1; band < dips.size(); ++band) {
        attenuations[band] = -1.5 + porosity * (1.5 + dips[band]);
    }
    return attenuations;
}

Octaves groundDb(const GroundFactors& ground, double levelM, double hubHeightM, double receiverHeightM)
{
    const double near = 1 - std::exp(-levelM / 50);
    const double far = 1 - std::exp(-2.8e-6 * levelM * levelM);
    const double endsM = 30 * (hubHeightM + receiverHeightM);
    const double middleShare = levelM > endsM ? 1 - endsM / levelM : 0;
    Octaves attenuations = endRegionDb(ground.source, hubHeightM, near, far);
    const Octaves atReceiver = endRegionDb(ground.receiver, receiverHeightM, near, far);
    for (std::size_t band = 0; band < attenuations.size(); ++band) {
        attenuations[band] += atReceiver[band] - 3 * middleShare * (band == 0 ? 1 : 1 - ground.middle);
    }
    return attenuations;
}

} // namespace

Octaves airAbsorption(double temperatureC, double humidityPercent, double pressureKpa)
{
    const double kelvin = temperatureC + 273.15;
    const double warmth = kelvin / 293.15;
    const double pressure = pressureKpa / 101.325;
    const double vapor =
        humidityPercent * std::pow(10, 4.6151 - 6.8346 * std::pow(273.16 / kelvin, 1.261)) / pressure;
    const double oxygenHz = pressure * (24 + 40400 * vapor * (0.02 + vapor) / (0.391 + vapor));
    const double nitrogenHz =
        pressure / std::sqrt(warmth) * (9 + 280 * vapor * std::exp(-4.170 * (1 / std::cbrt(warmth) - 1)));
    Octaves absorption{};
    for (std::size_t band = 0; band < absorption.size(); ++band) {
        // The exact centers, not the nominal ones.
        const double squaredHz = std::pow(10, 6 + 0.6 * (static_cast<double>(band) - 4));
        const double relaxation = 0.01275 * std::exp(-2239.1 / kelvin) / (oxygenHz + squaredHz / oxygenHz) +
                                  0.1068 * std::exp(-3352 / kelvin) / (nitrogenHz + squaredHz / nitrogenHz);
        absorption[band] = 8686 * squaredHz *
                           (1.84e-11 * std::sqrt(warmth) / pressure + std::pow(warmth, -2.5) * relaxation);
    }
    return absorption;
}

Octaves Propagation::transmission(double levelM, double slantM, double hubHeightM,
                                  double receiverHeightM) const
{
    const double pathM = std::max(slantM, 1.0);
    const double spreading = energyOf(-11) / (pathM * pathM);
    Octaves shares = fixedGroundDb ? Octaves{} : groundDb(ground, levelM, hubHeightM, receiverHeightM);
    for (std::size_t band = 0; band < shares.size(); ++band) {
        shares[band] =
            spreading * energyOf(-fixedGroundDb.value_or(shares[band]) - absorptionDbKm[band] * pathM / 1000);
    }
    return shares;
}

Octaves Propagation::transmission(const Tower& tower, const Receiver& receiver, const Terrain& terrain) const
{
    const double levelM = distance(tower.place, receiver.place);
    Octaves shares = transmission(levelM, length({levelM, tower.hubAboveSeaM() - receiver.aboveSeaM()}),
                                  tower.hubHeightM, receiver.heightM);
    if (const double extraDb = terrainDb(tower, receiver, terrain); extraDb != 0) {
        for (double& share : shares) {
            share *= energyOf(extraDb);
        }
    }
    return shares;
}

double Propagation::terrainDb(const Tower& tower, const Receiver& receiver, const Terrain& terrain) const
{
    if (!terrainTerms || !terrain.hasGrid()) {
        return 0;
    }
    const Terrain::Sightline sightline = terrain.sightline(receiver, tower);
    if (sightline.tipHidden) {
        return -2;
    }
    if (sightline.meanClearanceM >= 0.75 * std::abs(tower.hubHeightM - receiver.heightM)) {
        return ground.source + ground.middle + ground.receiver == 0 ? 1.5 : 3;
    }
    return 0;
}

} // namespace leeward
