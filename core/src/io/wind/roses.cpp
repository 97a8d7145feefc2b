#include "io/wind/roses.h"

#include "base/limits.h"
#include "base/plane.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace leeward::io {
namespace {

/// Faster than any ten-minute mean on record, and below flags such as 99.9.
constexpr double fastestMs = 90;

/// What the frequencies must be divided by.
double divisorFor(double sum, Reading& reading)
{
    if (!(sum > 0) || !std::isfinite(sum)) {
        throw Error(tr("The frequencies sum to %1; the sum must be above 0.", sum));
    }
    if (std::abs(sum - 1) < 1e-9) {
        return 1;
    }
    const auto near = [&](double whole) { return std::abs(sum / whole - 1) <= 0.02; };
    if (!near(1) && !near(100) && !near(1000) && !near(8760)) {
        reading.warn(tr(
            "The frequencies sum to %1, which is neither 1 nor 100. They were scaled to a whole year; check "
            "that no rows are missing.",
            formatNumber(sum, 6)));
    } else if (std::abs(sum - 1) > 1e-6) {
        reading.assume(
            tr("The frequencies sum to %1 and were scaled to a whole year.", formatNumber(sum, 6)));
    }
    return sum;
}

std::optional<SectorGrid> sectorGridOf(const std::vector<double>& directionsDeg)
{
    std::set<double> distinct;
    for (const double direction : directionsDeg) {
        distinct.insert(wrapDegrees(direction));
    }
    double width = *distinct.begin() + 360 - *distinct.rbegin();
    for (auto next = std::next(distinct.begin()); next != distinct.end(); ++next) {
        width = std::min(width, *next - *std::prev(next));
    }
    // Tables round their directions, as in 0, 23, 45, 68.
    for (const double count :
         {static_cast<double>(distinct.size()), std::round(360 / std::max(width, 0.1))}) {
        const double step = 360 / count;
        const auto onGrid = [&](double direction) {
            return std::abs(std::remainder(direction - *distinct.begin(), step)) <= std::min(0.51, step / 20);
        };
        if (std::abs(width - step) <= std::min(1.01, step / 10) && std::ranges::all_of(distinct, onGrid)) {
            return SectorGrid{std::fmod(*distinct.begin(), step), static_cast<std::size_t>(count)};
        }
    }
    return std::nullopt;
}

void noteCalmSectors(const SectorGrid& grid, std::size_t listed, Reading& reading)
{
    if (listed < grid.count) {
        reading.assume(
            tr("Only %1 of %2 sectors are listed; no wind was assumed from the others.", listed, grid.count));
    }
}

/// Sums the states by direction and speed. A closing row at 360° that repeats 0° is dropped.
std::map<double, std::map<double, double>> gathered(const std::vector<WindState>& states, Reading& reading)
{
    std::map<double, std::map<double, double>> cells;
    for (const WindState& state : states) {
        const auto [cell, fresh] = cells[state.directionDeg].try_emplace(state.speedMs, 0);
        cell->second += state.probability;
        if (!fresh) {
            reading.warn(tr("Some rows repeat a direction and speed; their frequencies were added."));
        }
    }
    if (cells.contains(0) && cells.contains(360) && cells[0] == cells[360]) {
        cells.erase(360);
        reading.assume(tr("The rows for 360° repeat those for 0° and were dropped."));
    }
    std::map<double, std::map<double, double>> wrapped;
    for (const auto& [direction, speeds] : cells) {
        for (const auto& [speed, probability] : speeds) {
            wrapped[wrapDegrees(direction)][speed] += probability;
        }
    }
    return wrapped;
}

int sectorsFor(const auto& records)
{
    // A vane that reports compass points would leave finer sectors empty.
    for (const int count : {8, 12, 16}) {
        const auto onGrid = [&](const auto& record) {
            return std::abs(std::remainder(record.directionDeg, 360.0 / count)) <= 0.5;
        };
        if (records.size() > 50 && std::ranges::all_of(records, onGrid)) {
            return count;
        }
    }
    return 36;
}

} // namespace

std::size_t SectorGrid::indexOf(double directionDeg) const
{
    const double sectors = wrapDegrees(directionDeg - firstDeg) * static_cast<double>(count) / 360;
    return static_cast<std::size_t>(std::lround(sectors)) % count;
}

SectorGrid requireSectorGrid(const std::vector<double>& directionsDeg, Reading& reading)
{
    const auto grid = directionsDeg.empty() ? std::nullopt : sectorGridOf(directionsDeg);
    if (!grid) {
        throw Error(tr("The directions of Weibull sectors must be evenly spaced around the compass."));
    }
    noteCalmSectors(*grid, directionsDeg.size(), reading);
    return *grid;
}

