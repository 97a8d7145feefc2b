#include "map/paint/depth_mask.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace leeward::ui {
namespace {

constexpr double rimPixels = 2;

/// The first of `count` pixels whose middle lies at or beyond `at`.
int pixelFrom(double at, int count)
{
    return static_cast<int>(std::clamp(at, 0.0, static_cast<double>(count)) + 0.5 - 1e-9);
}

Ring ringOfCircle(const Circle& circle)
{
    Ring ring;
    for (int degrees = 0; degrees < 360; ++degrees) {
        ring.push_back(circle.center + circle.radiusM * unitToward(degrees));
    }
    return ring;
}

} // namespace

DepthMask::DepthMask(const Viewport& view)
    : view_(view), size_(view.size.toSize()),
      values_(static_cast<std::size_t>(size_.width()) * size_.height()),
      touched_(size_.height(), {size_.width(), 0})
{
}

void DepthMask::add(const Area& area, double marginM)
{
    if (!overlap(leeward::boundsOf(area).grown(marginM + view_.meters(rimPixels)), view_.visible())) {
        return;
    }
    const double radius = (area.bufferM + marginM) * view_.pixelsPerMeter;
    if (const auto* line = std::get_if<Line>(&area.shape)) {
        toPixels(line->points, false);
        for (std::size_t i = 1; radius > 0 && i < pixels_.size(); ++i) {
            addStretch(pixels_[i - 1], pixels_[i], radius);
        }
        return;
    }
    const auto* circle = std::get_if<Circle>(&area.shape);
    if (circle != nullptr && area.holes.empty()) {
        toPixels({&circle->center, 1}, false);
        addStretch(pixels_.front(), pixels_.front(), radius + circle->radiusM * view_.pixelsPerMeter);
        return;
    }
    if (circle != nullptr) {
        addRing(ringOfCircle(*circle), radius);
    } else {
        addRing(std::get<Ring>(area.shape), radius);
    }
    for (const Ring& hole : area.holes) {
        addRing(hole, radius);
    }
    fillRings();
}

void DepthMask::add(const std::vector<Polygon>& polygons)
{
    for (const Polygon& polygon : polygons) {
        addRing(polygon.outline, 0);
        for (const Ring& hole : polygon.holes) {
            addRing(hole, 0);
        }
        fillRings();
    }
}

void DepthMask::add(const DepthMask& other)
{
    for (int y = 0; y < size_.height(); ++y) {
        const auto [theirs, first, end] = other.row(y);
        std::uint8_t* own = touch(y, first, end);
        for (int x = first; x < end; ++x) {
            own[x] = std::max(own[x], theirs[x]);
        }
    }
}

void DepthMask::clear()
{
    for (int y = 0; y < size_.height(); ++y) {
        if (const auto [first, end] = touched_[y]; first < end) {
            std::memset(touch(y, first, end) + first, 0, end - first);
            touched_[y] = {size_.width(), 0};
        }
    }
}

DepthMask::Row DepthMask::row(int y) const
{
    return {&values_[static_cast<std::size_t>(y) * size_.width()], touched_[y].first, touched_[y].second};
}

void DepthMask::toPixels(std::span<const Point> points, bool closed)
{
    pixels_.clear();
    if (points.empty()) {
        return;
    }
    const auto pixelOf = [this](Point place) {
        const QPointF at = view_.toScreen(place);
        return Point{at.x(), at.y()};
    };
    for (const Point place : points) {
        const Point at = pixelOf(place);
        if (pixels_.empty() || dot(at - pixels_.back(), at - pixels_.back()) > 0.25) {
            pixels_.push_back(at);
        }
    }
    if (const Point last = pixelOf(closed ? points.front() : points.back());
        last != pixels_.back() || pixels_.size() == 1) {
        pixels_.push_back(last);
    }
}

void DepthMask::addStretch(Point from, Point to, double radius)
{
    const double reach = radius + rimPixels;
    if (std::max(from.x, to.x) < -reach || std::min(from.x, to.x) > size_.width() + reach) {
        return;
    }
    const Point along = to - from;
    const double perSquare = 1 / std::max(dot(along, along), 1e-12);
    const double perRow = std::abs(along.y) > 1e-9 ? 1 / along.y : 1e9;
    const int bottom = pixelFrom(std::max(from.y, to.y) + reach, size_.height());
    for (int y = pixelFrom(std::min(from.y, to.y) - reach, size_.height()); y < bottom; ++y) {
        const double down = y + 0.5 - from.y;
        const double oneEnd = from.x + along.x * std::clamp((down - reach) * perRow, 0.0, 1.0);
        const double otherEnd = from.x + along.x * std::clamp((down + reach) * perRow, 0.0, 1.0);
        const int end = pixelFrom(std::max(oneEnd, otherEnd) + reach, size_.width());
        int x = pixelFrom(std::min(oneEnd, otherEnd) - reach, size_.width());
        std::uint8_t* values = touch(y, x, end);
        while (x < end) {
            if (values[x] == 255) {
                ++x;
                continue;
            }
            const Point arm{x + 0.5 - from.x, down};
            const double depth =
                radius - length(arm - std::clamp(dot(arm, along) * perSquare, 0.0, 1.0) * along);
            if (std::abs(depth) < 2 * rimPixels) {
                values[x] = std::max(values[x], static_cast<std::uint8_t>(
                                                    std::clamp(onEdge + stepsPerPixel * depth, 0.0, 255.0)));
                ++x;
                continue;
            }
            // No pixel nearer than the rim can differ from this one.
            const int alike = static_cast<int>(std::min(std::abs(depth) - 1, static_cast<double>(end - x)));
            if (depth > 0) {
                std::memset(values + x, 255, alike);
            }
            x += alike;
        }
    }
}

void DepthMask::addRing(std::span<const Point> ring, double radius)
{
    toPixels(ring, true);
    for (std::size_t i = 1; i < pixels_.size(); ++i) {
        const Point from = pixels_[i - 1];
        const Point to = pixels_[i];
        if (radius > 0) {
            addStretch(from, to, radius);
        }
        const int bottom = pixelFrom(std::max(from.y, to.y), size_.height());
        for (int y = pixelFrom(std::min(from.y, to.y), size_.height()); y < bottom; ++y) {
            crossings_.emplace_back(
                y, pixelFrom(from.x + (to.x - from.x) * (y + 0.5 - from.y) / (to.y - from.y), size_.width()));
        }
    }
}

void DepthMask::fillRings()
{
    std::ranges::sort(crossings_);
    for (std::size_t i = 1; i < crossings_.size(); i += 2) {
        const auto [y, first] = crossings_[i - 1];
        const int end = crossings_[i].second;
        std::memset(touch(y, first, end) + first, 255, end - first);
    }
    crossings_.clear();
}

std::uint8_t* DepthMask::touch(int y, int first, int end)
{
    if (first < end) {
        touched_[y] = {std::min(touched_[y].first, first), std::max(touched_[y].second, end)};
    }
    return &values_[static_cast<std::size_t>(y) * size_.width()];
}

} // namespace leeward::ui
