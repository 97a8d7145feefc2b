#include "io/merge/places.h"

#include "io/merge/import_record.h"
#include "project/layouts.h"
#include "site/outlines.h"
#include "terms/flicker/flicker.h"
#include "terms/ground/ground.h"
#include "terms/noise/noise.h"
#include "wind/rose.h"

namespace leeward::io {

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
    for (const char* key :
         {DwellingSettings::key, NoiseSettings::key, FlickerSettings::key, GroundSettings::key}) {
        removeTerm(project.terms, key);
    }
    if (settingsOf<CableSettings>(project) != nullptr) {
        changeTerm<CableSettings>(project, [](CableSettings& cables) { cables.substations.clear(); });
    }
    for (const Role role : {Role::Boundary, Role::Exclusions, Role::Layout, Role::Neighbors, Role::Backdrop,
                            Role::Elevation, Role::Dwellings, Role::Substations}) {
        forgetSource(project, role);
    }
    return project;
}

bool holdsPlaces(const Project& project)
{
    Project bare = withoutPlaces(project);
    bare.site.crs = project.site.crs;
    bare.site.layers = project.site.layers;
    bare.site.views = project.site.views;
    bare.assumptions = project.assumptions;
    bare.lastRun = project.lastRun;
    return bare != project;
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
