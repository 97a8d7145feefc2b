#pragma once

// Free of Qt's headers, for the command line.

namespace leeward::ui {

/// From now on, reports have what each term's view adds to its chapter.
void addTermChapters();

} // namespace leeward::ui
