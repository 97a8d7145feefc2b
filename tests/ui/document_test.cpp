#include "document/commands.h"
#include "document/estimate.h"
#include "project/layouts.h"
#include "ui/window_driver.h"

#include <QSignalSpy>
#include <QTest>

#include <random>

using namespace leeward;
using namespace leeward::ui;
using test::smallFarm;

namespace {

Layout shifted(Layout layout, double eastM)
{
    for (Turbine& turbine : layout) {
        turbine.position.x += eastM;
    }
    return layout;
}

/// Every kind of edit that the editor makes, on things picked at random.
class RandomEditor {
public:
    RandomEditor(Document& document, unsigned seed) : document_(document), random_(seed) {}

    void edit()
    {
        select();
        Commands commands(document_);
        const std::vector<std::function<void()>> edits = {
            [&] {
                commands.addTurbines({{"", place(), document_.project().turbineTypes[0].name}});
            },
            [&] {
                commands.addArea("Draw", AreaKind::Region,
                                 {"Region", Ring{place(), place(), place(), place()}});
            },
            [&] {
                commands.addArea("Draw", AreaKind::Exclusion, {"Pond", Circle{place(), 200}});
            },
            [&] {
                commands.addArea("Draw", AreaKind::Exclusion, {"Road", Line{{place(), place()}}, {}, 50});
            },
            [&] { commands.remove(); },
            [&] { commands.duplicate(); },
            [&] {
                commands.nudge({0.1, -0.3});
            },
            [&] { commands.moveTo(place()); },
            [&] { commands.rotate(number(360)); },
            [&] { commands.setPinned(chance(2)); },
            [&] { commands.setHubHeight(number(200)); },
            [&] { commands.cut(); },
            [&] { commands.paste(place()); },
            [&] {
                document_.edit(
                    "Shear", [&](Project& p) { p.wind.shearExponent = number(0.3); }, "shear");
            },
            [&] {
                document_.edit("Keep", [&](Project& p) {
                    p.savedLayouts.push_back({std::to_string(random_()), p.layout});
                });
            },
            [&] { gesture(); },
            [&] { runWithEdit(); },
            [&] { document_.undo(); },
            [&] { document_.redo(); }};
        edits[random_() % edits.size()]();
    }

private:
    bool chance(unsigned oneIn) { return random_() % oneIn == 0; }
    double number(double most) { return std::uniform_real_distribution(0.0, most)(random_); }
    Point place() { return {number(4000), number(3000)}; }

    void select()
    {
        Selection selection;
        for (const Turbine& turbine : document_.project().layout) {
            if (chance(5)) {
                selection.turbines.insert(turbine.id);
            }
        }
        selection.areas = {{chance(2) ? AreaKind::Region : AreaKind::Exclusion, random_() % 4}};
        document_.select(selection);
    }

    void gesture()
    {
        document_.beginGesture("Drag");
        for (int i = 0; i < 3; ++i) {
            document_.edit({}, [&](Project& p) {
                moveThings(p, document_.selection(), shift({number(9), 1}));
            });
        }
        chance(3) ? document_.cancelGesture() : document_.endGesture();
    }

    void runWithEdit()
    {
        Layout found = shifted(document_.project().layout, number(50));
        found.push_back({freshIds(found, 1)[0], place(), document_.project().turbineTypes[0].name});
        found.erase(found.begin());
        document_.showProvisional(found);
        select();
        chance(2) ? gesture() : Commands(document_).duplicate();
        document_.commitProvisional("Optimize", RunRecord{.method = "anneal", .seed = random_()}, chance(3));
    }

    Document& document_;
    std::mt19937 random_;
};

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT
private slots:
    void randomEditsUndoAndRedoExactly()
    {
        for (unsigned seed = 1; seed <= 12; ++seed) {
            Document document;
            document.reset(smallFarm());
            RandomEditor editor(document, seed);
            for (int i = 0; i < 120; ++i) {
                editor.edit();
            }
            QVERIFY(document.history().index() > 30);
            std::vector<Project> states;
            while (document.history().canUndo()) {
                states.push_back(document.project());
                document.undo();
                QVERIFY(document.project() != states.back());
            }
            QVERIFY2(document.project() == smallFarm(), qPrintable(QString("seed %1").arg(seed)));
            QVERIFY(!document.isModified());
            for (; !states.empty(); states.pop_back()) {
                document.redo();
                QVERIFY(document.project() == states.back());
            }
        }
    }

