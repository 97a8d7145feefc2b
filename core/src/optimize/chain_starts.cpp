#include "optimize/chain_starts.h"

#include "energy/surrogate_pricer.h"
#include "optimize/packing.h"

#include <algorithm>
#include <limits>

namespace leeward {
namespace {

using heat::cold;
using heat::hot;
using heat::warm;

const Member& pickMother(const std::vector<Member>& pool, std::size_t mothers, Random& random)
{
    const std::size_t first = random.below(mothers);
    return pool[std::min(first, random.below(mothers))];
}

/// Whether none of the farm's turbines stands within a short step of the place.
bool isNewTo(const Problem& problem, const Farm& farm, Point place)
{
    const double stepM = problem.pitchM(problem.freeCount(farm)) / 3;
    return std::ranges::none_of(farm.positions,
                                [&](Point own) { return dot(own - place, own - place) < stepM * stepM; });
}

Circle randomPatch(const Problem& problem, Random& random)
{
    return {problem.area().sampleInside(random),
            length(problem.area().bounds().size()) * random.uniform(0.1, 0.3)};
}

/// The mother with the father's turbines in the patch. Nothing unless that changes her build and keeps her
/// count: a turbine added or dropped elsewhere costs more than a splice can gain.
std::optional<Farm> spliced(const Problem& problem, const Farm& mother, const Farm& father,
                            const Circle& patch, Random& random)
{
    Farm farm = problem.fixed();
    bool differs = false;
    for (const Farm* parent : {&mother, &father}) {
        for (std::size_t index = problem.fixedCount(); index < parent->size(); ++index) {
            const Point place = parent->positions[index];
            if ((distance(place, patch.center) < patch.radiusM) == (parent != &mother)) {
                farm.add(place, parent->kinds[index]);
                differs = differs || (parent != &mother && isNewTo(problem, mother, place));
            }
        }
    }
    if (!differs || farm.size() != mother.size()) {
        return std::nullopt;
    }
    IndexedFarm indexed(problem, farm);
    return indexed.relax(random, 50) ? std::optional(indexed.farm()) : std::nullopt;
}

} // namespace

bool isNearCopy(const Problem& problem, const Farm& farm, const Farm& other)
{
    std::size_t mayDiffer = problem.freeCount(farm) / 20;
    return farm.size() == other.size() && std::ranges::none_of(farm.positions, [&](Point place) {
               return isNewTo(problem, other, place) && mayDiffer-- == 0;
           });
}

ChainStarts::ChainStarts(const Problem& problem, const SurrogateModel& surrogate, const Rates& rates,
                         Farm scouted, double jump)
    : problem_(problem), surrogate_(surrogate), rates_(rates), scouted_(std::move(scouted)), jump_(jump),
      countFree_(problem.leastFree() < problem.mostFree())
{
}

ChainStart ChainStarts::startFrom(Farm farm, double warmth, bool countFree) const
{
    return {{{std::move(farm)}},
            {.hot = warmth * jump_, .cold = std::min(cold, warmth / 2) * jump_, .countFree = countFree}};
}

std::size_t ChainStarts::allowedCount(double count) const
{
    return std::clamp(static_cast<std::size_t>(std::lround(std::max(count, 0.0))), problem_.leastFree(),
                      problem_.mostFree());
}

ChainStart ChainStarts::melted() const
{
    return startFrom(scouted_, hot, countFree_);
}

ChainStart ChainStarts::settling() const
{
    ChainStart result = startFrom(scouted_, 2 * cold, countFree_);
    result.schedule.jumps = false;
    return result;
}

std::optional<ChainStart> ChainStarts::latticeStart(std::size_t count, double warmth,
                                                    const std::optional<LatticeShape>& near, Budget budget,
                                                    Random& random) const
{
    SurrogatePricer energy(surrogate_);
    GoalPricer pricer(problem_.goal(), energy, rates_);
    std::optional<Lattice> lattice = bestLattice(problem_, count, near, surrogate_, pricer, budget, random);
    if (!lattice) {
        return std::nullopt;
    }
    ChainStart result = startFrom(std::move(lattice->farm), warmth, countFree_);
    result.member.lattice = lattice->shape;
    return result;
}

ChainStart ChainStarts::fromLattice(double warmth, Budget& budget, Random& random) const
{
    // The scout cannot tell how many more turbines a denser packing would hold.
    const auto count = static_cast<double>(problem_.freeCount(scouted_));
    double wanted = count * random.uniform(0.95, 1.25);
    const int attempts = countFree_ ? 3 : 1;
    for (int attempt = 0; attempt < attempts; ++attempt, wanted = (wanted + count) / 2) {
        if (auto result =
                latticeStart(allowedCount(wanted), warmth, {}, budget.take(0.25 / attempts), random)) {
            return std::move(*result);
        }
    }
    return melted();
}

std::optional<ChainStarts::Splice> ChainStarts::bestSplice(const Farm& mother,
                                                           const std::vector<Member>& pool, Budget budget,
                                                           Random& random) const
{
    SurrogatePricer energy(surrogate_);
    GoalPricer pricer(problem_.goal(), energy, rates_);
    std::optional<Splice> best;
    double bestScore = -std::numeric_limits<double>::infinity();
    // Some pools have no part that fits.
    constexpr int mostMisses = 200;
    for (int misses = 0; misses < mostMisses && !budget.over();) {
        const Circle patch = randomPatch(problem_, random);
        std::optional<Farm> farm =
            spliced(problem_, mother, pool[random.below(pool.size())].result.farm, patch, random);
        budget.spend(1, farm ? static_cast<double>(farm->size()) : placesPerVisit);
        misses = farm ? 0 : misses + 1;
        if (!farm) {
            continue;
        }
        pricer.reset(*farm);
        if (const double score = pricer.score(); score > bestScore) {
            best = {std::move(*farm), patch};
            bestScore = score;
        }
    }
    return best;
}

ChainStart ChainStarts::child(const std::vector<Member>& pool, std::size_t mothers, bool latticesLead,
                              Budget& budget, Random& random) const
{
    const Member& mother = pickMother(pool, mothers, random);
    const Farm& farm = mother.result.farm;
    std::size_t count = problem_.freeCount(farm);
    if (countFree_ && random.chance(0.5)) {
        count = allowedCount(static_cast<double>(count) + (random.chance(0.5) ? 1 : -1));
    }
    if (mother.lattice && latticesLead && random.chance(0.6)) {
        const auto near = random.chance(0.5) ? mother.lattice : std::nullopt;
        if (auto result = latticeStart(count, warm, near, budget.take(random.uniform(0.02, 0.3)), random)) {
            return std::move(*result);
        }
    }

    IndexedFarm indexed(problem_, farm);
    std::optional<Circle> patch;
    double warmth = warm * std::exp(random.uniform(-1, 0.3));
    if (count < indexed.freeCount()) {
        indexed.remove(problem_.fixedCount() + random.below(indexed.freeCount()));
    } else if (count == indexed.freeCount() && random.chance(0.95)) {
        // Heating a part keeps the rest, so a gain there is not drowned by chance elsewhere.
        patch = randomPatch(problem_, random);
        warmth *= 1.2;
        const auto splice = problem_.uniform() && pool.size() > 1 && random.chance(0.7)
                                ? bestSplice(farm, pool, budget.take(random.uniform(0.01, 0.15)), random)
                                : std::nullopt;
        if (splice) {
            indexed = IndexedFarm(problem_, splice->farm);
            // Only the seam needs healing.
            patch = {splice->patch.center, 1.3 * splice->patch.radiusM};
            warmth = warm / 2;
        }
    }
    fillTo(indexed, count, random);
    // The count is held, or the chain would undo a change before the others had made room for it.
    ChainStart result =
        startFrom(indexed.freeCount() >= problem_.leastFree() ? indexed.farm() : farm, warmth, false);
    result.member.lattice = mother.lattice;
    result.schedule.patch = patch;
    return result;
}

} // namespace leeward
