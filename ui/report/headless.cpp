#include "report/headless.h"

#include "basemap/basemap_source.h"
#include "inner/files.h"
#include "map/map_picture.h"
#include "map/overlay.h"
#include "report/compose.h"

#include <QApplication>
#include <QLocale>

#include <array>
#include <clocale>
#include <iostream>
#include <memory>

namespace leeward::ui::report {
namespace {

/// Null if Qt is running already.
std::unique_ptr<QApplication> startWithoutDisplay()
{
    if (QCoreApplication::instance() != nullptr) {
        return nullptr;
    }
    // Whatever the desktop asks for would need a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QApplication::setDesktopSettingsAware(false);
    // Qt's remarks on the desktop that it misses mean nothing to someone who asked for a file.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtCriticalMsg || type == QtFatalMsg) {
            std::cerr << message.toStdString() << '\n';
        }
    });
    static int count = 1;
    static std::string name = "leeward-cli";
    static std::array<char*, 2> arguments = {name.data(), nullptr};
    auto application = std::make_unique<QApplication>(count, arguments.data());
    // Qt has given the C library the user's locale, in which other libraries would read and write files.
    std::setlocale(LC_NUMERIC, "C");
    if (QLocale().language() == QLocale::C) {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    }
    return application;
}

MapSettings mapSettingsFor(const Project& project, const std::string& overlay)
{
    if (overlay.empty()) {
        return {.directionDeg = prevailingDirectionDeg(project.wind)};
    }
    const Evaluator evaluator(project);
    std::vector<std::string> keys;
    for (const TermOverlay& offered : termOverlaysOf(evaluator)) {
        keys.emplace_back(offered.quantity.key);
    }
    if (std::ranges::count(keys, overlay) == 0) {
        throw Error(keys.empty() ? leeward::tr("The project has no overlays but the wakes.")
                                 : leeward::tr("The project has no overlay %1. It has: %2.",
                                               io::inQuotes(overlay), io::joined(keys)));
    }
    return {.overlay = Overlay::Term, .termOverlay = overlay};
}

} // namespace

std::vector<io::ExportFormat> drawnFormats()
{
    return {{"pdf", QObject::tr("Report as PDF").toStdString(), ".pdf"},
            {"html", QObject::tr("Report as HTML").toStdString(), ".html"},
            {"png", QObject::tr("Map as PNG").toStdString(), ".png"},
            {"svg", QObject::tr("Map as SVG").toStdString(), ".svg"}};
}

void exportDrawn(const Project& project, const std::filesystem::path& path, const std::string& format,
                 const std::string& overlay, const std::filesystem::path& basemapFile)
{
    io::requireWritable(path);
    const std::unique_ptr<QApplication> application = startWithoutDisplay();
    if (!basemapFile.empty() && project.site.crs.empty()) {
        throw Error(whyNoBasemap().toStdString());
    }
    const BasemapPtr basemap = basemapFile.empty() ? nullptr : fileBasemap(basemapFile, {});
    if (format == "png" || format == "svg") {
        MapSettings settings = mapSettingsFor(project, overlay);
        settings.basemap = basemap;
        const Picture map = mapPicture(project, settings);
        io::replaceFile(path, (format == "svg" ? svgOf(map) : pngOf(map)).toStdString());
        return;
    }
    Report report = compose(project, {}, basemap);
    drawPlots(report);
    io::replaceFile(path, format == "pdf" ? pdfOf(report) : htmlOf(report));
}

} // namespace leeward::ui::report
