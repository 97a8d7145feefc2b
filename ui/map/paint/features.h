#pragma once

#include "leeward/evaluate.h"
#include "map/map_data.h"
#include "map/paint/key.h"
#include "map/paint/scene.h"

#include <span>
#include <vector>

class QPainter;

// The points, lines and excluded ground of any term.

namespace leeward::ui {

using Features = std::vector<const TermFeature*>;

/// Those that a term's evaluation gives, or else those of its settings, unless the site hides the term.
/// `results` may be null.
Features featuresToShow(const Site& site, const MapData& mapData, const TermResults* results);

/// The box with the points that lie near it.
Box withNearFeatures(Box box, const Features& features);

void paintClosedGround(QPainter& painter, const Scene& scene, const MapData& mapData);
void paintFeatures(QPainter& painter, const Scene& scene, const Features& features);
/// Apart from them, so that they can lie over all lines.
void paintFeatureLabels(QPainter& painter, const Scene& scene, const Features& features);

/// What says what they are.
std::vector<KeyEntry> featureKeyOf(const Scene& scene, const MapData& mapData, const Features& features);

/// The description of the point, or else the line, that the pointer is on. Empty if there is none.
QString featureTextAt(const Viewport& view, const Features& features, Point place);

} // namespace leeward::ui
