#include "io/geo/coordinate_columns.h"

#include "io/geo/placing.h"
#include "io/geo/spaced_angles.h"
#include "io/geo/stated_system.h"
#include "io/geo/turbine_places.h"
#include "io/table/angles.h"
#include "io/table/evidence.h"
#include "io/text/strings.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace leeward::io {
namespace {

using ColumnPair = std::pair<std::size_t, std::size_t>;

constexpr std::size_t sampledPlaces = 2000;

bool namesLongitude(const Column& column)
{
    return column.says({"lon", "long", "lng", "longitude", "longitud", "longitudine", "lange", "laenge",
                        "langengrad", "laengengrad", "lengtegraad", "langdegrad", "lengdegrad", "dlugosc",
                        "boylam", "xlong", "londd", "longdd"});
}

bool namesLatitude(const Column& column)
{
    return column.says({"lat", "latitude", "latitud", "latitudine", "breite", "breitengrad", "breedtegraad",
                        "breddegrad", "szerokosc", "enlem", "ylat", "latdd"});
}

bool namesMinutes(const Column& column)
{
    return column.says({"min", "mins", "minute", "minutes", "minuten", "minutos"}) ||
           isOneOf(column.key, {"m", "mm", "latm", "lonm", "longm"}) || column.title.ends_with('\'');
}

bool namesSeconds(const Column& column)
{
    return column.says(
               {"sec", "secs", "sek", "seg", "second", "seconds", "sekunden", "secondes", "segundos"}) ||
           isOneOf(column.key, {"s", "ss", "lats", "lons", "longs"}) || column.title.ends_with('"');
}

/// How well the title names a length along an axis: 0 is best.
std::optional<std::size_t> gridRank(const Column& column, bool eastward)
{
    constexpr std::size_t byWord = 100;
    if (namesLongitude(column) || namesLatitude(column)) {
        return std::nullopt;
    }
    if (const auto rank = titleRank(column.key, eastward ? "x" : "y")) {
        return rank;
    }
    if (eastward ? column.says({"easting", "eastings", "east", "rechtswert", "rechts", "ostwert", "ost",
                                "oost", "est", "este", "leste", "rw"})
                 : column.says({"northing", "northings", "north", "hochwert", "hoch", "nordwert", "nord",
                                "noord", "norte", "hw"})) {
        return byWord;
    }
    // In "UTM 32N" the letter is the hemisphere.
    const bool zoned =
        std::ranges::any_of(column.words, [](const std::string& word) { return isDigit(word[0]); });
    const std::string_view letter = eastward ? "e" : "n";
    const bool lettered = !column.words.empty() && column.says({"utm", "coord", "etrs", "gk", "pos"}) &&
                          (column.words[0] == letter || (!zoned && column.says({letter})));
    return column.says({eastward ? "x" : "y"}) || lettered ? std::optional(byWord + 1) : std::nullopt;
}

bool holdsCoordinates(const Column& column)
{
    return column.numeric || parseAngle(column.example);
}

ColumnIndex bestColumn(const Table& table,
                       const std::function<std::optional<std::size_t>(const Column&)>& rankOf)
{
    ColumnIndex best;
    std::size_t bestRank = std::string::npos;
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        const Column& candidate = table.columns()[column];
        if (const auto rank = holdsCoordinates(candidate) ? rankOf(candidate) : std::nullopt;
            rank && *rank < bestRank) {
            best = column;
            bestRank = *rank;
        }
    }
    return best;
}

std::optional<ColumnPair> titledCoordinates(const Table& table)
{
    const auto along = [&](bool eastward) {
        return bestColumn(table, [&](const Column& column) { return gridRank(column, eastward); });
    };
    const auto angle = [&](bool (*names)(const Column&)) {
        return bestColumn(table, [&](const Column& column) {
            const bool part = namesMinutes(column) || namesSeconds(column);
            return names(column) ? std::optional<std::size_t>(part ? 1 : 0) : std::nullopt;
        });
    };
    for (const auto& [x, y] :
         {std::pair(along(true), along(false)), {angle(namesLongitude), angle(namesLatitude)}}) {
        if (x && y && x != y) {
            return ColumnPair(*x, *y);
        }
    }
    return std::nullopt;
}

