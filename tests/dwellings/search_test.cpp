#include "dwellings/village.h"
#include "energy/surrogate_pricer.h"
#include "leeward/optimize.h"
#include "leeward/project_file.h"
#include "methods/method_list.h"
#include "optimize/placement.h"
#include "optimize/problem.h"
#include "study/count_study.h"
#include "study/fingerprint.h"
#include "study/stages.h"
#include "support/paths.h"
#include "term/loads.h"
#include "terms/noise/choose_modes.h"
#include "terms/noise/noise_study.h"

#include <gtest/gtest.h>

namespace leeward::test {
namespace {

Project searchProject()
{
    Project project = villageProject();
    project.optimization.evaluations = 60'000;
    return project;
}

void setNightLimit(Project& project, double limitDba)
{
    changeTerm<NoiseSettings>(project, [&](NoiseSettings& noise) { noise.nightLimitDba = limitDba; });
}

/// By a fresh evaluation.
bool isLegal(Project project, const Layout& layout)
{
    project.layout = layout;
    return evaluate(project).feasible();
}

TEST(DwellingSearch, ThePriceOfAMoveAgreesWithAFreshEvaluation)
{
    for (const FlickerRemedy remedy : {FlickerRemedy::Placement, FlickerRemedy::Shutdown}) {
        Project project = searchProject();
        addFlicker(project);
        changeTerm<FlickerSettings>(project, [&](FlickerSettings& flicker) {
            flicker.limitMinutes = 30;
            flicker.remedy = remedy;
        });
        changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) { dwellings.setbackM = 300; });
        const Problem problem{Evaluator(project)};
        ASSERT_EQ(problem.goal().terms().size(), 2U);
        for (const auto& term : problem.goal().terms()) {
            Random random(2);
            Farm farm = problem.start();
            const auto pricer = term->pricer({});
            pricer->reset(farm);
            for (int move = 0; move < 60; ++move) {
                const std::size_t index = random.below(farm.size());
                const auto variants = problem.goal().variantsOf(*farm.kinds[index]);
                pricer->remove(index);
                farm.remove(index);
                farm.add(problem.area().sampleInside(random), variants[random.below(variants.size())]);
                const double pricedMwh =
                    Rates().asMwh(pricer->total() + pricer->price(farm.positions.back(), farm.kinds.back()));
                pricer->add(farm.positions.back(), farm.kinds.back());
                const auto fresh = term->pricer({});
                fresh->reset(farm);
                EXPECT_NEAR(pricedMwh, Rates().asMwh(fresh->total()), 1e-4 * pricedMwh + 0.01);
            }
        }
    }
}

TEST(DwellingSearch, ItsEstimatesAreTheExactLevelsAndHours)
{
    Project project = searchProject();
    addFlicker(project);
    project.layout =
        layoutAt(project, {{100, 100}, {50, 800}, {300, 1700}, {1500, 2300}, {2300, 1500}, {1700, 900}});
    project.layout[1].state["mode"] = "Mode 2";
    const Evaluation exact = evaluate(project);
    const Problem problem{Evaluator(project)};
    const auto excessesOf = [&](std::size_t term) {
        const auto loads = problem.goal().terms().at(term)->loads();
        loads->reset(problem.start());
        return std::vector(loads->excesses().begin(), loads->excesses().end());
    };
    ASSERT_EQ(excessesOf(0).size(), 10U) << "only the night's loudest speed can bind";
    for (std::size_t dwelling = 0; dwelling < 10; ++dwelling) {
        EXPECT_NEAR(38 + 10 * std::log10(1 + excessesOf(0)[dwelling]),
                    dwellingColumn(exact, "noise_dba")[dwelling], 0.005);
        EXPECT_NEAR(40 * (1 + excessesOf(1)[3 * dwelling]), dwellingColumn(exact, "flicker_hours")[dwelling],
                    2);
    }
}

TEST(DwellingSearch, PlacesAndModesTogetherBeatTurningDownAfterward)
{
    Project project = searchProject();
    setNightLimit(project, 40);
    changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) { dwellings.setbackM = 450; });
    project.wind.nightShare = 1;
    Project heedless = project;
    removeTerm(heedless.terms, NoiseSettings::key);
    Project turnedDown = project;
    turnedDown.layout = optimize(heedless).layout;
    ASSERT_FALSE(evaluate(turnedDown).feasible());
    turnedDown.layout = chooseModes(turnedDown, {.evaluations = 1'000'000});

    const OptimizeResult joint = optimize(project);
    EXPECT_TRUE(isLegal(project, joint.layout));
    EXPECT_GT(joint.evaluation.aepMwh, evaluate(turnedDown).aepMwh);
    EXPECT_EQ(optimize(project, {}, 1).layout, joint.layout);
}

