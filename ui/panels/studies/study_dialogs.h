#pragma once

#include "document/view_state.h"

class QWidget;

namespace leeward::ui {

struct Workspace;

/// Asks for a study's plan, and starts it. The price study has no search of its own: it asks for the count's.
void askForStudy(QWidget* parent, Workspace& workspace, StudyKind kind);

/// Not while another study or the optimizer has the processor.
bool canStartStudy(const Workspace& workspace);

} // namespace leeward::ui
