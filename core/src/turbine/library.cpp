#include "turbine/library.h"

#include "base/text.h"
#include "leeward/error.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numbers>

namespace leeward {
namespace {

// Typical of large modern turbines.
constexpr double bestPowerCoefficient = 0.45;
constexpr double thrustBelowRated = 0.8;
/// The curve bends into rated power over this share of it to either side.
constexpr double kneeWidth = 0.2;
constexpr double tableStepMs = 0.5;

/// The share of rated power delivered when the rotor could give `available` times rated.
double regulated(double available)
{
    const double intoKnee = std::clamp(available - (1 - kneeWidth), 0.0, 2 * kneeWidth);
    return std::min(available, 1 + kneeWidth) - intoKnee * intoKnee / (4 * kneeWidth);
}

/// By momentum theory, for blades pitched to take only `share` of the power that they could.
double thrustAt(double share)
{
    const auto power = [](double induction) { return induction * (1 - induction) * (1 - induction); };
    double low = 0;
    double high = (1 - std::sqrt(1 - thrustBelowRated)) / 2;
    const double wanted = share * power(high);
    for (int step = 0; step < 40; ++step) {
        const double middle = (low + high) / 2;
        (power(middle) < wanted ? low : high) = middle;
    }
    return 4 * high * (1 - high);
}

std::string searchKey(std::string_view name)
{
    std::string key;
    for (const char letter : name) {
        if (letter != ' ' && letter != '-' && letter != '_') {
            key += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
        }
    }
    return key;
}

void requirePossible(const HeadlineFigures& figures)
{
    if (figures.ratedPowerKw <= 0 || figures.rotorDiameterM <= 0 ||
        std::isnan(figures.ratedPowerKw + figures.rotorDiameterM)) {
        throw Error(tr("A turbine's rating and rotor diameter must be above zero; they are %1 kW and %2 m.",
                       figures.ratedPowerKw, figures.rotorDiameterM));
    }
    if (!(figures.hubHeightM >= figures.rotorDiameterM / 2)) {
        throw Error(tr("A rotor of %1 m on a hub at %2 m would strike the ground.", figures.rotorDiameterM,
                       figures.hubHeightM));
    }
    if (figures.cutInMs <= 0 || figures.cutInMs >= figures.cutOutMs || figures.cutOutMs > 60 ||
        std::isnan(figures.cutInMs + figures.cutOutMs)) {
        throw Error(
            tr("The cut-in speed (%1 m/s) must lie between zero and the cut-out speed (%2 m/s), which "
               "may be 60 m/s at most.",
               figures.cutInMs, figures.cutOutMs));
    }
}

} // namespace

TurbineType generateTurbine(const HeadlineFigures& figures)
{
    requirePossible(figures);
    TurbineType type{.name = figures.name,
                     .rotorDiameterM = figures.rotorDiameterM,
                     .hubHeightM = figures.hubHeightM,
                     .ratedPowerKw = figures.ratedPowerKw,
                     .approximate = true};
    const double sweptM2 = std::numbers::pi * figures.rotorDiameterM * figures.rotorDiameterM / 4;
    PowerTable table;
    for (int row = 0; table.speedsMs.empty() || table.speedsMs.back() < figures.cutOutMs; ++row) {
        const double speedMs = std::min(figures.cutInMs + row * tableStepMs, figures.cutOutMs);
        // Fixed losses in the drive train weigh most just above cut-in.
        const double efficiency = 1 - 0.6 * std::exp(figures.cutInMs - speedMs);
        const double available = 0.5e-3 * type.airDensityKgM3 * sweptM2 * std::pow(speedMs, 3) *
                                 bestPowerCoefficient * efficiency / figures.ratedPowerKw;
        table.speedsMs.push_back(speedMs);
        table.powerKw.push_back(std::round(1e3 * figures.ratedPowerKw * regulated(available)) / 1e3);
        type.thrust.ct.push_back(std::round(1e4 * thrustAt(regulated(available) / available)) / 1e4);
    }
    if (table.powerKw.back() < 0.999 * figures.ratedPowerKw) {
        throw Error(tr("A rotor of %1 m cannot reach %2 kW before its cut-out speed of %3 m/s.",
                       figures.rotorDiameterM, figures.ratedPowerKw, figures.cutOutMs));
    }
    type.thrust.speedsMs = table.speedsMs;
    type.thrust.stationaryCt = 0;
    type.power = std::move(table);
    return type;
}

std::vector<TurbineType> turbineLibrary()
{
    // The names are identifiers in files and flags, so they are not translated.
    const std::vector<HeadlineFigures> figures = {
        {"Generic 2 MW", 2000, 90, 80},     {"Generic 3.4 MW", 3400, 130, 110},
        {"Generic 4.5 MW", 4500, 150, 115}, {"Generic 6 MW", 6000, 162, 125},
        {"Generic 8 MW", 8000, 167, 110},   {"Generic 10 MW", 10000, 198, 120},
        {"Generic 12 MW", 12000, 220, 135}, {"Generic 15 MW", 15000, 240, 150}};
    std::vector<TurbineType> types(figures.size());
    std::ranges::transform(figures, types.begin(), generateTurbine);
    return types;
}

std::optional<TurbineType> findLibraryTurbine(std::string_view name)
{
    for (TurbineType& type : turbineLibrary()) {
        if (searchKey(type.name) == searchKey(name)) {
            return std::move(type);
        }
    }
    return std::nullopt;
}

} // namespace leeward