    void mergedEditsThatCancelOutLeaveNoStep()
    {
        Document document;
        document.reset(smallFarm());
        document.select({.turbines = {"T1"}});
        Commands(document).nudge({5, 0});
        Commands(document).nudge({5, 0});
        QCOMPARE(document.history().count(), 1);
        Commands(document).nudge({-10, 0});
        QCOMPARE(document.history().count(), 0);
        QVERIFY(!document.isModified());
    }

    void anInvalidEditChangesNothing()
    {
        Document document;
        const Project before = document.project();
        const QSignalSpy refusals(&document, &Document::editRefused);
        QVERIFY(!document.edit("Setback", [](Project& p) { p.site.boundarySetbackM = -1; }));
        QVERIFY(document.project() == before);
        QVERIFY(refusals.at(0).at(0).toString().contains("setback"));
    }

    void anEditDuringARunKeepsItsOwnStep()
    {
        Document document;
        document.reset(smallFarm());
        document.showProvisional(shifted(document.project().layout, 10));
        document.edit("Move", [](Project& p) { p.layout[4].position = {5, 6}; });
        document.commitProvisional("Optimize", std::nullopt);
        QCOMPARE(document.history().count(), 2);

        document.undo();
        Project handEditOnly = smallFarm();
        handEditOnly.layout[4].position = {5, 6};
        QVERIFY(document.project() == handEditOnly);
    }

    void theSelectionFollowsAnAreaWhoseIndexChanges()
    {
        Document document;
        document.reset(smallFarm());
        Commands(document).addArea("Draw", AreaKind::Region, {"Annex", Circle{{9000, 0}, 500}});
        document.edit("Delete", [](Project& p) { p.site.regions.erase(p.site.regions.begin()); });
        QVERIFY((document.selection().areas == std::set{AreaRef{AreaKind::Region, 0}}));
    }

    void liveFiguresAreTheCoresAndKeepTheirBaselineThroughADrag()
    {
        Workspace workspace;
        workspace.document.reset(smallFarm());
        QTRY_VERIFY(workspace.evaluation.isCurrent());
        workspace.document.beginGesture("Drag");
        for (int i = 0; i < 3; ++i) {
            workspace.document.edit({}, [](Project& p) { p.layout[0].position.x -= 200; });
            QTRY_VERIFY(workspace.evaluation.isCurrent());
        }
        QCOMPARE(workspace.evaluation.figures()->evaluation.aepMwh,
                 evaluate(workspace.document.project()).aepMwh);
        QCOMPARE(workspace.evaluation.baseline()->evaluation.aepMwh, evaluate(smallFarm()).aepMwh);
    }

    void anEstimateHasMostOfTheChange()
    {
        Project project = smallFarm();
        project.layout.clear();
        for (int i = 0; i < 144; ++i) {
            const auto [row, column] = std::div(i, 12);
            project.layout.push_back(
                {"T" + std::to_string(i + 1), {800.0 * column, 800.0 * row}, project.turbineTypes[0].name});
        }
        const Evaluator evaluator(project);
        const Evaluation before = evaluator.evaluate(project.layout);
        Layout moved = project.layout;
        moved[66].position.x += 550;
        Layout fewer = project.layout;
        fewer.erase(fewer.begin() + 66);
        for (const Layout& layout : {moved, fewer}) {
            const Evaluation exact = evaluator.evaluate(layout);
            const Evaluation estimate = estimateFrom(evaluator, project.layout, before, layout);
            const Evaluation revised =
                estimateFrom(evaluator, project.layout, before, layout, {}, newFlowMemory().get());
            QVERIFY(std::abs(revised.aepMwh / estimate.aepMwh - 1) < 1e-9);
            QVERIFY(std::abs(estimate.aepMwh - exact.aepMwh) < 0.2 * std::abs(exact.aepMwh - before.aepMwh));
            QCOMPARE(estimate.violations.size(), exact.violations.size());
        }
    }
};

QTEST_MAIN(DocumentTest)

#include "document_test.moc"
