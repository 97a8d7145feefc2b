#pragma once

class QWidget;

// The contents of the main window's three docks. The caller owns each widget, and the workspace outlives it.

namespace leeward::ui {

struct Workspace;

/// For the left dock, about 310 pixels wide: site, wind, turbines, wake model, economics and layouts.
QWidget* makeInputPanels(Workspace& workspace);

/// For the right dock, about 270 pixels wide: the farm's figures above the optimizer's settings.
QWidget* makeResultPanels(Workspace& workspace);

/// For the bottom dock, about 200 pixels high: convergence, the studies, wind, the table of turbines and
/// problems.
QWidget* makeDetailPanels(Workspace& workspace);

} // namespace leeward::ui
