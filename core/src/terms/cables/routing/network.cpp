#include "terms/cables/routing/network.h"

#include "base/plane.h"

namespace leeward::cables {

std::vector<Point> courseOf(const Link& link, const std::vector<Point>& nodes)
{
    std::vector<Point> course{nodes[link.from]};
    course.insert(course.end(), link.bends.begin(), link.bends.end());
    course.push_back(nodes[link.to]);
    return course;
}

double lengthM(const Link& link, const std::vector<Point>& nodes)
{
    double totalM = 0;
    Point last = nodes[link.from];
    for (const Point bend : link.bends) {
        totalM += distance(last, bend);
        last = bend;
    }
    return totalM + distance(last, nodes[link.to]);
}

Forest::Forest(const std::vector<Link>& links, int turbines, int substations)
    : parent(turbines + substations, noNode), uplink(parent)
{
    std::vector<std::vector<int>> linksAt(parent.size());
    for (int index = 0; const Link& link : links) {
        linksAt[link.from].push_back(index);
        linksAt[link.to].push_back(index++);
    }
    std::vector<bool> followed(links.size(), false);
    const auto spreadFrom = [&](int node) {
        for (const int index : linksAt[node]) {
            if (followed[index]) {
                continue;
            }
            followed[index] = true;
            const int other = links[index].from == node ? links[index].to : links[index].from;
            if (other >= turbines || parent[other] != noNode) {
                surplus.push_back(index);
            } else {
                parent[other] = node;
                uplink[other] = index;
                outward.push_back(other);
            }
        }
    };
    for (int substation = 0; substation < substations; ++substation) {
        spreadFrom(turbines + substation);
    }
    for (std::size_t next = 0; next < outward.size();) {
        spreadFrom(outward[next++]);
    }
}

std::vector<double> Forest::gathered(std::vector<double> byTurbine) const
{
    byTurbine.resize(parent.size(), 0);
    std::for_each(outward.rbegin(), outward.rend(),
                  [&](int turbine) { byTurbine[parent[turbine]] += byTurbine[turbine]; });
    return byTurbine;
}

} // namespace leeward::cables
