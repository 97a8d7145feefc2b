#include "wind/climate.h"

#include "base/plane.h"
#include "wind/rose.h"

#include <map>

namespace leeward {
namespace {

void spread(WindDirection whole, Arc arc, double stepDeg, std::vector<WindDirection>& directions)
{
    // The slack keeps a sector of 2.0000001 degrees in one piece.
    const int parts = std::max(1, static_cast<int>(std::ceil(arc.widthDeg / stepDeg - 1e-6)));
    whole.shareOfSector = 1.0 / parts;
    for (double& probability : whole.probability) {
        probability /= parts;
    }
    for (int part = 0; part < parts; ++part) {
        whole.directionDeg = wrapDegrees(arc.fromDeg + arc.widthDeg * (part + 0.5) / parts);
        directions.push_back(whole);
    }
}

std::vector<WindDirection> directionsOf(const WeibullRose& rose, const std::vector<double>& speedsMs,
                                        const Wind& wind)
{
    std::vector<WindDirection> directions;
    for (std::size_t sector = 0; sector < rose.sectors.size(); ++sector) {
        const double widthDeg = 360 / static_cast<double>(rose.sectors.size());
        const Arc arc{rose.firstDirectionDeg + (static_cast<double>(sector) - 0.5) * widthDeg, widthDeg};
        spread({0, speedsMs, binProbabilities(rose.sectors[sector], speedsMs, wind.speedStepMs), sector}, arc,
               wind.directionStepDeg, directions);
    }
    return directions;
}

std::vector<WindDirection> directionsOf(const StateRose& rose)
{
    std::map<double, std::map<double, double>> byDirection;
    for (const WindState& state : rose.states) {
        byDirection[wrapDegrees(state.directionDeg)][state.speedMs] += state.probability;
    }
    std::vector<WindDirection> directions;
    for (const auto& [directionDeg, bySpeed] : byDirection) {
        WindDirection& direction = directions.emplace_back(WindDirection{directionDeg});
        for (const auto& [speedMs, probability] : bySpeed) {
            direction.speedsMs.push_back(speedMs);
            direction.probability.push_back(probability);
        }
    }
    return directions;
}

} // namespace

std::vector<WindDirection> discretize(const Wind& wind)
{
    std::vector<WindDirection> directions;
    if (const auto* weibull = std::get_if<WeibullRose>(&wind.rose)) {
        directions = directionsOf(*weibull, weibullBinCenters(weibull->sectors, wind.speedStepMs), wind);
    } else if (const auto* grid = std::get_if<ResourceGrid>(&wind.rose)) {
        directions = directionsOf(meanRose(*grid), weibullBinCenters(*grid->sectors, wind.speedStepMs), wind);
    } else if (const auto* table = std::get_if<TableRose>(&wind.rose)) {
        for (std::size_t row = 0; row < table->directionsDeg.size(); ++row) {
            spread({0, table->speedsMs, table->probability[row]}, arcOf(*table, row), wind.directionStepDeg,
                   directions);
        }
    } else {
        directions = directionsOf(std::get<StateRose>(wind.rose));
    }
    std::ranges::stable_sort(directions, {}, &WindDirection::directionDeg);
    return directions;
}

Arc arcOf(const TableRose& table, std::size_t row)
{
    const std::vector<double>& centers = table.directionsDeg;
    if (table.discreteDirections) {
        return {centers[row], 0};
    }
    const double before = row > 0 ? centers[row - 1] : centers.back() - 360;
    const double after = row + 1 < centers.size() ? centers[row + 1] : centers.front() + 360;
    return {(before + centers[row]) / 2, (after - before) / 2};
}

std::vector<double> weibullBinCenters(std::span<const WeibullSector> sectors, double stepMs)
{
    // Faster wind blows for under a minute in a lifetime of twenty years, or stops every turbine.
    constexpr double logOfRarity = 16.2;
    constexpr double fastestMs = 50;
    double largestScaleMs = 0;
    double smallestShape = std::numeric_limits<double>::infinity();
    for (const WeibullSector& sector : sectors) {
        if (sector.probability > 0) {
            largestScaleMs = std::max(largestScaleMs, sector.scaleMs);
            smallestShape = std::min(smallestShape, sector.shape);
        }
    }
    const double topMs = std::min(fastestMs, largestScaleMs * std::pow(logOfRarity, 1 / smallestShape));
    std::vector<double> centersMs;
    for (int bin = 0; bin * stepMs < topMs; ++bin) {
        centersMs.push_back((bin + 0.5) * stepMs);
    }
    return centersMs;
}

std::vector<double> binProbabilities(const WeibullSector& sector, std::span<const double> centersMs,
                                     double stepMs)
{
    std::vector<double> probabilities;
    probabilities.reserve(centersMs.size());
    double edgeMs = -1;
    double aboveEdge = 1;
    for (const double centerMs : centersMs) {
        const double lowMs = centerMs - stepMs / 2;
        const double aboveLow = std::abs(lowMs - edgeMs) < 1e-9 ? aboveEdge : exceedance(sector, lowMs);
        edgeMs = centerMs + stepMs / 2;
        aboveEdge = exceedance(sector, edgeMs);
        probabilities.push_back(sector.probability * (aboveLow - aboveEdge));
    }
    return probabilities;
}

} // namespace leeward
