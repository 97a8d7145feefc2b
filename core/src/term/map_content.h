#pragma once

#include "base/quantity.h"
#include "site/outlines.h"

#include <functional>
#include <optional>
#include <span>

// What a term puts on the map, in the report's maps and in exports of the plan.

namespace leeward {

/// Ground where a term allows no hub. Every place outside it passes the term's exact check.
struct ExcludedGround {
    /// For the legend, such as "Too steep".
    std::string title;
    std::vector<Polygon> polygons;
    /// Unless it is empty, the polygons cover much that passes too, and this says how much and why.
    std::string caveat;
    /// If it is the ground around some things: their shapes, with the distance as their buffers.
    std::vector<Area> around;
};

/// A point or a line, such as a dwelling or a cable.
struct TermFeature {
    enum class Symbol { Line, House, Square };
    enum class Status { Plain, Good, Near, Bad };

    Symbol symbol = Symbol::Square;
    /// One for a point.
    std::vector<Point> points;
    /// Features with the same legend look alike.
    std::string legend;
    Status status = Status::Plain;
    /// From 0, among the kinds of line that a term draws. A higher one is wider.
    int rank = 0;
    /// Beside it on the map, and when the pointer is on it. Both are plain text.
    std::string label;
    std::string description;
};

/// Values over the ground, such as heights or noise.
struct TermOverlay {
    /// The key is unique among all terms.
    Quantity quantity;
    /// Sampled on several threads at once. Gives NaN where there is no value.
    using Sampler = std::function<std::vector<double>(std::span<const Point>)>;
    /// May be slow, and may throw Error. The sampler keeps what it needs alive.
    std::function<Sampler(const Layout&)> samplerFor;
    bool followsLayout = false;
    /// Where it can have values; empty for everywhere.
    Box extent;
    /// The ends of the color scale. Without them, those of the values.
    std::optional<std::pair<double, double>> range;
    /// The values of the contours that are stressed.
    std::vector<double> limits;
    /// Not zero if the values are heights (1) or depths (-1), which are shaded as a relief.
    int relief = 0;
};

} // namespace leeward
