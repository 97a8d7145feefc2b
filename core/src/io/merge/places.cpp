#include "io/merge/places.h"

#include "io/merge/import_record.h"
#include "io/plan/placed_lists.h"
#include "project/layouts.h"
#include "site/outlines.h"
#include "terms/flicker/flicker.h"
#include "terms/ground/ground.h"
#include "wind/rose.h"

#include <algorithm>

namespace leeward::io {
namespace {

bool listsPlaces(const std::shared_ptr<const TermSettings>& term)
{
    return std::ranges::any_of(placedListsOf(*term),
                               [](const PlacedList& placed) { return placed.list.size() > 0; });
}

/// The settings that hold only at one site, though their descriptions do not say so.
void dropSettingsOfSite(Project& project)
{
    if (settingsOf<DwellingSettings>(project) != nullptr) {
        changeTerm<DwellingSettings>(project, [](DwellingSettings& homes) { homes.levelGroundM.reset(); });
    }
    if (settingsOf<FlickerSettings>(project) != nullptr) {
        changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) {
            flicker.latitudeDeg = flicker.longitudeDeg = flicker.gridNorthDeg = std::nullopt;
        });
    }
    if (settingsOf<GroundSettings>(project) != nullptr) {
        changeTerm<GroundSettings>(project, [](GroundSettings& ground) { ground.heights = PackedHeights(); });
    }
}

/// Whether it holds no more than a raster brings along.
bool isUntouchedGround(const GroundSettings& ground)
{
    const GroundSettings ofDepths{.foundations = monopileFoundations(),
                                  .extrapolate = true,
                                  .replacedCapitalPercent = monopileCapitalPercent};
    return ground == GroundSettings() || ground == ofDepths;
}

} // namespace

Project withoutPlaces(Project project)
{
    project.site = {.boundarySetbackM = project.site.boundarySetbackM,
                    .exclusionSetbackM = project.site.exclusionSetbackM};
    project.layout.clear();
    project.neighbors.clear();
    project.savedLayouts.clear();
    project.lastRun.reset();
    project.studyResults = {};
    if (const auto* grid = std::get_if<ResourceGrid>(&project.wind.rose)) {
        project.wind.rose = meanRose(*grid);
    }
    for (std::shared_ptr<const TermSettings>& term : project.terms.list) {
        term = withEmptyLists(*term);
    }
    dropSettingsOfSite(project);
    // Without heights it keeps the project from being evaluated, which only the user's own figures are worth.
    if (const auto* ground = settingsOf<GroundSettings>(project);
        ground != nullptr && isUntouchedGround(*ground)) {
        removeTerm(project.terms, GroundSettings::key);
    }
    for (const Role role : {Role::Boundary, Role::Exclusions, Role::Layout, Role::Neighbors, Role::Backdrop,
                            Role::Elevation, Role::Dwellings, Role::Substations}) {
        forgetSource(project, role);
    }
    return project;
}

bool holdsPlaces(const Project& project)
{
    const Site& site = project.site;
    if (!site.regions.empty() || !site.exclusions.empty() || !site.backdrops.empty() ||
        !project.layout.empty() || !project.neighbors.empty() || !project.savedLayouts.empty() ||
        project.studyResults != StudyResults() || std::holds_alternative<ResourceGrid>(project.wind.rose) ||
        std::ranges::any_of(project.terms.list, listsPlaces)) {
        return true;
    }
    Project settings{.terms = project.terms};
    dropSettingsOfSite(settings);
    return settings.terms != project.terms;
}

bool outlastsPlant(const TermSettings& term)
{
    return std::string_view(term.key()) == CableSettings::key;
}

bool coversMuchOf(const std::vector<Area>& regions, const std::vector<Area>& present)
{
    const Box own = boundsOf(regions);
    const Box held = boundsOf(present);
    const Point common{std::min(own.high.x, held.high.x) - std::max(own.low.x, held.low.x),
                       std::min(own.high.y, held.high.y) - std::max(own.low.y, held.low.y)};
    const double largerM2 = std::max(own.size().x * own.size().y, held.size().x * held.size().y);
    return regions.size() <= present.size() + 1 && common.x > 0 && common.x * common.y > largerM2 / 2;
}

Box importBounds(const Import& import)
{
    Box box = siteBounds({.regions = import.regions}, import.layout);
    if (const Box excluded = boundsOf(import.exclusions); !excluded.empty()) {
        box.include(excluded.low);
        box.include(excluded.high);
    }
    for (const NamedLayout& farm : import.neighbors) {
        for (const Turbine& turbine : farm.turbines) {
            box.include(turbine.position);
        }
    }
    for (const Dwelling& dwelling : import.dwellings) {
        box.include(dwelling.place);
    }
    for (const Substation& substation : import.substations) {
        box.include(substation.position);
    }
    return box;
}

} // namespace leeward::io
