// No edit surprises: what is typed is used, a look at a choice loses nothing, and a layout goes only with a
// word.

#include "document/alternatives.h"
#include "document/layout_change.h"
#include "inner/basics.h"
#include "inner/inputs.h"
#include "inner/searches.h"
#include "report/headless.h"
#include "terms/cables/cable_defaults.h"
#include "terms/cables/stored_network.h"
#include "ui/window_driver.h"
#include "widgets/grid.h"
#include "window/examples.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QFile>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>
#include <QTest>

using namespace leeward;
using namespace leeward::ui;
using test::WindowDriver;

class EditsTest : public QObject {
    Q_OBJECT

    test::ScratchFolder home_;
    std::unique_ptr<WindowDriver> ui_;

    [[nodiscard]] Document& document() const { return ui_->workspace.document; }
    [[nodiscard]] const Project& project() const { return ui_->project(); }

    /// Scrolled into view.
    template <class Widget> Widget& control(const QString& name) const
    {
        Widget* found = nullptr;
        const auto look = [&] {
            for (Widget* widget : ui_->window.findChildren<Widget*>()) {
                const auto* button = qobject_cast<const QAbstractButton*>(widget);
                if (widget->isVisible() && (widget->accessibleName() == name ||
                                            (button != nullptr && button->text().remove(u'&') == name))) {
                    found = widget;
                }
            }
            return found != nullptr;
        };
        QTest::qWait(25);
        if (!QTest::qWaitFor(look)) {
            throw std::runtime_error("No control is called " + name.toStdString());
        }
        for (QWidget* outer = found->parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
            if (auto* area = qobject_cast<QScrollArea*>(outer)) {
                area->ensureWidgetVisible(found);
            }
        }
        return *found;
    }

