#pragma once

#include "io/import.h"

namespace leeward::io {

/// Takes what imports of that role put on record out of the assumptions, once their data has gone.
void forgetSource(Project& project, Role role);

} // namespace leeward::io
