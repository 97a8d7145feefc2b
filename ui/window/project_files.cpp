#include "window/project_files.h"

#include "document/latest_job.h"
#include "document/study_controller.h"
#include "inner/inputs.h"
#include "inner/money.h"
#include "leeward/project_file.h"
#include "style/text.h"
#include "widgets/prompts.h"
#include "widgets/refusal.h"
#include "widgets/typing.h"

#include <QApplication>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace leeward::ui {
namespace {

constexpr const char* recentFilesKey = "files/recent";
constexpr int mostRecentFiles = 8;

std::optional<Project> askForNewProject(QWidget& window)
{
    QMessageBox box(QMessageBox::Question, ProjectFiles::tr("New Project"),
                    ProjectFiles::tr("Is the farm on land or at sea?"), QMessageBox::Cancel, &window);
    box.setInformativeText(
        ProjectFiles::tr("The project starts with the usual costs, losses, shear and turbulence of its kind. "
                         "The page Economics has them, with their sources. A published case gets only "
                         "onshore costs, and so keeps its energy."));
    QPushButton* onshore = box.addButton(toQt(leeward::titleOf(FarmKind::Onshore)), QMessageBox::AcceptRole);
    const QPushButton* offshore =
        box.addButton(toQt(leeward::titleOf(FarmKind::Offshore)), QMessageBox::AcceptRole);
    const QPushButton* published = box.addButton(ProjectFiles::tr("Published Case"), QMessageBox::ResetRole);
    box.setDefaultButton(onshore);
    box.exec();
    const QAbstractButton* chosen = box.clickedButton();
    if (chosen != onshore && chosen != offshore && chosen != published) {
        return std::nullopt;
    }
    Project project = leeward::newProject(chosen == offshore ? FarmKind::Offshore : FarmKind::Onshore);
    if (chosen == published) {
        prepareForPublishedCase(project);
    }
    return project;
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, const StudyController& studies, QWidget& window)
    : document_(document), studies_(studies), window_(window), autosave_(document)
{
    connect(&autosave_, &Autosave::failed, this, &ProjectFiles::autosaveFailed);
}

bool ProjectFiles::newProject()
{
    std::optional<Project> project = mayDiscard() ? askForNewProject(window_) : std::nullopt;
    if (project) {
        document_.reset(std::move(*project));
    }
    return project.has_value();
}

bool ProjectFiles::closeProject()
{
    if (!mayDiscard()) {
        return false;
    }
    document_.reset(leeward::newProject());
    return true;
}

bool ProjectFiles::open()
{
    const QString path = QFileDialog::getOpenFileName(&window_, tr("Open Project"), startFolder(),
                                                      tr("Leeward projects (*.leeward);;All files (*)"));
    return !path.isEmpty() && openFile(path);
}

bool ProjectFiles::openFile(const QString& path)
{
    if (!mayDiscard()) {
        return false;
    }
    const QFileInfo file(path);
    Project project;
    if (!attempt(tr("Opening %1…").arg(file.fileName()), tr("The project could not be opened."),
                 [&] { project = loadProject(path.toStdU16String()); })) {
        if (!file.exists()) {
            remember(file.absoluteFilePath(), false);
        }
        return false;
    }
    document_.reset(std::move(project), file.absoluteFilePath());
    remember(file.absoluteFilePath(), true);
    return true;
}

bool ProjectFiles::openExample(const Example& example)
{
    if (!mayDiscard()) {
        return false;
    }
    document_.reset(example.load());
    return true;
}

bool ProjectFiles::save()
{
    return document_.filePath().isEmpty() ? saveAs() : saveTo(document_.filePath());
}

bool ProjectFiles::saveAs()
{
    QFileDialog dialog(&window_, tr("Save Project"), startFolder(), tr("Leeward projects (*.leeward)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QStringLiteral("leeward"));
    dialog.selectFile(document_.displayName().replace(QRegularExpression(R"([/\\:*?"<>|])"), "-") +
                      ".leeward");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().constFirst());
}

bool ProjectFiles::saveTo(const QString& path)
{
    if (!commitTyping()) {
        return false;
    }
    document_.completeInput();
    const QFileInfo file(path);
    const ProjectPtr project = document_.snapshot();
    if (!attempt(
            tr("Saving %1…").arg(file.fileName()),
            tr("The project could not be saved. Your work is still open, and any earlier file is unchanged."),
            [&] { saveProject(*project, path.toStdU16String()); })) {
        return false;
    }
    document_.setSaved(project, file.absoluteFilePath());
    remember(file.absoluteFilePath(), true);
    emit saved();
    return true;
}

bool ProjectFiles::mayDiscard()
{
    if (!commitTyping() || (studies_.running() && !mayAbandonStudy())) {
        return false;
    }
    document_.completeInput();
    if (!document_.isModified()) {
        return true;
    }
    QMessageBox box(QMessageBox::Warning, tr("Unsaved Changes"),
                    tr("Save the changes to “%1”?").arg(document_.displayName()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(tr("They will be lost otherwise."));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool ProjectFiles::offerRecovery()
{
    for (const LostWork& work : Autosave::findLostWork()) {
        QMessageBox box(
            QMessageBox::Question, tr("Recover Unsaved Work"),
            tr("Leeward was not closed properly. Recover the unsaved work on “%1”?").arg(work.name),
            QMessageBox::Discard, &window_);
        box.setTextFormat(Qt::PlainText);
        box.setInformativeText(
            tr("It was last kept at %1.").arg(QLocale().toString(work.savedAt, QLocale::ShortFormat)));
        QPushButton* accept = box.addButton(tr("Recover"), QMessageBox::AcceptRole);
        box.setEscapeButton(box.addButton(tr("Ask Next Time"), QMessageBox::RejectRole));
        box.setDefaultButton(accept);
        box.exec();
        if (box.clickedButton() == box.button(QMessageBox::Discard)) {
            Autosave::discard(work);
        } else if (box.clickedButton() == accept && recover(work)) {
            return true;
        }
    }
    return false;
}

QStringList ProjectFiles::recentFiles()
{
    return QSettings().value(recentFilesKey).toStringList();
}

void ProjectFiles::clearRecentFiles()
{
    QSettings().remove(recentFilesKey);
    emit recentFilesChanged();
}

bool ProjectFiles::attempt(const QString& doing, const QString& failure, const std::function<void()>& work)
{
    QString reason;
    {
        QProgressDialog progress({}, {}, 0, 0, &window_);
        auto* label = new QLabel(doing);
        label->setTextFormat(Qt::PlainText);
        progress.setLabel(label);
        progress.setWindowModality(Qt::WindowModal);
        QTimer::singleShot(500, &progress, &QWidget::show);
        QEventLoop waiting;
        LatestJob worker;
        worker.replace([&](const std::stop_token&, const LatestJob::Deliver& deliver) {
            reason = refusalOf(work);
            deliver([&] { waiting.quit(); });
        });
        waiting.exec(QEventLoop::ExcludeUserInputEvents);
    }
    if (!reason.isEmpty()) {
        showFailure(&window_, failure, reason);
    }
    return reason.isEmpty();
}

bool ProjectFiles::mayAbandonStudy()
{
    QMessageBox box(QMessageBox::Warning, tr("Running Study"), tr("Discard the study that is still running?"),
                    QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setInformativeText(tr("To keep what it has found, cancel and choose Stop Study first."));
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Discard;
}

bool ProjectFiles::recover(const LostWork& work)
{
    Project project;
    if (!mayDiscard() || !attempt(tr("Recovering…"), tr("The work could not be recovered."),
                                  [&] { project = loadProject(work.copyPath.toStdU16String()); })) {
        return false;
    }
    document_.reset(std::move(project), work.filePath, true);
    autosave_.adopt(work);
    return true;
}

void ProjectFiles::remember(const QString& path, bool keep)
{
    QStringList paths = recentFiles();
    paths.removeAll(path);
    if (keep) {
        paths.prepend(path);
    }
    QSettings().setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
    emit recentFilesChanged();
}

QString ProjectFiles::startFolder() const
{
    const QString known = document_.filePath().isEmpty() ? recentFiles().value(0) : document_.filePath();
    return known.isEmpty() ? QDir::currentPath() : QFileInfo(known).absolutePath();
}

} // namespace leeward::ui

#include "moc_project_files.cpp" // NOLINT(bugprone-suspicious-include)
