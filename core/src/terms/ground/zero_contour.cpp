#include "terms/ground/zero_contour.h"

#include <array>
#include <cstdint>
#include <map>
#include <numeric>

// Each square is cut into two triangles along the diagonal whose ends have the greater sum. The planes over
// those lie nowhere below the bilinear surface, and their zero lines are straight.

namespace leeward {
namespace {

struct Step {
    int x = 0;
    int y = 0;
};

/// Counterclockwise from east.
constexpr std::array<Step, 8> around = {
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

class Tracer {
public:
    explicit Tracer(const Mesh& mesh) : mesh_(mesh), patch_(mesh.values.size()), traced_(mesh.values.size())
    {
        std::iota(patch_.begin(), patch_.end(), 0U);
        forEachNegative([&](int column, int row) {
            for (unsigned way = 0; way < 4; ++way) {
                const auto [x, y] = around[way];
                if (isNegative(column + x, row + y) && hasEdge(column, row, way)) {
                    const std::uint32_t a = patchOf(column, row);
                    const std::uint32_t b = patchOf(column + x, row + y);
                    patch_[std::max(a, b)] = std::min(a, b);
                }
            }
        });
    }

    std::vector<Polygon> polygons()
    {
        std::map<std::uint32_t, Polygon> byPatch;
        forEachNegative([&](int column, int row) {
            // Every ring crosses some row, and a patch's first point has its outline to the west.
            constexpr unsigned west = 4;
            if (!isNegative(column - 1, row) && traced_[mesh_.indexOf(column, row)] == 0) {
                Polygon& polygon = byPatch[patchOf(column, row)];
                (polygon.outline.empty() ? polygon.outline : polygon.holes.emplace_back()) =
                    trace(column, row, west);
            }
        });
        std::vector<Polygon> polygons;
        polygons.reserve(byPatch.size());
        for (auto& [patch, polygon] : byPatch) {
            polygons.push_back(std::move(polygon));
        }
        return polygons;
    }

private:
    [[nodiscard]] double value(int column, int row) const { return mesh_.values[mesh_.indexOf(column, row)]; }

    [[nodiscard]] bool isNegative(int column, int row) const
    {
        return column > 0 && row > 0 && column < mesh_.columns - 1 && row < mesh_.rows - 1 &&
               value(column, row) < 0;
    }

    void forEachNegative(const auto& visit) const
    {
        for (int row = 1; row < mesh_.rows - 1; ++row) {
            for (int column = 1; column < mesh_.columns - 1; ++column) {
                if (value(column, row) < 0) {
                    visit(column, row);
                }
            }
        }
    }

    [[nodiscard]] bool hasEdge(int column, int row, unsigned way) const
    {
        const auto [x, y] = around[way];
        if (x == 0 || y == 0) {
            return true;
        }
        const int left = std::min(column, column + x);
        const int bottom = std::min(row, row + y);
        const bool rising = value(left, bottom) + value(left + 1, bottom + 1) >=
                            value(left + 1, bottom) + value(left, bottom + 1);
        return rising == (x == y);
    }

    std::uint32_t patchOf(int column, int row)
    {
        auto at = static_cast<std::uint32_t>(mesh_.indexOf(column, row));
        while (patch_[at] != at) {
            at = patch_[at] = patch_[patch_[at]];
        }
        return at;
    }

    [[nodiscard]] Point crossing(int column, int row, unsigned way) const
    {
        const auto [x, y] = around[way];
        const double inner = value(column, row);
        // Outlines keep off the points, so that they never touch each other.
        const double least = std::min(1e-5 / length(mesh_.step), 0.01);
        const double share =
            std::clamp(inner / (inner - std::max(value(column + x, row + y), 0.0)), least, 1 - least);
        return mesh_.placeOf(column, row) + share * Point{x * mesh_.step.x, y * mesh_.step.y};
    }

    /// Follows the edges that lead from a negative point to a positive one, from triangle to triangle.
    Ring trace(const int firstColumn, const int firstRow, const unsigned firstWay)
    {
        Ring ring;
        int column = firstColumn;
        int row = firstRow;
        unsigned way = firstWay;
        while (ring.empty() || column != firstColumn || row != firstRow || way != firstWay) {
            ring.push_back(crossing(column, row, way));
            if (way == firstWay) {
                traced_[mesh_.indexOf(column, row)] = 1;
            }
            const unsigned next = (way + (hasEdge(column, row, (way + 1) % 8) ? 1 : 2)) % 8;
            const auto [x, y] = around[next];
            if (!isNegative(column + x, row + y)) {
                way = next;
                continue;
            }
            // The triangle's third corner takes over, and looks back at the positive one.
            const Step back{around[way].x - x, around[way].y - y};
            way = static_cast<unsigned>(
                std::ranges::find_if(around,
                                     [&](Step step) { return step.x == back.x && step.y == back.y; }) -
                around.begin());
            column += x;
            row += y;
        }
        return ring;
    }

    const Mesh& mesh_;
    /// A forest whose trees are the connected patches of negative points.
    std::vector<std::uint32_t> patch_;
    /// The edge to the west has been crossed.
    std::vector<std::uint8_t> traced_;
};

} // namespace

std::vector<Polygon> negativeGround(const Mesh& mesh)
{
    return Tracer(mesh).polygons();
}

} // namespace leeward
