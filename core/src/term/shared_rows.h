#pragma once

#include "term/result.h"

namespace leeward {

/// Terms may speak of the same things, as noise and flicker do of dwellings. A table with the key of an
/// earlier term's adds its columns to that one. Features in the same places as an earlier term's add their
/// descriptions to those, and the worst status holds.
void joinSharedRows(TermResults& results);

} // namespace leeward
