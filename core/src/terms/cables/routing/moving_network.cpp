#include "terms/cables/routing/moving_network.h"

#include "terms/cables/routing/construction.h"

#include <numeric>
#include <utility>

namespace leeward::cables {
namespace {

/// An overload is charged at least this many typical links. Any more would keep turbines from moving between
/// full feeders.
constexpr double leastPenaltyLinks = 1;
constexpr double mostPenaltyLinks = 1000;

} // namespace

MovingNetwork::MovingNetwork(const RoutingProblem& problem, const std::vector<int>& parents, double linkM)
    : linkCost_(linkM * problem.pricePerM((problem.capacity() + 1) / 2)),
      penalty_(leastPenaltyLinks * linkCost_), slots_(problem.loads.size()),
      places_(problem.nodes.begin(), problem.nodes.begin() + problem.turbines()), uplinks_(slots_.size()),
      candidates_(slots_.size())
{
    feeders_.emplace(problem, linkCost_);
    std::iota(slots_.begin(), slots_.end(), 0);
    for (const int slot : slots_) {
        findCandidates(slot);
        typicalLoad_ = problem.loads[slot];
    }
    feeders_->setPenalty(penalty_);
    const bool whole = std::ranges::count(parents, noNode) == 0 && problem.locks.empty() && !problem.radial;
    feeders_->reset(whole ? feeders_->wirer().wiringsOf(parents)
                          : mergeBySavings(feeders_->wirer(), candidates_, parents));
    describeAll();
}

/// Their slots, the nearest first, filled up with `noNode`.
template <std::size_t Count> std::array<int, Count> MovingNetwork::nearest(Point place, int except) const
{
    std::array<int, Count> slots{};
    std::array<double, Count> squaresM2{};
    slots.fill(noNode);
    squaresM2.fill(std::numeric_limits<double>::infinity());
    for (std::size_t turbine = 0; turbine < places_.size(); ++turbine) {
        const double squareM2 = dot(places_[turbine] - place, places_[turbine] - place);
        if (squareM2 < squaresM2.back() && slots_[turbine] != except) {
            std::size_t at = Count - 1;
            for (; at > 0 && squareM2 < squaresM2[at - 1]; --at) {
                squaresM2[at] = squaresM2[at - 1];
                slots[at] = slots[at - 1];
            }
            squaresM2[at] = squareM2;
            slots[at] = slots_[turbine];
        }
    }
    return slots;
}

void MovingNetwork::findCandidates(int slot)
{
    const auto others = nearest<nearCount>(problem().nodes[slot], slot);
    candidates_[slot].assign(others.begin(), std::ranges::find(others, noNode));
}

void MovingNetwork::describe(int group)
{
    const Feeders::Group& own = feeders_->groups()[group];
    for (std::size_t at = 0; at < own.places.size(); ++at) {
        const int slot = own.wiring.turbines[at];
        Uplink& link = uplinks_[slot];
        Spans& spans = feeders_->wirer().spans();
        link.parent = at == 0 ? own.wiring.substation : own.wiring.turbines[own.wiring.parents[at]];
        link.next = at == 0 ? own.feeder[1] : problem().nodes[link.parent];
        link.firstLegM = distance(own.places[at], link.next);
        link.lengthM = at == 0 ? spans.feeder(slot, link.parent).lengthM : spans.betweenM(slot, link.parent);
        link.load = own.running[at + own.sizes[at]].second - own.running[at].second;
        link.onwardCost =
            (at == 0 ? 0 : uplinks_[link.parent].onwardCost) +
            link.lengthM * (problem().pricePerM(link.load + typicalLoad_) - problem().pricePerM(link.load));
    }
}

void MovingNetwork::describeAll()
{
    for (int group = 0; group < std::ssize(feeders_->groups()); ++group) {
        describe(group);
    }
    vacancy_.group = noNode;
}

/// More slots move the substations' numbers up.
void MovingNetwork::makeSlots()
{
    RoutingProblem larger = problem();
    const int before = larger.turbines();
    const int added = 8 + before / 2;
    larger.nodes.insert(larger.nodes.begin() + before, added, Point(larger.nodes.back()));
    larger.loads.resize(before + added, typicalLoad_);
    for (auto& [turbine, node] : larger.locks) {
        node += node >= before ? added : 0;
    }
    std::vector<Wiring> wirings = feeders_->wirings();
    for (Wiring& wiring : wirings) {
        wiring.substation += added;
    }
    for (int slot = before; slot < before + added; ++slot) {
        freeSlots_.push_back(slot);
    }
    uplinks_.resize(larger.loads.size());
    candidates_.resize(larger.loads.size());
    feeders_.emplace(larger, linkCost_);
    feeders_->setPenalty(penalty_);
    feeders_->reset(wirings);
    describeAll();
}

void MovingNetwork::remove(std::size_t turbine)
{
    const int slot = slots_[turbine];
    const int group = feeders_->groupOf(slot);
    const Wiring& wiring = feeders_->groups()[group].wiring;
    vacancy_.group = group;
    vacancy_.substation = wiring.substation;
    vacancy_.load = problem().loads[slot];
    vacancy_.legs.assign(1, {uplinks_[slot].next, problem().pricePerM(uplinks_[slot].load)});
    vacancy_.baseCost = wiring.cost;
    members_.clear();
    for (const int other : wiring.turbines) {
        if (other != slot) {
            members_.push_back(other);
        }
        if (uplinks_[other].parent == slot) {
            vacancy_.legs.emplace_back(problem().nodes[other], problem().pricePerM(uplinks_[other].load));
        }
    }
    feeders_->regroup(group, members_, vacancy_.substation);
    describe(group);
    vacancy_.baseCost -= feeders_->groups()[group].wiring.cost;
    for (const auto& [end, pricePerM] : vacancy_.legs) {
        vacancy_.baseCost -= pricePerM * distance(places_[turbine], end);
    }
    freeSlots_.push_back(slot);
    slots_[turbine] = slots_.back();
    places_[turbine] = places_.back();
    slots_.pop_back();
    places_.pop_back();
}

double MovingNetwork::penaltyOfJoining(int group, int substation, int load) const
{
    const int before = group == noNode ? 0 : feeders_->groups()[group].load;
    return feeders_->overloadPenalty(before + load, problem().capacity()) -
           feeders_->overloadPenalty(before, problem().capacity()) +
           feeders_->limitPenaltyOf(substation, before == 0 ? 1 : 0, load);
}

/// Takes the joint if it is still the best with its penalties, and with what the new legs to `ends` obstruct.
void MovingNetwork::consider(Joint& best, Joint joint, Point place, int load,
                             std::span<const Point> ends) const
{
    if (joint.cost >= best.cost) {
        return;
    }
    joint.cost += penaltyOfJoining(joint.group, joint.substation, load);
    for (std::size_t i = 0; i < ends.size() && joint.cost < best.cost; ++i) {
        if (!problem().ground->clear(place, ends[i])) {
            return;
        }
        joint.cost += feeders_->obstructionOf(place, ends[i], joint.group,
                                              ends[i] == problem().nodes[joint.substation]);
    }
    best = joint.cost < best.cost ? joint : best;
}

/// Into the first leg of this turbine's link.
void MovingNetwork::trySplicing(Joint& best, int slot, Point place, int load) const
{
    const Uplink& link = uplinks_[slot];
    const int group = feeders_->groupOf(slot);
    const std::array ends{problem().nodes[slot], link.next};
    const double cost = link.onwardCost + (distance(place, ends[0]) * problem().pricePerM(link.load)) +
                        (distance(place, ends[1]) - link.firstLegM) * problem().pricePerM(link.load + load);
    consider(best, {cost, group, feeders_->groups()[group].wiring.substation}, place, load, ends);
}

MovingNetwork::Joint MovingNetwork::bestJoint(Point place, int load) const
{
    Joint best;
    if (vacancy_.group != noNode && vacancy_.load == load) {
        std::array<Point, nearCount> ends;
        const std::size_t legs = std::min(vacancy_.legs.size(), ends.size());
        std::transform(vacancy_.legs.begin(), vacancy_.legs.begin() + legs, ends.begin(),
                       [](const auto& leg) { return leg.first; });
        double cost = vacancy_.baseCost;
        for (const auto& [end, pricePerM] : vacancy_.legs) {
            cost += pricePerM * distance(place, end);
        }
        consider(best, {cost, vacancy_.group, vacancy_.substation}, place, load,
                 std::span(ends.data(), legs));
    }
    const auto near = nearest<4>(place, noNode);
    for (const int slot : std::span(near.begin(), std::ranges::find(near, noNode))) {
        const int group = feeders_->groupOf(slot);
        if (!problem().radial || uplinks_[slot].load == problem().loads[slot]) {
            const Point end = problem().nodes[slot];
            const double cost = distance(place, end) * problem().pricePerM(load) + uplinks_[slot].onwardCost;
            consider(best, {cost, group, feeders_->groups()[group].wiring.substation}, place, load,
                     {&end, 1});
        }
        if (feeders_->positionOf(slot) > 0) {
            trySplicing(best, slot, place, load);
        }
    }
    for (const Feeders::Group& group : feeders_->groups()) {
        if (!group.places.empty()) {
            trySplicing(best, group.wiring.turbines[0], place, load);
        }
    }
    for (int node = problem().turbines(); node < std::ssize(problem().nodes); ++node) {
        const Point end = problem().nodes[node];
        consider(best, {distance(place, end) * problem().pricePerM(load), noNode, node}, place, load,
                 {&end, 1});
    }
    if (best.substation != noNode) {
        return best;
    }
    // Obstacles hide all of them.
    const auto around = [&](int node, int group, int substation, double onwardCost) {
        const std::optional<Path> path = problem().ground->shortestPath(place, problem().nodes[node]);
        const double cost = (path ? path->lengthM : Spans::noWayM) * problem().pricePerM(load) + onwardCost;
        consider(best, {cost, group, substation}, place, load, {});
    };
    if (near[0] != noNode) {
        const int group = feeders_->groupOf(near[0]);
        around(near[0], group, feeders_->groups()[group].wiring.substation, uplinks_[near[0]].onwardCost);
    }
    for (int node = problem().turbines(); node < std::ssize(problem().nodes); ++node) {
        if (distance(place, problem().nodes[node]) * problem().pricePerM(load) < best.cost) {
            around(node, noNode, node, 0);
        }
    }
    return best;
}

void MovingNetwork::add(Point place, int load)
{
    if (freeSlots_.empty()) {
        makeSlots();
    }
    const Joint joint = bestJoint(place, load);
    const int group = joint.group != noNode ? joint.group : feeders_->emptyGroup();
    const int slot = freeSlots_.back();
    freeSlots_.pop_back();
    feeders_->wirer().spans().replace(slot, place, load);
    slots_.push_back(slot);
    places_.push_back(place);
    findCandidates(slot);
    members_ = feeders_->groups()[group].wiring.turbines;
    members_.push_back(slot);
    feeders_->regroup(group, members_, joint.substation);
    describe(group);
    vacancy_.group = noNode;
}

std::vector<int> MovingNetwork::parents() const
{
    std::vector<int> turbineIn(problem().nodes.size());
    std::iota(turbineIn.begin() + problem().turbines(), turbineIn.end(), static_cast<int>(slots_.size()));
    for (int turbine = 0; const int slot : slots_) {
        turbineIn[slot] = turbine++;
    }
    std::vector<int> result(slots_.size());
    std::ranges::transform(slots_, result.begin(),
                           [&](int slot) { return turbineIn[uplinks_[slot].parent]; });
    return result;
}

std::vector<Point> MovingNetwork::slopes() const
{
    std::vector<Point> bySlot(problem().nodes.size());
    for (const int slot : slots_) {
        const Uplink& link = uplinks_[slot];
        const Point pull = (problem().pricePerM(link.load) / std::max(link.firstLegM, touchingM)) *
                           (problem().nodes[slot] - link.next);
        bySlot[slot] = bySlot[slot] + pull;
        bySlot[link.parent] = bySlot[link.parent] - pull;
    }
    std::vector<Point> result(slots_.size());
    std::ranges::transform(slots_, result.begin(), [&](int slot) { return bySlot[slot]; });
    return result;
}

void MovingNetwork::rebalance(std::size_t moves, double temperature, Random& random)
{
    for (std::size_t move = 0; move < moves && !slots_.empty(); ++move) {
        feeders_->tryMove(slots_[random.below(slots_.size())], candidates_,
                          temperature * random.exponential() - 1e-4 * linkCost_, random);
    }
    const double penalty = std::clamp(penalty_ * (feeders_->keepsLimits() ? 0.85 : 1.1),
                                      leastPenaltyLinks * linkCost_, mostPenaltyLinks * linkCost_);
    if (std::exchange(penalty_, penalty) != penalty) {
        feeders_->setPenalty(penalty_);
        feeders_->reset(feeders_->wirings());
    }
    describeAll();
}

void MovingNetwork::settle(Random& random)
{
    for (int round = 0; round < 60 && !feeders_->keepsLimits(); ++round) {
        rebalance(20 * slots_.size(), 0.05 * linkCost_, random);
    }
}

} // namespace leeward::cables
