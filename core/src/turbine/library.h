#pragma once

#include "leeward/turbine.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leeward {

/// What a data sheet's first page says of a turbine.
struct HeadlineFigures {
    std::string name;
    double ratedPowerKw = 0;
    double rotorDiameterM = 0;
    double hubHeightM = 0;
    double cutInMs = 3;
    double cutOutMs = 25;
};

/// Approximate curves of a pitch-regulated turbine. Throws Error if no such turbine could exist.
TurbineType generateTurbine(const HeadlineFigures& figures);

/// Generated types from 2 to 15 MW, smallest first.
std::vector<TurbineType> turbineLibrary();

/// Ignores letter case, spaces and hyphens.
std::optional<TurbineType> findLibraryTurbine(std::string_view name);

} // namespace leeward
