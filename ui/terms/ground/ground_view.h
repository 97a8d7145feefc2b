#pragma once

#include "terms/term_views.h"

namespace leeward::ui {

/// The raster that the ground comes from, and the way to another.
TermView groundView();

} // namespace leeward::ui
