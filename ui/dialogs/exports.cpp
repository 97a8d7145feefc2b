#include "dialogs/exports.h"

#include "basemap/basemap_source.h"
#include "document/background.h"
#include "document/workspace.h"
#include "inner/files.h"
#include "report/compose.h"
#include "style/text.h"
#include "widgets/labels.h"
#include "widgets/prompts.h"

#include <QFileInfo>
#include <QProgressDialog>

namespace leeward::ui {
namespace {

QString textOf(const std::filesystem::path& path)
{
    return QString::fromStdU16String(path.u16string());
}

/// Writes nothing once the user has canceled.
std::vector<std::string> writeUnlessStopped(const std::filesystem::path& path, const std::string& bytes,
                                            const std::stop_token& stop)
{
    if (!stop.stop_requested()) {
        io::replaceFile(path, bytes);
    }
    return {};
}

} // namespace

Exporter::Exporter(QWidget& window, Workspace& workspace)
    : QObject(&window), window_(window), workspace_(workspace)
{
}

Exporter::~Exporter()
{
    basemapStop_.request_stop();
}

void Exporter::ask(const QString& title, const std::vector<io::ExportFormat>& formats, bool wholePlan)
{
    workspace_.document.completeInput();
    std::vector<FileKind> kinds;
    kinds.reserve(formats.size());
    for (const io::ExportFormat& format : formats) {
        kinds.push_back({toQt(format.title), toQt(format.ending)});
    }
    const Document& document = workspace_.document;
    const QString folder =
        document.filePath().isEmpty() ? QString() : QFileInfo(document.filePath()).absolutePath();
    if (const auto target = askWhereToSave(&window_, title, document.displayName(), kinds, folder)) {
        write(target->path, formats[target->kind].name, wholePlan);
    }
}

void Exporter::write(const std::filesystem::path& path, const std::string& format, bool wholePlan)
{
    delete progress_;
    progress_ = new QProgressDialog(&window_);
    progress_->setWindowTitle(tr("Export"));
    progress_->setLabel(plainLabel(tr("Writing %1…").arg(textOf(path.filename()))));
    progress_->setWindowModality(Qt::WindowModal);
    progress_->setRange(0, 0);
    progress_->setMinimumWidth(340);
    progress_->open();
    connect(progress_, &QProgressDialog::canceled, this, [this] {
        job_.cancel();
        basemapStop_.request_stop();
    });
    std::exchange(basemapStop_, {}).request_stop();
    MapSettings settings = workspace_.view.settings();
    settings.basemap = stoppedBy(basemapStop_.get_token(), settings.basemap);

    const ProjectPtr project = workspace_.document.snapshot();
    if (format == "pdf" || format == "html") {
        writeReport(path, format == "pdf", settings.basemap);
    } else if (format == "png" || format == "svg") {
        finishWith(path, [=](const std::stop_token& stop) {
            const Picture map = report::mapPicture(*project, settings);
            return writeUnlessStopped(path, (format == "svg" ? svgOf(map) : pngOf(map)).toStdString(), stop);
        });
    } else {
        finishWith(path, [=](const std::stop_token&) {
            return (wholePlan ? io::exportPlan : io::exportProject)(*project, path, format);
        });
    }
}

void Exporter::writeReport(const std::filesystem::path& path, bool asPdf, const BasemapPtr& basemap)
{
    const auto compose = [path, project = workspace_.document.snapshot(),
                          basemap](const std::stop_token& stop) {
        io::requireWritable(path);
        return report::compose(*project, stop, basemap);
    };
    const auto layOut = [=, this](report::Report composed) {
        report::drawPlots(composed);
        finishWith(path, [=, drawn = std::move(composed)](const std::stop_token& stop) {
            return writeUnlessStopped(path, asPdf ? report::pdfOf(drawn) : report::htmlOf(drawn), stop);
        });
    };
    job_.replace(jobOf(compose, layOut, [this, path](const QString& reason) { end(path, reason); }));
}

void Exporter::finishWith(const std::filesystem::path& path,
                          const std::function<std::vector<std::string>(const std::stop_token&)>& work)
{
    const auto done = [this, path](const std::vector<std::string>& warnings) {
        end(path, {});
        QStringList lines;
        for (const std::string& warning : warnings) {
            lines << "• " + toQt(warning);
        }
        if (!lines.isEmpty()) {
            showRemarks(&window_, tr("%1 was written, but note:").arg(textOf(path.filename())),
                        lines.join(u'\n'));
        }
    };
    job_.replace(jobOf(work, done, [this, path](const QString& reason) { end(path, reason); }));
}

void Exporter::end(const std::filesystem::path& path, const QString& failure)
{
    delete progress_;
    if (!failure.isEmpty()) {
        showFailure(&window_, tr("Nothing was exported."), failure);
    }
    emit finished(textOf(path), failure.isEmpty());
}

} // namespace leeward::ui
