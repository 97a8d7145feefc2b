#pragma once

#include "base/plane.h"
#include "terms/dwellings/terrain.h"

#include <atomic>
#include <cstdint>
#include <functional>

namespace leeward {

/// What the terrain does to the paths from one size of turbine to each receiver, for searches. Walking a path
/// is slow, so each is walked once from the nodes of a lattice, when it is first asked for. Safe to share
/// between threads.
class PathCache {
public:
    /// A grade from 0 to 100, where more is worse for the receiver.
    using Grade = std::function<int(std::size_t receiver, Point place)>;

    PathCache(Box extent, std::size_t receivers, Grade grade);

    /// The worst of the four nodes around the place: grades jump, and a search would settle just beyond a
    /// jump.
    [[nodiscard]] int at(std::size_t receiver, Point place) const;

private:
    Box extent_;
    double cellM_;
    std::size_t columns_;
    std::size_t rows_;
    Grade grade_;
    /// One more than the grade, or zero while it is not known.
    mutable std::vector<std::atomic<std::uint8_t>> nodes_;
};

} // namespace leeward
