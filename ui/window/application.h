#pragma once

namespace leeward::ui {

/// Names the application, and gives it its icon, theme and language. Call once, after QApplication is made.
void setUpApplication();

/// Applies a theme, and remembers it for the next start.
void chooseTheme(bool dark);

} // namespace leeward::ui
