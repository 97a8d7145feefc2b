#include "dialogs/imports.h"

#include "document/workspace.h"
#include "inner/files.h"
#include "inner/imports.h"
#include "style/text.h"
#include "widgets/prompts.h"
#include "widgets/refusal.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDir>
#include <QFileInfo>
#include <QTemporaryDir>

#include <algorithm>
#include <memory>
#include <set>

namespace leeward::ui {
namespace {

/// Whether a file only accompanies another of `paths`, as a Shapefile's parts and a picture's world file do.
bool isCompanion(const QString& path, const QStringList& paths)
{
    static const QStringList endings = {"dbf", "shx", "prj", "cpg", "qix", "sbn", "sbx",
                                        "qmd", "pgw", "jgw", "tfw", "wld", "xml"};
    const QFileInfo file(path);
    return endings.contains(file.suffix(), Qt::CaseInsensitive) &&
           std::ranges::any_of(paths, [&](const QString& other) {
               const QFileInfo main(other);
               return main.baseName() == file.baseName() &&
                      !endings.contains(main.suffix(), Qt::CaseInsensitive);
           });
}

QString filterOf(const QString& title, const std::vector<io::Role>& roles)
{
    std::set<std::string> endings;
    for (const io::Role role : roles) {
        const std::vector<std::string> own = io::importEndings(role);
        endings.insert(own.begin(), own.end());
    }
    QStringList patterns;
    for (const std::string& ending : endings) {
        patterns << u'*' + toQt(ending);
    }
    return title + " (" + patterns.join(u' ') + ");;" + QObject::tr("All files") + " (*)";
}

QStringList withoutCompanions(const QStringList& all)
{
    QStringList paths = all;
    paths.removeIf([&](const QString& path) { return isCompanion(path, all); });
    return paths;
}

const SiteLayer* layerCalled(const Workspace& workspace, const std::string& name)
{
    const std::vector<SiteLayer>& layers = workspace.document.project().site.layers;
    const auto found = std::ranges::find(layers, name, &SiteLayer::name);
    return found == layers.end() ? nullptr : &*found;
}

io::Role roleOfLayer(const SiteLayer& layer)
{
    return layer.kind == LayerKind::Regions ? io::Role::Boundary : io::Role::Exclusions;
}

/// Where a layer's file may be now. A project often moves together with its files.
QStringList placesOfSource(const QString& source, const QString& projectFile)
{
    const QFileInfo original(source);
    QStringList places;
    if (original.isFile()) {
        places << source;
    }
    // A link is not followed, since a Shapefile's companions lie beside the name that was imported.
    if (const QFileInfo beside(QFileInfo(projectFile).dir(), original.fileName());
        !projectFile.isEmpty() && beside.isFile() &&
        beside.canonicalFilePath() != original.canonicalFilePath()) {
        places << beside.filePath();
    }
    return places;
}

void importInTurn(QWidget* parent, Workspace& workspace, QStringList paths, const ImportPurpose& purpose)
{
    if (paths.isEmpty()) {
        return;
    }
    const QString first = paths.takeFirst();
    paths.removeIf([&](const QString& path) {
        return io::areOfOneResourceGrid(first.toStdU16String(), path.toStdU16String());
    });
    const auto next = [=, &workspace](int result) {
        importInTurn(parent, workspace, result == allCanceled ? QStringList() : paths, purpose);
    };
    QObject::connect(openImportDialog(parent, workspace, first, purpose, paths.size()), &QDialog::finished,
                     parent, next, Qt::QueuedConnection);
}

} // namespace

void importFiles(QWidget* parent, Workspace& workspace, const QStringList& paths,
                 const ImportPurpose& purpose)
{
    std::vector<std::filesystem::path> given;
    for (const QString& path : withoutCompanions(paths)) {
        given.emplace_back(QDir::cleanPath(path).toStdU16String());
    }
    QStringList files;
    for (const std::filesystem::path& file : io::filesToImport(given)) {
        files << QString::fromStdU16String(file.u16string());
    }
    importInTurn(parent, workspace, files, purpose);
}

void askAndImport(QWidget* parent, Workspace& workspace, const ImportPurpose& purpose)
{
    using enum io::Role;
    const std::optional<io::Role> role = purpose.role;
    const QString filter =
        role ? filterOf(toQt(io::roleTitle(*role)), {*role})
             : filterOf(QObject::tr("All that Leeward reads"),
                        {Boundary, Exclusions, Layout, Neighbors, Wind, Turbine, Elevation, Backdrop, Plant});
    importFiles(parent, workspace, askWhatToOpen(parent, QObject::tr("Import"), filter), purpose);
}

void askAndImportAny(QWidget* parent, Workspace& workspace, const QString& title,
                     const std::vector<io::Role>& roles)
{
    importFiles(parent, workspace, askWhatToOpen(parent, QObject::tr("Import"), filterOf(title, roles)), {});
}

void reloadLayer(QWidget* parent, Workspace& workspace, const std::string& layerName)
{
    const SiteLayer* layer = layerCalled(workspace, layerName);
    if (layer == nullptr) {
        return;
    }
    const QStringList places = placesOfSource(toQt(layer->source.file), workspace.document.filePath());
    // If the project was copied with its files, only the user knows which one is meant.
    if (places.size() == 1) {
        openImportDialog(parent, workspace, places.front(),
                         {.role = roleOfLayer(*layer), .layer = layer->id});
    } else {
        askAndReloadLayer(parent, workspace, layerName);
    }
}

void askAndReloadLayer(QWidget* parent, Workspace& workspace, const std::string& layerName)
{
    const SiteLayer* layer = layerCalled(workspace, layerName);
    if (layer == nullptr) {
        return;
    }
    const io::Role role = roleOfLayer(*layer);
    const ImportPurpose purpose{.role = role, .layer = layer->id};
    const QStringList paths =
        withoutCompanions(askWhatToOpen(parent, QObject::tr("Reload %1 From").arg(toQt(layerName)),
                                        filterOf(toQt(io::roleTitle(role)), {role})));
    if (!paths.isEmpty()) {
        openImportDialog(parent, workspace, paths.front(), purpose);
    }
}

void importClipboard(QWidget* parent, Workspace& workspace, io::Role role)
{
    const QString text = QApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) {
        refuse(QObject::tr("The clipboard holds no table. Copy the cells in a spreadsheet first."));
    }
    const auto folder = std::make_shared<QTemporaryDir>();
    if (!folder->isValid()) {
        refuse(folder->errorString());
    }
    const QString path = folder->filePath("clipboard.csv");
    io::replaceFile(path.toStdU16String(), text.toStdString());
    QObject::connect(openImportDialog(parent, workspace, path, {role}), &QObject::destroyed,
                     [folder] { folder->remove(); });
}

} // namespace leeward::ui
