#pragma once

#include "io/import.h"

#include <optional>
#include <string_view>

namespace leeward::io {

enum class Dimension { Length, Speed, Power };

/// What one of the unit is in m, m/s or kW, if that is a spelling of a unit of this dimension.
std::optional<double> unitFactor(Dimension dimension, std::string_view spelling);

/// The factor of the unit that the user chose for this dimension. Throws Error if any chosen unit is unknown.
std::optional<double> chosenUnit(Dimension dimension, const ImportOptions& options);

} // namespace leeward::io
