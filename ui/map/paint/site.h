#pragma once

#include "map/map_data.h"
#include "map/paint/scene.h"

#include <QPainterPath>

#include <set>
#include <vector>

class QPainter;

// How the site's layers look, on the screen and on paper.

namespace leeward::ui {

/// Of the layer with this id, or the usual one of its kind.
QColor colorOf(const Scene& scene, AreaKind kind, int layer);

/// The areas of one layer.
struct LayerAreas {
    int id = 0;
    bool visible = true;
    bool limits = true;
    /// What the site adds to their setbacks.
    double marginM = 0;
    std::vector<const Area*> areas;
};

/// From the bottom up, without the empty ones.
std::vector<LayerAreas> layersOf(const Site& site, AreaKind kind);

/// The colors of the ground that a layer's exclusions cover. A layer that is no limit is only tinted.
struct ZoneLook {
    ZoneLook(const QColor& color, bool limits);

    QColor fill;
    QColor hatch;
    QColor rim;
};
QColor buildableTint(const Theme& theme);

void paintZone(QPainter& painter, const QPainterPath& path, const ZoneLook& look);
/// The areas' own outlines, dashed where they are no limit, and all else that lies over the zones.
void paintSiteOutlines(QPainter& painter, const Scene& scene, const MapData& mapData);

void paintSelectedAreas(QPainter& painter, const Scene& scene, const std::set<AreaRef>& selected);

/// All of the site as vector shapes. `mapData` is from deriveMapData().
void paintSite(QPainter& painter, const Scene& scene, const MapData& mapData);

} // namespace leeward::ui
