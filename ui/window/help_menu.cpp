#include "window/menus.h"

#include "style/icons.h"

#include <QApplication>
#include <QMenu>
#include <QMessageBox>

namespace leeward::ui {
namespace {

struct HelpMenu {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::HelpMenu)
public:
    static void showControls(QWidget* window);
    static void showAbout(QWidget* window);
};

void HelpMenu::showControls(QWidget* window)
{
    const std::vector<std::pair<QString, QString>> rows = {
        {tr("Wheel or pinch"), tr("Zoom at the pointer")},
        {tr("Middle-drag, Space+drag"), tr("Pan, even while drawing")},
        {tr("Click, Shift+click"), tr("Select; add or remove")},
        {tr("Alt+click"), tr("Select what lies underneath")},
        {tr("Drag from empty ground"), tr("Select all in a box")},
        {tr("Drag the round handle"), tr("Rotate the selection")},
        {tr("Arrow keys"), tr("Nudge; ten times as far with Shift")},
        {tr("Double-click an area"), tr("Edit its vertices")},
        {tr("Double-click an edge"), tr("Insert a vertex")},
        {tr("Enter"), tr("Finish an outline, or type coordinates")},
        {tr("Backspace"), tr("Take back the last corner")},
        {tr("Shift while dragging"), tr("Keep to an axis, or to steps of 15°")},
        {tr("Ctrl while dragging"), tr("Invert snapping")},
        {tr("Drag the rose"), tr("Turn the wind")},
        {tr("Esc"), tr("Cancel, then deselect")}};
    QString table = QStringLiteral("<table cellpadding='3' style='white-space:pre'>");
    for (const auto& [input, effect] : rows) {
        table += QStringLiteral("<tr><td><b>%1</b>   </td><td>%2</td></tr>")
                     .arg(input.toHtmlEscaped(), effect.toHtmlEscaped());
    }
    auto* box = new QMessageBox(QMessageBox::NoIcon, tr("Map Controls"), table + "</table>",
                                QMessageBox::Close, window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setModal(false);
    box->show();
}

void HelpMenu::showAbout(QWidget* window)
{
    auto* box = new QMessageBox(QMessageBox::NoIcon, tr("About Leeward"),
                                QStringLiteral("<h3>Leeward %1</h3>").arg(QApplication::applicationVersion()),
                                QMessageBox::Close, window);
    box->setInformativeText(
        tr("Wind farm layout design.\n\nLeeward models wakes, costs, noise, shadow flicker and cables. "
           "It does not model flow over terrain, blockage or loads.\n\nBuilt with Qt %1. Qt Charts is under "
           "the GNU GPL version 3, which binds this program's binaries.")
            .arg(QString::fromLatin1(qVersion())));
    box->setIconPixmap(icon(QStringLiteral("leeward")).pixmap(64));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

void fillHelpMenu(QMenu* menu, const MenuContext& context)
{
    QWidget* window = &context.window;
    context.actions.add(menu, {.name = "controls",
                               .text = HelpMenu::tr("&Map Controls"),
                               .run = [window] { HelpMenu::showControls(window); },
                               .icon = "info",
                               .key = Qt::Key_F1,
                               .withoutProject = true});
    context.actions.add(menu, {.name = "about",
                               .text = HelpMenu::tr("&About Leeward"),
                               .run = [window] { HelpMenu::showAbout(window); },
                               .withoutProject = true});
}

} // namespace leeward::ui
