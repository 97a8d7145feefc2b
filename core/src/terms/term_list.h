#pragma once

#include "term/settings.h"

namespace leeward {

/// Every term that a project file can hold, each at its defaults.
const std::vector<std::shared_ptr<const TermSettings>>& knownTerms();

/// For a term that lives outside the library, as in a test. Call it before any other thread starts.
void addKnownTerm(std::shared_ptr<const TermSettings> defaults);

} // namespace leeward
