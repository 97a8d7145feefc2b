#pragma once

#include "terms/cables/routing/routing_problem.h"

#include <cstdint>
#include <functional>

namespace leeward::cables {

struct Network {
    /// By turbine, from it toward its substation.
    std::vector<Link> links;
    /// By the problem's prices.
    double cost = 0;
    /// Within every limit and lock, and uncrossed.
    bool valid = false;
};

struct RoutingBudget {
    double seconds = 2;
    /// Replaces `seconds`, and makes the result depend on the seed alone.
    std::optional<std::uint64_t> evaluations;
    std::uint64_t seed = 1;
    /// Gets the share of the budget that is spent and the best network, on the calling thread, a few dozen
    /// times a second. Return false to stop and keep that.
    std::function<bool(double, const Network&)> progress;
};

struct Routing {
    Network network;
    std::uint64_t evaluations = 0;
    bool stopped = false;
};

/// The cheapest network that the budget finds, on the threads that parallelFor() has. `start` gives each
/// turbine's present parent or `noNode`; the result is no worse than that tree.
Routing route(const RoutingProblem& problem, const std::vector<int>& start, const RoutingBudget& budget);

/// A good network in milliseconds, and always the same one. It keeps the links of `start` as far as the
/// rules allow, except around the turbines that have none or are `touched`.
Network repair(const RoutingProblem& problem, const std::vector<int>& start, const std::vector<int>& touched);

} // namespace leeward::cables
