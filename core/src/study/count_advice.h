#pragma once

#include "project/studies.h"
#include "study/ranking.h"

// What to tell the user before and after a count study.

namespace leeward {

/// The project's own range, or one that is likely to hold the cheapest and the most profitable farm of its
/// first type.
CountRange usualCounts(const Project& project);

/// Whether a count beyond the range might be better still than that of the `best` layout.
bool isAtOpenEnd(const Layout& best, CountRange range);
/// The same for one of the study's points.
bool isAtOpenEnd(const CountStudy& study, std::size_t point);
/// The same for the study's optimum, given the `figures` of its points.
bool isAtOpenEnd(const CountStudy& study, const std::vector<Evaluation>& figures, Objective objective);

/// The project's last plan, unsharded and with room for its pins. Without one, half a minute for the usual
/// counts.
CountPlan usualCountPlan(const Project& project);

/// The planned counts that have no layout.
std::vector<int> missingCounts(const CountStudy& study);

/// What a reader must know of a study's gaps and of its optima under these economics, one sentence each.
std::vector<std::string> warningsOf(const CountStudy& study, const Economics& economics, const Terms& terms);
/// The prices at which the best count of the study's `curve` is only an end of its range, one sentence each.
std::vector<std::string> warningsOf(const CountStudy& study, const std::vector<PricePoint>& curve);

} // namespace leeward
