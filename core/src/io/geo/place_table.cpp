#include "io/cables/cable_files.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/geo/features.h"
#include "io/geo/vector_file.h"
#include "io/table/columns.h"
#include "io/table/table_format.h"
#include "io/text/strings.h"

#include <algorithm>
#include <set>

namespace leeward::io {
namespace {

ColumnIndex geometryColumn(const Table& table)
{
    const auto& columns = table.columns();
    const auto found =
        std::ranges::find_if(columns, [](const Column& column) { return isWkt(column.example); });
    return found == columns.end() ? ColumnIndex() : static_cast<std::size_t>(found - columns.begin());
}

bool namesDegrees(const Column& column)
{
    return containsAny(column.key, {"lon", "lng", "lat"}) || column.unit == "°" ||
           keyOf(column.unit).starts_with("deg");
}

/// Titles such as "Easting UTM32" and "x_etrs89", if only one column starts so.
ColumnIndex titleStarting(const Table& table, std::initializer_list<std::string_view> starts)
{
    for (const std::string_view start : starts) {
        std::vector<std::size_t> found;
        for (std::size_t column = 0; column < table.columns().size(); ++column) {
            const Column& candidate = table.columns()[column];
            const std::string title = lowered(candidate.title);
            const std::size_t wordEnd = title.find_first_not_of("abcdefghijklmnopqrstuvwxyz");
            if (candidate.numeric && title.substr(0, wordEnd) == start) {
                found.push_back(column);
            }
        }
        if (found.size() == 1) {
            return found[0];
        }
    }
    return std::nullopt;
}

std::pair<ColumnIndex, ColumnIndex> guessCoordinates(const Table& table)
{
    if (table.hasHeader()) {
        return {titleStarting(table, {"x", "easting", "east", "longitude", "lon"}),
                titleStarting(table, {"y", "northing", "north", "latitude", "lat"})};
    }
    std::vector<ColumnRange> ranges = numericRanges(table);
    if (ranges.size() > 2) {
        // A first column of small whole numbers holds ids, even out of order or with gaps.
        const ColumnRange& first = ranges[0];
        const bool small = first.least >= 0 && first.most <= 3.0 * static_cast<double>(first.count) + 10;
        if (first.counts || (small && first.sum == std::floor(first.sum) && first.most > first.least)) {
            ranges.erase(ranges.begin());
        }
    }
    if (ranges.size() < 2) {
        return {};
    }
    const bool latitudeFirst = std::abs(ranges[0].least) <= 90 && std::abs(ranges[0].most) <= 90 &&
                               std::abs(ranges[1].least) > 90 && std::abs(ranges[1].least) <= 180 &&
                               ranges[1].most - ranges[1].least < 2 && ranges[0].most - ranges[0].least < 2 &&
                               ranges[0].most != std::floor(ranges[0].most);
    return {ranges[latitudeFirst ? 1 : 0].column, ranges[latitudeFirst ? 0 : 1].column};
}

/// Reads the place in a row, whether from two columns or from well-known text.
class PlaceColumns {
public:
    PlaceColumns(const Table& table, ColumnPicker& picker, Reading& reading) : table_(table)
    {
        const auto [x, y] = guessCoordinates(table);
        picker.guess("x", x);
        picker.guess("y", y);
        picker.guess("geometry", geometryColumn(table));
        const bool chosen = reading.options.columns.contains("geometry");
        if (chosen || (geometryColumn(table) && !reading.options.columns.contains("x"))) {
            geometry_ = picker.use("geometry");
        }
        if (geometry_) {
            return;
        }
        x_ = picker.require("x");
        y_ = picker.require("y");
        reading.inDegrees = namesDegrees(table.columns()[x_]) && namesDegrees(table.columns()[y_]);
        if (!reading.inDegrees) {
            reading.statedUnitM = picker.unit(x_, Dimension::Length);
            const auto unitOfY = picker.unit(y_, Dimension::Length);
            if (reading.statedUnitM.value_or(1) != unitOfY.value_or(1)) {
                throw Error(tr("%1 and %2 are in different units.", inQuotes(table.columns()[x_].title),
                               inQuotes(table.columns()[y_].title)));
            }
        }
    }

    [[nodiscard]] bool fromText() const { return geometry_.has_value(); }
    [[nodiscard]] Point point(const Row& row) const
    {
        return {table_.number(row, x_), table_.number(row, y_)};
    }

