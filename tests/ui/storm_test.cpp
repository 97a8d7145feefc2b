#include "base/random.h"
#include "leeward/project_file.h"
#include "project/studies.h"
#include "ui/window_driver.h"

#include <QTabWidget>
#include <QTest>

using namespace leeward;
using namespace leeward::ui;
using test::WindowDriver;

namespace {

/// A user who starts, stops, edits and saves without waiting for anything.
class Storm {
public:
    Storm(WindowDriver& ui, Random& random, QString path) : ui_(ui), random_(random), path_(std::move(path))
    {
    }

    void act()
    {
        const std::array acts{&Storm::run,    &Storm::run,  &Storm::study, &Storm::stop,
                              &Storm::drag,   &Storm::drag, &Storm::edit,  &Storm::edit,
                              &Storm::travel, &Storm::look, &Storm::save};
        (this->*acts.at(random_.below(acts.size())))();
        QTest::qWait(random_.chance(0.3) ? static_cast<int>(random_.below(80)) : 0);
    }

    /// False if a file did not open as the project that was saved.
    bool savesWhole = true;

private:
    Point anywhere() { return {random_.uniform(-300, 4300), random_.uniform(-300, 3300)}; }
    double seconds() { return random_.chance(0.5) ? 0.1 : 3600; }

    void tryAny(const std::vector<const char*>& names)
    {
        if (auto* action = ui_.window.findChild<QAction*>(names.at(random_.below(names.size())));
            action->isEnabled()) {
            action->trigger();
        }
    }

    void run()
    {
        // Without turbines, a dialog would ask for their number.
        if (!ui_.project().layout.empty()) {
            tryAny({"optimize", "optimize", "refine", "optimize-selection", "assist"});
        }
    }

    void study()
    {
        StudyController& studies = ui_.workspace.studies;
        const std::size_t kind = random_.below(3);
        if (kind == 0) {
            studies.start(CountPlan{{4, 10}, {.seconds = seconds()}});
        } else if (kind == 1) {
            studies.start(RacePlan{{"sweep", "sqp", "anneal"}, 1, {.seconds = seconds()}});
        } else {
            studies.start(StagePlan{.way = random_.chance(0.5) ? StageWay::Plots : StageWay::Subsets,
                                    .stages = {{4}, {5}},
                                    .options = {.seconds = seconds()}});
        }
    }

    void stop() { tryAny({"stop", "stop-study"}); }
    void travel() { tryAny({"undo", "undo", "redo"}); }

    void drag()
    {
        const Layout& layout = ui_.project().layout;
        const Point to = anywhere();
        ui_.pull(layout.empty() ? anywhere() : layout[random_.below(layout.size())].position, to);
        QTest::qWait(static_cast<int>(random_.below(30)));
        if (random_.chance(0.2)) {
            ui_.key(Qt::Key_Escape);
        }
        ui_.release(to);
    }

    void edit()
    {
        const std::array<std::function<void(Project&)>, 6> changes{
            [&](Project& project) {
                project.wakeModel = wakePreset(random_.chance(0.5) ? "jensen" : "gaussian2016");
            },
            [&](Project& project) {
                project.site.exclusions = {{"Pond", Circle{anywhere(), random_.uniform(100, 1500)}}};
            },
            [&](Project& project) { project.optimization.seconds = seconds(); },
            [&](Project& project) {
                project.optimization.objective = static_cast<Objective>(random_.below(3));
            },
            [&](Project& project) { project.economics.pricePerMwh = random_.uniform(0, 120); },
            [&](Project& project) {
                project.turbineTypes[0].name += '+';
                for (Turbine& turbine : project.layout) {
                    turbine.type = project.turbineTypes[0].name;
                }
            }};
        random_.chance(0.5) ? tryAny({"pin", "delete", "duplicate", "delete-studies"})
                            : static_cast<void>(ui_.workspace.document.edit(
                                  "Edit", changes.at(random_.below(changes.size()))));
    }

    void look()
    {
        auto* tabs = static_cast<QTabWidget*>(ui_.find("Details"));
        tabs->setCurrentIndex(static_cast<int>(random_.below(tabs->count())));
        tryAny({"overlay-wind", "overlay-loss", "overlay-placement"});
        const QPoint inCharts(static_cast<int>(random_.below(tabs->width())), tabs->height() * 2 / 3);
        QTest::mouseMove(ui_.window.windowHandle(), tabs->mapTo(&ui_.window, inCharts));
    }

    void save()
    {
        const Project saved = ui_.project();
        savesWhole =
            savesWhole && ui_.window.files().saveTo(path_) && loadProject(path_.toStdString()) == saved;
        if (random_.chance(0.2)) {
            ui_.workspace.document.reset(saved, path_);
        }
    }

    WindowDriver& ui_;
    Random& random_;
    QString path_;
};

} // namespace

class StormTest : public QObject {
    Q_OBJECT
private slots:
    /// LEEWARD_STORMS sets the number of windows, for a longer trial.
    void nothingCrashesHangsOrIsDamaged()
    {
        const test::ScratchFolder home;
        test::setUpApplicationIn(home.path());
        const int windows = std::max(qEnvironmentVariableIntValue("LEEWARD_STORMS"), 4);
        for (int seed = 1; seed <= windows; ++seed) {
            Random random(seed);
            WindowDriver ui;
            ui.open(test::smallFarm());
            Storm storm(ui, random, QString::fromStdString(home / "storm.leeward"));
            for (int step = 0; step < 60; ++step) {
                storm.act();
            }
            QVERIFY(storm.savesWhole);
            // Every other window is destroyed in the middle of whatever it is doing.
            if (seed % 2 == 0) {
                ui.workspace.runs.stop();
                ui.workspace.studies.stop();
                QTRY_VERIFY_WITH_TIMEOUT(!ui.workspace.studies.running() && !ui.workspace.runs.isRunning(),
                                         120'000);
                ui.settle();
                const double exactMwh = evaluate(ui.project()).aepMwh;
                QVERIFY(std::abs(ui.workspace.evaluation.figures()->evaluation.aepMwh - exactMwh) <=
                        1e-8 * exactMwh);
                ui.answerWith("Discard");
                QVERIFY(ui.window.close());
            }
        }
    }
};

QTEST_MAIN(StormTest)

#include "storm_test.moc"
