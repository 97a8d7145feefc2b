#include "base/plane.h"
#include "io/table/columns.h"
#include "io/table/table_format.h"
#include "io/text/strings.h"
#include "io/wind/labels.h"
#include "io/wind/rose_matrix.h"
#include "io/wind/roses.h"
#include "wind/rose.h"

#include <algorithm>

namespace leeward::io {
namespace {

bool hasTimeStamps(const Table& table)
{
    return std::ranges::any_of(table.columns(), [](const Column& column) {
        return isOneOf(column.key, {"time", "timestamp", "datetime", "date", "year"}) ||
               (!column.numeric && std::ranges::count_if(column.example, isDigit) >= 6 &&
                isDigit(column.example[0]) && column.example.find_first_of(":/-.") != std::string::npos);
    });
}

/// The columns of a table without titles, as their values show them.
struct Untitled {
    ColumnIndex direction;
    ColumnIndex frequency;
    ColumnIndex speed;
    ColumnIndex shape;
};

Untitled untitledColumns(const Table& table)
{
    std::vector<ColumnRange> ranges = numericRanges(table);
    // Takes a column only if no other fits as well.
    const auto take = [&](const auto& fits) -> ColumnIndex {
        if (std::ranges::count_if(ranges, fits) != 1) {
            return std::nullopt;
        }
        const auto found = std::ranges::find_if(ranges, fits);
        const std::size_t column = found->column;
        ranges.erase(found);
        return column;
    };
    take([&](const ColumnRange& range) { return range.counts && ranges.size() > 4; });
    Untitled found;
    found.direction = take(
        [](const ColumnRange& range) { return range.least >= 0 && range.most > 100 && range.most <= 360; });
    if (!hasTimeStamps(table) && ranges.size() > 1) {
        found.frequency = take([](const ColumnRange& range) { return std::abs(range.sum - 1) < 0.02; });
        if (!found.frequency) {
            found.frequency = take([](const ColumnRange& range) { return std::abs(range.sum - 100) < 0.5; });
        }
    }
    if (found.frequency && ranges.size() >= 2 && ranges[0].count <= 72) {
        found.shape = take([](const ColumnRange& range) { return range.least >= 1 && range.most < 4.5; });
    }
    take([&](const ColumnRange& range) { return ranges.size() > 1 && found.frequency && range.most < 0.5; });
    found.speed = take([](const ColumnRange& range) { return range.least >= 0 && range.most <= 100; });
    return found;
}

ColumnIndex nearestChannel(const std::vector<Channel>& channels, double heightM)
{
    const auto best = std::ranges::min_element(channels, {}, [&](const Channel& channel) {
        return channel.heightM ? std::abs(*channel.heightM - heightM) : 1e6;
    });
    return best == channels.end() ? ColumnIndex() : best->column;
}

class WindTableReader {
public:
    WindTableReader(const Table& table, Reading& reading)
        : table_(table), reading_(reading), picker_(table, reading)
    {
        if (table.hasHeader()) {
            picker_.guess("speed", nearestChannel(speedChannels(table), wantedHeight(reading)));
            const ColumnIndex speed = picker_.find("speed");
            facts_.heightM = speed ? heightInTitle(table.columns()[*speed]) : std::nullopt;
            picker_.guess("direction", nearestChannel(directionChannels(table),
                                                      facts_.heightM.value_or(wantedHeight(reading))));
        } else {
            const Untitled found = untitledColumns(table);
            picker_.guess("direction", found.direction);
            picker_.guess("frequency", found.frequency);
            picker_.guess(found.shape ? "weibull_a" : "speed", found.speed);
            picker_.guess("weibull_k", found.shape);
        }
    }

