#pragma once

#include <QCoreApplication>
#include <QString>

#include <string>

namespace leeward::ui {

/// Text::tr() serves code that is in no class of its own.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

inline QString toQt(const std::string& text)
{
    return QString::fromStdString(text);
}

} // namespace leeward::ui
