#include "io/import.h"

#include "io/cables/cable_files.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/files.h"
#include "io/geo/placing.h"
#include "io/plant/plants.h"
#include "io/project/whole_project.h"
#include "io/reading.h"
#include "io/stand_in_line.h"
#include "io/text/strings.h"
#include "io/turbine/mode_import.h"
#include "project/layouts.h"
#include "project/mode_edits.h"
#include "project/validate.h"
#include "site/outlines.h"
#include "term/settings.h"
#include "terms/flicker/flicker.h"

#include <algorithm>
#include <set>
#include <utility>

namespace leeward::io {
namespace {

void addOnce(std::vector<std::string>& sentences, const std::string& sentence)
{
    if (std::ranges::find(sentences, sentence) == sentences.end()) {
        sentences.push_back(sentence);
    }
}

/// Gives every turbine an id that no other in the layout has. Returns how many ids had to change.
std::size_t makeIdsUnique(Layout& layout)
{
    const std::vector<std::string> fresh =
        freshIds(layout, static_cast<std::size_t>(std::ranges::count(layout, "", &Turbine::id)));
    auto next = fresh.begin();
    std::set<std::string> all;
    for (Turbine& turbine : layout) {
        all.insert(turbine.id.empty() ? turbine.id = *next++ : turbine.id);
    }
    std::map<std::string, int> uses;
    std::size_t changed = 0;
    for (Turbine& turbine : layout) {
        int& use = uses[turbine.id];
        if (++use > 1) {
            while (!all.insert(turbine.id + "-" + std::to_string(use)).second) {
                ++use;
            }
            turbine.id += "-" + std::to_string(use);
            ++changed;
        }
    }
    return changed;
}

const TurbineType* findType(const std::vector<TurbineType>& types, const std::string& name)
{
    auto found = std::ranges::find(types, name, &TurbineType::name);
    if (found == types.end() && !keyOf(name).empty()) {
        found = std::ranges::find_if(
            types, [&](const TurbineType& type) { return keyOf(type.name) == keyOf(name); });
    }
    return found == types.end() ? nullptr : &*found;
}

void fitTurbines(Layout& layout, Reading& reading)
{
    const auto& types =
        reading.result.turbineTypes.empty() ? reading.target.turbineTypes : reading.result.turbineTypes;
    if (types.empty() && !layout.empty()) {
        throw Error(tr("The project has no turbine type for these turbines. Add one first."));
    }
    std::vector<std::string> unknown;
    for (Turbine& turbine : layout) {
        const TurbineType* type = findType(types, turbine.type);
        if (type == nullptr && !turbine.type.empty()) {
            addOnce(unknown, turbine.type);
        }
        type = type != nullptr ? type : types.data();
        const std::string named = std::exchange(turbine.type, type->name);
        fitModes(turbine, *type, reading);
        if (turbine.hubHeightM == type->hubHeightM) {
            turbine.hubHeightM.reset();
        }
        if (type->name != named && turbine.hubHeightM &&
            *turbine.hubHeightM < turbine.rotorDiameterM.value_or(type->rotorDiameterM) / 2) {
            turbine.hubHeightM.reset();
            reading.warn(
                tr("Hubs too low for the rotor of %1 were raised to its own height.", inQuotes(type->name)));
        }
        if (turbine.rotorDiameterM == type->rotorDiameterM) {
            turbine.rotorDiameterM.reset();
        } else if (turbine.rotorDiameterM) {
            reading.warn(tr(
                "Some turbines have a rotor diameter of their own, to which their type's power is scaled."));
        }
    }
    if (!unknown.empty()) {
        reading.warn(tr("The project has no turbine type %1; %2 stands in.", someOf(unknown),
                        inQuotes(types[0].name)));
    }
    if (const std::size_t changed = makeIdsUnique(layout)) {
        reading.warn(tr("Ids that repeat were given a suffix: %1.", changed));
    }
}

void finishAreas(std::vector<Area>& areas, const std::string& stem, Reading& reading)
{
    for (std::size_t at = 0; at < areas.size(); ++at) {
        Area& area = areas[at];
        if (area.name.empty()) {
            area.name = areas.size() == 1 ? stem : stem + " " + std::to_string(at + 1);
        }
        if (reading.result.role == Role::Exclusions && reading.options.bufferM) {
            area.bufferM = *reading.options.bufferM;
        }
    }
}

void warnOfCrossings(Reading& reading)
{
    for (const auto* areas : {&reading.result.regions, &reading.result.exclusions}) {
        for (const Area& area : *areas) {
            if (const auto crossing = findSelfCrossing(area)) {
                reading.warn(tr("The outline %1 crosses itself at (%2, %3). Check the order of its vertices.",
                                inQuotes(area.name), std::round(crossing->x), std::round(crossing->y)));
                return;
            }
        }
    }
}

void warnOfUnaskedAnswers(Reading& reading)
{
    for (const auto& [key, answer] : reading.options.answers) {
        if (std::ranges::count(reading.result.questions, key, &Question::key) == 0) {
            reading.warn(tr("The file leaves no question %1 open, so the answer %2 had no effect.",
                            inQuotes(key), inQuotes(answer)));
        }
    }
}

/// As namingFile(), but an open question stays one.
template <class Work> Import namingFileAndAsking(const std::filesystem::path& path, const Work& work)
{
    try {
        return work();
    } catch (const OpenQuestion& open) {
        throw OpenQuestion(path.string() + ": " + open.what(), *open.questions);
    } catch (const Error& error) {
        throw Error(path.string() + ": " + error.what());
    }
}

/// Checks the new parts alone, so that an error is about this file.
void validateParts(const Import& import, const Project& target)
{
    validate(Project{
        .site = {.regions = import.regions, .exclusions = import.exclusions, .backdrops = import.backdrops},
        .wind = import.wind.value_or(Wind()),
        .turbineTypes = import.turbineTypes.empty() ? target.turbineTypes : import.turbineTypes,
        .layout = import.layout,
        .neighbors = import.neighbors,
        .wakeModel = import.wakeModel.value_or(WakeModel())});
}

template <class T> void mergeList(std::vector<T>& list, const std::vector<T>& imported, Merge merge)
{
    if (merge == Merge::Replace && !imported.empty()) {
        list.clear();
    }
    list.insert(list.end(), imported.begin(), imported.end());
}

void mergeTypes(Project& project, const std::vector<TurbineType>& imported, Merge merge)
{
    if (imported.empty()) {
        return;
    }
    std::vector<TurbineType>& types = project.turbineTypes;
    if (merge == Merge::Replace) {
        types.clear();
    }
    for (const TurbineType& type : imported) {
        const auto same = std::ranges::find(types, type.name, &TurbineType::name);
        (same != types.end() ? *same : types.emplace_back()) = type;
    }
    // Whoever adds a type to an empty farm means to build with it.
    if (project.layout.empty()) {
        const auto first = std::ranges::find(types, imported[0].name, &TurbineType::name);
        std::rotate(types.begin(), first, first + 1);
    }
    const auto retype = [&](Layout& layout) {
        for (Turbine& turbine : layout) {
            if (std::ranges::count(project.turbineTypes, turbine.type, &TurbineType::name) == 0) {
                turbine.type = imported[0].name;
            }
        }
    };
    retype(project.layout);
    for (auto* layouts : {&project.neighbors, &project.savedLayouts}) {
        for (NamedLayout& layout : *layouts) {
            retype(layout.turbines);
        }
    }
}

void forgetAssumptions(Project& project, Role role)
{
    const auto isAbout = [](const std::string& sentence, Role topic) {
        return sentence.starts_with(roleTitle(topic) + ", ");
    };
    std::erase_if(project.assumptions, [&](const std::string& sentence) {
        return isRaster(role) ? isAbout(sentence, Role::Elevation) || isAbout(sentence, Role::Depth) ||
                                    sentence.ends_with(bathymetryLeftOut())
                              : isAbout(sentence, role);
    });
}

/// A warning tells what stands in for the file's data, so it stays on record too.
void recordNotes(Project& project, const Import& import)
{
    const std::string topic = roleTitle(import.role) + ", ";
    for (const auto* sentences : {&import.notes.assumptions, &import.notes.warnings}) {
        for (const std::string& sentence : *sentences) {
            addOnce(project.assumptions,
                    std::string(topic).append(import.fileName).append(": ").append(withoutFlags(sentence)));
        }
    }
}

} // namespace

Role Reading::settleRole(const std::vector<Role>& possible)
{
    if (options.role && std::ranges::find(possible, *options.role) == possible.end()) {
        throw Error(tr("This file cannot serve as \"%1\". It holds \"%2\".", roleTitle(*options.role),
                       roleTitle(possible.front())));
    }
    return result.role = options.role.value_or(possible.front());
}

void Reading::assume(const std::string& sentence)
{
    addOnce(result.notes.assumptions, sentence);
}

void Reading::warn(const std::string& sentence)
{
    addOnce(result.notes.warnings, sentence);
}

std::string roleTitle(Role role)
{
    switch (role) {
    case Role::Boundary:
        return tr("Boundary");
    case Role::Exclusions:
        return tr("Exclusions");
    case Role::Layout:
        return tr("Layout");
    case Role::Neighbors:
        return tr("Neighboring farm");
    case Role::Wind:
        return tr("Wind");
    case Role::Turbine:
        return tr("Turbine type");
    case Role::Backdrop:
        return tr("Background picture");
    case Role::Elevation:
        return tr("Elevation");
    case Role::Depth:
        return tr("Water depth");
    case Role::Substations:
        return tr("Substations");
    case Role::CableTypes:
        return tr("Cable types");
    case Role::Dwellings:
        return tr("Dwellings");
    case Role::Sound:
        return tr("Sound and modes");
    case Role::Plant:
        break;
    }
    return tr("Whole plant");
}

FileSurvey surveyFile(const std::filesystem::path& path, const ImportOptions& options)
{
    return namingFile(path, [&] {
        FileSurvey survey;
        formatOf(path).survey(path, options, survey);
        if (namesSubstations(path) && !survey.roles.empty() && survey.roles.front() != Role::Plant) {
            std::ranges::stable_partition(survey.roles, [](Role role) { return role == Role::Substations; });
        }
        return survey;
    });
}

Import readImport(const std::filesystem::path& path, const ImportOptions& options, const Project& target)
{
    if (!options.role && namesSubstations(path) &&
        surveyFile(path, options).roles.at(0) == Role::Substations) {
        ImportOptions named = options;
        named.role = Role::Substations;
        return readImport(path, named, target);
    }
    return namingFileAndAsking(path, [&] {
        Reading reading{
            path, options, target, {.fileName = path.filename().string(), .crs = target.site.crs}};
        Import& result = reading.result;
        formatOf(path).read(reading);
        markStandIns(result, path);
        if (result.role == Role::Neighbors && !result.layout.empty()) {
            result.neighbors.push_back({path.stem().string(), std::exchange(result.layout, {})});
        }
        const bool empty = result.regions.empty() && result.exclusions.empty() && result.layout.empty() &&
                           result.neighbors.empty() && result.backdrops.empty() && result.dwellings.empty() &&
                           result.modesByType.empty() && result.substations.empty() &&
                           result.cableTypes.empty() && result.turbineTypes.empty() && !result.wind &&
                           result.terms.list.empty();
        if (empty && options.role) {
            throw Error(tr("The file holds nothing to read as \"%1\".", roleTitle(result.role)));
        }
        const bool plant =
            result.role == Role::Plant || (!result.regions.empty() && !result.exclusions.empty());
        if (result.source && result.role == Role::Plant) {
            placeWholeProject(reading);
            return std::move(result);
        }
        finishAreas(result.regions, plant ? tr("Region") : path.stem().string(), reading);
        finishAreas(result.exclusions, plant ? tr("Exclusion") : path.stem().string(), reading);
        placeInProject(reading);
        fitTurbines(result.layout, reading);
        for (NamedLayout& farm : result.neighbors) {
            fitTurbines(farm.turbines, reading);
        }
        validateParts(result, target);
        warnOfCrossings(reading);
        warnOfUnaskedAnswers(reading);
        if (!result.dwellings.empty() && result.crs.empty() &&
            findTerm(target.terms, FlickerSettings::key) == nullptr) {
            reading.warn(tr("Shadow flicker needs the site's place on Earth: a coordinate system, or "
                            "else its latitude, longitude and grid north."));
        }
        return std::move(result);
    });
}

Project applyImport(Project project, const Import& import, Merge merge, Notes* /*remarks*/)
{
    if (import.source && import.role == Role::Plant && merge == Merge::Replace) {
        project = *import.source;
        recordNotes(project, import);
        return project;
    }
    if (import.source && import.role == Role::Plant) {
        addOnce(project.assumptions,
                tr("%1 was added without its costs, limits, setbacks, pictures, saved layouts and studies.",
                   import.fileName));
    }
    if (merge == Merge::Replace && !import.layout.empty()) {
        project.lastRun.reset();
    }
    if (import.role == Role::Plant && !import.name.empty() &&
        (project.name.empty() || merge == Merge::Replace)) {
        project.name = import.name;
    }
    project.site.crs = import.crs.empty() ? project.site.crs : import.crs;
    mergeTypes(project, import.turbineTypes, merge);
    mergeList(project.site.regions, import.regions, merge);
    mergeList(project.site.exclusions, import.exclusions, merge);
    mergeList(project.site.backdrops, import.backdrops, merge);
    mergeList(project.neighbors, import.neighbors, merge);
    mergeList(project.layout, import.layout, merge);
    makeIdsUnique(project.layout);
    mergeModes(project, import.modesByType, merge);
    forgetLostModes(project);
    mergeDwellings(project, import.dwellings, merge);
    project.wind = import.wind.value_or(project.wind);
    if (import.air) {
        project.wind.airDensityKgM3 = import.air->densityKgM3;
        project.wind.shearExponent = import.air->shearExponent;
        project.wind.turbulenceIntensity = import.air->turbulenceIntensity;
    }
    project.wakeModel = import.wakeModel.value_or(project.wakeModel);
    project.constraints.spacing = import.spacing.value_or(project.constraints.spacing);
    project.economics.losses = import.losses.value_or(project.economics.losses);
    for (const auto& term : import.terms.list) {
        putTerm(project.terms, term);
    }
    applyCables(project, import, merge);

    // What was noted of data that is now replaced no longer holds.
    if (merge == Merge::Replace || import.role == Role::Wind || isRaster(import.role)) {
        forgetAssumptions(project, import.role);
    }
    recordNotes(project, import);
    namingFile(import.fileName, [&] { validate(project); });
    return project;
}

} // namespace leeward::io
