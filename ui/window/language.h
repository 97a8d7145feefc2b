#pragma once

#include <QString>

#include <vector>

namespace leeward::ui {

struct Language {
    /// Such as "de".
    QString code;
    /// In the language itself.
    QString name;
};

/// English, and those that have a translation.
std::vector<Language> languages();

/// The code that the user has chosen, or an empty one to follow the desktop.
QString chosenLanguage();
/// Takes effect at the next start.
void chooseLanguage(const QString& code);

/// Puts the window's, the core's and Qt's own texts into the chosen language. Numbers follow the user's
/// locale, whatever the language.
void installLanguage();

} // namespace leeward::ui
