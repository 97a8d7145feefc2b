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
std::vector<Farm> breedAllocations(const Groundwork& groundwork, Random& random)
{
    const RegionFiller filler(groundwork, random);
    Allowance allowance = groundwork.search().allow(breedingShare);
    Trial trial(groundwork, allowance, random, 0, groundwork.likelyCount());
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
        trial.spend(groundwork.farmNs());
        return filler.fill(plans,
                           std::clamp(static_cast<std::size_t>(std::lround(count)), groundwork.leastCount(),
                                      groundwork.mostCount()),
                           random);
    };
    const Species<RegionFiller::Plan> species{
        found,
        [&](const Plans& mother, const Plans& father) { return crossScattered(mother, father, random); },
        mutate, develop};
    return evolve(trial, species,
                  {.population = 30, .generations = trial.wholeParameter("generations"), .patience = 200});
}

Farm run(Search& search, Random& random)
{
    const Groundwork groundwork(search, random);
    const CoordinateSqp sqp(groundwork);
    const std::vector<Farm> starts =
        search.options().refine ? std::vector{search.start()} : breedAllocations(groundwork, random);
    return sqp.bestRefined(random,
                           [&](Trial& trial) {
                               return sqp.optimized(trial, trial.completed(starts[trial.index]),
                                                    sqp.ascent());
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
            run,
            needsGradients};
}

} // namespace leeward
