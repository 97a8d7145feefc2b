#pragma once

#include "leeward/project.h"

namespace leeward {

/// What a project keeps of its studies.
struct Studies {
    bool operator==(const Studies&) const = default;
};

} // namespace leeward
