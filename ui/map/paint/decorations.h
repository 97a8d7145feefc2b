#pragma once

#include "map/legend.h"
#include "map/map_data.h"
#include "map/paint/scene.h"

#include <span>

class QPainter;

// What stands in the map's corners and does not move with the ground.

namespace leeward::ui {

/// The room to leave for it all when the site is fitted.
inline constexpr QMarginsF decorationsMargins(36, 30, 206, 40);

/// The rose's disc, which is also the dial for the wind direction.
QRectF roseDialRect(const Viewport& view);

/// A place for one more card: between the rose and the legends, or the top left corner of a low map.
QRectF spareCard(const Viewport& view, double height);

/// The column between the rose and so many legends.
QRectF roomAboveLegends(const Viewport& view, std::size_t legends);

/// The scale bar, the north arrow, the rose and the legends.
void paintDecorations(QPainter& painter, const Scene& scene, std::span<const Petal> rose,
                      std::span<const Legend* const> legends);

/// Petals that point to where the wind comes from. The largest reaches `radius`.
void paintPetals(QPainter& painter, QPointF center, double radius, std::span<const Petal> petals,
                 const QColor& color);

/// The place on a placement map that pays most.
void paintBestPlace(QPainter& painter, const Scene& scene, Point place);

} // namespace leeward::ui
