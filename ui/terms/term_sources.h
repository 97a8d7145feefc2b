#pragma once

#include "leeward/project.h"

#include <string_view>

namespace leeward::ui {

/// Takes off the record what was noted of the files whose data that term holds.
void forgetSourcesOfTerm(Project& project, std::string_view key);

} // namespace leeward::ui
