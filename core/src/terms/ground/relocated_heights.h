#pragma once

#include "terms/ground/packed_heights.h"

namespace leeward {

struct Relocation;

/// The same ground on a north-up grid of the new coordinates. It keeps its nodes if they still form one.
PackedHeights relocatedHeights(const PackedHeights& heights, Relocation& relocation);

} // namespace leeward
