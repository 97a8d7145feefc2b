#include "terms/ground/height_grid.h"

#include <array>

namespace leeward {
namespace {

/// The four nodes around a place, or around the nearest place within the outer nodes.
struct Corners {
    Corners(const HeightGrid& grid, Point place)
    {
        const double u = std::clamp((place.x - grid.southWest.x) / grid.cellXM, 0.0, grid.columns - 1.0);
        const double v = std::clamp((place.y - grid.southWest.y) / grid.cellYM, 0.0, grid.rows - 1.0);
        const int column = std::min(static_cast<int>(u), grid.columns - 2);
        const int row = std::min(static_cast<int>(v), grid.rows - 2);
        east = u - column;
        north = v - row;
        heightsM = {grid.node(column, row), grid.node(column + 1, row), grid.node(column, row + 1),
                    grid.node(column + 1, row + 1)};
    }

    /// NaN if any of the nodes is. Level ground comes out exactly.
    [[nodiscard]] double bilinearM() const
    {
        const double southM = heightsM[0] + east * (heightsM[1] - heightsM[0]);
        const double northM = heightsM[2] + east * (heightsM[3] - heightsM[2]);
        return southM + north * (northM - southM);
    }

    [[nodiscard]] HeightGrid::WeightedSum weightedSum() const
    {
        const std::array weights = {(1 - east) * (1 - north), east * (1 - north), (1 - east) * north,
                                    east * north};
        HeightGrid::WeightedSum sum;
        for (std::size_t i = 0; i < weights.size(); ++i) {
            if (!std::isnan(heightsM[i])) {
                sum.weightedM += weights[i] * heightsM[i];
                sum.weight += weights[i];
            }
        }
        return sum;
    }

    [[nodiscard]] double nearestM() const { return heightsM[(east < 0.5 ? 0 : 1) + (north < 0.5 ? 0 : 2)]; }

    /// Shares of the cell.
    double east;
    double north;
    /// Southwest, southeast, northwest, northeast.
    std::array<double, 4> heightsM{};
};

} // namespace

Box HeightGrid::bounds() const
{
    return {southWest - 0.5 * Point{cellXM, cellYM},
            southWest + Point{(columns - 0.5) * cellXM, (rows - 0.5) * cellYM}};
}

double HeightGrid::heightM(Point place) const
{
    return bounds().contains(place) ? heightOrEdgeM(place) : noHeight;
}

double HeightGrid::heightOrEdgeM(Point place) const
{
    const Corners corners(*this, place);
    if (const double plainM = corners.bilinearM(); !std::isnan(plainM)) {
        return plainM;
    }
    if (std::isnan(corners.nearestM())) {
        return noHeight;
    }
    const WeightedSum sum = corners.weightedSum();
    return sum.weightedM / sum.weight;
}

Point HeightGrid::heightGradient(Point place) const
{
    const Corners corners(*this, place);
    const auto& z = corners.heightsM;
    const Point gradient{std::lerp(z[1] - z[0], z[3] - z[2], corners.north) / cellXM,
                         std::lerp(z[2] - z[0], z[3] - z[1], corners.east) / cellYM};
    if (std::isnan(corners.bilinearM())) {
        return {};
    }
    const Point northEast = southWest + Point{(columns - 1) * cellXM, (rows - 1) * cellYM};
    return {place.x < southWest.x || place.x > northEast.x ? 0 : gradient.x,
            place.y < southWest.y || place.y > northEast.y ? 0 : gradient.y};
}

Point HeightGrid::rise(Point place) const
{
    const auto difference = [&](Point step) {
        return Corners(*this, place + step).bilinearM() - Corners(*this, place - step).bilinearM();
    };
    return {difference({cellXM, 0}) / (2 * cellXM), difference({0, cellYM}) / (2 * cellYM)};
}

double HeightGrid::slopeDeg(Point place) const
{
    return bounds().contains(place) ? toDegrees(std::atan(length(rise(place)))) : noHeight;
}

HeightGrid::Summary HeightGrid::summary() const
{
    Summary all;
    for (const double height : heightsM) {
        all.lowestM = height < all.lowestM ? height : all.lowestM;
        all.highestM = height > all.highestM ? height : all.highestM;
        all.missingShare += std::isnan(height) ? 1 : 0;
    }
    all.missingShare /= static_cast<double>(heightsM.size());
    return all;
}

HeightGrid::WeightedSum HeightGrid::weightedSum(Point place) const
{
    return Corners(*this, place).weightedSum();
}

} // namespace leeward
