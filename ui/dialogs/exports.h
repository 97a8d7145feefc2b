#pragma once

#include "document/latest_job.h"
#include "document/map_settings.h"
#include "inner/files.h"

#include <QObject>
#include <QPointer>

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

class QProgressDialog;
class QWidget;

namespace leeward::ui {

struct Workspace;

/// Writes the project as it is now to a file, off the GUI thread, with progress and a way to cancel.
class Exporter : public QObject {
    Q_OBJECT
public:
    /// The window owns it.
    Exporter(QWidget& window, Workspace& workspace);
    ~Exporter() override;

    /// Asks for a file in one of the formats, and writes it.
    void ask(const QString& title, const std::vector<io::ExportFormat>& formats, bool wholePlan = false);
    /// One of the formats of io::exportFormats() and report::drawnFormats(), by name.
    void write(const std::filesystem::path& path, const std::string& format, bool wholePlan = false);

signals:
    void finished(const QString& path, bool written);

private:
    void writeReport(const std::filesystem::path& path, bool asPdf, const BasemapPtr& basemap);
    /// Runs the last step, which gives warnings.
    void finishWith(const std::filesystem::path& path,
                    const std::function<std::vector<std::string>(const std::stop_token&)>& work);
    void end(const std::filesystem::path& path, const QString& failure);

    QWidget& window_;
    Workspace& workspace_;
    QPointer<QProgressDialog> progress_;
    /// Ends the wait for tiles, in whichever step paints the maps.
    std::stop_source basemapStop_;
    LatestJob job_;
};

} // namespace leeward::ui
