#pragma once

namespace leeward::ui {

/// The user's settings for the map's tools.
struct ToolOptions {
    bool snap = true;
    bool placementWhileDragging = true;
    double roadBufferM = 150;
    double houseBufferM = 500;
    /// In rotor diameters.
    double spacingInRow = 5;
    double spacingOfRows = 7;
    double rowBearingDeg = 0;
    bool staggered = false;
};

} // namespace leeward::ui
