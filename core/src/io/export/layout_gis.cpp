#include "io/crs.h"
#include "io/export/writers.h"
#include "io/geo/gdal.h"
#include "io/text/strings.h"

#include <ogrsf_frmts.h>
#include <pugixml.hpp>

#include <algorithm>
#include <sstream>

// The table of turbines for GIS programs and spreadsheets.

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

std::vector<Point> placesFor(const Project& project, Places places)
{
    std::vector<Point> points;
    for (const Turbine& turbine : project.layout) {
        points.push_back(turbine.position);
    }
    if (places == Places::Degrees) {
        if (project.site.crs.empty()) {
            throw Error(tr("This format holds longitude and latitude, but the project has no coordinate "
                           "system. Set site.crs, "
                           "or export CSV, Shapefile, GeoPackage or DXF."));
        }
        reproject(points, project.site.crs, wgs84);
    }
    return points;
}

void addFields(const GdalScope& scope, OGRLayer& layer, const std::vector<LayoutColumn>& columns,
               std::string_view driver)
{
    for (const LayoutColumn& column : columns) {
        const bool text = std::holds_alternative<std::vector<std::string>>(column.values);
        const bool whole = std::holds_alternative<std::vector<int>>(column.values);
        const std::string& name = driver == "ESRI Shapefile" ? column.shortName : column.name;
        OGRFieldDefn field(name.c_str(), text ? OFTString : whole ? OFTInteger : OFTReal);
        if (layer.CreateField(&field) != OGRERR_NONE) {
            scope.fail(tr("The file cannot be made."));
        }
    }
}

void writeInto(const MemoryFolder& folder, Target target, Writing& writing)
{
    const std::vector<Point> points = placesFor(writing.project, target.places);
    const std::vector<LayoutColumn> columns = layoutColumns(writing);
    const std::string& crs = target.places == Places::Degrees ? wgs84 : writing.project.site.crs;
    const bool referenced = target.places != Places::None && !crs.empty();
    const std::unique_ptr<OGRSpatialReference, void (*)(OGRSpatialReference*)> reference(
        referenced ? spatialReference(crs).Clone() : nullptr,
        [](OGRSpatialReference* shared) { shared->Release(); });

    const GdalScope scope;
    Dataset dataset(GetGDALDriverManager()
                        ->GetDriverByName(target.driver)
                        ->Create(folder.pathOf(target.name).c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    target.layerOptions.push_back(nullptr);
    OGRLayer* layer = dataset ? dataset->CreateLayer("turbines", reference.get(),
                                                     target.places == Places::None ? wkbNone : wkbPoint,
                                                     const_cast<char**>(target.layerOptions.data()))
                              : nullptr;
    if (layer == nullptr) {
        scope.fail(tr("The file cannot be made."));
    }
    const int firstField = layer->GetLayerDefn()->GetFieldCount();
    addFields(scope, *layer, columns, target.driver);
    for (std::size_t row = 0; row < points.size(); ++row) {
        OGRFeature feature(layer->GetLayerDefn());
        int field = firstField;
        const auto set = [&]<class T>(const std::vector<T>& values) {
            if constexpr (std::is_arithmetic_v<T>) {
                std::isfinite(values[row]) ? feature.SetField(field, values[row])
                                           : feature.SetFieldNull(field);
                ++field;
            } else {
                feature.SetField(field++, values[row].c_str());
            }
        };
        for (const LayoutColumn& column : columns) {
            std::visit(set, column.values);
        }
        if (target.places != Places::None) {
            const OGRPoint point(points[row].x, points[row].y);
            feature.SetGeometry(&point);
        }
        if (layer->CreateFeature(&feature) != OGRERR_NONE) {
            scope.fail(tr("The file cannot be made."));
        }
    }
    dataset.reset();
    if (folder.bytesOf(target.name).empty()) {
        scope.fail(tr("The file cannot be made."));
    }
}

void writeOneFile(const Target& target, Writing& writing)
{
    const MemoryFolder folder;
    writeInto(folder, target, writing);
    writing.files.push_back({writing.path, folder.bytesOf(target.name)});
}

} // namespace

void writeLayoutXlsx(Writing& writing)
{
    writeOneFile({"XLSX", "layout.xlsx", Places::None}, writing);
}

void writeLayoutGeoJson(Writing& writing)
{
    writeOneFile({"GeoJSON", "layout.geojson", Places::Degrees, {"RFC7946=YES", "COORDINATE_PRECISION=10"}},
                 writing);
}

// GDAL's writer leaves markup in names unescaped, within CDATA.
void writeLayoutKml(Writing& writing)
{
    const std::vector<Point> points = placesFor(writing.project, Places::Degrees);
    const std::vector<LayoutColumn> columns = layoutColumns(writing);
    const auto addText = [](pugi::xml_node parent, const char* tag, std::string text) {
        std::ranges::replace_if(
            text, [](unsigned char c) { return c < ' '; }, ' ');
        parent.append_child(tag).text() = text.c_str();
    };
    pugi::xml_document xml;
    pugi::xml_node kml = xml.append_child("kml");
    kml.append_attribute("xmlns") = "http://www.opengis.net/kml/2.2";
    pugi::xml_node document = kml.append_child("Document");
    addText(document, "name", writing.project.name);
    for (std::size_t row = 0; row < points.size(); ++row) {
        pugi::xml_node placemark = document.append_child("Placemark");
        addText(placemark, "name", writing.project.layout[row].id);
        pugi::xml_node data = placemark.append_child("ExtendedData");
        for (const LayoutColumn& column : columns) {
            pugi::xml_node entry = data.append_child("Data");
            entry.append_attribute("name") = column.name.c_str();
            addText(entry, "value", column.textAt(row));
        }
        addText(placemark.append_child("Point"), "coordinates",
                fixedText(points[row].x, 10) + "," + fixedText(points[row].y, 10));
    }
    std::ostringstream text;
    xml.save(text, "  ");
    writing.files.push_back({writing.path, text.str()});
}

void writeLayoutGeoPackage(Writing& writing)
{
    writeOneFile({"GPKG", "layout.gpkg", Places::ProjectSystem, {"SPATIAL_INDEX=NO"}}, writing);
}

void writeLayoutShapefile(Writing& writing)
{
    const MemoryFolder folder;
    writeInto(folder, {"ESRI Shapefile", "layout.shp", Places::ProjectSystem, {"ENCODING=UTF-8"}}, writing);
    writing.files.push_back({writing.path, folder.bytesOf("layout.shp")});
    for (const std::string ending : {".shx", ".dbf", ".cpg", ".prj", ".qix", ".sbn", ".sbx"}) {
        const auto path = std::filesystem::path(writing.path).replace_extension(ending);
        std::string bytes = folder.bytesOf("layout" + ending);
        if (bytes.empty()) {
            writing.stale.push_back(path);
        } else {
            writing.files.push_back({path, std::move(bytes)});
        }
    }
}

} // namespace leeward::io
