#pragma once

#include "terms/term_views.h"

// The window's part of the three terms that share a project's dwellings.

namespace leeward::ui {

TermView dwellingView();
TermView noiseView();
TermView flickerView();

void showTermOverlay(Workspace& workspace, const std::string& key);

/// The table of dwellings, with the selected one's shares and calendar.
QWidget* makeDwellingTable(Workspace& workspace);

/// Asks for the latitude, the longitude and grid north, and adds flicker with them.
void askPlaceOnEarth(QWidget* parent, Workspace& workspace);

QWidget* makeNoiseStudyPanel(Workspace& workspace);
void askForNoiseStudy(QWidget* parent, Workspace& workspace);

} // namespace leeward::ui
