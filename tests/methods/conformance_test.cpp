#include "methods/method_list.h"
#include "methods/runs.h"

#include <set>

// What every method must do, whatever its algorithm.

namespace leeward::test {
namespace {

class EveryMethod : public testing::TestWithParam<std::string> {};

std::vector<std::string> methodNames()
{
    std::vector<std::string> names;
    for (const MethodInfo& method : methodList()) {
        names.push_back(method.name);
    }
    return names;
}

INSTANTIATE_TEST_SUITE_P(, EveryMethod, testing::ValuesIn(methodNames()), [](const auto& named) {
    std::string name = named.param;
    std::ranges::replace(name, '-', '_');
    return name;
});

bool promisesRows(const std::string& method)
{
    return method == "grid" || method.ends_with("boundary-grid");
}

/// An L with a pond, and an island.
Site awkwardSite(Point corner)
{
    const auto ring = [&](Ring points) {
        std::ranges::transform(points, points.begin(), [&](Point point) { return corner + point; });
        return points;
    };
    return {.regions = {{"L", ring({{0, 0}, {2400, 0}, {2400, 900}, {1000, 1000}, {900, 2400}, {0, 2400}})},
                        {"Island", Circle{corner + Point{2300, 2100}, 400}}},
            .exclusions = {{"Pond", ring(rectangle({300, 300}, {700, 700}))}}};
}

/// The mean energy of random feasible layouts.
double randomMwh(const Project& project)
{
    const Problem problem{Evaluator(project)};
    Random random(3);
    double totalMwh = 0;
    for (int draw = 0; draw < 10; ++draw) {
        totalMwh += problem.evaluator().evaluate(problem.layoutOf(feasibleStart(problem, random))).aepMwh;
    }
    return totalMwh / 10;
}

TEST(Methods, DescribeThemselvesWithTheDefaultFirst)
{
    EXPECT_EQ(methodList().front().name, OptimizeOptions().method);
    std::set<std::string> names;
    for (const MethodInfo& method : methodList()) {
        EXPECT_TRUE(names.insert(method.name).second);
        EXPECT_FALSE(method.title.empty() || method.group.empty() || method.summary.empty()) << method.name;
        for (const MethodParameter& parameter : method.parameters) {
            EXPECT_TRUE(names.insert(method.name + " " + parameter.name).second);
            EXPECT_FALSE(parameter.title.empty() || parameter.summary.empty()) << parameter.name;
            EXPECT_NO_THROW(resolveParameters(method, {{parameter.name, parameter.initial}}));
        }
    }
}

TEST_P(EveryMethod, BeatsChanceOnAConcaveSplitSiteInUtmCoordinates)
{
    Project project = projectFor(GetParam(), 14);
    project.site = awkwardSite({512'345.6, 6'123'456.7});
    project.optimization.evaluations = 50'000;
    const Evaluation result = ownResult(project);
    EXPECT_TRUE(result.feasible());
    EXPECT_EQ(result.turbines.size(), 14);
    EXPECT_GT(result.aepMwh, 1.005 * randomMwh(project));
}

TEST_P(EveryMethod, KeepsPinsTypesNeighborsAndAnEllipticSpacingUnderVaryingWind)
{
    Project project = smallProject();
    project.wind.directionStepDeg = 30;
    project.optimization.method = GetParam();
    mixTurbines(project);
    varyWind(project);
    project.site.exclusions = {{"Road", Line{{{-10, 2000}, {2500, 2050}}}, {}, 30}};
    project.constraints.spacing = {2, 3, 250};
    project.layout[4] = {"Pin", {1200, 1200}, project.layout[4].type, {}, true, 2};
    Layout layout = ownLayout(project);
    EXPECT_TRUE(Evaluator(project).violations(layout).empty());
    ASSERT_EQ(layout.size(), project.layout.size());
    EXPECT_EQ(layout[4], project.layout[4]);
    for (std::size_t index = 0; index < layout.size(); ++index) {
        layout[index].position = project.layout[index].position;
    }
    EXPECT_EQ(layout, project.layout);
}

TEST_P(EveryMethod, HandlesOneTurbineAllPinnedNoWindAndNoBudget)
{
    Project project = projectFor(GetParam(), 1);
    project.optimization.evaluations = 2000;
    const Evaluation one = ownResult(project);
    EXPECT_TRUE(one.feasible());
    EXPECT_EQ(one.turbines.size(), 1);

    project.constraints.count = {6, 6};
    project.optimization.evaluations = 1;
    EXPECT_EQ(optimize(project).layout.size(), 6);

    project.optimization.evaluations = 2000;
    project.optimization.objective = Objective::Coe;
    project.wind.rose = StateRose{{{10, 1, 1}}};
    project.layout = optimize(project).layout;
    ASSERT_EQ(project.layout.size(), 6);

    for (Turbine& turbine : project.layout) {
        turbine.pinned = true;
    }
    EXPECT_EQ(optimize(project).layout, project.layout);
}

TEST_P(EveryMethod, FillsADenseSiteAndRefusesAnOverfullOne)
{
    // A square lattice holds 25.
    Project project = projectFor(GetParam(), 21);
    const double sideM = 8.2 * project.turbineTypes.front().rotorDiameterM;
    project.site.regions = {{"Square", rectangle({0, 0}, {sideM, sideM})}};
    const Evaluation dense = ownResult(project);
    EXPECT_TRUE(dense.feasible());
    EXPECT_EQ(dense.turbines.size(), 21);

    project.constraints.count = {60, 60};
    EXPECT_THAT([&] { optimize(project); }, ThrowsMessage<Error>(HasSubstr("Too many turbines")));
}

TEST_P(EveryMethod, TheObjectiveDecidesAFreeCountWithinTheCap)
{
    Project project = projectFor(GetParam(), 1);
    project.site.regions = {{"Square", rectangle({0, 0}, {1200, 1200})}};
    project.constraints.count = {2, 40};
    project.constraints.capacityCapMw = 15.5 * project.turbineTypes.front().ratedPowerKw / 1000;
    const Evaluation most = ownResult(project);
    project.optimization.objective = Objective::Coe;
    const Evaluation cheapest = ownResult(project);
    EXPECT_TRUE(most.feasible() && cheapest.feasible());
    EXPECT_GE(most.turbines.size(), 14);
    EXPECT_LE(most.turbines.size(), 15);
    EXPECT_LT(cheapest.turbines.size(), 12);
    EXPECT_LT(cheapest.coePerMwh, most.coePerMwh);
}

TEST_P(EveryMethod, RepeatsUnderASeedOnAnyThreadsAndKeepsItsBudget)
{
    Project project = projectFor(GetParam(), 16);
    project.site = awkwardSite({});
    const OptimizeResult one = optimize(project, {}, 1);
    EXPECT_EQ(one.layout, optimize(
                              project, [](const Progress&) { return true; }, 2)
                              .layout);
    EXPECT_LE(one.run.evaluations, *project.optimization.evaluations + 200);
    project.optimization.seed = 2;
    EXPECT_NE(one.layout, optimize(project).layout);
}

TEST_P(EveryMethod, StopsOnRequestAndShowsOnlyFeasibleLayouts)
{
    Project project = projectFor(GetParam(), 12);
    project.site = awkwardSite({});
    project.optimization.evaluations = 1'000'000'000'000;
    for (const int pictureCount : {1, 3}) {
        std::vector<Layout> pictures;
        const OptimizeResult result = optimize(project, [&](const Progress& progress) {
            pictures.push_back(progress.layout);
            return std::ssize(pictures) < pictureCount;
        });
        // A method with a set number of starts may be done first.
        EXPECT_TRUE(result.stopReason == StopReason::Stopped || std::ssize(pictures) < pictureCount);
        EXPECT_EQ(result.layout.size(), 12);
        for (const Layout& picture : pictures) {
            EXPECT_TRUE(Evaluator(project).violations(picture).empty());
        }
    }
}

TEST_P(EveryMethod, ServesATopHatWakeOrSaysWhyNot)
{
    const Project project = projectFor(GetParam(), 10, "jensen");
    if (GetParam().find("sqp") != std::string::npos || GetParam() == "grid" ||
        GetParam() == "boundary-grid") {
        EXPECT_THAT([&] { optimize(project); }, ThrowsMessage<Error>(HasSubstr("top-hat")));
    } else {
        EXPECT_GT(ownResult(project).aepMwh, randomMwh(project));
    }
}

TEST_P(EveryMethod, RefiningKeepsWhatAGoodLayoutHas)
{
    if (promisesRows(GetParam())) {
        GTEST_SKIP() << "It draws its own pattern.";
    }
    Project project = projectFor("anneal", 12);
    const OptimizeResult good = optimize(project);
    project.layout = good.layout;
    project.optimization = {.method = GetParam(), .evaluations = 3000, .refine = true};
    const Layout refined = ownLayout(project);
    const auto near = std::ranges::count_if(good.layout, [&](const Turbine& before) {
        return std::ranges::any_of(
            refined, [&](const Turbine& after) { return distance(before.position, after.position) < 120; });
    });
    EXPECT_GE(near, 8);
    EXPECT_GT(Evaluator(project).evaluate(refined).aepMwh, 0.99 * good.evaluation.aepMwh);
}

} // namespace
} // namespace leeward::test
