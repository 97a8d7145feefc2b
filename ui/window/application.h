#pragma once

namespace leeward::ui {

/// Names the application, gives it its icon and remembered theme, and routes the core's messages through
/// Qt's translators. Call once, after QApplication is made.
void setUpApplication();

/// Applies a theme, and remembers it for the next start.
void chooseTheme(bool dark);

} // namespace leeward::ui
