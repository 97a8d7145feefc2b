#include "charts/breakdown_view.h"
#include "dialogs/imports.h"
#include "io/files.h"
#include "terms/cables/cable_parts.h"
#include "terms/cables/design.h"
#include "terms/cables/stored_network.h"
#include "ui/window_driver.h"
#include "widgets/grid.h"

#include <QMessageBox>
#include <QTabWidget>
#include <QTest>

using namespace leeward;
using namespace leeward::ui;

/// On test::smallFarm(), with a substation west of it.
class CablesWindowTest : public QObject {
    Q_OBJECT

    static constexpr Point west{400, 1530};
    test::ScratchFolder home_;
    std::unique_ptr<test::WindowDriver> ui_;

    [[nodiscard]] const Project& project() const { return ui_->project(); }
    [[nodiscard]] std::string linkOf(const std::string& id) const { return cables::linkOf(ui_->turbine(id)); }
    [[nodiscard]] Point substation(std::size_t index = 0) const
    {
        return substationsOf(project()).at(index).position;
    }
    [[nodiscard]] QAction& action(const char* name) const { return *ui_->window.findChild<QAction*>(name); }
    [[nodiscard]] const Evaluation& figures() const
    {
        ui_->settle();
        return ui_->workspace.evaluation.figures()->evaluation;
    }
    [[nodiscard]] double cableCost() const { return chargeOf(figures()).capital; }
    /// The layout itself holds a valid network, so that no evaluation has to repair it.
    [[nodiscard]] bool holdsValidNetwork() const
    {
        const cables::CurrentNetwork network =
            cables::currentNetwork(cables::CablePlant(project()), project().layout);
        return network.origin == cables::CurrentNetwork::Origin::Stored && network.violations.empty();
    }
    [[nodiscard]] bool shows(const QString& name) const
    {
        return std::ranges::any_of(ui_->window.findChildren<QWidget*>(), [&](const QWidget* widget) {
            return widget->isVisible() &&
                   (widget->accessibleName() == name || widget->property("text") == name);
        });
    }
    void place(Point at = west)
    {
        ui_->key(Qt::Key_U);
        ui_->click(at);
        ui_->key(Qt::Key_V);
        ui_->settle();
    }
    void type(const QString& field, const QString& text)
    {
        QTRY_VERIFY(shows(field));
        QWidget* editor = ui_->find(field);
        editor->setFocus();
        QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Return);
        ui_->map.setFocus();
    }
    void awaitRouting()
    {
        QTRY_VERIFY_WITH_TIMEOUT(!ui_->workspace.document.inGesture(), 60'000);
        ui_->window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&ui_->window));
    }

