#include "map/map_picture.h"
#include "map/paint/decorations.h"
#include "project/wake_views.h"
#include "turbine/library.h"
#include "ui/window_driver.h"

#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QTest>

#include <fstream>

using namespace leeward;
using namespace leeward::ui;
using Ids = std::set<std::string>;

/// The conventions and tools of the map, on test::smallFarm().
class MapTest : public QObject {
    Q_OBJECT

    test::ScratchFolder home_;
    std::unique_ptr<test::WindowDriver> ui_;

    [[nodiscard]] const Site& site() const { return ui_->project().site; }
    [[nodiscard]] const Ring& field() const { return std::get<Ring>(site().regions[0].shape); }
    [[nodiscard]] const Viewport& view() const { return ui_->map.viewport(); }

private slots:
    void initTestCase()
    {
        test::setUpApplicationIn(home_.path());
        ui_ = std::make_unique<test::WindowDriver>();
    }
    void cleanupTestCase() { ui_.reset(); }

    void init()
    {
        ui_->workspace.view.change([](MapSettings& settings) { settings = {}; });
        ui_->workspace.view.setOutline(Outline::Polygon);
        ui_->map.toolOptions() = {.snap = false};
        ui_->open(test::smallFarm());
    }

    void theWheelKeepsTheGroundUnderThePointer()
    {
        const QPointF at(200, 150);
        const Viewport before = view();
        QWheelEvent wheel(at, ui_->map.mapToGlobal(at), {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&ui_->map, &wheel);
        QVERIFY(view().pixelsPerMeter > 1.5 * before.pixelsPerMeter);
        QVERIFY(distance(view().toWorld(at), before.toWorld(at)) < 1e-6);
        ui_->key(Qt::Key_F);
        QVERIFY(view() == before);
    }

    void aPinchZoomsAboutTheFingers()
    {
        const QPointF at(200, 150);
        const Viewport before = view();
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, at, at,
                                  at, 0.25, {});
        QApplication::sendEvent(&ui_->map, &pinch);
        QCOMPARE(view().pixelsPerMeter, 1.25 * before.pixelsPerMeter);
        QVERIFY(distance(view().toWorld(at), before.toWorld(at)) < 1e-6);
    }

    void aGhostShowsWhereASavedLayoutHasTurbines()
    {
        const Point place{3400, 400};
        ui_->workspace.document.edit("Save", [&](Project& project) {
            project.savedLayouts = {{"Old", {{"A", place, project.turbineTypes[0].name}}}};
        });
        ui_->settle();
        const auto color = [&] { return ui_->window.grab().toImage().pixel(ui_->pixelOf(place)); };
        const QRgb bare = color();
        ui_->workspace.view.change([](MapSettings& settings) { settings.ghostLayout = "Old"; });
        QVERIFY(qGray(color()) < qGray(bare) - 15);
    }

