#include "leeward/project_file.h"
#include "study/fingerprint.h"
#include "terms/dwellings/dwellings.h"
#include "ui/child_process.h"
#include "ui/window_driver.h"
#include "window/examples.h"

#include <QDir>
#include <QDockWidget>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QSignalSpy>
#include <QTest>
#include <QToolBar>
#include <QTreeView>

#include <csignal>
#include <sys/resource.h>

using namespace leeward;
using namespace leeward::ui;
using test::WindowDriver;

namespace {

constexpr const char* editAndWaitFlag = "--edit-and-wait";

/// Starts a run that lasts until it is stopped, and waits until it has moved something.
bool startLongRun(WindowDriver& ui)
{
    Project project = test::smallFarm();
    project.optimization.seconds = 600;
    ui.open(project);
    ui.key(Qt::Key_F5);
    return QTest::qWaitFor([&] { return ui.project().layout != project.layout; }, 60'000);
}

/// Presses on a turbine that a run may be moving, and gives its id.
std::string grabAnyTurbine(WindowDriver& ui)
{
    while (!ui.workspace.document.inGesture() || ui.selection().turbines.empty()) {
        ui.release({2000, 1500});
        ui.key(Qt::Key_Escape);
        ui.press(ui.at("T1"));
    }
    return *ui.selection().turbines.begin();
}

void typeInto(QWidget* field, const QString& text)
{
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

/// Waits for the preview of that file, types the setback if there is one, and clicks Import once.
void importPreviewed(WindowDriver& ui, const QString& file, const QString& setback = {})
{
    const auto isPreviewed = [&] {
        const QWidget* dialog = QApplication::activeModalWidget();
        return dialog != nullptr && dialog->windowTitle().contains(file) && ui.find("Import")->isEnabled();
    };
    QTRY_VERIFY_WITH_TIMEOUT(isPreviewed(), 60'000);
    QWidget* dialog = QApplication::activeModalWidget();
    if (!setback.isEmpty()) {
        dialog->activateWindow();
        for (QLineEdit* field : dialog->findChildren<QLineEdit*>()) {
            if (field->accessibleName() == "Setback") {
                field->setFocus();
                QTRY_VERIFY(field->hasFocus());
                QTest::keyClicks(field, setback);
            }
        }
    }
    const int steps = ui.steps();
    const QWidget* button = ui.find("Import");
    QTest::mouseClick(dialog->windowHandle(), Qt::LeftButton, {},
                      button->mapTo(dialog, button->rect().center()));
    QTRY_COMPARE_WITH_TIMEOUT(ui.steps(), steps + 1, 60'000);
}

/// The program that the test of recovery kills.
int editAndWait(const QString& home)
{
    test::setUpApplicationIn(home.toStdString());
    WindowDriver ui;
    ui.window.files().openFile(home + "/killed.leeward");
    ui.click(ui.at("T5"));
    ui.key(Qt::Key_Delete);
    QTimer::singleShot(120'000, &QApplication::quit);
    return QApplication::exec();
}

} // namespace

/// Whole jobs in the real window: runs, files and the window's own state.
class JourneyTest : public QObject {
    Q_OBJECT

    test::ScratchFolder home_;

    [[nodiscard]] QString path(const char* name) const { return QString::fromStdString(home_ / name); }

private slots:
    void initTestCase() { test::setUpApplicationIn(home_.path()); }
    void init() { QSettings().clear(); }

    void theTutorialLeadsFromFilesToAReport()
    {
        WindowDriver ui;
        QVERIFY(ui.find("Import…")->isEnabled());
        ui.answerWith("Onshore");
        ui.window.openFiles({QString::fromStdString(test::sourcePath("resources/tutorial"))});
        for (const char* file : {"boundary", "turbine", "wind", "forest", "houses"}) {
            importPreviewed(ui, file);
        }
        importPreviewed(ui, "roads", "100");
        ui.settle();
        const auto layer = [&](std::size_t index) { return ui.project().site.layers.at(index); };
        QCOMPARE(ui.project().site.crs, "EPSG:32632");
        QVERIFY(!ui.project().wind.standIn && ui.project().turbineTypes.size() == 1);
        QCOMPARE(dwellingsOf(ui.project()).size(), 12U);
        QVERIFY(layer(0).kind == LayerKind::Regions && layer(1).name == "forest" && layer(2).locked);
        QCOMPARE(layer(2).setback.value, 100.0);

        ui.window.activateWindow();
        QTRY_VERIFY(ui.window.isActiveWindow());
        typeInto(ui.find("Setback from dwellings"), "600");
        QCOMPARE(settingsOf<DwellingSettings>(ui.project())->setbackM, 600.0);
        QTest::mouseClick(ui.find("Site"), Qt::LeftButton);
        const QList<QTreeView*> trees = ui.window.findChildren<QTreeView*>();
        QTreeView* tree = *std::ranges::find(trees, "Layers", &QWidget::accessibleName);
        const QModelIndex forest =
            tree->model()->match(tree->model()->index(0, 0), Qt::DisplayRole, "forest").at(0);
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, tree->visualRect(forest).center());
        ui.settle();
        QTest::keyClick(ui.find("Measured in"), Qt::Key_R);
        typeInto(ui.find("Setback"), "0.5");
        QCOMPARE(ui.project().site.exclusions.at(0).bufferM, 75.0);

        ui.workspace.document.edit("Budget", [](Project& p) { p.optimization.evaluations = 20'000; });
        ui.typeIntoDialog({"12"});
        ui.key(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(ui.project().lastRun, 60'000);
        ui.finishRun();
        QVERIFY(ui.project().layout.size() == 12 && evaluate(ui.project()).feasible());

        ui.onDialog([this](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path("tutorial.html"));
            dialog.accept();
        });
        ui.choose("report");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(path("tutorial.html")), 120'000);
        QFile written(path("tutorial.html"));
        QVERIFY(written.open(QIODevice::ReadOnly));
        const QString report = QString::fromUtf8(written.readAll());
        for (const char* words :
             {"forest", "rotor diameter", "Sample 5.0 MW", "Mill House", "UTM zone 32N"}) {
            QVERIFY2(report.contains(words), words);
        }
    }

    void fromNothingToASavedFarmAndBack()
    {
        WindowDriver ui;
        ui.answerWith("Onshore");
        QTest::mouseClick(ui.find("New Project"), Qt::LeftButton);
        ui.settle();
        const Project blank = ui.project();
        QVERIFY(ui.banner().contains("Begin with"));
        QTest::mouseClick(ui.find("Draw Region"), Qt::LeftButton);
        ui.clickAll({{500, 1200}, {3000, 1100}, {3200, 4000}, {700, 4100}});
        ui.key(Qt::Key_Return);
        ui.clickAll({{4000, 1200}, {6500, 1300}, {5200, 4000}, {4000, 1200}});
        ui.key(Qt::Key_E);
        ui.clickAll({{1200, 2000}, {2200, 2000}, {1700, 3000}});
        ui.click({2500, 3000}, {}, Qt::RightButton);
        ui.key(Qt::Key_Escape);
        QCOMPARE(ui.project().site.regions.size(), 2U);
        QCOMPARE(ui.project().site.exclusions.size(), 1U);

        QTest::mouseClick(ui.find("Wind"), Qt::LeftButton);
        typeInto(ui.find("Sectors"), "8");
        QCOMPARE(std::get<WeibullRose>(ui.project().wind.rose).sectors.size(), 8U);
        typeInto(ui.find("Time"), "0.4");
        const int stepsBeforeRun = ui.steps();
        ui.typeIntoDialog({"12"});
        ui.key(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(ui.project().lastRun, 60'000);
        ui.finishRun();
        QCOMPARE(ui.project().layout.size(), 12U);
        QVERIFY(evaluate(ui.project()).feasible());
        QCOMPARE(ui.steps(), stepsBeforeRun + 1);

        ui.drag(ui.at("T3"), {5200, 2200});
        ui.key(Qt::Key_P);
        const Point pinnedAt = ui.at("T3");
        QVERIFY(distance(pinnedAt, {5200, 2200}) < 150);
        ui.key(Qt::Key_F5);
        ui.finishRun();
        QVERIFY(ui.at("T3") == pinnedAt);
        QVERIFY(evaluate(ui.project()).feasible());

        const Project done = ui.project();
        const int steps = ui.steps();
        QCOMPARE(steps, stepsBeforeRun + 4);
        for (int i = 0; i < steps; ++i) {
            ui.key(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(ui.project() == blank && !ui.window.isWindowModified());
        for (int i = 0; i < steps; ++i) {
            i % 2 == 0 ? ui.key(Qt::Key_Y, Qt::ControlModifier)
                       : ui.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        }
        QVERIFY(ui.project() == done && ui.window.isWindowModified());

        ui.onDialog([this](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path("journey"));
            dialog.accept();
        });
        ui.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!ui.window.isWindowModified());
        ui.key(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!ui.window.hasProject());
        QTest::mouseClick(ui.find("journey"), Qt::LeftButton);
        QTRY_VERIFY(ui.window.hasProject());
        QVERIFY(ui.project() == done);
    }

    void theExamplesAreFeasibleAndHaveRoomToImprove()
    {
        for (const Example& example : examples()) {
            WindowDriver ui;
            QTest::mouseClick(ui.find(example.title), Qt::LeftButton);
            const Evaluation before = evaluate(ui.project());
            QVERIFY(before.feasible() && before.annualProfit > 0);
            // The staged one comes as its study left it.
            if (const auto& study = studiesOf(ui.project()).stages) {
                QVERIFY(!isStale(*study, ui.project()));
                continue;
            }
            ui.workspace.document.edit("Budget", [](Project& p) { p.optimization.evaluations = 30'000; });
            ui.key(Qt::Key_F5);
            ui.finishRun();
            QVERIFY(ui.workspace.evaluation.figures()->evaluation.aepMwh > 1.003 * before.aepMwh);
        }
    }

    void aRunCarriesOnFromEditsAndNeverOverwritesThem()
    {
        WindowDriver ui;
        QVERIFY(startLongRun(ui));
        const QSignalSpy steered(&ui.workspace.runs, &RunController::steered);
        const std::string id = grabAnyTurbine(ui);
        ui.moveTo({2200, 1300});
        ui.release({2200, 1300});
        const Point placed = ui.at(id);
        ui.key(Qt::Key_B);
        ui.click({3700, 400});
        QCOMPARE(steered.size(), 2);
        QTRY_VERIFY_WITH_TIMEOUT(evaluate(ui.project()).feasible(), 60'000);
        QVERIFY(ui.workspace.runs.isRunning());

        ui.key(Qt::Key_F5, Qt::ShiftModifier);
        ui.finishRun();
        QVERIFY(ui.at(id) == placed && !ui.turbine(id).pinned);
        QCOMPARE(ui.project().site.exclusions.size(), 1U);
        QVERIFY(evaluate(ui.project()).feasible());
        QCOMPARE(ui.steps(), 3);
    }

    void undoDuringARunTakesTheRunBack()
    {
        WindowDriver ui;
        QVERIFY(startLongRun(ui));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!ui.workspace.runs.isRunning());
        QTest::qWait(200);
        QVERIFY(ui.project().layout == test::smallFarm().layout);
    }

    void optimizingASelectionLeavesTheRest()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.click(ui.at("T5"));
        ui.key(Qt::Key_F5, Qt::ControlModifier);
        ui.finishRun();
        Layout expected = test::smallFarm().layout;
        QVERIFY(ui.at("T5") != expected[4].position);
        expected[4].position = ui.at("T5");
        QVERIFY(ui.project().layout == expected);
    }

    void assistSettlesTheOthersWithinTheEditsStep()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.key(Qt::Key_A);
        ui.drag(ui.at("T1"), ui.at("T5") + Point{150, 0});
        const Point placed = ui.at("T1");
        ui.finishRun();
        QVERIFY(ui.at("T1") == placed);
        QVERIFY(evaluate(ui.project()).feasible());
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.project() == test::smallFarm() && !ui.workspace.runs.isRunning());
    }

    void anImpossibleRunSaysWhyAndChangesNothing()
    {
        WindowDriver ui;
        Project project = test::smallFarm();
        project.constraints.count = {900, 900};
        ui.open(project);
        ui.key(Qt::Key_F5);
        ui.finishRun();
        QVERIFY2(ui.banner().contains("900"), qPrintable(ui.banner()));
        QVERIFY(ui.project() == project && !ui.window.isWindowModified());
    }

    void closingAProjectKeepsTheWindowsSize()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.window.resize(1366, 768);
        QTest::qWait(20);
        ui.window.findChild<QAction*>("close")->trigger();
        QTest::qWait(20);
        QVERIFY(!ui.window.hasProject());
        QCOMPARE(ui.window.size(), QSize(1366, 768));
    }

    void closingAsksFirstEvenDuringARun()
    {
        WindowDriver ui;
        QVERIFY(startLongRun(ui));
        ui.answerWith("Cancel");
        QVERIFY(!ui.window.close());
        QVERIFY(ui.workspace.runs.isRunning());
        ui.answerWith("Discard");
        QVERIFY(ui.window.close());
    }

    void aFailedSaveLeavesTheOldFileWholeAndSaysSo()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        QVERIFY(ui.window.files().saveTo(path("full.leeward")));
        ui.click(ui.at("T1"));
        ui.key(Qt::Key_Delete);

        // A limit on the size of files stands in for a full disk.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{500, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        ui.key(Qt::Key_S, Qt::ControlModifier);
        setrlimit(RLIMIT_FSIZE, &usual);

        const auto* message = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        QVERIFY(message != nullptr && message->text().contains("full.leeward"));
        QVERIFY(ui.window.isWindowModified());
        QVERIFY(loadProject(home_ / "full.leeward") == test::smallFarm());
    }

    void aBrokenFileLeavesTheOpenProject()
    {
        QFile broken(path("broken.leeward"));
        QVERIFY(broken.open(QIODevice::WriteOnly) && broken.write("{\"format_version\": 1, \"site\": [") > 0);
        broken.close();
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.window.openFiles({broken.fileName()});
        const auto* message = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        QVERIFY(message != nullptr && message->text().contains("broken.leeward"));
        QVERIFY(ui.project() == test::smallFarm());
    }

    void workComesBackAfterTheProgramIsKilled()
    {
        saveProject(test::smallFarm(), home_ / "killed.leeward");
        test::ChildProcess program(
            {QApplication::applicationFilePath().toStdString(), editAndWaitFlag, home_.path()});
        const QString folder = path("data/leeward/leeward/recovery");
        QTRY_VERIFY_WITH_TIMEOUT(!QDir(folder).entryList({"*.leeward"}, QDir::Files).isEmpty(), 60'000);
        QVERIFY(Autosave::findLostWork().empty());
        program.kill();
        {
            WindowDriver ui;
            ui.answerWith("Recover");
            QVERIFY(ui.window.files().offerRecovery());
            QCOMPARE(ui.project().layout.size(), 8U);
            QCOMPARE(ui.workspace.document.filePath(), path("killed.leeward"));
            QVERIFY(ui.window.isWindowModified());
        }
        QVERIFY(Autosave::findLostWork().empty());
    }

    void theArrangementIsRemembered()
    {
        {
            WindowDriver ui;
            ui.open(test::smallFarm());
            ui.choose("dock-details");
            ui.choose("close");
            QVERIFY(ui.window.close());
        }
        WindowDriver ui;
        ui.open(test::smallFarm());
        QVERIFY(ui.window.findChild<QDockWidget*>("details")->isHidden());
        QVERIFY(ui.window.findChild<QDockWidget*>("inputs")->isVisible());
        ui.choose("reset-docks");
        QVERIFY(ui.window.findChild<QDockWidget*>("details")->isVisible());
    }

    void everyControlIsNamedAndEveryToolIsInAMenu()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        QCOMPARE(ui.window.size(), QSize(1366, 768));
        const auto* toolBar = ui.window.findChild<QToolBar*>("tools");
        QList<QWidget*> controls = toolBar->findChildren<QWidget*>() + ui.map.findChildren<QWidget*>();
        for (const QWidget* control : controls) {
            const auto* button = qobject_cast<const QAbstractButton*>(control);
            if (control->inherits("QComboBox") || control->inherits("QAbstractSpinBox") ||
                (button != nullptr && button->isVisible())) {
                QVERIFY2(!control->accessibleName().isEmpty(), control->metaObject()->className());
            }
        }
        QList<QAction*> inMenus;
        for (const QMenu* menu : ui.window.menuBar()->findChildren<QMenu*>()) {
            inMenus += menu->actions();
        }
        for (QAction* action : toolBar->actions()) {
            QVERIFY2(action->text().isEmpty() || inMenus.contains(action), qPrintable(action->text()));
        }
        QSet<QKeySequence> keys;
        for (const QAction* action : inMenus) {
            QVERIFY2(action->shortcut().isEmpty() || !keys.contains(action->shortcut()),
                     qPrintable(action->text()));
            keys << action->shortcut();
        }
    }
};

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    if (QApplication::arguments().value(1) == editAndWaitFlag) {
        return editAndWait(QApplication::arguments().value(2));
    }
    JourneyTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "journey_test.moc"