/// Whether the letter is that of a longitude, if it is a hemisphere's.
std::optional<bool> isEastward(char hemisphere)
{
    return hemisphere == 0 ? std::nullopt : std::optional(hemisphere != 'N' && hemisphere != 'S');
}

char hemisphereIn(std::string_view cell)
{
    const std::string word = lowered(withoutAccents(cell));
    return isOneOf(word, {"n", "north", "nord", "norte"})            ? 'N'
           : isOneOf(word, {"s", "south", "sud", "sur", "sul"})      ? 'S'
           : isOneOf(word, {"e", "east", "ost", "est", "este"})      ? 'E'
           : isOneOf(word, {"w", "west", "ouest", "oeste", "ovest"}) ? 'W'
           : word == "o"                                             ? 'O'
                                                                     : '\0';
}

/// From the column's first cell, or the one after it.
std::optional<bool> axisByCells(const Table& table, std::size_t column)
{
    const auto& columns = table.columns();
    const auto angle = parseAngle(columns[column].example);
    if (angle && angle->hemisphere != 0) {
        return isEastward(angle->hemisphere);
    }
    return angle && column + 1 < columns.size() ? isEastward(hemisphereIn(columns[column + 1].example))
                                                : std::nullopt;
}

std::optional<ColumnPair> untitledCoordinates(const Table& table)
{
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        if (isAngle(table.columns()[column].example)) {
            found.push_back(column);
        }
    }
    if (found.size() < 2 && !table.hasHeader()) {
        std::vector<ColumnRange> ranges = numericRanges(table);
        if (ranges.size() > 2) {
            // A first column of small whole numbers holds ids, even out of order or with gaps.
            const ColumnRange& first = ranges[0];
            const bool small = first.least >= 0 && first.most <= 3.0 * static_cast<double>(first.count) + 10;
            const bool belowOthers = first.most < 1e4 && std::min(ranges[1].least, ranges[2].least) > 1e5;
            if (first.counts ||
                ((small || belowOthers) && first.sum == std::floor(first.sum) && first.most > first.least)) {
                ranges.erase(ranges.begin());
            }
        }
        found.resize(ranges.size());
        std::ranges::transform(ranges, found.begin(), &ColumnRange::column);
    }
    return found.size() < 2 ? std::nullopt : std::optional(ColumnPair(found[0], found[1]));
}

/// Where the bulk of the first rows lies, as the cells stand.
Box bulkOfRows(const Table& table, ColumnPair columns)
{
    const auto valueIn = [&](std::string_view cell) {
        const auto number = table.tryNumber(cell);
        const auto angle = number ? std::nullopt : parseAngle(cell);
        return angle ? angle->degrees : number;
    };
    std::vector<Point> places;
    table.forEachRow(
        [&](const Row& row) {
            if (const auto x = valueIn(row[columns.first]), y = valueIn(row[columns.second]); x && y) {
                places.push_back({*x, *y});
            }
        },
        sampledPlaces);
    if (places.empty()) {
        return {};
    }
    const Bulk bulk = bulkOf(places);
    // Of two places, the median distance is none.
    const double radius = bulk.radius > 0 ? bulk.radius : distance(places.front(), places.back());
    return Box{bulk.center, bulk.center}.grown(radius / 2);
}

Box transposed(const Box& box)
{
    return {{box.low.y, box.low.x}, {box.high.y, box.high.x}};
}

/// Which order puts the data near the project, or where its coordinate system is at home.
std::optional<bool> latitudeFirstByProject(Point asWritten, const Reading& reading)
{
    constexpr double nearDeg = 15;
    const std::optional<Point> home = homeInDegrees(reading);
    if (!home) {
        return std::nullopt;
    }
    const double kept = distance(*home, asWritten);
    const double swapped = distance(*home, {asWritten.y, asWritten.x});
    return std::min(kept, swapped) < nearDeg && std::max(kept, swapped) > 2 * std::min(kept, swapped)
               ? std::optional(swapped < kept)
               : std::nullopt;
}

