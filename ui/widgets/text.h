#pragma once

#include <QString>

#include <string>

namespace leeward::ui {

inline QString toQt(const std::string& text)
{
    return QString::fromStdString(text);
}

} // namespace leeward::ui
