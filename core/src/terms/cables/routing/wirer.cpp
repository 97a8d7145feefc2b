#include "terms/cables/routing/wirer.h"

#include <numeric>
#include <utility>

namespace leeward::cables {
namespace {

/// A larger tree stays the shortest one, even if another would load its links more cheaply.
constexpr int mostToExchange = 80;

} // namespace

bool Wiring::branches() const
{
    for (int position = 0; position < std::ssize(parents); ++position) {
        if (parents[position] != position - 1) {
            return true;
        }
    }
    return false;
}

std::vector<int> parentsOf(const std::vector<Wiring>& wirings, int turbines)
{
    std::vector<int> parents(turbines, noNode);
    for (const Wiring& wiring : wirings) {
        for (std::size_t i = 0; i < wiring.turbines.size(); ++i) {
            parents[wiring.turbines[i]] = i == 0 ? wiring.substation : wiring.turbines[wiring.parents[i]];
        }
    }
    return parents;
}

Wirer::Wirer(const RoutingProblem& problem)
    : spans_(problem), partners_(problem.loads.size()),
      flatPrice_(problem.pricePerM(1) == problem.pricesPerM.back())
{
    for (const auto& [turbine, node] : problem.locks) {
        partners_[turbine].push_back(node);
        if (node < problem.turbines()) {
            partners_[node].push_back(turbine);
        }
    }
    Box bounds;
    for (const Point node : problem.nodes) {
        bounds.include(node);
    }
    penalty_ = 100 * std::max(length(bounds.size()), 1e3) * problem.pricesPerM.back();
}

void Wirer::choose(std::span<const int> turbines, int substation)
{
    count_ = static_cast<int>(turbines.size());
    nodes_.assign(turbines.begin(), turbines.end());
    std::ranges::sort(nodes_);
    anyLocks_ = !problem().locks.empty() &&
                std::ranges::any_of(nodes_, [&](int turbine) { return !partners_[turbine].empty(); });
    if (substation == noNode) {
        double leastM = std::numeric_limits<double>::infinity();
        for (int node = problem().turbines(); node < std::ssize(problem().nodes); ++node) {
            for (const int turbine : nodes_) {
                const double feederM =
                    anyLocks_ && locked(turbine, node) ? -1 : spans_.feeder(turbine, node).lengthM;
                substation = feederM < leastM ? node : substation;
                leastM = std::min(leastM, feederM);
            }
        }
    }
    nodes_.push_back(substation);
    parents_.resize(count_);
    measure();
}

void Wirer::measure()
{
    const int side = count_ + 1;
    spansM_.resize(static_cast<std::size_t>(side) * side);
    for (int a = 0; a < count_; ++a) {
        for (int b = 0; b < a; ++b) {
            spansM_[a * side + b] = spansM_[b * side + a] = spans_.betweenM(nodes_[a], nodes_[b]);
        }
        spansM_[a * side + count_] = spansM_[count_ * side + a] =
            spans_.feeder(nodes_[a], nodes_.back()).lengthM;
    }
    effort_ += static_cast<std::uint64_t>(side) * side;
}

int Wirer::indexOf(int node) const
{
    return static_cast<int>(std::ranges::lower_bound(nodes_, node) - nodes_.begin());
}

/// Prim's method, from the turbine nearest to the substation.
void Wirer::growSpanningTree()
{
    std::vector<int>& waiting = scratch_;
    waiting.resize(count_);
    std::iota(waiting.begin(), waiting.end(), 0);
    amounts_.assign(count_, std::numeric_limits<double>::infinity());
    int next = std::ranges::min(waiting, {}, [&](int turbine) { return rankM(turbine, count_); });
    parents_[next] = count_;
    for (int left = count_ - 1; left > 0; --left) {
        const int joined = std::exchange(waiting[next], waiting[left]);
        double leastM = std::numeric_limits<double>::infinity();
        for (int i = 0; i < left; ++i) {
            const int turbine = waiting[i];
            const double viaM = rankM(joined, turbine);
            parents_[turbine] = viaM < amounts_[turbine] ? joined : parents_[turbine];
            amounts_[turbine] = std::min(amounts_[turbine], viaM);
            next = amounts_[turbine] < leastM ? i : next;
            leastM = std::min(leastM, amounts_[turbine]);
        }
    }
}

void Wirer::arrange()
{
    sizes_.assign(count_ + 1, 0);
    loads_.assign(count_ + 1, 0);
    for (int turbine = 0; turbine < count_; ++turbine) {
        const int load = problem().loads[nodes_[turbine]];
        for (int carrier = turbine; carrier != count_; carrier = parents_[carrier]) {
            ++sizes_[carrier];
            loads_[carrier] += load;
        }
    }
    // A parent's tree is larger than its child's, so it has its position first.
    order_.resize(count_);
    scratch_.resize(2 * count_ + 1);
    const std::span<int> bySize(scratch_.data(), count_);
    const std::span<int> nextPosition(scratch_.data() + count_, count_ + 1);
    std::iota(bySize.begin(), bySize.end(), 0);
    std::ranges::sort(bySize, {}, [&](int turbine) { return turbine - sizes_[turbine] * count_; });
    nextPosition[count_] = 0;
    for (const int turbine : bySize) {
        int& position = nextPosition[parents_[turbine]];
        order_[position] = turbine;
        nextPosition[turbine] = position + 1;
        position += sizes_[turbine];
    }
}

/// Replaces the link above the turbine at this position by the best one that joins the two parts again.
bool Wirer::exchangeLink(int position)
{
    const int cut = order_[position];
    if (anyLocks_ && locked(nodes_[cut], nodes_[parents_[cut]])) {
        return false;
    }
    const RoutingProblem& rules = problem();
    const int end = position + sizes_[cut];
    const int load = loads_[cut];
    // Within the cut part, the cost of turning it to hang from a turbine; elsewhere, of carrying it from
    // there.
    amounts_.assign(count_ + 1, 0);
    for (int at = 0; at < count_; ++at) {
        const int turbine = order_[at];
        const int own = loads_[turbine];
        double step = 0;
        if (at > position && at < end) {
            step = rules.pricePerM(load - own) - rules.pricePerM(own);
        } else if (at < position && at + sizes_[turbine] > position) {
            step = rules.pricePerM(own) - rules.pricePerM(own - load);
        } else {
            step = rules.pricePerM(own + load) - rules.pricePerM(own);
        }
        amounts_[turbine] =
            at == position ? 0 : amounts_[parents_[turbine]] + step * spanM(turbine, parents_[turbine]);
    }
    const double pricePerM = rules.pricePerM(load);
    double least = (1 - 1e-9) * (pricePerM * spanM(cut, parents_[cut]) + amounts_[parents_[cut]]);
    std::pair<int, int> best{noNode, noNode};
    const auto consider = [&](int anchor) {
        for (int at = position; at < end; ++at) {
            const double total =
                amounts_[order_[at]] + pricePerM * spanM(anchor, order_[at]) + amounts_[anchor];
            if (total < least) {
                least = total;
                best = {order_[at], anchor};
            }
        }
    };
    if (position == 0) {
        consider(count_);
    }
    std::for_each(order_.begin(), order_.begin() + position, consider);
    std::for_each(order_.begin() + end, order_.end(), consider);
    effort_ += static_cast<std::uint64_t>(count_) * 2;
    if (best.first == noNode) {
        return false;
    }
    rehang(cut, best.first, best.second);
    return true;
}

void Wirer::rehang(int cut, int turbine, int anchor)
{
    while (anchor != cut) {
        const int above = std::exchange(parents_[turbine], anchor);
        anchor = std::exchange(turbine, above);
    }
    arrange();
}

/// Inserts the turbines where each adds least, the farthest first. The substation leads the string.
void Wirer::growString()
{
    scratch_.resize(count_);
    std::iota(scratch_.begin(), scratch_.end(), 0);
    std::ranges::sort(scratch_, {}, [&](int turbine) { return std::pair(-spanM(turbine, count_), turbine); });
    order_.assign(1, count_);
    for (const int turbine : scratch_) {
        std::size_t best = order_.size();
        double leastM = rankM(order_.back(), turbine);
        for (std::size_t at = 1; at < order_.size(); ++at) {
            const double addedM = rankM(order_[at - 1], turbine) + rankM(turbine, order_[at]) -
                                  rankM(order_[at - 1], order_[at]);
            best = addedM < leastM ? at : best;
            leastM = std::min(leastM, addedM);
        }
        order_.insert(order_.begin() + static_cast<std::ptrdiff_t>(best), turbine);
    }
}

double Wirer::costOfString(const std::vector<int>& string)
{
    double total = 0;
    int load = 0;
    for (int at = count_; at > 0; --at) {
        load += problem().loads[nodes_[string[at]]];
        total += spanM(string[at - 1], string[at]) * problem().pricePerM(load);
        total -= anyLocks_ && locked(nodes_[string[at]], nodes_[string[at - 1]]) ? penalty_ : 0;
    }
    effort_ += count_;
    return total;
}

/// Reverses parts of the string, and moves short parts elsewhere, until neither helps.
void Wirer::improveString()
{
    const auto linkM = [&](int a, int b) {
        return std::max(a, b) > count_ ? 0 : rankM(order_[a], order_[b]);
    };
    double least = costOfString(order_);
    // Where the price follows the load, a slightly longer string can be the cheaper one.
    const double slackM = flatPrice_ ? -1e-6 : 0.3 * std::abs(least) / problem().pricesPerM.back() / count_;
    bool improved = true;
    const auto attempt = [&](const auto& change) {
        scratch_ = order_;
        change(scratch_.begin());
        if (const double total = costOfString(scratch_); total < least - 1e-9 * std::abs(least)) {
            least = total;
            order_.swap(scratch_);
            improved = true;
        }
    };
    while (std::exchange(improved, false)) {
        effort_ += static_cast<std::uint64_t>(count_) * count_ * 2;
        for (int first = 1; first <= count_; ++first) {
            for (int last = first + 1; last <= count_; ++last) {
                if (linkM(first - 1, last) + linkM(first, last + 1) <
                    linkM(first - 1, first) + linkM(last, last + 1) + slackM) {
                    attempt([&](auto string) { std::reverse(string + first, string + last + 1); });
                }
            }
            for (int last = first; last <= std::min(first + 1, count_); ++last) {
                const double savedM =
                    linkM(first - 1, first) + linkM(last, last + 1) - linkM(first - 1, last + 1);
                for (int after = 0; after <= count_; ++after) {
                    if ((after < first - 1 || after > last) &&
                        linkM(after, first) + linkM(last, after + 1) - linkM(after, after + 1) <
                            savedM + slackM) {
                        attempt([&](auto string) {
                            after < first
                                ? std::rotate(string + after + 1, string + first, string + last + 1)
                                : std::rotate(string + first, string + last + 1, string + after + 1);
                        });
                    }
                }
            }
        }
    }
}

double Wirer::costOfTree() const
{
    double total = 0;
    std::size_t lockedEnds = 0;
    std::size_t keptEnds = 0;
    for (int turbine = 0; turbine < count_; ++turbine) {
        const int parent = parents_[turbine];
        total += spanM(turbine, parent) *
                 (flatPrice_ ? problem().pricesPerM.back() : problem().pricePerM(loads_[turbine]));
        if (anyLocks_) {
            lockedEnds += partners_[nodes_[turbine]].size();
            keptEnds += !locked(nodes_[turbine], nodes_[parent]) ? 0 : parent == count_ ? 1 : 2;
        }
    }
    return total + penalty_ * static_cast<double>(lockedEnds - keptEnds);
}

double Wirer::cost(std::span<const int> turbines, int substation)
{
    if (turbines.empty()) {
        count_ = 0;
        return 0;
    }
    choose(turbines, substation);
    if (problem().radial) {
        growString();
        improveString();
        for (int at = 1; at <= count_; ++at) {
            parents_[order_[at]] = order_[at - 1];
        }
    } else {
        growSpanningTree();
    }
    if (!flatPrice_) {
        arrange();
    }
    if (!flatPrice_ && !problem().radial && count_ <= mostToExchange) {
        for (int position = 0, idle = 0; idle < count_; position = (position + 1) % count_) {
            idle = exchangeLink(position) ? 0 : idle + 1;
        }
    }
    return costOfTree();
}

void Wirer::describe(Wiring& result)
{
    arrange();
    result.turbines.resize(count_);
    result.parents.resize(count_);
    result.substation = count_ > 0 ? nodes_.back() : noNode;
    result.cost = costOfTree();
    scratch_[count_] = noNode;
    for (int position = 0; position < count_; ++position) {
        scratch_[order_[position]] = position;
        result.turbines[position] = nodes_[order_[position]];
        result.parents[position] = scratch_[parents_[order_[position]]];
    }
}

void Wirer::wire(std::span<const int> turbines, int substation, Wiring& result)
{
    (void)cost(turbines, substation);
    describe(result);
}

std::vector<Wiring> Wirer::wiringsOf(const std::vector<int>& parents)
{
    const int turbines = problem().turbines();
    std::vector<std::vector<int>> byHead(turbines);
    for (int turbine = 0; turbine < std::ssize(parents); ++turbine) {
        int head = turbine;
        while (parents[head] != noNode && parents[head] < turbines) {
            head = parents[head];
        }
        if (parents[head] != noNode) {
            byHead[head].push_back(turbine);
        }
    }
    std::vector<Wiring> wirings;
    for (int head = 0; head < turbines; ++head) {
        if (!byHead[head].empty()) {
            choose(byHead[head], parents[head]);
            for (int i = 0; i < count_; ++i) {
                parents_[i] = indexOf(parents[nodes_[i]]);
            }
            describe(wirings.emplace_back());
        }
    }
    return wirings;
}

std::vector<Wiring> Wirer::variationsOf(const Wiring& wiring, double mostRise)
{
    std::vector<Wiring> variations;
    if (std::ssize(wiring.turbines) > mostToExchange) {
        return variations;
    }
    choose(wiring.turbines, wiring.substation);
    for (int i = 0; i < count_; ++i) {
        parents_[indexOf(wiring.turbines[i])] = i == 0 ? count_ : indexOf(wiring.turbines[wiring.parents[i]]);
    }
    arrange();
    const std::vector<int> parents = parents_;
    const std::vector<int> order = order_;
    const std::vector<int> sizes = sizes_;
    const double mostLongerM = 2 * mostRise / problem().pricePerM(1);
    for (auto first = order.begin(); first != order.end(); ++first) {
        const int cut = *first;
        const std::span carried(first, sizes[cut]);
        std::vector<int> anchors(order.begin(), first);
        anchors.insert(anchors.end(), first + sizes[cut], order.end());
        for (const int anchor : anchors.empty() ? std::vector{count_} : anchors) {
            for (const int turbine : carried) {
                if (spanM(turbine, anchor) < spanM(cut, parents[cut]) + mostLongerM &&
                    (turbine != cut || anchor != parents[cut])) {
                    parents_ = parents;
                    rehang(cut, turbine, anchor);
                    describe(variations.emplace_back());
                }
            }
        }
    }
    std::erase_if(variations, [&](const Wiring& other) {
        return other.cost >= wiring.cost + mostRise || (problem().radial && other.branches());
    });
    return variations;
}

} // namespace leeward::cables
