#pragma once

#include "leeward/turbine.h"
#include "term/map_content.h"

namespace leeward::io {

struct Contour {
    double level = 0;
    std::vector<Point> points;
};

/// The overlay's lines of equal value within the box: at its limits, and at round values over its range.
std::vector<Contour> contoursOf(const TermOverlay& overlay, const Layout& layout, const Box& box);

} // namespace leeward::io
