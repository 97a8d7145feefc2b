#include "charts/plot_view.h"
#include "child_process.h"
#include "dialogs/exports.h"
#include "dialogs/imports.h"
#include "io/files.h"
#include "report/headless.h"
#include "support/paths.h"
#include "ui/panel_driver.h"
#include "widgets/typing.h"
#include "window/language.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPointer>
#include <QProgressBar>
#include <QSignalSpy>
#include <QSvgRenderer>
#include <QTreeWidget>

#include <memory>

using namespace leeward;
using namespace leeward::test;
using namespace leeward::ui;

class ExchangeTest : public QObject {
    Q_OBJECT

    ScratchFolder folder_;
    std::unique_ptr<Workspace> workspace_;
    std::unique_ptr<QWidget> window_;

    [[nodiscard]] Document& document() const { return workspace_->document; }
    [[nodiscard]] const Project& project() const { return document().project(); }

    [[nodiscard]] QString fileWith(const std::string& name, const std::string& text) const
    {
        io::replaceFile(folder_ / name, text);
        return QString::fromStdString((folder_ / name).string());
    }

    [[nodiscard]] QString contentsOf(const std::string& name) const
    {
        return QString::fromStdString(io::readBytes(folder_ / name));
    }

    [[nodiscard]] QString textOfPdf(const std::string& name) const
    {
        const std::filesystem::path text = folder_ / "pdf.txt";
        return test::ChildProcess({"pdftotext", "-layout", folder_ / name, text}).succeeds()
                   ? QString::fromStdString(io::readBytes(text))
                   : QString();
    }

    /// A click that comes while the file is being read anew takes effect once it is read.
    void importNow() const
    {
        const QPointer<QWidget> dialog = control<QAbstractButton>(*window_, "Import").window();
        press(*window_, "Import");
        QTRY_VERIFY(!dialog || !dialog->isVisible());
    }

