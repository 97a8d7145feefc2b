#include "io/merge/import_plan.h"

#include "io/crs.h"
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
#include <exception>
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
    if (import.reloadedLayer == 0 && !(regions ? project.site.regions : project.site.exclusions).empty()) {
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
    const bool blank =
        !holdsPlaces(project) && standIns.wind &&
        std::ranges::all_of(project.turbineTypes, &TurbineType::standIn) &&
        std::ranges::all_of(project.terms.list, [](const auto& term) { return outlastsPlant(*term); }) &&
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

/// Beyond this, a system that suits one place distorts another past use, or turns it upside down.
constexpr double grossMisfit = 4;

double misfitOfImport(const Project& project, const Import& import)
{
    const Box bounds = importBounds(import);
    return project.site.crs.empty() || bounds.empty() ? 0 : misfitAt(project.site.crs, bounds.center());
}

MergeChoice choiceToMove(const Project& project, Role role)
{
    return role == Role::Plant ? MergeChoice{Merge::Replace, tr("Replace the whole plant")}
           : holdsPlaces(project)
               ? MergeChoice{Merge::NewSite, tr("Replace the site and its coordinate system")}
               : MergeChoice{Merge::NewSite, tr("Take a coordinate system that suits the file")};
}

/// Nothing for a boundary or a plant that the project's coordinate system cannot hold. `role` is then set.
std::optional<Import> readIfItFits(const std::filesystem::path& path, const ImportOptions& options,
                                   const Project& project, Role& role)
{
    std::optional<Import> import;
    std::exception_ptr failure;
    try {
        import = readImport(path, options, project);
        const bool strays = misfitOfImport(project, *import) > grossMisfit &&
                            (!holdsPlaces(project) || liesFarFrom(project, importBounds(*import)));
        if (!strays) {
            return import;
        }
    } catch (const OpenQuestion&) {
        throw;
    } catch (const Error&) {
        if (project.site.crs.empty() ||
            (options.role && options.role != Role::Boundary && options.role != Role::Plant)) {
            throw;
        }
        failure = std::current_exception();
    }
    const Import alone = readImport(path, options, withoutPlaces(project));
    role = alone.role;
    const bool mayMove = role == Role::Boundary || role == Role::Plant || !holdsPlaces(project);
    if (mayMove && !alone.crs.empty() && alone.crs != project.site.crs) {
        return std::nullopt;
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
    return import;
}

void offerNewSite(ImportPlan& plan, const Project& project)
{
    const Role role = plan.import.role;
    const bool misfits = misfitOfImport(project, plan.import) > 1;
    if (role == Role::Boundary && liesFarFrom(project, importBounds(plan.import))) {
        std::erase_if(plan.choices, [&](const MergeChoice& choice) {
            return misfits && (choice.merge == Merge::Replace || choice.merge == Merge::Reload);
        });
        plan.choices.push_back(choiceToMove(project, role));
    } else if (role != Role::Plant && misfits && !holdsPlaces(project)) {
        plan.choices.push_back(choiceToMove(project, role));
    }
}

void remarkOnOtherWays(ImportPlan& plan, const Project& project)
{
    const MergeChoice& last = plan.choices.back();
    const Box bounds = importBounds(plan.import);
    if (plan.merge == Merge::Add && plan.import.role == Role::Plant && !bounds.empty() &&
        liesFarFrom(project, bounds)) {
        plan.remarks.warnings.push_back(
            tr("The plant lies far from the rest of the project. To work on it alone, choose \"%1\".",
               last.title));
    }
    if (plan.merge != Merge::Add || plan.import.role != Role::Boundary) {
        return;
    }
    if (last.merge == Merge::NewSite && holdsPlaces(project)) {
        plan.remarks.warnings.push_back(tr("To move the project to this place, choose \"%1\".", last.title));
    } else if (last.merge == Merge::Replace && coversMuchOf(plan.import.regions, project.site.regions)) {
        plan.remarks.warnings.push_back(
            tr("The boundary becomes the union of both. If the file is a newer state of it, choose \"%1\".",
               last.title));
    }
}

} // namespace

ImportPlan planImport(const std::filesystem::path& path, const ImportOptions& options, const Project& project,
                      std::optional<Merge> wanted)
{
    ImportPlan plan;
    Role role = Role::Plant;
    const std::optional<Import> fitting = readIfItFits(path, options, project, role);
    if (fitting) {
        plan.import = *fitting;
        plan.choices = choicesFor(project, plan.import);
        offerNewSite(plan, project);
    } else {
        plan.choices = {choiceToMove(project, role)};
        if (holdsPlaces(project) && wanted != plan.choices[0].merge) {
            throw OpenChoice(
                tr("The file lies too far away for the project's coordinate system, %1. Check the "
                   "file's own system, or choose \"%2\".",
                   describeCrs(project.site.crs).name, plan.choices[0].title),
                plan.choices);
        }
    }
    const bool offered = wanted && std::ranges::count(plan.choices, *wanted, &MergeChoice::merge) > 0;
    plan.merge = offered ? *wanted : plan.choices.front().merge;

    const bool replacesSite = plan.import.role == Role::Plant && plan.merge == Merge::Replace &&
                              holdsPlaces(project) &&
                              (plan.import.source || !importBounds(plan.import).empty());
    if (!fitting || replacesSite || plan.merge == Merge::NewSite) {
        plan.import = readImport(path, options, withoutPlaces(project));
    }
    remarkOnOtherWays(plan, project);
    plan.result = applyImport(project, plan.import, plan.merge, &plan.remarks);
    plan.differences = differences(project, plan.result);
    return plan;
}

} // namespace leeward::io
