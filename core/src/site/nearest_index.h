#pragma once

#include "leeward/site.h"

#include <cstddef>
#include <memory>
#include <vector>

namespace leeward {

struct Segment {
    Point from;
    Point to;
};

/// Finds the segments nearest to a place. A point is a segment of no length.
class NearestIndex {
public:
    explicit NearestIndex(std::vector<Segment> segments);

    /// Needs at least one segment.
    [[nodiscard]] Point nearestPoint(Point place) const;
    /// Indices of up to `count` segments, in no order.
    [[nodiscard]] std::vector<std::size_t> nearestSegments(Point place, unsigned count) const;
    [[nodiscard]] const std::vector<Segment>& segments() const { return segments_; }

private:
    struct Tree;
    std::vector<Segment> segments_;
    std::shared_ptr<const Tree> tree_;
};

} // namespace leeward
