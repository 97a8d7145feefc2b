// First, since moc cannot parse <concepts> before a Qt header.
#include "ui/panel_driver.h"

#include "term/toy_term.h"
#include "widgets/grid.h"
#include "window/panel_set.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>

#include <memory>

using namespace leeward;
using namespace leeward::test;
using namespace leeward::ui;

/// The panels, with a term that they know nothing of.
class TermPanelsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Workspace> workspace_;
    std::unique_ptr<QWidget> inputs_;

    [[nodiscard]] Document& document() const { return workspace_->document; }
    [[nodiscard]] const TollSettings& toll() const { return *settingsOf<TollSettings>(document().project()); }
    void addToll() const
    {
        document().edit("Add", [](Project& project) {
            changeTerm<TollSettings>(project, [](TollSettings& settings) {
                settings.gates = {{"West", 5e6}};
            });
        });
    }
    [[nodiscard]] bool says(const QString& text) const
    {
        return std::ranges::any_of(inputs_->findChildren<QLabel*>(), [&](const QLabel* label) {
            return label->isVisible() && label->text() == text;
        });
    }

private slots:
    void init()
    {
        QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
        workspace_ = std::make_unique<Workspace>();
        document().reset(smallFarm());
        inputs_.reset(makeInputPanels(*workspace_));
        inputs_->resize(310, 900);
        inputs_->show();
    }

    void cleanup()
    {
        inputs_.reset();
        workspace_.reset();
    }

    void itsPageComesAndGoesWithIt()
    {
        QTest::qWait(1);
        QVERIFY(shown<QAbstractButton>(*inputs_, "Toll roads") == nullptr);
        addToll();
        QVERIFY(control<QAbstractButton>(*inputs_, "Toll roads").isChecked());
        press(*inputs_, "Removing");
        press(*inputs_, "Remove from the project");
        QCOMPARE(document().project(), smallFarm());
        QVERIFY(shown<QAbstractButton>(*inputs_, "Toll roads") == nullptr);
        document().undo();
        QCOMPARE(toll().gates.size(), 1U);
    }

    void itsFormEditsItAndShowsItsFigures()
    {
        addToll();
        enter(*inputs_, "Road cost", "0");
        enter(*inputs_, "Roads in the cost model", "12");
        enter(*inputs_, "Mean distance north", "9000");
        press(*inputs_, "Tickets");
        choose(*inputs_, "Surface", "Asphalt");
        enterCell(*inputs_, "Gates", 0, 1, "2500000");
        QCOMPARE(toll(), (TollSettings{0, Surface::Asphalt, {{"West", 2.5e6}}, 0.12, {}, 9000, true}));
        QTRY_VERIFY(shown<QCheckBox>(*inputs_, "Tickets") == nullptr);
        QTRY_VERIFY(says("All tolls") && says("2.50 M$"));

        enterCell(*inputs_, "Gates", 0, 1, "-1");
        QVERIFY(notices(*inputs_).contains("must be at least 0"));
        QCOMPARE(toll().gates[0].fee, 2.5e6);
    }

    void itsColumnsAndTablesReachTheDetails()
    {
        const std::unique_ptr<QWidget> details(makeDetailPanels(*workspace_));
        details->resize(1300, 300);
        details->show();
        auto& tabs = dynamic_cast<QTabWidget&>(*details);
        const auto tabOf = [&](const QString& title) {
            int index = 0;
            while (index < tabs.count() && tabs.tabText(index) != title) {
                ++index;
            }
            return index;
        };
        QVERIFY(!tabs.isTabVisible(tabOf("Toll roads")));
        addToll();
        QTRY_VERIFY(tabs.isTabVisible(tabOf("Toll roads")));
        tabs.setCurrentIndex(tabOf("Toll roads"));
        QTRY_COMPARE(cellText(*details, "Table of gates", 0, 0), "West");

        tabs.setCurrentIndex(tabOf("Turbines"));
        const Grid& turbines = control<Grid>(*details, "Table of turbines");
        QTRY_VERIFY(turbines.content().columns.size() > 3 &&
                    turbines.content().columns[3].title == "Toll\n($)");
        QCOMPARE(turbines.content().cell(0, 4).toDouble(), document().project().layout[0].position.x);
        QCOMPARE(turbines.content().cell(0, 3).toDouble(), 1000 * document().project().layout[0].position.x);
    }
};

QTEST_MAIN(TermPanelsTest)
#include "term_panels_test.moc"
