#include "charts/chart_view.h"
#include "charts/rose_view.h"
#include "inner/files.h"
#include "io/files.h"
#include "panels/rose_edits.h"
#include "support/paths.h"
#include "terms/ground/ground.h"
#include "ui/panel_driver.h"
#include "widgets/grid.h"
#include "widgets/labels.h"
#include "wind/rose.h"
#include "window/panel_set.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

#include <memory>

using namespace leeward;
using namespace leeward::test;
using namespace leeward::ui;

class InputPanelsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Workspace> workspace_;
    std::unique_ptr<QWidget> panels_;

    [[nodiscard]] Document& document() const { return workspace_->document; }
    [[nodiscard]] const Project& project() const { return document().project(); }
    [[nodiscard]] const WeibullRose& weibull() const { return std::get<WeibullRose>(project().wind.rose); }

private slots:
    void init()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        workspace_ = std::make_unique<Workspace>();
        document().reset(smallFarm());
        panels_.reset(makeInputPanels(*workspace_));
        panels_->resize(310, 700);
        panels_->show();
    }

    /// Whatever a test did must undo to the start.
    void cleanup()
    {
        while (document().history().canUndo()) {
            document().undo();
        }
        QTest::qWait(1);
        const bool restored = project() == smallFarm();
        panels_.reset();
        workspace_.reset();
        QVERIFY(restored);
    }

    void numbersAreReadInEitherConvention()
    {
        QCOMPARE(parseNumber("1,500.25").value(), 1500.25);
        QCOMPARE(parseNumber("0,125").value(), 0.125);
        QCOMPARE(parseNumber("−2e3").value(), -2000.0);
        QVERIFY(!parseNumber("1.2.3") && !parseNumber("nan") && !parseNumber("1e999") &&
                !parseNumber("12 apples"));
        QCOMPARE(splitBlock("8,125\t2,5\r\n\r\n"), (TextBlock{{"8.125", "2.5"}}));
        QCOMPARE(splitBlock("100,200\n300,400"), (TextBlock{{"100,200"}, {"300,400"}}));
        QCOMPARE(splitBlock("100,200\n3,4", true), (TextBlock{{"100", "200"}, {"3", "4"}}));
        QCOMPARE(splitBlock("3.5,20\n4,100"), (TextBlock{{"3.5", "20"}, {"4", "100"}}));
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(parseNumber("1.500,25").value(), 1500.25);
        QCOMPARE(parseNumber("0.082").value(), 0.082);
        QCOMPARE(typedText(6'123'456.125), "6123456,125");
    }

    void aRefusedValueSaysWhyAndChangesNothing()
    {
        enter(*panels_, "From the boundary", "far");
        QVERIFY(notices(*panels_).contains("“far” is not a number"));
        enter(*panels_, "From the boundary", "-5");
        QVERIFY(notices(*panels_).contains("the least is 0 m"));
        enter(*panels_, "Least distance", "500");
        QVERIFY(notices(*panels_).contains("500"));
        enter(*panels_, "Coordinate system", "EPSG:4326");
        QVERIFY(notices(*panels_).contains("not in meters"));
        QVERIFY(!document().isModified());

        enter(*panels_, "From the boundary", "100 m");
        QCOMPARE(notices(*panels_), "");
        QCOMPARE(project().site.boundarySetbackM, 100.0);
        document().undo();
        QTRY_COMPARE(control<QLineEdit>(*panels_, "From the boundary").text(), "0");
    }

    void everyControlIsNamedAndEveryNumberFieldEdits()
    {
        int edited = 0;
        document().select({.turbines = {"T5"}});
        for (const char* page : {"Site", "Wind", "Turbines", "Wake model", "Economics", "Layouts"}) {
            press(*panels_, page);
            QTest::qWait(20);
            for (QWidget* widget : panels_->findChildren<QWidget*>()) {
                auto* field = qobject_cast<QLineEdit*>(widget);
                const bool takesInput =
                    field != nullptr || widget->inherits("QComboBox") || widget->inherits("QTableView");
                QVERIFY2(!takesInput || !widget->accessibleName().isEmpty(), page);
                if (field != nullptr && field->isVisible() && parseNumber(field->text())) {
                    const Project before = project();
                    QTest::keyClick(field, Qt::Key_Up);
                    QVERIFY2(project() != before, qPrintable(field->accessibleName()));
                    ++edited;
                }
            }
        }
        QVERIFY(edited > 30);
    }

    void verticesAreTypedAndACrossingIsRepaired()
    {
        document().select({.areas = {{AreaKind::Region, 0}}});
        enterCell(*panels_, "Vertices", 1, 0, "5000");
        QVERIFY(std::get<Ring>(project().site.regions[0].shape)[1] == (Point{5000, 0}));
        QTRY_COMPARE(control<QLabel>(*panels_, "Area of regions").text(), "18.00 km²");

        QApplication::clipboard()->setText("x\ty\n0\t0\n1000\t1000\n1000\t0\n0\t1000\n0\t0\n");
        press(*panels_, "Vertices: Paste table");
        QCOMPARE(std::get<Ring>(project().site.regions[0].shape).size(), 4U);
        QTRY_VERIFY(notices(*panels_).contains("crosses itself"));
        press(*panels_, "Repair");
        QTRY_COMPARE(project().site.regions.size(), 2U);
        QTRY_COMPARE(notices(*panels_), "");
    }

    void areasAreAddedAndChanged()
    {
        pickFromMenu(*panels_, "Add", "Circular Exclusion");
        enter(*panels_, "Radius", "321");
        enter(*panels_, "Own setback", "50");
        QCOMPARE(std::get<Circle>(project().site.exclusions[1].shape).radiusM, 321.0);
        QCOMPARE(project().site.exclusions[1].bufferM, 50.0);
        choose(*panels_, "Serves as", "Region");
        QCOMPARE(project().site.regions.size(), 2U);
        press(*panels_, "Delete");
        QVERIFY(project().site.regions == smallFarm().site.regions &&
                project().site.exclusions == smallFarm().site.exclusions);

        choose(*panels_, "Shape", "Ellipse");
        enter(*panels_, "Along the bearing", "7");
        QCOMPARE(project().constraints.spacing.alongDiameters.value(), 7.0);
    }

    void draggingAPetalIsOneStepThatKeepsTheTotal()
    {
        press(*panels_, "Wind");
        auto& rose = control<RoseView>(*panels_, "Wind rose");
        QTRY_COMPARE(rose.rose().petals.size(), 12U);
        const auto dragTo = [&](double percent) {
            const QPoint to = rose.positionOf(90, percent).toPoint();
            QTest::mousePress(&rose, Qt::LeftButton, {}, rose.positionOf(90, 2).toPoint());
            QTest::mouseMove(&rose, rose.positionOf(90, 8).toPoint());
            QTest::mouseMove(&rose, to);
        };
        dragTo(14);
        QTest::keyClick(&rose, Qt::Key_Escape);
        QTest::mouseRelease(&rose, Qt::LeftButton);
        QVERIFY(project() == smallFarm());
        QTest::qWait(30);
        dragTo(14);
        QTest::mouseRelease(&rose, Qt::LeftButton);
        QVERIFY(std::abs(weibull().sectors[3].probability - 0.14) < 0.004);
        QCOMPARE(totalProbability(project().wind.rose), 1.0);
        QCOMPARE(document().history().count(), 1);
    }

    void theRoseTableTakesTypingAndPasting()
    {
        press(*panels_, "Wind");
        enter(*panels_, "Sectors", "4");
        enterCell(*panels_, "Weibull sectors", 1, 4, "6.5");
        QCOMPARE(meanSpeedMs(weibull().sectors[1]), 6.5);

        QApplication::clipboard()->setText("Time;A;k\n10;7,5;2\n20;8;2\n30;9;2,2\n50;10;2,4\n");
        clickCell(*panels_, "Weibull sectors", 0, 1);
        QTest::keySequence(&control<Grid>(*panels_, "Weibull sectors"), QKeySequence::Paste);
        QVERIFY(weibull().sectors[0] == (WeibullSector{0.1, 7.5, 2}));
        QTRY_VERIFY(notices(*panels_).contains("110.0%"));
        press(*panels_, "Scale to 100%");
        QCOMPARE(totalProbability(project().wind.rose), 1.0);

        clickCell(*panels_, "Weibull sectors", 2, 1);
        QTest::keySequence(&control<Grid>(*panels_, "Weibull sectors"), QKeySequence::Paste);
        QVERIFY(notices(*panels_).contains("only 2 fit"));
    }

    void everyKindOfRoseKeepsItsWindThroughEdits()
    {
        press(*panels_, "Wind");
        const double meanMs = meanSpeedMs(project().wind.rose);
        for (const char* kind : {"Table", "Discrete", "Weibull"}) {
            choose(*panels_, "Kind of rose", kind);
            const Rose rose = project().wind.rose;
            QVERIFY2(std::abs(meanSpeedMs(rose) - meanMs) < 0.02, kind);
            QCOMPARE(meanSpeedMs(withMeanSpeed(rose, 6)), 6.0);
            const Rose emptied = withPetal(rose, {270, 15}, 0);
            const Rose refilled = withPetal(emptied, {270, 15}, 0.3);
            QVERIFY2(std::abs(totalProbability(refilled) - 1) < 1e-4, kind);
            QCOMPARE(fitWeibull(refilled, 12).sectors[9].probability, 0.3);
            QVERIFY(kindOf(rose) == RoseKind::States ||
                    std::abs(totalProbability(withSectorCount(rose, 7)) - 1) < 1e-4);
        }
        pickFromMenu(*panels_, "Presets", "One wind");
        enterCell(*panels_, "Wind states", 0, 1, "12");
        QVERIFY(project().wind.rose == Rose(StateRose{{{270, 12, 1}}}));
    }

    void typesAreRenamedEverywhereAndKeptWhileInUse()
    {
        press(*panels_, "Turbines");
        enter(*panels_, "Type name", "Ours");
        QCOMPARE(project().layout[8].type, "Ours");
        press(*panels_, "Remove");
        QVERIFY(notices(*panels_).contains("9 turbines"));

        pickFromMenu(*panels_, "Add", "From Rating");
        enter(*panels_, "Name", "Big");
        press(*panels_, "Add type");
        press(*panels_, "Use for all");
        QCOMPARE(project().layout[0].type, "Big");
        QVERIFY(project().turbineTypes.front().approximate);

        press(*panels_, "Curves…");
        enterCell(*panels_, "Ct", 2, 1, "0.5");
        QCOMPARE(project().turbineTypes.front().thrust.ct[2], 0.5);
        for (const char* kind : {"Cp table", "Cubic law", "Power table"}) {
            choose(*panels_, "Given as", kind);
            QCOMPARE(control<QComboBox>(*panels_, "Given as").currentText(), kind);
        }
    }

    void aContradictingRatingIsFlaggedAndDerated()
    {
        press(*panels_, "Turbines");
        const double fullMwh = evaluate(project()).aepMwh;
        enter(*panels_, "Rated power", "3000");
        QTRY_VERIFY(notices(*panels_).contains("but its rating is 3000 kW"));
        press(*panels_, "Derate");
        QTRY_VERIFY(!notices(*panels_).contains("but its rating"));
        QVERIFY(evaluate(project()).aepMwh < 0.9 * fullMwh);
    }

    void aMadeUpRoseStaysMarkedThroughEditsAndExportsUntilItIsConfirmed()
    {
        press(*panels_, "Wind");
        pickFromMenu(*panels_, "Presets", "Trade wind");
        enter(*panels_, "Mean speed", "9");
        QTRY_VERIFY(notices(*panels_).contains("made up"));
        const ScratchFolder folder;
        const auto exported = [&] {
            control<ChartView>(*panels_, "Wind rose").save(folder / "rose.csv");
            return QString::fromStdString(io::readBytes(folder / "rose.csv"));
        };
        QVERIFY(exported().contains(",stand_ins\n") && exported().endsWith(",wind\n"));
        press(*panels_, "Confirm");
        QVERIFY(!project().wind.standIn);
        QVERIFY(!exported().contains("stand_ins"));
    }

    void theSelectionIsEditedAndBecomesANeighbor()
    {
        press(*panels_, "Turbines");
        document().select({.turbines = {"T2"}});
        enter(*panels_, "x, east", "1234.5");
        enter(*panels_, "ID", "T1");
        QVERIFY(notices(*panels_).contains("id of its own"));
        enter(*panels_, "ID", "North");
        QVERIFY(document().selection().turbines.contains("North"));
        QCOMPARE(project().layout[1].position.x, 1234.5);

        document().select({.turbines = {"T3", "T4"}});
        enter(*panels_, "Hub height", "150");
        press(*panels_, "Pinned");
        QVERIFY(project().layout[2].pinned && project().layout[3].hubHeightM == 150.0);
        press(*panels_, "From selection");
        QCOMPARE(project().layout.size(), 7U);
        enterCell(*panels_, "Neighboring turbines", 1, 2, "-900");
        QCOMPARE(project().neighbors[0].turbines[1].position.y, -900.0);
    }

    void onlyTheConstantsThatApplyShow()
    {
        press(*panels_, "Wake model");
        choose(*panels_, "Wake preset", "Jensen");
        QVERIFY(project().wakeModel == wakePreset("jensen"));
        QVERIFY(shown<QLineEdit>(*panels_, "Growth ka") == nullptr);
        enter(*panels_, "Growth rate k", "0.075");
        QCOMPARE(control<QComboBox>(*panels_, "Wake preset").currentText(), "Your own settings");

        press(*panels_, "Economics");
        enter(*panels_, "Currency", "€");
        press(*panels_, "Losses: Add row");
        enterCell(*panels_, "Losses", 0, 1, "4%");
        choose(*panels_, "Cost model", "By count");
        enter(*panels_, "Fixed charge rate", "8");
        QCOMPARE(project().economics.losses.at(0).percent, 4.0);
        QCOMPARE(project().economics.chen.fixedChargeRate, 0.08);
        QCOMPARE(control<QLineEdit>(*panels_, "a, fixed").accessibleDescription(), "M€");
    }

    void aRemovedTermTakesItsFilesNotesAlong()
    {
        document().edit("Add", [](Project& changed) {
            changeTerm<GroundSettings>(changed, [](GroundSettings& ground) { ground.maxDepthM = 35; });
            changed.assumptions.push_back(io::roleTitle(io::Role::Depth) + ", depth.asc: It is in meters.");
        });
        press(*panels_, "Removing");
        press(*panels_, "Remove from the project");
        QVERIFY(project().terms.list.empty());
        QVERIFY(project().assumptions == smallFarm().assumptions);
    }

    void layoutsSayWhyTheyHaveNoScores()
    {
        // Ground without a raster cannot be evaluated.
        document().edit("Add", [](Project& changed) {
            changeTerm<GroundSettings>(changed, [](GroundSettings& ground) { ground.maxDepthM = 35; });
        });
        press(*panels_, "Layouts");
        press(*panels_, "Save present");
        QTRY_VERIFY(notices(*panels_).contains("cannot be scored"));
        document().edit("Remove", [](Project& changed) { removeTerm(changed.terms, GroundSettings::key); });
        QTRY_VERIFY(!cellText(*panels_, "Saved layouts", 0, 2).isEmpty());
        QVERIFY(!notices(*panels_).contains("cannot be scored"));
    }

    void layoutsAreSavedScoredAndRestored()
    {
        press(*panels_, "Layouts");
        press(*panels_, "Save present");
        press(*panels_, "Show as a ghost on the map");
        enter(*panels_, "Layout name", "Grid");
        QCOMPARE(workspace_->view.settings().ghostLayout, "Grid");
        const QString aep = QLocale().toString(evaluate(project()).aepMwh / 1000, 'f', 2);
        QTRY_COMPARE(cellText(*panels_, "Saved layouts", 0, 2), aep);

        document().edit("Delete", [](Project& changed) { changed.layout.pop_back(); });
        QTRY_COMPARE(cellText(*panels_, "Saved and present layout compared", 0, 2), "−1");
        press(*panels_, "Compare all…");
        QTRY_COMPARE(cellText(*panels_, "Layouts compared", 1, 3), aep);
        press(*panels_, "Restore");
        QVERIFY(project().layout == smallFarm().layout);
    }
};

QTEST_MAIN(InputPanelsTest)
#include "input_panels_test.moc"