/// Surveyors put the northing first, and some call it x.
bool comesNorthingFirst(const Column& first, Point asWritten, const Reading& reading)
{
    if (!first.words.empty() && !first.says({"x"})) {
        return false;
    }
    const std::string& crs = reading.options.crs.empty() ? reading.target.site.crs : reading.options.crs;
    const bool sizesFit = asWritten.x > 4e6 && asWritten.x < 1e7 && asWritten.y > 1e5 && asWritten.y < 9e5;
    if (crs.empty() || asWritten.x < 1e5 || asWritten.y < 1e5) {
        return sizesFit;
    }
    return (sizesFit || first.words.empty()) && !isAtHomeIn(crs, asWritten) &&
           isAtHomeIn(crs, {asWritten.y, asWritten.x});
}

/// Whether the column that was taken for east is the one that runs north.
bool areSwapped(const Table& table, ColumnPair columns, Reading& reading)
{
    const auto& [first, second] = columns;
    if (const auto one = axisByCells(table, first), other = axisByCells(table, second);
        one && other && one != other) {
        return !*one;
    }
    if (namesLongitude(table.columns()[first])) {
        return false;
    }
    if (unitInTitle(table.columns()[first], Dimension::Length) ||
        chosenUnit(Dimension::Length, reading.options)) {
        return false;
    }
    const Box bulk = bulkOfRows(table, columns);
    const Point middle = bulk.center();
    const bool titled = titledCoordinates(table).has_value();
    const bool degrees = isAngle(table.columns()[first].example) || looksLikeDegrees(bulk) ||
                         looksLikeDegrees(transposed(bulk));
    const auto ask = [&](bool swapped, const std::string& reason, Doubt doubt) {
        return reading.ask({"order",
                            tr("Order of the coordinates"),
                            {{"east-north", degrees ? tr("Longitude first") : tr("Easting first")},
                             {"north-east", degrees ? tr("Latitude first") : tr("Northing first")}},
                            swapped ? "north-east" : "east-north"},
                           reason, doubt) == "north-east";
    };
    const std::string east = inQuotes(table.columns()[first].title);
    const std::string north = inQuotes(table.columns()[second].title);
    const auto told = [&](bool swapped) {
        return tr("%1 was read as the latitude and %2 as the longitude.", swapped ? east : north,
                  swapped ? north : east);
    };
    if (!degrees) {
        return comesNorthingFirst(table.columns()[first], middle, reading) &&
               ask(true,
                   tr("%1 was read as the northing and %2 as the easting, as their sizes suggest.", east,
                      north),
                   Doubt::Serious);
    }
    // No farm stands nearer to a pole.
    const auto canBeLatitude = [](double angle) { return angle > -56 && angle < 72; };
    if (canBeLatitude(middle.x) != canBeLatitude(middle.y)) {
        const bool swapped = canBeLatitude(middle.x);
        const bool certain = std::abs(swapped ? middle.y : middle.x) > 90;
        return ask(swapped, told(swapped), (titled ? swapped : !certain) ? Doubt::Serious : Doubt::Slight);
    }
    if (const auto swapped = latitudeFirstByProject(middle, reading)) {
        return ask(*swapped, told(*swapped) + " " + tr("That order fits the project's place."),
                   titled && *swapped ? Doubt::Serious : Doubt::Slight);
    }
    if (titled) {
        return ask(false, told(false), Doubt::Slight);
    }
    // The latitude is usually written first. But the other way round, Europe would lie off East Africa.
    const bool inEurope = middle.x > -25 && middle.x < 33 && middle.y > 35;
    const bool swapped = !inEurope;
    return ask(swapped, told(swapped) + " " + tr("The file does not tell their order."), Doubt::Serious);
}

} // namespace

std::optional<std::pair<std::size_t, std::size_t>> likelyCoordinates(const Table& table)
{
    const auto titled = titledCoordinates(table);
    return titled ? titled : untitledCoordinates(table);
}

