#pragma once

#include "basemap/basemap_source.h"
#include "map/paint/scene.h"

class QPainter;

namespace leeward::ui {

/// The basemap's attribution and its notice, at the map's foot.
void paintBasemapCredit(QPainter& painter, const Scene& scene, const BasemapPicture& basemap);

} // namespace leeward::ui
