#include "terms/cables/routing/feeders.h"

// The state of a network under search. Its moves are in feeder_moves.cpp.

namespace leeward::cables {
namespace {

using Group = Feeders::Group;

/// What two links or two feeders that cross are charged, in typical links.
constexpr double crossingLinks = 1.5;

Box boxOf(Point a, Point b)
{
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
}

bool mayMeet(Point from, Point to, const Box& box)
{
    const Point half = 0.5 * box.size();
    const Point way = to - from;
    return overlap(boxOf(from, to), box) &&
           std::abs(cross(way, box.center() - from)) <= std::abs(way.x) * half.y + std::abs(way.y) * half.x;
}

/// A turbine on the line counts as lying to its right, so that nothing slips through a string there.
bool cutsLinks(Point from, Point to, const Group& group)
{
    if (!mayMeet(from, to, group.bounds)) {
        return false;
    }
    for (std::size_t i = 1; i < group.places.size(); ++i) {
        const Point a = group.places[i];
        const Point b = group.places[group.wiring.parents[i]];
        if ((cross(to - from, a - from) > 0) != (cross(to - from, b - from) > 0) &&
            cross(b - a, from - a) * cross(b - a, to - a) < 0) {
            return true;
        }
    }
    return false;
}

/// What a feeder gains in length if it bends at the outermost turbine of a group in its way.
double detourM(std::span<const Point> feeder, const Group& group)
{
    double totalM = 0;
    for (std::size_t leg = 1; leg < feeder.size(); ++leg) {
        const Point from = feeder[leg - 1];
        const Point to = feeder[leg];
        if (cutsLinks(from, to, group)) {
            const double straightM = distance(from, to);
            std::array<double, 2> bySideM{straightM, straightM};
            for (const Point place : group.places) {
                double& sideM = bySideM[cross(to - from, place - from) > 0 ? 1 : 0];
                sideM = std::max(sideM, distance(from, place) + distance(place, to));
            }
            totalM += std::min(bySideM[0], bySideM[1]) - straightM;
        }
    }
    return totalM;
}

bool feedersCross(const Group& a, const Group& b)
{
    for (std::size_t i = 1; i < a.feeder.size(); ++i) {
        for (std::size_t j = 1; j < b.feeder.size(); ++j) {
            if (cutEachOther(a.feeder[i - 1], a.feeder[i], b.feeder[j - 1], b.feeder[j])) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

Feeders::Feeders(const RoutingProblem& problem, double linkCost)
    : wirer_(problem), linkCost_(linkCost), penalty_(wirer_.penalty() / 10), limited_(problem.limited()),
      seats_(problem.loads.size()), usage_(problem.limits.size())
{
    for (const int load : problem.loads) {
        typicalLoad_ = std::max<double>(typicalLoad_, load);
    }
}

void Feeders::reset(const std::vector<Wiring>& wirings)
{
    groups_.assign(wirings.size(), {});
    std::ranges::fill(seats_, Seat{});
    std::ranges::fill(usage_, SubstationLimits{0, 0});
    limitPenalty_ = 0;
    cost_ = 0;
    for (int group = 0; group < std::ssize(wirings); ++group) {
        const std::array<Change, 1> change{{{group}}};
        drafts_[0].wiring = wirings[group];
        fillIn(drafts_[0]);
        findDetours(change);
        commit(change);
    }
}

std::vector<Wiring> Feeders::wirings() const
{
    std::vector<Wiring> result;
    for (const Group& group : groups_) {
        if (!group.places.empty()) {
            result.push_back(group.wiring);
        }
    }
    return result;
}

std::uint64_t Feeders::key() const
{
    std::uint64_t sum = 0;
    for (const Group& group : groups_) {
        sum += group.running.back().first * static_cast<std::uint64_t>(2 * group.wiring.substation + 1);
    }
    return sum;
}

bool Feeders::keepsLimits() const
{
    return limitPenalty_ == 0 && std::ranges::all_of(groups_, [&](const Group& group) {
               return group.load <= problem().capacity();
           });
}

std::vector<int> Feeders::troubled() const
{
    std::vector<int> turbines;
    for (const Group& group : groups_) {
        if (group.places.empty()) {
            continue;
        }
        const int substation = group.wiring.substation - problem().turbines();
        const SubstationLimits& limit = problem().limits[substation];
        if (group.load > problem().capacity() || usage_[substation].feeders > limit.feeders ||
            usage_[substation].load > limit.load) {
            turbines.insert(turbines.end(), group.wiring.turbines.begin(), group.wiring.turbines.end());
        }
    }
    return turbines;
}

int Feeders::emptyGroup()
{
    const auto empty = std::ranges::find_if(groups_, [](const Group& group) { return group.places.empty(); });
    const auto index = static_cast<int>(empty - groups_.begin());
    if (empty == groups_.end()) {
        groups_.emplace_back();
    }
    return index;
}

void Feeders::regroup(int group, std::span<const int> turbines, int substation)
{
    const std::array<Change, 1> change{{{group}}};
    wirer_.wire(turbines, limited_ ? substation : noNode, drafts_[0].wiring);
    fillIn(drafts_[0]);
    findDetours(change);
    commit(change);
}

double Feeders::limitPenaltyOf(int substation, int feeders, int load) const
{
    const SubstationLimits& limit = problem().limits[substation - problem().turbines()];
    const SubstationLimits& used = usage_[substation - problem().turbines()];
    const auto penalty = [&](int withFeeders, int withLoad) {
        return penalty_ * std::max(withFeeders - limit.feeders, 0) + overloadPenalty(withLoad, limit.load);
    };
    return penalty(used.feeders + feeders, used.load + load) - penalty(used.feeders, used.load);
}

void Feeders::fillIn(Group& group)
{
    const Wiring& wiring = group.wiring;
    const std::size_t size = wiring.turbines.size();
    group.places.resize(size);
    group.sizes.assign(size, 1);
    group.running.resize(size + 1);
    group.bounds = {};
    for (std::size_t i = 0; i < size; ++i) {
        const int turbine = wiring.turbines[i];
        group.places[i] = problem().nodes[turbine];
        group.bounds.include(group.places[i]);
        group.running[i + 1] = {group.running[i].first ^ wirer_.spans().key(turbine),
                                group.running[i].second + problem().loads[turbine]};
    }
    for (std::size_t i = size; i-- > 1;) {
        group.sizes[wiring.parents[i]] += group.sizes[i];
    }
    group.load = group.running.back().second;
    group.reach = group.bounds;
    group.feeder.clear();
    group.detours.clear();
    if (size > 0) {
        const std::vector<Point>& bends = wirer_.spans().feeder(wiring.turbines[0], wiring.substation).bends;
        group.feeder.push_back(group.places[0]);
        group.feeder.insert(group.feeder.end(), bends.begin(), bends.end());
        group.feeder.push_back(problem().nodes[wiring.substation]);
        std::ranges::for_each(group.feeder, [&](Point point) { group.reach.include(point); });
    }
}

double Feeders::detourBetween(const Group& a, const Group& b) const
{
    if (!overlap(a.reach, b.reach)) {
        return 0;
    }
    double total = detourM(a.feeder, b) * problem().pricePerM(a.load) +
                   detourM(b.feeder, a) * problem().pricePerM(b.load);
    if (a.wiring.substation != b.wiring.substation && feedersCross(a, b)) {
        total += crossingLinks * linkCost_;
    }
    for (std::size_t i = overlap(a.bounds, b.bounds) ? 1 : a.places.size(); i < a.places.size(); ++i) {
        total += cutsLinks(a.places[i], a.places[a.wiring.parents[i]], b) ? crossingLinks * linkCost_ : 0;
    }
    return total;
}

double Feeders::obstructionOf(Point from, Point to, int group, bool feeder) const
{
    double total = 0;
    for (int index = 0; index < std::ssize(groups_); ++index) {
        const Group& other = groups_[index];
        if (index == group || !overlap(boxOf(from, to), other.reach)) {
            continue;
        }
        if (feeder) {
            total += detourM(std::array{from, to}, other) * problem().pricesPerM.back();
            continue;
        }
        total += cutsLinks(from, to, other) ? crossingLinks * linkCost_ : 0;
        const Point head = other.feeder[0];
        const Point next = other.feeder[1];
        if (cutEachOther(from, to, head, next)) {
            total += problem().pricePerM(other.load) *
                     (distance(head, from) + distance(from, next) - distance(head, next));
        }
    }
    return total;
}

/// Lists each pair once, with the later of two drafts.
void Feeders::findDetours(std::span<const Change> changes)
{
    for (std::size_t draft = 0; draft < changes.size(); ++draft) {
        Group& group = drafts_[draft];
        for (int other = 0; other < std::ssize(groups_); ++other) {
            if (overlap(group.reach, groups_[other].reach) &&
                std::ranges::find(changes, other, &Change::group) == changes.end()) {
                if (const double detour = detourBetween(group, groups_[other]); detour > 0) {
                    group.detours.emplace_back(other, detour);
                }
            }
        }
        for (std::size_t other = 0; other < draft; ++other) {
            if (const double detour = detourBetween(group, drafts_[other]); detour > 0) {
                group.detours.emplace_back(changes[other].group, detour);
            }
        }
    }
}

void Feeders::count(const Group& group, int sign)
{
    if (group.places.empty()) {
        return;
    }
    const double penalty = limitPenaltyOf(group.wiring.substation, sign, sign * group.load);
    // Sums of penalties do not return to exactly zero.
    limitPenalty_ = limitPenalty_ + penalty < 0.25 * penalty_ ? 0 : limitPenalty_ + penalty;
    SubstationLimits& used = usage_[group.wiring.substation - problem().turbines()];
    used.feeders += sign;
    used.load += sign * group.load;
    cost_ += penalty + sign * (group.wiring.cost + overloadPenalty(group.load, problem().capacity()));
}

/// Puts the drafts in place of the changed groups.
void Feeders::commit(std::span<const Change> changes)
{
    for (const Change& change : changes) {
        Group& old = groups_[change.group];
        count(old, -1);
        for (const auto& [other, detour] : old.detours) {
            cost_ -= detour;
            std::erase_if(groups_[other].detours,
                          [&](const auto& entry) { return entry.first == change.group; });
        }
        for (const int turbine : old.wiring.turbines) {
            seats_[turbine] = {};
        }
    }
    for (std::size_t draft = 0; draft < changes.size(); ++draft) {
        const int index = changes[draft].group;
        Group& group = groups_[index];
        std::swap(group, drafts_[draft]);
        count(group, 1);
        for (const auto& [other, detour] : group.detours) {
            cost_ += detour;
            groups_[other].detours.emplace_back(index, detour);
        }
        for (int position = 0; const int turbine : group.wiring.turbines) {
            seats_[turbine] = {index, position++};
        }
    }
}

} // namespace leeward::cables
