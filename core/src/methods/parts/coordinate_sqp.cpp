#include "methods/parts/coordinate_sqp.h"

#include "methods/parts/sqp_driver.h"
#include "optimize/indexed_farm.h"

#include <numeric>

namespace leeward {
namespace {

/// Half the side of a turbine's box, in pitches.
constexpr double reachInPitches = 0.8;
constexpr int evaluationsPerRound = 40;
/// SQP's steps cannot be stopped, and those of larger blocks would take too long.
constexpr std::size_t largestBlock = 100;

using Block = std::vector<std::size_t>;

/// Compact groups of at most `size` turbines.
std::vector<Block> blocksOf(const Farm& farm, Block all, std::size_t size, Point way)
{
    const std::size_t parts = (all.size() + size - 1) / size;
    if (parts <= 1) {
        return {all};
    }
    std::ranges::stable_sort(all, {}, [&](std::size_t turbine) { return dot(farm.positions[turbine], way); });
    const auto cut = all.begin() + static_cast<std::ptrdiff_t>(all.size() * (parts / 2) / parts);
    const Point turned{-way.y, way.x};
    std::vector<Block> blocks = blocksOf(farm, {all.begin(), cut}, size, turned);
    std::ranges::move(blocksOf(farm, {cut, all.end()}, size, turned), std::back_inserter(blocks));
    return blocks;
}

LayoutVariables coordinatesOf(const Farm& farm, const Block& block, const BoundaryConstraints& boundary,
                              double reachM)
{
    LayoutVariables variables{.moved = block, .bounded = block, .reachM = reachM};
    for (const std::size_t turbine : block) {
        const Point place = farm.positions[turbine];
        // The box of a turbine that starts outside must reach the ground.
        const double halfSideM = reachM + std::max(0.0, -boundary.ground().depthM(place));
        for (const double coordinate : {place.x, place.y}) {
            variables.start.push_back(coordinate);
            variables.lower.push_back(coordinate - halfSideM);
            variables.upper.push_back(coordinate + halfSideM);
        }
    }
    variables.place = [block](std::span<const double> x, std::vector<Point>& positions,
                              std::vector<PositionDerivatives>& derivatives) {
        for (std::size_t at = 0; at < block.size(); ++at) {
            positions[block[at]] = {x[2 * at], x[2 * at + 1]};
            derivatives[block[at]] = {{{2 * at, {1, 0}}, {2 * at + 1, {0, 1}}}};
        }
    };
    return variables;
}

} // namespace

CoordinateSqp::CoordinateSqp(const RunSetup& setup)
    : setup_(setup), boundary_(setup.problem().area().polygons()), reduced_(roseForGradients(setup))
{
}

std::size_t CoordinateSqp::blockSize(std::size_t turbines, const SqpSettings& settings) const
{
    if (const auto asked = static_cast<std::size_t>(setup_.search().parameter("block")); asked > 0) {
        return asked;
    }
    // Small blocks also need more rounds, in which each sees the others move.
    const double gradientNs =
        2 * gradientCost * settings.energy.effortNs(setup_.problem().fixedCount() + turbines);
    std::pair best{std::numeric_limits<double>::infinity(), largestBlock};
    for (std::size_t size = 1; size <= std::min(turbines, largestBlock); ++size) {
        const std::size_t blocks = (turbines + size - 1) / size;
        best = std::min(best,
                        {static_cast<double>(blocks) * (gradientNs + sqpStepNs(2 * size, 2 * size)), size});
    }
    return best.second;
}

Farm CoordinateSqp::optimized(Trial& trial, Farm farm, const SqpSettings& settings) const
{
    const Problem& problem = trial.problem;
    Block all(problem.freeCount(farm));
    std::iota(all.begin(), all.end(), problem.fixedCount());
    const std::size_t size = blockSize(all.size(), settings);
    const double worth = setup_.rates().scorePerMwh * trial.estimateMwh(farm);
    for (double gain = worth; !all.empty() && gain > settings.tolerance * std::abs(worth);) {
        gain = 0;
        for (const Block& block : blocksOf(farm, all, size, trial.random.direction())) {
            if (trial.progress() >= settings.until) {
                return farm;
            }
            SqpResult solved = solveBySqp(
                trial, farm, coordinatesOf(farm, block, settings.boundary, reachInPitches * setup_.pitchM()),
                settings, evaluationsPerRound);
            if (&settings.boundary != &boundary_) {
                farm = std::move(solved.farm);
                gain += solved.gain;
            } else if (IndexedFarm indexed(problem, solved.farm); indexed.relax(trial.random, 100)) {
                farm = indexed.farm();
                gain += solved.gain;
                trial.show(trial.estimate(farm));
            }
        }
    }
    return farm;
}

Farm CoordinateSqp::bestRefined(Random& random, const std::function<Farm(Trial&)>& attempt,
                                StartPlan plan) const
{
    constexpr double mostShare = 0.1;
    constexpr double leastGradients = 6;
    constexpr double enoughGradients = 300;
    Search& search = setup_.search();
    const double gradients = gradientCost * setup_.farmNs(Steering::Thinned) / setup_.threadNs();
    const bool refines = reduced_.coarsened() &&
                         setup_.modelFor(leastGradients * gradientCost / mostShare) == Steering::Thinned;
    plan.share = search.left() - (refines ? std::min(mostShare, enoughGradients * gradients) : 0);
    Farm best = bestOfStarts(setup_, random, attempt, plan);
    if (!refines || best.size() == 0) {
        return best;
    }
    Budget budget = search.allow(1);
    Trial trial(setup_, budget, random, 0, search.problem().freeCount(best));
    const CoarseEnergy full(search.problem(), std::numeric_limits<std::size_t>::max());
    return optimized(trial, std::move(best), {full, boundary_});
}

} // namespace leeward
