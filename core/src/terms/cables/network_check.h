#pragma once

#include "leeward/evaluate.h"
#include "terms/cables/cable_plant.h"
#include "terms/cables/routing/network.h"

namespace leeward::cables {

/// The values of Violation::limit.
namespace limit {
inline constexpr const char* connection = "cable_connection";
inline constexpr const char* topology = "cable_topology";
inline constexpr const char* capacity = "cable_capacity";
inline constexpr const char* boundary = "cable_boundary";
inline constexpr const char* obstacle = "cable_obstacle";
inline constexpr const char* crossing = "cable_crossing";
inline constexpr const char* lock = "cable_lock";
inline constexpr const char* feeders = "substation_feeders";
inline constexpr const char* load = "substation_load";
inline constexpr const char* clearance = "substation_clearance";
} // namespace limit

/// Nodes that are substations are left out of the violation's turbines.
Violation violationOf(const char* limit, const std::vector<int>& nodes, const Layout& layout, double amount,
                      std::string message);

/// All that is wrong with any set of links, which may run either way.
std::vector<Violation> checkNetwork(const CablePlant& plant, const Layout& layout,
                                    const std::vector<Link>& links);

/// The turbines that stand too close to a substation.
std::vector<Violation> checkClearance(const CableSettings& settings, const Layout& layout);

/// For messages: the first few ids of these turbines.
std::string someIds(const std::vector<int>& turbines, const Layout& layout);

} // namespace leeward::cables
