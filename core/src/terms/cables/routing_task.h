#pragma once

#include "terms/cables/network_check.h"
#include "terms/cables/routing/routing_problem.h"
#include "terms/cables/stored_network.h"

namespace leeward::cables {

/// The unit of power in which the searches count loads: the greatest that measures all these ratings.
class LoadScale {
public:
    LoadScale(const CablePlant& plant, const std::vector<double>& ratingsKw);

    [[nodiscard]] double unitKw() const { return unitKw_; }
    /// Rounded up, and down.
    [[nodiscard]] int loadOf(double ratingKw) const;
    [[nodiscard]] int capacityOf(double capacityKw) const;
    /// A problem with the plant's ground, limits and prices, but no nodes yet. No cable needs to carry more
    /// than `mostKw`.
    [[nodiscard]] RoutingProblem problem(const CablePlant& plant, double mostKw, double capitalPerMwh) const;

private:
    double unitKw_ = 1;
};

/// A layout put as a problem that has a solution, as far as that can be told beforehand. It leaves out the
/// turbines that no cable can serve, and the locks and limits that cannot be kept.
struct RoutingTask {
    RoutingTask(const CablePlant& plant, const Layout& layout, const StoredNetwork& stored);

    RoutingProblem problem;
    /// For each of the problem's nodes, the layout's; and the reverse, with `noNode` for those left out.
    std::vector<int> layoutNodes;
    std::vector<int> problemNodes;
    /// The stored parent of each of the problem's turbines, or `noNode`. They form no ring.
    std::vector<int> start;
    /// Why something was left out.
    std::vector<Violation> obstacles;

    [[nodiscard]] std::vector<Link> inLayout(std::vector<Link> links) const;
};

} // namespace leeward::cables
