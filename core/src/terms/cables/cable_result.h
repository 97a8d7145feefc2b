#pragma once

#include "term/result.h"
#include "terms/cables/design.h"

namespace leeward::cables {

/// The keys of the term's tables. `cables` has a row for each turbine with a link, in the layout's order.
namespace table {
inline constexpr const char* cables = "cables";
inline constexpr const char* substations = "substations";
/// The bill of materials.
inline constexpr const char* types = "cable_types";
} // namespace table

/// Gives each link its type, cost and loss. `meanSquaresKw2` is by turbine, as from meanSquaredPowers().
TermResult describeNetwork(const CablePlant& plant, const Layout& layout, const std::vector<Link>& links,
                           const std::vector<double>& meanSquaresKw2);

} // namespace leeward::cables
