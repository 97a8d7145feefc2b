#include "dwellings/village.h"
#include "energy/energy_model.h"
#include "project/evaluator.h"
#include "term/term.h"
#include "terms/noise/noise_tables.h"

#include <gtest/gtest.h>

namespace leeward::test {
namespace {

/// One turbine 500 m from one house.
Project loneTurbine()
{
    Project project = villageProject();
    project.layout = layoutAt(project, {{500, 0}});
    changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) {
        dwellings.list = {{"Mill House", {0, 0}}};
    });
    return project;
}

double firstLevel(const Project& project, std::string_view key = "noise_dba")
{
    return dwellingColumn(evaluate(project), key).front();
}

TEST(Noise, AirAbsorbsAsTheStandardTabulates)
{
    const Octaves tabled{0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 116.9};
    const Octaves computed = airAbsorption(10, 70, 101.325);
    for (std::size_t band = 0; band < tabled.size(); ++band) {
        EXPECT_NEAR(computed[band], tabled[band], 0.05) << octavesHz[band];
    }
}

TEST(Noise, OctavesMatchTheFirstTestCaseOfIso17534)
{
    const Octaves published{13.70, 23.76, 31.10, 36.17, 38.95, 39.37, 36.47, 23.94};
    const Propagation hard{airAbsorption(20, 70, 101.325), {0, 0, 0}};
    const Octaves arriving = hard.transmission({{10, 10}, 0, 1, 0}, {{200, 50}, 0, 4}, Terrain());
    for (std::size_t band = 0; band < published.size(); ++band) {
        EXPECT_NEAR(93 + aWeightsDb[band] + levelOf(arriving[band]), published[band], 0.011)
            << octavesHz[band];
    }
}

TEST(Noise, TwoEqualSourcesAddThreeDecibelsWhoeverOwnsThem)
{
    Project project = loneTurbine();
    const double aloneDba = firstLevel(project);
    project.neighbors = {{"Old farm", layoutAt(project, {{0, -500}})}};
    EXPECT_NEAR(firstLevel(project) - aloneDba, 3.0103, 1e-4);
    project.neighbors.clear();
    project.layout = layoutAt(project, {{500, 0}, {-300, 400}});
    EXPECT_NEAR(firstLevel(project) - aloneDba, 3.0103, 1e-4);
}

TEST(Noise, NoTurbineThatIsAddedMakesADwellingQuieterOrLessShaded)
{
    Project project = villageProject();
    addFlicker(project);
    addHills(project);
    changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) { noise.method = NoiseMethod::Ioa; });
    changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) { flicker.sunshine.assign(12, 0.4); });
    const Evaluator evaluator(project);
    Random random(11);
    const Layout all = layoutAt(project, scatter(10, 2400, 100, random));
    for (auto end = all.begin() + 1; end != all.end(); ++end) {
        const Evaluation before = evaluator.evaluate({all.begin(), end});
        const Evaluation after = evaluator.evaluate({all.begin(), end + 1});
        EXPECT_TRUE(std::ranges::equal(dwellingColumn(after, "noise_dba"),
                                       dwellingColumn(before, "noise_dba"), std::greater()));
        for (const char* key :
             {"flicker_hours", "flicker_worst_minutes", "flicker_days", "flicker_expected_hours"}) {
            EXPECT_TRUE(std::ranges::equal(dwellingColumn(after, key), dwellingColumn(before, key),
                                           [](double more, double less) { return more >= less - 1e-9; }))
                << key;
        }
    }
}

TEST(Noise, DayAndNightEachHaveTheirModeAndLimit)
{
    Project project = loneTurbine();
    const double fullDba = firstLevel(project);
    project.layout[0].state["mode"] = "Mode 2";
    changeTerm<DwellingSettings>(project, [&](DwellingSettings& dwellings) {
        dwellings.list[0].nightLimitDba = fullDba - 2;
        dwellings.list[0].dayLimitDba = fullDba - 0.5;
    });
    const Evaluation evaluation = evaluate(project);
    EXPECT_NEAR(dwellingColumn(evaluation, "noise_dba")[0], fullDba - 3, 1e-9);
    EXPECT_NEAR(dwellingColumn(evaluation, "day_noise_dba")[0], fullDba, 1e-9);
    ASSERT_EQ(evaluation.violations.size(), 1U);
    EXPECT_NEAR(evaluation.violations[0].amount, 0.5, 1e-9);
    EXPECT_NE(evaluation.violations[0].message.find("Mill House"), std::string::npos);
    EXPECT_NE(evaluation.violations[0].message.find("by day"), std::string::npos);
}

