#pragma once

#include "leeward/project.h"
#include "site/site_layers.h"

#include <string>

// The one place where a layer's setback becomes meters.
//
// The exact check holds each turbine to the multiple of its own size. Whatever needs one piece of ground for
// all turbines, such as a search, the map, cables and exports, takes the largest: see setbackSizeOf().

namespace leeward {

/// The greatest tip height and rotor among the layout's turbines. The first type counts too if there are
/// none, or if the count allows more, since those that are added are of that type.
TurbineSize setbackSizeOf(const Project& project);
TurbineSize sizeOf(const Project& project, const Turbine& turbine);

/// Writes each layer's setback, in meters, into the areas that have it. Loading and the window's edits do
/// this, so in the window Area::bufferM is always an exclusion's setback.
void settleSetbacks(Project& project);

/// The site as it limits turbines: settled, and without the areas of layers that are off.
Site limitingSite(const Project& project);

/// Such as "500 m" or "1.5 × tip height".
std::string setbackText(const Setback& setback);

} // namespace leeward
