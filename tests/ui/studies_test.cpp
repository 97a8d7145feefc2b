#include "charts/plot_view.h"
#include "leeward/project_file.h"
#include "project/stand_ins.h"
#include "project/studies.h"
#include "report/compose.h"
#include "ui/window_driver.h"
#include "widgets/grid.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTest>

using namespace leeward;
using namespace leeward::ui;
using test::WindowDriver;

namespace {

void typeInto(QWidget* field, const QString& text)
{
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

QString labelsOf(const QWidget& root)
{
    QString text;
    for (const QLabel* label : root.findChildren<QLabel*>()) {
        text += label->isVisible() ? label->text() + u'\n' : QString();
    }
    return text;
}

/// Fills in the study's dialog by its fields' names, and starts it.
void start(WindowDriver& ui, const char* action, const std::map<QString, QString>& fields)
{
    ui.onDialog([fields](QDialog& dialog) {
        for (QLineEdit* field : dialog.findChildren<QLineEdit*>()) {
            if (fields.contains(field->accessibleName())) {
                typeInto(field, fields.at(field->accessibleName()));
            }
        }
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    ui.choose(action);
}

/// Waits for the study's end, and for its panel to show that.
bool finish(WindowDriver& ui)
{
    const auto offersStop = [](const QPushButton* button) {
        return button->isVisible() && button->text() == "Stop Study";
    };
    const auto ended = [&] {
        return !ui.workspace.studies.running() &&
               std::ranges::none_of(ui.window.findChildren<QPushButton*>(), offersStop);
    };
    return QTest::qWaitFor(ended, 120'000);
}

/// Null until it shows with this many points in its first series.
PlotView* chartWith(WindowDriver& ui, const QString& title, qsizetype points)
{
    PlotView* found = nullptr;
    const auto isThere = [&] {
        for (PlotView* chart : ui.window.findChildren<PlotView*>()) {
            if (chart->isVisible() && chart->plot().title == title && !chart->isEmpty() &&
                chart->plot().series[0].points.size() == points) {
                found = chart;
            }
        }
        return found != nullptr;
    };
    return QTest::qWaitFor(isThere, 30'000) ? (QTest::qWait(50), found) : nullptr;
}

QPoint pixelOf(WindowDriver& ui, const PlotView& chart, int series, int point)
{
    return chart.mapTo(&ui.window, chart.positionOf(series, point));
}

CountPlan quickCounts()
{
    return {{3, 8}, {.evaluations = 10'000}};
}

} // namespace

/// The studies in the real window.
class StudiesTest : public QObject {
    Q_OBJECT
    test::ScratchFolder home_;

private slots:
    void initTestCase() { test::setUpApplicationIn(home_.path()); }

    void aRunningStudyIsNotDroppedUnasked()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.workspace.studies.start(CountPlan{{4, 10}, {.seconds = 3600}});
        ui.answerWith("Cancel");
        QVERIFY(!ui.window.files().closeProject());
        QVERIFY(ui.workspace.studies.running());
        ui.answerWith("Discard");
        QVERIFY(ui.window.files().closeProject());
        QVERIFY(!ui.workspace.studies.running());
    }

    void aFailureIsShownUntilTheInputsChange()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.workspace.studies.start(CountPlan{{4000, 4001}, {.evaluations = 1}});
        QVERIFY(finish(ui));
        QVERIFY(ui.workspace.studies.remark(StudyKind::Count).isFailure);
        ui.workspace.document.edit("Edit", [](Project& project) { project.site.boundarySetbackM = 1; });
        QVERIFY(ui.workspace.studies.remark(StudyKind::Count).text.isEmpty());
    }

    void aCountStudyIsPreviewedAdoptedUndoneAndSaved()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.workspace.studies.start(quickCounts());
        QVERIFY(finish(ui));
        QCOMPARE(ui.steps(), 1);
        PlotView* chart = chartWith(ui, "Net AEP by count", 6);
        QVERIFY(chart != nullptr);
        const Layout present = ui.project().layout;
        const Layout five = studiesOf(ui.project()).count->points[2]->turbines;

        QTest::mouseMove(ui.window.windowHandle(), pixelOf(ui, *chart, 0, 2));
        QTRY_VERIFY(ui.map.layers().project().layout == five);
        QVERIFY(ui.project().layout == present);
        QTRY_COMPARE(chartWith(ui, "Profit by count", 6)->plot().series.back().points.value(0).x(), 5);
        ui.moveTo({100, 100});
        QTRY_VERIFY(ui.map.layers().project().layout == present);

        QTest::mouseClick(ui.window.windowHandle(), Qt::LeftButton, {}, pixelOf(ui, *chart, 0, 2));
        QVERIFY(ui.project().layout == five);
        ui.moveTo({100, 100});
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.project().layout == present);

        // The present layout's mark follows a drag.
        const auto markedGwh = [&] { return chart->plot().series[4].points.value(0).y(); };
        ui.settle();
        QTRY_COMPARE(markedGwh(), evaluate(ui.project()).aepMwh / 1000);
        const double beforeGwh = markedGwh();
        ui.pull(ui.at("T1"), {300, 300});
        QTRY_VERIFY(markedGwh() > beforeGwh);
        ui.release({300, 300});
        QVERIFY(!labelsOf(ui.window).contains("Stale"));

        const QString path = QString::fromStdString(home_ / "studied.leeward");
        QVERIFY(ui.window.files().saveTo(path));
        QVERIFY(loadProject(path.toStdString()) == ui.project());
        ui.workspace.document.edit("Wind", [](Project& project) { project.wind.heightM = 70; });
        QTRY_VERIFY(labelsOf(ui.window).contains("Stale"));
        ui.workspace.document.undo();
        QTRY_VERIFY(!labelsOf(ui.window).contains("Stale"));
    }

    void aTurbineIsChosenByAClickAndUndone()
    {
        WindowDriver ui;
        ui.open(withStandIns(test::smallFarm()));
        const Project before = ui.project();
        start(ui, "study-turbines", {{"Lowest hub", "140"}, {"Time in all", "0.5"}});
        QVERIFY(finish(ui));
        PlotView* chart = chartWith(ui, {}, 2);
        QVERIFY(chart != nullptr);
        QVERIFY(labelsOf(ui.window).contains("rest on stand-ins"));
        const TurbineChoice lower = studiesOf(ui.project()).turbines->choices.at(0);

        QTest::mouseMove(ui.window.windowHandle(), pixelOf(ui, *chart, 0, 0));
        QTRY_VERIFY(ui.map.layers().project().layout == lower.result->turbines);
        QTest::mouseClick(ui.window.windowHandle(), Qt::LeftButton, {}, pixelOf(ui, *chart, 0, 0));
        QVERIFY(ui.project().layout == lower.result->turbines);
        QCOMPARE(ui.project().turbineTypes.front().hubHeightM, 140);
        ui.moveTo({100, 100});
        ui.settle();
        QVERIFY(!ui.workspace.studies.isStale(StudyKind::Turbines));
        ui.workspace.document.undo();
        QVERIFY(ui.project().layout == before.layout && ui.project().turbineTypes == before.turbineTypes);
    }

    void aPreviewFollowsThePointUnderARestingPointer()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.workspace.studies.start(quickCounts());
        QVERIFY(finish(ui));
        PlotView* chart = chartWith(ui, "Net AEP by count", 6);
        QVERIFY(chart != nullptr);
        ui.workspace.view.setTool(Tool::House);
        const QWidget* toolOptions = ui.find("Tool options");
        const QPoint pointer = pixelOf(ui, *chart, 0, 2);
        QTest::mouseMove(ui.window.windowHandle(), pointer);
        QTRY_COMPARE(ui.map.layers().project().layout.size(), 5U);
        QVERIFY(!toolOptions->isVisible());

        const auto edit = [&](const std::function<void(Studies&)>& change) {
            ui.workspace.document.edit("Study", [&](Project& project) { changeStudies(project, change); });
        };
        StudyLayout better = *studiesOf(ui.project()).count->points[2];
        better.turbines[0].position.x += 1;
        edit([&](Studies& studies) { studies.count->points[2] = Shared<StudyLayout>(better); });
        QTRY_VERIFY(ui.map.layers().project().layout == better.turbines);

        chart->resize(2 * chart->size());
        QTest::qWait(50);
        QTest::mouseClick(ui.window.windowHandle(), Qt::LeftButton, {}, pointer);
        QVERIFY(ui.project().layout == better.turbines);
        QVERIFY(toolOptions->isVisible());
        ui.moveTo({100, 100});
    }

    void theDialogRefusesABadPlanAndStopKeepsThePoints()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        QString refusal;
        ui.onDialog([&](QDialog& dialog) {
            typeInto(dialog.findChild<QLineEdit*>(), "4000");
            QTest::keyClick(&dialog, Qt::Key_Return);
            refusal = labelsOf(dialog);
            dialog.reject();
        });
        ui.choose("study-count");
        QVERIFY2(refusal.contains("least number of turbines is 4000"), qPrintable(refusal));
        QVERIFY(!ui.workspace.studies.running());

        const std::map<QString, QString> forAnHour = {
            {"Fewest turbines", "3"}, {"Most turbines", "8"}, {"Time in all", "3600"}};
        start(ui, "study-count", forAnHour);
        QVERIFY(chartWith(ui, "Net AEP by count", 2) != nullptr);
        QVERIFY(!studiesOf(ui.project()).count);
        QTest::mouseClick(ui.find("Stop Study"), Qt::LeftButton);
        QVERIFY(finish(ui));
        QCOMPARE(studiesOf(ui.project()).count->plan.turbines, (CountRange{3, 8}));
        QTRY_VERIFY(labelsOf(ui.window).contains("The study was stopped."));
    }

    void pricesAndCostsRankTheLayoutsAgainAtOnce()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        ui.workspace.studies.start(quickCounts());
        QVERIFY(finish(ui));
        const CountStudy study = *studiesOf(ui.project()).count;
        ui.choose("study-price");
        QTRY_VERIFY(labelsOf(ui.window).contains("Best count at this price: 8,"));
        QVERIFY(labelsOf(ui.window).contains("the best count, 8, is only an end of the range"));
        typeInto(ui.find("Price"), "10");
        QTRY_VERIFY(labelsOf(ui.window).contains("Best count at this price: 3,"));
        typeInto(ui.find("Least AEP"), QString::number(4.5 * evaluate(ui.project()).aepMwh / 9000));
        QTRY_VERIFY(labelsOf(ui.window).contains("Best count at this price: 5,"));
        QVERIFY(*studiesOf(ui.project()).count == study);
        QVERIFY(!ui.workspace.studies.isStale(StudyKind::Price));
    }

