#include "terms/cables/routing/candidates.h"

#include "site/geos.h"

#include <map>

namespace leeward::cables {

Candidates candidatesOf(const RoutingProblem& problem)
{
    Candidates candidates(problem.loads.size());
    const auto join = [&](int a, int b) {
        if (std::ranges::find(candidates[a], b) == candidates[a].end()) {
            candidates[a].push_back(b);
            candidates[b].push_back(a);
        }
    };

    std::map<std::pair<double, double>, int> turbineAt;
    std::vector<Point> places;
    const auto keyOf = [](Point place) { return std::pair(place.x, place.y); };
    for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
        // Whole meters about the first turbine, on which the triangulation's tests are exact.
        const Point offset = problem.nodes[turbine] - problem.nodes[0];
        const Point place{std::round(offset.x), std::round(offset.y)};
        if (const auto [entry, isNew] = turbineAt.try_emplace(keyOf(place), turbine); isNew) {
            places.push_back(place);
        } else {
            join(turbine, entry->second);
        }
    }
    if (places.size() > 1) {
        for (const auto& [from, to] : Geometry::points(places).delaunayEdges()) {
            join(turbineAt.at(keyOf(from)), turbineAt.at(keyOf(to)));
        }
    }

    const Candidates edges = candidates;
    const std::vector<Point>& nodes = problem.nodes;
    for (int a = 0; a < problem.turbines(); ++a) {
        std::vector<int> fan = edges[a];
        std::erase_if(fan, [&](int other) { return nodes[other] == nodes[a]; });
        std::ranges::sort(fan, {}, [&](int other) { return angleRank(nodes[other] - nodes[a]); });
        for (std::size_t i = 0; fan.size() >= 3 && i < fan.size(); ++i) {
            const int right = fan[i];
            const int left = fan[(i + 2) % fan.size()];
            if (cutEachOther(nodes[a], nodes[fan[(i + 1) % fan.size()]], nodes[right], nodes[left])) {
                join(right, left);
            }
        }
    }
    for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
        std::ranges::sort(candidates[turbine], {}, [&](int other) {
            return std::pair(distance(nodes[turbine], nodes[other]), other);
        });
    }
    return candidates;
}

} // namespace leeward::cables
