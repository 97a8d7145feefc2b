#pragma once

#include "io/import.h"

// An import's turbine types, turbines and neighboring farms, into a project.

namespace leeward::io {

/// Gives every turbine an id that no earlier one in the layout has. Returns how many ids had to change.
std::size_t makeIdsUnique(Layout& layout);

/// The index of the project's farm that mostly stands in the same places, or partly so under the same name.
std::optional<std::size_t> knownNeighbor(const Project& project, const NamedLayout& farm);

/// The import's turbines become the last of the layout, in their order.
void mergeTurbines(Project& project, const Import& import, Merge merge, Notes& remarks);

} // namespace leeward::io
