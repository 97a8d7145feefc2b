#include "window/menus.h"

#include "document/commands.h"
#include "document/locks.h"
#include "map/map_view.h"
#include "window/number_dialog.h"

#include <QMenu>

#include <algorithm>

namespace leeward::ui {
namespace {

struct EditMenu {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::EditMenu)
public:
    static void addHistory(QMenu* menu, const MenuContext& context);
    static void addClipboard(QMenu* menu, const MenuContext& context);
    static void addArranging(QMenu* menu, const MenuContext& context);
    static void addLocks(QMenu* menu, const MenuContext& context);
    static void addTurbineSettings(QMenu* menu, const MenuContext& context);
    static void askCoordinates(const MenuContext& context);
    static void askRotation(const MenuContext& context);
    static void askHubHeight(const MenuContext& context);
};

bool allSelected(const Document& document, const std::function<bool(const Turbine&)>& holds)
{
    const Layout& layout = document.project().layout;
    const std::vector<std::size_t> indices = document.selection().indicesIn(layout);
    return !indices.empty() && std::ranges::all_of(indices, [&](std::size_t i) { return holds(layout[i]); });
}

void EditMenu::addHistory(QMenu* menu, const MenuContext& context)
{
    Document& document = context.workspace.document;
    const QUndoStack& history = document.history();
    MapView& map = context.map;
    const UnfinishedOutline& outline = map.unfinished();
    const RunController& runs = context.workspace.runs;
    const auto undoText = [&] {
        // What a search has moved so far goes first. Assist's moves go with the step before them.
        if (outline.undoText().isEmpty() && document.isProvisional() && runs.kind() != RunKind::Assist &&
            document.recorded()->layout != document.project().layout) {
            return tr("&Undo the Search");
        }
        const QString step = outline.undoText().isEmpty() ? history.undoText() : outline.undoText();
        return step.isEmpty() ? tr("&Undo") : tr("&Undo %1").arg(menuText(step));
    };
    const auto redoText = [&] {
        const QString step = outline.redoText().isEmpty() ? history.redoText() : outline.redoText();
        return step.isEmpty() ? tr("&Redo") : tr("&Redo %1").arg(menuText(step));
    };
    context.actions.add(
        menu,
        {.name = "undo",
         .text = tr("&Undo"),
         .run = [&] { map.undo(); },
         .icon = "undo",
         .key = QKeySequence::Undo,
         .enabled =
             [&] { return history.canUndo() || document.isProvisional() || !outline.undoText().isEmpty(); },
         .liveText = undoText});
    context.actions.add(menu, {.name = "redo",
                               .text = tr("&Redo"),
                               .run = [&] { map.redo(); },
                               .icon = "redo",
                               .key = Qt::CTRL | Qt::SHIFT | Qt::Key_Z,
                               .otherKey = Qt::CTRL | Qt::Key_Y,
                               .enabled = [&] { return history.canRedo() || !outline.redoText().isEmpty(); },
                               .liveText = redoText});
}

void EditMenu::addClipboard(QMenu* menu, const MenuContext& context)
{
    Document& document = context.workspace.document;
    MapView& map = context.map;
    ActionSet& actions = context.actions;
    const auto selected = [&] { return !document.selection().empty(); };
    const auto copiable = [&] { return document.selection().size() > document.selection().points.size(); };
    const auto paste = [&] {
        if (Commands::canPaste()) {
            Commands(document).paste(map.pointerPlace());
        } else {
            emit map.notified(tr("Nothing has been copied from a map."));
        }
    };
    actions.add(menu, {.name = "cut",
                       .text = tr("Cu&t"),
                       .run = [&] { Commands(document).cut(); },
                       .icon = "cut",
                       .key = QKeySequence::Cut,
                       .enabled = copiable});
    actions.add(menu, {.name = "copy",
                       .text = tr("&Copy"),
                       .run = [&] { Commands(document).copy(); },
                       .icon = "copy",
                       .key = QKeySequence::Copy,
                       .enabled = copiable});
    actions.add(menu, {.name = "paste",
                       .text = tr("&Paste"),
                       .run = paste,
                       .icon = "paste",
                       .key = QKeySequence::Paste,
                       .help = tr("Pastes at the pointer, or in place if that is off the map.")});
    actions.add(menu, {.name = "duplicate",
                       .text = tr("D&uplicate"),
                       .run = [&] { Commands(document).duplicate(); },
                       .key = Qt::CTRL | Qt::Key_D,
                       .enabled = copiable});
    actions.add(menu, {.name = "delete",
                       .text = tr("&Delete"),
                       .run = [&] { map.deleteSelected(); },
                       .icon = "delete",
                       .key = Qt::Key_Delete,
                       .enabled = selected});
    menu->addSeparator();
    actions.add(menu, {.name = "select-all",
                       .text = tr("Select &All"),
                       .run = [&] { map.selectAll(); },
                       .key = Qt::CTRL | Qt::Key_A,
                       .help = tr("All that is neither locked nor hidden.")});
    actions.add(menu, {.name = "select-none",
                       .text = tr("Select &None"),
                       .run = [&] { document.select({}); },
                       .key = Qt::CTRL | Qt::SHIFT | Qt::Key_A,
                       .enabled = selected});
}

void EditMenu::addArranging(QMenu* menu, const MenuContext& context)
{
    const Selection& selection = context.workspace.document.selection();
    QAction* coordinates = context.actions.add(
        menu, {.name = "coordinates",
               .text = tr("C&oordinates…"),
               .run = [context] { askCoordinates(context); },
               .help = tr("Types the place of the selection, or of the vertex being edited."),
               .enabled = [&] { return !selection.empty(); }});
    QObject::connect(&context.map, &MapView::coordinatesRequested, coordinates, &QAction::trigger,
                     Qt::QueuedConnection);
    context.actions.add(menu, {.name = "rotate",
                               .text = tr("Rotat&e…"),
                               .run = [context] { askRotation(context); },
                               .icon = "rotate",
                               .key = Qt::CTRL | Qt::Key_R,
                               .enabled = [&] { return selection.size() > 1 || !selection.areas.empty(); }});
}

void EditMenu::addLocks(QMenu* menu, const MenuContext& context)
{
    Document& document = context.workspace.document;
    const auto allLoose = [&] { return lockReason(document.project(), document.selection()).isEmpty(); };
    context.actions.add(
        menu, {.name = "lock",
               .text = tr("&Lock Layer"),
               .run = [&] { Commands(document).setLocked(true); },
               .help = tr("What is in a locked layer cannot be moved, reshaped or deleted by hand."),
               .enabled = [&, allLoose] { return !document.selection().empty() && allLoose(); }});
    context.actions.add(menu, {.name = "unlock",
                               .text = tr("Unloc&k Layer"),
                               .run = [&] { Commands(document).setLocked(false); },
                               .help = tr("Unlocks and shows the layers that the selection is in."),
                               .enabled = [allLoose] { return !allLoose(); }});
}

void EditMenu::addTurbineSettings(QMenu* menu, const MenuContext& context)
{
    Document& document = context.workspace.document;
    const auto hasTurbines = [&] { return !document.selection().turbines.empty(); };
    const auto pinned = [&] {
        return allSelected(document, [](const Turbine& turbine) { return turbine.pinned; });
    };
    context.actions.add(menu, {.name = "pin",
                               .text = tr("P&in"),
                               .run = [&, pinned] { Commands(document).setPinned(!pinned()); },
                               .icon = "pin",
                               .key = Qt::Key_P,
                               .help = tr("Optimizers neither move nor remove a pinned turbine."),
                               .enabled = hasTurbines,
                               .checked = pinned});
    auto* types = new QMenu(menu);
    context.actions
        .add(menu, {.name = "type", .text = tr("Turbine T&ype"), .run = [] {}, .enabled = hasTurbines})
        ->setMenu(types);
    QObject::connect(types, &QMenu::aboutToShow, types, [types, &document] {
        types->clear();
        for (const TurbineType& type : document.project().turbineTypes) {
            QAction* action =
                types->addAction(menuText(QString::fromStdString(type.name)), types,
                                 [&document, name = type.name] { Commands(document).setType(name); });
            action->setCheckable(true);
            action->setChecked(
                allSelected(document, [&](const Turbine& turbine) { return turbine.type == type.name; }));
        }
    });
    context.actions.add(menu, {.name = "hub-height",
                               .text = tr("&Hub Height…"),
                               .run = [context] { askHubHeight(context); },
                               .enabled = hasTurbines});
}

void EditMenu::askCoordinates(const MenuContext& context)
{
    Document& document = context.workspace.document;
    if (!Commands(document).mayChange()) {
        return;
    }
    const std::optional<Point> vertex = context.map.tool().activeVertex();
    const Point now = vertex.value_or(boundsOf(document.project(), document.selection()).center());
    const NumberFormat meters{.unit = tr("m"), .step = 10};
    const auto answers =
        askNumbers(&context.window, tr("Coordinates"),
                   vertex ? tr("The place of the vertex.") : tr("The place of the middle of the selection."),
                   {{tr("East (x)"), meters, now.x}, {tr("North (y)"), meters, now.y}});
    if (answers.empty()) {
        return;
    }
    if (const Point place{*answers[0], *answers[1]}; vertex) {
        context.map.tool().moveActiveVertex(place);
    } else {
        Commands(document).moveTo(place);
    }
}

void EditMenu::askRotation(const MenuContext& context)
{
    if (!Commands(context.workspace.document).mayChange()) {
        return;
    }
    const auto answers =
        askNumbers(&context.window, tr("Rotate"), tr("Turns the selection clockwise about its middle."),
                   {{tr("Angle"), {.unit = "°", .least = -360, .most = 360, .step = 5}, 15}});
    if (!answers.empty()) {
        Commands(context.workspace.document).rotate(*answers[0]);
    }
}

void EditMenu::askHubHeight(const MenuContext& context)
{
    Document& document = context.workspace.document;
    const Layout& layout = document.project().layout;
    const auto answers = askNumbers(&context.window, tr("Hub Height"), tr("For the selected turbines."),
                                    {{tr("Hub height"),
                                      {.unit = tr("m"), .least = 0, .step = 5},
                                      layout[document.selection().indicesIn(layout).front()].hubHeightM,
                                      tr("that of the type")}});
    if (!answers.empty()) {
        Commands(document).setHubHeight(answers[0]);
    }
}

} // namespace

