#include "terms/cables/routing/network_search.h"

#include <map>
#include <numeric>
#include <set>

namespace leeward::cables {
namespace {

/// The last temperature, in typical links.
constexpr double coldest = 0.055;

/// The median over the turbines of a link to the nearest other one, at half the greatest load.
double typicalLinkCost(const RoutingProblem& problem, const Candidates& candidates)
{
    std::vector<double> spansM;
    for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
        // The second nearest, or close pairs would set the scale.
        const std::vector<int>& others = candidates[turbine];
        const int other = others.empty() ? problem.turbines() : others[others.size() > 1 ? 1 : 0];
        spansM.push_back(distance(problem.nodes[turbine], problem.nodes[other]));
    }
    const auto median = spansM.begin() + std::ssize(spansM) / 2;
    std::ranges::nth_element(spansM, median);
    return std::max(*median, 1.0) * problem.pricePerM((problem.capacity() + 1) / 2);
}

} // namespace

NetworkSearch::NetworkSearch(const RoutingProblem& problem, const Candidates& candidates)
    : problem_(problem), candidates_(candidates), linkCost_(typicalLinkCost(problem, candidates)),
      feeders_(problem, linkCost_), layer_(*problem.ground, problem.nodes)
{
}

double NetworkSearch::evaluations()
{
    return static_cast<double>(moves_) + static_cast<double>(wirer().effort()) / 50 +
           static_cast<double>(layer_.effort()) / 6;
}

LaidNetwork NetworkSearch::lay(std::vector<Wiring> wirings)
{
    LaidNetwork laid{std::move(wirings)};
    Network& network = laid.network;
    network.links = layer_.lay(parentsOf(laid.wirings, problem_.turbines()));
    double faults = layer_.complete() ? 0 : 1;
    std::vector<SubstationLimits> left = problem_.limits;
    const auto excess = [&](int amount) { return amount > 0 ? 1 + 1.0 * amount / problem_.capacity() : 0; };
    for (const Wiring& wiring : laid.wirings) {
        std::vector<int> loads(wiring.turbines.size(), 0);
        double cost = 0;
        for (std::size_t i = loads.size(); i-- > 0;) {
            loads[i] += problem_.loads[wiring.turbines[i]];
            cost += lengthM(network.links[wiring.turbines[i]], problem_.nodes) * problem_.pricePerM(loads[i]);
            if (i > 0) {
                loads[wiring.parents[i]] += loads[i];
            }
        }
        SubstationLimits& limit = left[wiring.substation - problem_.turbines()];
        --limit.feeders;
        limit.load -= loads[0];
        network.cost += cost;
        faults += excess(loads[0] - problem_.capacity());
        laid.costs.push_back(cost + wirer().penalty() * excess(loads[0] - problem_.capacity()));
    }
    for (const SubstationLimits& limit : left) {
        faults += std::max(-limit.feeders, 0) + excess(-limit.load);
    }
    for (const auto& [turbine, node] : problem_.locks) {
        const bool kept = network.links[turbine].to == node ||
                          (node < problem_.turbines() && network.links[node].to == turbine);
        faults += kept ? 0 : 1;
    }
    network.valid = faults == 0;
    laid.rank = network.cost + 10 * wirer().penalty() * faults;
    return laid;
}

std::vector<int> NetworkSearch::troubled(const std::vector<Wiring>& wirings)
{
    feeders_.reset(wirings);
    return feeders_.troubled();
}

std::vector<std::vector<Wiring>> NetworkSearch::anneal(const std::vector<Wiring>& start,
                                                       const Heating& heating, Random& random)
{
    using Clock = std::chrono::steady_clock;
    const auto began = Clock::now();
    const double evaluationsBefore = evaluations();
    const auto shareDone = [&] {
        const double byWork = (evaluations() - evaluationsBefore) / heating.evaluations;
        if (!heating.deadline) {
            return byWork;
        }
        const std::chrono::duration<double> spent = Clock::now() - began;
        return *heating.deadline <= began ? 1 : std::max(byWork, spent / (*heating.deadline - began));
    };

    struct Finalist {
        std::uint64_t key;
        std::vector<Wiring> wirings;
    };
    std::multimap<double, Finalist> finalists;
    const auto consider = [&] {
        if (finalists.size() == heating.finalists && feeders_.cost() >= finalists.rbegin()->first) {
            return;
        }
        const std::uint64_t key = feeders_.key();
        if (std::ranges::none_of(finalists, [&](const auto& entry) { return entry.second.key == key; })) {
            finalists.emplace(feeders_.cost(), Finalist{key, feeders_.wirings()});
            if (finalists.size() > heating.finalists) {
                finalists.erase(std::prev(finalists.end()));
            }
        }
    };

    feeders_.reset(start);
    const double fall = coldest / std::max(heating.heat, coldest);
    // On a large farm, copying each new best would take longer than finding it.
    const int movesPerLook = 16 + problem_.turbines() / 4;
    double done = 0;
    while (done < 1 && (!heating.goOn || heating.goOn(done))) {
        const double temperature =
            linkCost_ * heating.heat * std::pow(fall, done) * std::min(1.0, 10 * (1 - done));
        bool moved = false;
        for (int move = 0; move < movesPerLook; ++move) {
            const int turbine = heating.turbines[random.below(heating.turbines.size())];
            // Rounding must not pass for a gain.
            const double slack = temperature * random.exponential() - 1e-4 * linkCost_;
            moved |= feeders_.tryMove(turbine, candidates_, slack, random);
        }
        moves_ += movesPerLook;
        if (moved && done > 0.5) {
            consider();
        }
        done = shareDone();
    }
    consider();
    std::vector<std::vector<Wiring>> result;
    for (auto& [cost, finalist] : finalists) {
        result.push_back(std::move(finalist.wirings));
    }
    return result;
}

