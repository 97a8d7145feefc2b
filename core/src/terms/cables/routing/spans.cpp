#include "terms/cables/routing/spans.h"

#include "base/random.h"

#include <bit>

namespace leeward::cables {

Spans::Spans(RoutingProblem problem)
    : problem_(std::move(problem)), open_(problem_.ground->open()),
      links_(open_ ? 0 : std::bit_ceil(64 * problem_.nodes.size())),
      feeders_(problem_.loads.size() * problem_.limits.size())
{
    while (keys_.size() < problem_.nodes.size()) {
        keys_.push_back(Random(++keysMade_).bits());
    }
}

void Spans::replace(int turbine, Point place, int load)
{
    if (place != problem_.nodes[turbine] || load != problem_.loads[turbine]) {
        problem_.nodes[turbine] = place;
        problem_.loads[turbine] = load;
        keys_[turbine] = Random(++keysMade_).bits();
        std::fill_n(feeders_.begin() + turbine * problem_.substations(), problem_.substations(),
                    std::nullopt);
    }
}

Path Spans::pathBetween(int from, int to) const
{
    return problem_.ground->shortestPath(problem_.nodes[from], problem_.nodes[to]).value_or(Path{{}, noWayM});
}

int Spans::nearestSubstation(int turbine)
{
    int nearest = problem_.turbines();
    for (int node = nearest + 1; node < std::ssize(problem_.nodes); ++node) {
        nearest = feeder(turbine, node).lengthM < feeder(turbine, nearest).lengthM ? node : nearest;
    }
    return nearest;
}

} // namespace leeward::cables
