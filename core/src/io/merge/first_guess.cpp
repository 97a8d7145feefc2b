#include "io/merge/first_guess.h"

#include "io/files.h"
#include "io/geo/place_words.h"
#include "io/geo/placing.h"
#include "io/geo/turbine_places.h"
#include "io/merge/layer_source.h"
#include "io/merge/pairing.h"
#include "io/merge/places.h"
#include "io/text/strings.h"
#include "io/wind/wasp.h"
#include "site/outlines.h"
#include "site/polygon_index.h"
#include "site/site_layers.h"

#include <algorithm>
#include <set>

namespace leeward::io {
namespace {

std::optional<ImportOptions> rememberedOptions(const std::filesystem::path& path, const Project& project,
                                               std::optional<Role> role)
{
    std::optional<ImportOptions> found;
    for (const SiteLayer& layer : project.site.layers) {
        ImportOptions options = optionsOf(layer);
        if (layer.source.file != sourcePathOf(path) || (role && options.role != role)) {
            continue;
        }
        // Several of a file's layers are reloaded together.
        if (found && found->role == options.role && found->features == options.features &&
            !found->layers.empty() && !options.layers.empty()) {
            options.layers.insert(options.layers.begin(), found->layers.begin(), found->layers.end());
        }
        options.reloadedLayer = 0;
        found = std::move(options);
    }
    return found;
}

/// A newer file need not hold every feature that was chosen, and `another` may be laid out otherwise. Where
/// nothing of a choice is left, it stays, so that the reader says so.
void dropWhatIsGone(ImportOptions& options, const FileSurvey& survey, bool another)
{
    const auto dropIf = [](std::vector<std::string>& names, const auto& isGone) {
        if (!std::ranges::all_of(names, isGone)) {
            std::erase_if(names, isGone);
        }
    };
    const auto isNoLayer = [&](const std::string& name) {
        return !contains(name, "*") && std::ranges::count(survey.layers, name, &LayerSurvey::name) == 0;
    };
    if (another && survey.layers.size() == 1) {
        options.layers.clear();
    }
    if (options.layersAlone) {
        dropIf(options.layers, isNoLayer);
    }
    dropIf(options.features, [&](const std::string& name) {
        return !containsAny(name, {"=", "*"}) &&
               std::ranges::none_of(survey.layers, [&](const LayerSurvey& layer) {
                   return std::ranges::count(layer.features, name) > 0;
               });
    });
}

/// By the file's name, or else by what all its layers or features are called.
std::optional<Role> roleByNames(const std::filesystem::path& path, const FileSurvey& survey)
{
    const auto agreedRole = [](const std::vector<std::string>& names) {
        const std::optional<Role> role = names.empty() ? std::nullopt : roleNamedBy(names[0]);
        return std::ranges::count(names, role, roleNamedBy) == std::ssize(names) ? role : std::nullopt;
    };
    std::optional<Role> role = roleNamedBy(path.stem().string());
    role = role ? role : agreedRole(eachOf(survey.layers, &LayerSurvey::name));
    return role || survey.layers.size() != 1 ? role : agreedRole(survey.layers[0].features);
}

bool speaksOfRotors(const Import& import)
{
    return import.stated.types || import.stated.pins ||
           std::ranges::any_of(import.layout, [&](const Turbine& turbine) {
               const std::vector<std::string> words = wordsOf(turbine.id);
               return turbine.hubHeightM || turbine.rotorDiameterM ||
                      (import.stated.ids && words.size() == 2 &&
                       isOneOf(words[0], {"t", "wt", "wtg", "wea", "wka"}));
           });
}

/// Sites and farms are often named after a house, a wood or a road.
bool contradictsName(const Import& import, Role named)
{
    constexpr double longestBuildingM = 500;
    const auto isVast = [](const Area& area) { return length(boundsOf(area).size()) > longestBuildingM; };
    return (named == Role::Dwellings && !import.regions.empty() &&
            std::ranges::all_of(import.regions, isVast)) ||
           ((named == Role::Dwellings || named == Role::Exclusions) && speaksOfRotors(import));
}

bool standMostlyOutside(const Layout& layout, const std::vector<Area>& boundary)
{
    // A good layout has many turbines right on the edge.
    constexpr double marginM = 20;
    const PolygonIndex site(coveredPolygons(boundary, marginM));
    const auto isWithin = [&](const Turbine& turbine) { return site.contains(turbine.position); };
    return 2 * std::ranges::count_if(layout, isWithin) < std::ssize(layout);
}

Role roleByPlaces(const Import& import, const Project& project)
{
    // No two rotors of today stand so close, while the houses of a village do.
    constexpr double closestTurbinesM = 150;
    const std::vector<Area>& boundary = project.site.regions;
    const bool nearSite = !boundary.empty() && !liesFarFrom(project, importBounds(import));
    if (import.role == Role::Boundary) {
        return nearSite && !coversMuchOf(import.regions, boundary) ? Role::Exclusions : Role::Boundary;
    }
    const bool ofTurbines = speaksOfRotors(import);
    if (!ofTurbines && crowdedSpacingM(import.layout, closestTurbinesM)) {
        return Role::Dwellings;
    }
    if (nearSite && standMostlyOutside(import.layout, boundary)) {
        return ofTurbines ? Role::Neighbors : Role::Dwellings;
    }
    return Role::Layout;
}

/// Of a file that its reader takes for a boundary or a layout.
Role roleOfShapes(const std::filesystem::path& path, const FileSurvey& survey, const Project& project,
                  const ImportOptions& given)
{
    const Role likely = survey.roles.front();
    std::optional<Role> role = roleByNames(path, survey);
    if (role && std::ranges::count(survey.roles, *role) == 0) {
        role.reset();
    }
    try {
        if (role != likely && role != Role::Neighbors) {
            const Import import = readImport(path, given, project);
            if (!role || contradictsName(import, *role)) {
                role = import.role == likely ? roleByPlaces(import, project) : likely;
            }
        }
    } catch (const Error&) {
        // The reading proper tells why, if it fails in that role too.
        return role.value_or(likely);
    }
    return role.value_or(likely);
}

/// The first dwellings bring noise, and a project has no figures until its turbines have a sound.
bool wouldLackSound(const Project& project)
{
    const auto isSilent = [](const TurbineType& type) {
        return type.modes.empty() || type.modes[0].sound.empty();
    };
    return dwellingsOf(project).empty() && std::ranges::any_of(project.turbineTypes, isSilent);
}

bool speaksOfLimits(const FileSurvey& survey)
{
    const std::string titles = lowered(joined(survey.columns) + joined(survey.attributes));
    return containsAny(titles, {"limit", "noise", "db", "night", "nacht", "richtwert", "flicker"});
}

int importRank(const std::filesystem::path& path)
{
    const std::optional<Role> role = roleNamedBy(path.stem().string());
    const std::string ending = endingOf(path);
    if (isOneOf(ending, {".leeward", ".yaml", ".yml"})) {
        return 0;
    }
    if (role == Role::Boundary) {
        return 1;
    }
    if (isOneOf(ending, {".wtg", ".trbx", ".pow"})) {
        return 2;
    }
    const bool raster = isOneOf(ending, {".tif", ".tiff", ".asc", ".grd", ".xyz", ".nc", ".nc4"});
    return role || raster ? 4 : 3;
}

/// Nothing for a file, and for a folder that is read as one.
std::vector<std::filesystem::path> readableFilesIn(const std::filesystem::path& folder)
{
    std::vector<std::filesystem::path> files;
    std::error_code error;
    if (!std::filesystem::is_directory(folder, error) || isResourceFolder(folder)) {
        return files;
    }
    std::set<std::string> endings;
    for (const Role role : {Role::Boundary, Role::Wind, Role::Turbine, Role::Elevation, Role::Backdrop}) {
        const std::vector<std::string> own = importEndings(role);
        endings.insert(own.begin(), own.end());
    }
    endings.erase(".leeward");
    for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
        if (entry.is_regular_file(error) && endings.contains(endingOf(entry.path()))) {
            files.push_back(entry.path());
        }
    }
    std::sort(files.begin(), files.end());
    return files;
}

} // namespace

