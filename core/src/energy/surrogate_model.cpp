#include "energy/surrogate_model.h"

namespace leeward {
namespace {

/// Tables grow with the square of this.
constexpr std::size_t mostWakeKinds = 4;

std::vector<const RotorKind*> kindsByCount(const Farm& farm, const std::vector<const RotorKind*>& otherKinds)
{
    std::vector<std::pair<const RotorKind*, int>> counts;
    for (const auto* list : {&farm.kinds, &otherKinds}) {
        for (const RotorKind* kind : *list) {
            const auto known = std::ranges::find(counts, kind, &std::pair<const RotorKind*, int>::first);
            ++(known != counts.end() ? *known : counts.emplace_back(kind, 0)).second;
        }
    }
    std::ranges::stable_sort(counts, std::greater(), &std::pair<const RotorKind*, int>::second);
    std::vector<const RotorKind*> kinds;
    kinds.reserve(counts.size());
    for (const auto& [kind, count] : counts) {
        kinds.push_back(kind);
    }
    return kinds;
}

double diagonalM(Box extent, const Farm& farm)
{
    for (const Point position : farm.positions) {
        extent.include(position);
    }
    return length(extent.size());
}

} // namespace

SurrogateModel::SurrogateModel(const EnergyModel& energy, const Farm& typical,
                               const std::vector<const RotorKind*>& otherKinds, Box extent, double nearestM)
    : kinds_(kindsByCount(typical, otherKinds)),
      wakeKinds_(kinds_.begin(),
                 kinds_.begin() + static_cast<std::ptrdiff_t>(std::min(kinds_.size(), mostWakeKinds))),
      pairs_(energy, wakeKinds_, typical, std::max(nearestM, kinds_.front()->diameterM / 2),
             diagonalM(extent, typical)),

      neighborCount_(energy.neighborCount()), origin_(extent.center())
{
    for (const RotorKind* kind : kinds_) {
        const auto likest = std::ranges::min_element(wakeKinds_, {}, [kind](const RotorKind* other) {
            const double apartM =
                std::abs(other->diameterM - kind->diameterM) + std::abs(other->hubHeightM - kind->hubHeightM);
            return other == kind ? -1 : apartM;
        });
        slots_.push_back({static_cast<std::uint32_t>(likest - wakeKinds_.begin()),
                          static_cast<std::uint32_t>(losses_.size())});
        losses_.emplace_back(energy, *kind, pairs_);
        polynomial_ = polynomial_ && losses_.back().polynomialFits;
    }
    if (energy.windVaries()) {
        resource_.emplace(energy, *kinds_.front(), pairs_.lattice, extent);
    }
}

SurrogateModel::Slot SurrogateModel::slotOf(const RotorKind* kind) const
{
    return slots_.at(static_cast<std::size_t>(std::ranges::find(kinds_, kind) - kinds_.begin()));
}

} // namespace leeward
