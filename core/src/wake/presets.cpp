#include "wake/presets.h"

#include "base/text.h"
#include "leeward/error.h"

namespace leeward {
namespace {

/// An axial induction of one third.
constexpr double betzThrust = 8.0 / 9;

WakeModel withoutAddedTurbulence(Deficit deficit, double expansion, RotorSampling rotor)
{
    return {.deficit = deficit,
            .expansion = expansion,
            .turbulence = AddedTurbulence::None,
            .rotor = rotor,
            .cubicMean = false};
}

WakeModel stanley2019()
{
    return {.ka = 0.3837,
            .kb = 0.003678,
            .nearWake = NearWake::Frozen,
            .superposition = Superposition::Linear,
            .reference = DeficitReference::SourceRotor,
            .turbulence = AddedTurbulence::DiscOverlap,
            .rotor = RotorSampling::Sunflower100,
            .cubicMean = false,
            .doubleShear = true};
}

WakeModel iea37()
{
    WakeModel model = withoutAddedTurbulence(Deficit::Iea37, 0.0324555, RotorSampling::Hub);
    model.fixedThrust = betzThrust;
    return model;
}

WakeModel bastankhah2014()
{
    WakeModel model = withoutAddedTurbulence(Deficit::Bastankhah2014, 0.0324555, RotorSampling::Hub);
    model.superposition = Superposition::Linear;
    model.reference = DeficitReference::SourceRotor;
    return model;
}

WakeModel turbOPark()
{
    WakeModel model = withoutAddedTurbulence(Deficit::TurbOPark, 0.04, RotorSampling::Disc);
    model.initialWidth = 0.25;
    model.groundImage = true;
    return model;
}

WakeModel jensen()
{
    return withoutAddedTurbulence(Deficit::Jensen, 0.05, RotorSampling::Disc);
}

WakeModel wang2019()
{
    WakeModel model = jensen();
    model.decay = Decay::Roughness;
    model.expandedRadius = true;
    model.overlapWeightsSquare = true;
    return model;
}

WakeModel dupont2013()
{
    WakeModel model = jensen();
    model.decay = Decay::HubHeight;
    model.fixedThrust = betzThrust;
    return model;
}

} // namespace

std::vector<WakePreset> wakePresets()
{
    return {
        {"gaussian2016",
         tr("Gaussian 2016"),
         tr("Bastankhah and Porté-Agel with Crespo–Hernández turbulence, on nine rotor points."),
         {}},
        {"turbopark", tr("TurbOPark"), tr("Long-lasting wakes, fitted to large offshore farms and clusters."),
         turbOPark()},
        {"bastankhah2014", tr("Bastankhah 2014"), tr("A Gaussian wake with a fixed growth rate."),
         bastankhah2014()},
        {"jensen", tr("Jensen (PARK)"), tr("The classic top-hat wake, with partial overlap."), jensen()},
        {"iea37", tr("IEA Task 37"),
         tr("The simplified Gaussian of the benchmark cases, with constant thrust."), iea37()},
        {"stanley2021",
         tr("Stanley et al. 2021"),
         tr("Gaussian 2016 with that paper's weak added turbulence."),
         {.crespo = {0.1, 0.8, 0.1, -0.55}}},
        {"stanley2019", tr("Stanley and Ning 2019"),
         tr("Reproduces that paper, whose program applies shear twice. Not for real sites."), stanley2019()},
        {"wang2019", tr("Wang 2019"), tr("PARK from the expanded radius, with decay from surface roughness."),
         wang2019()},
        {"dupont2013", tr("DuPont and Cagan 2013"),
         tr("PARK with constant thrust and decay from hub height."), dupont2013()},
    };
}

std::string presetNameOf(const WakeModel& model)
{
    for (const WakePreset& preset : wakePresets()) {
        if (preset.model == model) {
            return preset.name;
        }
    }
    return {};
}

WakeModel wakePreset(std::string_view name)
{
    std::string names;
    for (const WakePreset& preset : wakePresets()) {
        if (preset.name == name) {
            return preset.model;
        }
        names += (names.empty() ? "" : ", ") + preset.name;
    }
    throw Error(tr("There is no wake model \"%1\". Choose from: %2.", name, names));
}

} // namespace leeward
