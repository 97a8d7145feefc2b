#include "io/crs.h"
#include "io/export/writers.h"
#include "io/geo/gdal.h"
#include "io/text/strings.h"

#include <ogrsf_frmts.h>
#include <pugixml.hpp>

#include <algorithm>
#include <ranges>
#include <sstream>

// Layers for GIS programs and spreadsheets.

namespace leeward::io {
namespace {

enum class Places { None, ProjectSystem, Degrees };

struct Target {
    const char* driver;
    /// Of the file in memory.
    const char* name;
    Places places;
    std::vector<const char*> layerOptions;
};

using LayerShape = ExportLayer::Shape;

std::vector<ExportLayer> layersInDegrees(Writing& writing)
{
    const std::string& crs = writing.project.site.crs;
    if (crs.empty()) {
        throw Error(tr("This format holds longitude and latitude, but the project has no coordinate "
                       "system. Set site.crs, "
                       "or export CSV, Shapefile, GeoPackage or DXF."));
    }
    std::vector<ExportLayer> layers = layersOf(writing, LayersFor::Map);
    std::vector<Point*> places;
    std::vector<Point> points;
    for (ExportLayer& layer : layers) {
        for (ExportLayer::Row& row : layer.rows) {
            for (Point& point : row.paths | std::views::join) {
                points.push_back(*places.emplace_back(&point));
            }
        }
    }
    reproject(points, crs, wgs84);
    for (std::size_t at = 0; at < points.size(); ++at) {
        *places[at] = points[at];
    }
    return layers;
}

std::unique_ptr<OGRGeometry> geometryOfRow(LayerShape shape, const ExportLayer::Row& row)
{
    const auto fill = [](OGRLineString& line, const std::vector<Point>& points) {
        for (const Point point : points) {
            line.addPoint(point.x, point.y);
        }
    };
    if (shape == LayerShape::Point) {
        return std::make_unique<OGRPoint>(row.paths[0][0].x, row.paths[0][0].y);
    }
    if (shape == LayerShape::Line) {
        auto line = std::make_unique<OGRLineString>();
        fill(*line, row.paths[0]);
        return line;
    }
    auto polygon = std::make_unique<OGRPolygon>();
    for (const std::vector<Point>& path : row.paths) {
        OGRLinearRing ring;
        fill(ring, path);
        polygon->addRing(&ring);
    }
    return polygon;
}

/// The index of each column's field. Those that the layer lacks are added.
std::vector<int> addFields(const GdalScope& scope, OGRLayer& layer, const std::vector<LayoutColumn>& columns,
                           std::string_view driver)
{
    std::vector<int> fields;
    for (const LayoutColumn& column : columns) {
        const bool text = std::holds_alternative<std::vector<std::string>>(column.values);
        const bool whole = std::holds_alternative<std::vector<int>>(column.values);
        const std::string& name = driver == "ESRI Shapefile" ? column.shortName : column.name;
        OGRFieldDefn field(name.c_str(), text ? OFTString : whole ? OFTInteger : OFTReal);
        fields.push_back(layer.GetLayerDefn()->GetFieldIndex(name.c_str()));
        if (fields.back() < 0) {
            fields.back() = layer.GetLayerDefn()->GetFieldCount();
            if (layer.CreateField(&field) != OGRERR_NONE) {
                scope.fail(tr("The file cannot be made."));
            }
        }
    }
    return fields;
}

void addRows(const GdalScope& scope, OGRLayer& target, const ExportLayer& layer,
             const std::vector<int>& fields)
{
    for (std::size_t row = 0; row < layer.rows.size(); ++row) {
        OGRFeature feature(target.GetLayerDefn());
        for (std::size_t column = 0; column < fields.size(); ++column) {
            const auto set = [&, field = fields[column]]<class T>(const std::vector<T>& values) {
                if constexpr (std::is_arithmetic_v<T>) {
                    std::isfinite(values[row]) ? feature.SetField(field, values[row])
                                               : feature.SetFieldNull(field);
                } else {
                    feature.SetField(field, values[row].c_str());
                }
            };
            std::visit(set, layer.columns[column].values);
        }
        if (target.GetGeomType() != wkbNone) {
            feature.SetGeometryDirectly(geometryOfRow(layer.shape, layer.rows[row]).release());
        }
        if (target.CreateFeature(&feature) != OGRERR_NONE) {
            scope.fail(tr("The file cannot be made."));
        }
    }
}

void writeInto(const MemoryFolder& folder, Target target, std::span<const ExportLayer> layers,
               const Project& project)
{
    const std::string& crs = target.places == Places::Degrees ? wgs84 : project.site.crs;
    const bool referenced = target.places != Places::None && !crs.empty();
    const std::unique_ptr<OGRSpatialReference, void (*)(OGRSpatialReference*)> reference(
        referenced ? spatialReference(crs).Clone() : nullptr,
        [](OGRSpatialReference* shared) { shared->Release(); });

    const GdalScope scope;
    Dataset dataset(GetGDALDriverManager()
                        ->GetDriverByName(target.driver)
                        ->Create(folder.pathOf(target.name).c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    target.layerOptions.push_back(nullptr);
    const bool mixed = layers.size() > 1 && std::string_view(target.driver) == "GeoJSON";
    OGRLayer* made = nullptr;
    for (const ExportLayer& layer : layers) {
        const OGRwkbGeometryType type = mixed                              ? wkbUnknown
                                        : target.places == Places::None    ? wkbNone
                                        : layer.shape == LayerShape::Point ? wkbPoint
                                        : layer.shape == LayerShape::Line  ? wkbLineString
                                                                           : wkbPolygon;
        if (dataset && (made == nullptr || !mixed)) {
            made = dataset->CreateLayer(mixed ? "plan" : layer.name.c_str(), reference.get(), type,
                                        const_cast<char**>(target.layerOptions.data()));
        }
        if (made == nullptr) {
            scope.fail(tr("The file cannot be made."));
        }
        addRows(scope, *made, layer, addFields(scope, *made, layer.columns, target.driver));
    }
    dataset.reset();
    if (folder.bytesOf(target.name).empty()) {
        scope.fail(tr("The file cannot be made."));
    }
}

void writeOneFile(const Target& target, const std::vector<ExportLayer>& layers, Writing& writing)
{
    const MemoryFolder folder;
    writeInto(folder, target, layers, writing.project);
    writing.files.push_back({writing.path, folder.bytesOf(target.name)});
}

void addKmlText(pugi::xml_node parent, const char* tag, std::string text)
{
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' '; }, ' ');
    parent.append_child(tag).text() = text.c_str();
}

void addKmlShape(pugi::xml_node placemark, LayerShape shape, const ExportLayer::Row& row)
{
    pugi::xml_node node = placemark.append_child(shape == LayerShape::Point  ? "Point"
                                                 : shape == LayerShape::Line ? "LineString"
                                                                             : "Polygon");
    for (const std::vector<Point>& path : row.paths) {
        std::vector<std::string> places;
        places.reserve(path.size());
        for (const Point point : path) {
            places.push_back(fixedText(point.x, 10) + "," + fixedText(point.y, 10));
        }
        const char* side = &path == row.paths.data() ? "outerBoundaryIs" : "innerBoundaryIs";
        addKmlText(shape == LayerShape::Area ? node.append_child(side).append_child("LinearRing") : node,
                   "coordinates", joined(places, " "));
    }
}

} // namespace

void writeLayoutXlsx(Writing& writing)
{
    writeOneFile({"XLSX", "layout.xlsx", Places::None}, layersOf(writing, LayersFor::Tables), writing);
}

void writeLayoutGeoJson(Writing& writing)
{
    std::vector<ExportLayer> layers = layersInDegrees(writing);
    // A file is one collection, so a property tells the layers apart.
    for (ExportLayer& layer : writing.wholePlan ? std::span(layers) : std::span<ExportLayer>()) {
        layer.columns.insert(layer.columns.begin(),
                             {"layer", "layer", std::vector(layer.rows.size(), layer.name)});
    }
    writeOneFile({"GeoJSON", "layout.geojson", Places::Degrees, {"RFC7946=YES", "COORDINATE_PRECISION=10"}},
                 layers, writing);
}

// GDAL's writer leaves markup in names unescaped, within CDATA.
void writeLayoutKml(Writing& writing)
{
    pugi::xml_document xml;
    pugi::xml_node kml = xml.append_child("kml");
    kml.append_attribute("xmlns") = "http://www.opengis.net/kml/2.2";
    pugi::xml_node document = kml.append_child("Document");
    addKmlText(document, "name", writing.project.name);
    for (const ExportLayer& layer : layersInDegrees(writing)) {
        pugi::xml_node folder = document;
        if (writing.wholePlan) {
            addKmlText(folder = document.append_child("Folder"), "name", layer.name);
        }
        for (std::size_t row = 0; row < layer.rows.size(); ++row) {
            pugi::xml_node placemark = folder.append_child("Placemark");
            addKmlText(placemark, "name", layer.rows[row].label);
            if (layer.shape == LayerShape::Area) {
                // Viewers would fill it in opaque white.
                addKmlText(placemark.append_child("Style").append_child("PolyStyle"), "fill", "0");
            }
            pugi::xml_node data = placemark.append_child("ExtendedData");
            for (const LayoutColumn& column : layer.columns) {
                pugi::xml_node entry = data.append_child("Data");
                entry.append_attribute("name") = column.name.c_str();
                addKmlText(entry, "value", column.textAt(row));
            }
            addKmlShape(placemark, layer.shape, layer.rows[row]);
        }
    }
    std::ostringstream text;
    xml.save(text, "  ");
    writing.files.push_back({writing.path, text.str()});
}

void writeLayoutGeoPackage(Writing& writing)
{
    writeOneFile({"GPKG", "layout.gpkg", Places::ProjectSystem, {"SPATIAL_INDEX=NO"}},
                 layersOf(writing, LayersFor::Map), writing);
}

void writeLayoutShapefile(Writing& writing)
{
    const std::vector<ExportLayer> layers = layersOf(writing, LayersFor::Map);
    for (const ExportLayer& layer : layers) {
        const MemoryFolder folder;
        writeInto(folder, {"ESRI Shapefile", "layout.shp", Places::ProjectSystem, {"ENCODING=UTF-8"}},
                  {&layer, 1}, writing.project);
        std::filesystem::path path = pathOfLayer(writing, layers, layer);
        writing.files.push_back({path, folder.bytesOf("layout.shp")});
        for (const std::string ending : {".shx", ".dbf", ".cpg", ".prj", ".qix", ".sbn", ".sbx"}) {
            path.replace_extension(ending);
            std::string bytes = folder.bytesOf("layout" + ending);
            if (bytes.empty()) {
                writing.stale.push_back(path);
            } else {
                writing.files.push_back({path, std::move(bytes)});
            }
        }
    }
}

} // namespace leeward::io
