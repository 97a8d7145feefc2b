#pragma once

#include "io/reading.h"

#include <string>

namespace leeward::io {

/// Latitudes and longitudes such as 55 41 12 or 55 41.2 would be cut into numbers at their blanks. This gives
/// them their marks, if nearly every row has two of them in one place, within a degree of the other rows'.
std::string withMarkedAngles(std::string text, Reading& reading);

} // namespace leeward::io
