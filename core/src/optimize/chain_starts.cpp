#include "optimize/chain_starts.h"

#include "energy/surrogate_pricer.h"
#include "optimize/packing.h"

namespace leeward {
namespace {

using heat::cold;
using heat::hot;
using heat::warm;

const Member& pickParent(const std::vector<Member>& pool, Random& random)
{
    const std::size_t first = random.below(pool.size());
    return pool[std::min(first, random.below(pool.size()))];
}

} // namespace

ChainStarts::ChainStarts(const Problem& problem, const SurrogateModel& surrogate, const Rates& rates,
                         Farm scouted, double jump)
    : problem_(problem), surrogate_(surrogate), rates_(rates), scouted_(std::move(scouted)), jump_(jump),
      countFree_(problem.leastFree() < problem.mostFree())
{
}

ChainStart ChainStarts::startFrom(Farm farm, double warmth, bool countFree) const
{
    return {{{std::move(farm)}}, {.hot = warmth * jump_, .cold = cold * jump_, .countFree = countFree}};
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

std::optional<ChainStart> ChainStarts::latticeStart(std::size_t count,
                                                    const std::optional<LatticeShape>& near, Budget budget,
                                                    Random& random) const
{
    SurrogatePricer energy(surrogate_);
    GoalPricer pricer(problem_.goal(), energy, rates_);
    std::optional<Lattice> lattice = bestLattice(problem_, count, near, pricer, budget, random);
    if (!lattice) {
        return std::nullopt;
    }
    ChainStart result = startFrom(std::move(lattice->farm), warm, countFree_);
    result.member.lattice = lattice->shape;
    return result;
}

ChainStart ChainStarts::fromLattice(Budget& budget, Random& random) const
{
    // The scout cannot tell how many more turbines a denser packing would hold.
    const auto count = static_cast<double>(problem_.freeCount(scouted_));
    double wanted = count * random.uniform(0.95, 1.25);
    const int attempts = countFree_ ? 3 : 1;
    for (int attempt = 0; attempt < attempts; ++attempt, wanted = (wanted + count) / 2) {
        if (auto result = latticeStart(allowedCount(wanted), {}, budget.take(0.25 / attempts), random)) {
            return std::move(*result);
        }
    }
    return melted();
}

IndexedFarm ChainStarts::spliced(const Farm& mother, const Farm& father, const Circle& patch,
                                 Random& random) const
{
    IndexedFarm indexed(problem_, problem_.fixed());
    for (const Farm* farm : {&mother, &father}) {
        for (std::size_t index = problem_.fixedCount(); index < farm->size(); ++index) {
            if ((distance(farm->positions[index], patch.center) < patch.radiusM) == (farm == &father)) {
                indexed.add(farm->positions[index], farm->kinds[index]);
            }
        }
    }
    while (indexed.freeCount() > problem_.freeCount(mother)) {
        indexed.remove(problem_.fixedCount() + random.below(indexed.freeCount()));
    }
    if (!indexed.relax(random, 50)) {
        indexed.dropCrowded();
    }
    return indexed;
}

ChainStart ChainStarts::child(const std::vector<Member>& pool, bool latticesLead, Budget& budget,
                              Random& random) const
{
    const Member& mother = pickParent(pool, random);
    const Farm& farm = mother.result.farm;
    std::size_t count = problem_.freeCount(farm);
    if (countFree_ && random.chance(0.5)) {
        count = allowedCount(static_cast<double>(count) + (random.chance(0.5) ? 1 : -1));
    }
    if (mother.lattice && latticesLead && random.chance(0.6)) {
        const auto near = random.chance(0.5) ? mother.lattice : std::nullopt;
        if (auto result = latticeStart(count, near, budget.take(random.uniform(0.02, 0.3)), random)) {
            return std::move(*result);
        }
    }

    IndexedFarm indexed(problem_, farm);
    std::optional<Circle> patch;
    double warmth = warm * std::exp(random.uniform(-1, 0.3));
    if (count < indexed.freeCount()) {
        indexed.remove(problem_.fixedCount() + random.below(indexed.freeCount()));
    } else if (count == indexed.freeCount() && random.chance(0.8)) {
        // Heating a part keeps the rest, so a gain there is not drowned by chance elsewhere.
        patch = {problem_.area().sampleInside(random),
                 length(problem_.area().bounds().size()) * random.uniform(0.1, 0.3)};
        warmth *= 1.5;
        if (problem_.uniform() && random.chance(0.3)) {
            indexed = spliced(farm, pool[random.below(pool.size())].result.farm, *patch, random);
            // Only the seam needs healing.
            patch->radiusM *= 1.3;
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
