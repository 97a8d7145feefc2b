#pragma once

#include "study/monitor.h"

namespace leeward {

/// Optimizes each count of the plan, with the project's pinned turbines and others of its first type. Counts
/// that do not fit, or that the time does not reach, have no point. Throws Error if none fits, or if
/// the range begins below the number of pins.
CountStudy runCountStudy(const Project& project, const CountPlan& plan, const StudyCallback& callback = {},
                         int threads = 0);

} // namespace leeward
