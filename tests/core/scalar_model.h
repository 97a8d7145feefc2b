#pragma once

#include "leeward/project.h"

#include <vector>

namespace leeward::test {

/// Each turbine's energy after wakes, by the equations of docs/models.md written out plainly: one state and
/// one pair at a time, with no vectors, cut-offs or shortcuts.
std::vector<double> scalarWakedMwh(const Project& project);

} // namespace leeward::test
