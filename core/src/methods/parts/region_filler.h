#pragma once

#include "methods/parts/patterns.h"
#include "methods/parts/run_setup.h"

namespace leeward {

/// Lays out the site's separate parts one by one: turbines evenly along the border, and the rest inside, as
/// far from all others as can be.
class RegionFiller {
public:
    RegionFiller(const RunSetup& setup, Random& random);

    struct Plan {
        /// Scales the region's usual share of the turbines.
        double weight = 1;
        /// The share of them that stands on its border, as far as there is room.
        double borderShare = 0;
        /// Where the first stands, in gaps along the border.
        double shift = 0;
        /// How densely they stand where the border faces more of the site, as a share of elsewhere.
        double shelteredDensity = 1;
    };
    [[nodiscard]] std::size_t regionCount() const { return insides_.size(); }
    [[nodiscard]] static Plan randomPlan(Random& random);

    /// Takes a plan for each region. The farm is feasible, but for the turbines that found no room.
    [[nodiscard]] Farm fill(std::span<const Plan> plans, std::size_t count, Random& random) const;

private:
    void findShelter(std::size_t region);
    [[nodiscard]] std::vector<Point> borderPlaces(std::size_t region, const Plan& plan,
                                                  std::size_t count) const;

    const RunSetup& setup_;
    Perimeter perimeter_;
    /// For each region: about how many turbines it holds, and a sample of its ground.
    std::vector<double> room_;
    std::vector<std::vector<Point>> insides_;
    /// For each region, and each of some equal stretches of its border.
    std::vector<std::vector<bool>> sheltered_;
};

} // namespace leeward