ImportOptions firstGuess(const std::filesystem::path& path, const FileSurvey& survey, const Project& project,
                         ImportOptions given)
{
    const SiteLayer* layer = findLayer(project.site, given.reloadedLayer);
    if (auto options = layer != nullptr ? optionsOf(*layer) : rememberedOptions(path, project, given.role)) {
        dropWhatIsGone(*options, survey,
                       layer != nullptr &&
                           std::filesystem::path(layer->source.file).filename() != path.filename());
        options->bufferM = given.bufferM;
        options->bufferUnit = given.bufferUnit;
        return *options;
    }
    if (given.role || survey.roles.empty()) {
        return given;
    }
    const Role likely = survey.roles.front();
    Role role = likely == Role::Boundary || likely == Role::Layout
                    ? roleOfShapes(path, survey, project, given)
                    : likely;
    if (role == Role::Dwellings && wouldLackSound(project) && !speaksOfLimits(survey)) {
        role = Role::Exclusions;
        if (!survey.columns.empty()) {
            given.answers["rows"] = "points";
        }
    }
    // Without a role, the readers go on doubting their own guess, and take no lines for roads.
    given.role = role != likely || role == Role::Exclusions ? std::optional(role) : std::nullopt;
    return given;
}

std::vector<std::filesystem::path> filesToImport(const std::vector<std::filesystem::path>& paths)
{
    std::vector<std::filesystem::path> files;
    for (const std::filesystem::path& path : paths) {
        const std::vector<std::filesystem::path> inner = readableFilesIn(path);
        files.insert(files.end(), inner.begin(), inner.end());
        if (inner.empty()) {
            files.push_back(path);
        }
    }
    std::ranges::stable_sort(files, {}, importRank);
    return files;
}

} // namespace leeward::io
