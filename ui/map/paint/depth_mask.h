#pragma once

#include "inner/inputs.h"
#include "map/viewport.h"

#include <cstdint>
#include <span>
#include <vector>

namespace leeward::ui {

/// How deep each pixel lies in a union of shapes with their setbacks. It stands in for polygon algebra on the
/// screen, where its time goes by the pixels and hardly by the vertices.
class DepthMask {
public:
    /// The value on the edge. It grows inward, and saturates two pixels from the edge.
    static constexpr int onEdge = 128;
    static constexpr int stepsPerPixel = 64;

    /// One value for each unit of the view's size.
    explicit DepthMask(const Viewport& view);

    /// With its buffer and `marginM` more.
    void add(const Area& area, double marginM);
    void add(const std::vector<Polygon>& polygons);
    /// Of the same view.
    void add(const DepthMask& other);
    void clear();

    struct Row {
        const std::uint8_t* values = nullptr;
        /// All values beyond these columns are zero.
        int first = 0;
        int end = 0;
    };
    [[nodiscard]] Row row(int y) const;
    [[nodiscard]] QSize size() const { return size_; }

private:
    /// Leaves out vertices within half a pixel of the last.
    void toPixels(std::span<const Point> points, bool closed);
    void addStretch(Point from, Point to, double radius);
    void addRing(std::span<const Point> ring, double radius);
    /// Between the rings added since the last call.
    void fillRings();
    std::uint8_t* touch(int y, int first, int end);

    Viewport view_;
    QSize size_;
    std::vector<std::uint8_t> values_;
    std::vector<std::pair<int, int>> touched_;
    std::vector<Point> pixels_;
    /// The row and the column at which an edge crosses it.
    std::vector<std::pair<int, int>> crossings_;
};

} // namespace leeward::ui