void NetworkSearch::cross(LaidNetwork& best, const LaidNetwork& other)
{
    if (best.costs.empty()) {
        best = other;
        return;
    }
    // A patch is a set of turbines that both networks cover with whole feeders.
    std::vector<int> patches(problem_.loads.size());
    std::iota(patches.begin(), patches.end(), 0);
    const auto patchOf = [&](int turbine) {
        while (patches[turbine] != turbine) {
            turbine = patches[turbine] = patches[patches[turbine]];
        }
        return turbine;
    };
    const LaidNetwork first = best;
    for (const LaidNetwork* laid : {&first, &other}) {
        for (const Wiring& wiring : laid->wirings) {
            for (const int turbine : wiring.turbines) {
                patches[patchOf(turbine)] = patchOf(wiring.turbines[0]);
            }
        }
    }
    std::vector<double> gains(patches.size(), 0);
    for (const LaidNetwork* laid : {&first, &other}) {
        for (std::size_t i = 0; i < laid->wirings.size(); ++i) {
            gains[patchOf(laid->wirings[i].turbines[0])] += laid == &first ? laid->costs[i] : -laid->costs[i];
        }
    }
    const double least = 1e-7 * linkCost_;
    if (other.rank < best.rank - least) {
        best = other;
    }
    if (std::ranges::max(gains) <= least || std::ranges::min(gains) >= -least) {
        return;
    }
    std::vector<Wiring> mixed;
    for (const LaidNetwork* laid : {&first, &other}) {
        std::ranges::copy_if(laid->wirings, std::back_inserter(mixed), [&](const Wiring& wiring) {
            return (gains[patchOf(wiring.turbines[0])] > least) == (laid == &other);
        });
    }
    if (LaidNetwork child = lay(std::move(mixed)); child.rank < best.rank) {
        best = std::move(child);
    }
}

/// Every tree that differs in one link from that of the turbine's feeder, if it could make up for a detour.
bool NetworkSearch::tryOtherLinks(LaidNetwork& laid, int turbine, double detourCost,
                                  const std::function<bool()>& goOn)
{
    const auto index =
        std::ranges::find_if(laid.wirings,
                             [&](const Wiring& wiring) {
                                 return std::ranges::find(wiring.turbines, turbine) != wiring.turbines.end();
                             }) -
        laid.wirings.begin();
    const Wiring wiring = laid.wirings[index];
    std::multimap<double, Wiring> others;
    for (Wiring& other : wirer().variationsOf(wiring, detourCost)) {
        others.emplace(other.cost, std::move(other));
    }
    for (int left = 8; auto& [cost, other] : others) {
        if (left-- == 0 || !goOn()) {
            break;
        }
        std::vector<Wiring> wirings = laid.wirings;
        wirings[index] = std::move(other);
        if (LaidNetwork changed = lay(std::move(wirings)); changed.rank < laid.rank - 1e-7 * linkCost_) {
            laid = std::move(changed);
            return true;
        }
    }
    return false;
}

void NetworkSearch::easeDetours(LaidNetwork& laid, const std::function<bool()>& goOn)
{
    std::map<std::pair<double, double>, int> turbineAt;
    for (int turbine = 0; turbine < problem_.turbines(); ++turbine) {
        turbineAt[{problem_.nodes[turbine].x, problem_.nodes[turbine].y}] = turbine;
    }
    std::multimap<double, int, std::greater<>> detours;
    for (std::size_t i = 0; i < laid.wirings.size(); ++i) {
        if (const double cost = laid.costs[i] - laid.wirings[i].cost; cost > 0.002 * linkCost_) {
            detours.emplace(cost, laid.wirings[i].turbines[0]);
        }
    }
    for (const auto& [cost, head] : detours) {
        std::set<int> involved{head};
        for (const Point bend : laid.network.links[head].bends) {
            if (const auto entry = turbineAt.find({bend.x, bend.y}); entry != turbineAt.end()) {
                involved.insert(entry->second);
            }
        }
        for (const int turbine : involved) {
            if (!goOn() || tryOtherLinks(laid, turbine, 1.5 * cost, goOn)) {
                break;
            }
        }
    }
}

} // namespace leeward::cables
