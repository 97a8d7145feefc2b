#include "optimize/indexed_farm.h"

#include <bit>

namespace leeward {
namespace {

constexpr std::uint32_t endOfChain = std::numeric_limits<std::uint32_t>::max();

} // namespace

IndexedFarm::IndexedFarm(const Problem& problem, const Farm& farm)
    : problem_(&problem), perCellM_(0.5 / std::max(problem.spacingM() + SpacingRule::marginM, 1.0)),
      side_(std::bit_ceil(
          static_cast<std::size_t>(2 + 2 * std::sqrt(problem.fixedCount() + problem.mostFree())))),
      firstInCell_(side_ * side_, endOfChain)
{
    for (std::size_t index = 0; index < farm.size(); ++index) {
        add(farm.positions[index], farm.kinds[index]);
    }
    farm_.termStates = farm.termStates;
}

std::size_t IndexedFarm::cellOf(Point isotropic, int east, int north) const
{
    // Far enough from zero that truncation rounds down for any coordinate.
    constexpr double bias = 0x1p40;
    const auto column =
        static_cast<std::size_t>(static_cast<std::int64_t>(isotropic.x * perCellM_ + bias + 0.5 * east));
    const auto row =
        static_cast<std::size_t>(static_cast<std::int64_t>(isotropic.y * perCellM_ + bias + 0.5 * north));
    return (row & (side_ - 1)) * side_ + (column & (side_ - 1));
}

void IndexedFarm::link(std::size_t index)
{
    isotropic_[index] = problem_->spacing().isotropic(farm_.positions[index]);
    std::uint32_t& first = firstInCell_[cellOf(isotropic_[index], 0, 0)];
    nextInCell_[index] = first;
    first = static_cast<std::uint32_t>(index);
}

void IndexedFarm::unlink(std::size_t index)
{
    std::uint32_t* link = &firstInCell_[cellOf(isotropic_[index], 0, 0)];
    while (*link != index) {
        link = &nextInCell_[*link];
    }
    *link = nextInCell_[index];
}

void IndexedFarm::add(Point place, const RotorKind* kind)
{
    farm_.add(place, kind);
    isotropic_.emplace_back();
    nextInCell_.emplace_back();
    link(farm_.size() - 1);
}

void IndexedFarm::move(std::size_t index, Point place)
{
    unlink(index);
    farm_.positions[index] = place;
    link(index);
}

void IndexedFarm::remove(std::size_t index)
{
    const std::size_t last = farm_.size() - 1;
    unlink(last);
    if (index != last) {
        unlink(index);
    }
    farm_.remove(index);
    isotropic_.pop_back();
    nextInCell_.pop_back();
    if (index != last) {
        link(index);
    }
}

std::optional<IndexedFarm::Crowding> IndexedFarm::crowding(Point place, const RotorKind& kind,
                                                           std::size_t ignored) const
{
    const Point isotropic = problem_->spacing().isotropic(place);
    std::optional<Crowding> worst;
    double worstShare = 1;
    for (const int north : {-1, 1}) {
        for (const int east : {-1, 1}) {
            for (std::uint32_t other = firstInCell_[cellOf(isotropic, east, north)]; other != endOfChain;
                 other = nextInCell_[other]) {
                const Point offset = isotropic - isotropic_[other];
                const double leastM =
                    problem_->spacing().keptM(kind.diameterM, farm_.kinds[other]->diameterM);
                if (dot(offset, offset) < worstShare * leastM * leastM && other != ignored) {
                    worstShare = dot(offset, offset) / (leastM * leastM);
                    worst = {other, offset, leastM};
                }
            }
        }
    }
    return worst;
}

std::optional<Point> IndexedFarm::nudged(Point place, const RotorKind& kind, const BuildableArea& plot) const
{
    for (int attempt = 0; attempt < 3; ++attempt) {
        place = plot.project(place);
        const auto crowded = crowding(place, kind, noTurbine);
        if (!crowded) {
            return place;
        }
        // Each further push goes a little wider, or the place would only creep toward a corner.
        const double wantedM = crowded->leastM + SpacingRule::marginM +
                               attempt * 0.5 * (crowded->leastM - length(crowded->offset));
        const double stretch = wantedM / std::max(length(crowded->offset), 1e-9);
        place =
            farm_.positions[crowded->index] + problem_->spacing().fromIsotropic(stretch * crowded->offset);
    }
    return std::nullopt;
}

bool IndexedFarm::relax(Random& random, std::size_t pushesPerTurbine)
{
    const std::size_t firstFree = problem_->fixedCount();
    const BuildableArea& area = problem_->area();
    std::vector<std::size_t> waiting;
    std::vector<bool> isWaiting(farm_.size(), false);
    const auto shift = [&](std::size_t index, Point isotropicStep) {
        move(index, area.project(farm_.positions[index] + problem_->spacing().fromIsotropic(isotropicStep)));
        if (!isWaiting[index]) {
            isWaiting[index] = true;
            waiting.push_back(index);
        }
    };
    for (std::size_t index = firstFree; index < farm_.size(); ++index) {
        shift(index, {});
    }

    std::size_t pushesLeft = pushesPerTurbine * freeCount();
    std::vector<std::size_t> round;
    while (!waiting.empty()) {
        round.swap(waiting);
        waiting.clear();
        for (const std::size_t index : round) {
            isWaiting[index] = false;
            const auto crowded = crowding(farm_.positions[index], *farm_.kinds[index], index);
            if (!crowded) {
                continue;
            }
            if (pushesLeft-- == 0) {
                return false;
            }
            // Pushing too far ends in finitely many steps, where pushing just enough only converges.
            const double apartM = length(crowded->offset);
            const double pushM = 1.4 * (crowded->leastM - apartM) + 10 * SpacingRule::marginM;
            // A slight turn lets a straight row that is too long buckle.
            const Point away = apartM > 1e-6 ? (1 / apartM) * crowded->offset + 0.02 * random.direction()
                                             : random.direction();
            const bool bothFree = crowded->index >= firstFree;
            shift(index, (bothFree ? pushM / 2 : pushM) * away);
            if (bothFree) {
                shift(crowded->index, (-pushM / 2) * away);
            }
        }
    }
    return true;
}

void IndexedFarm::dropCrowded()
{
    for (std::size_t index = farm_.size(); index-- > problem_->fixedCount();) {
        if (crowding(farm_.positions[index], *farm_.kinds[index], index)) {
            remove(index);
        }
    }
}

} // namespace leeward
