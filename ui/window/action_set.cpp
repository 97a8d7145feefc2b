#include "window/action_set.h"

#include "style/icons.h"
#include "widgets/typing.h"

#include <QActionGroup>
#include <QMenu>

namespace leeward::ui {

QAction* ActionSet::add(QMenu* menu, const Entry& entry)
{
    QAction* action = menu->addAction(entry.text);
    action->setObjectName(entry.name);
    action->setShortcuts({entry.key, entry.otherKey});
    action->setCheckable(entry.checked != nullptr);
    action->setStatusTip(entry.help);
    if (!entry.icon.isEmpty()) {
        action->setIcon(icon(entry.icon));
        // A check mark says more than a frame around an icon.
        action->setIconVisibleInMenu(!action->isCheckable());
    }
    QString tip = action->toolTip();
    if (!entry.key.isEmpty()) {
        tip += QStringLiteral(" (%1)").arg(entry.key.toString(QKeySequence::NativeText));
    }
    action->setToolTip(entry.help.isEmpty() ? tip : tip + u'\n' + entry.help);
    QObject::connect(action, &QAction::triggered, action, [this, run = entry.run, enabled = entry.enabled] {
        // A desktop's global menu and a screen reader send neither a click nor a key.
        if (commitTyping() && (!enabled || enabled())) {
            run();
        }
        update();
    });
    entries_.emplace_back(action, entry);
    byName_.insert(entry.name, action);
    return action;
}

void ActionSet::addChoice(QMenu* menu, const std::vector<Entry>& entries)
{
    auto* group = new QActionGroup(menu);
    for (const Entry& entry : entries) {
        group->addAction(add(menu, entry));
    }
}

void ActionSet::update()
{
    const bool hasProject = hasProject_();
    for (const auto& [action, entry] : entries_) {
        if (entry.liveText) {
            action->setText(entry.liveText());
            action->setVisible(!action->text().isEmpty());
        }
        action->setEnabled((hasProject || entry.withoutProject) && (!entry.enabled || entry.enabled()));
        if (entry.checked) {
            action->setChecked(entry.checked());
        }
    }
}

QString menuText(QString text)
{
    return text.replace(u'&', QStringLiteral("&&")).replace(u'\t', u' ');
}

} // namespace leeward::ui
