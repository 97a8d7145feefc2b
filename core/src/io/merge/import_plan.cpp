#include "io/merge/import_plan.h"

#include "io/geo/placing.h"
#include "io/merge/merge_layers.h"
#include "io/merge/merge_lists.h"
#include "io/merge/merge_turbines.h"
#include "io/merge/places.h"
#include "io/text/strings.h"
#include "project/layouts.h"
#include "project/stand_ins.h"
#include "site/site_layers.h"
#include "terms/cables/cable_defaults.h"

#include <algorithm>
#include <utility>

namespace leeward::io {
namespace {

using MergeChoices = std::vector<MergeChoice>;

void offerMerge(MergeChoices& choices, bool first, const MergeChoice& choice)
{
    choices.insert(first ? choices.begin() : choices.end(), choice);
}

/// Whether the list has another thing under the name of an imported one.
template <class Item> bool hasOtherNamesake(const std::vector<Item>& list, const std::vector<Item>& imported)
{
    return std::ranges::any_of(imported, [&](const Item& item) {
        const auto namesake = std::ranges::find(list, item.name, &Item::name);
        return namesake != list.end() && !(*namesake == item);
    });
}

void offerLayerReload(MergeChoices& choices, const Project& project, const Import& import)
{
    const std::vector<Counterpart> counterparts = counterpartsOf(project.site, import);
    const bool sure = std::ranges::any_of(counterparts, &Counterpart::sure);
    std::vector<std::string> names;
    for (const Counterpart& each : counterparts) {
        if (each.layer != 0 && each.sure == sure) {
            names.push_back(findLayer(project.site, each.layer)->name);
        }
    }
    if (!names.empty()) {
        offerMerge(choices, sure,
                   {Merge::Reload, import.role == Role::Plant ? tr("Reload its layers and turbines")
                                                              : tr("Reload %1", someOf(names))});
    }
}

MergeChoices choicesForAreas(const Project& project, const Import& import)
{
    const bool regions = import.role == Role::Boundary;
    MergeChoices choices = {{Merge::Add, regions                    ? tr("Add to the boundary")
                                         : import.layers.size() > 1 ? tr("Add as new layers")
                                                                    : tr("Add as a new layer")}};
    offerLayerReload(choices, project, import);
    if (!(regions ? project.site.regions : project.site.exclusions).empty()) {
        choices.push_back(
            {Merge::Replace, regions ? tr("Replace the boundary") : tr("Replace all exclusions")});
    }
    return choices;
}

MergeChoices choicesForTypes(const Project& project, const Import& import)
{
    const auto isStandIn = [&](const Turbine& turbine) { return typeOf(project, turbine).standIn; };
    const bool nobodyChose = project.turbineTypes.empty() || (project.turbineTypes[0].standIn &&
                                                              std::ranges::all_of(project.layout, isStandIn));
    MergeChoices choices = {{Merge::Add, tr("Add to the types")}};
    offerMerge(choices, nobodyChose, {Merge::Use, tr("Add it, and build the farm with it")});
    if (hasOtherNamesake(project.turbineTypes, import.turbineTypes)) {
        choices.push_back({Merge::Update, tr("Replace the type of the same name")});
    }
    return choices;
}

MergeChoices choicesForModes(const Project& project, const Import& import)
{
    bool anyOwn = false;
    bool anyNamesake = false;
    bool losesSound = false;
    for (const auto& [type, imported] : import.modesByType) {
        for (const OperatingMode& own : project.turbineTypes[typeIndex(project.turbineTypes, type)].modes) {
            const auto namesake = std::ranges::find(imported, own.name, &OperatingMode::name);
            const bool differs = !own.approximate && namesake != imported.end() && *namesake != own;
            anyOwn = anyOwn || !own.approximate;
            anyNamesake = anyNamesake || differs;
            // A turbine's file often gives one level for each mode, which a table of sound refines.
            losesSound = losesSound || (differs && own.sound.size() > 1);
        }
    }
    MergeChoices choices = {{Merge::Add, tr("Add to the modes")}};
    if (anyNamesake) {
        offerMerge(choices, !losesSound, {Merge::Update, tr("Replace those of the same name")});
    }
    if (anyOwn) {
        choices.push_back({Merge::Replace, tr("Replace all its modes")});
    }
    return choices;
}

MergeChoices choicesForCableTypes(const Project& project, const Import& import)
{
    const auto* cabling = settingsOf<CableSettings>(project);
    MergeChoices choices = {{Merge::Add, tr("Add to the cable types")}};
    if (cabling == nullptr || cabling->types.empty()) {
        return choices;
    }
    if (hasOtherNamesake(cabling->types, import.cableTypes)) {
        choices.push_back({Merge::Update, tr("Replace those of the same name")});
    }
    const auto isPreset = [&](CablePreset preset) {
        CableSettings usual;
        useCableTypes(usual, preset);
        return usual.types == cabling->types;
    };
    offerMerge(choices, isPreset(CablePreset::Onshore) || isPreset(CablePreset::Offshore),
               {Merge::Replace, tr("Replace all cable types")});
    return choices;
}

/// For dwellings and substations, `known` of which the project has already.
MergeChoices choicesForPlaces(std::size_t present, std::size_t known)
{
    MergeChoices choices = {{Merge::Add, tr("Add to those that are there")}};
    if (known > 0) {
        offerMerge(choices, true, {Merge::Update, tr("Update those that are there, add the rest")});
    }
    if (present > known) {
        choices.push_back({Merge::Reload, tr("Keep only those in the file")});
    }
    return choices;
}

MergeChoices choicesForNeighbors(const Project& project, const Import& import)
{
    MergeChoices choices = {{Merge::Add, tr("Add as another farm")}};
    if (const auto known =
            import.neighbors.empty() ? std::nullopt : knownNeighbor(project, import.neighbors[0])) {
        offerMerge(choices, true, {Merge::Reload, tr("Reload %1", inQuotes(project.neighbors[*known].name))});
    }
    if (!project.neighbors.empty()) {
        choices.push_back({Merge::Replace, tr("Replace all neighboring farms")});
    }
    return choices;
}

MergeChoices choicesForBackdrops(const Project& project, const Import& import)
{
    MergeChoices choices = {{Merge::Add, tr("Add to the pictures")}};
    if (hasOtherNamesake(project.site.backdrops, import.backdrops)) {
        choices.push_back({Merge::Update, tr("Replace the picture of the same name")});
    }
    if (!project.site.backdrops.empty()) {
        choices.push_back({Merge::Replace, tr("Replace all pictures")});
    }
    return choices;
}

MergeChoices choicesForPlant(const Project& project, const Import& import)
{
    const StandIns standIns = standInsOf(project);
    const bool blank = !holdsPlaces(project) && standIns.wind &&
                       std::ranges::all_of(project.turbineTypes, &TurbineType::standIn) &&
                       (standIns.costs || !import.source);
    MergeChoices choices = {{Merge::Add, tr("Add to this project")}};
    offerLayerReload(choices, project, import);
    offerMerge(choices, blank, {Merge::Replace, tr("Replace the whole plant")});
    return choices;
}

MergeChoices choicesFor(const Project& project, const Import& import)
{
    const auto* cabling = settingsOf<CableSettings>(project);
    const std::vector<Substation> substations =
        cabling != nullptr ? cabling->substations : std::vector<Substation>();
    switch (import.role) {
    case Role::Boundary:
    case Role::Exclusions:
        return choicesForAreas(project, import);
    case Role::Layout:
        return project.layout.empty()
                   ? MergeChoices{{Merge::Add, tr("Add to the turbines")}}
                   : MergeChoices{{Merge::Reload, tr("Use it; keep pins, save the present layout")},
                                  {Merge::Add, tr("Add to the turbines")},
                                  {Merge::Replace, tr("Replace all turbines, even pinned ones")}};
    case Role::Neighbors:
        return choicesForNeighbors(project, import);
    case Role::Turbine:
        return choicesForTypes(project, import);
    case Role::Sound:
        return choicesForModes(project, import);
    case Role::Backdrop:
        return choicesForBackdrops(project, import);
    case Role::Dwellings:
        return choicesForPlaces(dwellingsOf(project).size(),
                                pairDwellings(dwellingsOf(project), import.dwellings).count());
    case Role::Substations:
        return choicesForPlaces(substations.size(), pairSubstations(substations, import.substations).count());
    case Role::CableTypes:
        return choicesForCableTypes(project, import);
    case Role::Plant:
        return choicesForPlant(project, import);
    case Role::Wind:
    case Role::Elevation:
    case Role::Depth:
        break;
    }
    return {{Merge::Replace, tr("Replace it")}};
}

/// A system that suits one place may turn another upside down.
void offerNewSite(ImportPlan& plan, const Project& project)
{
    constexpr double grossMisfit = 4;
    const Box bounds = importBounds(plan.import);
    if (bounds.empty() || plan.import.role == Role::Plant) {
        return;
    }
    const double misfit = project.site.crs.empty() ? 0 : misfitAt(project.site.crs, bounds.center());
    if (!holdsPlaces(project)) {
        if (misfit > 1) {
            offerMerge(plan.choices, misfit > grossMisfit && project.site.layers.empty(),
                       {Merge::NewSite, tr("Take a coordinate system that suits the file")});
        }
    } else if (plan.import.role == Role::Boundary && liesFarFrom(project, bounds)) {
        std::erase_if(plan.choices, [&](const MergeChoice& choice) {
            return misfit > 1 && (choice.merge == Merge::Replace || choice.merge == Merge::Reload);
        });
        plan.choices.push_back({Merge::NewSite, tr("Replace the site and its coordinate system")});
    }
}

} // namespace

ImportPlan planImport(const std::filesystem::path& path, const ImportOptions& options, const Project& project,
                      std::optional<Merge> wanted)
{
    ImportPlan plan{readImport(path, options, project)};
    plan.choices = choicesFor(project, plan.import);
    offerNewSite(plan, project);
    const auto isOffered = [&](Merge merge) {
        return std::ranges::count(plan.choices, merge, &MergeChoice::merge) > 0;
    };
    plan.merge = wanted && isOffered(*wanted) ? *wanted : plan.choices.front().merge;

    const bool replacesSite = plan.import.role == Role::Plant && plan.merge == Merge::Replace &&
                              (plan.import.source || !importBounds(plan.import).empty());
    if (plan.merge == Merge::NewSite || (replacesSite && holdsPlaces(project))) {
        plan.import = readImport(path, options, withoutPlaces(project));
    } else if (isOffered(Merge::NewSite) && holdsPlaces(project)) {
        plan.remarks.warnings.push_back(
            tr("To move the project to this place, choose \"%1\".", plan.choices.back().title));
    }
    plan.result = applyImport(project, plan.import, plan.merge, &plan.remarks);
    plan.differences = differences(project, plan.result);
    return plan;
}

} // namespace leeward::io
