#pragma once

#include "terms/cables/routing/candidates.h"
#include "terms/cables/routing/wirer.h"

namespace leeward::cables {

/// Joins the turbines by the method of Esau and Williams, which makes the merge that saves most until none
/// is left. It starts from the locked links and from as many of `kept` as fit: by turbine its parent, or
/// `noNode`. A feeder that lost or gained nothing keeps its tree. The limits of substations are ignored.
std::vector<Wiring> mergeBySavings(Wirer& wirer, const Candidates& candidates, const std::vector<int>& kept);

/// Divides the turbines among the substations, and those of each into sectors. It keeps the substations'
/// limits if it can, and may overload a feeder for that.
std::vector<Wiring> sweepSectors(Wirer& wirer);

} // namespace leeward::cables
