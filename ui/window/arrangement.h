#pragma once

#include "window/action_set.h"

#include <QByteArray>
#include <QCoreApplication>

#include <vector>

class QDockWidget;
class QMainWindow;
class QToolBar;

namespace leeward::ui {

struct Workspace;

/// The window's size, its toolbar and its docks, as the user last left them.
class Arrangement {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::Arrangement)
public:
    Arrangement(QMainWindow& window, QToolBar& toolBar, Workspace& workspace);

    void fillMenu(QMenu* menu, ActionSet& actions);
    /// The start page has the window to itself.
    void setShown(bool shown);
    void remember() const;

private:
    void addDock(const char* name, const QString& title, Qt::DockWidgetArea area, QWidget* contents);
    void setMovable(bool movable);

    QMainWindow& window_;
    QToolBar& toolBar_;
    std::vector<QDockWidget*> docks_;
    QByteArray initial_;
    /// While the docks are away.
    QByteArray putAway_;
    bool movable_ = false;
};

} // namespace leeward::ui
