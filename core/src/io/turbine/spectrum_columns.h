#pragma once

#include "io/table/table.h"
#include "turbine/sound.h"

#include <map>

// Bands of sound, as titles and cells name them.

namespace leeward::io {

/// Counts thirds of an octave, from 0 at 1 kHz.
using Band = int;
using Spectrum = std::map<Band, double>;

/// The band in a text such as "63", "LWA 125 Hz", "f250" or "1k".
std::optional<Band> bandNamed(std::string_view text);

/// Thirds are summed, and what lies beyond the eight octaves is left out. Throws Error, naming a band that is
/// missing.
Octaves octavesOf(const Spectrum& spectrum);

/// A row of titles that are bare frequencies would pass for data, so each gains its unit.
std::string withHertzInTitles(std::string text);

} // namespace leeward::io
