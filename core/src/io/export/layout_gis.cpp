#include "io/crs.h"
#include "io/export/layers.h"
#include "io/geo/gdal.h"
#include "io/text/json_writer.h"

#include <ogrsf_frmts.h>

#include <algorithm>
#include <numeric>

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
    /// Goes into the metadata.
    std::string manifest;
};

using LayerShape = ExportLayer::Shape;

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
    // Without one, a GeoPackage commits each row.
    const bool transaction =
        target.TestCapability(OLCTransactions) != 0 && target.StartTransaction() == OGRERR_NONE;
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
    if (transaction && target.CommitTransaction() != OGRERR_NONE) {
        scope.fail(tr("The file cannot be made."));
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
        const OGRwkbGeometryType type = mixed ? wkbUnknown
                                        : target.places == Places::None || layer.shape == LayerShape::None
                                            ? wkbNone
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
    if (!target.manifest.empty()) {
        dataset->SetMetadataItem(manifestMark, target.manifest.c_str());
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

std::string manifestInOnePiece(const PlanManifest& manifest)
{
    const std::string text = manifestToText(manifest);
    return piecesOf(text, 2 * text.size()).front();
}

/// The properties that web maps know as simplestyle.
void addSimpleStyle(ExportLayer& layer)
{
    const auto colors =
        collected(layer.rows, [&](const ExportLayer::Row& row) { return layer.colorOf(row); });
    addColumn(layer.columns, "title", collected(layer.rows, &ExportLayer::Row::label));
    if (layer.shape == LayerShape::Point) {
        addColumn(layer.columns, "marker-color", colors);
        addColumn(layer.columns, "marker-size", std::vector<std::string>(colors.size(), "small"));
        return;
    }
    addColumn(layer.columns, "stroke", colors);
    addColumn(layer.columns, "stroke-width", std::vector(colors.size(), layer.style.widthPx));
    if (layer.shape == LayerShape::Area) {
        addColumn(layer.columns, "fill", colors);
        addColumn(layer.columns, "fill-opacity", std::vector(colors.size(), layer.style.fillOpacity));
    }
}

/// The table in which QGIS looks for each layer's default style.
ExportLayer styleTableOf(const std::vector<ExportLayer>& layers)
{
    ExportLayer table{.name = "layer_styles", .rows = std::vector<ExportLayer::Row>(layers.size())};
    const auto same = [&](const char* text) { return std::vector<std::string>(layers.size(), text); };
    addColumn(table.columns, "f_table_catalog", same(""));
    addColumn(table.columns, "f_table_schema", same(""));
    addColumn(table.columns, "f_table_name", collected(layers, &ExportLayer::name));
    addColumn(table.columns, "f_geometry_column", same("geom"));
    addColumn(table.columns, "styleName", same("Leeward"));
    addColumn(table.columns, "styleQML",
              collected(layers, [](const ExportLayer& layer) { return qgisStyleOf(layer, false); }));
    addColumn(table.columns, "styleSLD", same(""));
    addColumn(table.columns, "useAsDefault", std::vector(layers.size(), 1));
    for (const char* unused : {"description", "owner", "ui", "update_time"}) {
        addColumn(table.columns, unused, same(""));
    }
    return table;
}

} // namespace

void writeLayoutXlsx(Writing& writing)
{
    auto [layers, manifest] = contentsOf(writing, LayersFor::Tables);
    if (manifest) {
        std::vector<std::string> pieces = piecesOf(manifestToText(*manifest), 30'000);
        ExportLayer& sheet = layers.emplace_back(
            ExportLayer{.name = manifestMark, .rows = std::vector<ExportLayer::Row>(pieces.size())});
        std::vector<int> numbers(pieces.size());
        std::iota(numbers.begin(), numbers.end(), 1);
        addColumn(sheet.columns, "number", std::move(numbers));
        addColumn(sheet.columns, "settings", std::move(pieces));
    }
    writeOneFile({"XLSX", "layout.xlsx", Places::None}, layers, writing);
}

void writeLayoutGeoJson(Writing& writing)
{
    auto [layers, manifest] = contentsInDegrees(writing);
    // A file is one collection, so a property tells the layers apart.
    for (ExportLayer& layer : manifest ? std::span(layers) : std::span<ExportLayer>()) {
        layer.columns.insert(layer.columns.begin(),
                             {"layer", "layer", std::vector(layer.rows.size(), layer.name)});
        addSimpleStyle(layer);
    }
    writeOneFile({"GeoJSON", "layout.geojson", Places::Degrees, {"RFC7946=YES", "COORDINATE_PRECISION=10"}},
                 layers, writing);
    if (manifest) {
        // After the type, by which readers know the format.
        std::string& text = writing.files.back().bytes;
        text.insert(text.find(',') + 1,
                    "\n" + jsonString(manifestMark) + ": \"" + manifestInOnePiece(*manifest) + "\",");
    }
}

void writeLayoutGeoPackage(Writing& writing)
{
    auto [layers, manifest] = contentsOf(writing, LayersFor::Map);
    Target target{"GPKG", "layout.gpkg", Places::ProjectSystem, {"SPATIAL_INDEX=NO"}};
    if (manifest) {
        target.manifest = manifestInOnePiece(*manifest);
        layers.push_back(styleTableOf(layers));
    }
    writeOneFile(target, layers, writing);
}

void writeLayoutShapefile(Writing& writing)
{
    ExportContents contents = contentsOf(writing, LayersFor::Map, TextRoom::Shapefile);
    const std::vector<std::string> companions = {".shx", ".dbf", ".cpg", ".prj", ".qix", ".sbn", ".sbx"};
    std::vector<std::string> withStyle = companions;
    withStyle.emplace_back(".qml");
    const std::vector<std::filesystem::path> paths = pathsOfLayers(writing, contents, withStyle);
    for (std::size_t at = 0; at < paths.size(); ++at) {
        const ExportLayer& layer = contents.layers[at];
        const MemoryFolder folder;
        writeInto(folder, {"ESRI Shapefile", "layout.shp", Places::ProjectSystem, {"ENCODING=UTF-8"}},
                  {&layer, 1}, writing.project);
        std::filesystem::path path = paths[at];
        writing.files.push_back({path, folder.bytesOf("layout.shp")});
        for (const std::string& ending : companions) {
            path.replace_extension(ending);
            std::string bytes = folder.bytesOf("layout" + ending);
            if (bytes.empty()) {
                writing.stale.push_back(path);
            } else {
                writing.files.push_back({path, std::move(bytes)});
            }
        }
        if (contents.manifest) {
            writing.files.push_back({path.replace_extension(".qml"), qgisStyleOf(layer, true)});
        }
    }
}

} // namespace leeward::io
