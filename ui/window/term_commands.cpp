#include "window/menus.h"

#include "inner/inputs.h"
#include "map/map_view.h"
#include "terms/chapters.h"
#include "terms/term_views.h"

#include <QActionGroup>
#include <QMenu>

namespace leeward::ui {
namespace {

void addTermCommand(QMenu* menu, const TermCommand& command, std::string_view key, const MenuContext& context)
{
    ViewState& view = context.workspace.view;
    ActionSet::Entry entry{.name = command.name,
                           .text = command.text,
                           .run = command.run,
                           .icon = command.icon,
                           .key = command.key,
                           .help = command.help,
                           .enabled = command.enabled,
                           .checked = command.checked};
    if (command.makeTool) {
        context.map.addTermTool(command.name, command.makeTool);
        entry.run = [&view, name = command.name] { view.setTermTool(name); };
        entry.checked = [&view, name = command.name] { return view.termTool() == name; };
    }
    QAction* action = context.actions.add(menu, entry);
    action->setProperty(mapMenuProperty, command.inMapMenu);
    if (command.makeTool) {
        context.actions["select"]->actionGroup()->addAction(action);
    }
    if (!command.startsTerm) {
        const Document& document = context.workspace.document;
        const auto show = [action, key, &document] {
            action->setVisible(findTerm(document.project().terms, key) != nullptr);
        };
        QObject::connect(&document, &Document::changed, action, show);
        show();
    }
}

} // namespace

void addTermCommands(const QList<QMenu*>& menus, const MenuContext& context)
{
    addTermChapters();
    for (const auto& term : knownTerms()) {
        TermView view = termViewOf(term->key());
        view.editor.key = term->key();
        addTermEditor(std::move(view.editor));
        if (view.commands) {
            // A menu shows no separator at its end, nor two in a row.
            std::ranges::for_each(menus, &QMenu::addSeparator);
            for (const TermCommand& command : view.commands(context.workspace, context.window)) {
                addTermCommand(menus[static_cast<int>(command.menu)], command, term->key(), context);
            }
        }
    }
}

} // namespace leeward::ui
