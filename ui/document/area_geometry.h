#pragma once

#include "document/selection.h"
#include "inner/basics.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

// The vertices and edges of the site's shapes, as the editor handles them.

namespace leeward::ui {

/// A run of vertices: an outline, a hole or a line.
struct Chain {
    std::span<const Point> points;
    bool closed = true;
};

/// The shape first, then its holes. A circle's chain is its center alone.
std::vector<Chain> chainsOf(const Area& area);

struct VertexRef {
    std::size_t chain = 0;
    std::size_t index = 0;
    bool operator==(const VertexRef&) const = default;
};

Point& vertexAt(Area& area, VertexRef vertex);
/// Not for a circle's center.
void insertVertex(Area& area, VertexRef before, Point place);
/// A hole goes with its third last vertex. False if the shape cannot spare one.
bool removeVertex(Area& area, VertexRef vertex);

struct EdgePoint {
    Point place;
    /// The edge's far end, or one past the last vertex. Absent on a circle.
    std::optional<VertexRef> before;
};

std::optional<VertexRef> vertexNear(std::span<const Chain> chains, Point place, double reachM);
std::optional<EdgePoint> edgeNear(std::span<const Chain> chains, Point place, double reachM);
/// Also finds a circle's rim.
std::optional<EdgePoint> edgeNear(const Area& area, Point place, double reachM);

/// Counts the buffer in, and the holes out.
bool covers(const Area& area, Point place);

using Motion = std::function<Point(Point)>;
/// Clockwise, like a bearing.
Motion rotation(Point pivot, double degrees);
Motion shift(Point offset);
void moveArea(Area& area, const Motion& motion);

/// Replaces a self-crossing area with valid ones.
void repairOutline(Site& site, AreaRef area);

Box boundsOf(const Project& project, const Selection& things);
/// The site and the layout; or else the neighbors and the pictures.
Box boundsOf(const Project& project);

} // namespace leeward::ui
