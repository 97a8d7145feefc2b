#include "terms/noise/noise.h"

#include "leeward/error.h"
#include "terms/noise/noise_method.h"

#include <set>

namespace leeward {
namespace {

/// Table 2 of ISO 9613-2, at 10 °C and 70%.
constexpr Octaves tabledAbsorptionDbKm{0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117};

} // namespace

Propagation propagationOf(const NoiseSettings& settings)
{
    const bool interim = settings.method == NoiseMethod::Interim;
    Propagation propagation{
        interim ? tabledAbsorptionDbKm
                : airAbsorption(settings.temperatureC, settings.humidityPercent, settings.pressureKpa),
        {settings.sourceGround, settings.middleGround, settings.receiverGround},
        interim ? settings.fixedGroundDb.value_or(-3) : settings.fixedGroundDb,
        settings.method == NoiseMethod::Ioa};
    std::ranges::copy(settings.absorptionDbKm, propagation.absorptionDbKm.begin());
    return propagation;
}

void Background::describe(FieldList& field)
{
    field.required("name", name, {.label = trLater("Name")});
    field.required("speeds_ms", speedsMs,
                   {.label = trLater("Wind speeds"), .unit = trLater("m/s"), .least = 0, .most = 60});
    field("day_dba", dayDba, {.label = trLater("By day"), .unit = trLater("dB(A)"), .least = 0, .most = 120});
    field("night_dba", nightDba,
          {.label = trLater("By night"), .unit = trLater("dB(A)"), .least = 0, .most = 120});
}

void NoiseSettings::describe(FieldList& field)
{
    const auto limit = [](const char* label) {
        return Setting{.label = label,
                       .unit = trLater("dB(A)"),
                       .least = 0,
                       .most = 120,
                       .whenEmpty = trLater("no limit"),
                       .help = trLater("For the dwellings that have none of their own.")};
    };
    field("method", method,
          {.label = trLater("Method"),
           .choices = {trLater("ISO 9613-2"), trLater("German interim procedure"),
                       trLater("UK: IOA Good Practice Guide")}});
    field("day_limit_dba", dayLimitDba, limit(trLater("Limit by day")));
    field("night_limit_dba", nightLimitDba, limit(trLater("Limit by night")));

    field.group(trLater("Propagation"));
    const char* const usual = trLater("the method's");
    const bool generalGround = method != NoiseMethod::Interim && !fixedGroundDb;
    const auto ground = [&](const char* label) {
        return Setting{.label = label,
                       .least = 0,
                       .most = 1,
                       .step = 0.1,
                       .help = trLater("From 0 for hard ground to 1 for porous ground."),
                       .applies = generalGround};
    };
    const bool fromWeather = method != NoiseMethod::Interim && absorptionDbKm.empty();
    field("height_m", heightM,
          {.label = trLater("Height for noise"),
           .unit = trLater("m"),
           .least = 0,
           .most = 300,
           .step = 0.5,
           .whenEmpty = usual});
    field("offset_db", offsetDb,
          {.label = trLater("Added to each turbine"),
           .unit = trLater("dB"),
           .least = -20,
           .most = 20,
           .step = 0.1,
           .whenEmpty = usual,
           .help = trLater("For uncertainty, or to give LA90. A mode may have its own.")});
    field("source_ground", sourceGround, ground(trLater("Ground at the turbine")));
    field("middle_ground", middleGround, ground(trLater("Ground in between")));
    field("receiver_ground", receiverGround, ground(trLater("Ground at the dwelling")));
    field("fixed_ground_db", fixedGroundDb,
          {.label = trLater("Fixed ground attenuation"),
           .unit = trLater("dB"),
           .least = -10,
           .most = 20,
           .step = 0.5,
           .whenEmpty = usual});
    field("temperature_c", temperatureC,
          {.label = trLater("Temperature"), .unit = "°C", .least = -40, .most = 50, .applies = fromWeather});
    field("humidity_percent", humidityPercent,
          {.label = trLater("Humidity"),
           .unit = "%",
           .least = 1,
           .most = 100,
           .step = 5,
           .applies = fromWeather});
    field("pressure_kpa", pressureKpa,
          {.label = trLater("Air pressure"),
           .unit = trLater("kPa"),
           .least = 40,
           .most = 120,
           .applies = fromWeather});
    field("absorption_db_km", absorptionDbKm, {.least = 0, .most = 1000});

    field.group(trLater("Background noise"));
    field("backgrounds", backgrounds, {.label = trLater("Backgrounds")});
    field("background_margin_db", backgroundMarginDb,
          {.label = trLater("Margin over the background"),
           .unit = trLater("dB"),
           .least = -30,
           .most = 30,
           .applies = !backgrounds.empty()});
    field("standardized_speeds", standardizedSpeeds,
          {.label = trLater("Speeds are standardized to 10 m"),
           .help = trLater("Otherwise the backgrounds' wind speeds are those at the hub."),
           .applies = !backgrounds.empty()});
}

void NoiseSettings::check(const Project& /*project*/) const
{
    if (!absorptionDbKm.empty() && absorptionDbKm.size() != octavesHz.size()) {
        throw Error(tr("Noise: the air absorption has %1 bands, but needs the 8 octaves from 63 Hz to 8 kHz.",
                       absorptionDbKm.size()));
    }
    std::set<std::string_view> seen;
    for (const Background& background : backgrounds) {
        if (!seen.insert(background.name).second) {
            throw Error(tr("Noise: two backgrounds are both named \"%1\".", background.name));
        }
        if (std::ranges::adjacent_find(background.speedsMs, std::greater_equal()) !=
            background.speedsMs.end()) {
            throw Error(tr("Noise: the wind speeds of the background \"%1\" must ascend.", background.name));
        }
    }
}

double NoiseSettings::usualOffsetDb() const
{
    return offsetDb.value_or(method == NoiseMethod::Interim ? 2.1 : method == NoiseMethod::Ioa ? -2 : 0);
}

std::vector<std::string> NoiseSettings::remarks(const Project& project) const
{
    std::vector<std::string> paragraphs{
        tr("Noise follows ISO 9613-2:1996 in octaves from 63 Hz to 8 kHz. Each turbine is a point at its "
           "hub, and each dwelling lies downwind of all of them, %1 m above its ground unless it has its own "
           "height. Existing turbines count. Buildings, foliage, directivity, tones and the meteorological "
           "correction are left out.",
           usualHeightM())};
    const Propagation propagation = propagationOf(*this);
    std::string absorption;
    for (const double dbKm : propagation.absorptionDbKm) {
        absorption += (absorption.empty() ? "" : "; ") + formatNumber(dbKm, 3);
    }
    paragraphs.push_back(
        tr("From 63 Hz up, the air absorbs %1 dB/km.", absorption) + " " +
        (propagation.fixedGroundDb
             ? tr("The ground's attenuation is %1 dB on every path.", *propagation.fixedGroundDb)
             : tr("The ground's attenuation follows the general method, with G = %1 at the turbine, %2 in "
                  "between and %3 at the dwelling.",
                  sourceGround, middleGround, receiverGround)));
    if (method == NoiseMethod::Interim) {
        paragraphs.push_back(
            !fixedGroundDb && absorptionDbKm.empty()
                ? tr("Both are those of the German interim procedure (NALS 2015, LAI 2016).")
                : tr("The project sets these in place of those of the German interim procedure."));
    } else if (method == NoiseMethod::Ioa) {
        paragraphs.push_back(tr(
            "Where the project has an elevation, the terms of the IOA Good Practice Guide (2013) apply to "
            "each path: −2 dB if the terrain hides the blade tip, and otherwise +3 dB across a valley (+1.5 "
            "dB over hard ground). The guide's constants were taken at second hand: check them against it."));
    }
    paragraphs.push_back(tr(
        "%1 dB is added to each turbine's sound power, unless its mode states another offset. A total "
        "without octaves takes the reference spectrum of LAI 2016. Limits are checked at every wind speed, "
        "without rounding; the levels given are those of the loudest. Night modes run for %2% of the year.",
        usualOffsetDb(), formatNumber(100 * project.wind.nightShare, 3)));
    return paragraphs;
}

} // namespace leeward
