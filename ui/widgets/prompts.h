#pragma once

#include <QString>
#include <QStringList>

#include <filesystem>
#include <optional>
#include <vector>

class QWidget;

namespace leeward::ui {

struct FileKind {
    QString title;
    /// With its dot.
    QString ending;
};

struct SaveTarget {
    std::filesystem::path path;
    /// Into the kinds that were offered.
    std::size_t kind = 0;
};

/// The kind that a typed ending names wins over the one picked in the list; a missing ending is added.
/// Without `folder`, it starts in the one that was used last.
std::optional<SaveTarget> askWhereToSave(QWidget* parent, const QString& title, const QString& baseName,
                                         const std::vector<FileKind>& kinds, const QString& folder = {});
QStringList askWhatToOpen(QWidget* parent, const QString& title, const QString& filter);

/// Neither waits for an answer, nor takes its text for markup.
void showFailure(QWidget* parent, const QString& what, const QString& reason);
void showRemarks(QWidget* parent, const QString& what, const QString& remarks);

} // namespace leeward::ui
