#include "io/cables/cable_files.h"
#include "io/files.h"
#include "io/geo/picture.h"
#include "io/geo/vector_file.h"
#include "io/gzip.h"
#include "io/plan/plan_reader.h"
#include "io/plant/plants.h"
#include "io/project/whole_project.h"
#include "io/project_text.h"
#include "io/raster/raster.h"
#include "io/reading.h"
#include "io/table/table_format.h"
#include "io/table/weather_json.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"
#include "io/turbine/draft.h"
#include "io/unsupported.h"
#include "io/wind/netcdf_series.h"
#include "io/wind/wasp.h"

#include <cmath>

// Which reader takes which file.

namespace leeward::io {
namespace {

constexpr std::string_view circlePrefix = "circle:";

void surveyCircle(const std::filesystem::path& /*path*/, const ImportOptions& /*options*/, FileSurvey& survey)
{
    survey.format = tr("Circle");
    survey.roles = {Role::Boundary, Role::Exclusions};
}

void readCircle(Reading& reading)
{
    const std::string text = reading.path.string().substr(circlePrefix.size());
    std::vector<double> numbers;
    for (const std::string_view part : split(text, ',')) {
        numbers.push_back(parseNumber(trimmed(part)).value_or(std::nan("")));
    }
    if (numbers.size() != 3 || std::isnan(numbers[0] + numbers[1]) || !(numbers[2] > 0)) {
        throw Error(tr("A circle is written circle:X,Y,RADIUS, with a radius above 0."));
    }
    const bool region = reading.settleRole({Role::Boundary, Role::Exclusions}) == Role::Boundary;
    (region ? reading.result.regions : reading.result.exclusions)
        .push_back({tr("Circle"), Circle{{numbers[0], numbers[1]}, numbers[2]}});
}

std::vector<Role> projectRoles()
{
    return {Role::Plant, Role::Layout,  Role::Neighbors, Role::Boundary,    Role::Exclusions,
            Role::Wind,  Role::Turbine, Role::Dwellings, Role::Substations, Role::CableTypes};
}

void surveyProject(const std::filesystem::path& /*path*/, const ImportOptions& /*options*/,
                   FileSurvey& survey)
{
    survey.format = tr("Leeward project");
    survey.roles = projectRoles();
}

void readProject(Reading& reading)
{
    const Role role = reading.settleRole(projectRoles());
    Project project = projectFromText(readText(reading.path));
    Import& result = reading.result;
    result.source = std::make_shared<const Project>(project);
    reading.statedCrs = project.site.crs;
    reading.statedUnitM = 1;
    if (reading.wants(Role::Wind)) {
        result.wind = std::move(project.wind);
    }
    if (role == Role::Plant) {
        result.wakeModel = project.wakeModel;
        result.losses = project.economics.losses;
    }
    takeProjectParts(std::move(project), reading);
}

/// The start of the file as text, or nothing if it is not text.
std::string headOf(const std::filesystem::path& path)
{
    const std::string bytes = readUnpacked(path, 8192);
    try {
        return decodeText(bytes);
    } catch (const Error&) {
        return {};
    }
}

/// Those that Leeward's own parsers read, and that may therefore be gzipped.
Format textFormatOf(const std::filesystem::path& path, const std::string& head)
{
    const std::string ending = innerEndingOf(path);
    if (ending == ".trbx" || (contains(head, "<WindTurbineGenerator") && contains(head, "<TurbineModes"))) {
        return {surveyTrbxFile, readTrbxFile};
    }
    if (ending == ".pow") {
        return {surveyPowFile, readPowFile};
    }
    if (ending == ".wtg" || contains(head, "<WindTurbineGenerator")) {
        return {surveyWtgFile, readWtgFile};
    }
    if (isOneOf(ending, {".omwc", ".owc"}) || contains(head, "<RveaObservedWindClimate ")) {
        return {surveyTabFile, readObservedClimate};
    }
    if (isGeneralizedClimate(path, head)) {
        return {surveyGeneralizedClimate, readGeneralizedClimate};
    }
    refuseIfUnsupported(path, head);
    if (isOneOf(ending, {".wrg", ".rsf"})) {
        return {surveyResourceFile, readResourceFile};
    }
    if (isTabFile(path, head)) {
        return {surveyTabFile, readTabFile};
    }
    if (ending == ".wkt" || isWkt(trimmed(head))) {
        return {surveyWktFile, readWktFile};
    }
    return {surveyTable, readTable};
}

Format gzippedFormatOf(const std::filesystem::path& path, const std::string& head)
{
    const std::string start = lowered(trimmed(head).substr(0, 5));
    if (head.empty() || start.starts_with("dsaa") || start == "ncols" ||
        isOneOf(innerEndingOf(path), {".leeward", ".yaml", ".yml", ".geojson", ".kml", ".dxf"}) ||
        (start.starts_with('{') && !isWeatherJson(head))) {
        refuseIfUnsupported(path, head);
        throw Error(
            tr("Only tables and the text files of wind and turbines can be read gzipped. Unpack it first."));
    }
    return textFormatOf(path, head);
}

} // namespace

Format formatOf(const std::filesystem::path& path)
{
    if (path.string().starts_with(circlePrefix)) {
        return {surveyCircle, readCircle};
    }
    if (path.string().starts_with(pointPrefix)) {
        return {surveyPoint, readPoint};
    }
    if (isResourceFolder(path)) {
        return {surveyResourceFile, readResourceFolder};
    }
    if (std::error_code error; std::filesystem::is_directory(path, error)) {
        refuseIfUnsupported(path, {});
    }
    const std::string head = headOf(path);
    if (isGzipped(path)) {
        return gzippedFormatOf(path, head);
    }
    if (isPlanFile(path)) {
        return {surveyPlan, readPlan};
    }
    const std::string ending = endingOf(path);
    if (ending == ".leeward" || (trimmed(head).starts_with('{') && contains(head, "\"format_version\""))) {
        return {surveyProject, readProject};
    }
    if (isGridFile(path, head)) {
        return {surveyGridFile, readGridFile};
    }
    if (isNetcdfSeries(path)) {
        return {surveyNetcdfSeries, readNetcdfSeries};
    }
    if (isNetcdfGrid(path)) {
        return {surveyNetcdfGrid, readNetcdfGrid};
    }
    if (isOneOf(ending, {".yaml", ".yml", ".nc", ".nc4", ".cdf"})) {
        return {surveyPlantFile, readPlantFile};
    }
    if (isPicture(path)) {
        return {surveyPicture, readPicture};
    }
    if (!isWeatherJson(head) && isVectorFile(path, head)) {
        return {surveyVectorFile, readVectorFile};
    }
    return textFormatOf(path, head);
}

std::vector<std::string> importEndings(Role role)
{
    switch (role) {
    case Role::Wind:
        return {".tab",  ".wrg",  ".rsf", ".csv", ".txt", ".tsv",    ".dat",  ".lib",
                ".gwc",  ".omwc", ".owc", ".grd", ".zip", ".gz",     ".json", ".srw",
                ".xlsx", ".yaml", ".yml", ".nc",  ".nc4", ".leeward"};
    case Role::Turbine:
        return {".wtg", ".trbx", ".pow", ".csv", ".txt", ".tsv", ".xlsx", ".yaml", ".yml", ".leeward"};
    case Role::Sound:
        return {".csv", ".txt", ".tsv", ".xlsx"};
    case Role::Backdrop:
        return {".tif", ".tiff", ".png", ".jpg", ".jpeg"};
    case Role::Elevation:
    case Role::Depth:
        return {".tif", ".tiff", ".asc", ".grd", ".nc", ".nc4", ".xyz", ".csv", ".txt"};
    case Role::CableTypes:
        return {".csv", ".txt", ".tsv", ".xlsx", ".yaml", ".yml", ".leeward"};
    case Role::Plant:
        return {".yaml", ".yml", ".gpkg", ".geojson", ".kml", ".kmz",
                ".shp",  ".zip", ".dxf",  ".xlsx",    ".csv"};
    default:
        return {".shp", ".zip", ".geojson", ".json", ".kml",  ".kmz",  ".gpkg", ".dxf",
                ".wkt", ".csv", ".txt",     ".tsv",  ".xlsx", ".yaml", ".yml",  ".leeward"};
    }
}

} // namespace leeward::io
