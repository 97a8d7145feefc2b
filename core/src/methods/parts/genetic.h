#pragma once

#include "methods/parts/trial.h"

// The genetic algorithm of Stanley et al. (2021), for any kind of gene: parents mate in random pairs, and the
// better half of parents and offspring together lives on.

namespace leeward {

template <class Gene> struct Species {
    using Genome = std::vector<Gene>;
    /// Makes the first generation's member of this number.
    std::function<Genome(std::size_t)> found;
    std::function<Genome(const Genome&, const Genome&)> cross;
    std::function<void(Genome&)> mutate;
    /// A farm that keeps the site and the spacing, but may have too few turbines. May repair the genome.
    std::function<Farm(Genome&)> develop;
};

struct Evolution {
    /// The paper's. The method's parameter "population" and a short budget override it.
    std::size_t population = 100;
    double crossoverRate = 1;
    std::size_t generations = std::numeric_limits<std::size_t>::max();
    /// It has converged after this many generations of the paper's size without a gain.
    std::size_t patience = 25;
    /// The generations that the budget must allow, even at the cost of a smaller population.
    double leastGenerations = 300;
};

/// Returns the last generation, best first. Farms with too few turbines rank last, the fuller ones first.
template <class Gene>
std::vector<Farm> evolve(Trial& trial, const Species<Gene>& species, const Evolution& evolution)
{
    struct Individual {
        std::vector<Gene> genome;
        Scored scored;
        std::pair<std::size_t, double> rank;
    };
    const RunSetup& setup = trial.setup;
    const double affordable = setup.threadNs() / setup.farmNs() / evolution.leastGenerations;
    const std::size_t asked = trial.wholeParameter("population");
    const std::size_t size = std::max<std::size_t>(
        asked > 0
            ? asked
            : std::min(evolution.population, static_cast<std::size_t>(std::clamp(affordable, 12.0, 1e6))),
        2);
    const std::size_t patience =
        evolution.patience * std::clamp<std::size_t>(evolution.population / size, 1, 8);
    const Steering model = setup.modelFor(static_cast<double>(size) * evolution.leastGenerations);

    std::vector<Individual> population;
    const auto bear = [&](std::vector<Gene> genome) {
        Scored scored = trial.estimate(species.develop(genome), model);
        const std::pair rank{std::min(trial.problem.freeCount(scored.farm), setup.leastCount()),
                             scored.score};
        population.push_back({std::move(genome), std::move(scored), rank});
    };
    const auto select = [&] {
        std::ranges::stable_sort(population, std::greater(), &Individual::rank);
        // Clones would soon take over.
        population.erase(std::ranges::unique(population, {}, &Individual::rank).begin(), population.end());
        population.resize(std::min(population.size(), size));
        trial.show(population.front().scored);
    };
    while (population.size() < size && (population.empty() || !trial.over())) {
        bear(species.found(population.size()));
    }
    select();

    auto mark = population.front().rank;
    for (std::size_t generation = 0, idle = 0;
         generation < evolution.generations && idle < patience && !trial.over(); ++generation) {
        trial.random.shuffle(population);
        const std::size_t parents = population.size();
        for (std::size_t child = 0; child < size && !trial.over(); ++child) {
            const std::vector<Gene>& mother = population[child % parents].genome;
            std::vector<Gene> genome = trial.random.chance(evolution.crossoverRate)
                                           ? species.cross(mother, population[(child ^ 1U) % parents].genome)
                                           : mother;
            species.mutate(genome);
            bear(std::move(genome));
        }
        select();
        constexpr double tolerance = 1e-5;
        ++idle;
        if (population.front().rank >
            std::pair{mark.first, mark.second + tolerance * std::abs(mark.second)}) {
            mark = population.front().rank;
            idle = 0;
        }
    }
    std::vector<Farm> farms;
    farms.reserve(population.size());
    for (Individual& individual : population) {
        farms.push_back(std::move(individual.scored.farm));
    }
    return farms;
}

/// Scattered crossover: each gene from either parent.
template <class Gene>
std::vector<Gene> crossScattered(std::vector<Gene> mother, const std::vector<Gene>& father, Random& random)
{
    for (std::size_t gene = 0; gene < std::min(mother.size(), father.size()); ++gene) {
        if (random.chance(0.5)) {
            mother[gene] = father[gene];
        }
    }
    return mother;
}

} // namespace leeward
