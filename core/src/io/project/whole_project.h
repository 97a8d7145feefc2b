#pragma once

#include "io/reading.h"

namespace leeward::io {

/// Fills the result with what its role takes of a project's site, turbines and terms.
void takeProjectParts(Project project, Reading& reading);

/// In place of placeInProject(), for a project that is read as a whole plant. It stays as it is unless
/// another coordinate system is asked for.
void placeWholeProject(Reading& reading);

} // namespace leeward::io
