#include "inner/files.h"
#include "inner/layers.h"
#include "io/files.h"
#include "panels/layer_model.h"
#include "report/compose.h"
#include "term/settings.h"
#include "terms/dwellings/dwellings.h"
#include "terms/ground/ground.h"
#include "terms/ground/height_grid.h"
#include "ui/window_driver.h"

#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QScopeGuard>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeView>

#include <filesystem>
#include <memory>

using namespace leeward;
using namespace leeward::test;
using namespace leeward::ui;

class LayerTreeTest : public QObject {
    Q_OBJECT

    QTemporaryDir home_;
    std::unique_ptr<WindowDriver> ui_;

    [[nodiscard]] const Site& site() const { return ui_->project().site; }
    [[nodiscard]] const SiteLayer& layer(const std::string& name) const
    {
        return site().layers.at(static_cast<std::size_t>(
            std::ranges::find(site().layers, name, &SiteLayer::name) - site().layers.begin()));
    }
    template <class Widget> [[nodiscard]] Widget& shown(const QString& name) const
    {
        QTest::qWait(5);
        for (Widget* widget : ui_->window.findChildren<Widget*>()) {
            if (widget->isVisible() && widget->accessibleName() == name) {
                return *widget;
            }
        }
        throw std::runtime_error("No control is called " + name.toStdString());
    }
    [[nodiscard]] QTreeView& tree() const { return shown<QTreeView>("Layers"); }
    [[nodiscard]] QModelIndex row(const QString& name) const
    {
        const QAbstractItemModel& model = *tree().model();
        return model.match(model.index(0, 0), Qt::EditRole, name, 1, Qt::MatchExactly | Qt::MatchRecursive)
            .value(0);
    }
    /// At so many pixels from the cell's left edge, which by default is on its text.
    void click(const QModelIndex& cell, int x = 60, Qt::KeyboardModifiers keys = {}) const
    {
        tree().scrollTo(cell);
        const QRect rect = tree().visualRect(cell);
        QTest::mouseClick(tree().viewport(), Qt::LeftButton, keys, {rect.left() + x, rect.center().y()});
    }
    void type(const QString& field, const QString& text) const
    {
        auto& line = shown<QLineEdit>(field);
        line.selectAll();
        QTest::keyClick(&line, Qt::Key_Delete);
        QTest::keyClicks(&line, text);
        QTest::keyClick(&line, Qt::Key_Return);
    }

private slots:
    void initTestCase() { setUpApplicationIn(home_.path().toStdString()); }

    void init()
    {
        Project project = smallFarm();
        for (int house = 1; house <= 12; ++house) {
            project.site.exclusions.push_back(
                {"House " + std::to_string(house), Line{{{300.0 * house, 3000}}}, {}, 100});
        }
        project.site.exclusions.push_back({"Road", Line{{{0, 0}, {4000, 0}}}, {}, 20});
        ui_ = std::make_unique<WindowDriver>();
        ui_->open(project);
    }

    void cleanup() { ui_.reset(); }

    void oneEditGivesAllHousesASetback()
    {
        click(row("House 3"));
        QCOMPARE(ui_->selection().areas.size(), 1U);
        type("Own setback", "40");
        click(row("House"));
        QVERIFY(ui_->selection().empty());
        const QString before = shown<QLabel>("Buildable area").text();
        type("Setback", "250");
        QCOMPARE(std::ranges::count(site().exclusions, 250.0, &Area::bufferM), 11);
        QCOMPARE(site().exclusions[2].bufferM, 40.0);
        QCOMPARE(ui_->steps(), 2);
        QTRY_VERIFY(shown<QLabel>("Buildable area").text() != before);

        auto& unit = shown<QComboBox>("Measured in");
        QTest::keyClick(&unit, Qt::Key_Down);
        QVERIFY(layer("House").setback.unit == SetbackUnit::TipHeights);
        QTest::keyClick(&unit, Qt::Key_Up);
        QVERIFY(layer("House").setback == Setback{250});

        QTest::keyClick(&unit, Qt::Key_Down);
        type("Setback", "2");
        const double beforeM = site().exclusions[0].bufferM;
        ui_->workspace.document.edit("Taller",
                                     [](Project& project) { project.turbineTypes[0].hubHeightM += 10; });
        QCOMPARE(site().exclusions[0].bufferM, beforeM + 20);
        ui_->workspace.document.undo();
        QCOMPARE(site().exclusions[0].bufferM, beforeM);
    }

