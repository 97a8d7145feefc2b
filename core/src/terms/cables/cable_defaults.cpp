#include "terms/cables/cable_defaults.h"

#include "terms/ground/ground.h"
#include "terms/ground/height_grid.h"

#include <cctype>

namespace leeward {
namespace {

/// The largest turbines on land have about 7 MW.
constexpr double mostOnshoreKw = 7500;
/// Polders lie up to 7 m below the sea.
constexpr double lowestLandM = -8;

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
    if (const auto heights = groundHeights(project); heights && !project.site.regions.empty()) {
        if (heights->heightM(boundsOf(project.site.regions.front()).center()) < lowestLandM) {
            return CablePreset::Offshore;
        }
    }
    return !project.turbineTypes.empty() && project.turbineTypes.front().ratedPowerKw > mostOnshoreKw
               ? CablePreset::Offshore
               : CablePreset::Onshore;
}

void startCables(Project& project, CablePreset preset)
{
    if (settingsOf<CableSettings>(project) != nullptr) {
        return;
    }
    const bool onshore = preset == CablePreset::Onshore;
    changeTerm<CableSettings>(project, [&](CableSettings& settings) {
        useCableTypes(settings, preset);
        settings.substationClearanceM = onshore ? 100 : 400;
        // What these types come to on a typical farm; docs/cables.md has the sums.
        settings.replacedCapitalPercent = onshore ? 1.5 : 3.5;
        project.assumptions.push_back(tr(
            "Array cables were taken to be %1% of the cost model's capital, which the priced cables replace.",
            settings.replacedCapitalPercent));
        if (const Loss* loss = likelyCableLoss(project.economics)) {
            settings.replacedLoss = loss->name;
            project.assumptions.push_back(tr(
                "The loss \"%1\" was taken to be that of the array cables, whose computed loss replaces it.",
                loss->name));
        }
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
    const Loss* electrical = nullptr;
    for (const Loss& loss : economics.losses) {
        std::string name = loss.name;
        std::ranges::transform(name, name.begin(), [](unsigned char c) { return std::tolower(c); });
        const auto has = [&](const char* part) { return name.find(part) != std::string::npos; };
        if (has("export")) {
            continue;
        }
        if (has("cabl") || has("kabel")) {
            return &loss;
        }
        if (electrical == nullptr && (has("electrical") || has("elektrisch"))) {
            electrical = &loss;
        }
    }
    return electrical;
}

} // namespace leeward
