#include "dialogs/imports.h"
#include "io/files.h"
#include "term/term.h"
#include "terms/ground/ground.h"
#include "terms/term_list.h"
#include "ui/window_driver.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTest>

using namespace leeward;
using namespace leeward::ui;

namespace {

/// A term that the map has never heard of: a mast, with a wire to the first turbine.
struct MastSettings {
    static constexpr const char* key = "mast";
    static constexpr const char* title = "Mast";
    Point place{300, 2700};
    bool operator==(const MastSettings&) const = default;

    class Prepared : public Term {
    public:
        explicit Prepared(Point place) : place_(place) {}

        [[nodiscard]] TermResult evaluate(const Layout& layout, std::span<const double> /*wakedMwh*/,
                                          const std::stop_token& /*stop*/) const override
        {
            return {.features = {{.points = {place_}, .legend = "Mast", .description = "A <b>mast</b>"},
                                 {.symbol = TermFeature::Symbol::Line,
                                  .points = {place_, layout.at(0).position},
                                  .description = "A wire"}}};
        }
        [[nodiscard]] std::vector<TermOverlay> overlays() const override
        {
            const auto samplerFor = [](const Layout& layout) {
                return [first = layout.at(0).position](std::span<const Point> places) {
                    std::vector<double> values(places.size());
                    std::ranges::transform(places, values.begin(),
                                           [&](Point at) { return distance(at, first) / 1000; });
                    return values;
                };
            };
            return {{.quantity = {"reach", "Reach & range", {"km", 1}},
                     .samplerFor = samplerFor,
                     .followsLayout = true}};
        }

    private:
        Point place_;
    };

    void describe(FieldList& field) { field("place", place); }
    [[nodiscard]] std::unique_ptr<const Term> prepare(const TermContext& /*context*/) const
    {
        return std::make_unique<Prepared>(place);
    }
};

} // namespace

/// The ground in the window, and what the map does for any term. On test::smallFarm().
class GroundWindowTest : public QObject {
    Q_OBJECT

    test::ScratchFolder home_;
    std::unique_ptr<test::WindowDriver> ui_;

    [[nodiscard]] QComboBox& picker() const { return *qobject_cast<QComboBox*>(ui_->find("Overlay")); }
    [[nodiscard]] QString readout(Point place) const { return ui_->map.layers().readout(place); }

    /// 20 m deep in the south and 50 m in the north, but stored the other way round, with 70 for no data.
    void importSeabed()
    {
        io::replaceFile(home_ / "depth.asc", "ncols 6\nnrows 4\nxllcenter 0\nyllcenter 0\ncellsize 1000\n"
                                             "20 20 20 20 20 70\n30 30 30 30 30 70\n"
                                             "40 40 40 40 40 70\n50 50 50 50 50 70\n");
        importFiles(&ui_->window, ui_->workspace, {QString::fromStdString(home_ / "depth.asc")}, {});
        QDialog* dialog = ui_->window.findChild<QDialog*>();
        const auto shown = [dialog]<class Widget>(const QString& name) -> Widget* {
            for (Widget* widget : dialog->findChildren<Widget*>()) {
                const bool named = widget->accessibleName() == name || widget->property("text") == name;
                if (named && widget->isVisible() && widget->isEnabled()) {
                    return widget;
                }
            }
            return nullptr;
        };
        const auto button = [&](const QString& name) { return shown.operator()<QAbstractButton>(name); };
        QTRY_VERIFY(button("Swap north and south") != nullptr);
        button("Swap north and south")->click();
        QWidget* noData = shown.operator()<QLineEdit>("No-data value");
        QTest::keyClicks(noData, "70");
        QTest::keyClick(noData, Qt::Key_Return);
        QTRY_VERIFY(button("Import") != nullptr);
        button("Import")->click();
        QTRY_VERIFY(QApplication::activeModalWidget() == nullptr);
        ui_->settle();
    }

private slots:
    void initTestCase()
    {
        addKnownTerm(std::make_shared<TermSettingsOf<MastSettings>>());
        test::setUpApplicationIn(home_.path());
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        ui_ = std::make_unique<test::WindowDriver>();
    }
    void cleanupTestCase() { ui_.reset(); }
    void init() { ui_->open(test::smallFarm()); }

    void aCorrectedRasterShowsAndItsLimitShrinksTheSite()
    {
        const int plainOverlays = picker().count();
        importSeabed();
        QVERIFY(std::isnan(groundHeights(ui_->project())->heightM({5000, 0})));
        QCOMPARE(picker().count(), plainOverlays + 2);
        QCOMPARE(picker().currentText(), "Water depth");
        QVERIFY2(readout({3700, 250}).startsWith("Water depth: 22."), qPrintable(readout({3700, 250})));

        ui_->workspace.document.edit("Limit", [](Project& project) {
            changeTerm<GroundSettings>(project, [](GroundSettings& ground) { ground.maxDepthM = 35; });
        });
        ui_->settle();
        QVERIFY(std::abs(ui_->map.layers().mapData().buildableM2 / (4000 * 1500) - 1) < 0.002);
        QCOMPARE(ui_->map.layers().overlay()->legend.limits, std::vector{35.0});

        ui_->workspace.document.undo();
        ui_->workspace.document.undo();
        ui_->settle();
        QCOMPARE(picker().count(), plainOverlays);
        QCOMPARE(picker().currentText(), "Wind Speed");
        QCOMPARE(ui_->map.layers().mapData().buildableM2, 4000.0 * 3000);
    }

    void anyTermsOverlayAndFeaturesFollowTheLayout()
    {
        const auto colorAtMast = [&] {
            return ui_->map.grab().toImage().pixelColor(
                ui_->map.viewport().toScreen(MastSettings().place).toPoint());
        };
        QVERIFY(colorAtMast() != currentTheme().text);
        ui_->workspace.document.edit(
            "Mast", [](Project& project) { changeTerm<MastSettings>(project, [](auto&) {}); });
        ui_->settle();
        QCOMPARE(colorAtMast(), currentTheme().text);
        QCOMPARE(readout(MastSettings().place), "A <b>mast</b>");
        QCOMPARE(readout(0.5 * (MastSettings().place + ui_->at("T1"))), "A wire");

        ui_->key(Qt::Key_5, Qt::ControlModifier);
        ui_->drag(ui_->at("T1"), {3500, 300});
        ui_->settle();
        QCOMPARE(picker().currentText(), "Reach & range");
        QCOMPARE(readout({3500, 2300}), "Reach & range: 2.0 km");
    }
};

QTEST_MAIN(GroundWindowTest)
#include "ground_window_test.moc"