    void hidingAndLockingLeaveTheFiguresAlone()
    {
        const QSignalSpy changes(&ui_->workspace.document, &Document::changed);
        click(row("House"), 9);
        click(row("Road").siblingAtColumn(LayerModel::LockColumn), 10);
        click(row("Turbines").siblingAtColumn(LayerModel::LockColumn), 10);
        QVERIFY(!layer("House").visible && layer("Road").locked && viewOf(site(), turbinesEntry).locked);
        ui_->workspace.document.undo();
        QVERIFY(site().views.empty());
        QCOMPARE(changes.size(), 4);
        for (const QList<QVariant>& change : changes) {
            QCOMPARE(change[0].value<Parts>(), Parts(Part::Layers));
        }
    }

    void theMapAndTheTreeShareASelection()
    {
        ui_->click({1500, 3000});
        QTRY_VERIFY(tree().selectionModel()->isSelected(row("House 5")));
        click(row("House 7"), 60, Qt::ShiftModifier);
        QCOMPARE(ui_->selection().areas.size(), 3U);

        // A second Delete must not find their layer picked.
        QTest::keyClick(&tree(), Qt::Key_Delete);
        QTest::keyClick(&tree(), Qt::Key_Delete);
        QCOMPARE(site().exclusions.size(), 10U);
        click(row("House"));
        QTest::keyClick(&tree(), Qt::Key_Delete);
        QTest::keyClick(&tree(), Qt::Key_Delete);
        QCOMPARE(site().exclusions.size(), 1U);
        QVERIFY(ui_->banner().contains("“House” was deleted"));
    }

    void whatASearchFindsBecomesALayer()
    {
        QTest::keyClicks(&shown<QLineEdit>("Search the layers"), "house 1");
        QCOMPARE(tree().model()->rowCount(), 1);
        click(row("House 10"));
        QTest::keySequence(&tree(), QKeySequence::SelectAll);
        QCOMPARE(ui_->selection().areas.size(), 4U);

        for (QAction* action : ui_->window.findChildren<QAction*>()) {
            if (action->text() == "Layer of the Selected Areas") {
                action->trigger();
                break;
            }
        }
        auto* editor = qobject_cast<QLineEdit*>(tree().indexWidget(row("New layer")));
        QVERIFY(editor != nullptr);
        QTest::keyClicks(editor, "Farms");
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_COMPARE(site().layers.back().name, "Farms");
        QCOMPARE(std::ranges::count(site().exclusions, layer("Farms").id, &Area::layer), 4);
        QCOMPARE(std::ranges::count(site().exclusions, 100.0, &Area::bufferM), 12);
    }

