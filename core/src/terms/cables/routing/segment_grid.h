#pragma once

#include "base/plane.h"

#include <vector>

namespace leeward::cables {

/// Points this close together are one place, and a cable this close to a point passes through it.
inline constexpr double touchingM = 0.01;

/// Whether two segments cut through each other, as opposed to touching.
inline bool cutEachOther(Point a, Point b, Point c, Point d)
{
    return cross(b - a, c - a) * cross(b - a, d - a) < 0 && cross(d - c, a - c) * cross(d - c, b - c) < 0;
}

/// Grows with the angle of an offset, counterclockwise from east, from 0 to 4.
inline double angleRank(Point offset)
{
    const double east = offset.x / (std::abs(offset.x) + std::abs(offset.y));
    return offset.y >= 0 ? 1 - east : 3 + east;
}

/// Finds the numbered segments near another one. A point is a segment of no length.
class SegmentGrid {
public:
    /// For about `count` short segments, most of them within the bounds.
    SegmentGrid(const Box& bounds, std::size_t count)
        : low_(bounds.empty() ? Point{} : bounds.low),
          side_(std::clamp(static_cast<int>(std::sqrt(static_cast<double>(count))), 1, 1024)),
          perM_(side_ / (bounds.empty() ? 1 : std::max({bounds.size().x, bounds.size().y, 1.0}))),
          cells_(static_cast<std::size_t>(side_ * side_))
    {
    }

    void add(int number, Point from, Point to)
    {
        (void)anyCell(from, to, [&](int cell) {
            cells_[cell].push_back(number);
            return false;
        });
    }

    void clear()
    {
        for (std::vector<int>& cell : cells_) {
            cell.clear();
        }
    }

    /// Whether `test` holds for any segment that may touch this one. It can meet the same one repeatedly.
    template <class Test> [[nodiscard]] bool any(Point from, Point to, const Test& test) const
    {
        return anyCell(from, to, [&](int cell) { return std::ranges::any_of(cells_[cell], test); });
    }

    /// Each once, in ascending order.
    [[nodiscard]] std::vector<int> near(Point from, Point to) const
    {
        std::vector<int> found;
        (void)any(from, to, [&](int number) {
            found.push_back(number);
            return false;
        });
        std::ranges::sort(found);
        found.erase(std::unique(found.begin(), found.end()), found.end());
        return found;
    }

private:
    /// The outermost cells reach to infinity.
    [[nodiscard]] int lineAt(double cells) const
    {
        return static_cast<int>(std::clamp(cells, 0.0, side_ - 1.0));
    }

    template <class Test> [[nodiscard]] bool anyCell(Point from, Point to, const Test& test) const
    {
        const double margin = 2 * touchingM * perM_;
        const Point south = perM_ * ((from.y < to.y ? from : to) - low_);
        const Point north = perM_ * ((from.y < to.y ? to : from) - low_);
        const int firstRow = lineAt(south.y - margin);
        const int lastRow = lineAt(north.y + margin);
        const double rise = std::max(north.y - south.y, 1e-12);
        const auto xAt = [&](double y) {
            return south.x + (north.x - south.x) * std::clamp((y - south.y) / rise, 0.0, 1.0);
        };
        for (int row = firstRow; row <= lastRow; ++row) {
            const double enters = row == firstRow ? south.x : xAt(row - margin);
            const double leaves = row == lastRow ? north.x : xAt(row + 1 + margin);
            const int lastColumn = lineAt(std::max(enters, leaves) + margin);
            for (int column = lineAt(std::min(enters, leaves) - margin); column <= lastColumn; ++column) {
                if (test(row * side_ + column)) {
                    return true;
                }
            }
        }
        return false;
    }

    Point low_;
    int side_;
    double perM_;
    std::vector<std::vector<int>> cells_;
};

} // namespace leeward::cables
