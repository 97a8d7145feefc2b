#include "io/basemap/warp.h"

#include "io/geo/transformer.h"

#include <optional>

namespace leeward::io {
namespace {

/// In pixels. Even with a continent in view, a projection bends by less than a pixel within it.
constexpr int meshStep = 32;

/// `share` is that of `b`, from 0 to 256. Two channels go through each multiplication.
Pixel blendPixels(Pixel a, Pixel b, Pixel share)
{
    constexpr Pixel mask = 0x00ff00ff;
    const auto blend = [share](Pixel low, Pixel high) {
        return (low & mask) * (256 - share) + (high & mask) * share;
    };
    return ((blend(a, b) >> 8U) & mask) | (blend(a >> 8U, b >> 8U) & ~mask);
}

/// Bilinear, at a place in pixels from the picture's top left corner.
Pixel samplePixel(const Pixel* picture, int width, int height, Point place)
{
    if (place.x < 0 || place.y < 0 || place.x > width || place.y > height) {
        return 0;
    }
    const double x = std::max(place.x - 0.5, 0.0);
    const double y = std::max(place.y - 0.5, 0.0);
    const int left = static_cast<int>(x);
    const int top = static_cast<int>(y);
    const int right = std::min(left + 1, width - 1);
    const Pixel* upper = picture + static_cast<std::ptrdiff_t>(top) * width;
    const Pixel* lower = top + 1 < height ? upper + width : upper;
    const auto across = static_cast<Pixel>(256 * (x - left));
    return blendPixels(blendPixels(upper[left], upper[right], across),
                       blendPixels(lower[left], lower[right], across), static_cast<Pixel>(256 * (y - top)));
}

} // namespace

PicturePlane tilePlane()
{
    constexpr double equatorM = 2 * std::numbers::pi * 6'378'137;
    return {"EPSG:3857", {0.5, 1 / equatorM, 0, 0.5, 0, -1 / equatorM}, 1};
}

Warp::Warp(const MapFrame& frame, const PicturePlane& plane) : width_(frame.width), height_(frame.height)
{
    const Transformer transformer(frame.crs, plane.crs);
    const auto inPlane = [&](Point place) {
        const std::optional<Point> found = transformer.find(place);
        const auto& t = plane.fromCrs;
        return found ? std::optional(Point{t[0] + t[1] * found->x + t[2] * found->y,
                                           t[3] + t[4] * found->x + t[5] * found->y})
                     : std::nullopt;
    };
    const double middleX = inPlane(frame.box.center()).value_or(Point()).x;
    const int columns = (width_ + meshStep - 1) / meshStep + 1;
    const int rows = (height_ + meshStep - 1) / meshStep + 1;
    std::vector<std::optional<Point>> nodes;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            std::optional<Point>& node = nodes.emplace_back(
                inPlane({frame.box.low.x + frame.box.size().x * column * meshStep / width_,
                         frame.box.high.y - frame.box.size().y * row * meshStep / height_}));
            if (node && plane.period > 0) {
                // So that a site on the date line stays in one piece.
                node->x = middleX + std::remainder(node->x - middleX, plane.period);
            }
        }
    }

    std::vector<double> sides;
    for (int row = 0; row + 1 < rows; ++row) {
        for (int column = 0; column + 1 < columns; ++column) {
            const auto* upper = &nodes[static_cast<std::size_t>(row) * columns + column];
            const auto* lower = upper + columns;
            if (!upper[0] || !upper[1] || !lower[0] || !lower[1]) {
                continue;
            }
            Cell cell{column * meshStep, row * meshStep, {*upper[0], *upper[1], *lower[0], *lower[1]}};
            for (const Point corner : cell.corners) {
                cell.bounds.include(corner);
            }
            // The seam on the far side of the Earth.
            if (plane.period > 0 && cell.bounds.size().x > plane.period / 2) {
                continue;
            }
            reach_.include(cell.bounds.low);
            reach_.include(cell.bounds.high);
            sides.push_back(std::sqrt(std::abs(cross(*upper[1] - *upper[0], *lower[0] - *upper[0]))));
            cells_.push_back(cell);
        }
    }
    if (!sides.empty()) {
        const auto middle = sides.begin() + std::ssize(sides) / 2;
        std::ranges::nth_element(sides, middle);
        pixelSide_ = *middle / meshStep;
    }
}

bool Warp::shows(const Box& part) const
{
    return std::ranges::any_of(cells_, [&](const Cell& cell) { return overlap(cell.bounds, part); });
}

std::vector<Pixel> Warp::apply(std::span<const Pixel> picture, int pictureWidth, const Box& part) const
{
    const auto pictureHeight = static_cast<int>(std::ssize(picture) / pictureWidth);
    const Point scale{pictureWidth / part.size().x, pictureHeight / part.size().y};
    std::vector<Pixel> pixels(static_cast<std::size_t>(width_) * static_cast<std::size_t>(height_));
    for (const Cell& cell : cells_) {
        if (!overlap(cell.bounds, part)) {
            continue;
        }
        std::array<Point, 4> corners = cell.corners;
        for (Point& corner : corners) {
            corner = {(corner.x - part.low.x) * scale.x, (corner.y - part.low.y) * scale.y};
        }
        for (int y = cell.top; y < std::min(cell.top + meshStep, height_); ++y) {
            const double down = (y - cell.top + 0.5) / meshStep;
            const Point left = corners[0] + down * (corners[2] - corners[0]);
            const Point step = (1.0 / meshStep) * (corners[1] + down * (corners[3] - corners[1]) - left);
            Pixel* line = pixels.data() + static_cast<std::ptrdiff_t>(y) * width_;
            for (int x = cell.left; x < std::min(cell.left + meshStep, width_); ++x) {
                line[x] = samplePixel(picture.data(), pictureWidth, pictureHeight,
                                      left + (x - cell.left + 0.5) * step);
            }
        }
    }
    return pixels;
}

} // namespace leeward::io
