#include "io/plant/plants.h"
#include "io/text/strings.h"

namespace leeward::io {
namespace {

void warnOfStandIn(const std::string& setting, const std::string& value, const std::string& standIn,
                   Reading& reading)
{
    reading.warn(tr("Leeward does not model the %1 %2; %3 stands in.", setting, value, standIn));
}

WakeModel deficitModel(const Node& deficit, Reading& reading)
{
    const std::map<std::string, std::string> presets = {{"Jensen", "jensen"},
                                                        {"Bastankhah2014", "bastankhah2014"},
                                                        {"Bastankhah2016", "gaussian2016"},
                                                        {"TurbOPark", "turbopark"}};
    const std::string name = deficit.textAt("name");
    if (!presets.contains(name)) {
        warnOfStandIn("wind_deficit_model", inQuotes(name), "Bastankhah2016", reading);
        return {};
    }
    WakeModel model = wakePreset(presets.at(name));
    reading.assume(
        tr("What the file leaves open of the wake model follows the preset %1.", presets.at(name)));
    // In windIO, k_a is the constant and k_b the factor on turbulence.
    const auto constant = deficit.numberAt("wake_expansion_coefficient/k_a");
    const auto perIntensity = deficit.numberAt("wake_expansion_coefficient/k_b");
    if (constant || perIntensity) {
        constexpr double usualConstant = 0.04;
        if (model.deficit == Deficit::Gaussian2016) {
            model.kb = constant.value_or(usualConstant);
            model.ka = perIntensity.value_or(0);
        } else {
            const double intensity = reading.result.wind ? reading.result.wind->turbulenceIntensity
                                                         : reading.target.wind.turbulenceIntensity;
            model.expansion = constant.value_or(usualConstant) + perIntensity.value_or(0) * intensity;
            if (perIntensity.value_or(0) != 0) {
                reading.warn(tr("The wakes' growth was fixed at %1, its value in the ambient turbulence.",
                                model.expansion));
            }
        }
    }
    model.initialWidth = deficit.numberAt("ceps").value_or(model.initialWidth);
    if (const std::string effective = lowered(deficit.textAt("use_effective_ws")); !effective.empty()) {
        model.reference = effective == "true" ? DeficitReference::SourceRotor : DeficitReference::FreeStream;
    }
    if (lowered(deficit.textAt("wake_expansion_coefficient/free_stream_ti")) == "true") {
        model.turbulence = AddedTurbulence::None;
    }
    return model;
}

void readRotorAveraging(const Node& averaging, WakeModel& model, Reading& reading)
{
    if (averaging.textAt("wake_averaging") == "center") {
        model.rotor = RotorSampling::Hub;
    } else if (averaging.textAt("wake_averaging") == "grid") {
        model.rotor = RotorSampling::Grid9;
        if (averaging.numberAt("n_x_grid_points").value_or(3) != 3 ||
            averaging.numberAt("n_y_grid_points").value_or(3) != 3) {
            reading.warn(tr("A grid of 3 by 3 rotor points stands in for that of rotor_averaging."));
        }
    }
    if (const auto exponent = averaging.numberAt("wind_speed_exponent_for_power")) {
        model.cubicMean = *exponent > 2;
    }
}

} // namespace

WakeModel readWindIoAnalysis(const Node& analysis, Reading& reading)
{
    warnOfOtherKeys(analysis,
                    {"wind_deficit_model", "turbulence_model", "superposition_model", "rotor_averaging",
                     "deflection_model", "blockage_model", "axial_induction_model"},
                    reading);
    const Node* deficit = analysis.find("wind_deficit_model");
    WakeModel model = deficit != nullptr ? deficitModel(*deficit, reading) : reading.target.wakeModel;

    for (const std::string part : {"deflection_model", "blockage_model"}) {
        if (const std::string name = analysis.textAt(part + "/name"); !isOneOf(name, {"", "None"})) {
            reading.warn(tr("Leeward does not model these, and left them out: %1.",
                            std::string(part).append(" ").append(name)));
        }
    }
    if (const std::string induction = analysis.textAt("axial_induction_model");
        !isOneOf(induction, {"", "1D"})) {
        warnOfStandIn("axial_induction_model", induction, "1D", reading);
    }
    if (const std::string turbulence = analysis.textAt("turbulence_model/name"); !turbulence.empty()) {
        const bool felt = turbulence != "None" && model.deficit == Deficit::Gaussian2016;
        model.turbulence = felt ? AddedTurbulence::SlowedPoints : AddedTurbulence::None;
        if (turbulence != (felt ? "CrespoHernandez" : "None")) {
            warnOfStandIn("turbulence_model", turbulence, felt ? "CrespoHernandez" : "None", reading);
        }
    }
    if (const std::string sum = analysis.textAt("superposition_model/ws_superposition"); !sum.empty()) {
        model.superposition = sum == "Linear" ? Superposition::Linear : Superposition::RootSumSquare;
        if (!isOneOf(sum, {"Linear", "Squared"})) {
            warnOfStandIn("ws_superposition", sum, "Squared", reading);
        }
    }
    if (const std::string sum = analysis.textAt("superposition_model/ti_superposition");
        !isOneOf(sum, {"", "Max"})) {
        warnOfStandIn("ti_superposition", sum, "Max", reading);
    }
    if (const Node* averaging = analysis.find("rotor_averaging")) {
        readRotorAveraging(*averaging, model, reading);
    }
    return model;
}

} // namespace leeward::io
