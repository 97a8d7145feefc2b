#include "base/limits.h"
#include "io/raster/raster.h"
#include "io/table/columns.h"
#include "io/table/table_format.h"
#include "io/text/strings.h"

#include <array>

// Tables of x, y and height. GDAL's own driver wants the rows in order, and takes words and gaps for zero.

namespace leeward::io {
namespace {

/// A table may leave out the nodes that have no data, but a grid with fewer than this share is no grid.
constexpr double leastFilledShare = 0.05;

/// Evenly spaced coordinates.
struct Axis {
    double first = 0;
    double step = 0;
    double count = 0;

    [[nodiscard]] double indexOf(double place) const { return std::round((place - first) / step); }
};

/// Coordinates are often rounded in print, and whole lines of nodes may be missing.
std::optional<Axis> axisThrough(std::vector<double> places)
{
    places.erase(std::unique(places.begin(), places.end()), places.end());
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    if (places.size() < 2) {
        return std::nullopt;
    }
    double least = places.back() - places.front();
    for (std::size_t at = 1; at < places.size(); ++at) {
        least = std::min(least, places[at] - places[at - 1]);
    }
    Axis axis{places.front(), least, 1};
    for (std::size_t at = 1; at < places.size(); ++at) {
        axis.count += std::round((places[at] - places[at - 1]) / axis.step);
        axis.step = (places[at] - axis.first) / (axis.count - 1);
    }
    const bool even = std::ranges::all_of(places, [&](double place) {
        return std::abs(axis.first + axis.indexOf(place) * axis.step - place) <= 0.05 * axis.step;
    });
    return even ? std::optional(axis) : std::nullopt;
}

/// Columns without a telling title take the turns x, y, z.
std::array<ColumnIndex, 3> guessedColumns(const Table& table)
{
    std::array found = {columnTitled(table, "x"), columnTitled(table, "y"), columnTitled(table, "z")};
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        auto* const open = std::ranges::find(found, ColumnIndex());
        if (open != found.end() && table.columns()[column].numeric &&
            std::ranges::count(found, column) == 0) {
            *open = column;
        }
    }
    return found;
}

} // namespace

bool looksLikeHeightGrid(const Table& table, bool namedXyz)
{
    const auto [x, y, z] = guessedColumns(table);
    const bool plain = table.columns().size() == 3;
    if (!x || !y || !z || (!plain && !namedXyz && !columnTitled(table, "z"))) {
        return false;
    }
    std::vector<double> xs;
    std::vector<double> ys;
    table.forEachRow(
        [&, east = *x, north = *y](const Row& row) {
            xs.push_back(table.tryNumber(row[east]).value_or(0));
            ys.push_back(table.tryNumber(row[north]).value_or(0));
        },
        limits::turbines + 1);
    const bool mayBeHeights = !table.hasHeader() || columnTitled(table, "z");
    if (xs.size() > limits::turbines) {
        // Of a long table, this is only the start. A grid's rows run along its lines, unlike an outline's.
        std::size_t inLine = 0;
        for (std::size_t at = 1; at < xs.size(); ++at) {
            inLine += xs[at] == xs[at - 1] || ys[at] == ys[at - 1] ? 1 : 0;
        }
        return namedXyz || (mayBeHeights && 10 * inLine > 9 * xs.size());
    }
    const auto across = axisThrough(xs);
    const auto along = axisThrough(ys);
    if (!across || !along || 2 * static_cast<double>(xs.size()) <= across->count * along->count) {
        return false;
    }
    // Turbines may stand in even rows too, but not so near each other, and seldom so many without ids.
    const bool dense = std::min(across->step, along->step) <= 100 && xs.size() >= 6;
    return namedXyz || (mayBeHeights && (dense || (plain && xs.size() >= 400)));
}

void readHeightTable(const Table& table, Reading& reading)
{
    ColumnPicker picker(table, reading);
    const std::array guessed = guessedColumns(table);
    picker.guess("x", guessed[0]);
    picker.guess("y", guessed[1]);
    picker.guess("z", guessed[2]);
    const std::size_t x = picker.require("x");
    const std::size_t y = picker.require("y");
    const std::size_t z = picker.require("z");
    std::vector<double> xs;
    std::vector<double> ys;
    std::vector<double> zs;
    table.forEachRow([&](const Row& row) {
        xs.push_back(table.number(row, x));
        ys.push_back(table.number(row, y));
        zs.push_back(row[z].empty() || isGapFlag(row[z]) ? noHeight : table.number(row, z));
    });
    const auto across = axisThrough(xs);
    const auto along = axisThrough(ys);
    if (!across || !along ||
        static_cast<double>(zs.size()) < leastFilledShare * across->count * along->count) {
        throw Error(tr("The points do not lie on a regular north-up grid. Interpolate them to one first."));
    }
    requireRasterSize(across->count, along->count);

    const auto columns = static_cast<std::size_t>(across->count);
    std::vector<float> values(columns * static_cast<std::size_t>(along->count), static_cast<float>(noHeight));
    for (std::size_t at = 0; at < zs.size(); ++at) {
        float& value = values[static_cast<std::size_t>(along->indexOf(ys[at])) * columns +
                              static_cast<std::size_t>(across->indexOf(xs[at]))];
        const auto height = static_cast<float>(std::clamp(zs[at], -1e30, 1e30));
        if (!std::isnan(value) && value != height) {
            throw Error(tr("The place (%1, %2) has two different values.", xs[at], ys[at]));
        }
        value = height;
    }
    const Column& east = table.columns()[x];
    readHeights({.columns = static_cast<int>(across->count),
                 .rows = static_cast<int>(along->count),
                 .first = {across->first, along->first},
                 .columnStep = {across->step, 0},
                 .rowStep = {0, along->step},
                 .inDegrees = isOneOf(east.key, {"longitude", "lon", "long", "lng", "xlong"}),
                 .coordinateUnitM = unitFactor(Dimension::Length, east.unit),
                 .quantity = table.columns()[z].key,
                 .unit = table.columns()[z].unit,
                 .read =
                     [&](const CellRange& cells, std::span<double> into) {
                         for (std::ptrdiff_t row = 0; row < cells.rows; ++row) {
                             std::copy_n(values.begin() +
                                             (cells.row + row) * static_cast<std::ptrdiff_t>(columns) +
                                             cells.column,
                                         cells.columns, into.begin() + row * cells.columns);
                         }
                     }},
                reading);
}

} // namespace leeward::io
