#pragma once

#include "term/term.h"

namespace leeward {

class EnergyModel;
class NoiseModel;

/// The project's layout with the modes, by day and by night, that give the most energy within the limits on
/// noise. No turbine moves. Throws Error, naming the dwellings, if even the quietest modes are too loud.
Layout chooseModes(const Project& project, const Effort& effort);

Layout chooseModes(Layout layout, const NoiseModel& noise, const EnergyModel& energy, const Effort& effort);

} // namespace leeward
