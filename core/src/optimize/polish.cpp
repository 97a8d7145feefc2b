#include "optimize/polish.h"

#include "optimize/indexed_farm.h"
#include "optimize/limit_polish.h"

namespace leeward {

Scored polish(Search& search, const Farm& farm, const Rates& rates, Fidelity fidelity, double weight,
              Budget budget, Random& random)
{
    const Problem& problem = search.problem();
    if (problem.goal().limited()) {
        return polishWithinLimits(search, farm, rates, fidelity, weight, budget, random);
    }
    const std::size_t firstFree = problem.fixedCount();
    double lastSeconds = 0;
    const auto evaluate = [&](const Farm& at, std::vector<Point>& slopes) {
        const double began = search.seconds();
        slopes.assign(at.size(), {});
        const double wakedMwh = problem.energy().totalMwh(at, slopes, fidelity);
        Scored scored = problem.goal().scored(at, wakedMwh, rates, slopes);
        budget.spend(1, gradientEffort * weight);
        lastSeconds = search.seconds() - began;
        search.show(scored);
        return scored;
    };
    std::vector<Point> gradient;
    Scored best = evaluate(farm, gradient);

    // Resilient steps: each turbine has a stride of its own, which grows while its gradient keeps its way
    // and shrinks when it turns. That copes with the kinks of power curves, and with turbines whose
    // curvatures differ by orders of magnitude, where one step length for all would crawl.
    const double pitchM = problem.pitchM(problem.freeCount(farm));
    std::vector<double> stridesM(farm.size(), pitchM / 200);
    std::vector<Point> heading(farm.size());
    Farm current = farm;
    for (int idle = 0; idle < 25 && budget.affords(gradientEffort * weight, lastSeconds);) {
        IndexedFarm indexed(problem, current);
        for (std::size_t index = firstFree; index < current.size(); ++index) {
            // Only the part of the gradient that the boundary lets the turbine follow counts.
            const Point from = current.positions[index];
            const double steepness = std::max(length(gradient[index]), 1e-12 * rates.scorePerMwh);
            const Point way = problem.area().project(from + (0.01 / steepness) * gradient[index]) - from;
            const Point unit = length(way) > 1e-6 ? (1 / length(way)) * way : Point{};
            const double turn = dot(unit, heading[index]);
            stridesM[index] = std::min(stridesM[index] * (turn > 0.3    ? 1.3
                                                          : turn < -0.3 ? 0.55
                                                                        : 1),
                                       pitchM / 20);
            heading[index] = unit;
            indexed.move(index, from + stridesM[index] * unit);
        }
        if (!indexed.relax(random, 200)) {
            for (double& strideM : stridesM) {
                strideM /= 4;
            }
            ++idle;
            continue;
        }
        for (std::size_t index = firstFree; index < current.size(); ++index) {
            // A turbine that others hold back would otherwise push ever harder.
            const double advanceM =
                dot(indexed.farm().positions[index] - current.positions[index], heading[index]);
            stridesM[index] *= advanceM < 0.3 * stridesM[index] ? 0.6 : 1;
        }
        current = indexed.farm();
        Scored next = evaluate(current, gradient);
        idle = next.score > best.score + 2e-8 * rates.scorePerMwh * best.wakedMwh ? 0 : idle + 1;
        if (next.score > best.score) {
            best = std::move(next);
        }
    }
    return problem.goal().settle(best.farm, rates, random) ? evaluate(best.farm, gradient) : best;
}

} // namespace leeward
