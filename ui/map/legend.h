#pragma once

#include <QColor>
#include <QString>

#include <functional>
#include <vector>

namespace leeward::ui {

/// How values turn into colors.
struct Legend {
    /// With the unit.
    QString title;
    double low = 0;
    double high = 1;
    /// From a fraction of the range, which may lie beyond 0 to 1, to a color with its opacity.
    std::function<QRgb(double)> ramp;
    /// The distance between contours, or zero for none, and the values of those that are stressed.
    double contourStep = 0;
    std::vector<double> limits;

    [[nodiscard]] QRgb rgba(double value) const { return ramp((value - low) / (high - low)); }
};

} // namespace leeward::ui
