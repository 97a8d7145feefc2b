#pragma once

#include "leeward/project.h"

#include <string>
#include <vector>

namespace leeward::io {

struct Difference {
    enum class Kind { Removed, Changed, Added, Kept };
    Kind kind = Kind::Kept;
    /// Such as "Turbine types".
    std::string subject;
    /// How many and which, or from what to what. May be empty.
    std::string detail;
    bool operator==(const Difference&) const = default;
};

/// What the second project has lost, changed, gained and kept of the first. Whatever has no description of
/// its own is listed as other settings, so only equal projects have nothing but kept parts.
std::vector<Difference> differences(const Project& before, const Project& after);

} // namespace leeward::io
