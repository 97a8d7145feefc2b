#include "optimize/limit_polish.h"

#include "optimize/limit_climber.h"
#include "optimize/polish.h"

namespace leeward {
namespace {

/// The rest of a budget is for settling.
constexpr double climbingShare = 0.7;
constexpr int mostChainSteps = 60;
constexpr int mostPolishSteps = 200;
/// The estimates' errors change slowly, and measuring them is dear.
constexpr int stepsBetweenCalibrations = 25;

std::vector<Point> pricedSlopes(const Problem& problem, const Farm& farm, GoalPricer& pricer)
{
    std::vector<Point> slopes(farm.size());
    pricer.reset(farm);
    // From the back, since a turbine that is put back goes to the end.
    for (std::size_t index = farm.size(); index-- > problem.fixedCount();) {
        const PricedPlace back = pricer.take(index, farm.positions[index], farm.kinds[index]);
        const double stepM = back.kind->diameterM / 20;
        const auto slope = [&](Point step) {
            return (pricer.price(back.place + step, back.kind).gain -
                    pricer.price(back.place - step, back.kind).gain) /
                   (2 * stepM);
        };
        slopes[index] = {slope({stepM, 0}), slope({0, stepM})};
        pricer.put(back);
    }
    return slopes;
}

} // namespace

Farm endWithinLimits(const Problem& problem, Farm farm, const GoalPricer& pricer, const ChainEnd& end,
                     Budget budget, Random& random)
{
    LimitClimber climber(problem, std::move(farm), random);
    GoalPricer unlimited = pricer.withoutLimits();
    const std::size_t turbines = problem.freeCount(climber.farm());
    for (int steps = 1; turbines > 0 && steps <= mostChainSteps && budget.used() < climbingShare; ++steps) {
        const bool goesOn = climber.climb(pricedSlopes(problem, climber.farm(), unlimited));
        budget.spend(5 * turbines, end.priceWeight);
        budget.spend(climber.takePrices());
        if (!goesOn) {
            break;
        }
        if (steps % stepsBetweenCalibrations == stepsBetweenCalibrations / 2) {
            climber.calibrate();
        }
    }
    const auto hurried = [&] {
        budget.spend(climber.takePrices());
        return budget.over();
    };
    if (!climber.settle(end.leastFree, hurried) && end.mayFallShort) {
        climber.settle(0, hurried);
    }
    budget.spend(climber.takePrices());
    return climber.farm();
}

Scored polishWithinLimits(Search& search, const Farm& farm, const Rates& rates, Fidelity fidelity,
                          double weight, Budget budget, Random& random)
{
    const Problem& problem = search.problem();
    const Goal& goal = problem.goal();
    LimitClimber climber(problem, farm, random);
    std::optional<Scored> start;
    for (int steps = 0; steps == 0 || (steps < mostPolishSteps && budget.used() < climbingShare); ++steps) {
        std::vector<Point> slopes(farm.size());
        const double wakedMwh = problem.energy().totalMwh(climber.farm(), slopes, fidelity);
        budget.spend(1, gradientEffort * weight);
        if (!start) {
            start = goal.scored(farm, wakedMwh);
        }
        if (steps % stepsBetweenCalibrations == 0) {
            climber.calibrate();
        }
        goal.addTermSlopes(climber.farm(), rates, slopes);
        if (problem.freeCount(farm) == 0 || !climber.climb(slopes)) {
            break;
        }
        budget.spend(climber.takePrices());
    }
    if (!climber.settle(problem.freeCount(farm), [&] { return budget.over(); })) {
        return *start;
    }
    const Scored end = goal.scored(climber.farm(), problem.energy().totalMwh(climber.farm(), {}, fidelity));
    budget.spend(1, weight);
    search.show(end);
    return end.score > start->score ? end : *start;
}

} // namespace leeward
