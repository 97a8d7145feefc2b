#include "base/random.h"
#include "document/layout_change.h"
#include "document/term_editor.h"
#include "inner/layers.h"
#include "leeward/project_file.h"
#include "map/map_picture.h"
#include "map/paint/depth_mask.h"
#include "terms/dwellings/dwellings.h"
#include "turbine/library.h"
#include "ui/window_driver.h"

#include <QComboBox>
#include <QPainter>
#include <QTest>

using namespace leeward;
using namespace leeward::ui;

namespace {

constexpr AreaRef field{AreaKind::Region, 0};
constexpr AreaRef pond{AreaKind::Exclusion, 0};
constexpr AreaRef house{AreaKind::Exclusion, 1};
constexpr Point housePlace{3400, 2300};
constexpr Point inPond{1530, 1130};

/// The small farm in locked layers, as after an import: a blue pond among the turbines, a red house, and a
/// dwelling.
Project surveyedFarm()
{
    Project project = test::smallFarm();
    Site& site = project.site;
    site.layers.clear();
    site.exclusions = {{"Pond", Ring{{1380, 980}, {1680, 980}, {1680, 1280}, {1380, 1280}}},
                       {"House", Line{{housePlace}}}};
    joinLayer(site.regions[0],
              addLayer(site, {.name = "Lease", .kind = LayerKind::Regions, .locked = true}).id);
    joinLayer(site.exclusions[0], addLayer(site, {.name = "Water", .color = "#0000ff", .locked = true}).id);
    joinLayer(site.exclusions[1],
              addLayer(site, {.name = "Houses", .color = "#ff0000", .locked = true, .setback = {300}}).id);
    changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) {
        dwellings.list.push_back({.name = "Mill", .place = {2330, 1130}});
    });
    setView(site, DwellingSettings::key, {.locked = true});
    return project;
}

/// Over a whole period of the hatching.
QColor meanColor(const QImage& image, QPoint at)
{
    return image.copy(at.x() - 4, at.y() - 4, 8, 8)
        .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
        .pixelColor(0, 0);
}

bool isReddish(const QColor& color)
{
    return color.red() > color.green() + 20;
}

bool isGreenish(const QColor& color)
{
    return color.green() > color.red() + 8;
}

} // namespace

/// Layers on the map, their locks, and outlines that are still being drawn.
class MapLayersTest : public QObject {
    Q_OBJECT

    test::ScratchFolder home_;
    std::unique_ptr<test::WindowDriver> ui_;
    const std::vector<Point> corners_ = {{300, 300}, {800, 300}, {800, 700}, {300, 700}};

    [[nodiscard]] const Site& site() const { return ui_->project().site; }
    [[nodiscard]] std::size_t cornersOfLast() const
    {
        return std::get<Ring>(site().exclusions.back().shape).size();
    }
    [[nodiscard]] std::string layerOfLast() const
    {
        return findLayer(site(), site().exclusions.back().layer)->name;
    }
    [[nodiscard]] Point dwelling() const { return placesOf(ui_->project(), DwellingSettings::key).at(0); }

    void change(const std::function<void(Site&)>& change)
    {
        QVERIFY(ui_->workspace.document.edit("Change", [&](Project& project) { change(project.site); }));
    }

    void unlockAll()
    {
        change([](Site& changed) {
            std::ranges::for_each(changed.layers, [](SiteLayer& layer) { layer.locked = false; });
            changed.views.clear();
        });
    }

    QColor colorAt(Point place)
    {
        ui_->settle();
        return meanColor(ui_->window.grab().toImage(), ui_->pixelOf(place));
    }

    void undo() { ui_->key(Qt::Key_Z, Qt::ControlModifier); }
    void redo() { ui_->key(Qt::Key_Y, Qt::ControlModifier); }

private slots:
    void initTestCase()
    {
        test::setUpApplicationIn(home_.path());
        ui_ = std::make_unique<test::WindowDriver>();
    }
    void cleanupTestCase() { ui_.reset(); }

