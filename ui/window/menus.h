#pragma once

#include "window/action_set.h"

class QToolBar;

namespace leeward::ui {

class MapView;
struct Workspace;

/// What the menus act on.
struct MenuContext {
    Workspace& workspace;
    MapView& map;
    ActionSet& actions;
    QWidget& window;
};

/// The File menu's imports, exports and report.
void addExchangeEntries(QMenu* menu, const MenuContext& context);
void fillEditMenu(QMenu* menu, const MenuContext& context);
void fillViewMenu(QMenu* menu, const MenuContext& context);
void fillSiteMenu(QMenu* menu, const MenuContext& context);
void fillOptimizeMenu(QMenu* menu, const MenuContext& context);
void fillStudyMenu(QMenu* menu, const MenuContext& context);
void fillHelpMenu(QMenu* menu, const MenuContext& context);

/// After the menus, whose actions these two show again.
void fillToolBar(QToolBar* bar, const MenuContext& context);
void showMapMenu(const QPoint& globalPosition, const MenuContext& context);

} // namespace leeward::ui
