#include "methods/runs.h"
#include "project/layouts.h"

#include <set>

// What is particular to each method.

namespace leeward::test {
namespace {

bool isOnGrid(const Layout& layout, double cellM)
{
    return std::ranges::all_of(layout, [&](const Turbine& turbine) {
        return std::abs(std::remainder(turbine.position.x, cellM)) +
                   std::abs(std::remainder(turbine.position.y, cellM)) <
               1e-3;
    });
}

/// The greatest share of the energy that moving one turbine by one of the steps would gain.
double bestStepGain(const Project& project, const Layout& layout, const std::vector<Point>& steps)
{
    const Evaluator evaluator(project);
    const double beforeMwh = evaluator.evaluate(layout).aepMwh;
    double bestMwh = beforeMwh;
    for (std::size_t index = 0; index < layout.size(); ++index) {
        for (const Point step : steps) {
            Layout moved = layout;
            moved[index].position = moved[index].position + step;
            bestMwh = evaluator.violations(moved).empty()
                          ? std::max(bestMwh, evaluator.evaluate(moved).aepMwh)
                          : bestMwh;
        }
    }
    return bestMwh / beforeMwh - 1;
}

std::vector<Point> axisSteps(double lengthM)
{
    return {{lengthM, 0}, {-lengthM, 0}, {0, lengthM}, {0, -lengthM}};
}

/// Those on the site's edge, and the others.
std::pair<Layout, Layout> ringAndInside(const Project& project, const Layout& layout)
{
    const BuildableArea area(project.site);
    std::pair<Layout, Layout> parts;
    for (const Turbine& turbine : layout) {
        (std::abs(area.depthM(turbine.position)) < 1e-4 ? parts.first : parts.second).push_back(turbine);
    }
    return parts;
}

/// The distances between the lines along a bearing on which turbines stand.
std::vector<double> laneWidthsM(const Layout& layout, double bearing)
{
    std::vector<double> sides;
    sides.reserve(layout.size());
    for (const Turbine& turbine : layout) {
        sides.push_back(cross(unitToward(bearing), turbine.position));
    }
    std::ranges::sort(sides);
    std::vector<double> widths;
    for (std::size_t at = 1; at < sides.size(); ++at) {
        if (sides[at] - sides[at - 1] > 1e-3) {
            widths.push_back(sides[at] - sides[at - 1]);
        }
    }
    return widths;
}

/// Whether two offsets between turbines give all of them in whole steps.
bool isLattice(const Layout& layout)
{
    std::vector<Point> offsets;
    for (const Turbine& from : layout) {
        for (const Turbine& to : layout) {
            offsets.push_back(to.position - from.position);
        }
    }
    std::ranges::sort(offsets, {}, length);
    const Point first = offsets[layout.size()];
    const auto second =
        std::ranges::find_if(offsets, [&](Point offset) { return std::abs(cross(first, offset)) > 1; });
    return second == offsets.end() || std::ranges::all_of(offsets, [&](Point offset) {
               const double cell = cross(first, *second);
               return std::abs(std::remainder(cross(offset, *second) / cell, 1)) +
                          std::abs(std::remainder(cross(first, offset) / cell, 1)) <
                      1e-6;
           });
}

/// The gaps between neighbors along the edge of the small project's square.
std::set<long> ringGapsM(const Layout& ring)
{
    std::vector<double> along;
    for (const Turbine& turbine : ring) {
        const auto [x, y] = turbine.position;
        along.push_back(x >= y ? x + y : 9600 - x - y);
    }
    std::ranges::sort(along);
    std::set<long> gaps{std::lround(along.front() + 9600 - along.back())};
    for (std::size_t at = 1; at < along.size(); ++at) {
        gaps.insert(std::lround(along[at] - along[at - 1]));
    }
    return gaps;
}

/// Two squares, of which the eastern has far more wind.
Project twoRegions(const std::string& method)
{
    Project project = projectFor(method, 8);
    project.site.regions = {{"West", rectangle({0, 0}, {900, 2400})},
                            {"East", rectangle({1500, 0}, {2400, 2400})}};
    project.wind.directionStepDeg = 30;
    varyWind(project);
    project.optimization.evaluations = 100'000;
    return project;
}

long countInEast(const Layout& layout)
{
    return std::ranges::count_if(layout, [](const Turbine& turbine) { return turbine.position.x > 1200; });
}

TEST(CandidateMethods, StayOnTheChosenGridAndRefuseOneThatCannotServe)
{
    for (const char* method : {"greedy", "sweep", "genetic-grid", "dpa"}) {
        SCOPED_TRACE(method);
        Project project = projectFor(method, 10);
        project.optimization.parameters["cell_m"] = 200;
        EXPECT_TRUE(isOnGrid(ownLayout(project), 200));
        project.optimization.parameters["cell_m"] = 1200;
        EXPECT_THAT([&] { optimize(project); }, ThrowsMessage<Error>(HasSubstr("leaves 9 places for 10")));
        project.optimization.parameters["cell_m"] = 0.01;
        EXPECT_THAT([&] { optimize(project); }, ThrowsMessage<Error>(HasSubstr("too small")));
    }
}

TEST(Greedy, EachTurbineTakesTheBestNodeAndStaysThere)
{
    Project project = projectFor("greedy", 5);
    project.optimization.parameters = {{"cell_m", 400}, {"starts", 1}};
    project.optimization.evaluations = 1'000'000;
    project.layout = layoutAt(project, {{0, 0}, {2400, 0}, {1200, 1200}, {0, 2400}});
    project.optimization.refine = true;
    project.constraints.count = {4, 5};
    const Layout layout = ownLayout(project);
    ASSERT_EQ(layout.size(), 5);
    EXPECT_TRUE(std::equal(project.layout.begin(), project.layout.end(), layout.begin()));

    const Evaluator evaluator(project);
    Layout other = layout;
    for (int node = 0; node < 49; ++node) {
        const auto [row, column] = std::div(node, 7);
        other.back().position = {400.0 * column, 400.0 * row};
        EXPECT_TRUE(!evaluator.violations(other).empty() ||
                    evaluator.evaluate(other).aepMwh < evaluator.evaluate(layout).aepMwh + 1);
    }
}

TEST(Sweep, EndsWhereNoTradeGains)
{
    Project project = projectFor("sweep", 10);
    project.optimization.parameters = {{"cell_m", 100}, {"starts", 1}};
    project.optimization.evaluations = 5'000'000;
    EXPECT_LT(bestStepGain(project, ownLayout(project), axisSteps(100)), 1e-5);
}

TEST(GeneticGrid, FindsTheBestOfAllSubsets)
{
    Project project = projectFor("genetic-grid", 3);
    project.site.regions = {{"Square", rectangle({0, 0}, {900, 900})}};
    project.optimization.parameters = {{"cell_m", 450}, {"starts", 1}};
    project.optimization.evaluations = 5'000'000;
    double bestMwh = 0;
    const Evaluator evaluator(project);
    for (unsigned subset = 0; subset < 512; ++subset) {
        std::vector<Point> places;
        for (int node = 0; node < 9; ++node) {
            if (const auto [row, column] = std::div(node, 3); (subset >> node & 1U) != 0) {
                places.push_back({450.0 * column, 450.0 * row});
            }
        }
        bestMwh = places.size() == 3 ? std::max(bestMwh, evaluator.evaluate(layoutAt(project, places)).aepMwh)
                                     : bestMwh;
    }
    EXPECT_NEAR(ownResult(project).aepMwh, bestMwh, 1e-5 * bestMwh);
}

TEST(GeneticCoordinates, GainsByMutationAndByCrossover)
{
    Project project = projectFor("genetic-coordinates", 10);
    const auto resultMwh = [&](double crossover, double mutation) {
        project.optimization.parameters = {{"crossover", crossover}, {"mutation", mutation}, {"starts", 1}};
        return ownResult(project).aepMwh;
    };
    const double foundersMwh = resultMwh(0, 0);
    EXPECT_GT(resultMwh(0.8, 0), foundersMwh);
    EXPECT_GT(resultMwh(0, 0.1), 1.005 * foundersMwh);
}

TEST(GeneticBoundaryGrid, GivesARingAroundALattice)
{
    const Project project = projectFor("genetic-boundary-grid", 30);
    const auto [ring, inside] = ringAndInside(project, ownLayout(project));
    EXPECT_GE(ring.size(), 10);
    ASSERT_GE(inside.size(), 3);
    EXPECT_TRUE(isLattice(inside));
}

TEST(Grid, LeavesGapsInItsRowsAndReplacesABetterLayout)
{
    Project project = projectFor("anneal", 24);
    project.site.exclusions = {{"Lake", Circle{{1200, 1200}, 500}}};
    const OptimizeResult annealed = optimize(project);
    project.layout = annealed.layout;
    project.optimization.method = "grid";
    const OptimizeResult rows = optimize(project);
    EXPECT_FALSE(isLattice(annealed.layout));
    EXPECT_TRUE(isLattice(rows.layout));
    EXPECT_LT(rows.evaluation.aepMwh, annealed.evaluation.aepMwh);
}

TEST(BoundaryGrid, SpacesItsShareEvenlyAlongTheBoundary)
{
    const Project project = projectFor("boundary-grid", 20);
    const auto [ring, inside] = ringAndInside(project, ownLayout(project));
    EXPECT_THAT(ringGapsM(ring), testing::ElementsAre(std::lround(9600.0 / 9)));
    EXPECT_TRUE(isLattice(inside));
}

TEST(RowMethods, KeepTheBearingAndWidthOfLanesOrSaySo)
{
    for (const char* method : {"grid", "boundary-grid"}) {
        SCOPED_TRACE(method);
        Project project = projectFor(method, 16);
        project.optimization.parameters = {{"lane_bearing_deg", 30}, {"lane_width_m", 800}};
        EXPECT_THAT(laneWidthsM(ringAndInside(project, ownLayout(project)).second, 30),
                    testing::AllOf(testing::Not(testing::IsEmpty()), testing::Each(testing::Ge(800 - 1e-6))));
        project.constraints.count = {50, 50};
        project.optimization.parameters["lane_width_m"] = 5000;
        EXPECT_THAT([&] { optimize(project); }, ThrowsMessage<Error>(HasSubstr("no layout of its form")));
    }
}

TEST(RowMethods, ClimbFromTheirDraw)
{
    for (const char* method : {"grid", "boundary-grid"}) {
        Project project = projectFor(method, 16);
        project.optimization.parameters = {{"starts", 1}, {"draws", 1}};
        const double climbedMwh = ownResult(project).aepMwh;
        project.optimization.evaluations = 1;
        EXPECT_GT(climbedMwh, 1.002 * ownResult(project).aepMwh) << method;
    }
}

TEST(Sqp, EndsAtALocalOptimumInOneBlockOrSeveral)
{
    for (const double block : {12, 4}) {
        Project project = projectFor("sqp", 12);
        project.constraints.spacing.diameters = 4;
        project.optimization.parameters = {{"starts", 1}, {"block", block}};
        project.optimization.evaluations = 1'000'000;
        EXPECT_LT(bestStepGain(project, ownLayout(project), axisSteps(5)), 2e-5) << block;
    }
}

TEST(SqpWec, WideningEscapesOptimaThatHoldPlainSqp)
{
    Project project = smallProject("iea37");
    project.wind.directionStepDeg = 5;
    project.optimization = {
        .method = "sqp", .evaluations = 2'000'000, .refine = true, .parameters = {{"starts", 1}}};
    const double plainMwh = ownResult(project).aepMwh;
    project.optimization.method = "sqp-wec";
    EXPECT_GT(ownResult(project).aepMwh, plainMwh);
}

TEST(RegionMethods, MoveTurbinesToTheBetterRegion)
{
    for (const char* method : {"sqp-wec", "genetic-sqp", "cma-es", "dpa"}) {
        EXPECT_GE(countInEast(ownLayout(twoRegions(method))), 5) << method;
    }
}

TEST(LocalSearches, EndWhereNoSmallStepGains)
{
    for (const char* method : {"debo", "pattern-search", "eps", "cma-es"}) {
        Project project = projectFor(method, 8);
        project.optimization.parameters["starts"] = 1;
        project.optimization.evaluations = 5'000'000;
        EXPECT_LT(bestStepGain(project, ownLayout(project), axisSteps(5)), 5e-5) << method;
    }
}

TEST(PatternSearch, StartsWithMostTurbinesOnTheBoundary)
{
    Project project = projectFor("pattern-search", 16);
    project.optimization.evaluations = 1;
    EXPECT_GE(ringAndInside(project, ownLayout(project)).first.size(), 7);
}

TEST(Adremog, NoTurbineGainsByMovingAnywhereElse)
{
    // With one pair, the pre-averaged model is the wake model itself.
    Project project = projectFor("adremog", 2);
    project.optimization.parameters = {{"cell_m", 400}, {"starts", 1}};
    std::vector<Point> jumps;
    for (int jump = 0; jump < 169; ++jump) {
        const auto [north, east] = std::div(jump, 13);
        jumps.push_back({400.0 * (east - 6), 400.0 * (north - 6)});
    }
    EXPECT_LT(bestStepGain(project, ownLayout(project), jumps), 2e-4);
}

TEST(PseudoGradient, StartsHexagonalAndGainsByItsSteps)
{
    Project project = projectFor("pseudo-gradient", 20);
    project.optimization.parameters = {{"starts", 1}, {"iterations", 0}};
    project.optimization.evaluations = 100'000;
    const Layout start = ownLayout(project);
    EXPECT_TRUE(isLattice(ringAndInside(project, start).second));
    project.optimization.parameters.erase("iterations");
    EXPECT_GT(ownResult(project).aepMwh, 1.002 * Evaluator(project).evaluate(start).aepMwh);
}

Project sizingProject()
{
    Project project = smallProject("dupont2013");
    project.layout.resize(6);
    project.optimization = {.method = "eps",
                            .evaluations = 100'000,
                            .parameters = {{"least_hub_height_m", 60},
                                           {"most_hub_height_m", 100},
                                           {"least_rotor_radius_m", 20},
                                           {"most_rotor_radius_m", 60},
                                           {"sizes", 5},
                                           {"starts", 1}}};
    return project;
}

TEST(Eps, SizesTurbinesWithinTheirBoundsEvenIfTheyYieldLess)
{
    const Project project = sizingProject();
    const OptimizeResult result = optimize(project);
    ASSERT_EQ(result.layout.size(), 6);
    EXPECT_LT(result.evaluation.aepMwh, evaluate(project).aepMwh);
    for (std::size_t index = 0; index < 6; ++index) {
        EXPECT_EQ(result.layout[index].id, project.layout[index].id);
        EXPECT_EQ(hubHeightM(project, result.layout[index]), 100);
        EXPECT_EQ(rotorDiameterM(project, result.layout[index]), 120);
    }
}

TEST(Eps, SizesFollowThePriceAndTheClearance)
{
    Project project = sizingProject();
    project.economics.costModel = CostModel::Dupont2013;
    project.optimization.objective = Objective::Profit;
    project.economics.pricePerMwh = 5;
    for (const Turbine& turbine : optimize(project).layout) {
        EXPECT_EQ(turbine.rotorDiameterM, 40);
    }
    project.economics.pricePerMwh = 1000;
    project.optimization.parameters["tip_clearance_m"] = 50;
    for (const Turbine& turbine : optimize(project).layout) {
        EXPECT_EQ(turbine.rotorDiameterM, 100);
    }
}

TEST(Eps, RefusesBoundsThatContradictEachOther)
{
    Project project = sizingProject();
    project.optimization.parameters["tip_clearance_m"] = 90;
    EXPECT_THAT([&] { optimize(project); }, ThrowsMessage<Error>(HasSubstr("tip clearance")));
    project.optimization.parameters["most_hub_height_m"] = 0;
    EXPECT_THAT([&] { optimize(project); }, ThrowsMessage<Error>(HasSubstr("most_hub_height_m")));
}

} // namespace
} // namespace leeward::test
