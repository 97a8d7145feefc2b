#pragma once

#include <QColor>

#include <array>

namespace leeward::ui {

/// The colors of everything that Leeward paints itself.
struct Theme {
    bool dark = false;
    /// Behind the panels.
    QColor window;
    /// Behind fields, tables and charts.
    QColor surface;
    QColor text;
    QColor mutedText;
    QColor border;
    QColor gridLine;
    QColor accent;
    QColor onAccent;
    QColor good;
    QColor warning;
    QColor bad;
    /// For the lines of a chart; told apart with any color vision.
    std::array<QColor, 6> series;

    QColor ground;
    QColor region;
    QColor exclusion;
    QColor selection;
};

const Theme& lightTheme();
const Theme& darkTheme();

/// The one that matches the application's palette. Widgets get QEvent::PaletteChange when it changes.
const Theme& currentTheme();

/// Sets the application's style and palette. A QPushButton that is the default is drawn in the accent color.
/// QPalette::PlaceholderText is the muted text.
void applyTheme(const Theme& theme);

QColor withAlpha(QColor color, int alpha);

} // namespace leeward::ui
