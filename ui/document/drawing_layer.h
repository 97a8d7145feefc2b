#pragma once

#include "document/selection.h"

#include <string>

// Which layer a drawn or pasted area goes to.

namespace leeward::ui {

/// The layer `wanted` if it is loose, was not read from a file, and is empty or holds shapes like this one.
/// Or else one for drawn shapes of that sort, which is added if there is none.
std::string drawingLayerName(const Site& site, AreaKind kind, const Shape& shape, int wanted);

/// Appends the area there. It has that layer's setback, unless it comes with another.
void addToDrawingLayer(Site& site, AreaKind kind, Area area, int wanted);

/// Appends a copy of an area of `origin`, with the setback that it has. It stays in its layer if this site
/// has that and it is loose. Otherwise it goes where a drawn one would, and the result is that layer's name.
std::string addCopyOfArea(Site& site, AreaKind kind, Area area, const Site& origin);

} // namespace leeward::ui
