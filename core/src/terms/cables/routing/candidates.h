#pragma once

#include "terms/cables/routing/routing_problem.h"

namespace leeward::cables {

/// By turbine, those that it may be worth linking it to, nearest first.
using Candidates = std::vector<std::vector<int>>;

/// The edges of the Delaunay triangulation, and the other diagonal of each convex pair of triangles
/// (Souza de Alencar et al., 2026).
Candidates candidatesOf(const RoutingProblem& problem);

} // namespace leeward::cables
