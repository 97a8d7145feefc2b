#pragma once

#include "io/table/table.h"

#include <optional>
#include <string_view>

// How tables of wind spell directions, speed bins and the channels of a mast.

namespace leeward::io {

/// Degrees, a compass point such as NNE, or the middle of a range such as 345-15.
std::optional<double> directionIn(std::string_view cell, const Table& table);

/// A number, or the middle of a range such as 4-5, <1 or >25.
std::optional<double> speedIn(std::string_view cell, const Table& table);

bool isCompassPoint(std::string_view cell);

/// Labels a row or column of sums.
bool isTotal(std::string_view cell);

/// A column of mean speeds or directions, such as Spd80mN or wind_direction_100m.
struct Channel {
    std::size_t column = 0;
    std::optional<double> heightM;
};

std::vector<Channel> speedChannels(const Table& table);
std::vector<Channel> directionChannels(const Table& table);

/// The height in a title such as "ws_100m" or "Speed (80 m)".
std::optional<double> heightInTitle(const Column& column);

} // namespace leeward::io
