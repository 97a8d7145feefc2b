#pragma once

#include "io/geo/features.h"

// Outlines that were drawn in pieces, or not quite closed.

namespace leeward::io {

bool isClosed(const Line& line);
/// Closed, or open by no more than a fiftieth of its length.
bool isNearlyClosed(const Line& line);

/// Joins the open lines of a layer that run end to end, without a fork, where they nearly close; or wherever
/// they meet, with `evenIfOpen`. Returns how many lines became part of a longer one.
std::size_t joinLines(std::vector<Feature>& features, bool evenIfOpen = false);

/// Joins and closes lines as the user answers, and notes the gaps.
void closeLines(std::vector<Feature>& features, Reading& reading);

/// For exclusions: whether each feature's closed lines stay lines, as a ring road does, or enclose an area.
std::vector<bool> settleClosedLines(const std::vector<Feature>& features, Reading& reading);

/// Drawings often have both a hatch and the lines around it, which would fill its holes.
void dropTracedOutlines(std::vector<Feature>& features);

} // namespace leeward::io
