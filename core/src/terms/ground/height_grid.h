#pragma once

#include "base/plane.h"

#include <cstddef>
#include <vector>

namespace leeward {

inline constexpr double noHeight = std::numeric_limits<double>::quiet_NaN();

/// The ground's height at the nodes of a north-up grid, negative under water. Each node stands for the cell
/// around it. Whatever is not known is NaN, never zero.
struct HeightGrid {
    /// The node of column 0 and row 0.
    Point southWest;
    double cellXM = 1;
    double cellYM = 1;
    /// At least 2 each.
    int columns = 0;
    int rows = 0;
    /// In rows from the south.
    std::vector<double> heightsM;

    [[nodiscard]] double node(int column, int row) const
    {
        return heightsM[static_cast<std::size_t>(row) * static_cast<std::size_t>(columns) +
                        static_cast<std::size_t>(column)];
    }
    /// Reaches half a cell beyond the outer nodes.
    [[nodiscard]] Box bounds() const;

    /// Bilinear between those of the four nodes that have data. NaN beyond bounds() and in a cell without.
    [[nodiscard]] double heightM(Point place) const;
    /// The same, but the ground goes on level beyond the grid's edge.
    [[nodiscard]] double heightOrEdgeM(Point place) const;
    /// The derivative of heightM() by x and y, which jumps at the lines between nodes. Zero next to a gap.
    [[nodiscard]] Point heightGradient(Point place) const;

    /// The rise per meter east and north, from central differences one cell to each side. NaN if they meet a
    /// node without data.
    [[nodiscard]] Point rise(Point place) const;
    /// The steepest slope, from rise(). NaN also beyond bounds().
    [[nodiscard]] double slopeDeg(Point place) const;

    struct Summary {
        double lowestM = std::numeric_limits<double>::infinity();
        double highestM = -std::numeric_limits<double>::infinity();
        double missingShare = 0;
    };
    [[nodiscard]] Summary summary() const;

    struct WeightedSum {
        /// Over the nodes that have data.
        double weightedM = 0;
        double weight = 0;
    };
    /// The two sums whose quotient is the height. Unlike it, they stay bilinear next to a gap.
    [[nodiscard]] WeightedSum weightedSum(Point place) const;
};

/// Its size is negative if they do not meet.
inline Box overlapOf(const Box& a, const Box& b)
{
    return {{std::max(a.low.x, b.low.x), std::max(a.low.y, b.low.y)},
            {std::min(a.high.x, b.high.x), std::min(a.high.y, b.high.y)}};
}

} // namespace leeward
