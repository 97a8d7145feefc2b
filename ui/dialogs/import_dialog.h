#pragma once

#include "inner/files.h"

#include <QString>

#include <optional>

class QDialog;
class QWidget;

namespace leeward::ui {

struct Workspace;

/// What the dialog starts with. What is left open follows from the file.
struct ImportPurpose {
    std::optional<io::Role> role;
    /// That a table of sound is for.
    std::string turbineType;
    /// The id of the layer that the file is a newer state of, if any.
    int layer = 0;
};

/// The dialog's result if the files that wait are not wanted either.
inline constexpr int allCanceled = 2;

/// Shows what a file holds, what was assumed and what it would do to the project, lets the user correct that,
/// and imports it as one undo step. The file is read off the GUI thread. The dialog deletes itself.
QDialog* openImportDialog(QWidget* parent, Workspace& workspace, const QString& path,
                          const ImportPurpose& purpose, qsizetype filesWaiting = 0);

} // namespace leeward::ui
