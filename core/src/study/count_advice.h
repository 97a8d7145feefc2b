#pragma once

#include "project/studies.h"

// What to tell the user before and after a count study.

namespace leeward {

/// The project's last plan, unsharded and with room for its pins. Without one, half a minute for the
/// project's own range, or for one that is likely to hold the cheapest and the most profitable farm.
CountPlan usualCountPlan(const Project& project);

/// The planned counts that have no layout.
std::vector<int> missingCounts(const CountStudy& study);

/// What a reader must know of a study's gaps and of its optima under these economics, one sentence each.
std::vector<std::string> warningsOf(const CountStudy& study, const Economics& economics);

} // namespace leeward
