#include "io/crs.h"
#include "io/files.h"
#include "io/geo/gdal.h"
#include "io/geo/geometry.h"
#include "io/geo/place_source.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"

#include <ogrsf_frmts.h>

#include <algorithm>

// The files of places that GDAL reads.

namespace leeward::io {
namespace {

/// The part of a shapefile with this ending, in either letter case.
std::filesystem::path shapefilePart(std::filesystem::path path, const char* lower, const char* upper)
{
    std::error_code error;
    if (!std::filesystem::exists(path.replace_extension(lower), error) &&
        !std::filesystem::exists(path.replace_extension(upper), error)) {
        throw Error(tr("A shapefile comes in several files, and %1 is missing.",
                       path.replace_extension(lower).filename().string()));
    }
    return path;
}

std::vector<std::string> fieldNamesOf(OGRLayer& layer)
{
    const OGRFeatureDefn& fields = *layer.GetLayerDefn();
    std::vector<std::string> names;
    names.reserve(static_cast<std::size_t>(fields.GetFieldCount()));
    for (int field = 0; field < fields.GetFieldCount(); ++field) {
        names.emplace_back(fields.GetFieldDefn(field)->GetNameRef());
    }
    return names;
}

/// GeoJSON is in degrees by definition, yet many programs write projected coordinates into it.
bool contradictsDegrees(const OGRGeometry& geometry, const std::string& crs)
{
    OGREnvelope box;
    geometry.getEnvelope(&box);
    return isOneOf(crs, {wgs84, "EPSG:4979"}) &&
           std::max({-box.MinX, box.MaxX, -4 * box.MinY, 4 * box.MaxY}) > 360;
}

/// Cuts off the JSON string that starts the text.
std::string_view takeJsonString(std::string_view& text)
{
    std::size_t end = 1;
    while (end < text.size() && text[end] != '"') {
        end += text[end] == '\\' ? 2 : 1;
    }
    const std::string_view string = text.substr(1, end - 1);
    text.remove_prefix(std::min(end + 1, text.size()));
    return string;
}

/// Whether the list that starts the text has only places of two or more numbers, all equally deep. Cuts off
/// what it has checked.
bool takeSoundCoordinates(std::string_view& text)
{
    std::size_t depth = 0;
    std::size_t placeDepth = 0;
    std::size_t numbers = 0;
    while (!text.empty()) {
        const char c = text.front();
        std::size_t used = 1;
        if (c == '[' || c == ']') {
            if (numbers == 1 || (c == '[' && numbers > 0)) {
                return false;
            }
            numbers = 0;
            depth = c == '[' ? depth + 1 : depth - 1;
            if (depth == 0) {
                return true;
            }
        } else if (isDigit(c) || c == '-' || numbers >= 2) {
            // A height may be null.
            used = c == ',' || isBlank(c) ? 1 : std::min(text.find_first_of(",[]"), text.size());
            placeDepth = placeDepth == 0 ? depth : placeDepth;
            ++numbers;
            if (depth != placeDepth) {
                return false;
            }
        } else if (c != ',' && !isBlank(c)) {
            return false;
        }
        text.remove_prefix(used);
    }
    return true;
}

/// A point that is damaged is counted among the features without a shape.
bool isOnePlace(std::string_view list)
{
    return !contains(list.substr(1, list.find(']')), "[");
}

/// GDAL drops a part or a hole of a GeoJSON geometry that is not nested as the others are, and says nothing.
void requireSoundParts(const std::string_view whole)
{
    std::size_t depth = 0;
    // Of the properties, while within them.
    std::size_t ownDepth = std::string::npos;
    for (std::string_view text = whole; !text.empty();) {
        if (text.front() != '"') {
            depth += text.front() == '{' ? 1 : 0;
            depth -= text.front() == '}' && depth > 0 ? 1 : 0;
            ownDepth = depth < ownDepth ? std::string::npos : ownDepth;
            text.remove_prefix(1);
            continue;
        }
        const std::string_view key = takeJsonString(text);
        if (ownDepth != std::string::npos || !isOneOf(key, {"properties", "coordinates"})) {
            continue;
        }
        text.remove_prefix(std::min(text.find_first_not_of(": \t\n"), text.size()));
        if (key == "properties" && text.starts_with('{')) {
            text.remove_prefix(1);
            ownDepth = ++depth;
        } else if (key == "coordinates" && text.starts_with('[') && !isOnePlace(text) &&
                   !takeSoundCoordinates(text)) {
            throw Error(tr("Line %1: a part of a geometry is damaged, at %2. Each place must be a list of "
                           "numbers, nested as deeply as the others.",
                           1 + std::count(whole.begin(), text.begin(), '\n'), inQuotes(text.substr(0, 30))));
        }
    }
}

/// The datasets of one file: several for an archive of shapefiles.
class GisFile : public PlaceSource {
public:
    GisFile(const std::filesystem::path& path, std::string_view driver, const ImportOptions& options)
        : options_(options), driver_(driver),
          scope_({{"OGR_GEOJSON_MAX_OBJ_SIZE", "0"}, {"OGR_GEOJSON_DATE_AS_STRING", "YES"}})
    {
        if (isOneOf(endingOf(path), {".zip", ".shz"})) {
            openArchive(path);
        } else if (driver_ == "GeoJSON") {
            const std::string text = readText(path);
            requireSoundParts(text);
            openText(text, path.stem().string() + ".geojson");
        } else if (driver_ == "GPKG") {
            open(gdalPath(path));
        } else {
            shapefilePart(path, ".shx", ".SHX");
            open(gdalPath(shapefilePart(path, ".shp", ".SHP")));
        }
    }

