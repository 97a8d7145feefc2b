#include "terms/dwellings/breakdown.h"

#include "energy/energy_model.h"
#include "term/term.h"
#include "terms/flicker/flicker_model.h"
#include "terms/noise/noise_model.h"

#include <chrono>

namespace leeward {
namespace {

std::vector<std::pair<double, double>> daylightOf(const SunYear& sun)
{
    using namespace std::chrono;
    constexpr double degreesPerHour = 15;
    const PlaceOnEarth& place = sun.key().place;
    const auto newYear =
        static_cast<double>((sys_days(year(sun.key().year) / 1 / 1) - sys_days(2000y / 1 / 1)).count());
    std::vector<std::pair<double, double>> daylight;
    for (std::size_t day = 0; day < sun.days(); ++day) {
        const SunAngles atNoon =
            sunAt(newYear + static_cast<double>(day) - place.longitudeDeg / 360, place.longitudeDeg);
        const double highestHour = 12 - std::remainder(toDegrees(atNoon.hourAngleRad), 360) / degreesPerHour;
        const double cosine = -std::tan(toRadians(place.latitudeDeg)) * std::tan(atNoon.declinationRad);
        const double halfHours = toDegrees(std::acos(std::clamp(cosine, -1.0, 1.0))) / degreesPerHour;
        daylight.push_back(cosine <= -1 ? std::pair(0.0, 24.0)
                                        : std::pair(highestHour - halfHours, highestHour + halfHours));
    }
    return daylight;
}

void addSpells(DwellingBreakdown& breakdown, std::size_t source, const std::vector<std::uint32_t>& steps,
               const StepSet* stops, const SunYear& sun)
{
    const double stepHours = sun.stepMinutes() / 60;
    breakdown.sources[source].flickerHours = stepHours * static_cast<double>(steps.size());
    for (std::size_t at = 0; at < steps.size(); ++at) {
        const std::uint32_t ofDay = steps[at] % sun.stepsPerDay();
        const bool stopped = stops != nullptr && stops->contains(steps[at]);
        if (at == 0 || steps[at] != steps[at - 1] + 1 || ofDay == 0 ||
            breakdown.spells.back().stopped != stopped) {
            breakdown.spells.push_back(
                {source, static_cast<int>(steps[at] / sun.stepsPerDay()), ofDay * stepHours, 0, stopped});
        }
        breakdown.spells.back().toHour = (ofDay + 1) * stepHours;
    }
}

} // namespace

std::vector<DwellingBreakdown> breakdownsOf(const Evaluator& evaluator, const Layout& layout,
                                            std::span<const std::size_t> dwellings,
                                            const std::stop_token& stop)
{
    const Project& project = evaluator.project();
    const Farm farm = evaluator.energy().farmOf(layout);
    std::vector<DwellingBreakdown> breakdowns;
    for (const std::size_t index : dwellings) {
        const Dwelling& dwelling = dwellingsOf(project).at(index);
        DwellingBreakdown& breakdown = breakdowns.emplace_back(DwellingBreakdown{dwelling.name});
        for (const NamedLayout& neighbor : project.neighbors) {
            for (const Turbine& turbine : neighbor.turbines) {
                breakdown.sources.push_back(
                    {turbine.id + ", " + neighbor.name, distance(turbine.position, dwelling.place)});
            }
        }
        for (const Turbine& turbine : layout) {
            breakdown.sources.push_back({turbine.id, distance(turbine.position, dwelling.place)});
        }
    }
    if (const auto* settings = settingsOf<NoiseSettings>(project)) {
        const NoiseModel noise(project, *settings);
        const NoiseModel::Sources sources = noise.sourcesOf(farm);
        for (std::size_t at = 0; at < dwellings.size(); ++at) {
            const std::vector<double> levelsDba = noise.sharesAt(sources, dwellings[at]).byTurbineDba;
            for (std::size_t source = 0; source < levelsDba.size(); ++source) {
                breakdowns[at].sources[source].noiseDba = levelsDba[source];
            }
            const std::vector<double> energies = noise.energies(sources, noise.receivers()[dwellings[at]]);
            for (std::size_t day = 0, night = noise.caseCount() / 2; night < noise.caseCount();
                 ++day, ++night) {
                breakdowns[at].bySpeed.push_back(
                    {noise.speedMs(day), levelOf(energies[day]), noise.limitDba(dwellings[at], day),
                     levelOf(energies[night]), noise.limitDba(dwellings[at], night)});
            }
        }
    }
    if (const auto* settings = settingsOf<FlickerSettings>(project)) {
        const FlickerModel flicker(project, *settings, evaluator.energy());
        const Shadows& shadows = flicker.shadows();
        const std::vector<Rotor> rotors = flicker.rotorsOf(farm);
        const std::vector<StepSet> stops =
            flicker.shutsDown() ? flicker.outcomeOf(rotors, stop).stops : std::vector<StepSet>();
        for (std::size_t at = 0; at < dwellings.size() && !stop.stop_requested(); ++at) {
            breakdowns[at].daylight = daylightOf(shadows.sun());
            for (std::size_t source = 0; source < rotors.size(); ++source) {
                addSpells(breakdowns[at], source,
                          shadows.shadedSteps(flicker.receivers()[dwellings[at]], rotors[source]).steps(),
                          stops.empty() ? nullptr : &stops[source], shadows.sun());
            }
        }
    }
    return breakdowns;
}

} // namespace leeward
