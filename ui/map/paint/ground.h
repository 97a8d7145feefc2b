#pragma once

#include "map/overlay.h"
#include "map/paint/scene.h"
#include "map/scenery.h"

class QPainter;

// The layers under the turbines, from the bottom up.

namespace leeward::ui {

/// The background, the backdrops and the grid.
void paintGround(QPainter& painter, const Scene& scene, const Scenery& scenery);

/// A placement map shows on the buildable area alone.
void paintOverlay(QPainter& painter, const Scene& scene, const Scenery& scenery,
                  const OverlayPicture& picture);

/// The buildable area, the exclusions and the regions.
void paintSite(QPainter& painter, const Scene& scene, const Scenery& scenery);

} // namespace leeward::ui
