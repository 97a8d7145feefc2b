#pragma once

#include <QSize>

class QWidget;

namespace leeward::ui {

struct Workspace;

/// Shows `editor`, which it takes over, in a window that can undo and redo. Its edits show in the project at
/// once, and Cancel takes them all back.
void openEditorWindow(QWidget* parent, Workspace& workspace, QWidget* editor, QSize size);

} // namespace leeward::ui
