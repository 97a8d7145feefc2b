#include "optimize/packing.h"

#include "base/text.h"
#include "leeward/error.h"
#include "optimize/lattice.h"

namespace leeward {
namespace {

constexpr std::size_t pushesPerTurbine = 300;

/// No packing of discs beats the hexagonal one in the interior, plus a row along every edge.
double packingBound(const Problem& problem)
{
    const double spacingM = problem.spacingM();
    const double squeeze = 1 / problem.spacing().areaFactor();
    if (spacingM <= 0 || !problem.uniform() ||
        problem.nextKind(problem.fixed())->diameterM < problem.widestRotorM()) {
        return std::numeric_limits<double>::infinity();
    }
    const BuildableArea& area = problem.area();
    return 2 / std::numbers::sqrt3 * area.areaM2() * squeeze / (spacingM * spacingM) +
           area.perimeterM() * std::max(squeeze, 1.0) / spacingM +
           static_cast<double>(area.polygons().size());
}

Point samplePlace(const Problem& problem, Random& random)
{
    return random.chance(0.3) ? problem.area().sampleEdge(random) : problem.area().sampleInside(random);
}

/// The emptiest of some random places.
Point roomiestPlace(const IndexedFarm& indexed, Random& random)
{
    Point best;
    double bestGap = -1;
    for (int attempt = 0; attempt < 60; ++attempt) {
        const Point place = samplePlace(indexed.problem(), random);
        double gap = std::numeric_limits<double>::infinity();
        for (const Point other : indexed.farm().positions) {
            const Point offset = indexed.problem().spacing().isotropic(place - other);
            gap = std::min(gap, dot(offset, offset));
        }
        if (gap > bestGap) {
            bestGap = gap;
            best = place;
        }
    }
    return best;
}

bool addInFreePlace(IndexedFarm& indexed, const RotorKind* kind, Random& random)
{
    for (int attempt = 0; attempt < 200; ++attempt) {
        if (const auto place = indexed.nudged(samplePlace(indexed.problem(), random), *kind)) {
            indexed.add(*place, kind);
            return true;
        }
    }
    return false;
}

} // namespace

bool fillTo(IndexedFarm& indexed, std::size_t freeCount, Random& random)
{
    while (indexed.freeCount() < freeCount) {
        const RotorKind* kind = indexed.problem().nextKind(indexed.farm());
        if (kind == nullptr) {
            return false;
        }
        if (addInFreePlace(indexed, kind, random)) {
            continue;
        }
        IndexedFarm pushed = indexed;
        pushed.add(roomiestPlace(indexed, random), kind);
        if (!pushed.relax(random, pushesPerTurbine)) {
            return false;
        }
        indexed = std::move(pushed);
    }
    return true;
}

Farm feasibleStart(const Problem& problem, Random& random)
{
    const std::size_t wanted =
        std::clamp(problem.freeCount(problem.start()), problem.leastFree(), problem.mostFree());
    // The problem says which kinds to keep if the count or the capacity leaves no room for all.
    Farm kept = problem.start();
    if (!problem.allowsSize(kept)) {
        std::vector<bool> taken(kept.size(), false);
        kept = problem.fixed();
        while (const RotorKind* kind = problem.nextKind(kept)) {
            std::size_t index = problem.fixedCount();
            while (index < taken.size() && (taken[index] || problem.start().kinds[index]->base() != kind)) {
                ++index;
            }
            if (index == taken.size()) {
                break;
            }
            taken[index] = true;
            kept.add(problem.start().positions[index], kind);
        }
    }
    IndexedFarm indexed(problem, kept);
    if (!indexed.relax(random, pushesPerTurbine)) {
        indexed.dropCrowded();
    }
    if (fillTo(indexed, wanted, random) || indexed.freeCount() >= problem.leastFree()) {
        return indexed.farm();
    }

    const std::size_t least = problem.leastFree();
    std::size_t most = indexed.freeCount();
    const std::size_t attempts =
        static_cast<double>(least) > packingBound(problem) ? 0 : std::max<std::size_t>(6000 / least, 4);
    for (std::size_t attempt = 0; attempt < std::min<std::size_t>(attempts, 300); ++attempt) {
        // Alternately the full count at once, and one more than has fitted so far.
        if (const auto farm = latticeFarm(problem, attempt % 2 == 0 ? least : most + 1, random)) {
            indexed = IndexedFarm(problem, *farm);
            if (fillTo(indexed, least, random)) {
                return indexed.farm();
            }
            most = std::max(most, indexed.freeCount());
        }
    }
    const std::size_t pinned = problem.fixedCount() - problem.energy().neighborCount();
    throw Error(tr(
        "Too many turbines for the site: %1 do not fit on its %2 km² at a spacing of %3 m. The most that "
        "could be placed is %4.",
        least + pinned, formatNumber(problem.area().areaM2() / 1e6, 3), problem.spacingM(), most + pinned));
}

} // namespace leeward
