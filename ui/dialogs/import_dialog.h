#pragma once

#include "io/import.h"

#include <QString>

#include <optional>

class QDialog;
class QWidget;

namespace leeward::ui {

struct Workspace;

/// Shows what a file holds and what was assumed, lets the user correct that, and imports it as one undo step.
/// The file is read off the GUI thread. Without `role` it serves in its likeliest. The dialog deletes itself.
QDialog* openImportDialog(QWidget* parent, Workspace& workspace, const QString& path,
                          std::optional<io::Role> role = {});

} // namespace leeward::ui