    [[nodiscard]] std::string formatName() const override
    {
        return driver_ == "GeoJSON" ? "GeoJSON" : driver_ == "GPKG" ? "GeoPackage" : "Shapefile";
    }

    [[nodiscard]] std::vector<std::string> attributes() const override
    {
        std::vector<std::string> names;
        for (const Dataset& dataset : datasets_) {
            for (OGRLayer* layer : dataset->GetLayers()) {
                for (const std::string& name : fieldNamesOf(*layer)) {
                    if (layer->GetGeomType() != wkbNone && !fieldNamed(names, name)) {
                        names.push_back(name);
                    }
                }
            }
        }
        return names;
    }

    void forEachRecord(const std::function<void(PlaceRecord&)>& visit) override
    {
        for (const Dataset& dataset : datasets_) {
            for (OGRLayer* layer : dataset->GetLayers()) {
                if (layer->GetGeomType() != wkbNone) {
                    visitLayer(*layer, visit);
                }
                scope_.requireNoFailure();
            }
        }
    }

private:
    void visitLayer(OGRLayer& layer, const std::function<void(PlaceRecord&)>& visit) const
    {
        const std::vector<std::string> names = fieldNamesOf(layer);
        const auto nameField = fieldFor(names, takesPoints(options_.role) ? "id" : "name", options_);
        const std::string crs = definitionOf(layer.GetSpatialRef());
        for (const auto& source : layer) {
            const auto textOf = [&source](std::size_t column) {
                const int field = static_cast<int>(column);
                return source->IsFieldSetAndNotNull(field)
                           ? decodeText(std::string(trimmed(source->GetFieldAsString(field))))
                           : std::string();
            };
            PlaceRecord record{
                .feature = {.name = nameField ? textOf(*nameField) : "", .layer = layer.GetName()},
                .crs = crs,
                .fieldNames = names,
                .field = textOf,
                .number = source->GetFID()};
            const OGRGeometry* geometry = source->GetGeometryRef();
            record.placeless = geometry == nullptr || geometry->IsEmpty() != 0;
            if (!record.placeless) {
                addGeometry(record.feature, *geometry);
                record.crs = driver_ == "GeoJSON" && contradictsDegrees(*geometry, crs) ? "" : crs;
            }
            visit(record);
        }
    }

    void open(const std::string& path) { datasets_.push_back(openDataset(scope_, path, driver_.c_str())); }

    void openText(const std::string& text, const std::string& name)
    {
        VSILFILE* file = VSIFOpenL(memory_.pathOf(name).c_str(), "wb");
        if (file != nullptr) {
            VSIFWriteL(text.data(), 1, text.size(), file);
            VSIFCloseL(file);
        }
        open(memory_.pathOf(name));
    }

    void openArchive(const std::filesystem::path& path)
    {
        for (const std::string& member : checkedArchive(path)) {
            if (endingOf(member) == ".shp" && !contains(member, "__MACOSX/")) {
                open(member);
            }
        }
        if (datasets_.empty()) {
            scope_.fail(
                tr("The archive is damaged or holds no %1. Unpack any other file first.", "Shapefile"));
        }
    }

    const ImportOptions& options_;
    std::string driver_;
    GdalScope scope_;
    MemoryFolder memory_;
    std::vector<Dataset> datasets_;
};

} // namespace

std::unique_ptr<PlaceSource> openGisFile(const std::filesystem::path& path, std::string_view driver,
                                         const ImportOptions& options)
{
    return std::make_unique<GisFile>(path, driver, options);
}

} // namespace leeward::io