    void aDroppedFeatureTakesItsNewLayersSetback()
    {
        click(row("House 2"));
        QAbstractItemModel& model = *tree().model();
        const std::unique_ptr<QMimeData> dragged(model.mimeData({row("House 2")}));
        QVERIFY(!model.canDropMimeData(dragged.get(), Qt::MoveAction, -1, -1, row("Boundary")));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, -1, -1, row("Road")));
        QCOMPARE(site().exclusions[1].bufferM, 20.0);
        QVERIFY(ui_->banner().contains("20 m"));
    }

    void dwellingsAreListedAndZoomedTo()
    {
        QVERIFY(!row("Dwellings").isValid());
        Project project = ui_->project();
        changeTerm<DwellingSettings>(project, [](DwellingSettings& homes) {
            homes.list = {{"Manor", {9000, 9000}}};
        });
        ui_->open(project);
        click(row("Manor"));
        QCOMPARE(ui_->selection().pointsOf(DwellingSettings::key).size(), 1U);
        QTest::mouseClick(ui_->find("Zoom to"), Qt::LeftButton);
        QVERIFY(ui_->map.rect().contains(ui_->pixelOf({9000, 9000})));
        QVERIFY(!ui_->map.rect().contains(ui_->pixelOf({0, 0})));
    }

    void theRasterIsZoomedToAndDeletedWithItsLimitsAndNotes()
    {
        Project project = ui_->project();
        changeTerm<GroundSettings>(project, [](GroundSettings& ground) {
            ground.heights =
                packHeights(HeightGrid{{0, 0}, 5000, 5000, 6, 4, std::vector<double>(24, -20.0)});
            ground.maxDepthM = 35;
        });
        project.assumptions = {io::roleTitle(io::Role::Depth) + ", depth.asc: It is in meters."};
        ui_->open(project);
        const auto showsFarCorner = [this] {
            return ui_->map.rect().contains(ui_->map.viewport().toScreen(Point{25'000, 15'000}).toPoint());
        };
        QVERIFY(!showsFarCorner());
        click(row("Elevation or water depth"));
        QTest::mouseClick(ui_->find("Zoom to"), Qt::LeftButton);
        QVERIFY(showsFarCorner());

        QTest::keyClick(&tree(), Qt::Key_Delete);
        QVERIFY(ui_->project().terms.list.empty() && ui_->project().assumptions.empty());
        QVERIFY(ui_->banner().contains("The raster was deleted"));
        QTest::mouseClick(ui_->map.findChild<QWidget*>("banner")->findChild<QPushButton*>(), Qt::LeftButton);
        QVERIFY(ui_->project().terms == project.terms);
    }

    void aFilesNotesGoWithItsLastLayer()
    {
        Project project = ui_->project();
        for (const char* name : {"House", "Road"}) {
            findLayer(project.site, layer(name).id)->source.file = "/survey/village.gpkg";
        }
        const std::string lead = io::roleTitle(io::Role::Exclusions) + ", ";
        project.assumptions = {lead + "village.gpkg: It is in meters.", lead + "lakes.csv: It is in feet."};
        ui_->open(project);
        click(row("House"));
        QTest::keyClick(&tree(), Qt::Key_Delete);
        QCOMPARE(site().exclusions.size(), 1U);
        QVERIFY(ui_->project().assumptions == project.assumptions);

        ui_->settle();
        click(row("Road"));
        QTest::keyClick(&tree(), Qt::Key_Delete);
        QVERIFY(ui_->project().assumptions == std::vector{project.assumptions.back()});
    }

    void reloadFindsAMovedFileAndAsksWhereItCannotTell()
    {
        const ScratchFolder original;
        const ScratchFolder copy;
        io::replaceFile(original / "roads.csv", "name,wkt\nLane,\"LINESTRING (0 1000, 4000 1000)\"\n");
        io::replaceFile(copy / "roads.csv", "name,wkt\nTrack,\"LINESTRING (0 2000, 4000 2000)\"\n");
        Project project = ui_->project();
        findLayer(project.site, layer("Road").id)->source.file = (original / "roads.csv").string();
        const auto reloadIn = [&](const QString& projectFile) {
            ui_->workspace.document.reset(project, projectFile);
            ui_->settle();
            click(row("Road"));
            QTest::mouseClick(ui_->find("Reload"), Qt::LeftButton);
        };
        int questions = 0;
        const auto dismiss = [&questions](QDialog& dialog) {
            questions += qobject_cast<QFileDialog*>(&dialog) != nullptr ? 1 : 0;
            dialog.reject();
        };
        const QString copied = QString::fromStdString((copy / "farm.leeward").string());
        ui_->onDialog(dismiss);
        reloadIn(copied);
        QTRY_COMPARE(questions, 1);

        // A project without a file has no folder, whatever the program's is.
        std::filesystem::remove(original / "roads.csv");
        const auto goBack = qScopeGuard([folder = QDir::currentPath()] { QDir::setCurrent(folder); });
        QDir::setCurrent(QString::fromStdString(copy.path().string()));
        ui_->onDialog(dismiss);
        reloadIn({});
        QTRY_COMPARE(questions, 2);

        reloadIn(copied);
        QTRY_VERIFY_WITH_TIMEOUT(ui_->find("Import")->isEnabled(), 60'000);
        QTest::mouseClick(ui_->find("Import"), Qt::LeftButton);
        QTRY_COMPARE(site().exclusions.back().name, "Track");
        QCOMPARE(site().exclusions.size(), 13U);
        QCOMPARE(site().exclusions.back().bufferM, 20.0);
    }

    void theReportListsEachLayer()
    {
        const report::Report written = report::compose(ui_->project(), {});
        const auto section =
            std::ranges::find(written.sections, "Layers and setbacks", &report::Section::title);
        QVERIFY(section != written.sections.end());
        const auto table = std::ranges::find_if(section->blocks, [](const report::Block& block) {
            return std::holds_alternative<report::Table>(block);
        });
        // Twelve half discs of 100 m lie within the region: 18.85 ha.
        QCOMPARE(std::get<report::Table>(*table).rows.at(1).mid(0, 5),
                 (QStringList{"House", "12", "100 m", "18.85", "18.85"}));
    }
};

QTEST_MAIN(LayerTreeTest)
#include "layer_tree_test.moc"
