#pragma once

#include "study/monitor.h"

namespace leeward {

/// The project with every limit on noise raised by that much.
Project withNoiseLimitsShifted(Project project, double shiftDb);

/// Optimizes the project under each of the plan's shifts of its limits on noise. A looser limit starts from
/// the tighter one's layout, so it never ends worse. Throws Error if the project has no such limits, or if no
/// shift has a layout.
NoiseStudy runNoiseStudy(const Project& project, const NoisePlan& plan, const StudyCallback& callback = {},
                         int threads = 0);

/// The net energy that one decibel less takes, between the points with a layout on either side of the
/// project's own limits, or else the two nearest to them. Nothing with fewer than two.
std::optional<double> mwhPerDecibel(const NoiseStudy& study);

} // namespace leeward
