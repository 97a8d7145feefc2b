#pragma once

#include "document/selection.h"

#include <QString>

// What the editor may move, reshape and delete. A thing is loose if it is neither locked nor hidden.

namespace leeward::ui {

/// For turbinesEntry or a term's key.
bool isLooseEntry(const Site& site, std::string_view entry);

Selection looseOf(const Project& project, const Selection& things);
Selection shownOf(const Project& project, const Selection& things);

/// Names what holds the first of the things that is not loose. Empty if all are.
QString lockReason(const Project& project, const Selection& things);
/// Throws Error with that reason.
void requireLoose(const Project& project, const Selection& things);

/// Locks the things' layers, or unlocks and shows them.
void setLayersLocked(Project& project, const Selection& things, bool locked);
/// Shows the things' layers.
void showLayersOf(Project& project, const Selection& things);

} // namespace leeward::ui
