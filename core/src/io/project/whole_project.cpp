#include "io/project/whole_project.h"

#include "io/crs.h"
#include "io/reprojection.h"
#include "term/settings.h"

#include <memory>
#include <utility>

namespace leeward::io {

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
    if (!reading.options.crs.empty() && (reading.options.overrideCrs || whole.site.crs.empty())) {
        whole.site.crs = metricCrs(reading.options.crs);
    }
    if (whole.site.crs.empty() && !wanted.empty()) {
        reading.assume(tr("The file states no coordinate system; the project's, %1, was assumed.",
                          describeCrs(wanted).name));
        whole.site.crs = wanted;
    } else if (!wanted.empty() && wanted != whole.site.crs) {
        for (const std::string& sentence : reprojectProject(whole, wanted)) {
            reading.assume(sentence);
        }
    }
    result.crs = whole.site.crs;
    result.wind = whole.wind;
    result.source = std::make_shared<const Project>(whole);
    takeProjectParts(std::move(whole), reading);
}

} // namespace leeward::io
