#include "methods/parts/coarse_energy.h"
#include "methods/parts/evolution_strategy.h"
#include "methods/parts/extended_pattern_search.h"
#include "methods/parts/patterns.h"
#include "methods/parts/pseudo_gradients.h"
#include "methods/parts/sqp_driver.h"
#include "methods/runs.h"

namespace leeward::test {
namespace {

TEST(SqpDriver, FindsTheNearestPointOfADiscAndPassesOnExceptions)
{
    Point last;
    SmoothProblem problem{
        {0, 0},
        {-9, -9},
        {9, 9},
        [&](std::span<const double> x, std::span<double> gradient) {
            last = {x[0], x[1]};
            const Point offset = last - Point{3, 4};
            if (!gradient.empty()) {
                std::ranges::copy(std::array{offset.x, offset.y}, gradient.begin());
            }
            return dot(offset, offset) / 2;
        },
        1,
        [](std::span<const double> x, std::span<double> values, std::span<double> jacobian) {
            values[0] = x[0] * x[0] + x[1] * x[1] - 1;
            if (!jacobian.empty()) {
                std::ranges::copy(std::array{2 * x[0], 2 * x[1]}, jacobian.begin());
            }
        }};
    minimizeBySqp(problem, 1e-10);
    EXPECT_LT(distance(last, {0.6, 0.8}), 1e-4);

    problem.objective = [](auto, auto) -> double { throw Error("Broken"); };
    EXPECT_THROW(minimizeBySqp(problem, 1e-10), Error);
}

TEST(EvolutionStrategy, LearnsANarrowSlantedValley)
{
    // Without the covariance, this would take a thousand times as long.
    Random random(1);
    EvolutionStrategy strategy(std::vector<double>(4, 3.0), 1, 0);
    const auto height = [](std::span<const double> x) {
        return x[0] * x[0] +
               1e6 * (std::pow(x[1] - x[0], 2) + std::pow(x[2] - x[1], 2) + std::pow(x[3] - x[2], 2));
    };
    std::vector<double> fitness(strategy.offspring());
    for (int generation = 0; generation < 300; ++generation) {
        strategy.sample(random);
        for (std::size_t child = 0; child < fitness.size(); ++child) {
            fitness[child] = -height(strategy.child(child));
        }
        strategy.adapt(fitness);
    }
    EXPECT_LT(height(strategy.mean()), 1e-6);
}

TEST(PseudoGradients, PushAPairApartAndOutOfTheWake)
{
    Project project = smallProject("iea37");
    project.wind.rose = StateRose{{{270, 9, 1}}};
    project.layout = layoutAt(project, {{0, 0}, {800, 50}});
    const Problem problem{Evaluator(project)};
    const auto pushes = PseudoGradients(problem, *problem.kinds().front()).of(problem.start());
    const Evaluation exact = evaluate(project);
    const double lossMwh = (exact.grossAepMwh - exact.aepMwh);
    const Point away = pushes[PseudoGradients::PushAway][1];
    EXPECT_NEAR(length(away), lossMwh, 0.15 * lossMwh);
    EXPECT_NEAR(away.y / away.x, 50.0 / 800, 1e-9);
    EXPECT_EQ(pushes[PseudoGradients::PushBack][0], -1 * away);
    EXPECT_LT(distance(pushes[PseudoGradients::PushCross][1], {0, away.y}), 1e-6);
    EXPECT_EQ(pushes[PseudoGradients::PushAway][0], Point{});
}

TEST(CoarseEnergy, StaysNearTheFullRoseAtLessEffort)
{
    for (const bool varies : {false, true}) {
        Project project = smallProject();
        project.wind.directionStepDeg = 2;
        if (varies) {
            varyWind(project);
        }
        const Problem problem{Evaluator(project)};
        const CoarseEnergy coarse(problem, 48);
        const double fullMwh = problem.energy().totalMwh(problem.start());
        EXPECT_NEAR(coarse.totalMwh(problem.start()), fullMwh, 0.005 * fullMwh);
        EXPECT_LT(coarse.effortNs(12), problem.energy().effortNs(12, Fidelity::Thinned) / 3);
    }
}

TEST(Patterns, ALatticeKnowsItsClosestNodesHoweverItIsSheared)
{
    const SpacingRule round({});
    EXPECT_NEAR(RowLattice::rows({}, 20, 1000, 30, 2040).closestM(round), 50, 1e-6);
    EXPECT_NEAR(RowLattice::rows({}, 20, 100, 400, 30).closestM(round), 100, 1e-6);
    EXPECT_THAT(apportion(10, std::array{1.0, 0.0, 2.0}), testing::ElementsAre(3, 0, 7));
}

/// Wants turbines far to the north, and knows nothing of wakes.
class Northward final : public EpsObjective {
public:
    double score(const Farm& farm) override
    {
        double total = 0;
        for (const Point place : farm.positions) {
            total += place.y;
        }
        return total;
    }
    std::vector<double> yieldsMwh(const Farm& farm) override { return std::vector<double>(farm.size()); }
};

TEST(ExtendedPatternSearch, TakesAnyObjectiveAndAPlotForEachTurbine)
{
    Project project = smallProject();
    project.layout.resize(4);
    const Problem problem{Evaluator(project)};
    const std::array plots{BuildableArea({.regions = {{"South", rectangle({0, 0}, {2400, 1000})}}}),
                           BuildableArea({.regions = {{"North", rectangle({0, 1400}, {2400, 2400})}}})};
    const EpsSettings settings{
        .pitchM = 500,
        .plotOf = [&](std::size_t turbine) -> const BuildableArea& { return plots[turbine % 2]; },
        .progress = [] { return 0.0; }};
    Random random(1);
    Northward objective;
    const Farm farm =
        extendedPatternSearch(problem, epsStart(problem, problem.start(), settings, false, random).value(),
                              objective, settings, random);
    for (std::size_t turbine = 0; turbine < 4; ++turbine) {
        EXPECT_NEAR(farm.positions[turbine].y, turbine % 2 == 0 ? 1000 : 2400, 1e-6);
    }
}

} // namespace
} // namespace leeward::test
