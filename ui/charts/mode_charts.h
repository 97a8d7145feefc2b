#pragma once

#include "charts/chart_data.h"
#include "leeward/turbine.h"

namespace leeward::ui {

/// A line for each mode that has sound.
Plot soundCurves(const std::vector<OperatingMode>& modes);

/// A line for each of the type's modes.
Plot modePowerCurves(const TurbineType& type);

} // namespace leeward::ui
