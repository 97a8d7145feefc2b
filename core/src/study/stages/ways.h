#pragma once

#include "study/monitor.h"

// Each returns a layout whose turbines carry their stages. The project has the plan's options and no limit on
// the count.

namespace leeward {

Layout stageBySubsets(const Project& project, const StagePlan& plan, Monitor& monitor);
Layout stageOnPlots(const Project& project, const StagePlan& plan, Monitor& monitor);

} // namespace leeward
