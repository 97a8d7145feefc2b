#include "methods/methods.h"
#include "methods/parts/candidate_grid.h"
#include "methods/parts/genetic.h"
#include "methods/parts/options.h"

// Stanley et al. (2021), algorithm 2, on a bit for each node of the grid. A genome lists the bits that are
// set.

namespace leeward {
namespace {

using Nodes = std::vector<std::size_t>;

Nodes crossAtOnePoint(const Nodes& mother, const Nodes& father, std::size_t cut)
{
    Nodes child(mother.begin(), std::ranges::lower_bound(mother, cut));
    child.insert(child.end(), std::ranges::lower_bound(father, cut), father.end());
    return child;
}

/// Set bits are rare, so they are picked as often as clear ones. New turbines go first, where they win
/// over those that they crowd.
void flipBits(Nodes& nodes, std::size_t bits, double meanFlips, Random& random)
{
    while (bits > 0 && random.chance(meanFlips / (1 + meanFlips))) {
        if (!nodes.empty() && random.chance(0.3)) {
            nodes.erase(nodes.begin() + static_cast<std::ptrdiff_t>(random.below(nodes.size())));
        } else {
            nodes.insert(nodes.begin(), random.below(bits));
        }
    }
}

Farm breedOnGrid(Trial& trial, const CandidateGrid& grid)
{
    const RunSetup& setup = trial.setup;
    Random& random = trial.random;
    const IndexedFarm pins(trial.problem, trial.problem.fixed());
    const double meanFlips = trial.parameter("flips");
    const auto present = trial.present();

    const auto found = [&](std::size_t member) {
        Nodes nodes;
        if (present) {
            nodes = grid.snap(*present);
            flipBits(nodes, grid.size(), member > 0 ? meanFlips : 0, random);
        } else {
            IndexedFarm indexed = pins;
            grid.fill(indexed, std::max(setup.leastCount(), trial.count - random.below(trial.count / 4 + 1)),
                      random, nodes);
        }
        return nodes;
    };
    const auto develop = [&](Nodes& nodes) {
        const auto place = [&](IndexedFarm& indexed) {
            std::erase_if(nodes, [&](std::size_t node) {
                const RotorKind* kind = setup.kindAfter(std::min(indexed.freeCount(), setup.mostCount() - 1));
                const bool fits = indexed.hasRoom(grid[node], *kind);
                if (fits) {
                    indexed.add(grid[node], kind);
                }
                return !fits;
            });
        };
        IndexedFarm indexed = pins;
        place(indexed);
        if (nodes.size() > setup.mostCount()) {
            // A surplus leaves from anywhere, not always from the north.
            random.shuffle(nodes);
            nodes.resize(setup.mostCount());
            indexed = pins;
            place(indexed);
        }
        grid.fill(indexed, setup.leastCount(), random, nodes);
        std::ranges::sort(nodes);
        return indexed.farm();
    };
    const Species<std::size_t> species{found,
                                       [&](const Nodes& mother, const Nodes& father) {
                                           return crossAtOnePoint(mother, father, random.below(grid.size()));
                                       },
                                       [&](Nodes& nodes) { flipBits(nodes, grid.size(), meanFlips, random); },
                                       develop};
    return trial.completed(evolve(trial, species, {.population = 10 * grid.size()}).front());
}

} // namespace

Method geneticGridMethod()
{
    return {{"genetic-grid",
             tr("Genetic, on a grid"),
             candidatesGroup(),
             tr("Breeds which places of a grid hold a turbine (Stanley et al. 2021, Wang 2019)."),
             {cellParameter(), populationParameter(),
              realParameter("flips", tr("Mutation"),
                            tr("The bits that mutation flips in a child, on average."), 2, 0, 100),
              startsParameter()}},
            [](Search& search, Random& random) {
                const RunSetup setup(search, random);
                const CandidateGrid grid(setup);
                return bestOfStarts(setup, random, [&](Trial& trial) { return breedOnGrid(trial, grid); });
            }};
}

} // namespace leeward