TEST(DwellingSearch, EachObjectiveFindsItsCountWithinAllLimitsOnHills)
{
    Project project = searchProject();
    addFlicker(project, -38);
    addHills(project);
    changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) {
        noise.method = NoiseMethod::Ioa;
        noise.dayLimitDba = 40;
    });
    changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) { flicker.limitMinutes = 45; });
    // Far more than the limits leave room for. Thirty can fit.
    constexpr int most = 45;
    project.constraints.count = {2, most};
    std::map<Objective, Evaluation> found;
    for (const Objective objective : {Objective::Aep, Objective::Coe, Objective::Profit}) {
        project.optimization.objective = objective;
        const OptimizeResult result = optimize(project);
        EXPECT_TRUE(isLegal(project, result.layout));
        found[objective] = result.evaluation;
    }
    EXPECT_GT(found[Objective::Aep].turbines.size(), 4U);
    EXPECT_LT(std::ssize(found[Objective::Aep].turbines), most);
    EXPECT_GE(found[Objective::Aep].aepMwh, found[Objective::Coe].aepMwh);
}

TEST(DwellingSearch, APinnedTurbineStaysButMayBeTurnedDown)
{
    Project project = searchProject();
    project.layout[0].position = {150, 300};
    project.layout[0].pinned = true;
    project.layout.resize(4);
    setNightLimit(project, 36);
    ASSERT_FALSE(isLegal(project, {project.layout[0]}));
    for (const bool refine : {false, true}) {
        project.optimization.refine = refine;
        const Layout layout = optimize(project).layout;
        EXPECT_TRUE(isLegal(project, layout));
        EXPECT_EQ(layout[0].position, project.layout[0].position);
        EXPECT_TRUE(layout[0].state.contains("mode"));
    }
}

TEST(DwellingSearch, RefiningReachesTightLimitsOnFlicker)
{
    Project project = searchProject();
    removeTerm(project.terms, NoiseSettings::key);
    addFlicker(project);
    changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) { flicker.limitHours = 20; });
    ASSERT_FALSE(evaluate(project).feasible());
    project.optimization.refine = true;
    for (const std::uint64_t seed : {1, 2, 3}) {
        project.optimization.seed = seed;
        const Layout layout = optimize(project).layout;
        EXPECT_EQ(layout.size(), project.layout.size());
        EXPECT_TRUE(isLegal(project, layout));
    }
}

TEST(DwellingSearch, FlickerWithoutLimitsIsHeldAgainstTheUsualOnes)
{
    Project project = searchProject();
    addFlicker(project);
    const auto warns = [&] {
        return std::ranges::any_of(evaluate(project).warnings, [](const std::string& warning) {
            return warning.starts_with("Shadow flicker has no limits yet");
        });
    };
    EXPECT_FALSE(warns());
    changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) { flicker.limitHours.reset(); });
    EXPECT_TRUE(warns());
    project.layout.clear();
    EXPECT_FALSE(warns());
}

TEST(DwellingSearch, WhereNoLayoutIsLegalItSaysWhatBindsAndHowManyFit)
{
    Project project = searchProject();
    setNightLimit(project, 30);
    project.constraints.count = {20, 20};
    const std::string message = errorOf([&] { optimize(project); });
    EXPECT_NE(message.find("noise bind at \"House "), std::string::npos) << message;
    const std::string lead = "could be placed within the limits is ";
    ASSERT_NE(message.find(lead), std::string::npos) << message;
    const int fit = std::stoi(message.substr(message.find(lead) + lead.size()));
    EXPECT_GT(fit, 1);
    project.constraints.count = {fit, fit};
    project.optimization.evaluations = 200'000;
    EXPECT_TRUE(isLegal(project, optimize(project).layout));

    project.neighbors = {{"Old farm", layoutAt(project, {{-900, 300}})}};
    EXPECT_NE(errorOf([&] { optimize(project); }).find("existing turbines alone"), std::string::npos);
}

