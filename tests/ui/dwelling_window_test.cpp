// First, since moc cannot parse <concepts> before a Qt header.
#include "ui/window_driver.h"

#include "io/files.h"
#include "project/studies.h"
#include "report/compose.h"
#include "term/term.h"
#include "terms/dwellings/dwellings.h"
#include "terms/dwellings/flicker_calendar.h"
#include "terms/flicker/flicker.h"
#include "terms/noise/noise.h"
#include "turbine/modes.h"
#include "widgets/grid.h"

#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QTabBar>
#include <QTest>

using namespace leeward;
using namespace leeward::ui;

/// Dwellings, modes and their study in the window. On test::smallFarm().
class DwellingWindowTest : public QObject {
    Q_OBJECT

    static constexpr Point mill{3300, 1600};
    static constexpr Point barn{300, 300};

    test::ScratchFolder home_;
    std::unique_ptr<test::WindowDriver> ui_;

    static Project village()
    {
        Project project = test::smallFarm();
        changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) {
            dwellings.list = {{"<b>Mill", mill}, {"Barn", barn}};
        });
        changeTerm<NoiseSettings>(project, [](NoiseSettings&) {});
        changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) {
            flicker = {.limitHours = {},
                       .limitMinutes = {},
                       .latitudeDeg = 52,
                       .longitudeDeg = 10,
                       .gridNorthDeg = 0};
        });
        return project;
    }

    [[nodiscard]] const std::vector<Dwelling>& dwellings() const { return dwellingsOf(ui_->project()); }
    [[nodiscard]] const Evaluation& figures() const
    {
        return ui_->workspace.evaluation.figures()->evaluation;
    }
    [[nodiscard]] TermFeature::Status statusOf(std::size_t dwelling) const
    {
        return termResultsOf(figures()).front().features.at(dwelling).status;
    }

    /// Waits for it, in the dialog that is open or else in the window.
    template <class Widget> Widget& widget(const QString& name) const
    {
        Widget* found = nullptr;
        const auto look = [&] {
            const QWidget* root = QApplication::activeModalWidget() != nullptr
                                      ? QApplication::activeModalWidget()
                                      : &ui_->window;
            for (Widget* each : root->findChildren<Widget*>()) {
                const bool named = each->accessibleName() == name || each->property("text") == name;
                found = found == nullptr && named && each->isVisible() && each->isEnabled() ? each : found;
            }
            return found != nullptr;
        };
        QTest::qWait(20);
        if (!QTest::qWaitFor(look, 20'000)) {
            throw std::runtime_error("No control is called " + name.toStdString());
        }
        return *found;
    }
    void press(const QString& button) const
    {
        QTest::mouseClick(&widget<QAbstractButton>(button), Qt::LeftButton);
    }
    void type(const QString& name, const QString& text) const
    {
        auto& field = widget<QLineEdit>(name);
        field.activateWindow();
        field.setFocus();
        QTRY_VERIFY(field.hasFocus());
        field.selectAll();
        QTest::keyClick(&field, Qt::Key_Delete);
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Tab);
    }
    void typeCell(const QString& table, int row, int column, const QString& text) const
    {
        auto& grid = widget<Grid>(table);
        grid.setCurrentIndex(grid.model()->index(row, column));
        QTest::keyClick(&grid, Qt::Key_F2);
        QWidget* editor = grid.indexWidget(grid.currentIndex());
        QVERIFY(editor != nullptr);
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Enter);
        QTest::qWait(20);
    }
    void showDetails(const QString& title) const
    {
        QTabBar* bar = qobject_cast<QTabWidget*>(ui_->find("Details"))->tabBar();
        for (int index = 0; index < bar->count(); ++index) {
            if (bar->tabText(index) == title) {
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
            }
        }
    }
    void drop(const std::string& name, std::string_view bytes) const
    {
        io::replaceFile(home_ / name, bytes);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(QString::fromStdString(home_ / name))});
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&ui_->window, &enter);
        QDropEvent event({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&ui_->window, &event);
    }

