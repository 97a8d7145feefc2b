#pragma once

#include "base/plane.h"
#include "io/import.h"

// All that ties a project to one place on Earth.

namespace leeward::io {

/// Without its coordinate system and all that stands on its map, saved layouts and studies included. A
/// resource grid leaves its mean rose, and the terms keep their limits, types and costs.
Project withoutPlaces(Project project);

/// Whether withoutPlaces() would take more than the coordinate system and empty layers.
bool holdsPlaces(const Project& project);

/// Whether the term's settings stay when a plant replaces the project's. Cable types set no limit.
bool outlastsPlant(const TermSettings& term);

/// Whether the regions cover much the same ground as the present ones, as a newer boundary does.
bool coversMuchOf(const std::vector<Area>& regions, const std::vector<Area>& present);

/// Of its areas, turbines, dwellings and substations.
Box importBounds(const Import& import);

} // namespace leeward::io
