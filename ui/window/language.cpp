#include "window/language.h"

#include "inner/basics.h"
#include "inner/files.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

#include <algorithm>
#include <clocale>

namespace leeward::ui {
namespace {

constexpr const char* languageKey = "appearance/language";
constexpr const char* translationsFolder = ":/translations";

/// The first of the desktop's languages that there is.
QString desktopLanguage()
{
    const std::vector<Language> known = languages();
    for (const QString& wanted : QLocale().uiLanguages()) {
        if (QString code = wanted.section(u'-', 0, 0); std::ranges::count(known, code, &Language::code) > 0) {
            return code;
        }
    }
    return known.front().code;
}

void install(const QString& name, const QString& folder)
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

std::vector<Language> languages()
{
    std::vector<Language> found = {{"en", "English"}};
    for (const QFileInfo& file : QDir(translationsFolder).entryInfoList(QDir::Files, QDir::Name)) {
        const QString code = file.baseName().section(u'_', 1);
        found.push_back({code, QLocale(code).nativeLanguageName()});
    }
    return found;
}

QString chosenLanguage()
{
    return QSettings().value(languageKey).toString();
}

void chooseLanguage(const QString& code)
{
    QSettings().setValue(languageKey, code);
}

void installLanguage()
{
    const QString code = chosenLanguage().isEmpty() ? desktopLanguage() : chosenLanguage();
    install("leeward_" + code, translationsFolder);
    install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    // The core's messages name the command line's flags. Taking them out of the pattern, before it is filled
    // in, covers every way by which a message reaches the window, and leaves the user's own text alone.
    setTranslator([](const char* source) {
        return io::withoutFlags(QCoreApplication::translate("core", source).toStdString());
    });
    setDecimalMark(QLocale().decimalPoint() == u',' ? ',' : '.');
    // Qt has given the C library the user's locale, in which other libraries would read and write files.
    std::setlocale(LC_NUMERIC, "C");
}

} // namespace leeward::ui
