#include "io/geo/geometry.h"

#include "base/limits.h"
#include "io/geo/gdal.h"
#include "io/geo/vector_file.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"

#include <ogr_geometry.h>

#include <algorithm>

namespace leeward::io {
namespace {

std::vector<Point> pointsOf(const OGRSimpleCurve& curve)
{
    std::vector<Point> points;
    points.reserve(static_cast<std::size_t>(curve.getNumPoints()));
    for (int at = 0; at < curve.getNumPoints(); ++at) {
        points.push_back({curve.getX(at), curve.getY(at)});
    }
    return points;
}

/// The length of the text up to the parenthesis that closes the first one, or 0.
std::size_t balancedLength(std::string_view text)
{
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        depth += text[at] == '(' ? 1 : 0;
        if (depth > limits::nesting) {
            throw Error(tr("The nesting is deeper than the limit of %1 levels.", limits::nesting));
        }
        if (text[at] == ')') {
            if (depth <= 1) {
                return at + 1;
            }
            --depth;
        }
    }
    return 0;
}

FeatureSet wktFeatures(Reading& reading)
{
    const std::string whole = readText(reading.path, &reading.result.notes);
    FeatureSet features;
    for (std::string_view text = trimmed(whole); !text.empty();) {
        const std::string_view start = text;
        auto feature = takeWkt(text, reading);
        if (!feature) {
            throw Error(tr("Line %1: %2 is not a geometry in well-known text.",
                           std::count(std::string_view(whole).begin(), start.begin(), '\n') + 1,
                           inQuotes(start)));
        }
        features.add(std::move(*feature));
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n,;"), text.size()));
    }
    return features;
}

} // namespace

void addGeometry(Feature& feature, const OGRGeometry& geometry)
{
    if (geometry.IsEmpty() != 0) {
        return;
    }
    if (geometry.hasCurveGeometry() != 0) {
        const std::unique_ptr<OGRGeometry> chords(geometry.getLinearGeometry(1));
        if (chords && chords->hasCurveGeometry() == 0) {
            addGeometry(feature, *chords);
            return;
        }
    }
    const OGRwkbGeometryType type = OGR_GT_Flatten(geometry.getGeometryType());
    if (type == wkbPoint) {
        feature.points.push_back({geometry.toPoint()->getX(), geometry.toPoint()->getY()});
    } else if (type == wkbLineString) {
        feature.lines.push_back({pointsOf(*geometry.toLineString())});
    } else if (type == wkbPolygon || type == wkbTriangle) {
        const OGRPolygon& polygon = *geometry.toPolygon();
        Polygon& added = feature.polygons.emplace_back(Polygon{pointsOf(*polygon.getExteriorRing())});
        for (int hole = 0; hole < polygon.getNumInteriorRings(); ++hole) {
            added.holes.push_back(pointsOf(*polygon.getInteriorRing(hole)));
        }
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
            addGeometry(feature, *part);
        }
    } else {
        throw Error(tr("Geometries of the type %1 cannot be read.", geometry.getGeometryName()));
    }
}

std::optional<Feature> takeWkt(std::string_view& text, Reading& reading)
{
    const GdalScope scope;
    if (const std::size_t end = text.substr(0, 16).find(';');
        end != std::string_view::npos && lowered(text.substr(0, 5)) == "srid=") {
        const std::string crs = "EPSG:" + std::string(text.substr(5, end - 5));
        if (!reading.statedCrs.empty() && reading.statedCrs != crs) {
            throw Error(
                tr("The geometries are in different coordinate systems, %1 and %2.", reading.statedCrs, crs));
        }
        reading.statedCrs = crs;
        text.remove_prefix(end + 1);
    }
    const std::string wkt(text.substr(0, balancedLength(text)));
    text.remove_prefix(wkt.size());
    OGRGeometry* parsed = nullptr;
    OGRGeometryFactory::createFromWkt(wkt.c_str(), nullptr, &parsed);
    const std::unique_ptr<OGRGeometry> geometry(parsed);
    if (!geometry || geometry->IsEmpty() != 0) {
        return std::nullopt;
    }
    Feature feature;
    addGeometry(feature, *geometry);
    return feature;
}

void surveyWktFile(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey)
{
    const Project none;
    Reading reading{path, options, none};
    survey.format = tr("Well-known text");
    survey.roles = wktFeatures(reading).roles();
    survey.crsName = reading.statedCrs;
}

void readWktFile(Reading& reading)
{
    wktFeatures(reading).moveInto(reading);
}

} // namespace leeward::io
