#pragma once

#include "document/workspace.h"

#include <QAbstractButton>
#include <QTest>

#include <stdexcept>

// Works the panels and dialogs as a user would, finding controls by the names that screen readers get.

namespace leeward::test {

/// A 4 km square with an exclusion and nine turbines, which keep every limit.
Project smallFarm();

/// Null unless such a control is showing.
template <class Widget> Widget* shown(const QWidget& root, const QString& name)
{
    for (Widget* widget : root.findChildren<Widget*>()) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        if (widget->isVisible() &&
            (widget->accessibleName() == name || (button != nullptr && button->text() == name))) {
            return widget;
        }
    }
    return nullptr;
}

/// Waits for the control to show. Throws if it does not, which fails the test.
template <class Widget> Widget& control(const QWidget& root, const QString& name)
{
    QTest::qWait(1);
    if (!QTest::qWaitFor(
            [&] { return shown<Widget>(root, name) != nullptr && shown<Widget>(root, name)->isEnabled(); })) {
        throw std::runtime_error("No control is called " + name.toStdString());
    }
    return *shown<Widget>(root, name);
}

void press(const QWidget& root, const QString& button);
void enter(const QWidget& root, const QString& field, const QString& text);
void choose(const QWidget& root, const QString& choice, const QString& option);
void enterCell(const QWidget& root, const QString& table, int row, int column, const QString& text);
void clickCell(const QWidget& root, const QString& table, int row, int column);
QString cellText(const QWidget& root, const QString& table, int row, int column);
/// Picks the first entry that starts so from a button's menu.
void pickFromMenu(const QWidget& root, const QString& button, const QString& entry);
/// The text of the notices that are showing.
QString notices(const QWidget& root);

} // namespace leeward::test