    void read()
    {
        // In a logger's file, P and F are not probabilities.
        const bool timed = hasTimeStamps(table_) && !reading_.options.columns.contains("frequency");
        Rose rose;
        if (!timed && (picker_.find("weibull_a") || picker_.find("weibull_k") ||
                       (picker_.find("mean_speed") && picker_.find("frequency")))) {
            rose = readSectors();
        } else if (!timed && picker_.find("frequency")) {
            rose = readStates();
        } else {
            rose = readSeries(timed);
        }
        if (turbulenceWeight_ > 0) {
            const double mean = turbulenceSum_ / turbulenceWeight_;
            facts_.turbulenceIntensity = std::round(1e6 * (mean > 1 ? mean / 100 : mean)) / 1e6;
            reading_.assume(tr("The table's mean turbulence intensity, %1%, was taken to hold for all wind.",
                               formatNumber(100 * *facts_.turbulenceIntensity, 3)));
        }
        setWind(reading_, std::move(rose), facts_);
    }

private:
    double speedUnit(std::size_t column)
    {
        const Column& titled = table_.columns()[column];
        const bool bracketsHoldHeight = !titled.unit.empty() && isDigit(titled.unit[0]);
        const double factor = (bracketsHoldHeight ? chosenUnit(Dimension::Speed, reading_.options)
                                                  : picker_.unit(column, Dimension::Speed))
                                  .value_or(1);
        if (factor != 1) {
            reading_.assume(tr("Speeds were converted to m/s, at %1 m/s a unit.", formatNumber(factor, 5)));
        }
        return factor;
    }

    [[nodiscard]] double directionUnit(std::size_t column) const
    {
        return keyOf(table_.columns()[column].unit).starts_with("rad") ? toDegrees(1) : 1;
    }

    [[nodiscard]] double direction(const Row& row, std::size_t column) const
    {
        const auto value = directionIn(row[column], table_);
        if (!value || *value < -180 || *value > 360) {
            table_.refuse(row, column, tr("it must be a direction from 0° to 360°"));
        }
        return *value * directionUnit(column);
    }

    [[nodiscard]] double notNegative(const Row& row, std::size_t column) const
    {
        const double value = table_.number(row, column);
        if (value < 0) {
            table_.refuse(row, column, tr("it must be 0 or more"));
        }
        return value;
    }

    void addTurbulence(const Row& row, ColumnIndex column, double weight)
    {
        const auto value = column ? table_.tryNumber(row[*column]) : std::nullopt;
        if (value && *value >= 0 && *value < 99) {
            turbulenceSum_ += weight * *value;
            turbulenceWeight_ += weight;
        }
    }

    /// Sectors may be numbered, from 0 or from 1, in place of their directions.
    void replaceSectorNumbers(const std::vector<double*>& directions, ColumnIndex column)
    {
        double least = 360;
        double most = 0;
        for (const double* value : directions) {
            least = std::min(least, *value);
            most = *value == std::floor(*value) ? std::max(most, *value) : 360;
        }
        if (column && (table_.columns()[*column].key != "sector" || least > 1 || least < 0 || most > 72)) {
            return;
        }
        for (double* value : directions) {
            *value = (*value - least) * 360 / (most - least + 1);
        }
        reading_.assume(tr("The sectors were taken to run clockwise, the first centered on north."));
    }

    Rose readSectors()
    {
        const bool fromMean = !picker_.find("weibull_a") && picker_.find("mean_speed");
        const ColumnIndex directionColumn = picker_.use("direction");
        const std::size_t frequency = picker_.require("frequency");
        const std::size_t scale = picker_.require(fromMean ? "mean_speed" : "weibull_a");
        const ColumnIndex shape = fromMean ? picker_.use("weibull_k") : picker_.require("weibull_k");
        const ColumnIndex turbulence = picker_.use("turbulence");
        const double unit = speedUnit(scale);
        if (!shape) {
            reading_.assume(tr("The table gives only mean speeds; a Weibull k of 2 was assumed."));
        }
        std::vector<DirectedSector> sectors;
        table_.forEachRow([&](const Row& row) {
            if (isTotal(row[0]) || isTotal(row[directionColumn.value_or(0)])) {
                return;
            }
            WeibullSector sector{notNegative(row, frequency), unit * notNegative(row, scale),
                                 shape ? notNegative(row, *shape) : 2};
            if (sector.probability > 0 && sector.shape < 0.1) {
                table_.refuse(row, *shape, tr("it must be at least 0.1"));
            }
            if (fromMean && sector.shape > 0) {
                sector.scaleMs = weibullScaleForMean(sector.scaleMs, sector.shape);
            }
            addTurbulence(row, turbulence, sector.probability);
            sectors.push_back(
                {directionColumn ? direction(row, *directionColumn) : static_cast<double>(sectors.size()),
                 sector});
        });
        replaceSectorNumbers(directionsIn(sectors), directionColumn);
        return roseOfSectors(sectors, reading_);
    }

