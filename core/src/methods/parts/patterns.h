#pragma once

#include "site/outlines.h"
#include "site/spacing.h"

#include <functional>
#include <span>

// Regular patterns: nodes of a lattice, and places spaced evenly along outlines.

namespace leeward {

struct RowLattice {
    Point origin;
    /// From a node to the next in its row, and to the matching one in the next row.
    Point along;
    Point across;

    /// Rows that run along a bearing, each shifted along itself by `offsetM` against the last.
    static RowLattice rows(Point origin, double bearingDeg, double alongM, double acrossM, double offsetM);
    [[nodiscard]] Point at(double column, double row) const { return origin + column * along + row * across; }
    /// The least distance between two nodes, as the spacing rule measures it.
    [[nodiscard]] double closestM(const SpacingRule& spacing) const;
};

struct LatticeNode {
    double column = 0;
    double row = 0;
    Point place;
};

/// The lattice's nodes in `box` that `allows` accepts, at most `most` of them.
std::vector<LatticeNode> nodesOf(const RowLattice& lattice, const Box& box,
                                 const std::function<bool(Point)>& allows, std::size_t most);

struct FittedLattice {
    double scaleM = 0;
    /// Nearest to the box's center first.
    std::vector<LatticeNode> nodes;
};

/// The largest scale around `guessM` at which a lattice has `count` allowed nodes in `box`, and those nodes.
std::optional<FittedLattice> widestLattice(const std::function<RowLattice(double)>& latticeAt, const Box& box,
                                           const std::function<bool(Point)>& allows, std::size_t count,
                                           double guessM);

/// Splits `total` into whole shares in proportion to the weights.
std::vector<std::size_t> apportion(std::size_t total, std::span<const double> weights);

/// The outlines of polygons, as tracks to measure along.
class Perimeter {
public:
    explicit Perimeter(const std::vector<Polygon>& polygons);

    [[nodiscard]] const std::vector<double>& lengthsM() const { return lengthsM_; }
    [[nodiscard]] double lengthM() const;

    /// One of the places that divide an outline evenly.
    struct Slot {
        std::size_t outline = 0;
        double number = 0;
        double gapM = 0;
    };
    [[nodiscard]] std::vector<Slot> slotsOn(std::size_t outline, std::size_t count) const;
    /// On all outlines, in proportion to their lengths.
    [[nodiscard]] std::vector<Slot> slots(std::size_t count) const;

    struct Station {
        Point place;
        /// The derivative of the place in the shift.
        Point velocity;
    };
    /// Where a slot is once all have moved on by `shift` gaps.
    [[nodiscard]] Station at(const Slot& slot, double shift) const;

private:
    /// Each closed by its first vertex, with the distance to each vertex.
    std::vector<Ring> outlines_;
    std::vector<std::vector<double>> distancesM_;
    std::vector<double> lengthsM_;
};

} // namespace leeward