void fillEditMenu(QMenu* menu, const MenuContext& context)
{
    EditMenu::addHistory(menu, context);
    menu->addSeparator();
    EditMenu::addClipboard(menu, context);
    menu->addSeparator();
    EditMenu::addArranging(menu, context);
    EditMenu::addLocks(menu, context);
    menu->addSeparator();
    EditMenu::addTurbineSettings(menu, context);
}

void showMapMenu(const QPoint& globalPosition, const MenuContext& context)
{
    const Selection& selection = context.workspace.document.selection();
    std::vector<QStringList> groups;
    if (!selection.turbines.empty()) {
        groups.push_back({"pin", "type", "hub-height", "optimize-selection"});
    }
    if (!selection.areas.empty()) {
        groups.push_back({"vertices", "repair"});
    }
    groups.push_back({"assign-stage"});
    groups.emplace_back();
    for (const QAction* action : context.window.findChildren<QAction*>()) {
        if (action->property(mapMenuProperty).toBool()) {
            groups.back() << action->objectName();
        }
    }
    if (selection.empty()) {
        groups = {{"paste", "select-all"}, {"fit-site"}};
    } else {
        groups.push_back({"coordinates", "rotate", "fit-selection", "lock", "unlock"});
        groups.push_back({"cut", "copy", "paste", "duplicate", "delete"});
    }
    auto* menu = new QMenu(&context.map);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QStringList& group : groups) {
        for (const QString& name : group) {
            if (QAction* action = context.actions[name]; name == "paste") {
                // By the time it is chosen, the pointer is over the menu.
                menu->addAction(action->icon(), action->text(), menu,
                                [context, place = context.map.pointerPlace()] {
                                    Commands(context.workspace.document).paste(place);
                                })
                    ->setEnabled(Commands::canPaste());
            } else if (action->isEnabled()) {
                menu->addAction(action);
            }
        }
        menu->addSeparator();
    }
    menu->popup(globalPosition);
}

} // namespace leeward::ui
