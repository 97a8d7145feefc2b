#pragma once

#include "window/menus.h"

namespace leeward::ui {

/// Puts the present tool's options in the map's top left corner. The map owns them.
void addToolOptionsCard(const MenuContext& context);

} // namespace leeward::ui