    void init()
    {
        ui_->workspace.view.change([](MapSettings& settings) {
            settings = {.overlay = Overlay::None, .hidden = {Layer::Grid, Layer::SpacingRings}};
        });
        ui_->map.toolOptions() = {.snap = false};
        ui_->open(surveyedFarm());
    }

    void layersShowInTheirColorsWithTheirSetbacks()
    {
        const Point within = housePlace + Point{-200, 0};
        const Point beyond = housePlace + Point{0, -450};
        QVERIFY(colorAt(inPond).blue() > colorAt(inPond).green() + 20);
        QVERIFY(isReddish(colorAt(within)) && isGreenish(colorAt(beyond)));
        change([](Site& changed) { changed.layers[2].setback = {550}; });
        QVERIFY(isReddish(colorAt(beyond)));

        // A hidden limit still is one, and a layer that is off leaves its ground buildable.
        change([](Site& changed) { changed.layers[2].visible = false; });
        QVERIFY(!isReddish(colorAt(within)) && !isGreenish(colorAt(within)));
        change([](Site& changed) { changed.layers[2].limits = false; });
        const QColor open = colorAt(within);
        QVERIFY(isGreenish(open));
        change([](Site& changed) { changed.layers[2].visible = true; });
        QVERIFY(!isReddish(colorAt(within)) && colorAt(within).green() < open.green());
        QVERIFY(std::abs(ui_->map.layers().mapData().buildableM2 - (12e6 - 300 * 300)) < 600);
    }

    void hiddenThingsAreNeitherPaintedNorPicked()
    {
        const Point neighbor{500, 2500};
        ui_->workspace.document.edit("Neighbor", [&](Project& project) {
            project.neighbors = {{"Next door", {{"N1", neighbor, project.turbineTypes[0].name}}}};
        });
        const QColor bare = colorAt({500, 1900});
        for (const auto& [entry, place] : {std::pair(std::string(turbinesEntry), ui_->at("T9")),
                                           {DwellingSettings::key, dwelling()},
                                           {neighborEntry("Next door"), neighbor}}) {
            QVERIFY(colorAt(place) != bare);
            change([&entry = entry](Site& changed) { setView(changed, entry, {.visible = false}); });
            QCOMPARE(colorAt(place), bare);
            ui_->click(place);
            QVERIFY(ui_->selection().empty());
        }
        ui_->key(Qt::Key_A, Qt::ControlModifier);
        QVERIFY(ui_->selection().empty());
    }

    void picturesFollowTheLayers()
    {
        const auto redPixels = [this] {
            QImage image(900, 600, QImage::Format_RGB32);
            QPainter painter(&image);
            paintMap(painter, image.rect(), ui_->project(), nullptr, {.overlay = Overlay::None},
                     lightTheme());
            painter.end();
            const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
            return std::count_if(pixels, pixels + 900 * 600, [](QRgb pixel) { return isReddish(pixel); });
        };
        // The site's 4 km take the 658 pixels between the margins.
        const double disc = std::numbers::pi * std::pow(300 * 658 / 4000.0, 2);
        QVERIFY(std::abs(static_cast<double>(redPixels()) / disc - 1) < 0.1);
        change([](Site& changed) { changed.layers[2].visible = false; });
        QVERIFY(redPixels() < 50);
    }

    void noOutlineStrikesThroughALabel()
    {
        const Viewport& view = ui_->map.viewport();
        const QPoint label =
            ui_->pixelOf(ui_->at("T1")) + QPoint(0, qRound(std::max(75 * view.pixelsPerMeter, 5.5) + 6.5));
        const double y = view.toWorld(ui_->map.mapFrom(&ui_->window, label)).y;
        change([&](Site& changed) { changed.exclusions[0].shape = Line{{{500, y}, {1500, y}}}; });
        ui_->settle();
        const QImage image = ui_->window.grab().toImage();
        const auto bluest = [&](int left) {
            int most = 0;
            for (int i = 0; i < 8 * 5; ++i) {
                const QColor color = image.pixelColor(label + QPoint(left + i % 8, i / 8 - 2));
                most = std::max(most, color.blue() - color.green());
            }
            return most;
        };
        QVERIFY(bluest(-40) > 100);
        QVERIFY(bluest(-4) < 40);
    }

