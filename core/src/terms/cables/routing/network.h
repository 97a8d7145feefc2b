#pragma once

#include "leeward/site.h"

#include <vector>

// A network's nodes are numbered: first the turbines, then the substations.

namespace leeward::cables {

inline constexpr int noNode = -1;

/// A cable between two nodes.
struct Link {
    int from = noNode;
    int to = noNode;
    /// In order from `from` to `to`.
    std::vector<Point> bends;
    bool operator==(const Link&) const = default;
};

/// The link's ends with its bends between them.
std::vector<Point> courseOf(const Link& link, const std::vector<Point>& nodes);
double lengthM(const Link& link, const std::vector<Point>& nodes);

/// How links hang together, seen from the substations. Either end of a link may be the nearer one.
struct Forest {
    Forest(const std::vector<Link>& links, int turbines, int substations);

    /// By node: the next one toward its substation, and the link there. `noNode` if there is none.
    std::vector<int> parent;
    std::vector<int> uplink;
    /// The turbines that reach a substation, each after its parent.
    std::vector<int> outward;
    /// The links that close a ring, or join two substations.
    std::vector<int> surplus;

    /// By node: the sum of a value over the turbines that feed through it, itself included.
    [[nodiscard]] std::vector<double> gathered(std::vector<double> byTurbine) const;
};

/// Two links that cross, or one that crosses itself.
struct Crossing {
    int first = 0;
    int second = 0;
    Point place;
};

/// Cables have no width. They may touch, share a corridor or pass over a turbine, as long as moving them
/// apart could leave them uncrossed.
std::vector<Crossing> findCrossings(const std::vector<Link>& links, const std::vector<Point>& nodes);

} // namespace leeward::cables