TEST(Noise, ALimitOverTheBackgroundBindsWhereTheTurbineOutrunsIt)
{
    Project project = loneTurbine();
    project.turbineTypes[0].modes = {{"Only", {{4, 95}, {8, 105}, {12, 106}}}};
    const double loudestDba = firstLevel(project);
    changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) {
        noise.dayLimitDba.reset();
        noise.nightLimitDba = 35;
        noise.backgrounds = {{"Quiet lane", {4, 12}, {}, {22, 42}}};
    });
    changeTerm<DwellingSettings>(
        project, [](DwellingSettings& dwellings) { dwellings.list[0].background = "Quiet lane"; });
    // At 8 m/s the limit is 32 + 5, and the turbine is 1 dB short of its loudest.
    EXPECT_NEAR(firstLevel(project, "noise_margin_db"), 37 - (loudestDba - 1), 1e-9);
    EXPECT_EQ(firstLevel(project, "tightest_speed_ms"), 8);
    EXPECT_NEAR(firstLevel(project), loudestDba, 1e-9);

    // 8 m/s at the hub, 110 m up, is 5.5 m/s at 10 m: there the fixed limit still holds, up to 7.2 m/s.
    changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) { noise.standardizedSpeeds = true; });
    const double hubMs = 7 * std::log(110 / 0.05) / std::log(10 / 0.05);
    EXPECT_NEAR(firstLevel(project, "noise_margin_db"), 35 - (loudestDba - (12 - hubMs) / 4), 1e-9);
}

TEST(Noise, SharesAddUpToTheLevelAndTheMapAgrees)
{
    for (const NoiseMethod method : {NoiseMethod::Iso, NoiseMethod::Interim, NoiseMethod::Ioa}) {
        Project project = villageProject();
        addHills(project);
        project.layout[2].state["mode"] = "Mode 3";
        changeTerm<NoiseSettings>(project, [&](NoiseSettings& noise) { noise.method = method; });
        const Evaluator evaluator(project);
        const auto model = std::make_shared<const NoiseModel>(project, *settingsOf<NoiseSettings>(project));
        const Farm farm = evaluator.energy().farmOf(project.layout);
        const NoiseMap map(model, farm);
        const std::vector<double> levelsDba = dwellingColumn(evaluator.evaluate(project.layout), "noise_dba");
        for (std::size_t dwelling = 0; dwelling < levelsDba.size(); ++dwelling) {
            const NoiseModel::Shares shares = model->sharesAt(model->sourcesOf(farm), dwelling);
            EXPECT_NEAR(totalDbaOf({.octavesDba = shares.byTurbineDba}), levelsDba[dwelling], 1e-9);
            EXPECT_NEAR(totalDbaOf({.octavesDba = {shares.byOctaveDba.begin(), shares.byOctaveDba.end()}}),
                        levelsDba[dwelling], 1e-9);
            EXPECT_NEAR(map.levelDba(model->dwellings()[dwelling].place), levelsDba[dwelling], 0.05);
        }
    }
}

TEST(Noise, MissingDataIsAnErrorThatNamesIt)
{
    const auto errorWith = [](const std::function<void(Project&)>& change) {
        Project project = loneTurbine();
        change(project);
        return errorOf([&] { evaluate(project); });
    };
    const auto mentions = [](const std::string& message, std::initializer_list<const char*> parts) {
        for (const char* part : parts) {
            EXPECT_NE(message.find(part), std::string::npos) << message;
        }
    };
    mentions(errorWith([](Project& project) { project.turbineTypes[0].modes.clear(); }),
             {"Generic 3.4 MW", "no sound data", "Import"});
    mentions(errorWith([](Project& project) { project.turbineTypes[0].modes[0].sound.clear(); }),
             {"Mode 0", "no sound data"});
    mentions(errorWith([](Project& project) {
                 project.turbineTypes[0].modes[1].sound = {
                     {.speedMs = 9, .octavesDba = std::vector(7, 90.0)}};
             }),
             {"Mode 1", "9 m/s", "7 bands"});
    mentions(errorWith([](Project& project) { project.layout[0].state["mode"] = "Whisper"; }),
             {"T1", "Whisper"});
    mentions(errorWith([](Project& project) {
                 changeTerm<DwellingSettings>(
                     project, [](DwellingSettings& dwellings) { dwellings.list[0].background = "Brook"; });
             }),
             {"Mill House", "Brook"});
    mentions(errorWith([](Project& project) {
                 changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) {
                     dwellings.list[0].nightLimitDba = std::nan("");
                 });
             }),
             {"Mill House", "night_limit_dba"});
    mentions(errorWith([](Project& project) {
                 changeTerm<FlickerSettings>(project, [](FlickerSettings& /*flicker*/) {});
             }),
             {"place on Earth", "latitude"});
}

TEST(Dwellings, TheSetbackCountsFromTheWalls)
{
    Project project = loneTurbine();
    removeTerm(project.terms, NoiseSettings::key);
    changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) { dwellings.setbackM = 490; });
    EXPECT_TRUE(evaluate(project).feasible());
    changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) {
        dwellings.list[0].outline = rectangle({-30, -10}, {30, 10});
    });
    const Evaluation evaluation = evaluate(project);
    ASSERT_EQ(evaluation.violations.size(), 1U);
    EXPECT_NEAR(evaluation.violations[0].amount, 20, 1e-9);
}

TEST(Dwellings, WithoutAnElevationTurbinesStandAsHighAsTheDwellingsAround)
{
    Project project = loneTurbine();
    const double levelDba = firstLevel(project);
    changeTerm<DwellingSettings>(project,
                                 [](DwellingSettings& dwellings) { dwellings.list[0].groundM = 800; });
    EXPECT_NEAR(firstLevel(project), levelDba, 1e-9);
}

} // namespace
} // namespace leeward::test
