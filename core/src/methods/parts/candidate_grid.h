#pragma once

#include "methods/parts/run_setup.h"
#include "optimize/indexed_farm.h"

namespace leeward {

/// The nodes of a square grid, from the site's southwest corner, on which a hub may stand. They are numbered
/// row by row from the south.
class CandidateGrid {
public:
    /// Takes the parameter "cell_m", and throws Error if that leaves too few or too many nodes. If it is 0,
    /// the cell is about `wantedM` and spans the site evenly, with at most about `mostNodes` nodes.
    CandidateGrid(const RunSetup& setup, double wantedM, double mostNodes);
    /// That of Stanley et al. (2021).
    explicit CandidateGrid(const RunSetup& setup);

    [[nodiscard]] std::size_t size() const { return places_.size(); }
    [[nodiscard]] Point operator[](std::size_t node) const { return places_[node]; }
    [[nodiscard]] const std::vector<Point>& places() const { return places_; }
    [[nodiscard]] double cellM() const { return cellM_; }
    [[nodiscard]] std::optional<std::size_t> neighbor(std::size_t node, int east, int north) const;
    /// Whether any of its eight neighbors is missing.
    [[nodiscard]] bool onBorder(std::size_t node) const;

    /// Adds turbines on random nodes, up to `count` or until there is no room, and lists their nodes.
    void fill(IndexedFarm& indexed, std::size_t count, Random& random, std::vector<std::size_t>& nodes) const;
    /// The nodes nearest to a farm's free turbines on which they keep their spacing; fewer if some find none.
    [[nodiscard]] std::vector<std::size_t> snap(const Farm& farm) const;

private:
    /// The row, then the column.
    using Cell = std::pair<long, long>;
    void lay(double cellM);
    [[nodiscard]] std::optional<std::size_t> nodeAt(Cell cell) const;

    const RunSetup& setup_;
    double cellM_ = 0;
    std::vector<Cell> cells_;
    std::vector<Point> places_;
};

} // namespace leeward
