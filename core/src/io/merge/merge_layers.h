#pragma once

#include "io/import.h"

// An import's regions and exclusions, into a project's layers.

namespace leeward::io {

/// The project's layer that an imported one may be a newer state of.
struct Counterpart {
    /// 0 if there is none.
    int layer = 0;
    /// It is the same file, or has mostly the same shapes. Otherwise only a name agrees.
    bool sure = false;
};

/// One for each of the import's layers, and none twice.
std::vector<Counterpart> counterpartsOf(const Site& site, const Import& import);

/// Leaves the setbacks to be settled.
void mergeLayers(Project& project, const Import& import, Merge merge, Notes& remarks);

} // namespace leeward::io
