#include "io/cables/cable_files.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/geo/coordinate_columns.h"
#include "io/geo/features.h"
#include "io/geo/place_words.h"
#include "io/geo/placing.h"
#include "io/geo/turbine_places.h"
#include "io/geo/vector_file.h"
#include "io/table/columns.h"
#include "io/table/evidence.h"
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

/// Reads the place in a row, whether from two columns or from well-known text.
class PlaceColumns {
public:
    PlaceColumns(const Table& table, ColumnPicker& picker, Reading& reading) : table_(table)
    {
        picker.guess("geometry", geometryColumn(table));
        const bool chosen = reading.options.columns.contains("geometry");
        if (chosen || (geometryColumn(table) && !reading.options.columns.contains("x"))) {
            geometry_ = picker.use("geometry");
        }
        if (!geometry_) {
            axes_ = settleCoordinates(table, picker, reading);
        }
    }

    [[nodiscard]] bool uses(std::size_t column) const
    {
        return axes_ ? axes_->first.uses(column) || axes_->second.uses(column) : column == geometry_;
    }
    /// Programs put a row of NaN between two outlines.
    [[nodiscard]] bool isBreak(const Row& row) const
    {
        return isGapFlag(row[axes_->first.column]) && isGapFlag(row[axes_->second.column]);
    }
    [[nodiscard]] bool fromText() const { return geometry_.has_value(); }
    [[nodiscard]] Point point(const Row& row) const
    {
        return {axes_->first.read(row), axes_->second.read(row)};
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
    std::optional<std::pair<CoordinateColumn, CoordinateColumn>> axes_;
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

/// The one that names the project's types most often, whatever its title. Half of the rows must, so that a
/// misspelled name is reported and does not cost the whole column.
ColumnIndex columnOfTypeNames(const Table& table, const Project& project)
{
    constexpr std::size_t enoughRows = 200;
    std::vector<std::size_t> hits(table.columns().size());
    std::size_t rows = 0;
    table.forEachRow(
        [&](const Row& row) {
            ++rows;
            for (std::size_t column = 0; column < hits.size(); ++column) {
                hits[column] += namesTurbineType(nameIn(row, column), project) ? 1 : 0;
            }
        },
        enoughRows);
    const ColumnIndex titled = columnTitled(table, "type");
    const auto best = std::ranges::max_element(hits);
    const bool found = *best > 0 && 2 * *best >= rows && (!titled || hits[*titled] != *best);
    return found ? ColumnIndex(static_cast<std::size_t>(best - hits.begin())) : ColumnIndex();
}

void readTurbineRows(const Table& table, ColumnPicker& picker, const PlaceColumns& places, Reading& reading,
                     FeatureSet& features)
{
    const ColumnIndex ofTypes =
        picker.isChosen("type") ? ColumnIndex() : columnOfTypeNames(table, reading.target);
    if (ofTypes) {
        picker.prefer("type", ofTypes);
    }
    if (!places.uses(0) && ofTypes != 0U &&
        (!table.hasHeader() || (!table.columns()[0].numeric && columnTitled(table, "type") != 0U))) {
        picker.guess("id", 0);
    }
    const auto useUnlessOfTypes = [&](const std::string& quantity) {
        const bool taken =
            ofTypes && quantity != "type" && !picker.isChosen(quantity) && picker.find(quantity) == ofTypes;
        return taken ? ColumnIndex() : picker.use(quantity);
    };
    const ColumnIndex id = useUnlessOfTypes("id");
    struct Property {
        std::string quantity;
        std::size_t column;
        double unit;
    };
    std::vector<Property> properties;
    for (const std::string quantity : turbineProperties) {
        if (const ColumnIndex column = useUnlessOfTypes(quantity)) {
            const auto unit = unitInTitle(table.columns()[*column], Dimension::Length);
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

void readDwellingRows(const Table& table, const PlaceColumns& places, Reading& reading)
{
    std::vector<std::string> titles;
    for (const Column& column : table.columns()) {
        // A row of units may stand under the titles.
        titles.push_back(column.unit.empty() || contains(column.title, column.unit)
                             ? column.title
                             : column.title + " " + column.unit);
    }
    DwellingReader dwellings(reading, titles);
    const bool startsWithNames = !places.uses(0) && !table.columns()[0].numeric;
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

/// The rows before which lines were skipped start new outlines, if each can then be one.
std::set<std::size_t> outlineStarts(std::set<std::size_t> afterGaps, const std::vector<Point>& points,
                                    Reading& reading)
{
    std::size_t start = 0;
    bool unclosed = false;
    for (const std::size_t end : afterGaps) {
        if (end - start < 3 || points.size() - end < 3) {
            return {};
        }
        unclosed = unclosed || points[start] != points[end - 1];
        start = end;
    }
    if (!unclosed) {
        return afterGaps;
    }
    // Two outlines that are run together nearly always cross on the way from one to the other and back.
    const bool one = !findSelfCrossing(Area{.shape = withoutRepeats(points)});
    if (reading.ask({"gaps",
                     tr("Empty lines"),
                     {{"split", tr("Start a new outline")}, {"ignore", tr("Mean nothing")}},
                     one ? "ignore" : "split"},
                    one ? tr("The rows before and after empty lines were read as one outline.")
                        : tr("Empty lines were read as the starts of new outlines: %1.", afterGaps.size()),
                    one && points.front() != points.back() ? Doubt::Serious : Doubt::Slight) != "split") {
        afterGaps.clear();
    }
    return afterGaps;
}

/// Of a table of exclusions: the answer to what its rows are. `ungrouped` rows have no names that run on.
std::string meaningOfRows(const std::vector<Point>& points, bool ungrouped, Reading& reading)
{
    const std::string stem = reading.path.stem().string();
    const bool buffered = reading.options.bufferM.value_or(0) > 0;
    const bool closed = points.size() > 3 && std::count(points.begin(), points.end(), points.front()) > 1;
    const bool scattered =
        points.size() < 3 || roleNamedBy(stem) == Role::Dwellings || (buffered && !namesGround(stem));
    const std::string taken = namesPaths(stem) && points.size() > 1 ? "lines"
                              : !closed && ungrouped && scattered   ? "points"
                              : buffered && !namesGround(stem)      ? "ends"
                                                                    : "outlines";
    return reading.ask({"rows",
                        tr("The rows are"),
                        {{"outlines", tr("Corners of areas")},
                         {"lines", tr("Points along lines")},
                         {"ends", tr("Areas if they close, else lines")},
                         {"points", tr("Single points")}},
                        taken},
                       taken == "points"  ? tr("Each row was read as a point to keep away from.")
                       : taken == "lines" ? tr("The rows were read as points along lines.")
                       : taken == "ends"
                           ? tr("Outlines that do not return to their first row were read as lines.")
                           : "",
                       Doubt::Slight);
}

/// Rows in a run with one name are one outline, which also ends where it returns to its start.
void readVertexRows(const Table& table, ColumnIndex nameColumn, const PlaceColumns& places, Reading& reading,
                    FeatureSet& features)
{
    std::vector<std::string> names;
    std::vector<Point> points;
    std::set<std::size_t> afterGaps;
    std::size_t lastLine = 0;
    table.forEachRow([&](const Row& row) {
        if (places.isBreak(row)) {
            reading.assume(tr("Rows without coordinates were read as empty lines."));
            return;
        }
        std::string name = nameIn(row, nameColumn);
        if (name.empty() && !names.empty()) {
            name = names.back();
        }
        if (isChosen(name, row, table, reading.options)) {
            // Closing vertices do not count against the limit, which the feature set applies exactly.
            requireVertexLimit(points.size() * 3 / 4);
            if (!points.empty() && row.line > lastLine + 1) {
                afterGaps.insert(points.size());
            }
            lastLine = row.line;
            names.push_back(std::move(name));
            points.push_back(places.point(row));
        }
    });
    // Names that hardly ever run on label the vertices, not the outlines.
    std::size_t runOn = 0;
    for (std::size_t at = 1; at < names.size(); ++at) {
        runOn += names[at] == names[at - 1] ? 1 : 0;
    }
    const bool labelsVertices = runOn <= 1 && names.size() > 2;
    const std::string rows = reading.result.role == Role::Exclusions
                                 ? meaningOfRows(points, labelsVertices || !nameColumn, reading)
                                 : "outlines";
    if (rows == "points") {
        for (std::size_t at = 0; at < points.size(); ++at) {
            features.add({.name = names[at], .points = {points[at]}});
        }
        return;
    }
    const std::set<std::size_t> starts = outlineStarts(std::move(afterGaps), points, reading);
    for (std::size_t start = 0, end = 0; start < points.size(); start = end) {
        bool returned = false;
        for (end = start + 1; end < points.size() && !returned && !starts.contains(end) &&
                              (labelsVertices || names[end] == names[start]);
             ++end) {
            returned = end >= start + 3 && points[end] == points[start];
        }
        std::vector<Point> path(points.begin() + static_cast<std::ptrdiff_t>(start),
                                points.begin() + static_cast<std::ptrdiff_t>(end));
        Feature feature{.name = labelsVertices ? std::string() : names[start], .bareOutlines = true};
        if (rows == "lines" || (rows == "ends" && !returned)) {
            feature.lines.push_back({std::move(path)});
        } else {
            feature.polygons.push_back({std::move(path)});
        }
        features.add(std::move(feature));
    }
}

bool speaksOfTurbines(const Table& table)
{
    const auto isTheirs = [](const std::string& word) {
        return isOneOf(word,
                       {"t", "wt", "wtg", "wea", "wka", "turbine", "turbines", "aerogenerador", "eolienne"});
    };
    return columnTitled(table, "hub_height") || columnTitled(table, "rotor_diameter") ||
           std::ranges::any_of(table.columns(), [&](const Column& column) {
               const std::vector<std::string> words = wordsOf(column.example);
               return std::ranges::any_of(column.words, isTheirs) ||
                      (words.size() == 2 && isTheirs(words[0]) && isDigit(words[1][0]));
           });
}

} // namespace

std::optional<Role> placeRoleOf(const Table& table, const std::filesystem::path& path)
{
    if (const ColumnIndex geometry = geometryColumn(table)) {
        const std::string example = lowered(table.columns()[*geometry].example);
        return contains(example, "point")        ? Role::Layout
               : contains(example, "linestring") ? Role::Exclusions
                                                 : Role::Boundary;
    }
    // Without titles, so many numbers in a row are more likely anything else.
    constexpr std::ptrdiff_t mostUntitled = 10;
    const auto coordinates = likelyCoordinates(table);
    if (!coordinates ||
        (!table.hasHeader() && std::ranges::count(table.columns(), true, &Column::numeric) > mostUntitled)) {
        return std::nullopt;
    }
    const ColumnIndex name = columnTitled(table, "name");
    if (name && isOneOf(table.columns()[*name].key, {"polygon", "polygonid", "ring", "boundary"})) {
        return Role::Boundary;
    }
    const std::string stem = keyOf(withoutAccents(path.stem().string()));
    if (speaksOfTurbines(table) || containsAny(stem, {"layout", "turbine"})) {
        return Role::Layout;
    }
    // No two turbines stand in one place, but an outline often ends where it began.
    constexpr std::size_t enoughRows = 10'000;
    const CoordinateColumn x(table, coordinates->first, true);
    const CoordinateColumn y(table, coordinates->second, false);
    std::vector<std::string> places;
    const auto addPlace = [&](const Row& row) {
        std::string& place = places.emplace_back();
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            place.append(x.uses(column) || y.uses(column) ? row[column] : "").append(" ");
        }
        place = trimmed(place);
    };
    table.forEachRow(addPlace, enoughRows);
    const bool closed =
        places.size() > 3 && std::find(places.begin() + 3, places.end(), places[0]) != places.end();
    return closed || containsAny(stem, {"boundar", "outline", "perimet", "grenze"}) ? Role::Boundary
                                                                                    : Role::Layout;
}

void readPlaceTable(const Table& table, Reading& reading)
{
    ColumnPicker picker(table, reading);
    const PlaceColumns places(table, picker, reading);
    if (reading.result.role == Role::Dwellings) {
        readDwellingRows(table, places, reading);
        return;
    }
    FeatureSet features;
    if (reading.result.role == Role::Layout || reading.result.role == Role::Neighbors) {
        readTurbineRows(table, picker, places, reading, features);
    } else if (reading.result.role == Role::Substations) {
        readSubstationRows(table, picker, places, reading, features);
    } else {
        if (!table.hasHeader() && !places.uses(0)) {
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
    features.moveInto(reading, reading.result.role);
    // Any two columns of numbers could pass for a layout.
    if (const Layout& layout = reading.result.layout;
        !reading.options.role && !table.hasHeader() && !layout.empty()) {
        Box bounds;
        for (const Turbine& turbine : layout) {
            bounds.include(turbine.position);
        }
        if (metersPerUnit(reading, bounds) == Point{1, 1} && crowdedSpacingM(layout)) {
            throw Error(tr("The table has no titles, and its numbers lie too close together to be the places "
                           "of turbines. Say what it holds (--as) and choose its columns (--column)."));
        }
    }
}

} // namespace leeward::io
