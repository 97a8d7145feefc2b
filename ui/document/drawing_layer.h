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

} // namespace leeward::ui
