#include "core/fixtures.h"
#include "economics/cost_calculator.h"
#include "leeward/error.h"
#include "leeward/evaluate.h"
#include "project/validate.h"
#include "turbine/curves.h"
#include "turbine/library.h"
#include "wind/climate.h"
#include "wind/resource_map.h"
#include "wind/rose.h"

#include <gmock/gmock.h>

namespace leeward::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Wind, SpreadingKeepsEachSectorsTotal)
{
    const Wind wind{.rose = TableRose{{0, 22.5, 90, 270}, {8}, {{0.1}, {0.2}, {0.3}, {0.4}}}};
    const std::vector<WindDirection> directions = discretize(wind);
    double east = 0;
    for (std::size_t i = 0; i < directions.size(); ++i) {
        EXPECT_LE(
            wrapDegrees(directions[(i + 1) % directions.size()].directionDeg - directions[i].directionDeg),
            2 + 1e-9);
        east += directions[i].directionDeg > 56.25 && directions[i].directionDeg < 180
                    ? directions[i].probability[0]
                    : 0;
    }
    EXPECT_NEAR(east, 0.3, 1e-12);
}

TEST(Wind, DiscreteDirectionsStandAsTheyAre)
{
    const std::vector<WindDirection> directions =
        discretize({.rose = StateRose{{{360, 8, 0.2}, {90, 9, 0.5}, {0, 8, 0.3}}}});
    ASSERT_EQ(directions.size(), 2);
    EXPECT_EQ(directions[0].probability, std::vector{0.5});
    EXPECT_EQ(directions[1].directionDeg, 90);
}

TEST(Wind, AWeibullRoseSurvivesTabulatingAndFitting)
{
    const WeibullRose rose = std::get<WeibullRose>(smallProject().wind.rose);
    const WeibullRose fitted = fitWeibull(tabulate(rose, 0.25), 12);
    for (std::size_t sector = 0; sector < 12; ++sector) {
        EXPECT_NEAR(fitted.sectors[sector].probability, rose.sectors[sector].probability, 1e-6);
        EXPECT_NEAR(fitted.sectors[sector].scaleMs, rose.sectors[sector].scaleMs, 0.01);
        EXPECT_NEAR(fitted.sectors[sector].shape, rose.sectors[sector].shape, 0.01);
    }
    EXPECT_NEAR(meanSpeedMs(fitWeibull(rose, 7)), meanSpeedMs(rose), 1e-9);
}

TEST(Wind, AResourceGridInterpolatesOnLatticesAndAmongScatteredNodes)
{
    const std::vector<WeibullSector> sectors{{1, 6, 2}, {1, 8, 2}, {1, 10, 2}, {1, 12, 2}};
    const ResourceMap lattice(
        {0, 1, Shared(std::vector<Point>{{0, 0}, {100, 0}, {0, 100}, {100, 100}}), Shared(sectors)});
    EXPECT_DOUBLE_EQ(lattice.roseAt({25, 50}).sectors[0].scaleMs, 8.5);
    EXPECT_DOUBLE_EQ(lattice.roseAt({900, -900}).sectors[0].scaleMs, 8);
    const ResourceMap scattered(
        {0, 1, Shared(std::vector<Point>{{0, 50}, {100, 60}, {40, 0}, {55, 100}}), Shared(sectors)});
    EXPECT_NEAR(scattered.roseAt({40, 0}).sectors[0].scaleMs, 10, 1e-9);
}

TEST(Turbine, WangsTurbineAveragesWhatThePaperSays)
{
    Project project = smallProject("wang2019");
    project.turbineTypes = {{"Bonus", 54, 60, 1000, CubicPower{3, 15, 25}, {{0}, {0.88}}}};
    project.wind = {.rose = WeibullRose{0, {{1, 9, 2}}}, .heightM = 60, .speedStepMs = 0.25};
    project.layout = layoutAt(project, {{0, 0}});
    EXPECT_NEAR(evaluate(project).aepMwh / 8.76, 247.5, 0.05);
}

TEST(Turbine, DensityScalesTheSpeedsButNotTheCutOut)
{
    const TurbineType type = turbineLibrary()[2];
    const Curve standard = powerCurve(type, 1.225);
    for (const double density : {1.0, 1.3}) {
        const Curve curve = powerCurve(type, density);
        EXPECT_NEAR(curve(7), standard(7 * std::cbrt(density / 1.225)), 1e-9);
        EXPECT_NEAR(curve(24.99), type.ratedPowerKw, 1e-9);
        EXPECT_EQ(curve(25.01), 0);
    }
}

