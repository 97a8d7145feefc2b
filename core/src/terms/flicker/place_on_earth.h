#pragma once

#include "terms/flicker/flicker.h"
#include "terms/flicker/sun.h"

namespace leeward {

/// From the settings, or else from the coordinate system at the middle of the site. Nothing if neither says.
/// Throws Error if the site lies where its coordinate system is not defined.
std::optional<PlaceOnEarth> placeOnEarth(const Project& project, const FlickerSettings& settings);

} // namespace leeward
