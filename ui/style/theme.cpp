#include "style/theme.h"

#include "style/flat_style.h"

#include <QApplication>
#include <QPalette>
#include <QToolTip>

namespace leeward::ui {

const Theme& lightTheme()
{
    static const Theme theme{.dark = false,
                             .window = 0xf3f5f7,
                             .surface = 0xffffff,
                             .text = 0x1d2630,
                             .mutedText = 0x5f6b78,
                             .border = 0xccd3db,
                             .gridLine = 0xe4e8ed,
                             .accent = 0x0b6bb5,
                             .onAccent = 0xffffff,
                             .good = 0x0a7d5a,
                             .warning = 0xa86400,
                             .bad = 0xc93016,
                             .series = {0x0b6bb5, 0xe08a00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00},
                             .ground = 0xfafbfc,
                             .region = 0x1f7a5c,
                             .exclusion = 0xb4553c,
                             .selection = 0xd6249f};
    return theme;
}

const Theme& darkTheme()
{
    static const Theme theme{.dark = true,
                             .window = 0x22272e,
                             .surface = 0x191d23,
                             .text = 0xe2e7ed,
                             .mutedText = 0x97a3b0,
                             .border = 0x3d4550,
                             .gridLine = 0x2c323b,
                             .accent = 0x58aef5,
                             .onAccent = 0x0b1520,
                             .good = 0x4cc99f,
                             .warning = 0xf0b03f,
                             .bad = 0xff7a63,
                             .series = {0x58aef5, 0xf0b03f, 0x3cc79b, 0xe094bf, 0xb3dcf7, 0xf2803c},
                             .ground = 0x12161b,
                             .region = 0x62d2a8,
                             .exclusion = 0xe8927a,
                             .selection = 0xff7ad4};
    return theme;
}

const Theme& currentTheme()
{
    return QGuiApplication::palette().color(QPalette::Window).lightness() < 128 ? darkTheme() : lightTheme();
}

void applyTheme(const Theme& theme)
{
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new FlatStyle);
    }
    QPalette palette(theme.dark ? theme.window.lighter(130) : theme.surface, theme.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role,
                         theme.dark ? theme.mutedText.darker(140) : theme.mutedText.lighter(145));
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::Disabled, QPalette::Base, theme.window);
    palette.setColor(QPalette::AlternateBase,
                     theme.dark ? theme.surface.lighter(116) : theme.window.lighter(102));
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.mutedText);
    palette.setColor(QPalette::Mid, theme.border);
    palette.setColor(QPalette::Dark, theme.border);
    palette.setColor(QPalette::Midlight, theme.gridLine);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::LinkVisited, theme.accent);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QColor withAlpha(QColor color, int alpha)
{
    color.setAlpha(alpha);
    return color;
}

} // namespace leeward::ui