    [[nodiscard]] Feature feature(const Row& row, Reading& reading) const
    {
        if (!geometry_) {
            return {.points = {point(row)}};
        }
        std::string_view text = row[*geometry_];
        auto feature = takeWkt(text, reading);
        if (!feature || !trimmed(text).empty()) {
            table_.refuse(row, *geometry_, tr("it must be a geometry in well-known text"));
        }
        return std::move(*feature);
    }

private:
    const Table& table_;
    ColumnIndex geometry_;
    std::size_t x_ = 0;
    std::size_t y_ = 0;
};

std::string nameIn(const Row& row, ColumnIndex column)
{
    return column ? std::string(withoutFormulaGuard(row[*column])) : std::string();
}

bool isChosen(const std::string& name, const Row& row, const Table& table, const ImportOptions& options)
{
    return options.features.empty() || std::ranges::any_of(options.features, [&](std::string_view choice) {
               const std::size_t equals = choice.find('=');
               for (std::size_t column = 0; equals != std::string::npos && column < table.columns().size();
                    ++column) {
                   if (matchesPattern(table.columns()[column].title, choice.substr(0, equals))) {
                       return matchesPattern(row[column], choice.substr(equals + 1));
                   }
               }
               return matchesPattern(name, choice);
           });
}

void readTurbineRows(const Table& table, ColumnPicker& picker, const PlaceColumns& places, Reading& reading,
                     FeatureSet& features)
{
    if (!table.hasHeader() && picker.find("x") > 0U && picker.find("y") > 0U) {
        picker.guess("id", 0);
    }
    const ColumnIndex id = picker.use("id");
    struct Property {
        std::string quantity;
        std::size_t column;
        double unit;
    };
    std::vector<Property> properties;
    for (const std::string quantity : turbineProperties) {
        if (const ColumnIndex column = picker.use(quantity)) {
            const auto unit = unitFactor(Dimension::Length, table.columns()[*column].unit);
            properties.push_back({quantity, *column, unit.value_or(1)});
        }
    }
    std::size_t count = 0;
    table.forEachRow([&](const Row& row) {
        if (!isChosen(nameIn(row, id), row, table, reading.options)) {
            return;
        }
        requireTurbineLimit(++count);
        Feature feature = places.feature(row, reading);
        feature.name = nameIn(row, id);
        for (const auto& [quantity, column, unit] : properties) {
            const auto number = table.tryNumber(row[column]);
            const std::string rule = setTurbineProperty(feature.turbine, quantity, nameIn(row, column),
                                                        number ? std::optional(*number * unit) : number);
            if (!rule.empty()) {
                table.refuse(row, column, rule);
            }
        }
        features.add(std::move(feature));
    });
}

void readSubstationRows(const Table& table, ColumnPicker& picker, const PlaceColumns& places,
                        Reading& reading, FeatureSet& features)
{
    const auto& columns = table.columns();
    if (const auto text = std::ranges::find(columns, false, &Column::numeric); text != columns.end()) {
        picker.guess("id", text - columns.begin());
    }
    const ColumnIndex id = picker.use("id");
    const ColumnIndex feeders = picker.use("most_feeders");
    const ColumnIndex load = picker.use("most_load");
    const std::optional<double> unitKw =
        load ? unitFactor(Dimension::Power, columns[*load].unit) : std::nullopt;
    if (load && !unitKw) {
        reading.assume(tr("%1 was taken to be in %2.", inQuotes(columns[*load].title), "MW"));
    }
    table.forEachRow([&](const Row& row) {
        if (!isChosen(nameIn(row, id), row, table, reading.options)) {
            return;
        }
        Feature feature = places.feature(row, reading);
        feature.name = nameIn(row, id);
        for (const auto& [quantity, column, factor] :
             {std::tuple{"most_feeders", feeders, 1.0}, {"most_load", load, unitKw.value_or(1000) / 1000}}) {
            const std::string_view cell = column ? row[*column] : "";
            const auto number = table.tryNumber(cell);
            const std::string rule = setSubstationProperty(feature.substation, quantity, cell,
                                                           number ? std::optional(*number * factor) : number);
            if (!rule.empty()) {
                table.refuse(row, *column, rule);
            }
        }
        features.add(std::move(feature));
    });
}

void readDwellingRows(const Table& table, const ColumnPicker& picker, const PlaceColumns& places,
                      Reading& reading)
{
    std::vector<std::string> titles;
    for (const Column& column : table.columns()) {
        // A row of units may stand under the titles.
        titles.push_back(column.unit.empty() || contains(column.title, column.unit)
                             ? column.title
                             : column.title + " " + column.unit);
    }
    DwellingReader dwellings(reading, titles);
    const bool startsWithNames =
        picker.find("x") != 0U && picker.find("y") != 0U && !table.columns()[0].numeric;
    // A column that few dwellings fill has no say in the table's decimal mark.
    const auto numberIn = [&](std::string_view cell) {
        const std::optional<double> number = table.tryNumber(cell);
        return number || reading.options.decimalMark ? number
                                                     : parseCell(cell, contains(cell, ",") ? ',' : '.');
    };
    std::size_t longestName = 0;
    table.forEachRow([&](const Row& row) {
        const DwellingReader::Record record{[&](std::size_t column) { return nameIn(row, column); }, numberIn,
                                            [&] { return places.feature(row, reading); },
                                            startsWithNames ? nameIn(row, 0) : ""};
        longestName = std::max(longestName, record.name.size());
        if (isChosen(dwellings.nameOf(record), row, table, reading.options)) {
            dwellings.add(record);
        }
    });
    // Above and below the data, a name alone passes for a remark.
    constexpr std::size_t longerBy = 8;
    table.forEachRemark([&](const Row& row) {
        if (startsWithNames && row[0].size() <= longestName + longerBy && !contains(row[0], ":")) {
            throw Error(tr("Line %1: the dwelling %2 has no place. Give it one, or remove the line.",
                           row.line, inQuotes(row[0])));
        }
    });
    dwellings.finish();
}

/// Rows in a run with one name are one outline, which also ends where it returns to its start.
void readVertexRows(const Table& table, ColumnIndex nameColumn, const PlaceColumns& places, Reading& reading,
                    FeatureSet& features)
{
    std::vector<std::string> names;
    std::vector<Point> points;
    table.forEachRow([&](const Row& row) {
        std::string name = nameIn(row, nameColumn);
        if (name.empty() && !names.empty()) {
            name = names.back();
        }
        if (isChosen(name, row, table, reading.options)) {
            // Closing vertices do not count against the limit, which the feature set applies exactly.
            requireVertexLimit(points.size() * 3 / 4);
            names.push_back(std::move(name));
            points.push_back(places.point(row));
        }
    });
    // Names that hardly repeat label the vertices, not the outlines.
    const bool labelsVertices =
        std::set(names.begin(), names.end()).size() + 1 >= names.size() && names.size() > 2;
    const bool buffered = reading.result.role == Role::Exclusions && reading.options.bufferM.value_or(0) > 0;
    const bool closed = points.size() > 3 && std::count(points.begin(), points.end(), points.front()) > 1;
    if (buffered && !closed && (labelsVertices || !nameColumn)) {
        reading.assume(tr("Each row was read as a point to keep away from. Repeat the first row at the end "
                          "for an outline."));
        for (std::size_t at = 0; at < points.size(); ++at) {
            features.add({.name = names[at], .points = {points[at]}});
        }
        return;
    }
    for (std::size_t start = 0, end = 0; start < points.size(); start = end) {
        bool returned = false;
        for (end = start + 1;
             end < points.size() && !returned && (labelsVertices || names[end] == names[start]); ++end) {
            returned = end >= start + 3 && points[end] == points[start];
        }
        std::vector<Point> path(points.begin() + static_cast<std::ptrdiff_t>(start),
                                points.begin() + static_cast<std::ptrdiff_t>(end));
        Feature feature{labelsVertices ? std::string() : names[start]};
        if (buffered && !returned) {
            reading.assume(tr("Outlines that do not return to their first row were read as lines."));
            feature.lines.push_back({std::move(path)});
        } else {
            feature.polygons.push_back({std::move(path)});
        }
        features.add(std::move(feature));
    }
}

} // namespace

std::optional<Role> placeRoleOf(const Table& table)
{
    if (const ColumnIndex geometry = geometryColumn(table)) {
        const std::string example = lowered(table.columns()[*geometry].example);
        return contains(example, "point")        ? Role::Layout
               : contains(example, "linestring") ? Role::Exclusions
                                                 : Role::Boundary;
    }
    auto [x, y] = guessCoordinates(table);
    x = columnTitled(table, "x") ? columnTitled(table, "x") : x;
    y = columnTitled(table, "y") ? columnTitled(table, "y") : y;
    if (!x || !y) {
        return std::nullopt;
    }
    // No two turbines stand in one place, but an outline often ends where it began.
    constexpr std::size_t enoughRows = 10'000;
    std::vector<std::string> places;
    table.forEachRow(
        [&](const Row& row) { places.push_back(std::string(row[*x]).append(" ").append(row[*y])); },
        enoughRows);
    const ColumnIndex name = columnTitled(table, "name");
    const bool outlines =
        name && isOneOf(table.columns()[*name].key, {"polygon", "polygonid", "ring", "boundary"});
    const bool closed =
        places.size() > 3 && std::find(places.begin() + 3, places.end(), places[0]) != places.end();
    return outlines || closed ? Role::Boundary : Role::Layout;
}

void readPlaceTable(const Table& table, Reading& reading)
{
    ColumnPicker picker(table, reading);
    const PlaceColumns places(table, picker, reading);
    if (reading.result.role == Role::Dwellings) {
        readDwellingRows(table, picker, places, reading);
        return;
    }
    FeatureSet features;
    if (reading.result.role == Role::Layout || reading.result.role == Role::Neighbors) {
        readTurbineRows(table, picker, places, reading, features);
    } else if (reading.result.role == Role::Substations) {
        readSubstationRows(table, picker, places, reading, features);
    } else {
        if (!table.hasHeader() && picker.find("x") > 0U && picker.find("y") > 0U) {
            picker.guess("name", 0);
        }
        const ColumnIndex name = picker.use("name");
        if (places.fromText()) {
            table.forEachRow([&](const Row& row) {
                if (isChosen(nameIn(row, name), row, table, reading.options)) {
                    Feature feature = places.feature(row, reading);
                    feature.name = nameIn(row, name);
                    features.add(std::move(feature));
                }
            });
        } else {
            readVertexRows(table, name, places, reading, features);
        }
    }
    features.moveInto(reading);
}

} // namespace leeward::io
