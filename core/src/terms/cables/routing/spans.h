#pragma once

#include "terms/cables/routing/routing_problem.h"

#include <cstdint>

namespace leeward::cables {

/// The lengths of links around the obstacles, remembered until an end moves. For one thread.
class Spans {
public:
    explicit Spans(RoutingProblem problem);

    [[nodiscard]] const RoutingProblem& problem() const { return problem_; }
    void replace(int turbine, Point place, int load);

    /// Stands for the node where it is now. The exclusive or of several stands for their set.
    [[nodiscard]] std::uint64_t key(int node) const { return keys_[node]; }

    /// `noWayM` if there is none.
    [[nodiscard]] double betweenM(int a, int b)
    {
        if (open_) {
            return distance(problem_.nodes[a], problem_.nodes[b]);
        }
        const std::uint64_t key = keys_[a] ^ keys_[b];
        auto& [known, lengthM] = links_[key & (links_.size() - 1)];
        if (known != key) {
            known = key;
            lengthM = pathBetween(std::min(a, b), std::max(a, b)).lengthM;
        }
        return lengthM;
    }
    /// From a turbine to the substation of this node number.
    [[nodiscard]] const Path& feeder(int turbine, int substation)
    {
        std::optional<Path>& path =
            feeders_[turbine * problem_.substations() + substation - problem_.turbines()];
        if (!path) {
            path = pathBetween(turbine, substation);
        }
        return *path;
    }
    /// The node number of the substation with the shortest feeder.
    [[nodiscard]] int nearestSubstation(int turbine);

    static constexpr double noWayM = 1e10;

private:
    [[nodiscard]] Path pathBetween(int from, int to) const;

    RoutingProblem problem_;
    bool open_;
    std::uint64_t keysMade_ = 0;
    std::vector<std::uint64_t> keys_;
    std::vector<std::pair<std::uint64_t, double>> links_;
    std::vector<std::optional<Path>> feeders_;
};

} // namespace leeward::cables
