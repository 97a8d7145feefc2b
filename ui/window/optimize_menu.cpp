#include "window/menus.h"

#include "document/background.h"
#include "document/workspace.h"
#include "inner/basics.h"
#include "map/map_data.h"
#include "style/quantities.h"
#include "window/number_dialog.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QMenu>
#include <QProgressDialog>
#include <QTimer>

#include <algorithm>
#include <cmath>
#include <optional>

namespace leeward::ui {
namespace {

struct OptimizeMenu {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::OptimizeMenu)
};

/// Measures off the GUI thread, while the window waits. Nothing if that fails or the user gives up.
std::optional<double> awaitBuildableM2(const MenuContext& context)
{
    QProgressDialog progress(OptimizeMenu::tr("Measuring the buildable area…"), OptimizeMenu::tr("Cancel"), 0,
                             0, &context.window);
    progress.setWindowTitle(OptimizeMenu::tr("Optimize"));
    QEventLoop waiting;
    std::optional<double> areaM2;
    const auto measure = [project = context.workspace.document.snapshot()](const std::stop_token& stop) {
        return buildableM2Of(*project, stop);
    };
    const auto take = [&](double measuredM2) {
        areaM2 = measuredM2;
        waiting.quit();
        progress.accept();
    };
    LatestJob worker;
    bool failed = false;
    worker.replace(jobOf(measure, take, [&](const QString& reason) {
        failed = true;
        context.workspace.document.tell(reason);
        waiting.quit();
        progress.reject();
    }));
    // Most sites take too short a time to be worth a dialog.
    QTimer::singleShot(300, &waiting, &QEventLoop::quit);
    waiting.exec(QEventLoop::ExcludeUserInputEvents);
    if (!areaM2 && !failed) {
        progress.exec();
    }
    return areaM2;
}

/// Suggests as many as stand six diameters apart, a usual density.
void askCount(const MenuContext& context)
{
    // The map's own figure may be behind a region that was only just finished.
    const std::optional<double> buildableM2 = awaitBuildableM2(context);
    if (!buildableM2) {
        return;
    }
    const std::vector<TurbineType>& types = context.workspace.document.project().turbineTypes;
    const double usual = types.empty() ? 1 : *buildableM2 / std::pow(6 * types.front().rotorDiameterM, 2);
    const auto answers =
        askNumbers(&context.window, OptimizeMenu::tr("Optimize"),
                   OptimizeMenu::tr("There are no turbines yet. How many are to go on the buildable %1?")
                       .arg(areaText(*buildableM2)),
                   {{OptimizeMenu::tr("Turbines"),
                     {.least = 1, .most = limits::turbines, .whole = true},
                     std::clamp<double>(std::ceil(usual), 2, limits::turbines)}});
    if (!answers.empty()) {
        context.workspace.runs.startWithCount(static_cast<int>(*answers[0]));
    }
}

} // namespace

void fillOptimizeMenu(QMenu* menu, const MenuContext& context)
{
    RunController& runs = context.workspace.runs;
    const Document& document = context.workspace.document;
    ActionSet& actions = context.actions;
    const auto idle = [&] { return !runs.isRunning() || runs.kind() == RunKind::Assist; };
    actions.add(menu, {.name = "optimize",
                       .text = OptimizeMenu::tr("&Optimize"),
                       .run = [&] { runs.start(RunKind::Everything); },
                       .icon = "optimize",
                       .key = Qt::Key_F5,
                       .help = OptimizeMenu::tr(
                           "Searches the whole site for the best layout. You can go on editing meanwhile."),
                       .enabled = idle});
    actions.add(menu, {.name = "optimize-selection",
                       .text = OptimizeMenu::tr("Optimize S&election"),
                       .run = [&] { runs.start(RunKind::Selection); },
                       .icon = "optimize-selection",
                       .key = Qt::CTRL | Qt::Key_F5,
                       .help = OptimizeMenu::tr("Moves only the selected turbines."),
                       .enabled = [&, idle] { return idle() && !document.selection().turbines.empty(); }});
    actions.add(menu, {.name = "refine",
                       .text = OptimizeMenu::tr("&Refine"),
                       .run = [&] { runs.start(RunKind::Refine); },
                       .icon = "refine",
                       .key = Qt::Key_F6,
                       .help = OptimizeMenu::tr("Improves the present layout by small moves."),
                       .enabled = [&, idle] { return idle() && !document.project().layout.empty(); }});
    actions.add(menu, {.name = "stop",
                       .text = OptimizeMenu::tr("&Stop"),
                       .run = [&] { runs.stop(); },
                       .icon = "stop",
                       .key = Qt::SHIFT | Qt::Key_F5,
                       .help = OptimizeMenu::tr("Keeps the best layout so far."),
                       .enabled = [&] { return runs.isRunning(); }});
    menu->addSeparator();
    actions.add(menu, {.name = "assist",
                       .text = OptimizeMenu::tr("&Assist"),
                       .run = [&] { runs.setAssist(!runs.assist()); },
                       .icon = "assist",
                       .key = Qt::Key_A,
                       .help = OptimizeMenu::tr("The free turbines settle around each of your edits."),
                       .checked = [&] { return runs.assist(); }});
    QObject::connect(
        &runs, &RunController::countNeeded, menu, [context] { askCount(context); }, Qt::QueuedConnection);
}

} // namespace leeward::ui
