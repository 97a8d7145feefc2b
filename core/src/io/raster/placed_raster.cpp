#include "io/raster/placed_raster.h"

#include "io/crs.h"
#include "terms/ground/packed_heights.h"

namespace leeward::io {
namespace {

/// Straight edges bend in another system.
std::vector<Point> outlineOf(const Box& box, int stepsASide = 16)
{
    std::vector<Point> points;
    for (int step = 0; step <= stepsASide; ++step) {
        const Point at = box.low + (static_cast<double>(step) / stepsASide) * box.size();
        points.insert(points.end(),
                      {{at.x, box.low.y}, {at.x, box.high.y}, {box.low.x, at.y}, {box.high.x, at.y}});
    }
    return points;
}

Box boxAround(const std::vector<Point>& points)
{
    Box box;
    for (const Point point : points) {
        box.include(point);
    }
    return box;
}

double greatCircleM(Point aDeg, Point bDeg)
{
    constexpr double earthRadiusM = 6'371'000;
    const auto haversine = [](double degrees) { return std::pow(std::sin(toRadians(degrees) / 2), 2); };
    const double share = haversine(aDeg.y - bDeg.y) + std::cos(toRadians(aDeg.y)) *
                                                          std::cos(toRadians(bDeg.y)) *
                                                          haversine(aDeg.x - bDeg.x);
    return 2 * earthRadiusM * std::asin(std::min(std::sqrt(share), 1.0));
}

double roundedUpToTwoDigits(double value)
{
    const double unit = std::pow(10.0, std::floor(std::log10(value)) - 1);
    return unit * std::ceil(value / unit - 1e-3);
}

} // namespace

PlacedRaster::PlacedRaster(const Raster& raster, Reading& reading)
    : extent_{{-0.5, -0.5}, {raster.columns - 0.5, raster.rows - 0.5}}, first_(raster.first),
      columnStep_(raster.columnStep), rowStep_(raster.rowStep)
{
    if (!std::isnormal(cross(columnStep_, rowStep_)) || !std::isfinite(length(first_))) {
        throw Error(tr("The raster's cells have no size or no place."));
    }
    if (reading.options.flip) {
        first_ = placeOf({0, raster.rows - 1.0});
        rowStep_ = -1 * rowStep_;
        reading.assume(tr("North and south were swapped, as asked."));
    }
    Box nodes;
    for (const Point corner : outlineOf(extent_.grown(-0.5), 1)) {
        nodes.include(placeOf(corner));
    }
    // A unit that the user chose is that of the heights.
    ImportOptions options = reading.options;
    options.units.clear();
    Reading placing{reading.path, options,          reading.target,        std::move(reading.result),
                    raster.crs,   raster.inDegrees, raster.coordinateUnitM};
    conversion_ = chooseConversion(placing, nodes);
    reading.result = std::move(placing.result);
    inDegrees_ = !conversion_.from.empty() && describeCrs(conversion_.from).geographic;
    for (Point* point : {&first_, &columnStep_, &rowStep_}) {
        *point = conversion_.scale * *point;
    }
}

bool PlacedRaster::isAligned() const
{
    return conversion_.from == conversion_.to && columnStep_.y == 0 && rowStep_.x == 0;
}

Point PlacedRaster::placeOf(Point index) const
{
    return first_ + index.x * columnStep_ + index.y * rowStep_;
}

std::vector<Point> PlacedRaster::indicesOf(std::vector<Point> places) const
{
    reproject(places, conversion_.to, conversion_.from);
    const double middle = placeOf(extent_.center()).x;
    for (Point& place : places) {
        // Longitudes may run from 0 to 360.
        place.x = inDegrees_ ? middle + std::remainder(place.x - middle, 360) : place.x;
        place = (1 / cross(columnStep_, rowStep_)) *
                Point{cross(place - first_, rowStep_), cross(columnStep_, place - first_)};
    }
    return places;
}

std::vector<Point> PlacedRaster::placesOf(std::vector<Point> indices) const
{
    std::ranges::transform(indices, indices.begin(), [this](Point index) { return placeOf(index); });
    reproject(indices, conversion_.from, conversion_.to);
    return indices;
}

std::optional<CellRange> PlacedRaster::cellsCovering(const Box& box) const
{
    Box indices;
    try {
        indices = overlapOf(boxAround(indicesOf(outlineOf(box))), extent_);
    } catch (const Error&) {
        // The raster's system does not reach that far.
        return std::nullopt;
    }
    if (const bool overlaps = indices.size().x >= 0 && indices.size().y >= 0; !overlaps) {
        return std::nullopt;
    }
    // Slopes look a cell beyond the nodes around a place.
    indices = overlapOf(indices.grown(2), extent_.grown(-0.5));
    const auto column = static_cast<int>(indices.low.x);
    const auto row = static_cast<int>(indices.low.y);
    return CellRange{column, row, static_cast<int>(std::ceil(indices.high.x)) - column + 1,
                     static_cast<int>(std::ceil(indices.high.y)) - row + 1};
}

double PlacedRaster::gapM(const Box& box) const
{
    std::vector<Point> edge = outlineOf(extent_);
    std::vector<Point> site = outlineOf(box);
    try {
        for (const Point index : indicesOf(site)) {
            edge.push_back({std::clamp(index.x, extent_.low.x, extent_.high.x),
                            std::clamp(index.y, extent_.low.y, extent_.high.y)});
        }
    } catch (const Error&) {
        // So far away, the outline alone is near enough.
        edge = outlineOf(extent_);
    }
    std::ranges::transform(edge, edge.begin(), [this](Point index) { return placeOf(index); });
    const bool plain = conversion_.from == conversion_.to;
    if (!plain) {
        reproject(edge, conversion_.from, wgs84);
        reproject(site, conversion_.to, wgs84);
    }
    double leastM = std::numeric_limits<double>::infinity();
    for (const Point a : edge) {
        for (const Point b : site) {
            leastM = std::min(leastM, plain ? distance(a, b) : greatCircleM(a, b));
        }
    }
    return leastM;
}

HeightGrid PlacedRaster::inProject(HeightGrid byIndex, const Box& wanted) const
{
    if (!isAligned()) {
        return resampled(byIndex, wanted);
    }
    HeightGrid grid = std::move(byIndex);
    const Point last =
        grid.southWest + Point{(grid.columns - 1) * grid.cellXM, (grid.rows - 1) * grid.cellYM};
    grid.southWest = boxAround({placeOf(grid.southWest), placeOf(last)}).low;
    grid.cellXM *= std::abs(columnStep_.x);
    grid.cellYM *= std::abs(rowStep_.y);
    if (rowStep_.y < 0) {
        std::ranges::reverse(grid.heightsM);
    }
    if ((rowStep_.y < 0) != (columnStep_.x < 0)) {
        for (auto row = grid.heightsM.begin(); row != grid.heightsM.end(); row += grid.columns) {
            std::reverse(row, row + grid.columns);
        }
    }
    return grid;
}

HeightGrid PlacedRaster::resampled(const HeightGrid& byIndex, const Box& wanted) const
{
    const Box covered = boxAround(placesOf(outlineOf(byIndex.bounds())));
    const Box box = wanted.empty() ? covered : overlapOf(covered, wanted);
    const Point middle = byIndex.bounds().center();
    const std::vector<Point> cell =
        placesOf({middle, middle + Point{byIndex.cellXM, 0}, middle + Point{0, byIndex.cellYM}});
    const double finestM = std::min(distance(cell[0], cell[1]), distance(cell[0], cell[2]));
    if (const bool hasSize = box.size().x > 0 && box.size().y > 0 && finestM > 0; !hasSize) {
        throw Error(tr("The raster's cells have no size or no place."));
    }
    double cellM = roundedUpToTwoDigits(finestM);
    while ((box.size().x / cellM + 3) * (box.size().y / cellM + 3) > mostHeightNodes) {
        cellM = roundedUpToTwoDigits(1.05 * cellM);
    }
    HeightGrid grid{cellM * Point{std::floor(box.low.x / cellM), std::floor(box.low.y / cellM)}, cellM,
                    cellM};
    grid.columns = static_cast<int>(std::ceil((box.high.x - grid.southWest.x) / cellM)) + 1;
    grid.rows = static_cast<int>(std::ceil((box.high.y - grid.southWest.y) / cellM)) + 1;

    // Only every few nodes are converted: between them, a change of system is linear to a hundredth of a
    // cell.
    const int stride = std::clamp(static_cast<int>(400 / std::sqrt(cellM)), 1, 16);
    HeightGrid columnAt{grid.southWest, stride * cellM, stride * cellM, grid.columns / stride + 2,
                        grid.rows / stride + 2};
    HeightGrid rowAt = columnAt;
    std::vector<Point> anchors;
    for (int row = 0; row < rowAt.rows; ++row) {
        for (int column = 0; column < rowAt.columns; ++column) {
            anchors.push_back(grid.southWest + Point{column * rowAt.cellXM, row * rowAt.cellYM});
        }
    }
    for (const Point index : indicesOf(std::move(anchors))) {
        columnAt.heightsM.push_back(index.x);
        rowAt.heightsM.push_back(index.y);
    }
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            const Point place = grid.southWest + Point{column * cellM, row * cellM};
            grid.heightsM.push_back(
                byIndex.heightM({columnAt.heightOrEdgeM(place), rowAt.heightOrEdgeM(place)}));
        }
    }
    return grid;
}

} // namespace leeward::io
