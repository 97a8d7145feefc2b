#include "methods/methods.h"
#include "methods/parts/genetic.h"
#include "methods/parts/options.h"
#include "optimize/indexed_farm.h"

// The coordinate method of Wang (2019): a real-coded genetic algorithm with scattered crossover.

namespace leeward {
namespace {

using Places = std::vector<Point>;

/// In larger farms the paper's rate would spoil nearly every child.
constexpr double mostMutations = 2;

Farm breedCoordinates(Trial& trial)
{
    const RunSetup& setup = trial.setup;
    const Problem& problem = trial.problem;
    Random& random = trial.random;
    const auto count = static_cast<double>(trial.count);
    const double rate = std::min(trial.parameter("mutation"), mostMutations / count);
    const auto present = trial.present();
    const auto placesOf = [&](const Farm& farm) {
        return Places(farm.positions.begin() + static_cast<std::ptrdiff_t>(problem.fixedCount()),
                      farm.positions.end());
    };
    const auto mutate = [&](Places& places) {
        for (Point& place : places) {
            if (random.chance(rate)) {
                place = place + setup.pitchM() * std::exp(random.uniform(std::log(0.02), std::log(4.0))) *
                                    random.direction();
            }
        }
    };
    const auto found = [&](std::size_t member) {
        Places places = placesOf(present ? *present : setup.scattered(trial.count, random));
        if (present && member > 0) {
            mutate(places);
        }
        return places;
    };
    const auto develop = [&](Places& places) {
        IndexedFarm indexed(problem, setup.farmAt(places));
        if (indexed.relax(random, 20)) {
            places = placesOf(indexed.farm());
        } else {
            indexed.dropCrowded();
        }
        return indexed.farm();
    };
    const Species<Point> species{
        found,
        [&](const Places& mother, const Places& father) { return crossScattered(mother, father, random); },
        mutate, develop};
    const Evolution evolution{
        .population = 600, .crossoverRate = trial.parameter("crossover"), .leastGenerations = 60 * count};
    return trial.completed(evolve(trial, species, evolution).front());
}

} // namespace

Method geneticCoordinatesMethod()
{
    return {{"genetic-coordinates",
             tr("Genetic, on coordinates"),
             coordinatesGroup(),
             tr("Breeds the turbines' own coordinates (Wang 2019)."),
             {populationParameter(),
              realParameter("crossover", tr("Crossover rate"),
                            tr("The share of children that have two parents."), 0.8, 0, 1),
              realParameter("mutation", tr("Mutation rate"),
                            tr("The chance that a child's turbine moves. No more than two do, on average."),
                            0.1, 0, 1),
              startsParameter()}},
            multiStart(breedCoordinates)};
}

} // namespace leeward