Rose roseOfStates(std::vector<WindState> states, Reading& reading)
{
    constexpr std::size_t mostCells = 2'000'000;
    const auto cells = gathered(states, reading);
    std::vector<double> directions;
    std::set<double> speeds;
    states.clear();
    double sum = 0;
    for (const auto& [direction, row] : cells) {
        directions.push_back(direction);
        for (const auto& [speed, probability] : row) {
            speeds.insert(speed);
            states.push_back({direction, speed, probability});
            sum += probability;
        }
    }
    const double divisor = divisorFor(sum, reading);
    for (WindState& state : states) {
        state.probability /= divisor;
    }

    const auto grid = directions.size() >= 4 ? sectorGridOf(directions) : std::nullopt;
    if (!grid || grid->count * speeds.size() > mostCells) {
        reading.assume(
            tr("The directions do not divide the compass into sectors, so the wind was taken to blow from "
               "exactly those."));
        return StateRose{std::move(states)};
    }
    noteCalmSectors(*grid, directions.size(), reading);
    TableRose table{.speedsMs = {speeds.begin(), speeds.end()}};
    for (std::size_t sector = 0; sector < grid->count; ++sector) {
        table.directionsDeg.push_back(grid->firstDeg +
                                      360.0 * static_cast<double>(sector) / static_cast<double>(grid->count));
    }
    table.probability.assign(grid->count, std::vector<double>(speeds.size()));
    for (const WindState& state : states) {
        const auto bin = std::ranges::lower_bound(table.speedsMs, state.speedMs) - table.speedsMs.begin();
        table.probability[grid->indexOf(state.directionDeg)][static_cast<std::size_t>(bin)] +=
            state.probability;
    }
    return table;
}

WeibullRose roseOfSectors(const std::vector<DirectedSector>& sectors, Reading& reading)
{
    std::map<double, WeibullSector> distinct;
    for (const auto& [direction, sector] : sectors) {
        const auto [entry, fresh] = distinct.try_emplace(wrapDegrees(direction), sector);
        if (!fresh && entry->second != sector) {
            throw Error(tr("The sector at %1° is given twice, with different values.", entry->first));
        }
    }
    std::vector<double> directions;
    double sum = 0;
    for (const auto& [direction, sector] : distinct) {
        directions.push_back(direction);
        sum += sector.probability;
    }
    const SectorGrid grid = requireSectorGrid(directions, reading);
    const double divisor = divisorFor(sum, reading);
    WeibullRose rose{grid.firstDeg, std::vector<WeibullSector>(grid.count)};
    for (const auto& [direction, sector] : distinct) {
        rose.sectors[grid.indexOf(direction)] = {sector.probability / divisor, sector.scaleMs, sector.shape};
    }
    return rose;
}

bool normalizeNode(std::span<WeibullSector> sectors)
{
    double sum = 0;
    for (const WeibullSector& sector : sectors) {
        sum += sector.probability;
    }
    if (!(sum > 0)) {
        return false;
    }
    // Rounding the running total keeps the sum at one.
    double total = 0;
    double millionthsSoFar = 0;
    for (WeibullSector& sector : sectors) {
        total += sector.probability;
        const double millionths = std::round(1e6 * total / sum);
        sector.probability = (millionths - millionthsSoFar) / 1e6;
        millionthsSoFar = millionths;
    }
    return true;
}

void SeriesBinner::add(std::optional<double> speedMs, std::optional<double> directionDeg)
{
    if (records_.size() + dropped_ >= limits::timeSeriesRows) {
        throw Error(tr("The table has more rows than the limit of %1.", limits::timeSeriesRows));
    }
    if (speedMs && directionDeg && *speedMs >= 0 && *speedMs <= fastestMs && *directionDeg >= -180 &&
        *directionDeg <= 360) {
        records_.push_back({static_cast<float>(*speedMs), static_cast<float>(*directionDeg)});
    } else {
        ++dropped_;
    }
}

void SeriesBinner::settleNegativeDirections(Reading& reading)
{
    constexpr std::size_t mostFlags = 3;
    std::set<float> negatives;
    bool pastHalfTurn = false;
    for (const Record& record : records_) {
        pastHalfTurn = pastHalfTurn || record.directionDeg > 180;
        if (record.directionDeg < 0 && negatives.size() <= mostFlags) {
            negatives.insert(record.directionDeg);
        }
    }
    if (negatives.size() > mostFlags && !pastHalfTurn) {
        reading.assume(
            tr("The directions run from -180° to 180°, and were taken to count clockwise from north."));
    } else {
        dropped_ += std::erase_if(records_, [](const Record& record) { return record.directionDeg < 0; });
    }
}

