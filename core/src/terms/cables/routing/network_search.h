#pragma once

#include "terms/cables/routing/cable_layer.h"
#include "terms/cables/routing/feeders.h"
#include "terms/cables/routing/router.h"

#include <chrono>

namespace leeward::cables {

/// A network with its detours, feeder by feeder.
struct LaidNetwork {
    std::vector<Wiring> wirings;
    /// Of each wiring as it was laid.
    std::vector<double> costs;
    Network network;
    /// The cost with the penalties.
    double rank = std::numeric_limits<double>::infinity();
};

/// One run of annealing.
struct Heating {
    /// Those whose moves are tried.
    std::vector<int> turbines;
    /// The first temperature, in typical links.
    double heat = 0;
    double evaluations = 0;
    /// It cools faster if it would not end by then.
    std::optional<std::chrono::steady_clock::time_point> deadline;
    /// How many of the best networks to lay.
    std::size_t finalists = 1;
    /// Asked now and then, with the share that is done. False ends the run.
    std::function<bool(double)> goOn;
};

/// The steps from which routing and repairing are made. For one thread.
class NetworkSearch {
public:
    NetworkSearch(const RoutingProblem& problem, const Candidates& candidates);

    [[nodiscard]] Wirer& wirer() { return feeders_.wirer(); }
    /// The work so far. One evaluation is a move tried; wiring and laying count by the time that they take.
    [[nodiscard]] double evaluations();

    [[nodiscard]] LaidNetwork lay(std::vector<Wiring> wirings);
    /// The turbines on feeders or at substations that break a limit.
    [[nodiscard]] std::vector<int> troubled(const std::vector<Wiring>& wirings);
    /// The best networks by the estimate, the very best first.
    [[nodiscard]] std::vector<std::vector<Wiring>> anneal(const std::vector<Wiring>& start,
                                                          const Heating& heating, Random& random);
    /// Takes into `best` the other's feeders wherever the two wire the same turbines and those are cheaper.
    void cross(LaidNetwork& best, const LaidNetwork& other);
    /// Tries other links within the feeders that make or cause a detour, where the shortest tree need not be
    /// the best one.
    void easeDetours(LaidNetwork& laid, const std::function<bool()>& goOn);

private:
    bool tryOtherLinks(LaidNetwork& laid, int turbine, double detourCost, const std::function<bool()>& goOn);

    const RoutingProblem& problem_;
    const Candidates& candidates_;
    double linkCost_;
    Feeders feeders_;
    CableLayer layer_;
    std::uint64_t moves_ = 0;
};

} // namespace leeward::cables
