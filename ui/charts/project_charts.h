#pragma once

#include "charts/chart_data.h"
#include "inner/evaluation.h"
#include "leeward/project.h"

// The charts of a project's wind and turbines. A resource grid is shown by its mean rose, which takes a while
// to find: make these off the GUI thread.

namespace leeward::ui {

/// Percent of the time, in classes of speed.
RoseChart frequencyRose(const Rose& rose);
/// Percent of what one unwaked turbine yields.
RoseChart energyRose(const Wind& wind, const TurbineType& type);
/// At the rose's height. With a type, also the speeds that its energy comes from.
Plot speedDistribution(const Wind& wind, const TurbineType* type);
/// Power and thrust against wind speed, at the type's own air density.
Plot turbineCurves(const TurbineType& type);
/// One turbine's wake loss, in MWh a year.
RoseChart lossRose(const WakeBreakdown& breakdown);

} // namespace leeward::ui
