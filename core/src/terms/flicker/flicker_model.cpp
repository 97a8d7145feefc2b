#include "terms/flicker/flicker_model.h"

#include "base/parallel.h"
#include "energy/energy_model.h"
#include "leeward/error.h"
#include "terms/flicker/place_on_earth.h"

#include <numeric>

namespace leeward {
namespace {

constexpr std::size_t runningSectors = 12;

std::shared_ptr<const SunYear> sunOf(const Project& project, const FlickerSettings& settings)
{
    const std::optional<PlaceOnEarth> place = placeOnEarth(project, settings);
    if (!place) {
        throw Error(tr("Shadow flicker needs the site's place on Earth, and the project has no coordinate "
                       "system. Choose one, or give the latitude, the longitude and the bearing of grid "
                       "north in the flicker settings."));
    }
    return SunYear::of({*place, settings.year, settings.stepSeconds, settings.leastElevationDeg});
}

Weather weatherOf(const Project& project, const FlickerSettings& settings, const EnergyModel& energy)
{
    if (settings.limitExpectedHours && settings.sunshine.empty()) {
        throw Error(tr(
            "A limit on the expected flicker needs each month's sunshine. Give it in the flicker settings."));
    }
    Weather weather{settings.sunshine, settings.running};
    if (weather.sunshine.empty() || !weather.running.empty() || project.turbineTypes.empty()) {
        return weather;
    }
    weather.running.resize(runningSectors);
    const RotorKind& kind = *energy.kindOf({.type = project.turbineTypes.front().name});
    for (const WindDirection& direction : energy.directions()) {
        const auto sector =
            static_cast<std::size_t>(std::lround(wrapDegrees(direction.directionDeg) / 360 * runningSectors));
        for (std::size_t at = 0; at < direction.speedsMs.size(); ++at) {
            if ((*kind.power)(direction.speedsMs[at] * kind.freeRatio) > 0) {
                weather.running[sector % runningSectors] += direction.probability[at];
            }
        }
    }
    return weather;
}

} // namespace

FlickerModel::FlickerModel(const Project& project, const FlickerSettings& settings, const EnergyModel& energy)
    : settings_(settings), dwellings_(dwellingsOf(project)), terrain_(terrainOf(project)),
      shadows_(sunOf(project, settings), terrain_, weatherOf(project, settings, energy),
               settings.tiltingRotor),
      neighborCount_(energy.neighborCount())
{
    for (const Dwelling& dwelling : dwellings_) {
        receivers_.push_back({dwelling.place,
                              dwelling.groundM ? *dwelling.groundM : terrain_.heightM(dwelling.place),
                              dwelling.windowHeightM.value_or(settings.heightM), dwelling.facingDeg});
    }
    for (const TurbineType& type : project.turbineTypes) {
        bladeWidthPerDiameter_.push_back(
            type.bladeWidthM ? std::optional(*type.bladeWidthM / type.rotorDiameterM) : std::nullopt);
    }
}

Rotor FlickerModel::rotorOf(Point place, const RotorKind& kind) const
{
    const std::optional<double> width = bladeWidthPerDiameter_[kind.type];
    return {{place, terrain_.heightM(place), kind.hubHeightM, kind.diameterM},
            width ? std::min(settings_.rangeM, shadowRangeM(*width * kind.diameterM, kind.hubHeightM))
                  : settings_.rangeM};
}

std::vector<Rotor> FlickerModel::rotorsOf(const Farm& farm) const
{
    std::vector<Rotor> rotors;
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        rotors.push_back(rotorOf(farm.positions[turbine], *farm.kinds[turbine]));
        rotors.back().ours = turbine >= neighborCount_;
    }
    return rotors;
}

FlickerLimits FlickerModel::limitsAt(std::size_t dwelling) const
{
    const Dwelling& own = dwellings_[dwelling];
    return {own.flickerLimitHours ? own.flickerLimitHours : settings_.limitHours,
            own.flickerLimitMinutes ? own.flickerLimitMinutes : settings_.limitMinutes,
            settings_.limitExpectedHours};
}

bool FlickerModel::hasLimits() const
{
    for (std::size_t dwelling = 0; dwelling < dwellings_.size(); ++dwelling) {
        if (const FlickerLimits limits = limitsAt(dwelling);
            limits.hours || limits.dayMinutes || limits.expectedHours) {
            return true;
        }
    }
    return false;
}

FlickerModel::Outcome FlickerModel::outcomeOf(std::span<const Rotor> rotors,
                                              const std::stop_token& stop) const
{
    const auto exposures = [&](std::span<const StepSet> stops) {
        std::vector<Exposure> found(receivers_.size());
        parallelFor(found.size(), [&](std::size_t dwelling) {
            if (!stop.stop_requested()) {
                found[dwelling] = shadows_.exposure(receivers_[dwelling], rotors, stops);
            }
        });
        return found;
    };
    Outcome outcome{.unstopped = exposures({})};
    if (!shutsDown()) {
        outcome.exposures = outcome.unstopped;
        return outcome;
    }
    // The stops for the most shaded dwellings come first, since they often serve the next ones too.
    std::vector<std::size_t> order(receivers_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t dwelling) { return outcome.unstopped[dwelling].hours; });
    outcome.stops.assign(rotors.size(), StepSet(shadows_.sun().steps()));
    for (const std::size_t dwelling : order) {
        if (limitsAt(dwelling).exceededBy(outcome.unstopped[dwelling]) && !stop.stop_requested()) {
            shadows_.stopFor(receivers_[dwelling], limitsAt(dwelling), rotors, outcome.stops);
        }
    }
    outcome.exposures = exposures(outcome.stops);
    return outcome;
}

} // namespace leeward