    void theMaskAgreesWithTheExactGround()
    {
        Random random(3);
        const Viewport view{{500, 500}, 0.2, {160, 160}};
        const auto somewhere = [&] { return Point{1000 * random.uniform(), 1000 * random.uniform()}; };
        for (int trial = 0; trial < 40; ++trial) {
            const std::array<Shape, 4> shapes = {Ring{somewhere(), somewhere(), somewhere()},
                                                 Line{{somewhere(), somewhere(), somewhere()}},
                                                 Line{{somewhere()}}, Circle{somewhere(), 200}};
            const Area area{.shape = shapes[trial % 4], .bufferM = 10 + 200 * random.uniform()};
            DepthMask mask(view);
            mask.add(area, 0);
            Area least = area;
            Area most = area;
            least.bufferM -= 3;
            most.bufferM += 3;
            for (int i = 0; i < 160 * 160; i += 7) {
                const auto [row, column] = std::div(i, 160);
                const Point place = view.toWorld({column + 0.5, row + 0.5});
                const bool in = mask.row(row).values[column] >= DepthMask::onEdge;
                QVERIFY2(in ? covers(most, place) : !covers(least, place),
                         qPrintable(QString::number(trial)));
            }
        }
    }

    void nothingMovesOrRemovesWhatIsLocked()
    {
        const Project before = ui_->project();
        for (const Point place : {inPond, housePlace, Point{4000, 1500}, dwelling()}) {
            ui_->click(place);
            QCOMPARE(ui_->selection().size(), 1U);
            for (const auto& [key, keys] : {std::pair(Qt::Key_Delete, Qt::NoModifier),
                                            {Qt::Key_X, Qt::ControlModifier},
                                            {Qt::Key_Left, Qt::NoModifier},
                                            {Qt::Key_R, Qt::ControlModifier},
                                            {Qt::Key_Return, Qt::NoModifier}}) {
                ui_->key(key, keys);
                QApplication::processEvents();
                QVERIFY(ui_->banner().contains("is locked"));
            }
            ui_->choose("coordinates");
            ui_->doubleClick(place);
            ui_->drag(place, place + Point{-120, 120});
            QVERIFY(ui_->banner().contains("is locked"));
            ui_->key(Qt::Key_Escape);
            QVERIFY(ui_->banner().isEmpty());
        }
        ui_->key(Qt::Key_H);
        ui_->clickAll({{300, 300}, {800, 300}, {800, 700}, {300, 300}});
        QVERIFY(ui_->banner().contains("“Lease” is locked"));
        QVERIFY(ui_->project() == before);

        QTest::mouseClick(ui_->find("Unlock Layer"), Qt::LeftButton);
        ui_->key(Qt::Key_Return);
        QCOMPARE(site().regions[0].holes.size(), 1U);
    }

    void ofAMixedSelectionOnlyTheLooseGoes()
    {
        const Site before = site();
        ui_->click(inPond);
        ui_->click(ui_->at("T1"), Qt::ShiftModifier);
        ui_->drag(ui_->at("T1"), {600, 600});
        QVERIFY(ui_->near(ui_->at("T1"), {600, 600}) && ui_->banner().contains("“Water” is locked"));
        ui_->key(Qt::Key_Delete);
        QCOMPARE(ui_->project().layout.size(), 8U);
        ui_->key(Qt::Key_A, Qt::ControlModifier);
        QCOMPARE(ui_->selection().size(), 8U);
        ui_->key(Qt::Key_Delete);
        QVERIFY(ui_->project().layout.empty() && site() == before);
    }

