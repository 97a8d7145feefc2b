#pragma once

#include "dialogs/import_dialog.h"

#include <QStringList>

// The ways into the import dialog.

namespace leeward::ui {

/// Shows the dialog for each file in turn, a folder's too, but for the companions of a Shapefile or a
/// picture.
void importFiles(QWidget* parent, Workspace& workspace, const QStringList& paths,
                 const ImportPurpose& purpose = {});
/// Asks for files that suit the role, or for any that Leeward reads.
void askAndImport(QWidget* parent, Workspace& workspace, const ImportPurpose& purpose = {});
/// Asks for files that suit any of the roles, and leaves it to each file which one it serves in.
void askAndImportAny(QWidget* parent, Workspace& workspace, const QString& title,
                     const std::vector<io::Role>& roles);
/// Reads the layer's file again, as it was read before. Asks for one if the layer has none, or it is gone.
void reloadLayer(QWidget* parent, Workspace& workspace, const std::string& layerName);
/// Asks for a newer file first.
void askAndReloadLayer(QWidget* parent, Workspace& workspace, const std::string& layerName);
/// For a table on the clipboard. Throws Error if there is no text.
void importClipboard(QWidget* parent, Workspace& workspace, io::Role role);

} // namespace leeward::ui