    /// Types, and then clicks Import with the mouse without having pressed Enter.
    void typeAndClickImport(const QString& field, const QString& text) const
    {
        auto& editor = control<QLineEdit>(*window_, field);
        QWidget* dialog = editor.window();
        dialog->activateWindow();
        editor.setFocus();
        QTRY_VERIFY(editor.hasFocus() && !dialog->findChild<QProgressBar*>()->isVisible());
        QTest::keyClicks(&editor, text);
        const QWidget* button = shown<QAbstractButton>(*dialog, "Import");
        QTest::mouseClick(dialog->windowHandle(), Qt::LeftButton, {},
                          button->mapTo(dialog, button->rect().center()));
    }

private slots:
    void initTestCase()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        installLanguage();
        guardInput();
    }

    void init()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        workspace_ = std::make_unique<Workspace>();
        document().reset(smallFarm());
        window_ = std::make_unique<QWidget>();
        window_->show();
    }

    void cleanup()
    {
        window_.reset();
        workspace_.reset();
    }

    void columnsAndUnitsAreCorrectedBeforeOneUndoStep()
    {
        importFiles(window_.get(), *workspace_,
                    {fileWith("spots.csv", "id;x;y;other\nA;1000;2000;3000\nB;4000;5000;6000\n")},
                    {io::Role::Layout});
        choose(*window_, "y or latitude", "other");
        choose(*window_, "Unit: Length", "ft");
        QVERIFY(!document().isModified());
        importNow();
        QCOMPARE(project().layout.size(), 2U);
        QCOMPARE(project().layout[0].position.y, 914.4);
        document().undo();
        QVERIFY(project() == smallFarm());
    }

    void featuresAreChosenAndALineAsksForItsSetback()
    {
        const std::string features =
            R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:32632"}},"features":[
            {"type":"Feature","properties":{"name":"Lane"},"geometry":{"type":"LineString","coordinates":[[500000,6000000],[501000,6000000]]}},
            {"type":"Feature","properties":{"name":"Track"},"geometry":{"type":"LineString","coordinates":[[500000,6001000],[501000,6001000]]}}]})";
        document().edit("Clear", [](Project& changed) { changed = {}; });
        importFiles(window_.get(), *workspace_, {fileWith("roads.geojson", features)},
                    {io::Role::Exclusions});
        QTRY_VERIFY(notices(*window_).contains("until their layer has a setback"));
        enter(*window_, "Setback", "75");
        control<QTreeWidget>(*window_, "Layers and features")
            .topLevelItem(0)
            ->child(0)
            ->setCheckState(0, Qt::Unchecked);
        importNow();
        QCOMPARE(project().site.exclusions.size(), 1U);
        QCOMPARE(project().site.exclusions[0].name, "Track");
        QCOMPARE(project().site.exclusions[0].bufferM, 75.0);
    }

    void aTypedSetbackIsUsedByTheFirstClickAndAReloadKeepsIt()
    {
        const QString lane = "name,wkt\nLane,\"LINESTRING (0 1000, 4000 1000)\"\n";
        importFiles(window_.get(), *workspace_, {fileWith("roads.csv", lane.toStdString())});
        typeAndClickImport("Setback", "75");
        QTRY_COMPARE(project().site.exclusions.size(), 2U);
        QCOMPARE(project().site.exclusions[1].bufferM, 75.0);

        io::replaceFile(folder_ / "roads.csv", "name,wkt\nTrack,\"LINESTRING (0 2000, 4000 2000)\"\n");
        reloadLayer(window_.get(), *workspace_, "roads");
        QTRY_VERIFY(notices(*window_).contains("Removed\n• Layer \"roads\": \"Lane\""));
        importNow();
        QCOMPARE(project().site.exclusions.size(), 2U);
        QCOMPARE(project().site.exclusions[1].name, "Track");
        QCOMPARE(project().site.exclusions[1].bufferM, 75.0);
    }

    void whatARefusedFileLacksIsTypedAndImportedInOneClick()
    {
        importFiles(window_.get(), *workspace_,
                    {fileWith("curve.csv",
                              "Speed (m/s),Power (kW),Ct\n3,0,0.8\n8,900,0.8\n12,2000,0.4\n25,2000,0.1\n")});
        QTRY_VERIFY(notices(*window_).contains("diameter"));
        typeAndClickImport("Rotor diameter", "97");
        QTRY_COMPARE(project().turbineTypes.size(), 2U);
        QCOMPARE(project().turbineTypes[1].rotorDiameterM, 97.0);
        QVERIFY(project().layout == smallFarm().layout);
    }

    void thePreviewListsWhatGoesAndTheChoiceEndsWithTheRole()
    {
        importFiles(window_.get(), *workspace_,
                    {fileWith("forest.wkt", "POLYGON ((100 100, 900 100, 900 900, 100 900, 100 100))")});
        QTRY_VERIFY(notices(*window_).contains("Added\n• Layer \"forest\""));
        QVERIFY(!notices(*window_).contains("Removed"));
        QVERIFY(notices(*window_).contains("Broken limits: 0 → 1"));
        choose(*window_, "How to import", "Replace all exclusions");
        QTRY_VERIFY(notices(*window_).contains("Removed\n• Layer \"Pond\""));
        choose(*window_, "Import as", "Boundary");
        importNow();
        QCOMPARE(project().site.regions.size(), 2U);
        QCOMPARE(project().site.exclusions.size(), 1U);
    }

    void aDoubtIsAskedWithoutNamingAFlag()
    {
        importFiles(
            window_.get(), *workspace_,
            {fileWith("masts.csv", "station,time,ws,wd\nHill,2021-03-04,9,270\nVale,2021-03-04,5,270\n"
                                   "Hill,2021-03-05,9,270\nVale,2021-03-05,5,270\n")});
        QTRY_VERIFY(notices(*window_).contains("2 stations"));
        QVERIFY(!notices(*window_).contains("--"));
        choose(*window_, "Station", "Vale");
        QTRY_VERIFY(notices(*window_).contains("Station: Vale"));
        importNow();
        QCOMPARE(std::get<TableRose>(project().wind.rose).probability.at(27).back(), 1.0);
        QCOMPARE(std::get<TableRose>(project().wind.rose).speedsMs.back(), 5.0);
    }

    void aGeneralizedClimateTakesAHeightAndARoughness()
    {
        importFiles(
            window_.get(), *workspace_,
            {fileWith("atlas.lib", "Atlas\n2 2 1\n0 0.4\n50 100\n100\n9\n2\n10\n2\n100\n5\n2\n6\n2\n")});
        QTRY_VERIFY(notices(*window_).contains("No roughness length"));
        enter(*window_, "Roughness length", "0.4");
        enter(*window_, "Height of the data", "50");
        QTRY_VERIFY(notices(*window_).contains("50 m over a roughness length of 0.4 m"));
        importNow();
        QCOMPARE(std::get<WeibullRose>(project().wind.rose).sectors.at(0).scaleMs, 5.0);
    }

    void aPastedRoseShowsWhatWasAssumed()
    {
        QApplication::clipboard()->setText(
            "Direction\tFrequency (%)\tA\tk\n0\t10\t7\t2\n90\t20\t8\t2\n180\t30\t9\t2\n270\t40\t10\t2\n");
        importClipboard(window_.get(), *workspace_, io::Role::Wind);
        QTRY_VERIFY(notices(*window_).contains("height"));
        enter(*window_, "Height of the data", "80");
        importNow();
        QCOMPARE(project().wind.heightM, 80.0);
        QCOMPARE(std::get<WeibullRose>(project().wind.rose).sectors.at(3).probability, 0.4);
    }

    void aBrokenFileChangesNothingAndTheNextOneFollows()
    {
        importFiles(
            window_.get(), *workspace_,
            {fileWith("broken.geojson", "{\"type\":"), fileWith("next.csv", "id,x,y\nA,1000,2000\n")});
        QTRY_VERIFY(notices(*window_).contains("broken.geojson"));
        QVERIFY(!shown<QAbstractButton>(*window_, "Import")->isEnabled());
        press(*window_, "Cancel");
        QVERIFY(!document().isModified());
        importNow();
        QCOMPARE(project().layout.size(), 1U);
    }

    void theReportHoldsEverySectionAndKeepsNamesAsText()
    {
        Project farm = smallFarm();
        farm.name = "<script>A&B %1</script>";
        farm.economics.losses = {{"Icing <b>", 2}};
        farm.assumptions = {"The mast is 80 m high."};
        farm.lastRun = RunRecord{"anneal", Objective::Aep, 4711, 1000, 2, "0.0.7"};
        farm.savedLayouts = {{"Crowded", farm.layout}};
        farm.savedLayouts[0].turbines[0].position = {1400, 500};
        report::exportDrawn(farm, folder_ / "r.html", "html");
        report::exportDrawn(farm, folder_ / "r.pdf", "pdf");

        const QString html = contentsOf("r.html");
        const QString pdf = textOfPdf("r.pdf");
        const auto aep = [](const Project& scored) {
            return QLocale().toString(evaluate(scored).aepMwh / 1000, 'f', 2);
        };
        Project underJensen = farm;
        underJensen.wakeModel = wakePreset("jensen");
        const QStringList expected = {"Summary",
                                      "Turbine types",
                                      "gross to net",
                                      "Economics",
                                      "Constraint check",
                                      "TurbOPark",
                                      "Layouts compared",
                                      "T9",
                                      "4711",
                                      "0.0.7",
                                      "80 m high",
                                      "Icing <b>",
                                      "<script>A&B %1</script>",
                                      "Every model finds more",
                                      "Broken: 1",
                                      aep(farm),
                                      aep(underJensen)};
        for (const QString& text : expected) {
            QVERIFY2(html.contains(text.toHtmlEscaped()), qPrintable(text));
            QVERIFY2(pdf.contains(text), qPrintable(text));
        }
        QVERIFY(!html.contains("<script") && !html.contains("://"));
        QCOMPARE(html.count("src=\"data:"), html.count("src="));
    }

    void aLongTableRepeatsItsHeaderOnEveryPage()
    {
        Project farm = smallFarm();
        for (int i = 10; i <= 130; ++i) {
            farm.layout.push_back({"T" + std::to_string(i), {5000.0 + 900 * i, 0}, farm.layout[0].type});
        }
        report::exportDrawn(farm, folder_ / "long.pdf", "pdf");
        const QString text = textOfPdf("long.pdf");
        QVERIFY(text.count("Stage") >= 3);
        for (const Turbine& turbine : farm.layout) {
            QVERIFY(text.contains(QString::fromStdString(turbine.id + "  ")));
        }
    }

    void theWindowExportsOnAWorkerAndReportsFailure()
    {
        auto* exporter = new Exporter(*window_, *workspace_);
        QSignalSpy finished(exporter, &Exporter::finished);
        for (const std::string format : {"pdf", "png", "svg", "csv"}) {
            exporter->write(folder_ / ("out." + format), format);
            QVERIFY(finished.wait(60'000) && finished.back().at(1).toBool());
        }
        QVERIFY(textOfPdf("out.pdf").contains("Test farm"));
        QCOMPARE(QImage(QString::fromStdString((folder_ / "out.png").string())).width(), 2200);
        QVERIFY(QSvgRenderer(contentsOf("out.svg").toUtf8()).isValid());
        QVERIFY(contentsOf("out.csv").contains("T9"));

        exporter->write(folder_ / "missing/out.pdf", "pdf");
        QVERIFY(finished.wait() && !finished.back().at(1).toBool());
        QVERIFY(window_->findChild<QMessageBox*>()->text().contains("missing"));
    }

    void aChartSavesItsPictureAndItsData()
    {
        QLocale::setDefault(QLocale(QLocale::German));
        PlotView chart;
        chart.setPlot(
            {"<A> & B", {"Time", "s"}, {"Energy", "GWh"}, {}, {{"=cmd", {{0.5, 1234.5}, {1, 2000}}}}});
        for (const char* name : {"chart.csv", "chart.svg", "chart.png"}) {
            chart.save(folder_ / name);
        }
        QCOMPARE(contentsOf("chart.csv"), "Series,Time (s),Energy (GWh)\n'=cmd,0.5,1234.5\n'=cmd,1,2000\n");
        QVERIFY(QSvgRenderer(contentsOf("chart.svg").toUtf8()).isValid());
        QVERIFY(contentsOf("chart.svg").contains("Energy (GWh)"));
        QVERIFY(!QImage(QString::fromStdString((folder_ / "chart.png").string())).allGray());
    }
};

QTEST_MAIN(ExchangeTest)
#include "exchange_test.moc"
