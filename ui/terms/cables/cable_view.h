#pragma once

#include "terms/term_views.h"

namespace leeward::ui {

TermView cableView();

} // namespace leeward::ui
