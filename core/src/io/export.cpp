#include "io/export.h"

#include "io/export/writers.h"
#include "io/text/strings.h"
#include "project/validate.h"

namespace leeward::io {
namespace {

struct Exporter {
    ExportFormat format;
    void (*write)(Writing&);
    bool needsTurbines = true;
};

std::vector<Exporter> exporters()
{
    return {{{"csv", tr("Layout as CSV"), ".csv"}, writeLayoutCsv},
            {{"xlsx", tr("Layout as Excel workbook"), ".xlsx"}, writeLayoutXlsx},
            {{"geojson", tr("Layout as GeoJSON"), ".geojson"}, writeLayoutGeoJson},
            {{"kml", tr("Layout as KML"), ".kml"}, writeLayoutKml},
            {{"shapefile", tr("Layout as Shapefile"), ".shp"}, writeLayoutShapefile},
            {{"geopackage", tr("Layout as GeoPackage"), ".gpkg"}, writeLayoutGeoPackage},
            {{"dxf", tr("Layout as DXF"), ".dxf"}, writeLayoutDxf},
            {{"iea37", tr("IEA Task 37 case"), ".yaml"}, writeIea37},
            {{"windio", tr("windIO plant system"), ".windio.yaml"}, writeWindIo},
            {{"floris", tr("FLORIS input"), ".floris.yaml"}, writeFloris},
            {{"tab", tr("Wind rose as WAsP .tab"), ".tab"}, writeTab, false}};
}

/// Of ".yaml" and ".floris.yaml", the longer ending wins.
Exporter exporterFor(const std::filesystem::path& path, std::string_view format)
{
    const std::string name =
        "." + lowered(path.stem().string()) + (endingOf(path) == ".yml" ? ".yaml" : endingOf(path));
    std::optional<Exporter> best;
    std::vector<std::string> choices;
    for (const Exporter& exporter : exporters()) {
        const bool fits =
            format.empty() ? name.ends_with(exporter.format.ending) : format == exporter.format.name;
        if (fits && (!best || exporter.format.ending.size() > best->format.ending.size())) {
            best = exporter;
        }
        choices.push_back(format.empty() ? exporter.format.ending : exporter.format.name);
    }
    if (!best) {
        throw Error(format.empty() ? tr("The ending names no format. The endings are: %1.", joined(choices))
                                   : tr("There is no format %1. The formats are: %2.", inQuotes(format),
                                        joined(choices)));
    }
    return *best;
}

} // namespace

std::vector<ExportFormat> exportFormats()
{
    std::vector<ExportFormat> formats;
    for (const Exporter& exporter : exporters()) {
        formats.push_back(exporter.format);
    }
    return formats;
}

std::vector<std::string> exportProject(const Project& project, const std::filesystem::path& path,
                                       std::string_view format)
{
    Writing writing{project, path};
    namingFile(path, [&] {
        const Exporter exporter = exporterFor(path, format);
        validate(project);
        if (exporter.needsTurbines && project.layout.empty()) {
            throw Error(tr("The project has no turbines to export."));
        }
        exporter.write(writing);
    });
    replaceFiles(writing.files);
    for (const std::filesystem::path& stale : writing.stale) {
        std::error_code ignored;
        std::filesystem::remove(stale, ignored);
    }
    return writing.warnings;
}

} // namespace leeward::io
