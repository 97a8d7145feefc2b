#pragma once

#include <QString>

class QWidget;

// The only way by which the window turns a basemap on.

namespace leeward::ui {

struct MapSettings;
struct Workspace;

/// Lets the user choose a basemap, and says what each choice sends to whom. Waits for the answer.
void askForBasemap(QWidget* parent, Workspace& workspace);

/// Turning it on asks first, unless the user has chosen one for this project.
void showBasemap(QWidget* parent, Workspace& workspace, bool on);

/// For a list of layers.
QString basemapTitle(const MapSettings& settings);

} // namespace leeward::ui
