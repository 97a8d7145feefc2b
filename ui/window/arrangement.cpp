#include "window/arrangement.h"

#include "document/workspace.h"
#include "window/panel_set.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

#include <utility>

namespace leeward::ui {
namespace {

constexpr const char* geometryKey = "window/geometry";
constexpr const char* docksKey = "window/docks";
constexpr const char* movableKey = "window/movableDocks";

} // namespace

Arrangement::Arrangement(QMainWindow& window, QToolBar& toolBar, Workspace& workspace)
    : window_(window), toolBar_(toolBar)
{
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    addDock("inputs", tr("Inputs"), Qt::LeftDockWidgetArea, makeInputPanels(workspace));
    addDock("results", tr("Results"), Qt::RightDockWidgetArea, makeResultPanels(workspace));
    addDock("details", tr("Details"), Qt::BottomDockWidgetArea, makeDetailPanels(workspace));
    initial_ = window.saveState();
    QObject::connect(
        &workspace.view, &ViewState::studyRequested, &window, [&window, details = docks_.back()] {
            details->show();
            if (const int height = std::clamp(window.height() * 3 / 8, 280, 420); details->height() < 280) {
                window.resizeDocks({details}, {height}, Qt::Vertical);
            }
        });

    const QSettings settings;
    setMovable(settings.value(movableKey).toBool());
    setShown(false);
    putAway_ = settings.value(docksKey, initial_).toByteArray();
    if (!window.restoreGeometry(settings.value(geometryKey).toByteArray())) {
        const QSize screen = window.screen()->availableSize();
        window.resize(QSize(1600, 960).boundedTo(screen));
        if (screen.width() <= 1600) {
            window.setWindowState(Qt::WindowMaximized);
        }
    }
}

void Arrangement::fillMenu(QMenu* menu, ActionSet& actions)
{
    for (QDockWidget* dock : docks_) {
        QAction* action = actions.add(menu, {.name = "dock-" + dock->objectName(),
                                             .text = dock->windowTitle(),
                                             .run = [dock] { dock->setVisible(dock->isHidden()); },
                                             .checked = [dock] { return !dock->isHidden(); }});
        QObject::connect(dock->toggleViewAction(), &QAction::toggled, action, &QAction::setChecked);
    }
    menu->addSeparator();
    actions.add(menu, {.name = "movable-docks",
                       .text = tr("&Allow Rearranging"),
                       .run = [this] { setMovable(!movable_); },
                       .help = tr("Gives each panel a title bar to drag it by."),
                       .checked = [this] { return movable_; }});
    actions.add(menu, {.name = "reset-docks", .text = tr("&Reset Arrangement"), .run = [this] {
                           window_.restoreState(initial_);
                       }});
}

void Arrangement::setShown(bool shown)
{
    window_.statusBar()->setVisible(shown);
    if (shown && !putAway_.isEmpty()) {
        if (!window_.restoreState(std::exchange(putAway_, {}))) {
            window_.restoreState(initial_);
        }
        toolBar_.show();
    } else if (!shown && putAway_.isEmpty()) {
        putAway_ = window_.saveState();
        toolBar_.hide();
        for (QDockWidget* dock : docks_) {
            dock->hide();
        }
    }
}

void Arrangement::remember() const
{
    QSettings settings;
    settings.setValue(geometryKey, window_.saveGeometry());
    settings.setValue(docksKey, putAway_.isEmpty() ? window_.saveState() : putAway_);
    settings.setValue(movableKey, movable_);
}

void Arrangement::addDock(const char* name, const QString& title, Qt::DockWidgetArea area, QWidget* contents)
{
    QDockWidget* dock = docks_.emplace_back(new QDockWidget(title));
    dock->setObjectName(name);
    dock->setWidget(contents);
    window_.addDockWidget(area, dock);
}

/// The panels have tabs of their own, so a title bar only takes room unless they are being moved.
void Arrangement::setMovable(bool movable)
{
    movable_ = movable;
    for (QDockWidget* dock : docks_) {
        const std::unique_ptr<QWidget> old(dock->titleBarWidget());
        dock->setTitleBarWidget(movable ? nullptr : new QWidget);
    }
}

} // namespace leeward::ui
