#include "window/application.h"

#include "inner/basics.h"
#include "style/icons.h"
#include "style/theme.h"
#include "window/language.h"

#include <QApplication>
#include <QSettings>

namespace leeward::ui {
namespace {

constexpr const char* darkThemeKey = "appearance/dark";

} // namespace

void setUpApplication()
{
    QApplication::setOrganizationName(QStringLiteral("leeward"));
    QApplication::setApplicationName(QStringLiteral("leeward"));
    QApplication::setApplicationDisplayName(QStringLiteral("Leeward"));
    QApplication::setApplicationVersion(QString::fromStdString(programVersion()));
    QApplication::setDesktopFileName(QStringLiteral("leeward"));
    QApplication::setWindowIcon(icon(QStringLiteral("leeward")));
    installLanguage();

    // Until the user chooses, the desktop's own palette decides.
    applyTheme(QSettings().value(darkThemeKey, currentTheme().dark).toBool() ? darkTheme() : lightTheme());
}

void chooseTheme(bool dark)
{
    QSettings().setValue(darkThemeKey, dark);
    applyTheme(dark ? darkTheme() : lightTheme());
}

} // namespace leeward::ui
