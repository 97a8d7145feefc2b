#include "core/fixtures.h"
#include "leeward/error.h"
#include "project/layouts.h"
#include "study/fingerprint.h"
#include "study/stages.h"

#include <gmock/gmock.h>

#include <bit>
#include <set>

namespace leeward::test {
namespace {

auto failsWith(const std::string& cause)
{
    return testing::ThrowsMessage<Error>(testing::HasSubstr(cause));
}

/// Three strips from west to east.
Project threePlots()
{
    Project project = smallProject();
    project.wind.directionStepDeg = 30;
    project.layout.clear();
    project.site.regions.clear();
    for (const int stage : {1, 2, 3}) {
        project.site.regions.push_back(
            {.shape = rectangle({800.0 * (stage - 1), 0}, {800.0 * stage, 2400}), .stage = stage});
    }
    return project;
}

StagePlan planOf(StageWay way, const std::vector<Stage>& stages, const std::string& method = "anneal")
{
    return {.way = way, .stages = stages, .options = {.method = method, .evaluations = 100'000}};
}

std::vector<BuiltFarm> staged(const Project& project, const StagePlan& plan)
{
    return buildOut(Evaluator(project), runStageStudy(project, plan).layout);
}

/// The best objective of any subset of `farm` that `allowed` takes.
double exhaustiveBest(const Project& project, const Layout& farm, Objective objective,
                      const std::function<bool(const Evaluation&)>& allowed, int count)
{
    const Evaluator evaluator(project);
    std::optional<Evaluation> best;
    for (unsigned bits = 1; bits < 1U << farm.size(); ++bits) {
        Layout subset;
        for (std::size_t at = 0; at < farm.size() && (count == 0 || std::popcount(bits) == count); ++at) {
            if ((bits >> at & 1U) != 0) {
                subset.push_back(farm[at]);
            }
        }
        if (subset.empty()) {
            continue;
        }
        if (const Evaluation figures = evaluator.evaluate(subset);
            allowed(figures) && (!best || isBetter(figures, *best, objective))) {
            best = figures;
        }
    }
    return objectiveValue(best.value(), objective);
}

TEST(Stages, EachSubsetIsTheOneThatExhaustiveSearchFinds)
{
    for (const Objective objective : {Objective::Aep, Objective::Profit}) {
        Project project = smallProject("jensen");
        project.wind.directionStepDeg = 30;
        project.wind.speedStepMs = 4;
        if (objective == Objective::Profit) {
            mixTurbines(project);
        }
        StagePlan plan = planOf(StageWay::Subsets, {{3}, {4}, {5}});
        plan.options.objective = objective;
        plan.options.evaluations = 3'000'000;
        plan.options.method = "greedy";
        plan.options.parameters = {{"starts", 1}};
        const std::vector<BuiltFarm> farms = staged(project, plan);
        ASSERT_EQ(farms.size(), 3U);
        EXPECT_EQ(farms[2].layout.size(), 12U);
        for (const auto& [stage, count] : {std::pair(0, 3), {1, 7}}) {
            EXPECT_EQ(std::ssize(farms[stage].layout), count);
            const double best = exhaustiveBest(
                project, farms[stage + 1].layout, objective, [](const Evaluation&) { return true; }, count);
            EXPECT_NEAR(objectiveValue(farms[stage].figures, objective), best, 1e-9 * std::abs(best));
        }
    }
}

TEST(Stages, ABudgetBuysTheBestSubsetOfMixedTurbines)
{
    Project project = smallProject("jensen");
    project.wind.directionStepDeg = 30;
    project.layout.resize(9);
    mixTurbines(project);
    const double fullCapital = evaluate(project).capitalCost;
    StagePlan plan = planOf(StageWay::Subsets, {{0.45 * fullCapital}, {0.56 * fullCapital}}, "greedy");
    plan.unit = StageUnit::Capital;
    plan.options.evaluations = 2'000'000;
    plan.options.parameters = {{"starts", 1}};
    const std::vector<BuiltFarm> farms = staged(project, plan);
    ASSERT_EQ(farms.back().layout.size(), 9U);
    const auto affordable = [&](const Evaluation& figures) {
        return figures.capitalCost <= plan.stages[0].size;
    };
    EXPECT_TRUE(affordable(farms[0].figures));
    EXPECT_NEAR(farms[0].figures.aepMwh,
                exhaustiveBest(project, farms[1].layout, Objective::Aep, affordable, 0), 1e-6);
    EXPECT_NEAR(farms[0].addedCapital + farms[1].addedCapital, farms[1].figures.capitalCost, 1e-3);
}

class EachWay : public testing::TestWithParam<std::pair<StageWay, std::string>> {};
INSTANTIATE_TEST_SUITE_P(Stages, EachWay,
                         testing::Values(std::pair(StageWay::Subsets, "anneal"),
                                         std::pair(StageWay::Plots, "anneal"),
                                         std::pair(StageWay::Plots, "eps")));

TEST_P(EachWay, KeepsSizesPlotsAndPinsAndRepeats)
{
    Project project = threePlots();
    project.site.exclusions = {{"Pond", Circle{{1200, 1200}, 300}}};
    project.neighbors = {{"West", layoutAt(project, {{-500, 1200}})}};
    project.layout = {{.id = "Old",
                       .position = {1000, 100},
                       .type = project.turbineTypes[0].name,
                       .pinned = true,
                       .stage = 2}};
    const StagePlan plan = planOf(GetParam().first, {{3}, {4}, {2}}, GetParam().second);
    const StagedFarm farm = runStageStudy(project, plan);
    EXPECT_EQ(runStageStudy(project, plan, {}, 1).layout, farm.layout);
    EXPECT_THAT(farm.layout, testing::Contains(project.layout[0]));
    for (const int stage : {1, 2, 3}) {
        EXPECT_EQ(std::ranges::count(farm.layout, stage, &Turbine::stage), plan.stages[stage - 1].size);
    }
    for (const Turbine& turbine : farm.layout) {
        EXPECT_TRUE(plan.way == StageWay::Subsets ||
                    std::abs(turbine.position.x - (800 * turbine.stage - 400)) <= 400 + 1e-6);
    }

    project.constraints.count = {2, 4};
    adoptStages(project, farm);
    EXPECT_TRUE(evaluate(project).feasible());
    EXPECT_FALSE(isStale(*studiesOf(project).stages, project));
    project.layout.back().position.x += 1;
    EXPECT_TRUE(isStale(*studiesOf(project).stages, project));
}

TEST_P(EachWay, EndsFeasibleWhenStoppedAtOnce)
{
    StagePlan plan = planOf(GetParam().first, {{3}, {3}, {3}}, GetParam().second);
    plan.options = {.method = plan.options.method, .seconds = 3600};
    Project project = threePlots();
    adoptStages(project, runStageStudy(project, plan, [](const StudyProgress&) { return false; }));
    EXPECT_FALSE(studiesOf(project).stages->record.complete);
    EXPECT_EQ(project.layout.size(), 9U);
    EXPECT_TRUE(evaluate(project).feasible());
}

TEST(Stages, TheWeightsDecideWhichFarmIsFavored)
{
    for (const char* method : {"anneal", "eps"}) {
        const auto early = staged(threePlots(), planOf(StageWay::Plots, {{6, 1}, {6, 0}, {6, 0}}, method));
        const auto late = staged(threePlots(), planOf(StageWay::Plots, {{6, 0}, {6, 0}, {6, 1}}, method));
        EXPECT_GT(early[0].figures.aepMwh, late[0].figures.aepMwh) << method;
        EXPECT_GT(late[2].figures.aepMwh, early[2].figures.aepMwh) << method;
    }
}

TEST(Stages, EpsSizesTurbinesWithinTheirBoundsAndTheBudgets)
{
    Project project = threePlots();
    project.economics.costModel = CostModel::Dupont2013;
    StagePlan plan = planOf(StageWay::Plots, {{9e7}, {9e7}, {9e7}}, "eps");
    plan.unit = StageUnit::Capital;
    plan.options.evaluations = 1'000'000;
    plan.options.parameters = {{"least_hub_height_m", 90},
                               {"most_hub_height_m", 140},
                               {"least_rotor_radius_m", 40},
                               {"most_rotor_radius_m", 80}};
    const std::vector<BuiltFarm> farms = staged(project, plan);
    ASSERT_EQ(farms.size(), 3U);
    std::set<std::pair<double, double>> sizes;
    for (const Turbine& turbine : farms.back().layout) {
        sizes.emplace(hubHeightM(project, turbine), rotorDiameterM(project, turbine));
        EXPECT_NEAR(hubHeightM(project, turbine), 115, 25);
        EXPECT_NEAR(rotorDiameterM(project, turbine), 120, 40);
    }
    EXPECT_NE(sizes, (std::set<std::pair<double, double>>{{115, 150}}));
    for (const BuiltFarm& farm : farms) {
        EXPECT_LE(farm.figures.capitalCost, 9e7 * farm.stage * (1 + 1e-9));
        EXPECT_TRUE(farm.figures.feasible());
    }
}

TEST(Stages, APresentLayoutThatKeepsThePlanIsNotLost)
{
    Project project = threePlots();
    StagePlan plan = planOf(StageWay::Plots, {{3, 0}, {3, 0}, {3, 1}}, "eps");
    plan.options.parameters = {{"least_hub_height_m", 80}, {"most_hub_height_m", 140}};
    project.layout = runStageStudy(project, plan).layout;
    plan.options.evaluations = 1;
    plan.options.seed = 2;
    EXPECT_GE(staged(project, plan).back().figures.aepMwh, 0.9999 * evaluate(project).aepMwh);
}

TEST(Stages, CapitalBuysMoreOfPresentTurbinesThatAreCheaper)
{
    Project project = smallProject();
    project.turbineTypes.insert(project.turbineTypes.begin(), project.turbineTypes[0]);
    project.turbineTypes[0].name = "Dear";
    project.turbineTypes[0].ratedPowerKw *= 3;
    const Layout two(project.layout.begin(), project.layout.begin() + 2);
    const double capital = 1.01 * Evaluator(project).evaluate(two).capitalCost;
    StagePlan plan = planOf(StageWay::Subsets, {{capital}, {capital}});
    plan.unit = StageUnit::Capital;
    const std::vector<BuiltFarm> farms = staged(project, plan);
    ASSERT_EQ(farms.size(), 2U);
    EXPECT_EQ(farms[0].addedTurbines, 2U);
    EXPECT_GE(farms[1].addedTurbines, 2U);
}

TEST(Stages, ATurbineOnTheWrongPlotIsPointedOut)
{
    Project project = threePlots();
    project.layout = runStageStudy(project, planOf(StageWay::Plots, {{2}, {2}, {2}})).layout;
    const auto saysSo = testing::Contains(testing::HasSubstr("plot of another stage: 1 of 6"));
    EXPECT_THAT(evaluate(project).warnings, Not(testing::Contains(testing::HasSubstr("plot"))));
    project.layout.front().stage = 3;
    EXPECT_THAT(evaluate(project).warnings, saysSo);
}

TEST(Stages, WhatCannotBeBuiltIsNamed)
{
    Project project = threePlots();
    const auto running = [&](const StagePlan& plan) {
        return [&project, plan] { runStageStudy(project, plan); };
    };
    EXPECT_THAT(running(planOf(StageWay::Plots, {{2}, {2}, {2}, {2}})),
                failsWith("Stage 4: No region is its plot"));
    EXPECT_THAT(running(planOf(StageWay::Plots, {{2}, {90}})), failsWith("Stage 2: Too many turbines"));
    EXPECT_THAT(running(planOf(StageWay::Plots, {{2}}, "sweep")), failsWith("not by \"sweep\""));
    EXPECT_THAT(running(planOf(StageWay::Plots, {{2, 0}})), failsWith("a weight above 0"));
    EXPECT_THAT(running(planOf(StageWay::Subsets, {{2.5}})), failsWith("not a whole number"));
    EXPECT_THAT(running({.unit = StageUnit::Capital, .stages = {{3e7}, {1000}}}),
                failsWith("stage 2 buys no turbine"));
    project.layout = {{.id = "Old", .type = project.turbineTypes[0].name, .pinned = true, .stage = 3}};
    EXPECT_THAT(running(planOf(StageWay::Subsets, {{2}, {2}})), failsWith("Old belongs to stage 3"));
}

} // namespace
} // namespace leeward::test
