
#include "methods/methods.h"
#include "methods/parts/options.h"
#include "methods/parts/patterns.h"
#include "methods/parts/pseudo_gradients.h"
#include "methods/parts/trial.h"
#include "optimize/indexed_farm.h"

// Thomas et al. (2023), section 2.7: from a hexagonal start, try a smaller and a larger step along each of
// three pseudo-gradients, and go on from the best of the six even if it is worse.

namespace leeward {
namespace {

/// In pitches, for the turbine that is pushed hardest.
constexpr double firstStep = 1.5;
constexpr std::array stepScalers{0.8, 1.1};
/// A start ends once its losses exceed its best by this share, divided by the iteration's number.
constexpr double slack = 0.3;

/// The widest hexagonal grid on the site grown by a margin, with its outer turbines drawn onto the edge.
Farm hexagonalStart(Trial& trial)
{
    const BuildableArea& area = trial.problem.area();
    const double pitchM = trial.problem.pitchM(trial.count);
    const double marginM = trial.parameter("margin") * pitchM;
    const Point origin = area.sampleInside(trial.random);
    const double bearing = trial.random.uniform(0, 60);
    const auto fitted = widestLattice(
        [&](double sideM) {
            return RowLattice::rows(origin, bearing, sideM, sideM * std::numbers::sqrt3 / 2, sideM / 2);
        },
        area.bounds().grown(marginM),
        [&](Point place) { return distance(place, area.project(place)) <= marginM; }, trial.count, pitchM);
    std::vector<Point> places;
    if (fitted) {
        std::ranges::transform(fitted->nodes, std::back_inserter(places), &LatticeNode::place);
    }
    trial.spend(10 * trial.setup.farmNs());
    return trial.setup.repaired(trial.setup.farmAt(places), trial.count, trial.random);
}

/// The pushes as steps of at most 1, without the part that would only press a turbine against the edge.
std::vector<Point> stepsAlongPushes(const Problem& problem, const Farm& farm, std::vector<Point> pushes)
{
    double longest = 1e-12;
    for (std::size_t turbine = problem.fixedCount(); turbine < farm.size(); ++turbine) {
        const Point place = farm.positions[turbine];
        const double strength = std::max(length(pushes[turbine]), 1e-12);
        pushes[turbine] =
            strength * (problem.area().project(place + (1 / strength) * pushes[turbine]) - place);
        longest = std::max(longest, length(pushes[turbine]));
    }
    for (Point& push : pushes) {
        push = (1 / longest) * push;
    }
    return pushes;
}

Farm follow(Trial& trial, const PseudoGradients& gradients)
{
    const Problem& problem = trial.problem;
    const auto present = trial.present();
    Scored current = trial.estimate(present ? *present : hexagonalStart(trial));
    Scored best = current;
    const double losses = trial.setup.lossScore() * static_cast<double>(trial.count);
    const double gradientNs = PseudoGradients::effortNs(current.farm.size());
    std::array<double, 3> stepsM{};
    stepsM.fill(firstStep * trial.setup.pitchM());
    for (std::size_t iteration = 1;
         iteration <= trial.wholeParameter("iterations") && trial.affords(gradientNs, 1e-9 * gradientNs);
         ++iteration) {
        const PseudoGradients::Pushes pushes = gradients.of(current.farm);
        trial.spend(gradientNs);
        Scored next;
        for (std::size_t type = 0; type < pushes.size(); ++type) {
            const std::vector<Point> steps = stepsAlongPushes(problem, current.farm, pushes[type]);
            std::pair chosen{-std::numeric_limits<double>::infinity(), stepScalers.front()};
            for (const double scaler : stepScalers) {
                IndexedFarm indexed(problem, current.farm);
                for (std::size_t turbine = problem.fixedCount(); turbine < steps.size(); ++turbine) {
                    indexed.move(turbine,
                                 current.farm.positions[turbine] + (scaler * stepsM[type]) * steps[turbine]);
                }
                if (trial.over() || !indexed.relax(trial.random, 20)) {
                    continue;
                }
                Scored stepped = trial.estimate(indexed.farm());
                chosen = std::max(chosen, {stepped.score, scaler});
                if (stepped.score > next.score) {
                    next = std::move(stepped);
                }
            }
            stepsM[type] *= chosen.second;
        }
        if (next.farm.size() == 0) {
            continue;
        }
        current = std::move(next);
        trial.show(current);
        if (current.score > best.score) {
            best = current;
        } else if (best.score - current.score > slack * losses / static_cast<double>(iteration)) {
            break;
        }
    }
    return best.farm;
}

} // namespace

Method pseudoGradientMethod()
{
    return {
        {"pseudo-gradient",
         tr("Pseudo-gradients"),
         gradientGroup(),
         tr("Pushes turbines out of each other's wakes, from many hexagonal starts (Thomas et al. 2023)."),
         {wholeParameter("iterations", tr("Iterations"), tr("The most steps from one start."), 30, 0, 1e5),
          realParameter("margin", tr("Margin of the start"),
                        tr("How far the first grid reaches beyond the site, in mean distances between "
                           "turbines. More puts more on the edge."),
                        0.8, 0, 2),
          startsParameter()}},
        [](Search& search, Random& random) {
            const RunSetup setup(search, random);
            const PseudoGradients gradients(search.problem(), *setup.kindAfter(setup.likelyCount() - 1));
            return bestOfStarts(setup, random, [&](Trial& trial) { return follow(trial, gradients); });
        }};
}

} // namespace leeward
