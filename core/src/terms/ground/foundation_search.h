#pragma once

#include "term/search.h"
#include "terms/ground/foundations.h"
#include "terms/ground/height_grid.h"

namespace leeward {

/// Prices each turbine's foundation. The limits need no pricing, since searches keep off the excluded ground.
std::shared_ptr<const TermSearch> makeFoundationSearch(const SearchSpace& space,
                                                       std::shared_ptr<const HeightGrid> grid,
                                                       const FoundationCurve& curve);

/// Where the depth is not known, a foundation costs what it does in the table's deepest row.
FoundationCurve::Cost foundationAt(const HeightGrid& grid, const FoundationCurve& curve, Point place,
                                   double ratedPowerKw);

} // namespace leeward
