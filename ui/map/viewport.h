#pragma once

#include "inner/basics.h"

#include <QMarginsF>
#include <QRectF>

namespace leeward::ui {

/// The piece of ground that a map shows, north up. Screen coordinates start at the map's top left.
struct Viewport {
    Point center;
    double pixelsPerMeter = 0.1;
    QSizeF size;

    [[nodiscard]] QPointF toScreen(Point p) const
    {
        return {size.width() / 2 + (p.x - center.x) * pixelsPerMeter,
                size.height() / 2 - (p.y - center.y) * pixelsPerMeter};
    }
    [[nodiscard]] Point toWorld(QPointF p) const
    {
        return {center.x + (p.x() - size.width() / 2) / pixelsPerMeter,
                center.y - (p.y() - size.height() / 2) / pixelsPerMeter};
    }
    [[nodiscard]] QRectF toScreen(const Box& box) const
    {
        return {toScreen(Point{box.low.x, box.high.y}), toScreen(Point{box.high.x, box.low.y})};
    }
    [[nodiscard]] double meters(double pixels) const { return pixels / pixelsPerMeter; }
    [[nodiscard]] QRectF frame() const { return {{0, 0}, size}; }
    [[nodiscard]] Box visible() const { return {toWorld({0, size.height()}), toWorld({size.width(), 0})}; }
    /// The round distance between the lines of the map's grid.
    [[nodiscard]] double gridStepM() const;

    void pan(QPointF pixels);
    /// The ground under `fixed` stays there.
    void zoom(double factor, QPointF fixed);
    /// Shows all of `box` within the margins.
    void fit(const Box& box, const QMarginsF& margins);

    bool operator==(const Viewport&) const = default;
};

} // namespace leeward::ui
