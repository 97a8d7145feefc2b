#pragma once

#include "document/map_settings.h"
#include "leeward/evaluate.h"
#include "style/theme.h"

#include <QRectF>

class QPainter;

namespace leeward::ui {

/// Paints the whole site into `frame` with its overlay, legends, scale bar, north arrow and rose. Sizes suit
/// a frame of about 900 by 600 units, so scale the painter for print. It needs no window and may run on any
/// thread; the overlay is computed in the call. `evaluation` is that of the project's layout, or null for
/// none.
void paintMap(QPainter& painter, const QRectF& frame, const Project& project, const Evaluation* evaluation,
              const MapSettings& settings, const Theme& theme);

/// The direction that the wind comes from most often.
double prevailingDirectionDeg(const Wind& wind);

} // namespace leeward::ui
