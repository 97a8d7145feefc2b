#include "io/import.h"

#include "io/cables/cable_files.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/files.h"
#include "io/merge/import_record.h"
#include "io/merge/merge_layers.h"
#include "io/merge/merge_lists.h"
#include "io/merge/merge_turbines.h"
#include "io/merge/places.h"
#include "io/turbine/mode_import.h"
#include "project/mode_edits.h"
#include "project/setbacks.h"
#include "project/validate.h"
#include "site/site_layers.h"
#include "terms/cables/stored_network.h"
#include "terms/flicker/flicker.h"
#include "terms/ground/ground.h"

#include <utility>

// applyImport(): which part of an import goes where.

namespace leeward::io {
namespace {

/// Nothing of the former plant may linger as a limit on the new one.
void makeRoomForPlant(Project& project, const Import& import)
{
    project = withoutPlaces(std::move(project));
    project.site.boundarySetbackM = import.boundarySetbackM;
    project.site.exclusionSetbackM = import.exclusionSetbackM;
    project.constraints.count.reset();
    project.constraints.capacityCapMw.reset();
    std::erase_if(project.terms.list, [](const auto& term) { return !outlastsPlant(*term); });
}

void makeRoomForSite(Project& project, const Import& import, Notes& remarks)
{
    project = withoutPlaces(std::move(project));
    // Without a place on Earth, it would keep the project from being evaluated at all.
    if (import.crs.empty()) {
        removeTerm(project.terms, FlickerSettings::key);
    }
    if (settingsOf<GroundSettings>(project) != nullptr && !isRaster(import.role)) {
        remarks.warnings.push_back(
            tr("The ground has no heights. Import an elevation or depth raster, or remove the ground."));
    }
}

void takeWindAndModels(Project& project, const Import& import)
{
    project.wind = import.wind.value_or(project.wind);
    if (import.air) {
        project.wind.airDensityKgM3 = import.air->densityKgM3;
        project.wind.shearExponent = import.air->shearExponent;
        project.wind.turbulenceIntensity = import.air->turbulenceIntensity;
    }
    project.wakeModel = import.wakeModel.value_or(project.wakeModel);
    project.constraints.spacing = import.spacing.value_or(project.constraints.spacing);
    project.economics.losses = import.losses.value_or(project.economics.losses);
}

/// Of a plant that joins the project. A term that the project has keeps its settings, and gets the plant's
/// dwellings or substations.
void joinTerm(Project& project, const Import& import, const std::shared_ptr<const TermSettings>& term,
              Merge merge)
{
    const Project plant{.terms = {{term}}};
    std::vector<Dwelling> dwellings = dwellingsOf(plant);
    for (Dwelling& dwelling : dwellings) {
        // The plant's backgrounds stay behind with its settings for noise.
        dwelling.background.clear();
    }
    mergeDwellings(project, dwellings, merge);
    if (const auto* cabling = settingsOf<CableSettings>(plant)) {
        const std::vector<Substation> placed = mergeSubstations(project, cabling->substations, merge);
        std::map<std::string, std::string> ids;
        for (std::size_t at = 0; at < placed.size(); ++at) {
            ids[cabling->substations[at].id] = placed[at].id;
        }
        const auto first = project.layout.end() - std::ssize(import.layout);
        for (auto turbine = first; turbine != project.layout.end(); ++turbine) {
            if (const auto id = ids.find(cables::linkOf(*turbine)); id != ids.end()) {
                turbine->state[cables::toKey] = id->second;
            }
        }
    }
}

/// Surveyed places start locked, unless the user has placed some by hand.
void lockFirstPlaces(Project& project, bool hadDwellings, bool hadSubstations)
{
    const auto* cabling = settingsOf<CableSettings>(project);
    if (!hadDwellings && !dwellingsOf(project).empty()) {
        setView(project.site, DwellingSettings::key, {.locked = true});
    }
    if (!hadSubstations && cabling != nullptr && !cabling->substations.empty()) {
        setView(project.site, CableSettings::key, {.locked = true});
    }
}

void joinParts(Project& project, const Import& import, Merge merge, Notes& remarks)
{
    const bool joinsPlant = import.role == Role::Plant && merge != Merge::Replace;
    // A plant's file is no complete list of the project's dwellings, substations or cable types.
    const Merge ofLists = joinsPlant && merge == Merge::Reload ? Merge::Update : merge;
    if (!joinsPlant) {
        takeWindAndModels(project, import);
    } else if (project.wind.standIn) {
        project.wind = import.wind.value_or(project.wind);
    }
    // Before the turbines, whose links to each other only their terms know.
    Terms shared;
    for (const auto& term : import.terms.list) {
        putTerm(joinsPlant && findTerm(project.terms, term->key()) != nullptr ? shared : project.terms, term);
    }
    mergeTurbines(project, import, merge, remarks);
    mergeModes(project, import.modesByType, merge);
    forgetLostModes(project);
    mergeLayers(project, import, merge, remarks);
    mergeByName(project.site.backdrops, import.backdrops, merge);
    mergeDwellings(project, import.dwellings, ofLists);
    for (const auto& term : shared.list) {
        joinTerm(project, import, term, ofLists);
    }
    applyCables(project, import, ofLists);
}

} // namespace

Project applyImport(Project project, const Import& import, Merge merge, Notes* remarks)
{
    const bool plant = import.role == Role::Plant;
    if (import.source && plant && merge == Merge::Replace) {
        project = *import.source;
        recordNotes(project, import);
        return project;
    }
    const Project before = project;
    Notes unheard;
    Notes& said = remarks != nullptr ? *remarks : unheard;
    if (merge == Merge::NewSite) {
        makeRoomForSite(project, import, said);
        merge = Merge::Add;
    } else if (plant && merge == Merge::Replace && !(import.regions.empty() && import.layout.empty())) {
        makeRoomForPlant(project, import);
    } else if (plant && merge != Merge::Replace) {
        said.assumptions.push_back(
            tr("The project keeps its own wind, wake model, costs and limits. The plant's pictures, saved "
               "layouts and studies are not added."));
    }
    if (plant && !import.name.empty() && (project.name.empty() || merge == Merge::Replace)) {
        project.name = import.name;
    }
    project.site.crs = import.crs.empty() ? project.site.crs : import.crs;

    const auto* cabling = settingsOf<CableSettings>(project);
    const bool hadSubstations = cabling != nullptr && !cabling->substations.empty();
    const bool hadDwellings = !dwellingsOf(project).empty();
    joinParts(project, import, merge, said);
    if (!plant) {
        lockFirstPlaces(project, hadDwellings, hadSubstations);
    }

    namingFile(import.fileName, [&] {
        settleSetbacks(project);
        validate(project);
    });
    // The same file again leaves even the record as it is.
    Project unnoted = project;
    unnoted.assumptions = before.assumptions;
    if (merge != Merge::Replace && unnoted == before) {
        return unnoted;
    }

    // What was noted of data that is now replaced no longer holds.
    if (merge == Merge::Replace || import.role == Role::Wind || isRaster(import.role) ||
        (merge == Merge::Reload && import.role == Role::Layout)) {
        forgetSource(project, import.role);
    } else if (merge == Merge::Reload) {
        forgetSource(project, import.role, import.fileName);
    }
    recordNotes(project, import);
    return project;
}

} // namespace leeward::io
