#include "terms/cables/routing/feeders.h"

#include <bit>

namespace leeward::cables {
namespace {

/// The share of moves that start a new feeder.
constexpr double aloneShare = 0.04;
/// The share of pieces that are one turbine.
constexpr double singleShare = 0.5;
/// How many pieces a feeder in a chain looks at to find one that it can pass on.
constexpr int piecesToTry = 4;

} // namespace

Feeders::Piece Feeders::pieceAround(int turbine, Random& random) const
{
    const auto [index, position] = seats_[turbine];
    const Group& group = groups_[index];
    const auto size = static_cast<int>(group.places.size());
    Piece piece{index, position, position + 1};
    const double kind = (random.uniform() - singleShare) / (1 - singleShare);
    if (kind > 0.6) {
        piece.end = position + group.sizes[position];
    } else if (kind > 0.4 && group.sizes[position] > 1) {
        // All but a branch that hangs from it.
        piece = {index, position + 1, position + 1 + group.sizes[position + 1], true};
    } else if (kind > 0) {
        const int length = kind > 0.12 ? 2 : 3;
        piece.begin = std::max(position - static_cast<int>(random.below(length)), 0);
        piece.end = std::min(piece.begin + length, size);
    }
    piece.key = group.running[piece.begin].first ^ group.running[piece.end].first;
    piece.load = group.running[piece.end].second - group.running[piece.begin].second;
    if (piece.inverted) {
        piece.key ^= group.running.back().first;
        piece.load = group.load - piece.load;
    }
    return piece;
}

int Feeders::loadAfter(const Change& change) const
{
    return groups_[change.group].load + change.gained.load - change.lost.load;
}

void Feeders::listMembers(const Change& change)
{
    members_.clear();
    const auto append = [&](int group, const Piece& piece, bool inverted) {
        const std::vector<int>& turbines = groups_[group].wiring.turbines;
        for (int position = 0; position < std::ssize(turbines); ++position) {
            if ((position >= piece.begin && position < piece.end) != inverted) {
                members_.push_back(turbines[position]);
            }
        }
    };
    append(change.group, change.lost, !change.lost.inverted);
    if (change.gained.group != noNode) {
        append(change.gained.group, change.gained, change.gained.inverted);
    }
}

void Feeders::price(Change& change)
{
    const Group& group = groups_[change.group];
    const int load = loadAfter(change);
    change.rise = overloadPenalty(load, problem().capacity()) -
                  overloadPenalty(group.load, problem().capacity()) - group.wiring.cost;
    if (load > 0) {
        const std::uint64_t key = group.running.back().first ^ change.gained.key ^ change.lost.key ^
                                  (limited_ ? wirer_.spans().key(change.substation) : 0);
        auto& [check, cost] = known_[key & (known_.size() - 1)];
        if (check != key >> 32U) {
            listMembers(change);
            check = key >> 32U;
            cost = static_cast<float>(wirer_.cost(members_, limited_ ? change.substation : noNode));
        }
        change.rise += cost;
    }
}

/// The most that changing a group can save besides its own wiring.
double Feeders::reliefIn(int group) const
{
    double total = 0;
    for (const auto& [other, detour] : groups_[group].detours) {
        total += detour;
    }
    return total;
}

double Feeders::limitPenaltyOf(std::span<const Change> changes)
{
    if (!limited_) {
        return 0;
    }
    double total = 0;
    for (int node = problem().turbines(); node < std::ssize(problem().nodes); ++node) {
        int feeders = 0;
        int load = 0;
        for (const Change& change : changes) {
            if (const Group& group = groups_[change.group]; group.wiring.substation == node) {
                --feeders;
                load -= group.load;
            }
            if (change.substation == node && loadAfter(change) > 0) {
                ++feeders;
                load += loadAfter(change);
            }
        }
        total += limitPenaltyOf(node, feeders, load);
    }
    return total;
}

bool Feeders::tryChanges(std::span<const Change> changes, double slack)
{
    double rise = limitPenaltyOf(changes);
    for (const Change& change : changes) {
        rise += change.rise;
        for (const auto& [other, detour] : groups_[change.group].detours) {
            const bool twice = std::ranges::find(changes, other, &Change::group) != changes.end();
            rise -= twice ? detour / 2 : detour;
        }
    }
    if (rise >= slack) {
        return false;
    }
    for (std::size_t draft = 0; draft < changes.size(); ++draft) {
        listMembers(changes[draft]);
        wirer_.wire(members_, limited_ ? changes[draft].substation : noNode, drafts_[draft].wiring);
        fillIn(drafts_[draft]);
    }
    findDetours(changes);
    for (std::size_t draft = 0; draft < changes.size(); ++draft) {
        for (const auto& [other, detour] : drafts_[draft].detours) {
            rise += detour;
        }
    }
    if (rise < slack) {
        commit(changes);
    }
    return rise < slack;
}

/// Gives a piece, which may be a whole group, a feeder of its own.
bool Feeders::tryAlone(int turbine, double slack, Random& random)
{
    const int substation = !limited_ || random.chance(0.5)
                               ? wirer_.spans().nearestSubstation(turbine)
                               : problem().turbines() + static_cast<int>(random.below(usage_.size()));
    const Piece piece = pieceAround(turbine, random);
    const Wiring& wiring = groups_[piece.group].wiring;
    if (piece.load == groups_[piece.group].load && (!limited_ || substation == wiring.substation)) {
        return false;
    }
    std::array<Change, 2> changes{
        {{piece.group, wiring.substation, {}, piece}, {emptyGroup(), substation, piece}}};
    price(changes[0]);
    price(changes[1]);
    return tryChanges(changes, slack);
}

/// The group of one of the turbine's candidates, the near ones more often. `noNode` if all share its own.
int Feeders::receiverFor(int turbine, const Candidates& candidates, Random& random) const
{
    const std::vector<int>& others = candidates[turbine];
    const double share = random.uniform();
    const auto first = static_cast<std::size_t>(share * share * static_cast<double>(others.size()));
    for (std::size_t i = first; i < others.size(); ++i) {
        if (groupOf(others[i]) != groupOf(turbine)) {
            return groupOf(others[i]);
        }
    }
    return noNode;
}

/// Gives what the last group of a chain loses to the first.
bool Feeders::tryClosing(std::span<Change> chain, double budget, double slack)
{
    Change& first = chain.front();
    Change& last = chain.back();
    const Change open = first;
    first.gained = last.lost;
    const bool onlyRenames = chain.size() == 2 && !limited_ && loadAfter(first) == groups_[last.group].load &&
                             first.lost.load == groups_[first.group].load;
    if (!onlyRenames && overloadPenalty(loadAfter(first), problem().capacity()) < budget) {
        price(last);
        if (last.rise + overloadPenalty(groups_[last.group].load, problem().capacity()) < budget) {
            price(first);
            if (tryChanges(chain, slack)) {
                return true;
            }
        }
    }
    first = open;
    return false;
}

bool Feeders::tryMove(int turbine, const Candidates& candidates, double slack, Random& random)
{
    if (known_.empty()) {
        known_.resize(std::min<std::size_t>(std::bit_ceil(512 * problem().nodes.size()), 1U << 18U));
    }
    if (random.chance(aloneShare)) {
        return tryAlone(turbine, slack, random);
    }
    int receiver = receiverFor(turbine, candidates, random);
    if (receiver == noNode) {
        return false;
    }
    std::array<Change, longestChain> chain;
    Piece piece = pieceAround(turbine, random);
    chain[0] = {piece.group, groups_[piece.group].wiring.substation, {}, piece};
    price(chain[0]);
    // What the rest of the chain may cost at most. A turbine that joins a tree can even shorten it a little.
    double budget = slack + 0.2 * linkCost_ - chain[0].rise + reliefIn(piece.group) + limitPenalty_;
    for (std::size_t length = 2; length <= longestChain && budget > 0; ++length) {
        const std::span changes(chain.data(), length);
        const Group& group = groups_[receiver];
        Change& last = changes.back();
        last = {receiver, group.wiring.substation, piece};
        budget += reliefIn(receiver) + overloadPenalty(group.load, problem().capacity());
        if (overloadPenalty(loadAfter(last), problem().capacity()) < budget) {
            price(last);
            if (tryChanges(changes, slack)) {
                return true;
            }
        }
        // The receiver passes on a piece that makes room: back to the first group, or on to another.
        receiver = noNode;
        for (int attempt = 0; attempt < piecesToTry && receiver == noNode; ++attempt) {
            turbine = group.wiring.turbines[random.below(group.places.size())];
            last.lost = pieceAround(turbine, random);
            if (loadAfter(last) > std::max(problem().capacity(), group.load)) {
                continue;
            }
            const int next = receiverFor(turbine, candidates, random);
            if (next == chain[0].group && tryClosing(changes, budget, slack)) {
                return true;
            }
            receiver = std::ranges::find(changes, next, &Change::group) == changes.end() ? next : noNode;
        }
        if (receiver == noNode) {
            return false;
        }
        price(last);
        budget -= last.rise + overloadPenalty(group.load, problem().capacity());
        piece = last.lost;
    }
    return false;
}

} // namespace leeward::cables
