#include "core/fixtures.h"
#include "io/project_text.h"
#include "leeward/error.h"
#include "project/evaluator.h"
#include "study/count_advice.h"
#include "study/count_study.h"
#include "study/fingerprint.h"
#include "study/race.h"
#include "study/ranking.h"
#include "study/shards.h"

#include <gmock/gmock.h>

namespace leeward::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

auto failsWith(const std::string& cause)
{
    return testing::ThrowsMessage<Error>(HasSubstr(cause));
}

CountPlan countPlan(int least, int most)
{
    return {{least, most}, {.evaluations = 60'000}};
}

RacePlan racePlan(std::vector<std::string> methods)
{
    return {std::move(methods), 2, {.evaluations = 5'000}};
}

Project withCounts(Project project, const CountPlan& plan)
{
    changeStudies(project, [&](Studies& studies) { studies.count = runCountStudy(project, plan); });
    return project;
}

TEST(CountStudy, GivesEachCountAFeasibleLayoutWithItsExactFigures)
{
    Project project = smallProject();
    project.layout[3].pinned = true;
    project.economics.losses = {{"Availability", 3}};
    const CountStudy study = runCountStudy(project, countPlan(2, 13));
    ASSERT_EQ(study.points.size(), 12U);
    EXPECT_THAT(missingCounts(study), testing::IsEmpty());
    const std::vector<Evaluation> figures = figuresOf(study, project.economics);
    const Evaluator evaluator(project);
    for (std::size_t at = 0; at < figures.size(); ++at) {
        const Layout& layout = study.points[at]->turbines;
        const Evaluation exact = evaluator.evaluate(layout);
        EXPECT_EQ(layout.size(), at + 2);
        EXPECT_THAT(layout, Contains(project.layout[3]));
        EXPECT_TRUE(exact.feasible());
        EXPECT_NEAR(figures[at].aepMwh / exact.aepMwh, 1, 1e-12);
        EXPECT_NEAR(*figures[at].coePerMwh / *exact.coePerMwh, 1, 1e-12);
        EXPECT_GT(figures[at].aepMwh, at > 0 ? figures[at - 1].aepMwh : 0);
    }
    EXPECT_GT(figures[10].aepMwh, evaluator.evaluate(project.layout).aepMwh);
}

TEST(CountStudy, RepeatsOnAnyNumberOfThreadsAndSurvivesSaving)
{
    const Project project = withCounts(smallProject(), countPlan(4, 9));
    EXPECT_EQ(runCountStudy(project, countPlan(4, 9), {}, 1).points, studiesOf(project).count->points);
    const Project reopened = io::projectFromText(io::projectToText(project));
    EXPECT_EQ(reopened, project);
    EXPECT_FALSE(isStale(*studiesOf(reopened).count, reopened));
}

TEST(CountStudy, SaysWhichCountsDoNotFit)
{
    Project project = smallProject();
    project.layout.clear();
    project.site.regions = {{"Tiny", rectangle({0, 0}, {310, 310})}};
    const CountStudy study = runCountStudy(project, countPlan(2, 8));
    EXPECT_EQ(study.points.size(), 3U);
    EXPECT_THAT(warningsOf(study, {}, {}), Contains(HasSubstr("3 of the 7 counts. Too many turbines")));
    EXPECT_THAT([&] { runCountStudy(project, countPlan(20, 22)); }, failsWith("Too many turbines"));
    EXPECT_THAT([&] { runCountStudy(project, countPlan(5, 4)); }, failsWith("least number of turbines is 5"));
    project.site.regions.clear();
    EXPECT_THAT([&] { runCountStudy(project, countPlan(2, 8)); }, failsWith("no region"));
}

TEST(CountStudy, ReportsPointsAsTheyArriveAndKeepsThemWhenStopped)
{
    CountPlan plan{{3, 14}, {.seconds = 3600}};
    std::size_t seen = 0;
    const CountStudy study = runCountStudy(smallProject(), plan, [&](const StudyProgress& progress) {
        seen = progress.found ? progress.found->count->points.size() : 0;
        return seen < 2;
    });
    EXPECT_GE(study.points.size(), seen);
    EXPECT_FALSE(study.record.complete);
    EXPECT_THAT(warningsOf(study, {}, {}), Contains(HasSubstr("stopped")));
}

TEST(CountStudy, KeepsTheBestSoFarOfARunThatIsStopped)
{
    const CountPlan plan{{6, 6}, {.evaluations = 1'000'000'000'000}};
    int reports = 0;
    const auto stopSoon = [&](const StudyProgress&) { return ++reports < 2; };
    EXPECT_EQ(runCountStudy(smallProject(), plan, stopSoon).points.size(), 1U);
}

TEST(CountStudy, NeverDropsAPin)
{
    Project project = smallProject();
    for (Turbine& turbine : project.layout) {
        turbine.pinned = true;
    }
    const auto pins = static_cast<int>(project.layout.size());
    EXPECT_THAT([&] { runCountStudy(project, countPlan(pins - 1, pins + 1)); }, failsWith("are pinned"));
    EXPECT_EQ(usualCountPlan(project).turbines.least, pins);
    EXPECT_EQ(runCountStudy(project, countPlan(pins, pins + 1)).points.at(0)->turbines, project.layout);
}

TEST(CountStudy, SaysWhenAnOptimumIsOnlyTheEndOfItsRange)
{
    const CountStudy study = runCountStudy(smallProject(), countPlan(1, 4));
    Economics economics = smallProject().economics;
    economics.pricePerMwh = 1000;
    EXPECT_THAT(warningsOf(study, economics, {}), Contains(HasSubstr("most profit lies at an end")));
    // Nothing lies below one turbine.
    economics.pricePerMwh = 0;
    EXPECT_THAT(warningsOf(study, economics, {}), Not(Contains(HasSubstr("most profit"))));
    EXPECT_THAT(warningsOf(study, economics, {}), Contains(HasSubstr("most energy lies at an end")));

    // A study that came no further has its end there, but a site that is full has none.
    CountStudy cut = study;
    cut.plan.turbines.most = 9;
    EXPECT_TRUE(isAtOpenEnd(cut, figuresOf(cut, economics), Objective::Aep));
    cut.failure = "Too many turbines";
    EXPECT_FALSE(isAtOpenEnd(cut, figuresOf(cut, economics), Objective::Aep));
}

TEST(CountStudy, GoesStaleWithItsInputsButNotWithCostsOrFreeTurbines)
{
    const Project original = withCounts(smallProject(), countPlan(3, 3));
    const auto staleAfter = [&](const std::function<void(Project&)>& change) {
        Project project = original;
        change(project);
        return isStale(*studiesOf(project).count, project);
    };
    EXPECT_TRUE(
        staleAfter([](Project& p) { std::get<WeibullRose>(p.wind.rose).sectors[4].scaleMs += 1e-9; }));
    EXPECT_TRUE(staleAfter([](Project& p) { std::get<Ring>(p.site.regions[0].shape)[2].x += 1; }));
    EXPECT_TRUE(staleAfter([](Project& p) { std::swap(p.site.regions, p.site.exclusions); }));
    EXPECT_TRUE(staleAfter([](Project& p) { std::swap(p.wakeModel.ka, p.wakeModel.kb); }));
    EXPECT_TRUE(staleAfter([](Project& p) { p.turbineTypes[0].hubHeightM += 1; }));
    EXPECT_TRUE(staleAfter([](Project& p) { p.constraints.spacing.diameters = 3; }));
    EXPECT_TRUE(staleAfter([](Project& p) { p.layout[0].pinned = true; }));
    EXPECT_FALSE(staleAfter([](Project& p) { p.layout.pop_back(); }));
    EXPECT_FALSE(staleAfter([](Project& p) { p.economics.pricePerMwh = 99; }));
    EXPECT_FALSE(staleAfter([](Project& p) { p.site.regions[0].name = "Renamed"; }));
}

TEST(CountStudy, AnAdoptedLayoutBringsItsTypeAndItsCount)
{
    Project project = withCounts(smallProject(), countPlan(5, 5));
    const CountStudy study = *studiesOf(project).count;
    project.layout.clear();
    project.turbineTypes[0].name = "Renamed";
    project.constraints.count = {12, 12};
    adoptLayout(project, study.points[0]->turbines, study.turbineTypes,
                originOf(study.plan.options, study.record, study.points[0]->turbines));
    EXPECT_TRUE(evaluate(project).feasible());
    EXPECT_EQ(project.lastRun->method, "anneal");
}

TEST(PriceStudy, RanksTheStoredLayoutsAsFreshEvaluationsWould)
{
    Project project = withCounts(smallProject(), {{4, 30}, {.evaluations = 30'000}});
    const CountStudy& study = *studiesOf(project).count;
    const std::vector<PricePoint> curve = priceCurve(study, project.economics, {20, 200});
    EXPECT_EQ(curve.front().pricePerMwh, 20);
    EXPECT_EQ(curve.back().pricePerMwh, 200);
    EXPECT_TRUE(std::ranges::is_sorted(curve, {}, &PricePoint::point));
    EXPECT_LT(curve.front().point, curve.back().point);
    for (const PricePoint& point : {curve[12], curve[20]}) {
        project.economics.pricePerMwh = point.pricePerMwh;
        const Evaluator evaluator(project);
        double most = -1e300;
        for (const Shared<StudyLayout>& layout : study.points) {
            most = std::max(most, evaluator.evaluate(layout->turbines).annualProfit);
        }
        EXPECT_NEAR(point.figures.annualProfit, most, 1e-3);
    }

    const double leastMwh = curve.back().figures.aepMwh / 2;
    const PricePoint bound = priceCurve(study, project.economics, {20, 200, leastMwh}).front();
    EXPECT_GE(bound.figures.aepMwh, leastMwh);
    EXPECT_LT(bound.figures.annualProfit, curve.front().figures.annualProfit);
    EXPECT_THAT(priceCurve(study, project.economics, {20, 200, 1e12}), testing::IsEmpty());
}

TEST(PriceStudy, SaysAtWhichPricesTheBestCountIsOnlyAnEndOfTheRange)
{
    const Economics economics = smallProject().economics;
    const auto warningsFor = [&](const CountStudy& study) {
        return warningsOf(study, priceCurve(study, economics, {0, 600}));
    };
    EXPECT_THAT(warningsFor(runCountStudy(smallProject(), countPlan(2, 4))),
                testing::ElementsAre(AllOf(HasSubstr("from 0 to"), HasSubstr("count, 2,")),
                                     HasSubstr("to 600 per MWh, the best count, 4,")));
    // Nothing lies below one turbine.
    EXPECT_THAT(warningsFor(runCountStudy(smallProject(), countPlan(1, 4))),
                testing::ElementsAre(HasSubstr("count, 4,")));
}

TEST(PriceStudy, TheFrontHoldsWhatNothingBeatsInBoth)
{
    const auto point = [](double aepMwh, double coe) {
        return Evaluation{.aepMwh = aepMwh, .coePerMwh = coe};
    };
    EXPECT_THAT(
        frontOf({point(10, 30), point(20, 25), point(30, 27), point(28, 28), point(40, 35), point(40, 36)}),
        testing::ElementsAre(1, 2, 4));
}

TEST(Race, RunsEachMethodAndSeedAfreshAndScoresItExactly)
{
    const Project project = smallProject("jensen");
    const RaceStudy study = runRace(project, racePlan({"sweep", "sqp", "anneal"}));
    ASSERT_EQ(study.runs.size(), 6U);
    for (const RaceRun& run : study.runs) {
        EXPECT_EQ(run.failure.empty(), run.method != "sqp");
        if (run.failure.empty()) {
            const Evaluation exact = Evaluator(project).evaluate(run.result->turbines);
            EXPECT_TRUE(exact.feasible());
            EXPECT_EQ(run.values.back(), exact.aepMwh);
            EXPECT_TRUE(std::ranges::is_sorted(run.values) && std::ranges::is_sorted(run.seconds));
            EXPECT_GT(run.evaluations, 0U);
        }
    }
    const std::vector<Standing> standings = standingsOf(study);
    EXPECT_EQ(standings.back().method, "sqp");
    EXPECT_GE(standings[0].median, standings[1].median);
    EXPECT_DOUBLE_EQ(standings[0].median, (standings[0].best + standings[0].worst) / 2);
    EXPECT_THAT(warningsOf(study, {}), Contains(HasSubstr("sqp: ")));

    // An optimized present layout gives no method a head start, and so does not make the race stale.
    Project optimized = project;
    optimized.layout = study.runs[standings[0].runs[0]].result->turbines;
    EXPECT_FALSE(isStale(study, optimized));
    EXPECT_NEAR(runRace(optimized, racePlan({"sweep"})).runs[0].values.back(), study.runs[0].values.back(),
                1e-6);
    optimized.layout.pop_back();
    EXPECT_TRUE(isStale(study, optimized));
    EXPECT_THAT([&] { runRace(project, racePlan({"sweep", "sweep"})); }, failsWith("twice"));
}

TEST(Shards, MergeIntoTheWholeStudyOrSayWhyNot)
{
    const auto shard = [](int index, const Project& project = smallProject(), int most = 9) {
        CountPlan plan{{3, most}, {.evaluations = 3'000}, {index, 4}};
        return ShardFile{"part" + std::to_string(index), withCounts(project, plan)};
    };
    const std::vector files{shard(3), shard(1), shard(4), shard(2)};
    const CountStudy whole = *studiesOf(mergeShards(files)).count;
    ASSERT_EQ(whole.points.size(), 7U);
    EXPECT_EQ(whole.points[2], studiesOf(files[0].project).count->points[0]);
    EXPECT_THAT(warningsOf(whole, {}, {}), Not(Contains(HasSubstr("shard"))));

    Project windier = smallProject();
    windier.wind.heightM = 80;
    EXPECT_THAT([&] { mergeShards({files[0]}); }, failsWith("missing: 1-2, 4."));
    EXPECT_THAT([&] { mergeShards({files[0], files[1], files[0]}); }, failsWith("both shard 3"));
    EXPECT_THAT(
        [&] {
            mergeShards({files[0], shard(2, windier)});
        },
        failsWith("part3 and part2 are shards of different inputs"));
    EXPECT_THAT(
        [&] {
            mergeShards({files[0], shard(2, smallProject(), 8)});
        },
        failsWith("different studies"));
    EXPECT_THAT(
        [&] {
            mergeShards({files[0], {"plain", smallProject()}});
        },
        failsWith("plain holds no shard"));

    std::vector edited = files;
    edited[1].project.economics.pricePerMwh *= 2;
    EXPECT_THAT([&] { mergeShards(edited); }, failsWith("prices, costs or losses differ"));
    edited[0].project.wind = windier.wind;
    EXPECT_THAT([&] { mergeShards(edited); }, failsWith("part3 were changed"));
    const ShardFile alone{"alone", mergeShards(files)};
    EXPECT_EQ(mergeShards({alone}), alone.project);
}

TEST(Shards, ARaceInPartsIsTheRaceInOne)
{
    std::vector<ShardFile> files;
    RacePlan plan = racePlan({"sweep", "anneal"});
    const RaceStudy whole = runRace(smallProject(), plan);
    // A shard of another study that they all began with is no part of the merge.
    const Project base = withCounts(smallProject(), {{3, 4}, {.evaluations = 100}, {1, 2}});
    for (plan.shard = {1, 3}; plan.shard.index <= 3; ++plan.shard.index) {
        changeStudies(files.emplace_back(ShardFile{"part", base}).project,
                      [&](Studies& studies) { studies.methods = runRace(smallProject(), plan); });
    }
    const RaceStudy merged = *studiesOf(mergeShards(files)).methods;
    ASSERT_EQ(merged.runs.size(), whole.runs.size());
    for (std::size_t run = 0; run < whole.runs.size(); ++run) {
        EXPECT_EQ(merged.runs[run].result, whole.runs[run].result);
    }
}

} // namespace
} // namespace leeward::test
