#pragma once

#include "terms/cables/routing/cable_ground.h"
#include "terms/cables/routing/network.h"

#include <limits>

namespace leeward::cables {

inline constexpr int unlimited = std::numeric_limits<int>::max();

struct SubstationLimits {
    int feeders = unlimited;
    int load = unlimited;
};

/// What the searches know of a plant. Loads are whole numbers of some unit of power.
struct RoutingProblem {
    const CableGround* ground = nullptr;
    /// Each turbine has a way over the ground to some substation.
    std::vector<Point> nodes;
    /// By turbine; none is above capacity().
    std::vector<int> loads;
    /// By substation.
    std::vector<SubstationLimits> limits;
    /// By load, from none up to what the strongest cable carries. Includes the value of the losses.
    std::vector<double> pricesPerM;
    bool radial = false;
    /// The pairs of nodes that must be linked, each with a turbine first. They contradict no other rule.
    std::vector<std::pair<int, int>> locks;

    [[nodiscard]] int turbines() const { return static_cast<int>(loads.size()); }
    [[nodiscard]] int substations() const { return static_cast<int>(limits.size()); }
    [[nodiscard]] int capacity() const { return static_cast<int>(pricesPerM.size()) - 1; }
    [[nodiscard]] double pricePerM(int load) const { return pricesPerM[std::min(load, capacity())]; }
    [[nodiscard]] bool limited() const
    {
        return std::ranges::any_of(limits, [](const SubstationLimits& limit) {
            return limit.feeders != unlimited || limit.load != unlimited;
        });
    }
};

} // namespace leeward::cables
