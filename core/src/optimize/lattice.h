#pragma once

#include "energy/surrogate_model.h"
#include "optimize/goal_pricer.h"
#include "optimize/search.h"

#include <optional>

// Regular layouts as starting points. Annealing from disorder finds neither the densest packings nor the
// lattices whose rows dodge every common wind direction.

namespace leeward {

/// In the coordinates of SpacingRule::isotropic(), with lengths in units of the distance along a row.
struct LatticeShape {
    double bearingDeg = 0;
    /// How far each row is shifted along the one before it.
    double stagger = 0;
    double logRowGap = 0;
    /// How far beyond the edge the outermost nodes may lie, in row gaps. It sets the lattice's size.
    double overhang = 0;
    /// Where the middle of the site lies in its cell.
    Point phase;
};

struct Lattice {
    LatticeShape shape;
    Farm farm;
};

/// A lattice of random bearing and shape with `freeCount` turbines, its outer rows drawn onto the edge.
/// Nothing if it cannot keep the spacing.
std::optional<Farm> latticeFarm(const Problem& problem, std::size_t freeCount, Random& random);

/// The best such lattice that a random search with local refinement finds within the budget. Given a
/// shape, it only tries variations of that.
std::optional<Lattice> bestLattice(const Problem& problem, std::size_t freeCount,
                                   const std::optional<LatticeShape>& near, const SurrogateModel& surrogate,
                                   GoalPricer& pricer, Budget budget, Random& random);

} // namespace leeward
