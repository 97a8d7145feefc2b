#include "terms/cables/routing/construction.h"

#include <numeric>
#include <queue>
#include <utility>

namespace leeward::cables {
namespace {

/// Sets of turbines that grow by merging, starting from those that locked links join.
class Clusters {
public:
    struct Cluster {
        std::vector<int> turbines;
        int load = 0;
        /// The shortest feeder that it could have.
        double feederM = 0;
        /// That of a locked feeder.
        int substation = noNode;
    };

    explicit Clusters(Spans& spans) : problem_(spans.problem()), owners_(problem_.loads.size())
    {
        std::iota(owners_.begin(), owners_.end(), 0);
        for (const int turbine : owners_) {
            clusters_.push_back({{turbine},
                                 problem_.loads[turbine],
                                 spans.feeder(turbine, spans.nearestSubstation(turbine)).lengthM});
        }
        for (const auto& [turbine, node] : problem_.locks) {
            if (node < problem_.turbines()) {
                merge(turbine, node);
            } else {
                clusters_[owners_[turbine]].substation = node;
            }
        }
    }

    [[nodiscard]] const Cluster& of(int turbine) const { return clusters_[owners_[turbine]]; }
    [[nodiscard]] bool mayMerge(int a, int b) const
    {
        return owners_[a] != owners_[b] && of(a).load + of(b).load <= problem_.capacity() &&
               (of(a).substation == noNode || of(b).substation == noNode);
    }

    void merge(int a, int b)
    {
        Cluster& kept = clusters_[owners_[a]];
        const Cluster absorbed = std::exchange(clusters_[owners_[b]], {});
        for (const int turbine : absorbed.turbines) {
            owners_[turbine] = owners_[a];
            kept.turbines.push_back(turbine);
        }
        kept.load += absorbed.load;
        kept.feederM = std::min(kept.feederM, absorbed.feederM);
        kept.substation = std::max(kept.substation, absorbed.substation);
    }

    [[nodiscard]] std::vector<Cluster> all() const
    {
        std::vector<Cluster> result = clusters_;
        std::erase_if(result, [](const Cluster& cluster) { return cluster.turbines.empty(); });
        return result;
    }

private:
    const RoutingProblem& problem_;
    std::vector<int> owners_;
    std::vector<Cluster> clusters_;
};

using Cluster = Clusters::Cluster;

/// The substation of the cluster's kept feeder, if it has one.
int keptSubstation(const Cluster& cluster, const std::vector<int>& kept)
{
    int substation = noNode;
    for (const int turbine : cluster.turbines) {
        substation = kept[turbine] >= std::ssize(kept) ? kept[turbine] : substation;
    }
    return substation;
}

void mergeWhileItSaves(Clusters& clusters, Spans& spans, const Candidates& candidates,
                       const std::vector<int>& kept)
{
    const std::vector<Point>& nodes = spans.problem().nodes;
    const auto savingM = [&](int a, int b) {
        return std::max(clusters.of(a).feederM, clusters.of(b).feederM) - spans.betweenM(a, b);
    };
    std::priority_queue<std::tuple<double, int, int>> merges;
    Box bounds;
    for (int a = 0; a < std::ssize(candidates); ++a) {
        bounds.include(nodes[a]);
        for (const int b : candidates[a]) {
            if (clusters.mayMerge(a, b) && (a < b || std::ranges::count(candidates[b], a) == 0)) {
                merges.emplace(savingM(a, b), a, b);
            }
        }
    }
    std::vector<Segment> links;
    SegmentGrid grid(bounds, candidates.size());
    while (!merges.empty() && std::get<0>(merges.top()) > 0) {
        const auto [listedM, first, second] = merges.top();
        const Segment link{nodes[first], nodes[second]};
        merges.pop();
        const auto cuts = [&](int other) {
            return cutEachOther(link.from, link.to, links[other].from, links[other].to);
        };
        if (!clusters.mayMerge(first, second) || (keptSubstation(clusters.of(first), kept) != noNode &&
                                                  keptSubstation(clusters.of(second), kept) != noNode)) {
            continue;
        }
        // Savings only fall as clusters grow, so one that still holds is the greatest.
        if (const double nowM = savingM(first, second); nowM < listedM) {
            merges.emplace(nowM, first, second);
        } else if (!grid.any(link.from, link.to, cuts)) {
            clusters.merge(first, second);
            grid.add(static_cast<int>(links.size()), link.from, link.to);
            links.push_back(link);
        }
    }
}

/// By substation, the clusters that it takes. Those that would lose most at another one choose first.
std::vector<std::vector<Cluster>> divideAmongSubstations(Spans& spans)
{
    const RoutingProblem& problem = spans.problem();
    const int smallest = std::ranges::min(problem.loads);
    std::vector<double> room;
    for (const SubstationLimits& limit : problem.limits) {
        const int perFeeder = problem.capacity() - problem.capacity() % smallest;
        room.push_back(std::min<double>(limit.load, 1.0 * limit.feeders * perFeeder));
    }
    struct Choice {
        Cluster cluster;
        std::vector<std::pair<double, int>> feeders;
        double regretM = 0;
    };
    std::vector<Choice> choices;
    for (const Cluster& cluster : Clusters(spans).all()) {
        Choice& choice = choices.emplace_back(Choice{cluster});
        for (int node = problem.turbines(); node < std::ssize(problem.nodes); ++node) {
            const double feederM = spans.feeder(cluster.turbines[0], node).lengthM;
            if (cluster.substation == noNode ? feederM < Spans::noWayM : cluster.substation == node) {
                choice.feeders.emplace_back(feederM, node - problem.turbines());
            }
        }
        std::ranges::sort(choice.feeders);
        choice.regretM =
            choice.feeders.size() > 1 ? choice.feeders[1].first - choice.feeders[0].first : Spans::noWayM;
    }
    std::ranges::stable_sort(choices, std::greater(), &Choice::regretM);
    std::vector<std::vector<Cluster>> taken(room.size());
    for (Choice& choice : choices) {
        const int substation = std::ranges::max(choice.feeders, {}, [&](const auto& feeder) {
                                   return std::min<double>(room[feeder.second], choice.cluster.load);
                               }).second;
        room[substation] -= choice.cluster.load;
        taken[substation].push_back(std::move(choice.cluster));
    }
    return taken;
}

} // namespace

std::vector<Wiring> mergeBySavings(Wirer& wirer, const Candidates& candidates, const std::vector<int>& kept)
{
    const RoutingProblem& problem = wirer.problem();
    Clusters clusters(wirer.spans());
    const std::vector<Wiring> before = wirer.wiringsOf(kept);
    for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
        const int parent = kept[turbine];
        if (parent != noNode && parent < problem.turbines() && clusters.mayMerge(turbine, parent) &&
            wirer.spans().betweenM(turbine, parent) < Spans::noWayM) {
            clusters.merge(turbine, parent);
        }
    }
    mergeWhileItSaves(clusters, wirer.spans(), candidates, kept);

