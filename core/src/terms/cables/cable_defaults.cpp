#include "terms/cables/cable_defaults.h"

#include "project/farm_kind.h"

#include <cctype>

namespace leeward {
namespace {

bool mentions(const Loss& loss, std::initializer_list<const char*> parts)
{
    std::string name = loss.name;
    std::ranges::transform(name, name.begin(), [](unsigned char c) { return std::tolower(c); });
    return std::ranges::any_of(parts, [&](const char* part) { return name.find(part) != std::string::npos; });
}

bool isOfCablesAlone(const Loss& loss)
{
    return mentions(loss, {"cabl", "kabel", "array", "collect"}) &&
           !mentions(loss, {"export", "transform", "trafo", "substation", "umspann"});
}

/// The name of the flat loss that stands for the array cables alone, or nothing. An electrical loss also
/// holds transformers and the export cable, so the cables' part is split off it, and their product stays the
/// same.
std::string setCableLossApart(Project& project, bool lossless)
{
    Economics& economics = project.economics;
    const Loss* likely = likelyCableLoss(economics);
    if (economics.losses.empty()) {
        // For when the project gets the usual losses of a kind.
        return usualArrayCableLoss().name;
    }
    if (likely != nullptr && isOfCablesAlone(*likely)) {
        return likely->name;
    }
    if (likely == nullptr || lossless) {
        return {};
    }
    const auto whole = economics.losses.begin() + (likely - economics.losses.data());
    Loss cables = usualArrayCableLoss();
    cables.percent = std::min(cables.percent, whole->percent / 2);
    project.assumptions.push_back(
        tr("When the cables were added, %1% of the loss \"%2\" of %3% was taken to be theirs, "
           "and became a row of its own.",
           cables.percent, whole->name, whole->percent));
    whole->percent = 100 * (1 - (100 - whole->percent) / (100 - cables.percent));
    whole->group = LossGroup::Electrical;
    return economics.losses.insert(whole, std::move(cables))->name;
}

} // namespace

void useCableTypes(CableSettings& settings, CablePreset preset)
{
    if (preset == CablePreset::Onshore) {
        settings.types = {{"33 kV 120 mm²", 33, 300, {}, 0.253, 70},
                          {"33 kV 240 mm²", 33, 440, {}, 0.125, 80},
                          {"33 kV 500 mm²", 33, 640, {}, 0.061, 93},
                          {"33 kV 800 mm²", 33, 830, {}, 0.037, 102}};
        settings.typesSource = tr("NREL LandBOSSE 2.6.4, in US dollars of 2017, with 50 a meter for laying");
    } else {
        settings.types = {{"66 kV 185 mm²", 66, 445, {}, 0.128, 402},
                          {"66 kV 630 mm²", 66, 775, {}, 0.040, 810}};
        settings.typesSource =
            tr("NREL ORBIT 1.3.1, in US dollars, with 160 a meter for laying but nothing for "
               "pull-in, mobilization or weather");
    }
}

CablePreset likelyCablePreset(const Project& project)
{
    // Onshore is also what a project is taken for when nobody has said.
    return project.economics.kind == FarmKind::Offshore || evidentKindOf(project) == FarmKind::Offshore
               ? CablePreset::Offshore
               : CablePreset::Onshore;
}

void startCables(Project& project, CablePreset preset, bool lossless)
{
    if (settingsOf<CableSettings>(project) != nullptr) {
        return;
    }
    const bool onshore = preset == CablePreset::Onshore;
    changeTerm<CableSettings>(project, [&](CableSettings& settings) {
        useCableTypes(settings, preset);
        settings.substationClearanceM = onshore ? 100 : 400;
        // What these types come to on a typical farm.
        settings.replacedCapitalPercent = onshore ? 1.5 : 3.5;
        settings.replacedLoss = setCableLossApart(project, lossless);
    });
}

void addSubstation(Project& project, Point place)
{
    startCables(project, likelyCablePreset(project));
    changeTerm<CableSettings>(project, [&](CableSettings& settings) {
        std::string id;
        for (std::size_t number = 1;
             id.empty() || std::ranges::count(settings.substations, id, &Substation::id) > 0 ||
             std::ranges::count(project.layout, id, &Turbine::id) > 0;
             ++number) {
            id = "S" + std::to_string(number);
        }
        settings.substations.push_back({id, place});
    });
}

const Loss* likelyCableLoss(const Economics& economics)
{
    const std::vector<Loss>& losses = economics.losses;
    auto found = std::ranges::find_if(losses, isOfCablesAlone);
    if (found == losses.end()) {
        found = std::ranges::find_if(losses, [](const Loss& loss) {
            return mentions(loss, {"cabl", "kabel", "electrical", "elektrisch"}) &&
                   !mentions(loss, {"export"});
        });
    }
    return found != losses.end() ? &*found : nullptr;
}

} // namespace leeward
