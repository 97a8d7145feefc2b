#include "base/parallel.h"
#include "core/fixtures.h"
#include "energy/surrogate_pricer.h"
#include "leeward/error.h"
#include "leeward/optimize.h"
#include "optimize/chain_starts.h"
#include "optimize/packing.h"
#include "optimize/shared_chain.h"

#include <gmock/gmock.h>

#include <numeric>

namespace leeward::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Anneal, ImprovesEveryModelOnAnAwkwardSiteAndKeepsEveryConstraint)
{
    for (const std::string& preset : presetNames()) {
        SCOPED_TRACE(preset);
        Project project = smallProject(preset);
        mixTurbines(project);
        project.site.regions.push_back({"Island", Circle{{3600, 1200}, 500}});
        project.site.exclusions = {{"Road", Line{{{-10, 2250}, {2500, 2300}}}, {}, 20}};
        project.site.boundarySetbackM = 10;
        project.constraints.spacing = {2, 3, 250};
        project.layout[4] = {"Pin", {1200, 1200}, project.layout[4].type, {}, true, 2};
        const OptimizeResult result = optimize(project);
        EXPECT_TRUE(result.evaluation.feasible());
        EXPECT_GT(result.evaluation.aepMwh, 1.01 * evaluate(project).aepMwh);
        EXPECT_EQ(result.layout[4], project.layout[4]);

        // Nothing but the positions changes.
        Layout putBack = result.layout;
        ASSERT_EQ(putBack.size(), project.layout.size());
        for (std::size_t index = 0; index < putBack.size(); ++index) {
            putBack[index].position = project.layout[index].position;
        }
        EXPECT_EQ(putBack, project.layout);
    }
}

