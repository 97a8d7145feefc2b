#include "window/menus.h"

#include "charts/chart_view.h"
#include "dialogs/exports.h"
#include "dialogs/imports.h"
#include "report/headless.h"
#include "style/text.h"

#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QStatusBar>

#include <algorithm>

namespace leeward::ui {
namespace {

std::vector<io::ExportFormat> drawn(const std::vector<std::string>& names)
{
    std::vector<io::ExportFormat> formats = report::drawnFormats();
    std::erase_if(
        formats, [&](const io::ExportFormat& format) { return std::ranges::count(names, format.name) == 0; });
    return formats;
}

void listCharts(QMenu& menu, const QWidget& window)
{
    menu.clear();
    for (ChartView* chart : window.findChildren<ChartView*>()) {
        if (chart->isVisible() && !chart->isEmpty()) {
            menu.addAction(menuText(chart->accessibleName()) + u'…', chart, &ChartView::saveAs);
        }
    }
    if (menu.isEmpty()) {
        menu.addAction(Text::tr("No Chart Is Showing"))->setEnabled(false);
    }
}

void importInto(const MenuContext& context, const ImportPurpose& purpose)
{
    if (context.ensureProject()) {
        askAndImport(&context.window, context.workspace, purpose);
    }
}

void addImportEntries(QMenu* menu, const MenuContext& context)
{
    context.actions.add(
        menu,
        {.name = "import",
         .text = Text::tr("&Import…"),
         .run = [context] { importInto(context, {}); },
         .icon = "import",
         .key = Qt::CTRL | Qt::Key_I,
         .help = Text::tr(
             "Reads a site, a layout, wind, a turbine or the ground. You can also drop files on the window."),
         .withoutProject = true});
    QMenu* byRole = menu->addMenu(Text::tr("I&mport As"));
    using enum io::Role;
    for (const io::Role role : {Boundary, Exclusions, Layout, Neighbors, Wind, Turbine, Sound, Dwellings,
                                Elevation, Depth, Substations, CableTypes, Backdrop, Plant}) {
        context.actions.add(byRole, {.name = "import-" + QString::number(static_cast<int>(role)),
                                     .text = toQt(io::roleTitle(role)) + u'…',
                                     .run = [context, role] { importInto(context, {role}); },
                                     .withoutProject = true});
    }
}

void addExportEntries(QMenu* menu, const MenuContext& context)
{
    auto* exporter = new Exporter(context.window, context.workspace);
    QObject::connect(
        exporter, &Exporter::finished, &context.window, [context](const QString& path, bool written) {
            if (auto* window = qobject_cast<QMainWindow*>(&context.window); window != nullptr && written) {
                window->statusBar()->showMessage(
                    Text::tr("Exported to %1").arg(QDir::toNativeSeparators(path)), 6000);
            }
        });
    QMenu* exports = menu->addMenu(Text::tr("&Export"));
    context.actions.add(
        exports, {.name = "export-plan",
                  .text = Text::tr("Whole &Plan…"),
                  .run = [exporter] { exporter->ask(Text::tr("Export Plan"), io::planFormats(), true); },
                  .key = Qt::CTRL | Qt::Key_E,
                  .help = Text::tr(
                      "All that is on the map, named and styled, for GIS and CAD programs or as tables. It "
                      "includes the turbine types' curves.")});
    QMenu* alone = exports->addMenu(Text::tr("&Turbines Alone"));
    QMenu* models = exports->addMenu(Text::tr("For &Other Models"));
    const std::vector<io::ExportFormat> plans = io::planFormats();
    for (const io::ExportFormat& format : io::exportFormats()) {
        const bool ofPlaces = !format.ending.ends_with(".yaml") &&
                              std::ranges::count(plans, format.name, &io::ExportFormat::name) > 0;
        context.actions.add(ofPlaces ? alone : models,
                            {.name = "export-" + toQt(format.name),
                             .text = toQt(format.title) + u'…',
                             .run = [exporter, format] { exporter->ask(Text::tr("Export"), {format}); }});
    }
    exports->addSeparator();
    context.actions.add(exports,
                        {.name = "export-map", .text = Text::tr("&Map as PNG or SVG…"), .run = [exporter] {
                             exporter->ask(Text::tr("Export Map"), drawn({"png", "svg"}));
                         }});
    QMenu* charts = exports->addMenu(Text::tr("&Chart"));
    QObject::connect(charts, &QMenu::aboutToShow, charts,
                     [charts, context] { listCharts(*charts, context.window); });
    context.actions.add(
        menu, {.name = "report",
               .text = Text::tr("&Write Report…"),
               .run =
                   [exporter] {
                       exporter->ask(Text::tr("Write Report"), drawn({"pdf", "html"}));
                   },
               .icon = "report",
               .key = Qt::CTRL | Qt::Key_P,
               .help = Text::tr("Writes the figures, the map and every assumption as PDF or HTML.")});
}

} // namespace

void addExchangeEntries(QMenu* menu, const MenuContext& context)
{
    addImportEntries(menu, context);
    addExportEntries(menu, context);
}

} // namespace leeward::ui
