#pragma once

#include "site/outlines.h"

#include <vector>

namespace leeward {

/// Values on a rectangular lattice, in rows from the south.
struct Mesh {
    Point origin;
    Point step;
    int columns = 0;
    int rows = 0;
    std::vector<float> values;

    [[nodiscard]] std::size_t indexOf(int column, int row) const
    {
        return static_cast<std::size_t>(row) * static_cast<std::size_t>(columns) +
               static_cast<std::size_t>(column);
    }
    [[nodiscard]] Point placeOf(int column, int row) const
    {
        return origin + Point{column * step.x, row * step.y};
    }
};

/// Valid, disjoint polygons within which the bilinear mean of the values is negative, to a hundredth of a
/// millimeter. The outermost points count as positive. GDAL's contours join crossings by chords, which err to
/// either side.
std::vector<Polygon> negativeGround(const Mesh& mesh);

} // namespace leeward
