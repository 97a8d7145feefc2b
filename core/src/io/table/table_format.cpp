#include "io/table/table_format.h"

#include "io/cables/cable_files.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/files.h"
#include "io/geo/spaced_angles.h"
#include "io/geo/workbook.h"
#include "io/gzip.h"
#include "io/raster/raster.h"
#include "io/table/sections.h"
#include "io/table/weather_json.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"
#include "io/turbine/spectrum_columns.h"

#include <algorithm>

namespace leeward::io {
namespace {

/// The System Advisor Model's .srw files put each column's height in a row that looks like data. It becomes
/// part of the titles, and the lines keep their numbers.
std::string withHeightsInTitles(const std::string& text)
{
    std::string_view rest = text;
    takeLine(rest);
    takeLine(rest);
    const std::string_view titleLine = takeLine(rest);
    const char delimiter = contains(titleLine, ";") ? ';' : contains(titleLine, "\t") ? '\t' : ',';
    const auto titles = split(titleLine, delimiter);
    const auto units = split(takeLine(rest), delimiter);
    const auto heights = split(takeLine(rest), delimiter);
    std::vector<std::string> header;
    for (std::size_t column = 0; column < titles.size() && !trimmed(titles[column]).empty(); ++column) {
        if (column >= units.size() || column >= heights.size() || !isNumber(trimmed(heights[column]))) {
            throw Error(tr("Lines 3 to 5 of an .srw file must give each column's title, unit and height."));
        }
        header.push_back(std::string(trimmed(titles[column])) + " " + std::string(trimmed(heights[column])) +
                         "m (" + std::string(trimmed(units[column])) + ")");
    }
    return ("\n\n\n\n" + joined(header, {&delimiter, 1}) + "\n").append(rest);
}

Table openTable(Reading& reading)
{
    const std::filesystem::path& path = reading.path;
    Notes& notes = reading.result.notes;
    std::string text =
        isWorkbook(path) ? sheetAsText(path, reading.options.layers, notes) : readText(path, &notes);
    if (isWeatherJson(std::string_view(text).substr(0, 2000))) {
        text = weatherJsonAsText(text);
    }
    text = withMarkedAngles(std::move(text), reading);
    text = innerEndingOf(path) == ".srw" ? withHeightsInTitles(text)
                                         : withHertzInTitles(withOneTable(std::move(text), reading));
    return {std::move(text), reading.options.decimalMark, notes};
}

std::optional<Role> likelyRole(const Table& table, const std::filesystem::path& path)
{
    if (looksLikeCableTypes(table)) {
        return Role::CableTypes;
    }
    if (looksLikeCurveLibrary(table)) {
        return Role::Turbine;
    }
    const bool namedXyz = endingOf(path) == ".xyz";
    if ((namedXyz || !looksLikeWind(table)) && looksLikeHeightGrid(table, namedXyz)) {
        return heightRoles(path.filename().string() + table.preamble()).front();
    }
    // Titles of places are the least ambiguous; without titles, places are what is left.
    std::optional<Role> place = placeRoleOf(table, path);
    std::vector<std::string> titles(table.columns().size());
    std::ranges::transform(table.columns(), titles.begin(), &Column::title);
    if (place && suggestsDwellings(path, titles)) {
        place = Role::Dwellings;
    } else if (!place && looksLikeSound(table)) {
        return Role::Sound;
    }
    if (place && table.hasHeader() && !looksLikeWind(table)) {
        return place;
    }
    return looksLikeWind(table) ? Role::Wind : looksLikePowerCurve(table) ? Role::Turbine : place;
}

std::vector<Role> rolesWithFirst(std::optional<Role> first)
{
    std::vector<Role> roles = {Role::Layout,    Role::Boundary, Role::Exclusions,  Role::Neighbors,
                               Role::Wind,      Role::Turbine,  Role::Elevation,   Role::Depth,
                               Role::Dwellings, Role::Sound,    Role::Substations, Role::CableTypes};
    std::ranges::stable_partition(roles, [&](Role role) { return role == first; });
    return roles;
}

} // namespace

void surveyTable(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey)
{
    constexpr std::size_t shownRows = 20;
    survey.format = isWorkbook(path) ? tr("Workbook") : tr("Table");
    if (isWorkbook(path)) {
        for (const std::string& sheet : sheetNames(path)) {
            survey.layers.push_back({sheet});
        }
    }
    // An unclear decimal mark must not keep the user from the dialog that settles it.
    const Project none;
    ImportOptions lenient = options;
    Reading reading{path, lenient, none};
    const Table table = [&] {
        try {
            return openTable(reading);
        } catch (const Error&) {
            lenient.decimalMark = '.';
            return openTable(reading);
        }
    }();
    for (const Column& column : table.columns()) {
        survey.columns.push_back(column.title);
    }
    table.forEachRow(
        [&](const Row& row) {
            survey.sampleRows.emplace_back(row.cells.begin(), row.cells.end()).resize(survey.columns.size());
        },
        shownRows);
    survey.roles = rolesWithFirst(likelyRole(table, path));
}

void readTable(Reading& reading)
{
    const Table table = openTable(reading);
    const auto likely = reading.options.role ? reading.options.role : likelyRole(table, reading.path);
    if (!likely) {
        std::vector<std::string> titles;
        for (const Column& column : table.columns()) {
            titles.push_back(column.title);
        }
        throw Error(
            tr("The columns %1 do not show what this table holds. Say what it is (--as) and choose its "
               "columns (--column).",
               someOf(titles)));
    }
    const Role role = reading.settleRole(rolesWithFirst(likely));
    if (role == Role::Wind) {
        readWindTable(table, reading);
    } else if (role == Role::Turbine) {
        readPowerCurveTable(table, reading);
    } else if (role == Role::CableTypes) {
        readCableTable(table, reading);
    } else if (role == Role::Sound) {
        readSoundTable(table, reading);
    } else if (isRaster(role)) {
        readHeightTable(table, reading);
    } else {
        readPlaceTable(table, reading);
    }
}

} // namespace leeward::io
