#pragma once

#include "terms/ground/height_grid.h"

#include <memory>
#include <string>

namespace leeward {

class FieldList;

/// The most nodes that a project keeps.
inline constexpr std::size_t mostHeightNodes = 4'200'000;

/// A HeightGrid as a project holds it.
struct PackedHeights {
    /// The name of the file that it came from.
    std::string source;
    Point southWest;
    double cellXM = 1;
    double cellYM = 1;
    int columns = 0;
    int rows = 0;
    /// Heights are whole numbers of this many decimals of a meter.
    int decimals = 0;
    /// A zlib stream with one variable-length integer for each node: 0 for no data, or else 1 more than the
    /// zigzag code of the difference from the plane through the nodes to the west, south and southwest.
    Shared<std::string> data;
    bool operator==(const PackedHeights&) const = default;

    void describe(FieldList& field);
};

/// With the fewest decimals that lose nothing, but no more than `mostDecimals`.
PackedHeights packHeights(const HeightGrid& grid, int mostDecimals = 4);

/// Those who ask for the same heights share one grid. Throws Error if they are damaged.
std::shared_ptr<const HeightGrid> unpackHeights(const PackedHeights& packed);

} // namespace leeward