    void whatIsHiddenAfterItWasSelectedStays()
    {
        unlockAll();
        ui_->click(inPond);
        change([](Site& changed) { changed.layers[1].visible = false; });
        ui_->key(Qt::Key_Delete);
        QCOMPARE(site().exclusions.size(), 2U);
        QVERIFY(ui_->banner().contains("“Water” is hidden"));
    }

    void unlockedAreasCanBeDeleted()
    {
        unlockAll();
        ui_->key(Qt::Key_A, Qt::ControlModifier);
        ui_->key(Qt::Key_Delete);
        QVERIFY(site().exclusions.empty() && site().regions.empty() && ui_->selection().empty());
    }

    void aBoxPrefersTurbines()
    {
        unlockAll();
        ui_->drag({900, 500}, {2500, 1800});
        QVERIFY(ui_->selection() == (Selection{.turbines = {"T1", "T2", "T4", "T5"}}));
        ui_->drag({900, 500}, {2500, 1800}, Qt::ControlModifier);
        QCOMPARE(ui_->selection().size(), 6U);
        ui_->drag({3200, 2100}, {3600, 2500});
        QVERIFY(ui_->selection() == Selection{.areas = {house}});
    }

    void aRegionMovesByItsHandleAlone()
    {
        unlockAll();
        const Site before = site();
        ui_->click({500, 1900});
        QVERIFY(ui_->selection().empty());
        for (const Point start : {Point{500, 1130}, Point{0, 1130}, Point{1380, 1130}}) {
            ui_->click({0, 1500});
            QVERIFY(ui_->selection() == Selection{.areas = {field}});
            ui_->drag(start, {2100, 1700});
            QVERIFY(site() == before && !ui_->selection().turbines.empty());
        }
        ui_->click({0, 1500});
        const Viewport& view = ui_->map.viewport();
        const Point cross{2000 + view.meters(24), 3000 + view.meters(26)};
        ui_->drag(cross, cross + Point{0, -400});
        QVERIFY(ui_->near(std::get<Ring>(site().regions[0].shape)[0], {0, -400}));
    }

    void deleteAmongVerticesNeverTakesTheRegion()
    {
        unlockAll();
        ui_->doubleClick({500, 1900});
        ui_->click({4000, 0});
        for (int i = 0; i < 3; ++i) {
            ui_->key(Qt::Key_Delete);
        }
        QCOMPARE(std::get<Ring>(site().regions.at(0).shape).size(), 3U);
        QVERIFY(ui_->banner().contains("Click a vertex"));
    }

