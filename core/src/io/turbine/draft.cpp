#include "io/turbine/draft.h"

#include "turbine/library.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace leeward::io {
namespace {

constexpr double standardDensity = 1.225;

struct Columns {
    std::vector<double> speedsMs;
    std::vector<double> values;
};

/// Ascending and without repeats. Two rows at one speed may only be the step at cut-in or cut-out.
Columns ordered(std::vector<CurvePoint> points)
{
    constexpr double stepMs = 1e-6;
    std::ranges::stable_sort(points, {}, &CurvePoint::speedMs);
    Columns columns;
    for (std::size_t at = 0; at < points.size(); ++at) {
        auto [speedMs, value] = points[at];
        if (at > 0 && speedMs == points[at - 1].speedMs) {
            const double before = points[at - 1].value;
            if (value == before) {
                continue;
            }
            if (value != 0 && before != 0) {
                throw Error(tr("The curve has two values at %1 m/s, %2 and %3.", speedMs, before, value));
            }
            const bool stopping = at > 1 && points[at - 2].value > 0;
            columns.values.back() = stopping ? value + before : 0;
            value = stopping ? 0 : value + before;
            speedMs += stepMs;
        }
        columns.speedsMs.push_back(speedMs);
        columns.values.push_back(value);
    }
    return columns;
}

/// The power in the wind through a square meter.
double kwPerM2(double speedMs, double density)
{
    return 0.5e-3 * density * std::pow(speedMs, 3);
}

double diameterOfArea(double areaM2)
{
    return std::round(20 * std::sqrt(areaM2 / std::numbers::pi)) / 10;
}

double estimatedDiameter(const TurbineDraft& draft, double density, Reading& reading)
{
    constexpr double usualBestCp = 0.45;
    const double ratedKw =
        draft.powerKw.empty() ? 0 : std::ranges::max(draft.powerKw, {}, &CurvePoint::value).value;
    double usefulM2 = 0;
    for (const auto& [speedMs, powerKw] : draft.powerKw) {
        if (powerKw > 0.1 * ratedKw && speedMs > 0) {
            usefulM2 = std::max(usefulM2, powerKw / kwPerM2(speedMs, density));
        }
    }
    if (usefulM2 == 0) {
        throw Error(tr("The file gives no rotor diameter. Give one (--diameter)."));
    }
    const double bestCp = draft.cp.empty() ? 0 : std::ranges::max(draft.cp, {}, &CurvePoint::value).value;
    const double diameterM = diameterOfArea(usefulM2 / (bestCp > 0.2 && bestCp < 0.6 ? bestCp : usualBestCp));
    reading.warn(tr("The file gives no rotor diameter; %1 m was estimated from the power curve. Give the "
                    "true one (--diameter).",
                    diameterM));
    return diameterM;
}

void setPower(TurbineType& type, TurbineDraft& draft, Reading& reading)
{
    const bool fromCp = draft.powerKw.empty();
    if (fromCp && draft.cp.empty()) {
        type.power = draft.cubic.value();
        type.ratedPowerKw = draft.ratedPowerKw.value();
        return;
    }
    auto [speedsMs, values] = ordered(std::move(fromCp ? draft.cp : draft.powerKw));
    double mostKw = 0;
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (values[row] < 0) {
            values[row] = 0;
            reading.assume(tr("Negative power, which an idle turbine draws, was set to zero."));
        }
        const double areaM2 = std::numbers::pi / 4 * type.rotorDiameterM * type.rotorDiameterM;
        mostKw = std::max(
            mostKw, fromCp ? std::round(values[row] * areaM2 * kwPerM2(speedsMs[row], type.airDensityKgM3))
                           : values[row]);
    }
    if (values.size() < 2 || mostKw == 0) {
        throw Error(tr("A power curve needs at least two rows, and some power."));
    }
    if (speedsMs.back() < 20 && values.back() > 0) {
        reading.warn(tr("The power curve ends at %1 m/s, so the turbine stops there.", speedsMs.back()));
    }
    type.ratedPowerKw = draft.ratedPowerKw.value_or(mostKw);
    if (fromCp) {
        type.power = PowerCoefficientTable{std::move(speedsMs), std::move(values)};
    } else {
        type.power = PowerTable{std::move(speedsMs), std::move(values)};
    }
}

} // namespace

TurbineType completeTurbine(TurbineDraft draft, Reading& reading)
{
    // Of a whole plant, the height that the user gives is the wind's.
    const ImportOptions none;
    const ImportOptions& options = reading.result.role == Role::Turbine ? reading.options : none;
    TurbineType type{.name = draft.name.empty() ? reading.path.stem().string() : draft.name,
                     .airDensityKgM3 =
                         draft.airDensityKgM3.value_or(options.airDensityKgM3.value_or(standardDensity))};
    if (!draft.airDensityKgM3 && !options.airDensityKgM3 && !draft.cubic) {
        reading.assume(
            tr("The power curve was taken to hold at an air density of %1 kg/m³.", standardDensity));
    }
    const auto diameterM = options.rotorDiameterM ? options.rotorDiameterM : draft.rotorDiameterM;
    type.rotorDiameterM = diameterM ? *diameterM : estimatedDiameter(draft, type.airDensityKgM3, reading);
    const auto hubHeightM = options.heightM ? options.heightM : draft.hubHeightM;
    constexpr double usualTipClearanceM = 35;
    type.hubHeightM = hubHeightM.value_or(std::round(type.rotorDiameterM / 2 + usualTipClearanceM));
    if (!hubHeightM) {
        reading.assume(tr("The file gives no hub height; %1 m was assumed (--height).", type.hubHeightM));
    }
    const double lastSpeedMs =
        draft.powerKw.empty() ? 0 : std::ranges::max(draft.powerKw, {}, &CurvePoint::speedMs).speedMs;
    setPower(type, draft, reading);

    if (draft.ct.empty()) {
        type.thrust = generateTurbine({.ratedPowerKw = type.ratedPowerKw,
                                       .rotorDiameterM = type.rotorDiameterM,
                                       .hubHeightM = type.hubHeightM,
                                       .cutOutMs = std::clamp(lastSpeedMs, 25.0, 60.0)})
                          .thrust;
        type.approximate = true;
        reading.warn(tr(
            "The file gives no thrust coefficients; a typical curve for this rating and rotor stands in."));
    } else {
        auto [speedsMs, values] = ordered(std::move(draft.ct));
        type.thrust = {std::move(speedsMs), std::move(values), draft.stationaryCt};
    }
    return type;
}

} // namespace leeward::io
