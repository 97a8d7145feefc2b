#pragma once

#include "leeward/site.h"

namespace leeward {

/// Puts the areas that are in no layer into new ones, by their names' stems, their kind of shape and their
/// buffer. No area's setback changes.
void groupIntoLayers(Site& site, bool locked);

} // namespace leeward
