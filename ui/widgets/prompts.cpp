#include "widgets/prompts.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace leeward::ui {
namespace {

constexpr const char* folderKey = "exchangeFolder";

QDir lastFolder()
{
    return {QSettings().value(folderKey, QDir::homePath()).toString()};
}

void rememberFolderOf(const QString& path)
{
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
}

QMessageBox* messageBox(QWidget* parent, QMessageBox::Icon icon, const QString& text)
{
    auto* box = new QMessageBox(icon, QStringLiteral("Leeward"), {}, QMessageBox::Ok, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

bool mayReplace(QWidget* parent, const QString& path)
{
    QMessageBox* box =
        messageBox(parent, QMessageBox::Question,
                   QObject::tr("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()));
    box->setStandardButtons(QMessageBox::Yes | QMessageBox::No);
    return box->exec() == QMessageBox::Yes;
}

} // namespace

std::optional<SaveTarget> askWhereToSave(QWidget* parent, const QString& title, const QString& baseName,
                                         const std::vector<FileKind>& kinds, const QString& folder)
{
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << QStringLiteral("%1 (*%2)").arg(kind.title, kind.ending);
    }
    static const QRegularExpression unfit(R"([\\/:*?"<>|\x00-\x1f])");
    QString filter = filters.front();
    QString path = QFileDialog::getSaveFileName(
        parent, title,
        (folder.isEmpty() ? lastFolder() : QDir(folder)).filePath(QString(baseName).remove(unfit)),
        filters.join(";;"), &filter);
    if (path.isEmpty()) {
        return std::nullopt;
    }
    const auto picked = static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(filter)));
    const auto fit = [&](std::size_t kind) {
        return path.endsWith(kinds[kind].ending, Qt::CaseInsensitive) ? kinds[kind].ending.size() : 0;
    };
    std::size_t best = picked;
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        best = fit(kind) > fit(best) ? kind : best;
    }
    if (fit(best) == 0) {
        path += kinds[best].ending;
        if (QFileInfo::exists(path) && !mayReplace(parent, path)) {
            return std::nullopt;
        }
    }
    rememberFolderOf(path);
    return SaveTarget{path.toStdU16String(), best};
}

QStringList askWhatToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    QStringList paths = QFileDialog::getOpenFileNames(parent, title, lastFolder().path(), filter);
    if (!paths.isEmpty()) {
        rememberFolderOf(paths.front());
    }
    return paths;
}

void showFailure(QWidget* parent, const QString& what, const QString& reason)
{
    messageBox(parent, QMessageBox::Warning, what + "\n\n" + reason)->open();
}

void showRemarks(QWidget* parent, const QString& what, const QString& remarks)
{
    messageBox(parent, QMessageBox::Information, what + "\n\n" + remarks)->open();
}

} // namespace leeward::ui