TEST(DwellingSearch, EveryMethodKeepsTheLimitsOrRefusesByName)
{
    Project project = searchProject();
    project.optimization.evaluations = 5000;
    setNightLimit(project, 41);
    for (const MethodInfo& method : methodList()) {
        project.optimization.method = method.name;
        const std::string refusal =
            errorOf([&] { EXPECT_TRUE(isLegal(project, optimize(project).layout)) << method.name; });
        EXPECT_TRUE(refusal.empty() ||
                    (method.name != "anneal" && refusal.find("\"Noise\"") != std::string::npos))
            << refusal;
    }
}

TEST(DwellingSearch, ShutdownsAreWeighedAndNeverForbid)
{
    Project project = searchProject();
    removeTerm(project.terms, NoiseSettings::key);
    addFlicker(project);
    const double byPlacementMwh = optimize(project).evaluation.aepMwh;
    changeTerm<FlickerSettings>(project,
                                [](FlickerSettings& flicker) { flicker.remedy = FlickerRemedy::Shutdown; });
    const Evaluation byShutdown = optimize(project).evaluation;
    EXPECT_GT(figureOf(byShutdown, "shutdown_loss_mwh"), 0);
    EXPECT_GT(byShutdown.aepMwh, byPlacementMwh);
}

TEST(DwellingSearch, ThePlacementMapForbidsWhatWouldBeTooLoud)
{
    Project project = searchProject();
    setNightLimit(project, 40);
    project.layout = layoutAt(project, {{500, 500}, {1900, 1900}});
    const Evaluator evaluator(project);
    ASSERT_TRUE(evaluator.violations(project.layout).empty());
    Random random(4);
    const std::vector<Point> places = scatter(60, 2400, 0, random);
    const std::vector<Placement> placements =
        PlacementMap(evaluator, project.layout, evaluate(project), 1).at(places);
    int allowed = 0;
    for (std::size_t at = 0; at < places.size(); ++at) {
        project.layout[1].position = places[at];
        EXPECT_EQ(placements[at].allowed, evaluator.violations(project.layout).empty()) << at;
        allowed += placements[at].allowed ? 1 : 0;
    }
    EXPECT_GT(allowed, 10);
    EXPECT_LT(allowed, 50);
}

TEST(DwellingStudies, CountsAndStagesAreLegal)
{
    Project project = searchProject();
    const CountStudy counts = runCountStudy(project, {{3, 6}, project.optimization});
    ASSERT_EQ(counts.points.size(), 4U);
    for (const auto& point : counts.points) {
        EXPECT_TRUE(isLegal(project, point->turbines));
    }
    Project staged = project;
    adoptStages(staged, runStageStudy(project, {.stages = {{3}, {3}}, .options = project.optimization}));
    EXPECT_EQ(staged.layout.size(), 6U);
    EXPECT_TRUE(evaluate(staged).feasible());
}

TEST(DwellingStudies, ADecibelCostsEnergyAndTheStudyIsSavedAndGoesStale)
{
    Project project = searchProject();
    project.optimization.evaluations = 150'000;
    const NoiseStudy study = runNoiseStudy(project, {-16, 4, 4, project.optimization});
    ASSERT_EQ(study.points.size(), 6U);
    EXPECT_FALSE(study.points.front().failure.empty());
    double beforeMwh = 0;
    for (const NoisePoint& point : study.points) {
        EXPECT_TRUE(!point.failure.empty() ||
                    isLegal(withNoiseLimitsShifted(project, point.shiftDb), point.turbines));
        EXPECT_GE(point.aepMwh, beforeMwh);
        beforeMwh = point.aepMwh;
    }
    ASSERT_EQ(study.points[3].failure, "");
    EXPECT_DOUBLE_EQ(mwhPerDecibel(study).value(), (study.points[5].aepMwh - study.points[3].aepMwh) / 8);
    EXPECT_GT(mwhPerDecibel(study).value(), 0);

    addFlicker(project);
    EXPECT_TRUE(isStale(study, project));
    changeStudies(project, [&](Studies& studies) { studies.noise = study; });
    const ScratchFolder folder;
    saveProject(project, folder / "village.leeward");
    EXPECT_TRUE(loadProject(folder / "village.leeward") == project);
    removeTerm(project.terms, FlickerSettings::key);
    EXPECT_FALSE(isStale(study, project));
}

} // namespace
} // namespace leeward::test
