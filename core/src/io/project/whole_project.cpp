#include "io/project/whole_project.h"

#include "io/geo/placing.h"
#include "project/origin.h"
#include "term/settings.h"
#include "term/term.h"
#include "terms/flicker/flicker.h"
#include "terms/ground/ground.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace leeward::io {
namespace {

/// Visits the places that an Import has no member for, always in the same order.
void forEachFurtherPlace(Project& project, const auto& visit)
{
    for (NamedLayout& saved : project.savedLayouts) {
        std::ranges::for_each(saved.turbines, visit, &Turbine::position);
    }
    if (settingsOf<DwellingSettings>(project) != nullptr) {
        changeTerm<DwellingSettings>(project, [&](DwellingSettings& dwellings) {
            for (Dwelling& dwelling : dwellings.list) {
                visit(dwelling.place);
                std::ranges::for_each(dwelling.outline, visit);
            }
            std::ranges::for_each(dwellings.spotHeights, visit, &SpotHeight::place);
        });
    }
    if (settingsOf<CableSettings>(project) != nullptr) {
        changeTerm<CableSettings>(project, [&](CableSettings& cables) {
            std::ranges::for_each(cables.substations, visit, &Substation::position);
        });
    }
}

bool hasGridBearings(const Project& project)
{
    const auto* flicker = settingsOf<FlickerSettings>(project);
    return project.wind.north == North::Grid || project.constraints.spacing.alongDiameters ||
           (flicker != nullptr && flicker->gridNorthDeg) ||
           std::ranges::any_of(dwellingsOf(project),
                               [](const Dwelling& each) { return each.facingDeg.has_value(); });
}

void leaveOutUnconvertible(Project& whole, Reading& reading)
{
    if (const TermSettings* ground = findTerm(whole.terms, GroundSettings::key)) {
        reading.warn(tr("\"%1\" was left out, since it cannot be converted to another coordinate system.",
                        ground->title()));
        removeTerm(whole.terms, GroundSettings::key);
    }
    if (!std::exchange(whole.site.backdrops, {}).empty()) {
        reading.warn(
            tr("The pictures were left out, since they cannot be converted to another coordinate system."));
    }
    if (std::exchange(whole.studyResults, {}).studies) {
        reading.warn(tr("The studies were left out, since they hold for the former coordinate system."));
    }
    if (hasGridBearings(whole)) {
        reading.warn(
            tr("Directions that count from grid north keep their numbers, though that north has turned. "
               "The figures change with it."));
    }
}

} // namespace

void takeProjectParts(Project project, Reading& reading)
{
    Import& result = reading.result;
    const Role role = result.role;
    if (reading.wants(Role::Boundary)) {
        result.regions = std::move(project.site.regions);
    }
    if (reading.wants(Role::Exclusions)) {
        result.exclusions = std::move(project.site.exclusions);
    }
    if (reading.wants(Role::Boundary) || reading.wants(Role::Exclusions)) {
        result.layers = std::move(project.site.layers);
    }
    if (reading.wants(Role::Layout) || role == Role::Neighbors) {
        result.layout = std::move(project.layout);
        result.stated.pins = true;
    }
    if (reading.wants(Role::Turbine)) {
        result.turbineTypes = std::move(project.turbineTypes);
    }
    // A whole plant brings them with its terms.
    if (const auto* cabling = settingsOf<CableSettings>(project);
        cabling != nullptr && role == Role::Substations) {
        result.substations = cabling->substations;
    } else if (cabling != nullptr && role == Role::CableTypes) {
        result.cableTypes = cabling->types;
    }
    if (role == Role::Dwellings) {
        result.dwellings = dwellingsOf(project);
    }
    if (role == Role::Plant) {
        result.name = project.name;
        result.neighbors = std::move(project.neighbors);
        result.spacing = project.constraints.spacing;
        result.boundarySetbackM = project.site.boundarySetbackM;
        result.exclusionSetbackM = project.site.exclusionSetbackM;
        result.terms = std::move(project.terms);
    }
}

void placeWholeProject(Reading& reading)
{
    Import& result = reading.result;
    Project whole = *result.source;
    const std::string& wanted = reading.target.site.crs;
    const bool renamed =
        !reading.options.crs.empty() && (reading.options.overrideCrs || whole.site.crs.empty());
    if (!renamed && (wanted.empty() || wanted == whole.site.crs)) {
        result.crs = whole.site.crs;
        return;
    }
    // The further places travel as one more neighbor.
    Layout further;
    forEachFurtherPlace(whole, [&](Point& place) { further.push_back({.position = place}); });
    result.neighbors.push_back({{}, further});
    result.terms = {};
    placeInProject(reading);
    const Layout placed = std::move(result.neighbors.back().turbines);
    result.neighbors.pop_back();
    auto next = placed.begin();
    forEachFurtherPlace(whole, [&](Point& place) { place = next++->position; });

    if (result.regions != whole.site.regions || result.layout != whole.layout || placed != further) {
        leaveOutUnconvertible(whole, reading);
        if (whole.lastRun && whole.lastRun->places == placesOf(whole.layout)) {
            whole.lastRun->places = placesOf(result.layout);
        }
    }
    whole.site.crs = result.crs.empty() ? whole.site.crs : result.crs;
    whole.site.regions = result.regions;
    whole.site.exclusions = result.exclusions;
    whole.layout = result.layout;
    whole.neighbors = result.neighbors;
    whole.wind = result.wind.value();
    result.terms = whole.terms;
    result.source = std::make_shared<const Project>(std::move(whole));
}

} // namespace leeward::io
