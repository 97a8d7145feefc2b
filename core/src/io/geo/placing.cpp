#include "io/geo/placing.h"

#include "io/crs.h"
#include "io/geo/gdal.h"
#include "io/geo/turbine_places.h"
#include "io/geo/zone_prefix.h"
#include "io/units.h"
#include "project/layouts.h"
#include "site/outlines.h"
#include "term/settings.h"

#include <ogr_spatialref.h>

#include <array>
#include <limits>
#include <utility>

namespace leeward::io {
namespace {

constexpr double mostGridNorthDeg = 6;

Box projectBounds(const Project& project)
{
    Box box = siteBounds(project.site, project.layout);
    if (const Box excluded = boundsOf(project.site.exclusions); !excluded.empty()) {
        box.include(excluded.low);
        box.include(excluded.high);
    }
    return box;
}

bool withinDegrees(const Box& box)
{
    return box.low.x >= -180 && box.high.x <= 360 && box.low.y >= -90 && box.high.y <= 90;
}

bool fitsAt(const std::string& crs, Point degrees)
{
    const CrsInfo info = describeCrs(crs);
    if (info.geographic || info.unitM != 1) {
        return false;
    }
    try {
        reproject({&degrees, 1}, wgs84, crs);
        return misfitAt(crs, degrees) <= 1;
    } catch (const Error&) {
        return false;
    }
}

double gapToProjectM(const Project& project, const Box& bounds)
{
    const Box held = projectBounds(project);
    return held.empty() ? 0
                        : length({std::max({bounds.low.x - held.high.x, held.low.x - bounds.high.x, 0.0}),
                                  std::max({bounds.low.y - held.high.y, held.low.y - bounds.high.y, 0.0})});
}

/// The system that the file's numbers are in, or an empty string for plain lengths.
std::string sourceSystem(Reading& reading, const Box& bounds, bool unitGiven)
{
    const ImportOptions& options = reading.options;
    const CrsInfo given = options.crs.empty() ? CrsInfo() : describeCrs(options.crs);
    if (!options.crs.empty() && options.overrideCrs) {
        return given.definition;
    }
    if (!reading.statedCrs.empty()) {
        return describeCrs(reading.statedCrs).definition;
    }
    const bool degrees = reading.inDegrees || (!unitGiven && looksLikeDegrees(bounds));
    if (degrees && !given.geographic) {
        reading.assume(reading.inDegrees
                           ? tr("Longitude and latitude were taken as WGS 84.")
                           : tr("The coordinates span too little to be meters, and were read as longitude "
                                "and latitude in WGS 84."));
        return wgs84;
    }
    if (options.crs.empty() && !reading.target.site.crs.empty()) {
        reading.assume(tr("The file states no coordinate system; the project's, %1, was assumed.",
                          describeCrs(reading.target.site.crs).name));
    }
    return given.definition;
}

std::string fittingSystem(Reading& reading, const std::string& source, Point center)
{
    reproject({&center, 1}, source, wgs84);
    for (const std::string& candidate : {reading.options.crs, source}) {
        if (!candidate.empty() && fitsAt(candidate, center)) {
            return describeCrs(candidate).definition;
        }
    }
    return utmZoneAt(center);
}

void noteDistortion(Reading& reading, const Conversion& conversion, Point center)
{
    reproject({&center, 1}, conversion.from, conversion.to);
    const Distortion distortion = distortionAt({&center, 1}, conversion.to)[0];
    if (distortion.scaleError() > mostScaleError) {
        reading.warn(tr("The project's coordinate system distorts distances there by %1%.",
                        formatNumber(100 * distortion.scaleError(), 2)));
    }
    if (std::abs(distortion.gridNorthDeg) > 4 * mostGridNorthDeg) {
        reading.warn(tr("The project's coordinate system turns the map there by %1°.",
                        std::round(std::abs(distortion.gridNorthDeg))));
    }
}

/// Circles stay true circles, with the radius that they have on the ground.
void convertRadii(const std::vector<Circle*>& circles, const Conversion& conversion)
{
    const bool reprojected = conversion.from != conversion.to && !describeCrs(conversion.from).geographic;
    for (Circle* circle : circles) {
        if (reprojected) {
            std::array ends = {conversion.scale * circle->center,
                               conversion.scale * (circle->center + Point{circle->radiusM, 0})};
            reproject(ends, conversion.from, conversion.to);
            circle->radiusM = distance(ends[0], ends[1]);
        } else {
            circle->radiusM *= conversion.unitM;
        }
    }
}

/// The system that the file's numbers are known to be in, whatever they look like. May be empty.
const std::string& namedSystem(const Reading& reading)
{
    const ImportOptions& options = reading.options;
    const bool given = !options.crs.empty() && (options.overrideCrs || reading.statedCrs.empty());
    return given ? options.crs : reading.statedCrs.empty() ? reading.target.site.crs : reading.statedCrs;
}

void fitZonePrefix(std::vector<Point>& points, const std::vector<Circle*>& circles, Box& bounds,
                   Reading& reading)
{
    const bool inMeters =
        chosenUnit(Dimension::Length, reading.options).value_or(reading.statedUnitM.value_or(1)) == 1;
    const Point shift{inMeters ? zonePrefixShiftM(bounds.center(), namedSystem(reading), reading) : 0, 0};
    for (Point& point : points) {
        point = point + shift;
    }
    for (Circle* circle : circles) {
        circle->center = circle->center + shift;
    }
    bounds = {bounds.low + shift, bounds.high + shift};
}

} // namespace

bool looksLikeDegrees(const Box& box)
{
    const double extent = std::max(box.size().x, box.size().y);
    return withinDegrees(box) && extent > 0 && extent < 3 && length(box.center()) > 5;
}

Point metersPerUnit(const Reading& reading, const Box& bounds)
{
    constexpr double degreeM = 111'200;
    const auto chosen = chosenUnit(Dimension::Length, reading.options);
    const auto unitM = chosen ? chosen : reading.statedUnitM;
    const CrsInfo system = namedSystem(reading).empty() ? CrsInfo() : describeCrs(namedSystem(reading));
    if (reading.inDegrees || system.geographic ||
        (!unitM && reading.statedCrs.empty() && looksLikeDegrees(bounds))) {
        return {degreeM * std::cos(toRadians(bounds.center().y)), degreeM};
    }
    return {unitM.value_or(system.unitM), unitM.value_or(system.unitM)};
}

std::optional<Point> homeInDegrees(const Reading& reading)
{
    const Site& site = reading.target.site;
    if (const Box held = projectBounds(reading.target); !site.crs.empty() && !held.empty()) {
        Point middle = held.center();
        reproject({&middle, 1}, site.crs, wgs84);
        return middle;
    }
    const std::string& crs = site.crs.empty() ? reading.options.crs : site.crs;
    if (crs.empty()) {
        return std::nullopt;
    }
    const GdalScope scope;
    const OGRSpatialReference system = spatialReference(crs);
    Box area;
    const bool known = system.IsProjected() != 0 &&
                       system.GetAreaOfUse(&area.low.x, &area.low.y, &area.high.x, &area.high.y, nullptr);
    return known ? std::optional(area.center()) : std::nullopt;
}

Conversion chooseConversion(Reading& reading, const Box& bounds)
{
    const auto chosen = chosenUnit(Dimension::Length, reading.options);
    const auto unitM = chosen ? chosen : reading.statedUnitM;
    const std::string& projectCrs = reading.target.site.crs;
    Conversion conversion{.from = sourceSystem(reading, bounds, unitM.has_value()), .to = projectCrs};
    if (conversion.from.empty()) {
        conversion.from = projectCrs;
        conversion.scale = conversion.unitM = unitM.value_or(1);
        if (conversion.scale != 1) {
            reading.assume(tr("Coordinates were converted to meters, at %1 m a unit.", conversion.scale));
        }
        return conversion;
    }

    const CrsInfo source = describeCrs(conversion.from);
    if (source.geographic && !withinDegrees(bounds)) {
        throw Error(tr(
            "The coordinates reach from (%1, %2) to (%3, %4), which cannot be longitude and latitude in %5. "
            "Check their order and the coordinate system (--crs).",
            bounds.low.x, bounds.low.y, bounds.high.x, bounds.high.y, source.name));
    }
    if (!source.geographic) {
        // A title's "ft" does not tell the two feet apart, so the system's own foot holds.
        const bool sameUnit = !unitM || std::abs(*unitM / source.unitM - 1) < 1e-5;
        conversion.unitM = sameUnit ? source.unitM : *unitM;
        conversion.scale = conversion.unitM / source.unitM;
    }
    // A site across the 180th meridian has its middle on the far side of the Earth.
    const bool wraps = source.geographic && bounds.size().x > 180;
    const Point center =
        conversion.scale * (wraps ? Point{bounds.low.x, bounds.center().y} : bounds.center());
    if (projectCrs.empty()) {
        conversion.to = fittingSystem(reading, conversion.from, center);
        if (!projectBounds(reading.target).empty()) {
            reading.assume(tr("The project had no coordinate system; what it held was taken to be in %1.",
                              describeCrs(conversion.to).name));
        }
    }
    if (conversion.from != conversion.to) {
        reading.assume(
            tr("Coordinates were converted from %1 to %2.", source.name, describeCrs(conversion.to).name));
    }
    noteDistortion(reading, conversion, center);
    return conversion;
}

void placeInProject(Reading& reading)
{
    Import& result = reading.result;
    std::vector<Point*> places;
    std::vector<Circle*> circles;
    for (auto* areas : {&result.regions, &result.exclusions}) {
        for (Area& area : *areas) {
            forEachPoint(area, [&](Point& point) { places.push_back(&point); });
            if (auto* circle = std::get_if<Circle>(&area.shape)) {
                circles.push_back(circle);
            }
        }
    }
    for (Turbine& turbine : result.layout) {
        places.push_back(&turbine.position);
    }
    for (NamedLayout& farm : result.neighbors) {
        for (Turbine& turbine : farm.turbines) {
            places.push_back(&turbine.position);
        }
    }
    for (Substation& substation : result.substations) {
        places.push_back(&substation.position);
    }
    for (Dwelling& dwelling : result.dwellings) {
        places.push_back(&dwelling.place);
        for (Point& corner : dwelling.outline) {
            places.push_back(&corner);
        }
    }
    auto* grid = result.wind ? std::get_if<ResourceGrid>(&result.wind->rose) : nullptr;
    std::vector<Point> nodes = grid != nullptr ? *grid->nodes : std::vector<Point>();
    for (Point& node : nodes) {
        places.push_back(&node);
    }
    if (places.empty()) {
        return;
    }

    Box bounds;
    std::vector<Point> points;
    for (const Point* place : places) {
        if (!std::isfinite(place->x + place->y)) {
            throw Error(tr("The place (%1, %2) is not finite.", place->x, place->y));
        }
        bounds.include(points.emplace_back(*place));
    }
    fitZonePrefix(points, circles, bounds, reading);
    const Conversion conversion = chooseConversion(reading, bounds);
    if (!result.terms.list.empty() && conversion.from != conversion.to) {
        for (const auto& term : std::exchange(result.terms, {}).list) {
            reading.warn(tr("\"%1\" was left out, since it cannot be converted to another coordinate system.",
                            term->title()));
        }
    }
    convertRadii(circles, conversion);
    for (Point& point : points) {
        point = conversion.scale * point;
    }
    reproject(points, conversion.from, conversion.to);
    Box placed;
    for (std::size_t at = 0; at < points.size(); ++at) {
        placed.include(*places[at] = points[at]);
    }
    if (grid != nullptr) {
        grid->nodes = Shared(std::move(nodes));
    }
    result.crs = conversion.to;
    if (result.role != Role::Plant) {
        checkNearProject(reading, placed);
    }
    if (const auto apartM = crowdedSpacingM(result.layout)) {
        reading.warn(tr("Most turbines stand about %1 m from the next, where no rotor could turn. Check what "
                        "the file holds, and its unit (--as, --unit).",
                        formatNumber(*apartM, 2)));
    }
}

double misfitAt(const std::string& crs, Point place)
{
    constexpr double unfit = std::numeric_limits<double>::infinity();
    try {
        const Distortion distortion = distortionAt({&place, 1}, crs)[0];
        return distortion.groundPerArea > 0 ? std::max(distortion.scaleError() / mostScaleError,
                                                       std::abs(distortion.gridNorthDeg) / mostGridNorthDeg)
                                            : unfit;
    } catch (const Error&) {
        return unfit;
    }
}

bool liesFarFrom(const Project& project, const Box& bounds)
{
    constexpr double farM = 100'000;
    return gapToProjectM(project, bounds) > farM;
}

void checkNearProject(Reading& reading, const Box& bounds)
{
    if (liesFarFrom(reading.target, bounds)) {
        reading.warn(tr(
            "The data lies %1 km from the rest of the project. Check the coordinate system (--crs) and the "
            "order of the columns.",
            std::round(gapToProjectM(reading.target, bounds) / 1000)));
    }
}

} // namespace leeward::io