TEST(Turbine, TheLibraryIsPhysicalAndLabeledApproximate)
{
    for (const TurbineType& type : turbineLibrary()) {
        EXPECT_NO_THROW(validate(type));
        EXPECT_TRUE(type.approximate);
        const auto& [speeds, powerKw] = std::get<PowerTable>(type.power);
        EXPECT_TRUE(std::ranges::is_sorted(powerKw) &&
                    std::ranges::is_sorted(type.thrust.ct, std::greater()));
        EXPECT_EQ(powerCurve(type, 1.225)(14), type.ratedPowerKw);
        for (std::size_t i = 0; i < speeds.size(); ++i) {
            const double windKw =
                1.225e-3 / 8 * std::numbers::pi * std::pow(type.rotorDiameterM, 2) * std::pow(speeds[i], 3);
            EXPECT_LT(powerKw[i] / windKw, std::min(16.0 / 27, type.thrust.ct[i]));
        }
    }
    EXPECT_TRUE(findLibraryTurbine("generic-15mw"));
    EXPECT_THAT(
        [] {
            generateTurbine({"Tiny", 15000, 20, 80});
        },
        ThrowsMessage<Error>(HasSubstr("cannot reach")));
}

TEST(Turbine, AnOwnRotorScalesPowerWithItsArea)
{
    Project project = smallProject("iea37");
    project.layout.resize(1);
    const Evaluation before = evaluate(project);
    project.layout[0].rotorDiameterM = 75;
    EXPECT_NEAR(evaluate(project).aepMwh, before.aepMwh / 4, 1e-6);
    EXPECT_DOUBLE_EQ(evaluate(project).capacityMw, before.capacityMw / 4);
}

TEST(Money, BalanceOfStationContinuesSensiblyPastItsTable)
{
    const CostCalculator costs({});
    const auto perKw = [&](double capacityMw) {
        return costs.capitalCost({1, 1000 * capacityMw}) / (1000 * capacityMw) - 829;
    };
    EXPECT_NEAR(perKw(100), 420, 1e-9);
    EXPECT_NEAR(perKw(999.999), perKw(1000.001), 1e-3);
    EXPECT_NEAR(perKw(20'000), 280, 1e-9);
    EXPECT_TRUE(costs.warnings({400, 1e6}).empty());
    EXPECT_THAT(costs.warnings({401, 1'002'500}).at(0), HasSubstr("1002.5 MW"));
}

TEST(Money, ChenAndDupontFollowTheirPapers)
{
    const CostCalculator chen({.costModel = CostModel::Chen});
    EXPECT_NEAR(chen.capitalCost({40, 40'000}), 1e6 * (-0.1539 - 0.04 + 80 + 0.2504), 1e-3);

    const CostCalculator dupont({.costModel = CostModel::Dupont2013, .pricePerMwh = 100});
    const Fleet one = dupont.oneTurbine(2000, 80, 80);
    EXPECT_NEAR(dupont.capitalCost(one), 11'259'120, 1e-3);
    EXPECT_NEAR(20 * dupont.accounts(one, 9000).annualProfit, 20 * 900'000 * 0.993 - 11'259'120, 1e-3);
}

TEST(Money, LossesMultiplyAndReachEveryFigure)
{
    Project project = smallProject();
    const Evaluation before = evaluate(project);
    project.economics.losses = {{"Availability", 10}, {"Cables", 20}};
    const Evaluation after = evaluate(project);
    EXPECT_NEAR(after.aepMwh, 0.72 * before.aepMwh, 1e-6);
    EXPECT_NEAR(after.otherLossPercent, 28, 1e-9);
    EXPECT_EQ(after.wakeLossPercent, before.wakeLossPercent);
    EXPECT_NEAR(after.capacityFactorPercent, 100 * after.aepMwh / (54 * 8760), 1e-9);
    EXPECT_NEAR(after.coePerMwh.value(), after.annualCost / after.aepMwh, 1e-9);
    EXPECT_NEAR(after.annualProfit, 65 * after.aepMwh - after.annualCost, 1e-6);
}

TEST(Money, AnEmptyFarmHasNoCostOfEnergy)
{
    Project project = smallProject();
    project.layout.clear();
    EXPECT_FALSE(evaluate(project).coePerMwh);
    EXPECT_EQ(evaluate(project).annualProfit, 0);
}

TEST(Validation, NamesTheFieldTheValueAndTheRule)
{
    const auto expectRefusal = [](const auto& change, const std::string& message) {
        Project project = smallProject();
        change(project);
        EXPECT_THAT([&] { evaluate(project); }, ThrowsMessage<Error>(HasSubstr(message)));
    };
    expectRefusal([](Project& p) { p.wind.turbulenceIntensity = 8; },
                  "as a fraction, is 8, but must be from 0 to 1");
    expectRefusal([](Project& p) { p.wind.rose = StateRose{}; }, "no wind");
    expectRefusal([](Project& p) { p.layout[1].id = "T1"; },
                  "turbine \"T1\": each turbine needs an id of its own");
    expectRefusal([](Project& p) { p.layout[1].type = "V80"; }, "no turbine type \"V80\"");
    expectRefusal([](Project& p) { p.layout[2].position.x = std::nan(""); },
                  "\"T3\": a coordinate in meters is nan");
    expectRefusal([](Project& p) { p.layout[0].hubHeightM = 40; }, "is 40, but must be from 75");
    expectRefusal([](Project& p) { p.turbineTypes[0].thrust.speedsMs[3] = 1; },
                  "1 follows 4, but they must ascend");
    expectRefusal([](Project& p) { p.layout.resize(5001); }, "the limit is 5000");
}

} // namespace
} // namespace leeward::test
