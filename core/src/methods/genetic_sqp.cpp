#include "methods/methods.h"
#include "methods/parts/coordinate_sqp.h"
#include "methods/parts/genetic.h"
#include "methods/parts/options.h"
#include "methods/parts/region_filler.h"

// Thomas et al. (2023), section 2.5: a genetic algorithm shares the turbines out among the regions, and its
// best layouts are the starts of SQP.

namespace leeward {
namespace {

using Plans = std::vector<RegionFiller::Plan>;

constexpr double breedingShare = 0.15;

/// Best first.
std::vector<Farm> breedAllocations(const RunSetup& setup, Random& random)
{
    const RegionFiller filler(setup, random);
    Budget budget = setup.search().allow(breedingShare);
    Trial trial(setup, budget, random, 0, setup.likelyCount());
    const auto regions = static_cast<double>(filler.regionCount());
    const auto found = [&](std::size_t /*member*/) {
        Plans plans(filler.regionCount());
        std::ranges::generate(plans, [&] { return RegionFiller::randomPlan(random); });
        return plans;
    };
    const auto mutate = [&](Plans& plans) {
        for (RegionFiller::Plan& plan : plans) {
            const RegionFiller::Plan other = RegionFiller::randomPlan(random);
            using Plan = RegionFiller::Plan;
            for (const auto gene :
                 {&Plan::weight, &Plan::borderShare, &Plan::shift, &Plan::shelteredDensity}) {
                plan.*gene = random.chance(0.4 / regions) ? other.*gene : plan.*gene;
            }
        }
    };
    const auto develop = [&](const Plans& plans) {
        // Where the count is free, the weights set it too.
        double count = 0;
        for (const RegionFiller::Plan& plan : plans) {
            count += plan.weight * static_cast<double>(trial.count) / regions;
        }
        trial.spend(setup.farmNs());
        return filler.fill(
            plans,
            std::clamp(static_cast<std::size_t>(std::lround(count)), setup.leastCount(), setup.mostCount()),
            random);
    };
    const Species<RegionFiller::Plan> species{
        found,
        [&](const Plans& mother, const Plans& father) { return crossScattered(mother, father, random); },
        mutate, develop};
    return evolve(trial, species,
                  {.population = 30, .generations = trial.wholeParameter("generations"), .patience = 200});
}

Farm runGeneticSqp(Search& search, Random& random)
{
    const RunSetup setup(search, random);
    const CoordinateSqp sqp(setup);
    const std::vector<Farm> starts =
        search.options().refine ? std::vector{search.start()} : breedAllocations(setup, random);
    return sqp.bestRefined(random,
                           [&](Trial& trial) {
                               return sqp.optimized(trial, trial.completed(starts[trial.index]),
                                                    sqp.settings());
                           },
                           {.mostStarts = starts.size()});
}

} // namespace

Method geneticSqpMethod()
{
    return {{"genetic-sqp",
             tr("Genetic, then SQP"),
             gradientGroup(),
             tr("Breeds each region's share of the turbines, then follows gradients (Thomas et al. 2023)."),
             {populationParameter(),
              wholeParameter("generations", tr("Generations"),
                             tr("The most generations before SQP takes over."), 200, 0, 1e6),
              directionsParameter(100), blockParameter(), startsParameter(20)}},
            runGeneticSqp,
            needsGradients};
}

} // namespace leeward