CoordinateColumn::CoordinateColumn(const Table& table, std::size_t index, bool eastward)
    : column(index), table_(&table), eastward_(eastward)
{
    const auto& columns = table.columns();
    const Column& own = columns[column];
    degrees_ = namesLongitude(own) || namesLatitude(own) || isAngle(own.example) || own.unit == "°" ||
               keyOf(own.unit).starts_with("deg") || axisByCells(table, column) == eastward;
    if (!degrees_) {
        return;
    }
    // A title with both letters, as in "Longitude (E/W)", only explains the signs.
    const bool negative = own.says({"neg", "negative", "negativ"}) || containsAny(own.title, {"(-", "-)"});
    backward_ = !negative &&
                (eastward ? own.says({"w", "west", "oeste", "ouest", "ovest"}) && !own.says({"e", "east"})
                          : own.says({"s", "south", "sud", "sur", "sul"}) && !own.says({"n", "north"}));
    // "d m s" tells the format.
    backward_ = backward_ && !(own.says({"m"}) && own.says({"s"}));
    std::size_t next = column + 1;
    const auto follows = [&](bool (*names)(const Column&)) {
        // Titles in merged cells leave those of the minutes and seconds empty.
        return next < columns.size() && columns[next].numeric &&
               (names(columns[next]) ||
                (table.hasHeader() && columns[next].words.empty() && columns[next].key.empty()));
    };
    const auto whole = table.tryNumber(own.example);
    if (whole && *whole == std::floor(*whole) && follows(namesMinutes)) {
        minutes_ = next++;
        seconds_ = follows(namesSeconds) ? ColumnIndex(next++) : std::nullopt;
    }
    for (const std::size_t beside : {next, column - 1}) {
        if (!hemisphere_ && beside < columns.size() && (beside == next || beside > 0) &&
            isEastward(hemisphereIn(columns[beside].example)) == eastward) {
            hemisphere_ = beside;
        }
    }
}

bool CoordinateColumn::uses(std::size_t index) const
{
    return index == column || index == minutes_ || index == seconds_ || index == hemisphere_;
}

void CoordinateColumn::settle(Reading& reading)
{
    const auto& columns = table_->columns();
    const Column& own = columns[column];
    if (minutes_) {
        reading.assume(tr("%1 was read with the minutes and seconds beside it.", inQuotes(own.title)));
    }
    if (backward_) {
        reading.assume(eastward_ ? tr("%1 counts to the west, as its title says.", inQuotes(own.title))
                                 : tr("%1 counts to the south, as its title says.", inQuotes(own.title)));
    }
    bool saysO = eastward_ && degrees_ && own.says({"o"});
    const bool inTitle = saysO;
    table_->forEachRow(
        [&](const Row& row) {
            const auto angle = parseAngle(row[column]);
            saysO = saysO || (angle && angle->hemisphere == 'O') ||
                    (hemisphere_ && hemisphereIn(row[*hemisphere_]) == 'O');
        },
        degrees_ && eastward_ ? sampledPlaces : 0);
    if (saysO) {
        const bool german = own.says({"ost", "oost", "ostwert", "rechtswert", "lange", "laenge", "langengrad",
                                      "laengengrad", "lengtegraad"});
        const bool spanish = own.says({"longitud", "longitudine"});
        oIsWest_ =
            reading.ask({"o",
                         tr("The letter O"),
                         {{"east", tr("East (Ost)")}, {"west", tr("West (oeste, ouest)")}},
                         german ? "east" : "west"},
                        german ? tr("The letter O was read as east.") : tr("The letter O was read as west."),
                        german || spanish ? Doubt::Slight : Doubt::Serious) == "west";
        backward_ = backward_ || (inTitle && oIsWest_);
    }
}