    void aDroppedFileIsOfferedForImport()
    {
        const test::ScratchFolder folder;
        std::ofstream(folder / "pond.wkt") << "POLYGON ((100 100, 400 100, 400 400, 100 100))";
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(QString::fromStdString(folder / "pond.wkt"))});
        QDragEnterEvent enter({700, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({700, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QString title;
        ui_->onDialog([&](QDialog& dialog) {
            title = dialog.windowTitle();
            dialog.reject();
        });
        QApplication::sendEvent(ui_->window.windowHandle(), &enter);
        QApplication::sendEvent(ui_->window.windowHandle(), &drop);
        QTRY_VERIFY(title.contains("pond.wkt"));
    }

    void panningInterruptsNoDrawing()
    {
        ui_->key(Qt::Key_E);
        ui_->clickAll({{300, 300}, {900, 300}});
        const Point center = view().center;
        ui_->press({2000, 2000}, {}, Qt::MiddleButton);
        ui_->moveTo({2400, 2000});
        ui_->release({2000, 2000}, {}, Qt::MiddleButton);
        QTest::keyPress(ui_->window.windowHandle(), Qt::Key_Space);
        ui_->pull({2000, 2000}, {2000, 1900});
        ui_->release({2000, 2000});
        QTest::keyRelease(ui_->window.windowHandle(), Qt::Key_Space);
        QVERIFY(view().center.x < center.x - 350 && view().center.y > center.y + 50);
        ui_->click({600, 800});
        ui_->key(Qt::Key_Return);
        QCOMPARE(std::get<Ring>(site().exclusions.at(0).shape).size(), 3U);
    }

    void selecting()
    {
        ui_->click(ui_->at("T1"));
        ui_->click(ui_->at("T2"), Qt::ShiftModifier);
        QCOMPARE(ui_->selection().turbines, (Ids{"T1", "T2"}));
        ui_->click(ui_->at("T1"), Qt::ShiftModifier);
        QCOMPARE(ui_->selection().turbines, Ids{"T2"});
        ui_->click(ui_->at("T2"), Qt::AltModifier);
        QVERIFY(ui_->selection() == Selection{.areas = {AreaRef()}});
        ui_->key(Qt::Key_Escape);
        QVERIFY(ui_->selection().empty());
        ui_->drag({1500, 2700}, {3100, 1200});
        QCOMPARE(ui_->selection().turbines, (Ids{"T5", "T6", "T8", "T9"}));
        ui_->key(Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(ui_->selection().turbines.size() + ui_->selection().areas.size(), 10U);
        QCOMPARE(ui_->steps(), 0);
    }

    void aDragCarriesTheSelectionAsOneStep()
    {
        ui_->drag({800, 1000}, {2200, 500});
        ui_->drag(ui_->at("T1"), ui_->at("T1") + Point{-500, -120}, Qt::ShiftModifier);
        QVERIFY(ui_->near(ui_->at("T2"), {1430, 730}));
        QCOMPARE(ui_->at("T1").y, 730.0);
        QCOMPARE(ui_->steps(), 1);
        QCOMPARE(ui_->window.findChild<QAction*>("undo")->text(), "&Undo Move");
    }

    void aTremblingClickMovesNothingAndEscCancelsADrag()
    {
        ui_->drag(ui_->at("T1"), ui_->at("T1") + Point{view().meters(2), 0});
        ui_->pull(ui_->at("T1"), {500, 400});
        QVERIFY(ui_->near(ui_->at("T1"), {500, 400}));
        ui_->key(Qt::Key_Escape);
        ui_->moveTo({600, 400});
        ui_->release({600, 400});
        QVERIFY(ui_->project().layout == test::smallFarm().layout);
        QCOMPARE(ui_->selection().turbines, Ids{"T1"});
        QCOMPARE(ui_->steps(), 0);
    }

    void aDragShowsViolationsFiguresAndThePlacementMapAtOnce()
    {
        const Point tooClose = ui_->at("T2") - Point{200, 0};
        const QPoint elsewhere = ui_->pixelOf({3500, 2750});
        const QRgb plain = ui_->window.grab().toImage().pixel(elsewhere);
        ui_->pull(ui_->at("T1"), tooClose);
        ui_->settle();
        QVERIFY(ui_->window.grab().toImage().pixel(elsewhere) != plain);
        const Evaluation now = ui_->workspace.evaluation.figures()->evaluation;
        QVERIFY(now.violations.at(0).kind == Violation::Kind::Spacing);
        QVERIFY(now.aepMwh < ui_->workspace.evaluation.baseline()->evaluation.aepMwh);
        ui_->release(tooClose);
    }

    void ctrlInvertsSnapping()
    {
        const Point nearEdge{view().meters(4), 1250};
        ui_->drag(ui_->at("T4"), nearEdge, Qt::ControlModifier);
        QVERIFY(std::abs(ui_->at("T4").x) < 1e-3);
        ui_->key(Qt::Key_S);
        ui_->drag(ui_->at("T5"), nearEdge + Point{0, 500}, Qt::ControlModifier);
        QVERIFY(ui_->at("T5").x > 10);
        ui_->key(Qt::Key_E);
        ui_->clickAll({{4000 - view().meters(3), view().meters(3)}, {3500, 400}, {3900, 900}});
        ui_->click({3000, 2000}, {}, Qt::RightButton);
        QVERIFY((std::get<Ring>(site().exclusions.at(0).shape)[0] == Point{4000, 0}));
    }

    void arrowsNudgeAndCoordinatesCanBeTyped()
    {
        ui_->click(ui_->at("T1"));
        ui_->key(Qt::Key_Right);
        const double step = ui_->at("T1").x - 1130;
        ui_->key(Qt::Key_Up, Qt::ShiftModifier);
        QVERIFY(step > 0);
        QCOMPARE(ui_->at("T1").y, 730 + 10 * step);
        QCOMPARE(ui_->steps(), 1);
        ui_->typeIntoDialog({"123.4", "567.8"});
        ui_->key(Qt::Key_Return);
        QTRY_VERIFY((ui_->at("T1") == Point{123.4, 567.8}));
    }

    void theHandleRotatesInStepsWithShift()
    {
        ui_->drag({800, 1800}, {3100, 1200});
        ui_->drag({1930, 1530 + view().meters(26)}, {2600, 1570}, Qt::ShiftModifier);
        QVERIFY(distance(ui_->at("T4"), {1930, 2330}) < 1e-6);
        QCOMPARE(ui_->steps(), 1);
    }

    void theStandardCommands()
    {
        ui_->click(ui_->at("T1"));
        ui_->key(Qt::Key_P);
        ui_->key(Qt::Key_C, Qt::ControlModifier);
        ui_->moveTo({3500, 400});
        ui_->key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(ui_->near(ui_->at("T10"), {3500, 400}) && ui_->turbine("T10").pinned);
        ui_->key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(ui_->selection().turbines, Ids{"T11"});
        ui_->key(Qt::Key_Delete);
        ui_->click(ui_->at("T2"));
        ui_->key(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(ui_->project().layout.size(), 9U);
        QCOMPARE(ui_->steps(), 5);
    }

    void theContextMenuChangesTypeAndHubHeight()
    {
        ui_->workspace.document.edit("Type",
                                     [](Project& p) { p.turbineTypes.push_back(turbineLibrary().front()); });
        ui_->click(ui_->at("T3"), {}, Qt::RightButton);
        QWidget* popup = QApplication::activePopupWidget();
        auto* type = ui_->window.findChild<QAction*>("type");
        QVERIFY(popup != nullptr && popup->actions().contains(type));
        popup->close();
        emit type->menu()->aboutToShow();
        type->menu()->actions().at(1)->trigger();
        ui_->typeIntoDialog({"99"});
        ui_->choose("hub-height");
        QCOMPARE(ui_->turbine("T3").type, turbineLibrary().front().name);
        QCOMPARE(ui_->turbine("T3").hubHeightM.value(), 99.0);
    }

    void everyKindOfAreaCanBeDrawn()
    {
        ui_->key(Qt::Key_H);
        ui_->clickAll({{200, 200}, {600, 200}, {900, 900}});
        ui_->key(Qt::Key_Backspace);
        ui_->clickAll({{400, 600}, {200, 200}});
        QCOMPARE(site().regions[0].holes.at(0).size(), 3U);
        ui_->key(Qt::Key_E);
        QTest::mouseClick(ui_->find("Circle"), Qt::LeftButton);
        ui_->drag({3400, 600}, {3700, 600});
        QVERIFY(std::abs(std::get<Circle>(site().exclusions.at(0).shape).radiusM - 300) < 15);
        ui_->choose("rectangle");
        ui_->clickAll({{3200, 1200}, {3800, 1600}});
        ui_->key(Qt::Key_L);
        ui_->click({500, 1900});
        ui_->doubleClick({2500, 1900});
        ui_->key(Qt::Key_B);
        ui_->click({3400, 2400});
        QCOMPARE(ui_->steps(), 5);

        ui_->settle();
        const double pi = std::numbers::pi;
        const double taken =
            0.5 * 400 * 400 + pi * 300 * 300 + 600 * 400 + (2000 * 300 + pi * 150 * 150) + pi * 500 * 500;
        QVERIFY(std::abs(12e6 - ui_->map.layers().mapData().buildableM2 - taken) < 0.02 * taken);
    }

    void aHoleAcrossAnEdgeIsRefusedWithAReason()
    {
        ui_->key(Qt::Key_H);
        ui_->clickAll({{3600, 600}, {4200, 600}, {3600, 1200}, {3600, 600}});
        QCOMPARE(ui_->steps(), 0);
        QVERIFY(ui_->banner().contains("wholly inside"));
        QVERIFY(ui_->map.unfinished().isBegun());
    }

    void verticesMoveComeAndGo()
    {
        ui_->doubleClick({3400, 1500});
        ui_->drag({4000, 0}, {3600, 300});
        QVERIFY(ui_->near(field()[1], {3600, 300}));
        ui_->doubleClick({2000, 3000});
        QCOMPARE(field().size(), 5U);
        ui_->typeIntoDialog({"2000", "2800"});
        ui_->choose("coordinates");
        QVERIFY((field()[3] == Point{2000, 2800}));
        for (const Point vertex : {Point{2000, 2800}, Point{0, 3000}, Point{0, 0}}) {
            ui_->click(vertex);
            ui_->key(Qt::Key_Delete);
        }
        QCOMPARE(field().size(), 3U);
        QVERIFY(ui_->banner().contains("needs this vertex"));
    }

    void aCrossingOutlineIsShownAndRepaired()
    {
        ui_->key(Qt::Key_E);
        ui_->clickAll({{3000, 1000}, {3800, 2000}, {3800, 1000}, {3000, 2000}, {3000, 1000}});
        QTRY_VERIFY(ui_->banner().contains("crosses itself"));
        QTest::mouseClick(ui_->find("Repair Outline"), Qt::LeftButton);
        QCOMPARE(site().exclusions.size(), 2U);
        QTRY_VERIFY(ui_->banner().isEmpty());
    }

    void rowsAndGridsSkipWhatBreaksALimit()
    {
        ui_->key(Qt::Key_W);
        ui_->drag({1200, 200}, {4400, 200});
        QCOMPARE(ui_->selection().turbines.size(), 4U);
        QVERIFY(std::abs(distance(ui_->at("T10"), ui_->at("T11")) - 5 * 150) < 1e-6);
        ui_->key(Qt::Key_G);
        // Of six places, two are off the site and two too close to T6 and T9.
        ui_->drag({2750, 1600}, {3900, 3120});
        QCOMPARE(ui_->selection().turbines.size(), 2U);
        QVERIFY(evaluate(ui_->project()).feasible());
    }

    void measuringSnapsToTurbines()
    {
        ui_->key(Qt::Key_S);
        ui_->key(Qt::Key_M);
        ui_->click(ui_->at("T1"));
        ui_->moveTo(ui_->at("T3"));
        QVERIFY2(ui_->map.tool().tag().startsWith("1,600 m toward 90° E"), qPrintable(ui_->map.tool().tag()));
    }

    void theDialTurnsTheWakeField()
    {
        const QPointF dial = roseDialRect(view()).center();
        ui_->drag(view().toWorld(dial + QPointF(30, 0)), view().toWorld(dial + QPointF(1, -40)),
                  Qt::ShiftModifier);
        QCOMPARE(ui_->workspace.view.settings().directionDeg, 0.0);
        ui_->settle();
        const auto speedAt = [&](Point place) {
            return ui_->map.layers().readout(place).section(' ', 0, 0).toDouble();
        };
        const Point behind = ui_->at("T7") - Point{0, 600};
        const float exact =
            flowField(Evaluator(ui_->project()), ui_->project().layout, {0, 9, 115}, {&behind, 1})[0];
        QVERIFY(exact < 7 && std::abs(speedAt(behind) - exact) < 0.15);
        QCOMPARE(speedAt(ui_->at("T7") + Point{0, 500}), 9.0);
    }

    void thePlacementMapsBestPlacePays()
    {
        ui_->click(ui_->at("T5"));
        ui_->key(Qt::Key_4, Qt::ControlModifier);
        ui_->settle();
        Project moved = ui_->project();
        moved.layout[4].position = ui_->map.layers().overlay()->bestPlace.value();
        QVERIFY(evaluate(moved).feasible());
        QVERIFY(evaluate(moved).aepMwh > evaluate(ui_->project()).aepMwh);
        ui_->key(Qt::Key_Escape);
        ui_->settle();
        QVERIFY(ui_->map.layers().overlay()->legend.title.contains("one more"));
    }

    void theResourceOverlayNeedsAGrid()
    {
        QVERIFY(!ui_->window.findChild<QAction*>("overlay-resource")->isEnabled());
        ui_->workspace.document.edit("Wind", [](Project& p) {
            p.wind.rose = ResourceGrid{
                0, 1, Shared(std::vector<Point>{{0, 0}, {4000, 0}, {0, 3000}, {4000, 3000}}),
                Shared(std::vector<WeibullSector>{{1, 6, 1}, {1, 10, 1}, {1, 6, 1}, {1, 10, 1}})};
        });
        ui_->choose("overlay-resource");
        ui_->settle();
        QVERIFY(std::abs(ui_->map.layers().readout({1000, 1500}).section(' ', 0, 0).toDouble() - 7) < 0.05);
        ui_->choose("undo");
        QVERIFY(ui_->workspace.view.settings().overlay == Overlay::WindSpeed);
    }

    void aSelectedTurbineShowsWhoWakesIt()
    {
        ui_->workspace.document.edit("Wind", [](Project& p) { p.wind.rose = StateRose{{{270, 9, 1}}}; });
        ui_->settle();
        ui_->click(ui_->at("T5"));
        QTRY_VERIFY(ui_->map.layers().wakeSources());
        const WakeSources wakes = *ui_->map.layers().wakeSources();
        QCOMPARE(wakes.sources.at(0).name, "T4");
        QVERIFY(std::abs(wakes.lossPercent - evaluate(ui_->project()).turbines[4].wakeLossPercent) < 1e-6);
    }

    void theMapPaintsWithoutAWindowWithinItsFrame()
    {
        const Project project = test::smallFarm();
        const Evaluation evaluation = evaluate(project);
        std::vector<QImage> images;
        for (const Overlay overlay :
             {Overlay::None, Overlay::WindSpeed, Overlay::WakeLoss, Overlay::Placement}) {
            QImage image(700, 500, QImage::Format_RGB32);
            image.fill(Qt::magenta);
            QPainter painter(&image);
            paintMap(painter, {50, 50, 600, 400}, project, &evaluation, {.overlay = overlay}, lightTheme());
            painter.end();
            QCOMPARE(image.pixelColor(660, 250), Qt::magenta);
            QVERIFY(std::ranges::count(images, image.copy(60, 60, 350, 300)) == 0);
            images.push_back(image.copy(60, 60, 350, 300));
        }
    }
};

QTEST_MAIN(MapTest)

#include "map_test.moc"