private slots:
    void initTestCase()
    {
        test::setUpApplicationIn(home_.path());
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        ui_ = std::make_unique<test::WindowDriver>();
    }
    void cleanupTestCase() { ui_.reset(); }
    void init() { ui_->open(test::smallFarm()); }

    void aSubstationBringsANetworkAndTakesItAway()
    {
        const Project plain = project();
        QVERIFY(!action("route").isVisible() && !action("reconnect").isVisible() && !shows("Cables"));
        place();
        QCOMPARE(ui_->steps(), 1);
        QVERIFY(ui_->near(substation(), west) && holdsValidNetwork() && cableCost() > 0);
        QTRY_VERIFY(action("route").isVisible() && shows("Substation id"));
        const Point next = linkOf("T9") == "S1" ? substation() : ui_->at(linkOf("T9"));
        const QString hover = ui_->map.layers().readout(0.5 * (ui_->at("T9") + next));
        QVERIFY2(hover.startsWith("T9 to") && hover.contains("MW") && hover.contains("MWh"),
                 qPrintable(hover));

        const double alone = cableCost();
        place({3100, 1530});
        QVERIFY(holdsValidNetwork() && cableCost() < alone);
        ui_->drag({100, 1400}, {700, 1700});
        ui_->click(substation(1), Qt::ShiftModifier);
        QCOMPARE(ui_->selection().points.size(), 2U);
        QVERIFY(!action("copy").isEnabled());
        ui_->key(Qt::Key_Delete);
        QVERIFY(project().layout == plain.layout && ui_->selection().empty());
        QCOMPARE(figures().capitalCost, evaluate(plain).capitalCost);
        for (int step = 0; step < 3; ++step) {
            ui_->key(Qt::Key_Z, Qt::ControlModifier);
        }
        QVERIFY(project() == plain);
    }

    void cablesAndCostsFollowADragInOneStep()
    {
        place();
        const Project before = project();
        const double cost = cableCost();
        ui_->pull(ui_->at("T9"), {300, 2800});
        QVERIFY(holdsValidNetwork() && cableCost() != cost);
        QVERIFY(linkOf("T9") == "T7" || linkOf("T9") == "S1");
        ui_->release({300, 2800});
        QCOMPARE(ui_->steps(), 2);
        ui_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(project() == before);

        ui_->pull(substation(), {3600, 300});
        QVERIFY(holdsValidNetwork() && linkOf("T3") == "S1");
        ui_->key(Qt::Key_Escape);
        ui_->release({3600, 300});
        QVERIFY(project() == before);
        ui_->key(Qt::Key_Up);
        QVERIFY(substation().y > substationsOf(before)[0].position.y);

        ui_->click(ui_->at("T5"));
        ui_->key(Qt::Key_D, Qt::ControlModifier);
        QVERIFY(project().layout.size() == 10 && holdsValidNetwork());
        ui_->click(ui_->at("T4"));
        ui_->key(Qt::Key_Delete);
        QVERIFY(project().layout.size() == 9 && holdsValidNetwork());
    }

    void aLinkByHandOutlastsRoutingUntilItIsUnlocked()
    {
        place();
        ui_->key(Qt::Key_C);
        ui_->drag(ui_->at("T9"), {3700, 300});
        QVERIFY(ui_->banner().contains("A cable runs") && ui_->steps() == 1);
        ui_->drag(ui_->at("T9"), substation());
        QVERIFY(linkOf("T9") == "S1" && cables::isLocked(ui_->turbine("T9")) && holdsValidNetwork());
        ui_->key(Qt::Key_V);
        ui_->click(substation());
        type("Substation id", "West <b>");
        QCOMPARE(linkOf("T9"), "West <b>");
        ui_->key(Qt::Key_F8);
        awaitRouting();
        QCOMPARE(linkOf("T9"), "West <b>");

        const double locked = cableCost();
        ui_->click(ui_->at("T9"));
        ui_->key(Qt::Key_K);
        const Project unlocked = project();
        const int steps = ui_->steps();
        ui_->answerWith("Cancel");
        ui_->key(Qt::Key_F8);
        awaitRouting();
        QVERIFY(project() == unlocked && ui_->steps() == steps);
        ui_->key(Qt::Key_F8);
        awaitRouting();
        QVERIFY(cableCost() < locked && holdsValidNetwork() && ui_->steps() == steps + 1);
        QVERIFY(std::ranges::equal(project().layout, unlocked.layout, {}, &Turbine::position,
                                   &Turbine::position));
    }

    void theBestPlaceIsCheaperAndAnImpossibleLimitNamesItsCause()
    {
        place({200, 200});
        const double cornered = cableCost();
        ui_->choose("best-place");
        awaitRouting();
        QVERIFY(cableCost() < 0.9 * cornered && holdsValidNetwork() && figures().feasible());
        QCOMPARE(ui_->steps(), 2);

        type("Most load", "5");
        QVERIFY(!figures().feasible());
        ui_->key(Qt::Key_F8);
        QTRY_VERIFY(ui_->window.findChild<QMessageBox*>() != nullptr);
        auto* box = ui_->window.findChild<QMessageBox*>();
        QVERIFY2((box->text() + box->informativeText()).contains("5 MW"), qPrintable(box->informativeText()));
        box->close();
        awaitRouting();
        QCOMPARE(ui_->steps(), 3);
    }

    void cablesGoAroundAnExclusionOnceItBlocksThem()
    {
        Project walled = test::smallFarm();
        walled.site.exclusions = {{"Wreck", Ring{{700, 300}, {800, 300}, {800, 2700}, {700, 2700}}}};
        ui_->open(walled);
        place();
        const double straight = cableCost();
        ui_->click({700, 500});
        ui_->choose("block-cables");
        QTRY_VERIFY(holdsValidNetwork());
        QVERIFY(cableCost() > straight && figures().feasible());
        QCOMPARE(ui_->steps(), 2);
        const double around = cableCost();
        ui_->key(Qt::Key_Delete);
        QVERIFY(holdsValidNetwork() && cableCost() < around);
        ui_->key(Qt::Key_Z, Qt::ControlModifier);
        ui_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(holdsValidNetwork() && cableCost() == straight);
    }

    void theTableSelectsTurbinesAndTheChartAddsUp()
    {
        place();
        auto* tabs = qobject_cast<QTabWidget*>(ui_->find("Details"));
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->tabText(tab) == "Cables") {
                tabs->setCurrentIndex(tab);
            }
        }
        auto* table = qobject_cast<Grid*>(ui_->find("Cable network"));
        QTRY_COMPARE(table->content().rows, 9);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(1, 2)).center());
        QVERIFY(ui_->selection() == Selection{.turbines = {"T2"}});

        const auto& items = dynamic_cast<BreakdownView&>(*ui_->find("Cost breakdown")).breakdown().items;
        const Evaluation& evaluation = figures();
        const PlantCost& model = project().economics.stanley2021;
        QCOMPARE(items.size(), 3U);
        QCOMPARE(items[1].value, model.fixedChargeRate * cableCost() / evaluation.aepMwh);
        QCOMPARE(items[2].value, model.operationPerKwYear * 1000 * evaluation.capacityMw / evaluation.aepMwh);
        QCOMPARE(items[0].value + items[1].value + items[2].value, *evaluation.coePerMwh);
    }

    void droppedFilesBringSubstationsAndTypes()
    {
        io::replaceFile(home_ / "substations.csv", "id,x,y\nHub,400,1500\n");
        io::replaceFile(home_ / "list.csv", "name,voltage_kv,capacity_mw,price_per_m\nOnly,33,100,1\n");
        for (const char* file : {"substations.csv", "list.csv"}) {
            importFiles(&ui_->window, ui_->workspace, {QString::fromStdString(home_ / file)}, {});
            QTRY_VERIFY(shows("Import") && ui_->find("Import")->isEnabled());
            QTest::mouseClick(ui_->find("Import"), Qt::LeftButton);
            ui_->settle();
            QVERIFY(holdsValidNetwork());
        }
        ui_->key(Qt::Key_F8);
        awaitRouting();
        // The shortest tree: eight links of the grid, and the feeder.
        QCOMPARE(cableCost(), 8 * 800 + distance({400, 1500}, ui_->at("T4")));
    }
};

QTEST_MAIN(CablesWindowTest)
#include "cables_window_test.moc"
