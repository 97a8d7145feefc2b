#pragma once

#include "base/plane.h"

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace leeward::io {

/// A north-up picture of the ground, in a project's coordinates.
struct MapFrame {
    std::string crs;
    Box box;
    int width = 0;
    int height = 0;
};

/// Opacity, red, green and blue from the highest byte down, the colors multiplied by the opacity. In rows
/// from the top.
using Pixel = std::uint32_t;

/// The plane in which a picture of the ground has its pixels, with y running down it.
struct PicturePlane {
    std::string crs;
    /// From the system's coordinates to the plane's: x is [0] + [1] x + [2] y, and y likewise from [3] on.
    std::array<double, 6> fromCrs{};
    /// How far x goes before the Earth repeats itself, or 0.
    double period = 0;
};

/// The square of XYZ tiles, from 0 to 1 each way.
PicturePlane tilePlane();

/// Where each pixel of a frame lies in a picture's plane. It is exact on a mesh, and linear in between.
class Warp {
public:
    /// Throws Error if the frame's system cannot be converted to the plane's.
    Warp(const MapFrame& frame, const PicturePlane& plane);

    /// Around all that the frame shows of the plane. Empty if the frame has no place on Earth.
    [[nodiscard]] const Box& reach() const { return reach_; }
    /// Whether the frame shows any of this part of the plane.
    [[nodiscard]] bool shows(const Box& part) const;
    /// The typical side of one of the frame's pixels, in the plane.
    [[nodiscard]] double pixelSide() const { return pixelSide_; }

    /// The frame's pixels, from those of a picture that covers `part` of the plane. Clear beyond it.
    [[nodiscard]] std::vector<Pixel> apply(std::span<const Pixel> picture, int pictureWidth,
                                           const Box& part) const;

private:
    /// A square of the frame that has a place in the plane.
    struct Cell {
        int left = 0;
        int top = 0;
        /// Top left, top right, bottom left, bottom right.
        std::array<Point, 4> corners;
        Box bounds;
    };

    int width_;
    int height_;
    std::vector<Cell> cells_;
    Box reach_;
    double pixelSide_ = 0;
};

} // namespace leeward::io
