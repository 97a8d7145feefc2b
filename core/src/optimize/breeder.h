#pragma once

#include "energy/stand_in.h"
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

/// A farm to anneal, and how.
struct Seedling {
    Member member;
    Schedule schedule;
};

/// Decides where the annealer's chains start. Safe to share between threads.
class Breeder {
public:
    /// `scouted` is a quickly improved farm, in which a random jump typically costs `jumpMwh`.
    Breeder(const Problem& problem, const StandIn& standIn, Farm scouted, double jumpMwh);

    /// The scouted farm, melted.
    [[nodiscard]] Seedling melted() const;
    /// The scouted farm, just warm enough to settle by local steps.
    [[nodiscard]] Seedling settling() const;
    /// A good lattice, at a heat that leaves it standing if it is sound. The search for it takes a part of
    /// the allowance.
    [[nodiscard]] Seedling crystal(Allowance& allowance, Random& random) const;
    /// A variation on the farms of a pool, which has the best first. Where lattices lead, it is often
    /// another lattice.
    [[nodiscard]] Seedling child(const std::vector<Member>& pool, bool latticesLead, Allowance& allowance,
                                 Random& random) const;

private:
    [[nodiscard]] Seedling seedling(Farm farm, double warmth, bool countFree) const;
    [[nodiscard]] std::size_t allowedCount(double count) const;
    [[nodiscard]] std::optional<Seedling> latticeSeedling(std::size_t count,
                                                          const std::optional<LatticeShape>& near,
                                                          Allowance allowance, Random& random) const;
    [[nodiscard]] Board spliced(const Farm& mother, const Farm& father, const Circle& patch,
                                Random& random) const;

    const Problem& problem_;
    const StandIn& standIn_;
    Farm scouted_;
    double jumpMwh_;
    bool countFree_;
};

} // namespace leeward