    static void click(const QWidget& widget, std::optional<QPoint> at = {})
    {
        QWidget* window = widget.window();
        window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window));
        QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {},
                          widget.mapTo(window, at.value_or(widget.rect().center())));
    }

    void press(const QString& button) const { click(control<QAbstractButton>(button)); }

    static void typeOver(const QWidget& inWindow, const QByteArray& text)
    {
        QWindow* window = inWindow.window()->windowHandle();
        QTest::keyClick(window, Qt::Key_A, Qt::ControlModifier);
        for (const char letter : text) {
            QTest::keyClick(window, letter);
        }
    }

    /// Leaves the text waiting in the field.
    void type(const QString& field, const QByteArray& text) const
    {
        const QLineEdit& editor = control<QLineEdit>(field);
        click(editor);
        typeOver(editor, text);
    }

    void enter(const QString& field, const QByteArray& text) const
    {
        type(field, text);
        QTest::keyClick(QApplication::focusWindow(), Qt::Key_Return);
    }

    static void pickIn(QComboBox& box, const QString& option)
    {
        const int row = box.findText(option, Qt::MatchStartsWith);
        if (row < 0) {
            throw std::runtime_error("No option is called " + option.toStdString());
        }
        box.showPopup();
        box.view()->setCurrentIndex(box.model()->index(row, 0));
        QTest::keyClick(box.view(), Qt::Key_Return);
    }

    void pick(const QString& choice, const QString& option) const
    {
        pickIn(control<QComboBox>(choice), option);
    }

    [[nodiscard]] Grid& turbineTable() const
    {
        auto& tabs = control<QTabWidget>("Details");
        for (int tab = 0; tab < tabs.count(); ++tab) {
            if (tabs.tabText(tab) == "Turbines") {
                tabs.setCurrentIndex(tab);
            }
        }
        return control<Grid>("Table of turbines");
    }

    QWidget& openCell(Grid& table, int row, int column) const
    {
        ui_->settle();
        QTest::qWait(60);
        const QModelIndex cell = table.model()->index(row, column);
        table.scrollTo(cell);
        click(*table.viewport(), table.visualRect(cell).center());
        QTest::keyClick(table.window()->windowHandle(), Qt::Key_F2);
        if (table.indexWidget(cell) == nullptr) {
            throw std::runtime_error("The cell cannot be edited");
        }
        return *table.indexWidget(cell);
    }

    [[nodiscard]] QString refusal() const
    {
        QString text;
        for (const QWidget* notice : ui_->window.findChildren<QWidget*>("refusal")) {
            text += notice->isVisible() ? notice->accessibleName() : QString();
        }
        return text;
    }

    static Project farmOfTwoTypes()
    {
        Project farm = test::smallFarm();
        farm.turbineTypes.push_back(generateTurbine({"Small", 3000, 110, 90}));
        return farm;
    }

    /// Returns the project as it was before, once the search has moved its turbines.
    Project startLongSearch() const
    {
        enter("Time", "600");
        Project before = project();
        ui_->key(Qt::Key_F5);
        if (!QTest::qWaitFor([&] { return project().layout != before.layout; }, 60'000)) {
            throw std::runtime_error("The search moves nothing");
        }
        return before;
    }

private slots:
    void initTestCase() { test::setUpApplicationIn(home_.path()); }

    void init()
    {
        ui_ = std::make_unique<WindowDriver>();
        ui_->open(farmOfTwoTypes());
    }

    void cleanup() { ui_.reset(); }

    void aShortcutAndAToolButtonUseWhatIsTyped()
    {
        type("Time", "0.2");
        ui_->key(Qt::Key_F5);
        QVERIFY(ui_->workspace.runs.isRunning());
        QCOMPARE(project().optimization.seconds, 0.2);
        ui_->finishRun();

        type("Capacity cap", "900");
        press("Measure");
        QCOMPARE(project().constraints.capacityCapMw, 900.0);
        QCOMPARE(ui_->workspace.view.tool(), Tool::Measure);
    }

    void refusedTextStopsTheCommandAndSaysWhy()
    {
        const std::vector<std::function<void()>> commands = {
            [this] { ui_->key(Qt::Key_F5); }, [this] { press("Start optimizing"); },
            [this] { ui_->choose("optimize"); }, [this] { ui_->window.close(); }};
        for (const auto& command : commands) {
            type("Time", "soon");
            command();
            QVERIFY(!ui_->workspace.runs.isRunning() && ui_->window.isVisible());
            QVERIFY(refusal().contains("“soon” is not a number"));
            QCOMPARE(control<QLineEdit>("Time").text(), "0.3");
        }
        QCOMPARE(ui_->steps(), 0);
        press("Start optimizing");
        QVERIFY(ui_->workspace.runs.isRunning());
    }

    void aClickCountsEvenIfTheNewValueMovesItsButton()
    {
        press("Turbines");
        ui_->click(ui_->at("T1"));
        enter("Hub height", "tall");
        type("Hub height", "140");
        const QAbstractButton& pinned = control<QAbstractButton>("Pinned");
        const QPoint at = pinned.mapTo(&ui_->window, QPoint(8, 8));
        QTest::mousePress(ui_->window.windowHandle(), Qt::LeftButton, {}, at);
        QTRY_VERIFY(pinned.mapTo(&ui_->window, QPoint(8, 8)) != at);
        QTest::mouseRelease(ui_->window.windowHandle(), Qt::LeftButton, {}, at);
        QVERIFY(ui_->turbine("T1").pinned && ui_->turbine("T1").hubHeightM == 140);
    }

    void anOpenCellIsCommittedOrStopsTheCommand()
    {
        Grid& table = turbineTable();
        typeOver(openCell(table, 0, 3), "far");
        ui_->key(Qt::Key_F5);
        QVERIFY(!ui_->workspace.runs.isRunning() && ui_->banner().contains("“far” is not a number"));
        typeOver(openCell(table, 0, 3), "500");
        ui_->key(Qt::Key_F5);
        QVERIFY(ui_->workspace.runs.isRunning());
        QCOMPARE(document().recorded()->layout[0].position.x, 500.0);
    }

    void aNewTimeLimitHoldsForTheRunningSearch()
    {
        enter("Time", "3000");
        ui_->key(Qt::Key_F5);
        enter("Time", "0.2");
        ui_->finishRun();
        QVERIFY(project().lastRun);

        enter("Time", "3000");
        ui_->key(Qt::Key_F5);
        pick("Turbine count", "Exactly");
        enter("Number", "5");
        enter("Time", "2");
        ui_->finishRun();
        QCOMPARE(project().layout.size(), 5U);
    }

    void theWheelChangesNoChoice()
    {
        for (const char* name : {"Overlay", "Objective"}) {
            const QComboBox& box = control<QComboBox>(name);
            const int index = box.currentIndex();
            const QPointF middle = box.rect().center();
            QWheelEvent wheel(middle, box.mapToGlobal(middle), {}, {0, -120}, {}, {}, Qt::NoScrollPhase,
                              false);
            QApplication::sendEvent(&control<QComboBox>(name), &wheel);
            QCOMPARE(box.currentIndex(), index);
        }
    }

    void aLookAtAChoiceLosesNothing_data()
    {
        QTest::addColumn<QString>("page");
        QTest::addColumn<QString>("choice");
        QTest::addColumn<QStringList>("options");
        const auto row = [](const char* page, const char* choice, const QStringList& options) {
            QTest::newRow(choice) << QString(page) << QString(choice) << options;
        };
        row("Site", "Shape", {"Circle", "Ellipse"});
        row("Site", "Turbine count", {"Exactly", "As it is", "Best in a range"});
        row("Wind", "Kind of rose", {"Table", "Discrete", "Weibull"});
        row("Wake model", "Wake preset", {"TurbOPark", "Jensen", "Your own"});
        row("Wake model", "Deficit model", {"TurbOPark", "Zong", "Jensen"});
        row("Economics", "Kind of farm",
            {"Offshore", "Onshore", QString::fromStdString(titleOf(FarmKind::Unstated))});
    }

    void aLookAtAChoiceLosesNothing()
    {
        QFETCH(QString, page);
        QFETCH(QString, choice);
        QFETCH(QStringList, options);
        Project farm = farmOfTwoTypes();
        farm.constraints = {{2.5, 3.1, 40}, CountRange{7, 11}};
        farm.wakeModel = wakePreset("jensen");
        farm.wakeModel.expansion = 0.083;
        ui_->open(farm);
        farm = project();
        press(page);
        for (const QString& option : options) {
            pick(choice, option);
            QCOMPARE(project() == farm, option == options.back());
        }
    }

    void eachDeficitModelHasItsOwnConstants()
    {
        press("Wake model");
        pick("Wake preset", "Park2, onshore");
        pick("Deficit model", "TurbOPark");
        QCOMPARE(project().wakeModel.expansion, wakePreset("turbopark").expansion);
        QCOMPARE(project().wakeModel.initialWidth, wakePreset("turbopark").initialWidth);
    }

    void methodsAndCostModelsKeepTheirValues()
    {
        const std::vector<MethodInfo> methods = methodList();
        const MethodInfo& tuned = *std::ranges::find_if(
            methods, [](const MethodInfo& method) { return !method.parameters.empty(); });
        Project farm = farmOfTwoTypes();
        farm.optimization.method = tuned.name;
        farm.optimization.parameters[tuned.parameters[0].name] = tuned.parameters[0].most;
        ui_->open(farm);
        farm = project();
        press("Economics");
        for (const char* name : {"Method", "Cost model"}) {
            auto& box = control<QComboBox>(name);
            const QString first = box.currentText();
            for (int row = 0; row < box.count(); ++row) {
                if (box.itemData(row).isValid()) {
                    pick(name, box.itemText(row));
                }
            }
            pick(name, first);
            QVERIFY2(project() == farm, name);
        }
    }

    void sectorsComeBackUntilTheRoseIsEdited()
    {
        const Rose twelve = project().wind.rose;
        press("Wind");
        for (const char* count : {"13", "5", "12"}) {
            enter("Sectors", count);
        }
        QVERIFY(project().wind.rose == twelve);
        enter("Sectors", "13");
        enter("Mean speed", "5");
        enter("Sectors", "12");
        QVERIFY(std::abs(meanSpeedMs(project().wind.rose) - 5) < 0.05);
    }

    void aResourceGridComesBackAndAPresetForgetsItsFile()
    {
        Project farm = farmOfTwoTypes();
        const Rose grid =
            ResourceGrid{0, 1, Shared(std::vector<Point>{{0, 0}, {4000, 0}, {0, 3000}, {4000, 3000}}),
                         Shared(std::vector<WeibullSector>{{1, 7}, {1, 8}, {1, 9}, {1, 10}})};
        farm.wind.rose = grid;
        farm.assumptions = {"Wind, site.wrg: It holds at 100 m.", "The roads are from 2020."};
        ui_->open(farm);
        press("Wind");
        pick("Kind of rose", "Weibull");
        pick("Kind of rose", "Resource grid");
        QVERIFY(project().wind.rose == grid);

        control<QPushButton>("Presets").menu()->actions().front()->trigger();
        QVERIFY(project().assumptions == std::vector<std::string>{"The roads are from 2020."});
        QVERIFY(project().wind.standIn && ui_->banner().contains("made-up rose"));
    }

    void aPowerTableComesBackAndTheEditorCancels()
    {
        const Project before = project();
        press("Turbines");
        press("Curves…");
        pick("Given as", "Cubic law");
        pick("Given as", "Power table");
        QVERIFY(project() == before);
        pick("Given as", "Cubic law");
        enter("Cut-in speed", "4.5");
        press("OK");
        QVERIFY(ui_->banner().contains("will not be saved"));
        enter("Type name", "Renamed");
        press("Curves…");
        pick("Given as", "Power table");
        QVERIFY(project().turbineTypes[0].power == before.turbineTypes[0].power);
        press("OK");

        const Project kept = project();
        const int steps = ui_->steps();
        press("Curves…");
        pick("Given as", "Cp table");
        type("At air density", "1.1");
        press("Cancel");
        QTest::qWait(20);
        QVERIFY(project() == kept);
        QCOMPARE(ui_->steps(), steps);

        press("Curves…");
        enter("At air density", "1.1");
        ui_->onDialog([](QDialog& question) { QTest::keyClick(&question, Qt::Key_Return); });
        QTest::keyClick(QApplication::focusWindow(), Qt::Key_Escape);
        QTRY_VERIFY(QApplication::activeModalWidget() == nullptr);
        QCOMPARE(project().turbineTypes[0].airDensityKgM3, 1.1);
    }

    void undoDuringASearchTakesBackTheSearchAndSaysSo()
    {
        const Project before = startLongSearch();
        press("Turbines");
        press("Curves…");
        pick("Given as", "Cubic law");
        press("OK");
        QVERIFY(ui_->banner().contains("will not be saved"));
        QVERIFY(ui_->map.findChild<QWidget*>("banner")->findChild<QPushButton*>()->isHidden());
        QCOMPARE(ui_->window.findChild<QAction*>("undo")->text(), "&Undo the Search");

        ui_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!ui_->workspace.runs.isRunning());
        QVERIFY(project().layout == before.layout);
        QVERIFY(std::holds_alternative<CubicPower>(project().turbineTypes[0].power));
        ui_->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(project() == before);
    }

    void anEditorCancelsItsOwnEditsAndLeavesTheSearch()
    {
        Project farm = test::smallFarm();
        farm.turbineTypes[0].modes = typicalModes(farm.turbineTypes[0]);
        const std::string quiet = farm.turbineTypes[0].modes.at(1).name;
        farm.layout[0].pinned = true;
        farm.layout[0].state[nightModeKey] = quiet;
        ui_->open(farm);
        const Project before = startLongSearch();
        press("Turbines");
        press("Modes…");
        pick("Mode", QString::fromStdString(quiet));
        enter("Mode name", "Hush");
        QCOMPARE(ui_->turbine("T1").state.at(nightModeKey), "Hush");

        // A text field would keep Ctrl+Z for itself.
        press("Generated, not measured");
        QTest::keyClick(QApplication::focusWindow(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui_->workspace.runs.isRunning());

        press("Cancel");
        QVERIFY(ui_->workspace.runs.isRunning());
        QVERIFY(project().turbineTypes == before.turbineTypes);
        QVERIFY(ui_->turbine("T1") == before.layout[0]);
        QVERIFY(project().layout != before.layout);
    }

    void anEditorsCancelKeepsAStudyThatEndedMeanwhile()
    {
        const std::vector<TurbineType> types = project().turbineTypes;
        CountPlan plan = usualCountPlan(project());
        plan.turbines = {2, 3};
        plan.options.seconds = 2;
        press("Turbines");
        ui_->workspace.studies.start(plan);
        press("Curves…");
        enter("At air density", "1.1");
        QCOMPARE(project().turbineTypes[0].airDensityKgM3, 1.1);
        QTRY_VERIFY_WITH_TIMEOUT(!ui_->workspace.studies.running(), 60'000);
        press("Cancel");
        QVERIFY(project().turbineTypes == types);
        QVERIFY(studiesOf(project()).count.has_value());
    }

    void anEditOfTheOriginalOutdatesItsConversions()
    {
        Alternatives<int> numbers;
        const auto even = [](int number) { return number % 2 == 0; };
        const auto odd = [](int number) { return number % 2 == 1; };
        const auto next = [](int number) { return number + 1; };
        QCOMPARE(numbers.switchFrom(1, Kept::Always, even, next), 2);
        QCOMPARE(numbers.switchFrom(2, Kept::Always, odd, next), 1);
        QCOMPARE(numbers.switchFrom(5, Kept::Always, even, next), 6);
        QCOMPARE(numbers.switchFrom(8, Kept::Always, odd, next), 5);
        QCOMPARE(numbers.switchFrom(7, Kept::Always, even, next), 8);
    }

    void aStalePointKeepsPinsIdsAndRenamedTypes()
    {
        const std::vector<TurbineType> types = project().turbineTypes;
        Layout studied(project().layout.begin(), project().layout.begin() + 4);
        for (Turbine& turbine : studied) {
            turbine.position.x += 100;
        }
        document().edit("Since", [](Project& changed) {
            changed.turbineTypes[0].name = "Ours";
            for (Turbine& turbine : changed.layout) {
                turbine.id = "W" + turbine.id;
                turbine.type = "Ours";
            }
            changed.layout[8].pinned = true;
            changed.layout[8].type = "Small";
        });
        const Project before = project();
        adoptStudied(document(), "Adopt",
                     [&](Project& changed) { adoptLayout(changed, studied, types, {}); });
        QCOMPARE(project().layout.size(), 4U);
        QVERIFY(ui_->turbine("WT9") == before.layout[8]);
        QVERIFY(project().turbineTypes == before.turbineTypes);
        QVERIFY(ui_->at("WT1") == studied[0].position && ui_->turbine("WT1").type == "Ours");
        QVERIFY2(ui_->banner().contains("study's: WT9") && ui_->banner().contains("Removed: "),
                 qPrintable(ui_->banner()));
        click(*ui_->map.findChild<QWidget*>("banner")->findChild<QPushButton*>());
        QVERIFY(project() == before && ui_->banner().isEmpty());
    }

    void optimizeSaysThatTheCountTakesATurbineAway()
    {
        pick("Turbine count", "Exactly");
        press("Add Turbine");
        ui_->click({3500, 1500});
        QCOMPARE(project().layout.size(), 10U);
        ui_->key(Qt::Key_F5);
        ui_->finishRun();
        QVERIFY2(ui_->banner().contains("Removed: T") && ui_->banner().contains("is set to 9"),
                 qPrintable(ui_->banner()));
        click(*ui_->map.findChild<QWidget*>("banner")->findChild<QPushButton*>());
        QVERIFY(ui_->near(ui_->at("T10"), {3500, 1500}));
    }

    void onlyRestoreReplacesTheLayoutAndSaysSo()
    {
        press("Layouts");
        press("Save present");
        ui_->drag(ui_->at("T1"), {600, 400});
        const Layout moved = project().layout;
        Grid& list = control<Grid>("Saved layouts");
        QTest::mouseDClick(
            ui_->window.windowHandle(), Qt::LeftButton, {},
            list.viewport()->mapTo(&ui_->window, list.visualRect(list.model()->index(0, 0)).center()));
        QVERIFY(project().layout == moved);
        QCOMPARE(ui_->workspace.view.settings().ghostLayout, "Layout 1");
        press("Restore");
        QVERIFY(project().layout != moved && ui_->banner().contains("not among the saved"));
    }

    void everyWayToChangeATypeGivesOneResult()
    {
        Project farm = farmOfTwoTypes();
        farm.layout.resize(1);
        farm.layout[0].hubHeightM = 150;
        farm.layout[0].rotorDiameterM = 170;
        const std::vector<std::function<void()>> ways = {
            [this] { pick("Type", "Small"); },
            [this] {
                pick("Turbine type", "Small");
                press("Use for all");
            },
            [this] { pickIn(dynamic_cast<QComboBox&>(openCell(turbineTable(), 0, 5)), "Small"); },
            [this] {
                QMenu* menu = ui_->window.findChild<QAction*>("type")->menu();
                emit menu->aboutToShow();
                menu->actions().back()->trigger();
            }};
        for (const auto& way : ways) {
            ui_->open(farm);
            press("Turbines");
            ui_->click(ui_->at("T1"));
            way();
            QVERIFY(project().layout == (Layout{{"T1", farm.layout[0].position, "Small"}}));
            QVERIFY(ui_->banner().contains("Own hub height or rotor replaced: T1"));
        }
    }

    void theTypesSectionFollowsTheSelection()
    {
        document().edit("Type", [](Project& changed) { changed.layout[4].type = "Small"; });
        press("Turbines");
        ui_->click(ui_->at("T5"));
        QCOMPARE(control<QLineEdit>("Type name").text(), "Small");
        press("Use for new ones");
        QCOMPARE(control<QLineEdit>("Type name").text(), "Small");
        ui_->click(ui_->at("T1"));
        QCOMPARE(control<QLineEdit>("Type name").text().toStdString(), ui_->turbine("T1").type);
        press("Add Turbine");
        ui_->click({3500, 1500});
        QCOMPARE(ui_->turbine("T10").type, "Small");
    }

    void theTurbineTableFitsAndTakesTypingAndPasting()
    {
        Grid& table = turbineTable();
        typeOver(openCell(table, 1, 0), "North");
        ui_->key(Qt::Key_Return);
        QTRY_COMPARE(project().layout[1].id, "North");
        QVERIFY(ui_->selection().turbines == std::set<std::string>{"North"});
        pickIn(dynamic_cast<QComboBox&>(openCell(table, 0, 7)), "yes");
        QVERIFY(ui_->turbine("North").pinned);
        QCOMPARE(table.horizontalScrollBar()->maximum(), 0);

        const int steps = ui_->steps();
        openCell(table, 1, 3);
        ui_->key(Qt::Key_Escape);
        QApplication::clipboard()->setText("100\t200\n700\t300\n");
        ui_->key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(ui_->at("T1") == (Point{100, 200}) && ui_->at("T3") == (Point{700, 300}));
        QCOMPARE(ui_->steps(), steps + 1);
    }

    void theTermsColumnsYieldToANarrowWindow()
    {
        const std::vector<Example> all = examples();
        ui_->open(std::ranges::find(all, "village", &Example::name)->load());
        document().edit("Cables", [](Project& changed) {
            addSubstation(changed, changed.layout[0].position + Point{300, 300});
        });
        ui_->settle();
        const Grid& table = turbineTable();
        QTRY_VERIFY(table.horizontalHeader()->hiddenSectionCount() > 0);
        QTRY_COMPARE(table.horizontalScrollBar()->maximum(), 0);
        press("Also show the columns that do not fit");
        QTRY_COMPARE(table.horizontalHeader()->hiddenSectionCount(), 0);
    }

    void cablesFollowIdsThatAreSwapped()
    {
        document().edit("Cables", [](Project& changed) { addSubstation(changed, {500, 400}); });
        const Layout before = project().layout;
        openCell(turbineTable(), 0, 0);
        ui_->key(Qt::Key_Escape);
        QApplication::clipboard()->setText("T2\nT1\n");
        ui_->key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(project().layout[0].id, "T2");
        for (std::size_t at = 0; at < before.size(); ++at) {
            const std::string was = cables::linkOf(before[at]);
            QCOMPARE(cables::linkOf(project().layout[at]), was == "T1" ? "T2" : was == "T2" ? "T1" : was);
        }
    }

    void aCableAmongObstaclesIsReconnectedOnAWorker()
    {
        document().edit("Cables", [](Project& changed) {
            changed.site.exclusions.push_back(
                {.name = "Pond", .shape = Circle{{3500, 2500}, 100}, .blocksCables = true});
            addSubstation(changed, {500, 400});
        });
        ui_->settle();
        const int steps = ui_->steps();
        const std::string to = cables::linkOf(ui_->turbine("T9")) == "T8" ? "T6" : "T8";
        ui_->choose("reconnect");
        ui_->drag(ui_->at("T9"), ui_->at(to));
        QTRY_COMPARE(cables::linkOf(ui_->turbine("T9")), to);
        QCOMPARE(ui_->steps(), steps + 1);
    }

    void theReportFindsEqualLayoutsEqual()
    {
        Project farm = project();
        farm.savedLayouts = {{"Twin", farm.layout}};
        farm.savedLayouts[0].turbines[0].pinned = true;
        report::exportDrawn(farm, home_.path() / "twin.html", "html");
        QFile file(home_.path() / "twin.html");
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray html = file.readAll();
        QVERIFY(html.contains("finds the same energy") && !html.contains("disagree"));
    }

    void messagesWriteNumbersOut()
    {
        QCOMPARE(formatNumber(2'247'312.4, 5), "2247312");
        QCOMPARE(formatNumber(-0.00001234, 2), "-0.000012");
        QCOMPARE(formatNumber(99'999.7, 5), "100000");
        QCOMPARE(formatNumber(12.345, 3), "12.3");
        QCOMPARE(formatNumber(1e300), "1e+300");
    }
};

QTEST_MAIN(EditsTest)
#include "edits_test.moc"
