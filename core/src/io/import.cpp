#include "io/import.h"

#include "io/cables/cable_files.h"
#include "io/files.h"
#include "io/geo/placing.h"
#include "io/merge/layer_source.h"
#include "io/merge/merge_turbines.h"
#include "io/project/whole_project.h"
#include "io/reading.h"
#include "io/stand_in_line.h"
#include "io/text/strings.h"
#include "io/turbine/mode_import.h"
#include "project/validate.h"
#include "site/outlines.h"
#include "term/settings.h"
#include "terms/flicker/flicker.h"

#include <algorithm>
#include <map>
#include <utility>

namespace leeward::io {
namespace {

void addOnce(std::vector<std::string>& sentences, const std::string& sentence)
{
    if (std::ranges::find(sentences, sentence) == sentences.end()) {
        sentences.push_back(sentence);
    }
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
        reading.result.stated.types = reading.result.stated.types || type != nullptr;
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

/// Those without a name are called after their layer, or else `stem`, and numbered.
void nameAreas(std::vector<Area>& areas, const std::vector<SiteLayer>& layers, const std::string& stem)
{
    std::map<int, std::size_t> counts;
    for (const Area& area : areas) {
        ++counts[area.layer];
    }
    std::map<int, std::size_t> numbers;
    for (Area& area : areas) {
        const std::size_t number = ++numbers[area.layer];
        if (area.name.empty()) {
            const auto layer = std::ranges::find(layers, area.layer, &SiteLayer::id);
            area.name = layer != layers.end() ? layer->name : stem;
            area.name += counts[area.layer] > 1 ? " " + std::to_string(number) : "";
        }
    }
}

void noteWhatIsStated(const Layout& layout, Import& result)
{
    TurbineFacts& stated = result.stated;
    stated.pins = stated.pins || result.source || result.columns.contains("pinned");
    for (const Turbine& turbine : layout) {
        stated.ids = stated.ids || !turbine.id.empty();
        stated.pins = stated.pins || turbine.pinned;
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
    validate(Project{.site = {.regions = import.regions,
                              .exclusions = import.exclusions,
                              .backdrops = import.backdrops,
                              .layers = import.layers},
                     .wind = import.wind.value_or(Wind()),
                     .turbineTypes = import.turbineTypes.empty() ? target.turbineTypes : import.turbineTypes,
                     .layout = import.layout,
                     .neighbors = import.neighbors,
                     .wakeModel = import.wakeModel.value_or(WakeModel())});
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
        noteWhatIsStated(result.layout, result);
        for (const NamedLayout& farm : result.neighbors) {
            noteWhatIsStated(farm.turbines, result);
        }
        if (result.source && result.role == Role::Plant) {
            result.stated.types = true;
            placeWholeProject(reading);
            return std::move(result);
        }
        makeLayers(reading);
        nameAreas(result.regions, result.layers, plant ? tr("Region") : path.stem().string());
        nameAreas(result.exclusions, result.layers, plant ? tr("Exclusion") : path.stem().string());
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

} // namespace leeward::io
