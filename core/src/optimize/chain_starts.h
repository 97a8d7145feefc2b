#pragma once

#include "energy/surrogate_model.h"
#include "optimize/chain.h"
#include "optimize/lattice.h"

#include <vector>

namespace leeward {

/// An annealed farm, and what it came from.
struct Member {
    Scored result;
    /// Of the lattice that it descends from.
    std::optional<LatticeShape> lattice;
};

/// Whether the farms are of one size, and nearly all turbines of the first have one of the second close by.
bool isNearCopy(const Problem& problem, const Farm& farm, const Farm& other);

/// A farm to anneal, and how.
struct ChainStart {
    Member member;
    Schedule schedule;
};

/// Decides where the annealer's chains start. Safe to share between threads.
class ChainStarts {
public:
    /// `scouted` is a quickly improved farm, in which a random jump typically costs `jump`.
    ChainStarts(const Problem& problem, const SurrogateModel& surrogate, const Rates& rates, Farm scouted,
                double jump);

    /// The scouted farm, melted.
    [[nodiscard]] ChainStart melted() const;
    /// The scouted farm, just warm enough to settle by local steps.
    [[nodiscard]] ChainStart settling() const;
    /// A good lattice. Up to heat::warm, it stays standing if it is sound. The search for it takes a part of
    /// the budget.
    [[nodiscard]] ChainStart fromLattice(double warmth, Budget& budget, Random& random) const;
    /// A variation on one of the first `mothers` farms of a pool, which has the best first. Any of them may
    /// give it a part. Where lattices lead, it is often another lattice.
    [[nodiscard]] ChainStart child(const std::vector<Member>& pool, std::size_t mothers, bool latticesLead,
                                   Budget& budget, Random& random) const;

private:
    [[nodiscard]] ChainStart startFrom(Farm farm, double warmth, bool countFree) const;
    [[nodiscard]] std::size_t allowedCount(double count) const;
    [[nodiscard]] std::optional<ChainStart> latticeStart(std::size_t count, double warmth,
                                                         const std::optional<LatticeShape>& near,
                                                         Budget budget, Random& random) const;
    struct Splice {
        Farm farm;
        Circle patch;
    };
    /// The most promising of some farms in which a patch of the mother is that of another in the pool.
    [[nodiscard]] std::optional<Splice> bestSplice(const Farm& mother, const std::vector<Member>& pool,
                                                   Budget budget, Random& random) const;

    const Problem& problem_;
    const SurrogateModel& surrogate_;
    Rates rates_;
    Farm scouted_;
    double jump_;
    bool countFree_;
};

} // namespace leeward
