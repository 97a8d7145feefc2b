#pragma once

#include "site/outlines.h"
#include "terms/ground/height_grid.h"

#include <optional>
#include <stop_token>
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

struct GroundBeyondLimits {
    /// They cover every place within the regions that breaks a limit or has no data, and little else. Where
    /// that would take thousands of patches, the roughest parts are covered whole.
    std::vector<Polygon> polygons;
    /// Of the regions: what the polygons cover, and by a sample what they have to.
    double coveredShare = 0;
    double beyondShare = 0;

    [[nodiscard]] bool coversMuchMore() const { return coveredShare > beyondShare + 0.05; }
};

/// After a stop request the result is worthless.
GroundBeyondLimits groundBeyondLimits(const HeightGrid& grid, const GroundLimits& limits,
                                      const std::vector<Area>& regions, const std::stop_token& stop = {});

} // namespace leeward
