#pragma once

#include "basemap/basemap_source.h"
#include "map/map_data.h"
#include "map/overlay.h"
#include "map/paint/scene.h"

class QPainter;

// The layers under the turbines, from the bottom up.

namespace leeward::ui {

/// The background, the basemap, the backdrops and the grid.
void paintGround(QPainter& painter, const Scene& scene, const MapData& mapData,
                 const BasemapPicture& basemap);

/// A placement map shows on the buildable area alone.
void paintOverlay(QPainter& painter, const Scene& scene, const MapData& mapData,
                  const OverlayPicture& picture);

/// The buildable area, the exclusions and the regions.
void paintSite(QPainter& painter, const Scene& scene, const MapData& mapData);

} // namespace leeward::ui
