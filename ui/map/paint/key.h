#pragma once

#include "map/map_data.h"
#include "map/paint/scene.h"

#include <QString>

#include <functional>
#include <vector>

class QPainter;

// The cards that say what the map's colors and symbols are.

namespace leeward::ui {

struct KeyEntry {
    QString text;
    /// A hash of all that `paint` depends on.
    std::size_t look = 0;
    std::function<void(QPainter&, const QRectF& patch)> paint;
};

/// The buildable area, what is no limit, and the things of terms.
std::vector<KeyEntry> groundKeyOf(const Scene& scene, const MapData& mapData,
                                  const std::vector<const TermFeature*>& features);
/// Above the scale bar. There is no card without entries.
void paintKey(QPainter& painter, const Scene& scene, std::vector<KeyEntry> entries);

/// The layers with their setbacks, above so many legends. For pictures, which have no layer tree beside them.
void paintLayerKey(QPainter& painter, const Scene& scene, std::size_t legends);

} // namespace leeward::ui
