#pragma once

#include "energy/energy_model.h"
#include "terms/cables/routing/network.h"

namespace leeward::cables {

/// By turbine of the layout: the mean over the wind states of the squared power in its link, in kW². Where
/// the wind varies over the site, the states weigh as at that turbine. `memory` may be null; if it holds this
/// layout's flow, that is not solved again.
std::vector<double> meanSquaredPowers(const EnergyModel& energy, const Layout& layout, const Forest& forest,
                                      const FlowMemory* memory, const std::stop_token& stop);

} // namespace leeward::cables
