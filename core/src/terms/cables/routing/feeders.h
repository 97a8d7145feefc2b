#pragma once

#include "base/random.h"
#include "terms/cables/routing/candidates.h"
#include "terms/cables/routing/wirer.h"

#include <array>

namespace leeward::cables {

/// A network as the searches hold it: turbines in groups, each with one feeder and wired by the Wirer. Its
/// cost includes an estimate of the detours, and penalties for whatever breaks a limit. For one thread.
class Feeders {
public:
    /// `linkCost` is that of a typical link, and scales the estimates.
    Feeders(const RoutingProblem& problem, double linkCost);

    [[nodiscard]] Wirer& wirer() { return wirer_; }
    [[nodiscard]] const RoutingProblem& problem() const { return wirer_.problem(); }
    /// For each typical turbine too many on a feeder or a substation, and each feeder too many. Call reset()
    /// afterwards. It starts out prohibitive.
    void setPenalty(double penalty) { penalty_ = penalty; }

    void reset(const std::vector<Wiring>& wirings);
    [[nodiscard]] std::vector<Wiring> wirings() const;
    [[nodiscard]] double cost() const { return cost_; }
    /// Stands for the division into groups.
    [[nodiscard]] std::uint64_t key() const;
    [[nodiscard]] bool keepsLimits() const;
    /// The turbines on feeders or at substations that break a limit.
    [[nodiscard]] std::vector<int> troubled() const;

    /// Moves the turbine, alone or with a branch, to a neighbor's feeder or to a new one. A feeder that it
    /// overloads passes other turbines on in a chain. Undone unless the cost rises by less than `slack`.
    bool tryMove(int turbine, const Candidates& candidates, double slack, Random& random);

    struct Group {
        Wiring wiring;
        int load = 0;
        /// By position in the wiring.
        std::vector<Point> places;
        std::vector<int> sizes;
        /// Before each position, and after the last: the key and the load so far.
        std::vector<std::pair<std::uint64_t, int>> running{{0, 0}};
        /// From the first turbine to the substation.
        std::vector<Point> feeder;
        Box bounds;
        /// With the feeder.
        Box reach;
        /// The other groups that are in its way or the reverse, and the cost of getting past each.
        std::vector<std::pair<int, double>> detours;
    };
    /// Some are empty.
    [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
    /// `noNode` for a turbine that is not in the network.
    [[nodiscard]] int groupOf(int turbine) const { return seats_[turbine].group; }
    [[nodiscard]] int positionOf(int turbine) const { return seats_[turbine].position; }
    [[nodiscard]] int emptyGroup();
    /// Gives one group other turbines, whatever that costs.
    void regroup(int group, std::span<const int> turbines, int substation);

    [[nodiscard]] double overloadPenalty(int load, int capacity) const
    {
        return load > capacity ? penalty_ * (0.5 + 0.5 * (load - capacity) / typicalLoad_) : 0;
    }
    /// What it adds in penalties to give a substation more feeders and load, or less.
    [[nodiscard]] double limitPenaltyOf(int substation, int feeders, int load) const;
    /// The detours that a new leg of a group's cable would need or cause, as a feeder or as a link.
    [[nodiscard]] double obstructionOf(Point from, Point to, int group, bool feeder) const;

private:
    /// A run of positions in a group's wiring, or all but that run.
    struct Piece {
        int group = noNode;
        int begin = 0;
        int end = 0;
        bool inverted = false;
        std::uint64_t key = 0;
        int load = 0;
    };
    /// What a move does to one group.
    struct Change {
        int group = noNode;
        int substation = noNode;
        Piece gained;
        Piece lost;
        double rise = 0;
    };
    static constexpr int longestChain = 7;

    [[nodiscard]] Piece pieceAround(int turbine, Random& random) const;
    [[nodiscard]] int loadAfter(const Change& change) const;
    void listMembers(const Change& change);
    void price(Change& change);
    [[nodiscard]] int receiverFor(int turbine, const Candidates& candidates, Random& random) const;
    bool tryAlone(int turbine, double slack, Random& random);
    bool tryClosing(std::span<Change> chain, double budget, double slack);
    bool tryChanges(std::span<const Change> changes, double slack);
    [[nodiscard]] double reliefIn(int group) const;
    [[nodiscard]] double limitPenaltyOf(std::span<const Change> changes);

    void fillIn(Group& group);
    [[nodiscard]] double detourBetween(const Group& a, const Group& b) const;
    void findDetours(std::span<const Change> changes);
    void commit(std::span<const Change> changes);
    void count(const Group& group, int sign);

    Wirer wirer_;
    double linkCost_;
    double typicalLoad_ = 1;
    double penalty_;
    bool limited_;
    /// The costs of the groups met lately, by key.
    std::vector<std::pair<std::uint32_t, float>> known_;

    std::vector<Group> groups_;
    struct Seat {
        int group = noNode;
        int position = 0;
    };
    std::vector<Seat> seats_;
    /// By substation: the feeders and the load that it has.
    std::vector<SubstationLimits> usage_;
    double limitPenalty_ = 0;
    double cost_ = 0;

    std::vector<int> members_;
    std::array<Group, longestChain> drafts_;
};

} // namespace leeward::cables
