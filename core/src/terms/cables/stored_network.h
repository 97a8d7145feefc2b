#pragma once

#include "terms/cables/cable_settings.h"
#include "terms/cables/routing/network.h"

#include <functional>

// A network is kept in its layout: each turbine's state names the next turbine or the substation that it
// feeds, the bends on the way, and whether the link is locked. Nodes are numbered as the layout's turbines,
// followed by the substations.

namespace leeward::cables {

/// In Turbine::state.
inline constexpr const char* toKey = "cable_to";

struct StoredNetwork {
    /// By turbine. `to` is `noNode` where the state names no node that exists, or its bends cannot be read.
    std::vector<Link> links;
    /// The locked pairs of nodes.
    std::vector<std::pair<int, int>> locks;
};

std::vector<Point> nodesOf(const Layout& layout, const CableSettings& settings);
const std::string& idOf(int node, const Layout& layout, const CableSettings& settings);

StoredNetwork readNetwork(const Layout& layout, const CableSettings& settings);

/// Replaces the layout's links. These may run either way; what reaches no substation, or closes a ring, is
/// left out. A lock stays with its pair of nodes if they are still linked.
void writeNetwork(const std::vector<Link>& links, const CableSettings& settings, Layout& layout);

/// Links the turbine straight to the node of that id, without any check.
void setLink(Turbine& turbine, const std::string& toId, bool locked);
/// Empty if the turbine has no link.
std::string linkOf(const Turbine& turbine);
/// Routing, repairs and optimizers keep a locked link's two ends joined.
bool isLocked(const Turbine& turbine);
void setLocked(Turbine& turbine, bool locked);
/// Makes the links to a turbine or substation follow its new id.
void renameNode(Layout& layout, const std::string& oldId, const std::string& newId);
void moveBends(Layout& layout, const std::function<Point(Point)>& moved);
void forgetNetwork(Layout& layout);

} // namespace leeward::cables
