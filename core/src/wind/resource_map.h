#pragma once

#include "base/plane.h"
#include "leeward/wind.h"

#include <memory>

namespace leeward {

/// The wind at any place of a resource grid: bilinear within a lattice, weighted by inverse distance
/// among scattered nodes, and that of the nearest nodes beyond them. Safe to share between threads.
class ResourceMap {
public:
    explicit ResourceMap(const ResourceGrid& grid);

    [[nodiscard]] WeibullRose roseAt(Point place) const;
    /// The box around the nodes.
    [[nodiscard]] Box bounds() const;

private:
    struct Index;
    ResourceGrid grid_;
    std::shared_ptr<const Index> index_;
};

} // namespace leeward
