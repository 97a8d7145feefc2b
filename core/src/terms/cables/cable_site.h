#pragma once

#include "terms/cables/cable_settings.h"
#include "terms/cables/routing/cable_ground.h"

namespace leeward::cables {

/// How far the polygons of coveredPolygons() may stray from an arc.
inline constexpr double chordErrorM = 0.031;

/// Where a project's cables may run. Safe to share between threads.
class CableSite {
public:
    CableSite(const Site& site, const CableSettings& settings);

    [[nodiscard]] const CableGround& ground() const { return ground_; }
    /// Whether the line keeps to the regions and their corridors, if it has to, whatever the obstacles.
    [[nodiscard]] bool withinLand(const std::vector<Point>& line) const
    {
        return !land_ || (bareLand_ ? *bareLand_ : ground_).covers(line);
    }
    /// The parts of the ground that obstacles wall off from every substation.
    [[nodiscard]] std::vector<Polygon> cutOffFrom(const std::vector<Substation>& substations) const;

private:
    std::vector<Polygon> obstacles_;
    /// Nothing if cables may leave the site.
    std::optional<std::vector<Polygon>> land_;
    CableGround ground_;
    /// Only where there are both land and obstacles.
    std::optional<CableGround> bareLand_;
    Box extent_;
};

/// The same object again while nothing that bears on it has changed.
std::shared_ptr<const CableSite> siteFor(const Site& site, const CableSettings& settings);

} // namespace leeward::cables
