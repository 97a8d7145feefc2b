#pragma once

#include <string>

namespace leeward {

std::string programVersion();

} // namespace leeward
