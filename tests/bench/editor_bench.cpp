// How quickly the real window answers, at 1920 by 1080. Fails if a target is missed.
// Usage: editor_bench [-platform offscreen] [drags | overlays | cables | layers | --dwellings PROJECT]
// PROJECT has a layout, noise and flicker. Only its drags, its overlays and its stalls are timed then.

#include "base/random.h"
#include "io/import.h"
#include "leeward/project_file.h"
#include "project/defaults.h"
#include "site/site_layers.h"
#include "terms/cables/cable_defaults.h"
#include "ui/window_driver.h"
#include "wind/rose.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>
#include <QTimer>
#include <QWheelEvent>

#include <algorithm>
#include <cstdio>

using namespace leeward;
using namespace leeward::ui;
using test::WindowDriver;

namespace {

bool allMet = true;

void report(const std::string& farm, const char* what, double ms, double targetMs)
{
    allMet = allMet && ms <= targetMs;
    std::printf("%-16s %-46s %7.1f ms   target %3.0f%s\n", farm.c_str(), what, ms, targetMs,
                ms <= targetMs ? "" : "   MISSED");
    std::fflush(stdout);
}

/// A square of turbines five diameters apart, under the default model and a rose of 180 directions by 20
/// speeds.
Project gridFarm(int count)
{
    Project project = newProject(FarmKind::Unstated);
    TableRose rose = tabulate(project.wind.rose);
    const auto first = std::ranges::lower_bound(rose.speedsMs, 3.0) - rose.speedsMs.begin();
    const auto twenty = [&](const std::vector<double>& row) {
        return std::vector(row.begin() + first, row.begin() + first + 20);
    };
    rose.speedsMs = twenty(rose.speedsMs);
    std::ranges::transform(rose.probability, rose.probability.begin(), twenty);
    project.wind.rose = Rose(rose);
    project.wind.directionStepDeg = 2;

    const int perRow = static_cast<int>(std::ceil(std::sqrt(count)));
    const double stepM = 5 * project.turbineTypes[0].rotorDiameterM;
    const double sideM = perRow * stepM;
    project.site.regions = {{"Square", Ring{{0, 0}, {sideM, 0}, {sideM, sideM}, {0, sideM}}}};
    for (int i = 0; i < count; ++i) {
        const auto [row, column] = std::div(i, perRow);
        project.layout.push_back({"T" + std::to_string(i + 1), stepM * Point{column + 0.5, row + 0.5},
                                  project.turbineTypes[0].name});
    }
    project.name = std::to_string(count) + " turbines";
    return project;
}

Project iea37Case4()
{
    const auto add = [](const Project& project, const char* file, io::Role role) {
        return io::applyImport(
            project, io::readImport(test::sharedPath("cases/iea37/cs4") / file, {.role = role}, project),
            io::Merge::Replace);
    };
    Project project = add(add(newProject(FarmKind::Unstated), "base.yaml", io::Role::Plant),
                          "iea37-boundary-cs4.yaml", io::Role::Boundary);
    project.name = "IEA37 case 4";
    return project;
}

/// The IEA 740 MW plant with its published network, in cables that have losses.
Project iea740()
{
    const auto file = test::sharedPath("cases/iea740/ROWP_Irregular_System.yaml");
    Project project =
        io::applyImport(newProject(FarmKind::Unstated),
                        io::readImport(file, {}, newProject(FarmKind::Unstated)), io::Merge::Replace);
    changeTerm<CableSettings>(project,
                              [](CableSettings& cables) { useCableTypes(cables, CablePreset::Offshore); });
    project.name = "IEA 740, cables";
    return project;
}

/// A site of 20 km by 14 km with 50 turbines, and 250 houses, roads or woods in each of 20 layers.
Project layeredSite()
{
    Project project = newProject(FarmKind::Unstated);
    project.name = "5,000 features";
    project.site.regions = {{"County", Ring{{0, 0}, {20'000, 0}, {20'000, 14'000}, {0, 14'000}}}};
    Random random(1);
    for (int index = 0; index < 20; ++index) {
        const double setbackM = index % 3 == 0 ? 120 : 30;
        const int layer = addLayer(project.site, {.name = "Layer", .locked = true, .setback = {setbackM}}).id;
        for (int i = 0; i < 250; ++i) {
            const Point start{20'000 * random.uniform(), 14'000 * random.uniform()};
            std::vector<Point> points = {start};
            double headingDeg = 360 * random.uniform();
            for (int vertex = 1; index % 3 == 1 && vertex < 12; ++vertex) {
                headingDeg += 60 * (random.uniform() - 0.5);
                points.push_back(points.back() + 50 * unitToward(headingDeg));
            }
            Ring wood;
            for (int vertex = 0; index % 3 == 2 && vertex < 24; ++vertex) {
                wood.push_back(start + (60 + 50 * random.uniform()) * unitToward(15.0 * vertex));
            }
            project.site.exclusions.push_back(
                {"Feature " + std::to_string(i + 1), wood.empty() ? Shape(Line{points}) : Shape(wood)});
            joinLayer(project.site.exclusions.back(), layer);
        }
    }
    for (int i = 0; i < 50; ++i) {
        const auto [row, column] = std::div(i, 10);
        project.layout.push_back({"T" + std::to_string(i + 1),
                                  {2000 * (column + 0.5), 2800 * (row + 0.5)},
                                  project.turbineTypes[0].name});
    }
    return project;
}

/// Sleeps between events, unlike QTest::qWaitFor(), which polls every 10 ms.
void waitUntil(const std::function<bool()>& condition)
{
    while (!condition()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void idle(int ms)
{
    QEventLoop loop;
    QTimer::singleShot(ms, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// From `action` until `done` holds and the window has been painted.
double timeToPaint(const std::function<void()>& action, const std::function<bool()>& done)
{
    QElapsedTimer clock;
    clock.start();
    action();
    waitUntil(done);
    // One turn for the panels to take the news, and one to paint.
    QApplication::processEvents();
    QApplication::sendPostedEvents();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

double percentile(std::vector<double> values, double share)
{
    std::ranges::sort(values);
    return values[static_cast<std::size_t>(std::ceil(share * static_cast<double>(values.size()))) - 1];
}

/// The longest that the GUI thread goes without returning to its event loop.
class StallWatch {
public:
    StallWatch()
    {
        beat_.setTimerType(Qt::PreciseTimer);
        beat_.callOnTimeout(
            [this] { longestMs = std::max(longestMs, static_cast<double>(clock_.restart())); });
        beat_.start(4);
        clock_.start();
    }
    double longestMs = 0;

private:
    QElapsedTimer clock_;
    QTimer beat_;
};

/// Drags a turbine in circles at 60 moves a second, and gives the 95th percentile of the wait for its
/// figures.
double dragLatency(WindowDriver& ui, int moves, bool exact, double radiusPixels = 40)
{
    const Turbine turbine =
        ui.project().layout[(ui.project().layout.size() / 2 + 5) % ui.project().layout.size()];
    const LiveEvaluation& evaluation = ui.workspace.evaluation;
    const auto shown = [&] {
        return exact ? evaluation.isCurrent() : evaluation.figures()->project->layout == ui.project().layout;
    };
    std::vector<double> times;
    Point place;
    ui.press(turbine.position);
    for (int i = 0; i < moves; ++i) {
        place = turbine.position + ui.map.viewport().meters(radiusPixels) * unitToward(17.0 * i);
        times.push_back(timeToPaint([&] { ui.moveTo(place); }, shown));
        idle(std::max(0, static_cast<int>(16 - times.back())));
    }
    ui.key(Qt::Key_Escape);
    ui.release(place);
    std::printf("%-16s %-46s %7.1f ms\n", ui.project().name.c_str(), "mouse move to figures (median)",
                percentile(times, 0.5));
    return percentile(times, 0.95);
}

/// For a term's overlay, `name` is its key.
void timeOverlay(WindowDriver& ui, Overlay overlay, const std::string& name)
{
    std::vector<double> coarse;
    std::vector<double> sharp;
    for (std::size_t i = 0; i < 5; ++i) {
        ui.workspace.view.change([](MapSettings& settings) { settings.overlay = Overlay::None; });
        ui.workspace.document.select(
            {.turbines = {ui.project().layout[7 * i % ui.project().layout.size()].id}});
        idle(60);
        const auto show = [&] {
            ui.workspace.view.change([&](MapSettings& settings) {
                settings.overlay = overlay;
                settings.termOverlay = name;
            });
        };
        coarse.push_back(timeToPaint(show, [&] { return ui.map.layers().overlay() != nullptr; }));
        sharp.push_back(coarse.back() + timeToPaint([] {}, [&] { return ui.map.layers().isSettled(); }));
    }
    report(ui.project().name, (name + ", coarse (median)").c_str(), percentile(coarse, 0.5),
           overlay == Overlay::Term ? 100 : 50);
    report(ui.project().name, (name + ", sharp (median)").c_str(), percentile(sharp, 0.5),
           overlay == Overlay::Term ? 1000 : 300);
}

void timeRun(WindowDriver& ui)
{
    ui.workspace.document.edit("Time", [](Project& project) { project.optimization.seconds = 3; });
    const StallWatch watch;
    ui.key(Qt::Key_F5);
    waitUntil([&] { return !ui.workspace.runs.isRunning(); });
    report(ui.project().name, "longest stall in a run", watch.longestMs, 100);
}

void timeEditing(WindowDriver& ui, const Project& project, double targetMs)
{
    ui.open(project);
    report(project.name, "mouse move to exact figures (95th percentile)", dragLatency(ui, 150, true),
           targetMs);
    ui.settle();
    timeOverlay(ui, Overlay::Placement, "placement map");
    timeOverlay(ui, Overlay::WindSpeed, "wake field");
    timeRun(ui);
}

void timeDrags(WindowDriver& ui)
{
    for (const int count : {100, 500, 1000}) {
        ui.open(gridFarm(count));
        const bool exact = count <= 100;
        report(ui.project().name,
               exact ? "mouse move to exact figures (95th percentile)"
                     : "mouse move to an estimate (95th percentile)",
               dragLatency(ui, exact ? 150 : 40, exact), exact ? 16 : 100);
    }
}

void timeCables(WindowDriver& ui)
{
    ui.open(iea740());
    // Wide enough to pass several other turbines.
    report(ui.project().name, "mouse move to cables and cost (95th percentile)",
           dragLatency(ui, 150, true, 100), 33);
}

void timeDwellings(WindowDriver& ui, const Project& project)
{
    ui.open(project);
    const StallWatch watch;
    report(project.name, "mouse move to exact figures (95th percentile)", dragLatency(ui, 150, true), 33);
    ui.settle();
    for (const std::string key : {"noise", "flicker"}) {
        timeOverlay(ui, Overlay::Term, key);
        report(project.name, ("drag under " + key + " (95th percentile)").c_str(), dragLatency(ui, 150, true),
               33);
        ui.settle();
    }
    report(project.name, "longest stall while editing", watch.longestMs, 100);
    timeRun(ui);
}

/// Gives `step` 60 turns a second, each painted before the next.
void timeFrames(WindowDriver& ui, const std::string& what, const std::function<void(int)>& step)
{
    std::vector<double> times;
    for (int i = 0; i < 90; ++i) {
        times.push_back(timeToPaint([&] { step(i); }, [] { return true; }));
        idle(std::max(0, static_cast<int>(16 - times.back())));
    }
    report(ui.project().name, ("a frame of " + what + " (95th percentile)").c_str(), percentile(times, 0.95),
           33);
}

void timeLayers(WindowDriver& ui)
{
    ui.open(layeredSite());
    const std::string name = ui.project().name;
    const StallWatch watch;
    QWindow* window = ui.window.windowHandle();
    const QPoint middle = ui.map.mapTo(&ui.window, ui.map.rect().center());
    const auto pointerAt = [&](int i) {
        return middle + QPointF(300 * std::sin(0.1 * i), 150 * std::sin(0.07 * i)).toPoint();
    };
    QTest::mousePress(window, Qt::MiddleButton, {}, middle);
    timeFrames(ui, "a pan", [&](int i) { QTest::mouseMove(window, pointerAt(i)); });
    QTest::mouseRelease(window, Qt::MiddleButton, {}, pointerAt(89));
    timeFrames(ui, "a zoom", [&](int i) {
        const QPointF at = ui.map.rect().center();
        QWheelEvent wheel(at, ui.map.mapToGlobal(at), {}, {0, i < 45 ? 40 : -40}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(&ui.map, &wheel);
    });
    ui.choose("fit-site");
    timeFrames(ui, "pointing", [&](int i) { QTest::mouseMove(window, pointerAt(i)); });
    ui.settle();

    const MapLayers& layers = ui.map.layers();
    std::vector<double> shown;
    for (const int layer : {0, 1, 2}) {
        const double beforeM2 = layers.mapData().buildableM2;
        const auto widen = [&] {
            ui.workspace.document.edit(
                "Setback", [&](Project& project) { project.site.layers[layer].setback.value += 100; });
        };
        shown.push_back(timeToPaint(widen, [&] {
            return layers.site()->project == ui.workspace.document.snapshot() &&
                   layers.mapData().buildableM2 < beforeM2;
        }));
        ui.settle();
    }
    report(name, "setback to buildable area (longest)", percentile(shown, 1), 1000);
    report(name, "longest stall in all that", watch.longestMs, 100);
}

void timeLargeFarm(WindowDriver& ui)
{
    ui.open(gridFarm(1000));
    {
        const StallWatch watch;
        report(ui.project().name, "mouse move to an estimate (95th percentile)", dragLatency(ui, 40, false),
               100);
        for (const char* action : {"select-all", "zoom-in", "zoom-in", "fit-site", "select-none"}) {
            ui.choose(action);
            idle(50);
        }
        report(ui.project().name, "longest stall while editing", watch.longestMs, 100);
    }
    timeRun(ui);
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const test::ScratchFolder home;
    test::setUpApplicationIn(home.path());
    WindowDriver ui({1920, 1080});
    if (QApplication::arguments().contains("cables")) {
        timeCables(ui);
        return allMet ? 0 : 1;
    }
    if (QApplication::arguments().contains("drags")) {
        timeDrags(ui);
        return allMet ? 0 : 1;
    }
    if (QApplication::arguments().contains("layers")) {
        timeLayers(ui);
        return allMet ? 0 : 1;
    }
    if (QApplication::arguments().contains("overlays")) {
        ui.open(iea37Case4());
        timeOverlay(ui, Overlay::Placement, "placement map");
        timeOverlay(ui, Overlay::WindSpeed, "wake field");
        return allMet ? 0 : 1;
    }
    if (const QStringList arguments = QApplication::arguments(); arguments.value(1) == "--dwellings") {
        const Project project = loadProject(arguments.value(2).toStdString());
        if (project.layout.empty()) {
            std::puts("The project has no turbine to drag: optimize it first.");
            return 1;
        }
        timeDwellings(ui, project);
        return allMet ? 0 : 1;
    }
    if (test::haveShared()) {
        timeEditing(ui, iea37Case4(), 16);
        timeCables(ui);
    } else {
        std::puts(test::sharedMissing);
    }
    timeEditing(ui, gridFarm(100), 16);
    timeLargeFarm(ui);
    timeLayers(ui);
    return allMet ? 0 : 1;
}
