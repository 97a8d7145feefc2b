#pragma once

#include "document/document.h"
#include "document/latest_job.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <memory>
#include <vector>

namespace leeward::ui {

/// Unsaved work that a program left behind when it died.
struct LostWork {
    /// The autosaved project.
    QString copyPath;
    /// The project's own file; empty if it had none.
    QString filePath;
    QString name;
    QDateTime savedAt;
};

/// Keeps a copy of the document's unsaved work in the user's data folder, at most a second or two old. The
/// copy goes away with this object, so one that is found later was left by a crash.
class Autosave : public QObject {
    Q_OBJECT
public:
    explicit Autosave(Document& document);
    ~Autosave() override;

    /// Newest first. The copies of programs that are still running are not among them.
    [[nodiscard]] static std::vector<LostWork> findLostWork();
    static void discard(const LostWork& work);
    /// Makes that copy this document's own, so that the work is never without one.
    void adopt(const LostWork& work);

signals:
    /// Once, until a copy has been written again.
    void failed(const QString& /*reason*/);

private:
    void write();

    Document& document_;
    /// Of the copy, the note on its origin and the lock, which differ in their endings.
    QString basePath_;
    QLockFile lock_;
    QTimer delay_;
    bool failing_ = false;
    std::unique_ptr<LatestJob> writer_ = std::make_unique<LatestJob>();
};

} // namespace leeward::ui