private slots:
    void initTestCase() { test::setUpApplicationIn(home_.path()); }
    void init() { ui_ = std::make_unique<test::WindowDriver>(QSize(1600, 1000)); }
    void cleanup() { ui_.reset(); }

    void theFirstDwellingAsksForThePlaceOnEarth()
    {
        ui_->open(test::smallFarm());
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, (void)ui_->find("Dwellings"));
        QVERIFY(!ui_->window.findChild<QAction*>("choose-modes")->isVisible());
        ui_->key(Qt::Key_N);
        ui_->click(mill);
        type("Latitude", "-33.5");
        press("Add Flicker");
        QVERIFY(settingsOf<FlickerSettings>(ui_->project()) == nullptr);
        type("Longitude", "151");
        press("Add Flicker");
        QCOMPARE(settingsOf<FlickerSettings>(ui_->project())->latitudeDeg, -33.5);
        ui_->settle();
        QVERIFY(ui_->near(dwellings().at(0).place, mill));
        QVERIFY(ui_->map.layers().readout({600, 600}).startsWith("Noise by night"));
    }

    void dwellingsAreLimitedMovedAndDeleted()
    {
        ui_->open(village());
        press("Dwellings");
        ui_->click(mill);
        type("Limit by night", "30");
        ui_->settle();
        QCOMPARE(statusOf(0), TermFeature::Status::Bad);
        QCOMPARE(statusOf(1), TermFeature::Status::Good);
        ui_->click(barn, Qt::ShiftModifier);
        QTRY_COMPARE(widget<QLineEdit>("Limit by night").placeholderText(), "mixed");
        type("Limit by day", "50");
        QVERIFY(dwellings()[0].dayLimitDba == 50 && dwellings()[1].dayLimitDba == 50 &&
                !dwellings()[1].nightLimitDba);

        ui_->click({2300, 200});
        ui_->drag(barn, {500, 2500});
        QVERIFY(ui_->near(dwellings()[1].place, {500, 2500}));
        ui_->key(Qt::Key_Delete);
        QCOMPARE(dwellings().size(), 1U);
        ui_->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(dwellings().size(), 2U);
    }

    void theirColorsFollowADrag()
    {
        ui_->open(village());
        ui_->pull(ui_->at("T1"), barn + Point{120, 0});
        QTRY_COMPARE(statusOf(1), TermFeature::Status::Bad);
        ui_->moveTo({1130, 730});
        QTRY_COMPARE(statusOf(1), TermFeature::Status::Good);
        ui_->release({1130, 730});
    }

    void theSharesAndTheCalendarAddUpToTheTable()
    {
        ui_->open(village());
        showDetails("Dwellings");
        ui_->click(mill);
        const GridContent shares = widget<Grid>("Each turbine's share at the selected dwelling").content();
        const GridContent table = widget<Grid>("Table of dwellings").content();
        QCOMPARE(shares.cell(0, 0).toString(), "T6");
        double energy = 0;
        for (int row = 0; row < shares.rows; ++row) {
            energy += std::pow(10, shares.cell(row, 1).toDouble() / 10);
        }
        QCOMPARE(10 * std::log10(energy), table.cell(0, 1).toDouble());

        const DwellingBreakdown& shown =
            dynamic_cast<FlickerCalendar&>(widget<QWidget>("Flicker calendar")).breakdown();
        std::set<long> minutes;
        for (const DwellingBreakdown::Spell& spell : shown.spells) {
            // All turbines stand in the west.
            QVERIFY(spell.fromHour > 12 && spell.toHour < shown.daylight[spell.day].second);
            for (long minute = std::lround(60 * spell.fromHour); minute < std::lround(60 * spell.toHour);
                 ++minute) {
                minutes.insert(1440L * spell.day + minute);
            }
        }
        QVERIFY(!minutes.empty());
        QCOMPARE(static_cast<double>(minutes.size()) / 60, table.cell(0, 4).toDouble());
        typeCell("Table of dwellings", 1, 2, "41");
        QCOMPARE(dwellings()[1].nightLimitDba, 41);
    }

    void droppedFilesBringDwellingsAndModes()
    {
        ui_->open(village());
        drop(
            "houses.geojson",
            R"({"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Inn","zone":39},
                                   "geometry":{"type":"Point","coordinates":[3500,2500]}}]})");
        widget<QAbstractButton>("Import");
        QTest::keyClicks(&widget<QComboBox>("Limit by night"), "zone");
        press("Import");
        std::vector<Dwelling> expected = dwellingsOf(village());
        expected.push_back({.name = "Inn", .place = {3500, 2500}, .nightLimitDba = 39});
        QTRY_COMPARE(dwellings(), expected);
        drop("data.csv", "Mode,LWA (dB),Rated (kW)\nFull,106,4500\nHush,99,2500\n");
        press("Import");
        QCOMPARE(ui_->project().turbineTypes[0].modes.at(1).name, "Hush");
    }

    void chosenModesKeepTheLimitAndFollowEditsOfTheType()
    {
        Project project = village();
        changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) { noise.nightLimitDba = 37.5; });
        ui_->open(project);
        QVERIFY(!figures().feasible());
        ui_->choose("choose-modes");
        QTRY_VERIFY_WITH_TIMEOUT(ui_->steps() == 1, 20'000);
        ui_->settle();
        QVERIFY(figures().feasible() && ui_->at("T6") == project.layout[5].position);

        press("Turbines");
        ui_->click(ui_->at("T1"));
        QTest::keyClick(&widget<QComboBox>("Mode by day"), Qt::Key_Down);
        QCOMPARE(ui_->turbine("T1").state.at(dayModeKey), "Mode 1");
        press("Modes…");
        QTest::keyClick(&widget<QComboBox>("Mode"), Qt::Key_Down);
        type("Mode name", "Hush");
        QCOMPARE(ui_->turbine("T1").state.at(dayModeKey), "Hush");
        typeCell("Sound powers", 0, 1, "90");
        QCOMPARE(ui_->project().turbineTypes[0].modes[1].sound[0].totalDba, 90);
        QTest::mouseClick(&widget<QPushButton>("Remove"), Qt::LeftButton);
        QVERIFY(!ui_->turbine("T1").state.contains(dayModeKey));
        press("OK");
    }

    void sunshineAndBackgroundsAreTyped()
    {
        ui_->open(village());
        press("Shadow flicker");
        press("Set the usual limits");
        QCOMPARE(settingsOf<FlickerSettings>(ui_->project())->limitMinutes, 30);
        ui_->settle();
        QVERIFY(ui_->map.layers().readout(mill).startsWith("<b>Mill\n"));
        press("Sunshine…");
        typeCell("Sunshine by month", 3, 1, "40");
        QCOMPARE(settingsOf<FlickerSettings>(ui_->project())->sunshine, std::vector(12, 0.4));
        press("OK");
        press("Noise");
        press("Backgrounds…");
        press("Background noise: Add row");
        typeCell("Background noise", 0, 3, "44");
        QCOMPARE(settingsOf<NoiseSettings>(ui_->project())->backgrounds.at(0).nightDba, std::vector{44.0});
        press("OK");
    }

    void theStudyAndTheChaptersReachTheReport()
    {
        Project project = village();
        changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) { noise.nightLimitDba = 34; });
        ui_->open(project);
        ui_->onDialog([this](QDialog& dialog) {
            type("Least shift", "0");
            type("Greatest shift", "4");
            type("In steps of", "4");
            type("Time in all", "4");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ui_->choose("study-noise");
        QTRY_VERIFY_WITH_TIMEOUT(studiesOf(ui_->project()).noise.has_value(), 60'000);
        QTRY_COMPARE(widget<Grid>("Results of the noise study").content().rows, 2);

        report::Report composed = report::compose(ui_->project(), {});
        report::drawPlots(composed);
        const QString html = QString::fromStdString(report::htmlOf(composed));
        for (const char* text :
             {"The limits are exceeded at 2 of 2 dwellings.", "Levels at the dwellings",
              "Modes of Generic 4.5 MW", "generated, not measured", "Flicker at the dwellings", "Calendars",
              "one decibel costs", "&lt;b&gt;Mill"}) {
            QVERIFY2(html.contains(text), text);
        }
        QVERIFY(!html.contains("<b>Mill"));
        QVERIFY(html.indexOf("Levels at the dwellings") < html.indexOf("Flicker at the dwellings"));
        const QByteArray map =
            svgOf(report::mapPicture(project, {.overlay = Overlay::Term, .termOverlay = "noise"}));
        QVERIFY(map.contains(">34</text>") && map.contains(">40</text>"));
    }
};

QTEST_MAIN(DwellingWindowTest)
#include "dwelling_window_test.moc"
