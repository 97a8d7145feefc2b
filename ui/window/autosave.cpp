#include "window/autosave.h"

#include "inner/files.h"
#include "leeward/project_file.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace leeward::ui {
namespace {

constexpr int delayMs = 1000;
constexpr QLatin1String copyEnding(".leeward");
constexpr QLatin1String originEnding(".origin");
constexpr QLatin1String lockEnding(".lock");

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

void removeCopy(const QString& basePath)
{
    QFile::remove(basePath + copyEnding);
    QFile::remove(basePath + originEnding);
}

} // namespace

Autosave::Autosave(Document& document)
    : document_(document), basePath_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(basePath_ + lockEnding)
{
    QDir().mkpath(recoveryFolder().path());
    lock_.tryLock();
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::changed, this, [this] {
        if (!delay_.isActive()) {
            delay_.start(delayMs);
        }
    });
    connect(&document, &Document::fileStateChanged, this, [this] { delay_.start(0); });
}

Autosave::~Autosave()
{
    writer_.reset();
    removeCopy(basePath_);
}

std::vector<LostWork> Autosave::findLostWork()
{
    std::vector<LostWork> found;
    for (const QFileInfo& copy :
         recoveryFolder().entryInfoList({u'*' + copyEnding}, QDir::Files, QDir::Time)) {
        const QString basePath = copy.filePath().chopped(copyEnding.size());
        QLockFile lock(basePath + lockEnding);
        // Only the death of its owner frees a lock, however old it is.
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            QFile note(basePath + originEnding);
            const QJsonObject origin =
                QJsonDocument::fromJson(note.open(QIODevice::ReadOnly) ? note.readAll() : "").object();
            found.push_back(
                {copy.filePath(), origin["file"].toString(), origin["name"].toString(), copy.lastModified()});
        }
    }
    return found;
}

void Autosave::discard(const LostWork& work)
{
    removeCopy(work.copyPath.chopped(copyEnding.size()));
}

void Autosave::adopt(const LostWork& work)
{
    writer_ = std::make_unique<LatestJob>();
    removeCopy(basePath_);
    QFile::rename(work.copyPath.chopped(copyEnding.size()) + originEnding, basePath_ + originEnding);
    QFile::rename(work.copyPath, basePath_ + copyEnding);
}

void Autosave::write()
{
    const QJsonObject origin{{"file", document_.filePath()}, {"name", document_.displayName()}};
    writer_->follow(
        [this, basePath = basePath_, project = document_.isModified() ? document_.snapshot() : nullptr,
         note = QJsonDocument(origin).toJson()](const std::stop_token&, const LatestJob::Deliver& deliver) {
            if (!project) {
                removeCopy(basePath);
                return;
            }
            try {
                io::replaceFile((basePath + originEnding).toStdU16String(), note.toStdString());
                saveProject(*project, (basePath + copyEnding).toStdU16String());
                deliver([this] { failing_ = false; });
            } catch (const std::exception& failure) {
                deliver([this, reason = QString::fromUtf8(failure.what())] {
                    if (!std::exchange(failing_, true)) {
                        emit failed(reason);
                    }
                });
            }
        });
}

} // namespace leeward::ui

#include "moc_autosave.cpp" // NOLINT(bugprone-suspicious-include)
