#pragma once

#include "basemap/basemap_source.h"
#include "map/map_data.h"
#include "map/overlay.h"
#include "map/paint/scene.h"

class QPainter;

// The layers under the turbines, from the bottom up.

namespace leeward::ui {

/// The background, the basemap, the backdrops and the grid. Pictures that need not be smooth are quicker.
void paintGround(QPainter& painter, const Scene& scene, const MapData& mapData, const BasemapPicture& basemap,
                 bool smooth = true);

/// A placement map shows on the buildable area alone.
void paintOverlay(QPainter& painter, const Scene& scene, const MapData& mapData,
                  const OverlayPicture& picture);

} // namespace leeward::ui