    void drawnAndCopiedAreasGoToLayersOfTheirOwn()
    {
        ui_->click(inPond);
        ui_->key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(layerOfLast(), "Drawn exclusions");
        QVERIFY(ui_->banner().contains("Drawn exclusions"));
        QVERIFY(ui_->selection().areas.size() == 1 && !ui_->selection().areas.contains(pond));
        ui_->key(Qt::Key_B);
        ui_->click({500, 1900});
        QCOMPARE(layerOfLast(), "Drawn points");
        QCOMPARE(site().exclusions.back().bufferM, 500.0);

        // What is typed counts, though the layer has another setback by now.
        QWidget* buffer = ui_->find("Buffer");
        QTest::mouseClick(buffer, Qt::LeftButton);
        QTest::keyClick(buffer, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(buffer, "62.5");
        ui_->click({3400, 600});
        QCOMPARE(site().exclusions.back().bufferM, 62.5);
        ui_->key(Qt::Key_E);
        ui_->clickAll(corners_);
        ui_->key(Qt::Key_Return);
        QCOMPARE(layerOfLast(), "Drawn exclusions");
        QCOMPARE(site().exclusions.back().bufferM, 0.0);
        QCOMPARE(site().layers.size(), 5U);
    }

    void undoAndRedoGoPointByPoint()
    {
        ui_->key(Qt::Key_B);
        ui_->click({3400, 600});
        ui_->key(Qt::Key_E);
        ui_->clickAll(corners_);
        for (int i = 0; i < 4; ++i) {
            undo();
        }
        ui_->key(Qt::Key_Delete);
        QCOMPARE(site().exclusions.size(), 3U);
        undo();
        QCOMPARE(site().exclusions.size(), 2U);
        for (int i = 0; i < 4; ++i) {
            redo();
        }
        ui_->key(Qt::Key_Return);
        QCOMPARE(site().exclusions.size(), 4U);
        QCOMPARE(cornersOfLast(), 3U);
    }

    void anotherToolFinishesTheOutlineOrKeepsIt()
    {
        ui_->key(Qt::Key_E);
        ui_->clickAll({corners_[0], corners_[1]});
        ui_->key(Qt::Key_M);
        QVERIFY(ui_->banner().contains("points wait"));
        ui_->key(Qt::Key_E);
        ui_->click(corners_[2]);
        ui_->key(Qt::Key_V);
        QCOMPARE(site().exclusions.size(), 3U);
        QCOMPARE(cornersOfLast(), 3U);
        QVERIFY(ui_->banner().contains("was finished"));
    }

    void undoBringsBackWhatEscDiscarded()
    {
        ui_->key(Qt::Key_E);
        ui_->clickAll(corners_);
        ui_->key(Qt::Key_Escape);
        QVERIFY(ui_->banner().contains("discarded"));
        ui_->key(Qt::Key_Escape);
        QVERIFY(ui_->workspace.view.tool() == Tool::Select && ui_->steps() == 0);
        undo();
        ui_->key(Qt::Key_Return);
        QCOMPARE(site().exclusions.size(), 3U);
        QCOMPARE(cornersOfLast(), 4U);
    }

    void aDialogLeavesTheOutline()
    {
        ui_->key(Qt::Key_E);
        ui_->clickAll({corners_[0], corners_[1]});
        ui_->press(corners_[2]);
        ui_->onDialog([](QDialog& dialog) { dialog.reject(); });
        ui_->key(Qt::Key_I, Qt::ControlModifier);
        ui_->release(corners_[2]);
        ui_->key(Qt::Key_Return);
        QCOMPARE(cornersOfLast(), 3U);
    }

    void aRunAndASaveHaveTheOutline()
    {
        const QString path = QString::fromStdString(home_ / "drawn.leeward");
        ui_->workspace.document.setSaved(ui_->workspace.document.snapshot(), path);
        ui_->key(Qt::Key_E);
        ui_->clickAll(corners_);
        ui_->key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(loadProject(path.toStdString()).site.exclusions.size(), 3U);

        ui_->clickAll({{2500, 2000}, {3900, 2000}, {3900, 2900}, {2500, 2900}});
        ui_->key(Qt::Key_F5);
        QTRY_VERIFY(ui_->banner().contains("was finished"));
        ui_->finishRun();
        QCOMPARE(site().exclusions.size(), 4U);
        QVERIFY(evaluate(ui_->project()).feasible());
    }

    void theCardAndThePanelAgreeOnTheTypeOfNewTurbines()
    {
        const std::string first = ui_->project().turbineTypes[0].name;
        const std::string second = turbineLibrary().front().name;
        ui_->workspace.document.edit("Type",
                                     [](Project& p) { p.turbineTypes.push_back(turbineLibrary().front()); });
        ui_->key(Qt::Key_T);
        auto* card = qobject_cast<QComboBox*>(ui_->find("Type of new turbines"));
        QTest::keyClick(card, Qt::Key_Down);
        QTRY_COMPARE(ui_->project().turbineTypes[0].name, second);
        ui_->click({500, 1900});
        QCOMPARE(ui_->project().layout.back().type, second);
        useForNewTurbines(ui_->workspace.document, first);
        QCOMPARE(card->currentText().toStdString(), first);
        ui_->click({3400, 600});
        QCOMPARE(ui_->project().layout.back().type, first);
    }
};

QTEST_MAIN(MapLayersTest)

#include "map_layers_test.moc"
