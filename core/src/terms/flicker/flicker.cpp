#include "terms/flicker/flicker.h"

#include "base/plane.h"
#include "leeward/error.h"
#include "term/relocation.h"
#include "terms/flicker/place_on_earth.h"
#include "terms/flicker/shadows.h"

#include <numeric>

namespace leeward {

void FlickerSettings::describe(FieldList& field)
{
    const auto limit = [](const char* label, const char* unit, double most, const char* help) {
        return Setting{.label = label,
                       .unit = unit,
                       .least = 0,
                       .most = most,
                       .whenEmpty = trLater("no limit"),
                       .help = help};
    };
    const char* const worstCase =
        trLater("In the worst case: a clear sky, and rotors that always turn and face the sun.");
    field("limit_hours", limitHours, limit(trLater("Limit a year"), trLater("h"), 8784, worstCase));
    field("limit_minutes", limitMinutes, limit(trLater("Limit a day"), trLater("min"), 1440, worstCase));
    field("limit_expected_hours", limitExpectedHours,
          limit(trLater("Limit on expected hours"), trLater("h"), 8784,
                trLater("Needs each month's sunshine.")));
    field("remedy", remedy,
          {.label = trLater("Keep the limits by"), .choices = {trLater("Siting"), trLater("Shutdowns")}});

    field.group(trLater("Sun"));
    const auto angle = [](const char* label, double most, const char* help) {
        return Setting{.label = label,
                       .unit = "°",
                       .least = -most,
                       .most = most,
                       .step = 0.1,
                       .whenEmpty = trLater("from the coordinates"),
                       .help = help};
    };
    field("latitude_deg", latitudeDeg,
          angle(trLater("Latitude"), 90, trLater("Negative south of the equator.")));
    field("longitude_deg", longitudeDeg,
          angle(trLater("Longitude"), 180, trLater("Negative west of Greenwich.")));
    field("grid_north_deg", gridNorthDeg,
          angle(trLater("Grid north"), 180, trLater("The true bearing of the y axis, clockwise.")));
    field("sunshine", sunshine,
          {.label = trLater("Sunshine by month"),
           .unit = "%",
           .least = 0,
           .most = 1,
           .scale = 100,
           .help = trLater(
               "Twelve shares of the daylight hours, from January on. They give the expected case.")});
    field("running", running, {.least = 0, .most = 1});

    field.group(trLater("Shadows"));
    field("height_m", heightM,
          {.label = trLater("Height of the window"),
           .unit = trLater("m"),
           .least = 0,
           .most = 300,
           .step = 0.5});
    field("least_elevation_deg", leastElevationDeg,
          {.label = trLater("Lowest sun"), .unit = "°", .least = 0, .most = 45});
    field("range_m", rangeM,
          {.label = trLater("Longest shadow"),
           .unit = trLater("m"),
           .least = 0,
           .most = 10'000,
           .aboveLeast = true,
           .step = 100,
           .help = trLater("A type's blade width may shorten it.")});
    field("tilting_rotor", tiltingRotor, {.label = trLater("Rotors shade like spheres")});
    field("year", year, {.label = trLater("Year"), .least = 1950, .most = 2100});
    field("step_seconds", stepSeconds,
          {.label = trLater("Time step"), .unit = trLater("s"), .least = 10, .most = 600, .step = 10});
}

void FlickerSettings::check(const Project& /*project*/) const
{
    if (86'400 % stepSeconds != 0) {
        throw Error(tr("Shadow flicker: the time step is %1 s, but must divide a day.", stepSeconds));
    }
    if (!sunshine.empty() && sunshine.size() != 12) {
        throw Error(tr("Shadow flicker: the sunshine has %1 values, but needs one for each of the 12 months.",
                       sunshine.size()));
    }
    if (running.size() / (running.size() % 2 == 0 ? 2 : 1) > Shadows::mostRotorHeadings) {
        throw Error(tr("Shadow flicker: the running shares have %1 sectors, but the limit is %2, or twice "
                       "that for an even number.",
                       running.size(), Shadows::mostRotorHeadings));
    }
    if (const double total = std::accumulate(running.begin(), running.end(), 0.0); total > 1.01) {
        throw Error(tr("Shadow flicker: the running shares sum to %1, but a year has only 1.", total));
    }
}

std::vector<std::string> FlickerSettings::remarks(const Project& project) const
{
    std::vector<std::string> paragraphs{
        tr("Shadow flicker follows the German guideline (LAI 2020). In the worst case the sky is always "
           "clear, and rotors always turn and face the sun. The sun is a point without refraction, and "
           "counts from %1° above the horizon. A moment counts once, however many rotors shade it. Shadows "
           "reach as far as a blade covers a fifth of the sun, and at most %2 m. Existing turbines count; "
           "one whose tip the terrain hides does not. Trees and buildings are left out.",
           leastElevationDeg, rangeM)};
    for (const TurbineType& type : project.turbineTypes) {
        if (!type.bladeWidthM) {
            paragraphs.push_back(
                tr("The blade width of \"%1\" is not known, so its shadows reach the full %2 m.", type.name,
                   rangeM));
        }
    }
    if (const std::optional<PlaceOnEarth> place = placeOnEarth(project, *this)) {
        paragraphs.push_back(
            tr("The site lies at latitude %1° and longitude %2°, and grid north at %3° from true north.",
               formatNumber(place->latitudeDeg, 6), formatNumber(place->longitudeDeg, 6),
               formatNumber(place->gridNorthDeg, 3)));
    }
    if (!sunshine.empty()) {
        paragraphs.push_back(tr("In the expected case, rotors face each sector of the wind for its share of "
                                "the running time, and each month counts by its share of sunshine."));
    }
    if (remedy == FlickerRemedy::Shutdown) {
        paragraphs.push_back(
            tr("Once a dwelling has had its day's or its year's allowance, each of the farm's turbines stops "
               "while it would shade it. The figures at the dwellings are those that remain. A stop costs "
               "the turbine's mean power, for the share of that time in which the sun shines, or for all of "
               "it if the sunshine is not given."));
    }
    return paragraphs;
}

void FlickerSettings::relocate(Relocation& relocation)
{
    if (gridNorthDeg) {
        gridNorthDeg = std::remainder(*gridNorthDeg - relocation.turnDeg, 360);
    }
    if (running.empty() || relocation.turnDeg == 0) {
        return;
    }
    // The sectors stay about grid north, so each share goes to the two that it now overlaps.
    const double shift = wrapDegrees(relocation.turnDeg) / 360 * static_cast<double>(running.size());
    const auto whole = static_cast<std::size_t>(shift);
    const double part = shift - std::floor(shift);
    std::vector<double> shares(running.size());
    for (std::size_t sector = 0; sector < running.size(); ++sector) {
        shares[(sector + whole) % shares.size()] += (1 - part) * running[sector];
        shares[(sector + whole + 1) % shares.size()] += part * running[sector];
    }
    running = std::move(shares);
    relocation.notes.push_back(
        tr("The running shares for shadow flicker are spread over the turned sectors."));
}

} // namespace leeward