    std::vector<Wiring> wirings;
    std::vector<bool> wired(kept.size(), false);
    for (const Wiring& wiring : before) {
        const Cluster& cluster = clusters.of(wiring.turbines[0]);
        const auto within = [&](int turbine) { return &clusters.of(turbine) == &cluster; };
        if (cluster.turbines.size() == wiring.turbines.size() &&
            std::ranges::all_of(wiring.turbines, within) && wiring.cost < wirer.penalty() &&
            !(problem.radial && wiring.branches())) {
            wirings.push_back(wiring);
            wired[cluster.turbines[0]] = true;
        }
    }
    for (const Cluster& cluster : clusters.all()) {
        if (!wired[cluster.turbines[0]]) {
            const int substation =
                cluster.substation == noNode && problem.limited() ? keptSubstation(cluster, kept) : noNode;
            wirer.wire(cluster.turbines, substation, wirings.emplace_back());
        }
    }
    return wirings;
}

std::vector<Wiring> sweepSectors(Wirer& wirer)
{
    const RoutingProblem& problem = wirer.problem();
    std::vector<Wiring> wirings;
    for (int index = 0; std::vector<Cluster> & clusters : divideAmongSubstations(wirer.spans())) {
        const int mostFeeders = problem.limits[index].feeders;
        const int substation = problem.turbines() + index++;
        const auto angleOf = [&](const Cluster& cluster) {
            return bearingDeg(problem.nodes[cluster.turbines[0]] - problem.nodes[substation]);
        };
        std::ranges::stable_sort(clusters, {}, angleOf);
        // No sector should span the widest gap.
        std::ptrdiff_t first = 0;
        double widestDeg = 0;
        for (std::ptrdiff_t i = 0; i < std::ssize(clusters); ++i) {
            const double gapDeg =
                wrapDegrees(angleOf(clusters[i]) - angleOf(i > 0 ? clusters[i - 1] : clusters.back()));
            first = gapDeg > widestDeg ? i : first;
            widestDeg = std::max(widestDeg, gapDeg);
        }
        std::ranges::rotate(clusters, clusters.begin() + first);

        std::vector<Cluster> sectors;
        for (const Cluster& cluster : clusters) {
            const auto loadWith = [&](const Cluster& sector) {
                const bool twoFeeders = sector.substation != noNode && cluster.substation != noNode;
                return twoFeeders ? unlimited : sector.load + cluster.load;
            };
            if (sectors.empty() ||
                (loadWith(sectors.back()) > problem.capacity() && std::ssize(sectors) < mostFeeders)) {
                sectors.emplace_back();
            }
            Cluster& sector = loadWith(sectors.back()) <= problem.capacity()
                                  ? sectors.back()
                                  : *std::ranges::min_element(sectors, {}, loadWith);
            sector.turbines.insert(sector.turbines.end(), cluster.turbines.begin(), cluster.turbines.end());
            sector.load += cluster.load;
            sector.substation = std::max(sector.substation, cluster.substation);
        }
        for (const Cluster& sector : sectors) {
            wirer.wire(sector.turbines, substation, wirings.emplace_back());
        }
    }
    return wirings;
}

} // namespace leeward::cables