double CoordinateColumn::read(const Row& row) const
{
    if (!degrees_) {
        return table_->number(row, column);
    }
    const auto number = table_->tryNumber(row[column]);
    const auto angle = number || isNumber(row[column]) ? std::optional(Angle{table_->number(row, column)})
                                                       : parseAngle(row[column]);
    if (!angle) {
        table_->refuse(row, column, tr("it must be an angle such as 54.11 or 54°06'36\"N"));
    }
    double size = std::abs(angle->degrees);
    for (const auto& [part, perDegree] : {std::pair(minutes_, 60.0), {seconds_, 3600.0}}) {
        const double value = part ? table_->number(row, *part) : 0;
        if (value < 0 || value > 60) {
            table_->refuse(row, *part, tr("it must lie between 0 and 60"));
        }
        size += value / perDegree;
    }
    const char letter = hemisphere_ ? hemisphereIn(row[*hemisphere_]) : angle->hemisphere;
    if (isEastward(letter) == !eastward_ || (hemisphere_ && letter == 0)) {
        table_->refuse(row, hemisphere_.value_or(column),
                       eastward_ ? tr("a longitude is east or west") : tr("a latitude is north or south"));
    }
    // A minus beside a W says the same thing twice.
    const bool back = letter == 0 ? backward_ : letter == 'W' || letter == 'S' || (letter == 'O' && oIsWest_);
    return back || std::signbit(angle->degrees) ? -size : size;
}

std::pair<CoordinateColumn, CoordinateColumn> settleCoordinates(const Table& table, ColumnPicker& picker,
                                                                Reading& reading)
{
    const auto& chosen = reading.options.columns;
    const auto likely = likelyCoordinates(table);
    ColumnPair columns;
    if (likely && !chosen.contains("x") && !chosen.contains("y")) {
        refuseCutAngles(table, *likely, reading);
        // This refuses two columns of one title.
        std::ignore = std::pair(picker.find("x"), picker.find("y"));
        columns = areSwapped(table, *likely, reading) ? ColumnPair(likely->second, likely->first) : *likely;
        for (const auto& [quantity, column] : {std::pair("x", columns.first), {"y", columns.second}}) {
            const std::string& title = reading.result.columns[quantity] = table.columns()[column].title;
            if (!table.hasHeader() &&
                std::ranges::count(reading.result.questions, "order", &Question::key) == 0) {
                reading.assume(tr("%1 was read as the column \"%2\".", inQuotes(title),
                                  column == columns.first ? tr("x or longitude") : tr("y or latitude")));
            }
        }
    } else {
        if (likely) {
            // Whoever chooses one of the two for the other axis means to swap them.
            const bool crossed =
                chosen.contains("x") ? picker.find("x") == likely->second : picker.find("y") == likely->first;
            picker.guess("x", crossed ? likely->second : likely->first);
            picker.guess("y", crossed ? likely->first : likely->second);
        }
        columns.first = picker.require("x");
        columns.second = picker.require("y");
    }
    std::pair pair(CoordinateColumn(table, columns.first, true),
                   CoordinateColumn(table, columns.second, false));
    pair.first.settle(reading);
    pair.second.settle(reading);
    reading.inDegrees = pair.first.inDegrees() && pair.second.inDegrees();
    if (!reading.inDegrees) {
        const auto unitOf = [&](std::size_t column) {
            // Brackets also hold a system's name, as in "Easting (UTM 32N)".
            const Column& title = table.columns()[column];
            const bool namesSystem =
                title.says({"utm", "epsg", "etrs", "wgs", "nad", "gk", "osgb", "lambert", "zone"}) ||
                isOneOf(keyOf(title.unit), {"x", "y", "e", "n", "east", "north", "easting", "northing"});
            return namesSystem ? unitInTitle(title, Dimension::Length)
                               : picker.unit(column, Dimension::Length);
        };
        reading.statedUnitM = unitOf(columns.first);
        if (reading.statedUnitM.value_or(1) != unitOf(columns.second).value_or(1)) {
            throw Error(tr("%1 and %2 are in different units.",
                           inQuotes(table.columns()[columns.first].title),
                           inQuotes(table.columns()[columns.second].title)));
        }
    }
    noteStatedSystem(table, columns.first, reading);
    const bool placed =
        reading.inDegrees || !(reading.statedCrs + reading.options.crs + reading.target.site.crs).empty();
    if (!placed && std::ranges::any_of(table.columns(), namesLongitude) &&
        std::ranges::any_of(table.columns(), namesLatitude)) {
        reading.assume(tr("The longitudes and latitudes were not used. To place the site on Earth, choose "
                          "their columns or give the coordinate system (--column, --crs)."));
    }
    return pair;
}

} // namespace leeward::io
