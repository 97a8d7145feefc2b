#include "methods/methods.h"
#include "methods/parts/evolution_strategy.h"
#include "methods/parts/options.h"
#include "methods/parts/trial.h"
#include "optimize/farm_spacing.h"
#include "optimize/indexed_farm.h"

// Thomas et al. (2023), section 2.4: CMA-ES on all coordinates, from a heap in the middle of the site. The
// constraints are penalties that a logistic curve brings in slowly, so turbines can cross between regions.

namespace leeward {
namespace {

/// The paper's 5,000 generations were for 81 turbines.
constexpr double generationsPerTurbine = 60;
constexpr int generationsPerPicture = 25;
// In pitches.
constexpr double firstSpread = 0.3;
constexpr double refiningSpread = 0.02;
// The full penalties, in a turbine's wake losses: for a square pitch outside, and for a pitch of crowding.
constexpr double outsidePenalty = 0.15;
constexpr double crowdingPenalty = 2;

std::vector<double> searchVectorOf(const Problem& problem, const Farm& farm)
{
    std::vector<double> x;
    for (const Point place : std::span(farm.positions).subspan(problem.fixedCount())) {
        x.insert(x.end(), {place.x, place.y});
    }
    return x;
}

void setCoordinates(const Problem& problem, std::span<const double> x, Farm& farm)
{
    for (std::size_t at = 0; at < x.size(); at += 2) {
        farm.positions[problem.fixedCount() + at / 2] = {x[at], x[at + 1]};
    }
}

/// The distances, in all, by which pairs miss their spacing.
double crowdingM(const Problem& problem, const Farm& farm)
{
    double totalM = 0;
    problem.spacing().forEachPair(hubsOf(farm), SpacingRule::marginM, [&](const SpacingRule::Pair& pair) {
        totalM += pair.second >= problem.fixedCount() ? SpacingRule::marginM - pair.gapM : 0;
        return true;
    });
    return totalM;
}

/// A turbine outside counts as on the nearest edge, and its distance is penalized by the square. The paper's
/// linear penalty has a kink along the whole edge, on which the step size collapses.
double fitnessOf(Trial& trial, Farm& farm, double strictness)
{
    const Problem& problem = trial.problem;
    const double pitchM = trial.setup.pitchM();
    double outside = 0;
    for (Point& place : std::span(farm.positions).subspan(problem.fixedCount())) {
        const Point nearest = problem.area().project(place);
        outside += std::pow(distance(place, nearest) / pitchM, 2);
        place = nearest;
    }
    return trial.estimate(farm).score -
           strictness * trial.setup.lossScore() *
               (outsidePenalty * outside + crowdingPenalty * crowdingM(problem, farm) / pitchM);
}

Farm heap(Trial& trial)
{
    const Point center = trial.problem.area().bounds().center();
    std::vector<Point> places(trial.count);
    std::ranges::generate(
        places, [&] { return center + 0.5 * (trial.problem.area().sampleInside(trial.random) - center); });
    return trial.setup.farmAt(places);
}

/// The factor on the penalties.
double strictnessAt(double progress)
{
    return std::lerp(0.3, 1.0, 1 / (1 + std::exp(10 * (0.5 - progress))));
}

Farm evolveCoordinates(Trial& trial)
{
    const Problem& problem = trial.problem;
    const RunSetup& setup = trial.setup;
    const auto present = trial.present();
    const double spreadM = (present ? refiningSpread : firstSpread) * setup.pitchM();
    Farm farm = present ? *present : heap(trial);
    EvolutionStrategy strategy(searchVectorOf(problem, farm), spreadM, trial.wholeParameter("population"));
    const double asked = trial.parameter("generations");
    const double generations =
        asked > 0 ? asked : generationsPerTurbine * static_cast<double>(trial.count + 2);

    Scored best;
    const auto keepMean = [&] {
        setCoordinates(problem, strategy.mean(), farm);
        if (IndexedFarm indexed(problem, farm); indexed.relax(trial.random, 20)) {
            Scored scored = trial.estimate(indexed.farm());
            trial.show(scored);
            if (scored.score > best.score) {
                best = std::move(scored);
            }
        }
    };
    std::vector<double> fitness(strategy.offspring());
    double progress = 0;
    for (int generation = 1; progress < 1; ++generation) {
        const double strictness = strictnessAt(present ? 1 : progress);
        // Left alone, the step would shrink into the first local optimum.
        strategy.keepSpread(spreadM * std::pow(1 - progress, 2));
        strategy.sample(trial.random);
        trial.spend(strategy.effortNs());
        for (std::size_t child = 0; child < fitness.size() && !trial.over(); ++child) {
            setCoordinates(problem, strategy.child(child), farm);
            fitness[child] = fitnessOf(trial, farm, strictness);
        }
        if (trial.over()) {
            break;
        }
        strategy.adapt(fitness);
        if (generation % generationsPerPicture == 0) {
            keepMean();
        }
        progress = std::max(progress + 1 / generations, trial.progress());
    }
    keepMean();
    return best.farm.size() > 0 ? best.farm : setup.repaired(farm, trial.count, trial.random);
}

} // namespace

Method cmaEsMethod()
{
    return {{"cma-es",
             tr("Evolution strategy (CMA-ES)"),
             coordinatesGroup(),
             tr("Samples whole layouts from a distribution that it adapts (Thomas et al. 2023)."),
             {wholeParameter("population", tr("Population"),
                             tr("The layouts in a generation. 0 takes the usual number."), 0, 0, 1000),
              wholeParameter("generations", tr("Generations"),
                             tr("The length of one start. 0 scales the paper's to the farm."), 0, 0, 1e7),
              startsParameter()}},
            multiStart(evolveCoordinates)};
}

} // namespace leeward
