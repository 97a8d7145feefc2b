#include "io/export.h"

#include "io/export/writers.h"
#include "io/stand_in_line.h"
#include "io/text/strings.h"
#include "project/validate.h"

#include <algorithm>
#include <iterator>

namespace leeward::io {
namespace {

struct Exporter {
    ExportFormat format;
    void (*write)(Writing&);
    /// Its title for a whole plan, if it can hold one.
    std::string planTitle;
    bool needsTurbines = true;
};

std::vector<Exporter> exporters()
{
    return {
        {{"csv", tr("Layout as CSV"), ".csv"}, writeLayoutCsv, tr("Tables as CSV")},
        {{"xlsx", tr("Layout as Excel workbook"), ".xlsx"}, writeLayoutXlsx, tr("Tables as Excel workbook")},
        {{"geojson", tr("Layout as GeoJSON"), ".geojson"}, writeLayoutGeoJson, tr("Plan as GeoJSON")},
        {{"kml", tr("Layout as KML"), ".kml"}, writeLayoutKml, tr("Plan as KML")},
        {{"kmz", tr("Layout as KMZ"), ".kmz"}, writeLayoutKmz, tr("Plan as KMZ")},
        {{"shapefile", tr("Layout as Shapefile"), ".shp"}, writeLayoutShapefile, tr("Plan as Shapefiles")},
        {{"geopackage", tr("Layout as GeoPackage"), ".gpkg"},
         writeLayoutGeoPackage,
         tr("Plan as GeoPackage")},
        {{"dxf", tr("Layout as DXF"), ".dxf"}, writeLayoutDxf, tr("Plan as DXF")},
        {{"iea37", tr("IEA Task 37 case"), ".yaml"}, writeIea37},
        {{"windio", tr("windIO plant system"), ".windio.yaml"}, writeWindIo, tr("windIO plant system")},
        {{"floris", tr("FLORIS input"), ".floris.yaml"}, writeFloris},
        {{"tab", tr("Wind rose as WAsP .tab"), ".tab"}, writeTab, {}, false},
        {{"states", tr("Turbines in each wind state as CSV"), ".states.csv"}, writeStates}};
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

/// Tables and maps have a column for them.
void ownUpToStandIns(Writing& writing, const Exporter& exporter)
{
    const StandIns basis{.wind = true, .turbine = exporter.needsTurbines};
    std::ranges::move(standInNotes(writing.project, basis), std::back_inserter(writing.warnings));
    const std::string line = standInLine(standInsOf(writing.project) & basis);
    if (!line.empty() && exporter.format.ending.ends_with(".yaml")) {
        std::ranges::find(writing.files, writing.path, &OutputFile::path)
            ->bytes.insert(0, "# " + line + "\n");
    }
}

std::vector<std::string> runExporter(Writing writing, std::string_view format)
{
    namingFile(writing.path, [&] {
        const Exporter exporter = exporterFor(writing.path, format);
        if (writing.wholePlan && exporter.planTitle.empty()) {
            throw Error(tr("The format %1 cannot hold a whole plan.", inQuotes(exporter.format.name)));
        }
        validate(writing.project);
        const bool holdsSiteAlone = writing.wholePlan && exporter.write != writeWindIo;
        if (exporter.needsTurbines && !holdsSiteAlone && writing.project.layout.empty()) {
            throw Error(tr("The project has no turbines to export."));
        }
        exporter.write(writing);
        ownUpToStandIns(writing, exporter);
    });
    replaceFiles(writing.files);
    for (const std::filesystem::path& stale : writing.stale) {
        std::error_code ignored;
        std::filesystem::remove(stale, ignored);
    }
    return writing.warnings;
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

std::vector<ExportFormat> planFormats()
{
    std::vector<ExportFormat> formats;
    for (const Exporter& exporter : exporters()) {
        if (!exporter.planTitle.empty()) {
            formats.push_back({exporter.format.name, exporter.planTitle, exporter.format.ending});
        }
    }
    // One file, styled, exact, and without need of a coordinate system.
    std::ranges::stable_partition(formats,
                                  [](const ExportFormat& format) { return format.ending == ".gpkg"; });
    return formats;
}

std::vector<std::string> exportProject(const Project& project, const std::filesystem::path& path,
                                       std::string_view format)
{
    return runExporter({project, path}, format);
}

std::vector<std::string> exportPlan(const Project& project, const std::filesystem::path& path,
                                    std::string_view format)
{
    return runExporter({.project = project, .path = path, .wholePlan = true}, format);
}

} // namespace leeward::io
