#pragma once

#include "leeward/site.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

// Arithmetic on points and compass directions.

namespace leeward {

inline Point operator+(Point a, Point b)
{
    return {a.x + b.x, a.y + b.y};
}
inline Point operator-(Point a, Point b)
{
    return {a.x - b.x, a.y - b.y};
}
inline Point operator*(double factor, Point p)
{
    return {factor * p.x, factor * p.y};
}
inline double dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}
inline double cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}
inline double length(Point p)
{
    return std::sqrt(dot(p, p));
}
inline double distance(Point a, Point b)
{
    return length(a - b);
}

inline double toRadians(double degrees)
{
    return degrees * (std::numbers::pi / 180);
}
inline double toDegrees(double radians)
{
    return radians * (180 / std::numbers::pi);
}

/// The same direction in [0, 360).
inline double wrapDegrees(double degrees)
{
    const double wrapped = degrees - 360 * std::floor(degrees / 360);
    return wrapped < 360 ? wrapped : 0;
}

/// The unit vector that points along a compass bearing.
inline Point unitToward(double bearingDeg)
{
    return {std::sin(toRadians(bearingDeg)), std::cos(toRadians(bearingDeg))};
}

inline double bearingDeg(Point offset)
{
    return wrapDegrees(toDegrees(std::atan2(offset.x, offset.y)));
}

inline Point nearestOnSegment(Point p, Point a, Point b)
{
    const Point along = b - a;
    const double squaredLength = dot(along, along);
    return squaredLength > 0 ? a + std::clamp(dot(p - a, along) / squaredLength, 0.0, 1.0) * along : a;
}

/// An axis-aligned rectangle that starts out empty.
struct Box {
    Point low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Point high{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

    void include(Point p)
    {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    [[nodiscard]] bool empty() const { return low.x > high.x; }
    [[nodiscard]] bool contains(Point p) const
    {
        return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y;
    }
    [[nodiscard]] Point size() const { return high - low; }
    [[nodiscard]] Point center() const { return 0.5 * (low + high); }
    [[nodiscard]] Box grown(double margin) const
    {
        return {low - Point{margin, margin}, high + Point{margin, margin}};
    }
};

/// Touching counts.
inline bool overlap(const Box& a, const Box& b)
{
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

} // namespace leeward