TableRose SeriesBinner::finish(Reading& reading)
{
    settleNegativeDirections(reading);
    if (records_.empty()) {
        throw Error(tr(
            "None of the %1 records has both a wind speed from 0 to %2 m/s and a direction from 0° to 360°.",
            dropped_, fastestMs));
    }
    const int sectors = reading.options.sectors.value_or(sectorsFor(records_));
    if (sectors < 1 || sectors > 360) {
        throw Error(tr("The number of sectors is %1; it must be from 1 to 360.", sectors));
    }
    const SectorGrid grid{0, static_cast<std::size_t>(sectors)};
    const auto binOf = [](const Record& record) { return static_cast<std::size_t>(record.speedMs); };
    const std::size_t bins = binOf(*std::ranges::max_element(records_, {}, &Record::speedMs)) + 1;
    TableRose rose{.speedsMs = std::vector<double>(bins),
                   .probability = {grid.count, std::vector<double>(bins)}};
    std::vector<double> counts(bins);
    for (const Record& record : records_) {
        ++rose.probability[grid.indexOf(record.directionDeg)][binOf(record)];
        ++counts[binOf(record)];
        rose.speedsMs[binOf(record)] += record.speedMs;
    }
    // Each bin stands at the mean of its records, so that rounded data does not shift the mean speed.
    for (std::size_t bin = 0; bin < bins; ++bin) {
        rose.speedsMs[bin] =
            counts[bin] > 0 ? rose.speedsMs[bin] / counts[bin] : static_cast<double>(bin) + 0.5;
    }
    for (std::vector<double>& row : rose.probability) {
        rose.directionsDeg.push_back(360.0 * static_cast<double>(rose.directionsDeg.size()) / sectors);
        for (double& probability : row) {
            probability /= static_cast<double>(records_.size());
        }
    }

    reading.result.series = {records_.size(), dropped_};
    reading.assume(
        tr("%1 records were binned into %2 sectors by 1 m/s, with equal weight, as a typical year.",
           records_.size(), sectors));
    if (dropped_ > 0) {
        reading.warn(tr("Records with gaps or flags such as -999 were dropped: %1 of %2.", dropped_,
                        dropped_ + records_.size()));
    }
    if (records_.size() > 50 &&
        std::ranges::max_element(records_, {}, &Record::directionDeg)->directionDeg < 6.3) {
        reading.warn(tr("No direction is above 6.3°. If they are radians, convert them to degrees."));
    }
    return rose;
}

double hubHeightFor(const Reading& reading)
{
    const auto& types =
        reading.result.turbineTypes.empty() ? reading.target.turbineTypes : reading.result.turbineTypes;
    return types.empty() ? reading.target.wind.heightM : types.front().hubHeightM;
}

double wantedHeight(const Reading& reading)
{
    return reading.options.heightM.value_or(hubHeightFor(reading));
}

void setWind(Reading& reading, Rose rose, const WindFacts& facts)
{
    Wind wind = reading.target.wind;
    wind.rose = std::move(rose);
    wind.heightM = reading.options.heightM.value_or(facts.heightM.value_or(hubHeightFor(reading)));
    wind.shearExponent = facts.shearExponent.value_or(wind.shearExponent);
    wind.turbulenceIntensity = facts.turbulenceIntensity.value_or(wind.turbulenceIntensity);
    wind.airDensityKgM3 = facts.airDensityKgM3.value_or(wind.airDensityKgM3);
    if (facts.heightM && *facts.heightM != wind.heightM) {
        reading.warn(tr("The file gives the wind at %1 m, but it was taken to hold at %2 m, as asked.",
                        *facts.heightM, wind.heightM));
    }
    if (!facts.heightM && !reading.options.heightM && wind.shearExponent != 0) {
        reading.assume(tr("The file states no height; the wind was taken to hold at the hub height, %1 m.",
                          wind.heightM));
    }
    if (!facts.shearExponent && wind.heightM != hubHeightFor(reading)) {
        reading.assume(tr("The file states no shear; an exponent of %1 was assumed to carry the wind from %2 "
                          "m to the hubs.",
                          wind.shearExponent, wind.heightM));
    }
    if (!facts.turbulenceIntensity) {
        reading.assume(
            tr("No turbulence intensity was read; %1% was assumed.", 100 * wind.turbulenceIntensity));
    }
    reading.result.wind = std::move(wind);
}

} // namespace leeward::io
