#pragma once

#include "leeward/error.h"

#include <QString>

#include <exception>

// Inside the panels a refused input travels as an Error, up to the control that shows the reason.

namespace leeward::ui {

[[noreturn]] inline void refuse(const QString& reason)
{
    throw Error(reason.toStdString());
}

/// Runs `action`, and gives the reason why it failed or else an empty string.
template <class Action> QString refusalOf(const Action& action)
{
    try {
        action();
        return {};
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

} // namespace leeward::ui