    void aRaceFillsItsChartsAndTheReport()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        start(ui, "study-methods", {{"Runs of each method", "2"}, {"Time for each run", "0.1"}});
        QVERIFY(finish(ui));
        const RaceStudy race = *studiesOf(ui.project()).methods;
        QCOMPARE(race.runs.size(), 2 * race.plan.methods.size());
        PlotView* spread = chartWith(ui, "Spread over the seeds", 2);
        QVERIFY(spread != nullptr);
        QTest::mouseClick(ui.window.windowHandle(), Qt::LeftButton, {}, pixelOf(ui, *spread, 0, 0));
        QCOMPARE("1. " + ui.project().lastRun->method, spread->plot().series[0].name.toStdString());

        ui.workspace.studies.start(quickCounts());
        QVERIFY(finish(ui));
        Project changed = ui.project();
        for (const bool stale : {false, true}) {
            report::Report report = report::compose(changed);
            report::drawPlots(report);
            const QString html = QString::fromStdString(report::htmlOf(report));
            for (const char* text : {"How many turbines", "The price of energy",
                                     "Optimization methods compared", "pattern-search"}) {
                QVERIFY2(html.contains(text), text);
            }
            QCOMPARE(html.count("Stale"), stale ? 3 : 0);
            changed.wind.heightM += 1;
        }
    }

    void plotsAreAssignedOnTheMapAndTheSliderStepsThroughTheStages()
    {
        WindowDriver ui;
        Project project = test::smallFarm();
        project.site.regions = {{"West", Ring{{0, 0}, {2300, 0}, {2300, 3000}, {0, 3000}}},
                                {"East", Ring{{2400, 0}, {4000, 0}, {4000, 3000}, {2400, 3000}}}};
        ui.open(project);
        for (const auto& [place, stage] : {std::pair(Point{3500, 400}, "1"), {{400, 400}, "2"}}) {
            ui.click(place, Qt::AltModifier);
            ui.typeIntoDialog({stage});
            ui.choose("assign-stage");
        }
        start(ui, "study-stages", {{"Time in all", "0.5"}});
        QVERIFY(finish(ui));
        QCOMPARE(ui.steps(), 3);
        for (const Turbine& turbine : ui.project().layout) {
            QCOMPARE(turbine.stage, turbine.position.x > 2350 ? 1 : 2);
        }
        auto* table = static_cast<Grid*>(ui.find("The farm after each stage"));
        QTRY_COMPARE(table->content().rows, 2);
        QTRY_COMPARE(table->content().cell(0, 1).toString(), "5");
        QTest::keyClick(ui.find("Stage shown"), Qt::Key_Left);
        QCOMPARE(ui.map.layers().project().layout.size(), 5U);
        ui.click({2350, 3100});
        QCOMPARE(ui.map.layers().project().layout.size(), 9U);
        QCOMPARE(static_cast<QSlider*>(ui.find("Stage shown"))->value(), 1);
    }

    void aStudyNeverOverwritesALaterEdit()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        start(ui, "study-stages", {{"Time in all", "3600"}});
        ui.workspace.document.edit("Delete", [](Project& project) { project.layout.pop_back(); });
        const Layout edited = ui.project().layout;
        ui.choose("stop-study");
        QVERIFY(finish(ui));
        QVERIFY(ui.project().layout == edited);
        QCOMPARE(ui.project().savedLayouts.at(0).turbines.size(), 9U);
        QTRY_VERIFY(labelsOf(ui.window).contains("kept as the saved layout"));
    }
};

QTEST_MAIN(StudiesTest)

#include "studies_test.moc"