TEST(Anneal, ASeedRepeatsOnAnyNumberOfThreads)
{
    // The larger budget is enough for a population.
    for (const std::uint64_t evaluations : {20'000, 1'200'000}) {
        Project project = smallProject("iea37");
        project.layout.resize(6);
        project.constraints.count = {5, 7};
        project.optimization.evaluations = evaluations;
        const OptimizeResult one = optimize(project, {}, 1);
        EXPECT_EQ(one.layout, optimize(
                                  project, [](const Progress&) { return true; }, 2)
                                  .layout);
        EXPECT_LE(one.run.evaluations, evaluations + 100);
        project.optimization.seed = 2;
        EXPECT_NE(one.layout, optimize(project).layout);
    }
}

/// Sixty turbines of two types, with a pin, neighbors and an elliptical spacing that binds.
Project crowdedProject()
{
    Project project = smallProject("iea37");
    project.site.regions = {{"Square", rectangle({0, 0}, {4200, 4200})}};
    project.constraints.spacing = {2, 3, 250};
    Random random(2);
    project.layout = layoutAt(project, scatter(60, 4200, 380, random));
    mixTurbines(project);
    project.layout[4].pinned = true;
    project.optimization.evaluations = 30'000;
    return project;
}

TEST(Anneal, ASharedChainKeepsEveryConstraintAndRepeatsOnAnyNumberOfThreads)
{
    const Evaluator evaluator(crowdedProject());
    const Problem problem(evaluator);
    const auto anneal = [&](int threads, int visitsToStop) {
        Random random(1);
        Search search(problem, feasibleStart(problem, random), {}, Search::Clock::now(), 0);
        const Farm& start = search.start();
        EXPECT_EQ(threadsForOneChain(search, problem.freeCount(start)), 2U);
        const SurrogateModel surrogate(problem.energy(), start, problem.kinds(), problem.area().bounds(),
                                       problem.nearestM());
        SurrogatePricer energy(surrogate);
        const Rates rates = problem.goal().ratesOf(start, energy.reset(start));
        GoalPricer pricer(problem.goal(), energy, rates);
        const double jump = typicalJump(problem, start, pricer, random);
        Schedule schedule{.hot = heat::hot * jump, .cold = heat::cold * jump};
        std::atomic<int> visits = 0;
        schedule.plotOf = [&](const RotorKind&) -> const BuildableArea& {
            if (++visits == visitsToStop) {
                search.stop();
            }
            return problem.area();
        };
        if (visitsToStop == 0) {
            search.stop();
        }
        Farm farm;
        withThreads(threads, [&] {
            farm = runSharedChain(search, start, surrogate, rates, schedule, search.left(), 40, random);
        });
        const Layout layout = problem.layoutOf(farm);
        EXPECT_EQ(layout.size(), evaluator.project().layout.size());
        EXPECT_EQ(layout[4], evaluator.project().layout[4]);
        EXPECT_THAT(evaluator.violations(layout), testing::IsEmpty());
        return evaluator.evaluate(layout).aepMwh;
    };
    constexpr int never = -1;
    const double annealedMwh = anneal(1, never);
    EXPECT_EQ(anneal(2, never), annealedMwh);
    const double startMwh = anneal(2, 0);
    EXPECT_GT(annealedMwh, 1.01 * startMwh);
    EXPECT_GT(anneal(2, 300), startMwh);
}

TEST(Anneal, AShortRunOnScatteredPlotsRepeatsAndCanBeStopped)
{
    // The run is short enough for the scout to try lattices, which suit these badly.
    Project project = smallProject("iea37");
    project.site.regions = {{"West", Ring{{0, 0}, {3000, 400}, {600, 2900}}},
                            {"East", Ring{{4200, 0}, {5600, 3600}, {3300, 2300}}},
                            {"North", Ring{{900, 3900}, {3900, 3700}, {3200, 5800}}}};
    project.layout.clear();
    project.constraints.count = {36, 36};
    project.optimization.evaluations = 40'000;
    const OptimizeResult result = optimize(project, {}, 1);
    EXPECT_EQ(optimize(project, {}, 2).layout, result.layout);
    const OptimizeResult stopped = optimize(project, [](const Progress&) { return false; });
    EXPECT_TRUE(stopped.evaluation.feasible());
    EXPECT_GT(result.evaluation.aepMwh, stopped.evaluation.aepMwh);
}

TEST(Anneal, ANearCopyIsToldByItsPlacesInAnyOrder)
{
    const Problem problem{Evaluator(smallProject())};
    const Farm& farm = problem.start();
    const double pitchM = problem.pitchM(farm.size());
    Farm other = farm;
    std::ranges::reverse(other.positions);
    other.positions[0].x += pitchM / 10;
    EXPECT_TRUE(isNearCopy(problem, farm, other));
    other.positions[0] = {-500, -500};
    EXPECT_FALSE(isNearCopy(problem, farm, other));
    other = farm;
    other.add({-500, -500}, farm.kinds.back());
    EXPECT_FALSE(isNearCopy(problem, farm, other));
}

TEST(Anneal, TheObjectiveDecidesTheCount)
{
    Project project = smallProject();
    project.site.regions = {{"Square", rectangle({0, 0}, {1200, 1200})}};
    project.layout.clear();
    project.constraints.count = {1, 60};
    project.optimization.evaluations = 60'000;

    std::vector<Evaluation> results;
    for (const Objective objective : {Objective::Coe, Objective::Profit, Objective::Aep}) {
        project.optimization.objective = objective;
        results.push_back(optimize(project).evaluation);
    }
    EXPECT_LT(results[0].turbines.size(), results[1].turbines.size());
    EXPECT_LT(results[1].turbines.size(), results[2].turbines.size());
    EXPECT_LT(results[0].coePerMwh, results[1].coePerMwh);
    EXPECT_GT(results[1].annualProfit, std::max(results[0].annualProfit, results[2].annualProfit));
}

TEST(Anneal, KeepsUnderTheCapacityCap)
{
    Project project = smallProject();
    project.constraints.count = {1, 40};
    project.constraints.capacityCapMw = 40;
    EXPECT_EQ(optimize(project).layout.size(), 8);
    mixTurbines(project);
    const Evaluation mixed = optimize(project).evaluation;
    EXPECT_TRUE(mixed.capacityMw <= 40 && mixed.capacityMw > 35);
}

TEST(Anneal, SeeksTheWindierGround)
{
    Project project = smallProject();
    varyWind(project);
    project.layout.resize(4);
    for (const Turbine& turbine : optimize(project).layout) {
        EXPECT_GT(turbine.position.x, 2300);
    }
}

TEST(Anneal, RepairsAHeapAndPacksADenseSite)
{
    Project project = smallProject("iea37");
    // A square lattice holds 81, and random placement jams at about 60.
    project.layout = layoutAt(project, std::vector<Point>(82, {-500, 90}));
    const OptimizeResult result = optimize(project);
    EXPECT_TRUE(result.evaluation.feasible());
    EXPECT_EQ(result.layout.size(), 82);
}

TEST(Anneal, AcceptsAStartThatFitsOnlyExactly)
{
    Project project = smallProject();
    project.site.regions = {{"Square", rectangle({0, 0}, {300, 300})}};
    project.layout = layoutAt(project, rectangle({0, 0}, {300, 300}));
    EXPECT_TRUE(optimize(project).evaluation.feasible());
}

TEST(Anneal, RefiningStaysNearAGoodLayout)
{
    Project project = smallProject();
    project.layout = optimize(project).layout;
    project.optimization.refine = true;
    const OptimizeResult refined = optimize(project);
    EXPECT_GE(refined.evaluation.aepMwh, evaluate(project).aepMwh);
    const double movedM = std::transform_reduce(
        refined.layout.begin(), refined.layout.end(), project.layout.begin(), 0.0, std::plus(),
        [](const Turbine& a, const Turbine& b) { return distance(a.position, b.position); });
    EXPECT_LT(movedM / 12, 150);
}

TEST(Anneal, StoppingKeepsTheBestSoFarAndEveryPictureIsFeasible)
{
    Project project = smallProject();
    project.optimization.evaluations = 1'000'000'000;
    const double startMwh = evaluate(project).aepMwh;
    std::vector<Layout> pictures;
    const OptimizeResult result = optimize(project, [&](const Progress& progress) {
        pictures.push_back(progress.layout);
        return progress.evaluations < 20'000;
    });
    EXPECT_EQ(result.stopReason, StopReason::Stopped);
    EXPECT_GT(result.evaluation.aepMwh, startMwh);
    for (const Layout& picture : pictures) {
        project.layout = picture;
        EXPECT_TRUE(evaluate(project).feasible());
    }
}

TEST(Anneal, HandlesOneTurbineAllPinnedAndNoWakes)
{
    Project project = smallProject();
    for (Turbine& turbine : project.layout) {
        turbine.pinned = true;
    }
    EXPECT_EQ(optimize(project).layout, project.layout);
    project.layout = layoutAt(project, {{-5, -5}});
    EXPECT_TRUE(optimize(project).evaluation.feasible());
    project = smallProject();
    project.wind.rose = StateRose{{{10, 1, 1}}};
    project.optimization.objective = Objective::Coe;
    EXPECT_EQ(optimize(project).evaluation.aepMwh, 0);
}

TEST(Anneal, SaysWhyThereIsNoLayout)
{
    const auto expectRefusal = [](const auto& change, const std::string& message) {
        Project project = smallProject();
        change(project);
        EXPECT_THAT([&] { optimize(project); }, ThrowsMessage<Error>(HasSubstr(message)));
    };
    expectRefusal([](Project& p) { p.constraints.count = {400, 400}; }, "400 do not fit on its 5.76 km²");
    expectRefusal([](Project& p) { p.site.regions.clear(); }, "it has no region");
    expectRefusal([](Project& p) { p.site.boundarySetbackM = 1300; }, "leave no ground");
    expectRefusal([](Project& p) { p.layout.clear(); }, "no turbines to optimize");
    expectRefusal([](Project& p) { p.constraints.capacityCapMw = 20; }, "exceed the cap of 20 MW");
    expectRefusal(
        [](Project& p) {
            p.layout[0] = {"Far", {-9, 0}, p.layout[0].type, {}, true};
        },
        "Far is 9 m outside");
    expectRefusal([](Project& p) { p.optimization.method = "magic"; }, "Choose from: anneal");
    expectRefusal([](Project& p) { p.optimization.parameters["heat"] = 1; }, "\"heat\"");
}

} // namespace
} // namespace leeward::test
