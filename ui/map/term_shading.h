#pragma once

#include "inner/evaluation.h"
#include "map/legend.h"

#include <QImage>

#include <vector>

// How any term's overlay looks: its colors, contours, limits and relief.

namespace leeward::ui {

/// In rows from the north. NaN where there is no value.
struct ValueRaster {
    QSize size;
    std::vector<float> values;
    /// From one value to the next.
    double cellM = 1;

    /// Bilinear, with `factor` times as many values a side.
    [[nodiscard]] ValueRaster enlarged(int factor) const;
};

/// `low` and `high` span the values, and serve unless the overlay has a range of its own.
Legend termLegend(const TermOverlay& overlay, const std::string& currency, double low, double high,
                  bool dark);

/// A draft has no contours but the limits, since they would blur when it is scaled up.
QImage shadedImage(const ValueRaster& raster, const TermOverlay& overlay, const Legend& legend, bool dark,
                   bool draft);

} // namespace leeward::ui
