#pragma once

#include <QAction>
#include <QHash>

#include <functional>
#include <vector>

class QMenu;

namespace leeward::ui {

// Qt's own, as in Qt::CTRL | Qt::Key_S, which this namespace's operators for Parts would hide.
using ::operator|;

/// The window's actions. Each is made in a menu, and follows the program's state through conditions.
class ActionSet {
public:
    using Condition = std::function<bool()>;

    struct Entry {
        /// Finds it again, for a toolbar or a test.
        QString name;
        QString text;
        std::function<void()> run;
        QString icon;
        QKeySequence key;
        QKeySequence otherKey;
        /// For its tooltip and the status bar.
        QString help;
        Condition enabled;
        /// Makes it checkable.
        Condition checked;
        /// It also serves on the start page.
        bool withoutProject = false;
        /// Takes the place of `text`. The action is hidden while it is empty.
        std::function<QString()> liveText;
    };

    explicit ActionSet(Condition hasProject) : hasProject_(std::move(hasProject)) {}

    QAction* add(QMenu* menu, const Entry& entry);
    /// Checkable entries of which one holds at a time.
    void addChoice(QMenu* menu, const std::vector<Entry>& entries);
    [[nodiscard]] QAction* operator[](const QString& name) const { return byName_.value(name); }

    /// Tests all conditions again.
    void update();

private:
    Condition hasProject_;
    std::vector<std::pair<QAction*, Entry>> entries_;
    QHash<QString, QAction*> byName_;
};

/// A user's text for a menu, which would take & for the mark of a mnemonic.
QString menuText(QString text);

} // namespace leeward::ui
