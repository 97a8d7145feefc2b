#pragma once

#include "map/tools/map_tool.h"

#include <vector>

// From where the pointer is to what the user means: picking, snapping and constraining.

namespace leeward::ui {

/// The things that show under a place, one to an entry, from the top down: turbines, the points of terms,
/// outlines, and then the insides of exclusions and regions. Of each sort, locked ones come last.
std::vector<Selection> thingsAt(const ToolContext& context, Point place);

/// The loose things that lie wholly in `box`.
Selection thingsIn(const Project& project, const Box& box);

/// How near the pointer must come to an outline to pick it.
bool isOnOutline(const ToolContext& context, const Area& area, Point place);

struct Snap {
    enum class Kind { None, Vertex, Edge, Grid };
    Point place;
    Kind kind = Kind::None;
};

// Each leaves the place as it is if snapping is off. Ctrl inverts that.

/// To the vertices and edges of the areas but `except`, or to the grid.
Snap snapToOutlines(const ToolContext& context, const Pointer& pointer, const std::set<AreaRef>& except = {});
/// To the corners and edges of the buildable area, or to the grid.
Snap snapToBuildable(const ToolContext& context, const Pointer& pointer);

void paintSnap(QPainter& painter, const Scene& scene, const Snap& snap);

double nearest15Deg(double degrees);
/// `place`, turned about `origin` to a multiple of 15°.
Point at15Deg(Point origin, Point place);
/// The larger of the two components alone.
Point alongAxis(Point offset);

} // namespace leeward::ui
