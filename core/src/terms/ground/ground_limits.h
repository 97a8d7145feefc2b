#pragma once

#include "site/outlines.h"
#include "terms/ground/height_grid.h"

#include <optional>
#include <vector>

namespace leeward {

/// What the ground under a turbine must keep to, besides having data.
struct GroundLimits {
    std::optional<double> maxSlopeDeg;
    /// Heights, negative under water.
    std::optional<double> lowestM;
    std::optional<double> highestM;
    bool operator==(const GroundLimits&) const = default;
};

/// Covers every place within the regions that breaks a limit or has no data, and little else. Where the
/// ground is so rough that this would take thousands of patches, the gaps between them are covered too.
std::vector<Polygon> groundBeyondLimits(const HeightGrid& grid, const GroundLimits& limits,
                                        const std::vector<Area>& regions);

} // namespace leeward
