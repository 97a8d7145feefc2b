#pragma once

#include "document/map_settings.h"
#include "leeward/project.h"
#include "map/viewport.h"
#include "style/theme.h"

namespace leeward::ui {

/// What every layer of a map is painted from.
struct Scene {
    const Project& project;
    const MapSettings& settings;
    const Theme& theme;
    const Viewport& view;
};

} // namespace leeward::ui
