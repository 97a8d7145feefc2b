#include "terms/ground/relocated_heights.h"

#include "base/text.h"
#include "term/relocation.h"

#include <utility>

namespace leeward {
namespace {

/// Corners and points between them, since a straight edge bends a little in another system.
std::vector<Point> placesAcross(const Box& box)
{
    constexpr int steps = 4;
    std::vector<Point> places;
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            places.push_back(box.low + Point{box.size().x * column / steps, box.size().y * row / steps});
        }
    }
    return places;
}

/// A grid without heights, whose cells are those of `old` unless that would make too many.
HeightGrid gridOver(const Box& box, const HeightGrid& old, double scale)
{
    HeightGrid grid{{}, scale * old.cellXM, scale * old.cellYM};
    while ((box.size().x / grid.cellXM + 2) * (box.size().y / grid.cellYM + 2) > mostHeightNodes) {
        grid.cellXM *= 1.01;
        grid.cellYM *= 1.01;
    }
    grid.columns = std::max(2, static_cast<int>(std::ceil(box.size().x / grid.cellXM)));
    grid.rows = std::max(2, static_cast<int>(std::ceil(box.size().y / grid.cellYM)));
    grid.southWest =
        box.center() - 0.5 * Point{(grid.columns - 1) * grid.cellXM, (grid.rows - 1) * grid.cellYM};
    return grid;
}

} // namespace

PackedHeights relocatedHeights(const PackedHeights& heights, Relocation& relocation)
{
    const HeightGrid frame{heights.southWest, heights.cellXM, heights.cellYM, heights.columns, heights.rows};
    const Point shift = relocation.moved(heights.southWest) - heights.southWest;
    Box box;
    double strayM = 0;
    for (const Point place : placesAcross(frame.bounds())) {
        const Point moved = relocation.moved(place);
        box.include(moved);
        strayM = std::max(strayM, distance(moved, place + shift));
    }
    if (strayM < 0.01 * std::min(heights.cellXM, heights.cellYM)) {
        PackedHeights shifted = heights;
        shifted.southWest = heights.southWest + shift;
        return shifted;
    }

    const std::shared_ptr<const HeightGrid> old = unpackHeights(heights);
    const Box bounds = frame.bounds();
    const double scale =
        distance(relocation.moved(bounds.low), relocation.moved(bounds.high)) / length(bounds.size());
    HeightGrid grid = gridOver(box, frame, scale);
    grid.heightsM.reserve(static_cast<std::size_t>(grid.columns) * static_cast<std::size_t>(grid.rows));
    // Over so few cells, a change of system is linear to a thousandth of one.
    constexpr int stride = 16;
    for (int row = 0; row < grid.rows; ++row) {
        const auto oldPlace = [&](int column) {
            return relocation.movedBack(grid.southWest + Point{column * grid.cellXM, row * grid.cellYM});
        };
        Point west;
        Point east = oldPlace(0);
        for (int column = 0; column < grid.columns; ++column) {
            if (column % stride == 0) {
                west = std::exchange(east, oldPlace(column + stride));
            }
            const double share = static_cast<double>(column % stride) / stride;
            grid.heightsM.push_back(old->heightM(west + share * (east - west)));
        }
    }
    // Whole meters would turn the new values into steps.
    PackedHeights packed = packHeights(grid, std::max(heights.decimals, 2));
    packed.source = heights.source;
    relocation.notes.push_back(
        tr("The ground is resampled to cells of %1 m, which smooths it a little and can cost two cells at "
           "its edge. Import its file again to avoid that.",
           formatNumber(grid.cellXM, 3)));
    return packed;
}

} // namespace leeward
