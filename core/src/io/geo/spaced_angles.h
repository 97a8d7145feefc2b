#pragma once

#include "io/reading.h"
#include "io/table/table.h"

#include <string>
#include <utility>

namespace leeward::io {

/// Latitudes and longitudes such as 55 41 12 or 55 41.2 would be cut into numbers at their blanks. This gives
/// them their marks, if nearly every row has two of them in one place, within a degree of the other rows'.
std::string withMarkedAngles(std::string text, Reading& reading);

/// Throws Error if both columns are parts of one such angle, unless the user says that they are not. The
/// left one comes first.
void refuseCutAngles(const Table& table, std::pair<std::size_t, std::size_t> coordinates, Reading& reading);

} // namespace leeward::io
