#include "core/fixtures.h"
#include "leeward/error.h"
#include "leeward/optimize.h"
#include "project/evaluator.h"
#include "site/buildable_area.h"
#include "term/result.h"
#include "terms/ground/foundation_search.h"
#include "terms/ground/ground.h"

#include <gmock/gmock.h>

namespace leeward {
namespace {

/// Reaches beyond test::smallProject()'s square.
HeightGrid groundOf(const std::function<double(Point)>& heightM, double cellM = 100)
{
    const int side = static_cast<int>(3000 / cellM) + 1;
    HeightGrid grid{{-300, -300}, cellM, cellM, side, side};
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            grid.heightsM.push_back(heightM(grid.southWest + cellM * Point{1.0 * column, 1.0 * row}));
        }
    }
    return grid;
}

Project onGround(const HeightGrid& grid, const std::function<void(GroundSettings&)>& change = {})
{
    Project project = test::smallProject();
    changeTerm<GroundSettings>(project, [&](GroundSettings& ground) {
        ground.heights = packHeights(grid);
        if (change) {
            change(ground);
        }
    });
    return project;
}

/// From 20 m deep in the west to 44 m in the east of the site.
HeightGrid shelvingSeabed()
{
    return groundOf([](Point place) { return -20 - place.x / 100; });
}

const std::vector<TermCell>& groundColumn(const Evaluation& evaluation, std::string_view key)
{
    return std::ranges::find_if(termResultsOf(evaluation)[0].turbineColumns,
                                [&](const TermColumn& column) { return column.quantity.key == key; })
        ->cells;
}

TEST(Ground, APlaneHasItsHeightAndSlopeEverywhere)
{
    const HeightGrid grid = groundOf([](Point place) { return 7 + 0.03 * place.x - 0.04 * place.y; });
    EXPECT_NEAR(grid.heightM({1234, 567}), 7 + 0.03 * 1234 - 0.04 * 567, 1e-9);
    EXPECT_NEAR(grid.slopeDeg({1234, 567}), toDegrees(std::atan(0.05)), 1e-9);
    EXPECT_EQ(grid.heightM({-349, -300}), grid.node(0, 0));
    EXPECT_TRUE(std::isnan(grid.heightM({-351, -300})));
    EXPECT_EQ(grid.heightOrEdgeM({-9000, -300}), grid.node(0, 0));
}

TEST(Ground, AGapIsNeverZero)
{
    const HeightGrid grid = groundOf([](Point place) { return place == Point{500, 500} ? noHeight : 80; });
    EXPECT_TRUE(std::isnan(grid.heightM({540, 460})));
    EXPECT_DOUBLE_EQ(grid.heightM({560, 460}), 80);
    EXPECT_TRUE(std::isnan(grid.slopeDeg({650, 500})));
    EXPECT_EQ(grid.slopeDeg({750, 500}), 0);

    Project project = onGround(grid);
    project.layout = test::layoutAt(project, {{510, 490}, {1500, 1500}});
    const Evaluation evaluation = evaluate(project);
    ASSERT_EQ(evaluation.violations.size(), 1U);
    EXPECT_EQ(evaluation.violations[0].limit, "no_ground_data");
    EXPECT_THAT(groundColumn(evaluation, "ground_m"), testing::ElementsAre(TermCell(), TermCell(80.0)));
}

TEST(Ground, PackingKeepsDecimalsAndGaps)
{
    Random random(1);
    for (const double perMeter : {1.0, 10.0, 1e4}) {
        const HeightGrid grid = groundOf([&](Point) {
            return random.uniform() < 0.2 ? noHeight
                                          : std::round(random.uniform(-900, 900) * perMeter) / perMeter;
        });
        EXPECT_THAT(unpackHeights(packHeights(grid))->heightsM,
                    testing::Pointwise(testing::NanSensitiveDoubleEq(), grid.heightsM));
    }
    const HeightGrid hills = groundOf(
        [](Point place) { return std::round(400 * std::sin(place.x / 500) * std::cos(place.y / 700)) / 10; },
        10);
    EXPECT_LT(packHeights(hills).data->size(), hills.heightsM.size() / 2);
}

