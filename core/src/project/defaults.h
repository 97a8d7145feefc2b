#pragma once

#include "leeward/project.h"

namespace leeward {

/// What a new project starts with: no site and no turbines, but a westerly rose and a library turbine.
Project newProject();

} // namespace leeward
