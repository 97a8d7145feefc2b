#pragma once

#include "energy/pair_table.h"

#include <span>
#include <vector>

namespace leeward {

/// How a resource grid scales a turbine's gross energy and its wake losses from place to place, relative
/// to the grid's mean wind. Sampled once, so that the search pays a bilinear look-up.
class ResourceRaster {
public:
    ResourceRaster(const EnergyModel& energy, const RotorKind& kind, const DirectionLattice& lattice,
                   const Box& extent);

    /// Returns the factor on gross energy, and fills in that on each direction's losses, turn after turn.
    double factorsAt(Point place, std::span<float> lossFactors) const;

private:
    Point corner_;
    double cellM_ = 1;
    std::size_t columns_ = 0;
    std::size_t rows_ = 0;
    std::size_t sectors_ = 0;
    std::vector<std::size_t> sectorOf_;
    /// For each node: the loss factor of each sector, then the gross factor.
    std::vector<float> factors_;
};

} // namespace leeward