TEST(Ground, DamagedHeightsAreRefused)
{
    const PackedHeights whole = packHeights(shelvingSeabed());
    const auto expectDamaged = [&](const std::function<void(PackedHeights&)>& damage) {
        PackedHeights packed = whole;
        damage(packed);
        EXPECT_THAT([&] { unpackHeights(packed); },
                    testing::ThrowsMessage<Error>(testing::HasSubstr("damaged")));
    };
    expectDamaged([](PackedHeights& packed) { ++packed.rows; });
    expectDamaged([](PackedHeights& packed) { --packed.columns; });
    expectDamaged([](PackedHeights& packed) { packed.rows = 2'000'000'000; });
    expectDamaged([](PackedHeights& packed) { packed.cellXM = 0; });
    expectDamaged([](PackedHeights& packed) { packed.data = Shared(packed.data->substr(0, 20)); });
}

TEST(Ground, EachLimitNamesItsTurbines)
{
    Project project = onGround(shelvingSeabed(), [](GroundSettings& ground) {
        ground.minDepthM = 25;
        ground.maxDepthM = 35;
        ground.maxSlopeDeg = 0.6;
    });
    project.layout = test::layoutAt(project, {{100, 100}, {1000, 1000}, {1500, 100}, {2000, 2000}});
    const std::vector<Violation> violations = evaluate(project).violations;
    ASSERT_EQ(violations.size(), 2U);
    EXPECT_EQ(violations[0].limit, "min_depth");
    EXPECT_NEAR(violations[0].amount, 4, 1e-9);
    EXPECT_EQ(violations[1].limit, "max_depth");
    EXPECT_THAT(violations[1].turbines, testing::ElementsAre(3));

    changeTerm<GroundSettings>(project, [](GroundSettings& ground) { ground.minElevationM = -10; });
    EXPECT_THAT([&] { evaluate(project); },
                testing::ThrowsMessage<Error>(testing::HasSubstr("leave no ground")));
}

TEST(Ground, AllThatIsLeftOpenKeepsTheLimitsAndLittleIsLost)
{
    for (const std::uint64_t seed : {1, 2, 3}) {
        Random random(seed);
        const double roughM = 3.0 * static_cast<double>(seed - 1);
        const HeightGrid grid = groundOf(
            [&](Point at) {
                const double hillsM =
                    50 * std::sin(at.x / 300) * std::cos(at.y / 400) + random.uniform(0, roughM);
                return seed == 3 && random.uniform() < 0.003 ? noHeight : hillsM;
            },
            100);
        const Project project = onGround(grid, [](GroundSettings& ground) {
            ground.maxSlopeDeg = 7;
            ground.maxElevationM = 40;
            ground.maxDepthM = 35;
        });
        const Evaluator evaluator(project);
        const BuildableArea area(project.site, groundExcludedBy(project).at(0).polygons);
        const auto passes = [&](Point place) {
            return std::ranges::none_of(
                evaluator.violations(test::layoutAt(project, {place})),
                [](const Violation& found) { return found.kind == Violation::Kind::Term; });
        };
        int good = 0;
        int open = 0;
        for (int probe = 0; probe < 3000; ++probe) {
            ASSERT_TRUE(passes(area.sampleInside(random)) && passes(area.sampleEdge(random))) << seed;
            const Point place{random.uniform(0, 2400), random.uniform(0, 2400)};
            good += passes(place) ? 1 : 0;
            open += area.contains(place) ? 1 : 0;
        }
        EXPECT_LT(good, 2400) << seed;
        EXPECT_GT(open, 0.97 * good) << seed;
        EXPECT_EQ(groundExcludedBy(project).at(0).caveat, "") << seed;
    }
}

TEST(Ground, ARoughRasterLosesOnlyItsRoughPartsAndSaysSo)
{
    Random random(5);
    const HeightGrid grid =
        groundOf([&](Point at) { return at.x < 1800 ? random.uniform(0, 100) : at.y / 24; }, 5);
    Project project = onGround(grid, [](GroundSettings& ground) { ground.maxElevationM = 80; });
    const BuildableArea area(project.site, groundExcludedBy(project).at(0).polygons);
    int open = 0;
    for (int probe = 0; probe < 3000; ++probe) {
        ASSERT_LE(grid.heightM(area.sampleInside(random)), 80.001);
        ASSERT_LE(grid.heightM(area.sampleEdge(random)), 80.001);
        open += area.contains({random.uniform(0, 1800), random.uniform(0, 2400)}) ? 1 : 0;
    }
    EXPECT_GT(open, 600);
    EXPECT_TRUE(area.contains({2200, 1919}));
    EXPECT_FALSE(area.contains({2200, 1921}));

    // No machine combines such outlines within a microsecond.
    project.optimization = {.seconds = 1e-6};
    const OptimizeResult result = optimize(project, {}, 1);
    EXPECT_THAT(result.evaluation.warnings, testing::Contains(testing::HasSubstr("too rough to trace")));
    EXPECT_THAT(result.evaluation.warnings, testing::Contains(testing::HasSubstr("half of its time")));
}

TEST(Ground, StoppedTracingIsNotRemembered)
{
    const Project project = onGround(shelvingSeabed(), [](GroundSettings& ground) { ground.maxDepthM = 31; });
    std::stop_source source;
    source.request_stop();
    EXPECT_TRUE(groundExcludedBy(project, source.get_token()).empty());
    EXPECT_FALSE(groundExcludedBy(project).empty());
}

TEST(Ground, ALevelSeabedAtTheLimitStaysOpen)
{
    const Project project = onGround(groundOf([](Point place) { return place.x < 1250 ? -35 : -37; }),
                                     [](GroundSettings& ground) { ground.maxDepthM = 35; });
    const BuildableArea area(project.site, groundExcludedBy(project).at(0).polygons);
    EXPECT_NEAR(area.bounds().high.x, 1199, 1);
    EXPECT_LT(area.polygons().at(0).outline.size(), 10U);
    EXPECT_TRUE(groundExcludedBy(onGround(shelvingSeabed())).empty());
}

TEST(Ground, FoundationsFollowTheTableAndCountOnce)
{
    Project project = onGround(shelvingSeabed());
    project.layout = test::layoutAt(project, {{0, 0}, {1000, 1000}, {2400, 0}});
    const Evaluation plain = evaluate(project);
    changeTerm<GroundSettings>(project, [](GroundSettings& ground) {
        ground.foundations = {{25, 100, 1e6}, {35, 200, 2e6}, {40, 200, 3e6}};
        ground.replacedCapitalPercent = 10;
    });
    const double kw = project.turbineTypes[0].ratedPowerKw;
    const double total = (100 * kw + 1e6) + (150 * kw + 1.5e6) + (200 * kw + 3e6);
    const Evaluation priced = evaluate(project);
    EXPECT_NEAR(termResultsOf(priced)[0].charge.capital, total, 1e-3);
    EXPECT_NEAR(priced.capitalCost, 0.9 * plain.capitalCost + total, 1e-3);
    EXPECT_THAT(priced.warnings, testing::Contains(testing::HasSubstr("deeper than the foundation table")));

    changeTerm<GroundSettings>(project, [](GroundSettings& ground) { ground.extrapolate = true; });
    EXPECT_NEAR(evaluate(project).capitalCost - priced.capitalCost, 4 * 2e5, 1e-3);
    changeTerm<GroundSettings>(project, [](GroundSettings& ground) { ground.foundations.clear(); });
    EXPECT_EQ(evaluate(project).capitalCost, plain.capitalCost);
}

TEST(Ground, ThePricerAndTheGradientAgreeWithTheWholeCharge)
{
    const auto grid = std::make_shared<const HeightGrid>(
        groundOf([](Point at) { return -35 + 12 * std::sin(at.x / 400) * std::cos(at.y / 300); }));
    const SearchSpace space{.spacing = SpacingRule({}), .neighborCount = 1, .fixedCount = 2};
    const auto search = makeFoundationSearch(space, grid, {monopileFoundations(), true});
    const RotorKind kind{.ratedPowerKw = 10'000};
    const Rates rates{.mwhPerCapital = 1e-3};
    Random random(4);
    Farm farm;
    for (const Point place : test::scatter(8, 2400, 100, random)) {
        farm.add(place, &kind);
    }
    const auto pricer = search->pricer(rates);
    pricer->reset(farm);
    pricer->remove(3);
    farm.remove(3);
    const double expected = pricer->total().capital + pricer->price({777, 888}, &kind).capital;
    farm.add({777, 888}, &kind);
    std::vector<Point> slopes(farm.size());
    EXPECT_NEAR(search->charge(farm, rates, slopes).capital, expected, 1e-6);

    EXPECT_EQ(slopes[1], Point());
    farm.positions.back() = farm.positions.back() + Point{0.01, 0.02};
    EXPECT_NEAR(1e-3 * (search->charge(farm, rates, {}).capital - expected), dot(slopes.back(), {0.01, 0.02}),
                1e-6);
}

TEST(Ground, ASearchKeepsOffDeepGroundAndWeighsFoundations)
{
    Project project = onGround(shelvingSeabed(), [](GroundSettings& ground) {
        ground.maxDepthM = 40;
        ground.foundations = {{20, 500}, {40, 1000}};
    });
    project.optimization = {.objective = Objective::Aep, .evaluations = 60'000};
    const OptimizeResult forEnergy = optimize(project, {}, 1);
    project.optimization.objective = Objective::Coe;
    const OptimizeResult forCost = optimize(project, {}, 1);
    for (const OptimizeResult* result : {&forEnergy, &forCost}) {
        for (const Turbine& turbine : result->layout) {
            EXPECT_LE(turbine.position.x, 2000);
        }
    }
    EXPECT_LT(forCost.evaluation.capitalCost, forEnergy.evaluation.capitalCost);
    EXPECT_LT(forCost.evaluation.coePerMwh, forEnergy.evaluation.coePerMwh);
}

} // namespace
} // namespace leeward
