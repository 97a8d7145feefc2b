#include "optimize/breeder.h"

#include "energy/pair_sums.h"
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

Breeder::Breeder(const Problem& problem, const StandIn& standIn, Farm scouted, double jumpMwh)
    : problem_(problem), standIn_(standIn), scouted_(std::move(scouted)), jumpMwh_(jumpMwh),
      countFree_(problem.leastFree() < problem.mostFree())
{
}

Seedling Breeder::seedling(Farm farm, double warmth, bool countFree) const
{
    return {{{std::move(farm)}},
            {.hotMwh = warmth * jumpMwh_, .coldMwh = cold * jumpMwh_, .countFree = countFree}};
}

std::size_t Breeder::allowedCount(double count) const
{
    return std::clamp(static_cast<std::size_t>(std::lround(std::max(count, 0.0))), problem_.leastFree(),
                      problem_.mostFree());
}

Seedling Breeder::melted() const
{
    return seedling(scouted_, hot, countFree_);
}

Seedling Breeder::settling() const
{
    Seedling result = seedling(scouted_, 2 * cold, countFree_);
    result.schedule.jumps = false;
    return result;
}

std::optional<Seedling> Breeder::latticeSeedling(std::size_t count, const std::optional<LatticeShape>& near,
                                                 Allowance allowance, Random& random) const
{
    PairSums pricer(standIn_);
    std::optional<Lattice> lattice = bestLattice(problem_, count, near, pricer, allowance, random);
    if (!lattice) {
        return std::nullopt;
    }
    Seedling result = seedling(std::move(lattice->farm), warm, countFree_);
    result.member.lattice = lattice->shape;
    return result;
}

Seedling Breeder::crystal(Allowance& allowance, Random& random) const
{
    // The scout cannot tell how many more turbines a denser packing would hold.
    const auto count = static_cast<double>(problem_.freeCount(scouted_));
    double wanted = count * random.uniform(0.95, 1.25);
    const int attempts = countFree_ ? 3 : 1;
    for (int attempt = 0; attempt < attempts; ++attempt, wanted = (wanted + count) / 2) {
        if (auto result =
                latticeSeedling(allowedCount(wanted), {}, allowance.take(0.25 / attempts), random)) {
            return std::move(*result);
        }
    }
    return melted();
}

Board Breeder::spliced(const Farm& mother, const Farm& father, const Circle& patch, Random& random) const
{
    Board board(problem_, problem_.fixed());
    for (const Farm* farm : {&mother, &father}) {
        for (std::size_t index = problem_.fixedCount(); index < farm->size(); ++index) {
            if ((distance(farm->positions[index], patch.center) < patch.radiusM) == (farm == &father)) {
                board.add(farm->positions[index], farm->kinds[index]);
            }
        }
    }
    while (board.freeCount() > problem_.freeCount(mother)) {
        board.remove(problem_.fixedCount() + random.below(board.freeCount()));
    }
    if (!board.relax(random, 50)) {
        board.dropCrowded();
    }
    return board;
}

Seedling Breeder::child(const std::vector<Member>& pool, bool latticesLead, Allowance& allowance,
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
        if (auto result = latticeSeedling(count, near, allowance.take(random.uniform(0.02, 0.3)), random)) {
            return std::move(*result);
        }
    }

    Board board(problem_, farm);
    std::optional<Circle> patch;
    double warmth = warm * std::exp(random.uniform(-1, 0.3));
    if (count < board.freeCount()) {
        board.remove(problem_.fixedCount() + random.below(board.freeCount()));
    } else if (count == board.freeCount() && random.chance(0.8)) {
        // Heating a part keeps the rest, so a gain there is not drowned by chance elsewhere.
        patch = {problem_.area().sampleInside(random),
                 length(problem_.area().bounds().size()) * random.uniform(0.1, 0.3)};
        warmth *= 1.5;
        if (problem_.uniform() && random.chance(0.3)) {
            board = spliced(farm, pool[random.below(pool.size())].result.farm, *patch, random);
            // Only the seam needs healing.
            patch->radiusM *= 1.3;
            warmth = warm / 2;
        }
    }
    fillTo(board, count, random);
    // The count is held, or the chain would undo a change before the others had made room for it.
    Seedling result =
        seedling(board.freeCount() >= problem_.leastFree() ? board.farm() : farm, warmth, false);
    result.member.lattice = mother.lattice;
    result.schedule.patch = patch;
    return result;
}

} // namespace leeward