    Rose readStates()
    {
        const std::size_t directionColumn = picker_.require("direction");
        const std::size_t speed = picker_.require("speed");
        const std::size_t frequency = picker_.require("frequency");
        const ColumnIndex turbulence = picker_.use("turbulence");
        const double unit = speedUnit(speed);
        std::vector<WindState> states;
        table_.forEachRow([&](const Row& row) {
            if (isTotal(row[0])) {
                return;
            }
            const auto value = speedIn(row[speed], table_);
            if (!value || *value < 0) {
                table_.refuse(row, speed, tr("it must be a speed of 0 or more"));
            }
            states.push_back({direction(row, directionColumn), unit * *value, notNegative(row, frequency)});
            addTurbulence(row, turbulence, states.back().probability);
        });
        replaceSectorNumbers(directionsIn(states), directionColumn);
        return roseOfStates(std::move(states), reading_);
    }

    Rose readSeries(bool timed)
    {
        if (!timed && !(picker_.find("speed") && picker_.find("direction")) && !table_.hasHeader()) {
            throw Error(tr("The table has no titles, and its numbers do not show which wind it holds. A "
                           "matrix needs a distinct "
                           "direction or speed at the head of every row and column. For a list, choose the "
                           "columns by number "
                           "(--column speed=1)."));
        }
        const std::size_t speed = picker_.require("speed");
        const std::size_t directionColumn = picker_.require("direction");
        const ColumnIndex turbulence = picker_.use("turbulence");
        const double unit = speedUnit(speed);
        const double degrees = directionUnit(directionColumn);
        const auto cell = [&](const Row& row, std::size_t column) {
            const auto value = table_.tryNumber(row[column]);
            return value || !isNumber(row[column]) ? value : table_.number(row, column);
        };
        SeriesBinner binner;
        table_.forEachRow([&](const Row& row) {
            const auto value = cell(row, speed);
            const auto from = isCompassPoint(row[directionColumn]) ? directionIn(row[directionColumn], table_)
                                                                   : cell(row, directionColumn);
            binner.add(value ? std::optional(unit * *value) : value,
                       from ? std::optional(degrees * *from) : from);
            addTurbulence(row, turbulence, 1);
        });
        if (!timed && table_.columns().size() > 2) {
            reading_.warn(tr(
                "No column of frequencies was found, so the rows were read as a time series. If the table is "
                "a rose, choose that column (--column frequency=TITLE)."));
        }
        return binner.finish(reading_);
    }

    template <class Entry> static std::vector<double*> directionsIn(std::vector<Entry>& entries)
    {
        std::vector<double*> directions(entries.size());
        std::ranges::transform(entries, directions.begin(), [](Entry& entry) { return &entry.directionDeg; });
        return directions;
    }

    const Table& table_;
    Reading& reading_;
    ColumnPicker picker_;
    WindFacts facts_;
    double turbulenceSum_ = 0;
    double turbulenceWeight_ = 0;
};

} // namespace

bool looksLikeWind(const Table& table)
{
    if (looksLikeRoseMatrix(table)) {
        return true;
    }
    if (!table.hasHeader()) {
        const Untitled found = untitledColumns(table);
        return found.direction && found.speed && (found.frequency || hasTimeStamps(table));
    }
    const bool direction = columnTitled(table, "direction") || !directionChannels(table).empty();
    const bool speed =
        columnTitled(table, "speed") || columnTitled(table, "mean_speed") || !speedChannels(table).empty();
    return (direction && speed) || (columnTitled(table, "weibull_a") && columnTitled(table, "weibull_k"));
}

void readWindTable(const Table& table, Reading& reading)
{
    if (reading.options.columns.empty() && looksLikeRoseMatrix(table)) {
        setWind(reading, readRoseMatrix(table, reading), {});
    } else {
        WindTableReader(table, reading).read();
    }
}

} // namespace leeward::io
