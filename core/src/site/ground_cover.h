#pragma once

#include "site/outlines.h"

#include <stop_token>
#include <vector>

// Measures how overlapping shapes share out a piece of ground, without uniting them. It sums their exact
// chords along a few thousand parallel lines, which takes a small part of the time of polygon algebra.

namespace leeward {

/// Shapes that count together. They may overlap.
struct Cover {
    /// Each with its buffer.
    std::vector<Area> areas;
    /// Valid ones.
    std::vector<Polygon> polygons;
    /// Without it, the cover is measured but leaves the ground open.
    bool closes = true;
};

struct CoverShare {
    double coveredM2 = 0;
    /// The part of that which no other cover closes.
    double aloneM2 = 0;
};

struct CoverShares {
    double openM2 = 0;
    /// In the order of the covers.
    std::vector<CoverShare> shares;
};

/// `ground` is disjoint and valid. Once asked to stop, it returns figures that mean nothing.
CoverShares measureCovers(const std::vector<Polygon>& ground, const std::vector<Cover>& covers,
                          const std::stop_token& stop = {});

} // namespace leeward
