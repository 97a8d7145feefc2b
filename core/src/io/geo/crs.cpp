#include "io/crs.h"

#include "base/plane.h"
#include "base/text.h"
#include "io/geo/gdal.h"
#include "io/geo/transformer.h"
#include "leeward/error.h"
#include "site/outlines.h"

#include <ogr_spatialref.h>

namespace leeward::io {
namespace {

/// Meters east and north between two nearby places on the WGS 84 ellipsoid.
Point groundOffset(Point fromDegrees, Point toDegrees)
{
    constexpr double equatorialRadiusM = 6'378'137;
    constexpr double eccentricitySquared = 6.69437999014e-3;
    const double latitude = toRadians((fromDegrees.y + toDegrees.y) / 2);
    const double w = 1 - eccentricitySquared * std::sin(latitude) * std::sin(latitude);
    const double primeVerticalM = equatorialRadiusM / std::sqrt(w);
    return {toRadians(std::remainder(toDegrees.x - fromDegrees.x, 360)) * primeVerticalM * std::cos(latitude),
            toRadians(toDegrees.y - fromDegrees.y) * primeVerticalM * (1 - eccentricitySquared) / w};
}

} // namespace

CrsInfo describeCrs(const std::string& definition)
{
    const GdalScope scope;
    const OGRSpatialReference reference = spatialReference(definition);
    CrsInfo info{definitionOf(&reference), reference.GetName() != nullptr ? reference.GetName() : "",
                 reference.IsGeographic() != 0, reference.GetLinearUnits()};
    if (info.name.empty() || info.name == "unknown") {
        info.name = definition.substr(0, 100);
    } else if (info.definition.find('[') == std::string::npos) {
        info.name += " (" + info.definition + ")";
    }
    return info;
}

std::string metricCrs(const std::string& definition)
{
    const CrsInfo info = describeCrs(definition);
    if (info.geographic || info.unitM != 1) {
        throw Error(tr("A project's coordinate system must be in meters, but %1 is not.", info.name));
    }
    return info.definition;
}

void reproject(std::span<Point> points, const std::string& from, const std::string& to)
{
    if (from == to || points.empty()) {
        return;
    }
    const Transformer transformer(from, to);
    for (Point& point : points) {
        point = transformer.moved(point);
    }
}

double Distortion::scaleError() const
{
    return std::max(std::abs(groundPerX - 1), std::abs(groundPerY - 1));
}

std::vector<Distortion> distortionAt(std::span<const Point> places, const std::string& crs)
{
    constexpr double step = 10;
    std::vector<Point> probes;
    for (const Point place : places) {
        probes.insert(probes.end(), {place, place + Point{step, 0}, place + Point{0, step}});
    }
    reproject(probes, crs, wgs84);
    std::vector<Distortion> distortions;
    for (std::size_t at = 0; at < probes.size(); at += 3) {
        const Point alongX = (1 / step) * groundOffset(probes[at], probes[at + 1]);
        const Point alongY = (1 / step) * groundOffset(probes[at], probes[at + 2]);
        distortions.push_back(
            {length(alongX), length(alongY), cross(alongX, alongY), std::remainder(bearingDeg(alongY), 360)});
    }
    return distortions;
}

std::string utmZoneAt(Point degrees)
{
    // The polar stereographic systems take over where UTM ends.
    if (degrees.y > 84 || degrees.y < -80) {
        return degrees.y > 0 ? "EPSG:5041" : "EPSG:5042";
    }
    const int zone = static_cast<int>(wrapDegrees(degrees.x + 180) / 6) + 1;
    return "EPSG:" + std::to_string((degrees.y >= 0 ? 32600 : 32700) + zone);
}

double groundAreaM2(const std::vector<Area>& areas, const std::string& crs)
{
    const std::vector<Polygon> polygons = coveredPolygons(areas);
    if (crs.empty()) {
        return areaM2(polygons);
    }
    std::vector<Point> centers;
    for (const Polygon& polygon : polygons) {
        Box box;
        for (const Point vertex : polygon.outline) {
            box.include(vertex);
        }
        centers.push_back(box.center());
    }
    const std::vector<Distortion> distortions = distortionAt(centers, crs);
    double total = 0;
    for (std::size_t at = 0; at < polygons.size(); ++at) {
        total += areaM2({polygons[at]}) * std::abs(distortions[at].groundPerArea);
    }
    return total;
}

} // namespace leeward::io
