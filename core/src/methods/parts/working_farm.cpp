#include "methods/parts/working_farm.h"

#include <numeric>

namespace leeward {

WorkingFarm::WorkingFarm(Trial& trial, const Farm& farm, Steering model, const SurrogateModel* surrogate)
    : trial_(trial), model_(model), priceNs_(trial.setup.priceNs(model)), indexed_(trial.problem, farm),
      sums_(surrogate != nullptr ? *surrogate : trial.setup.surrogate()), ids_(farm.size())
{
    if (model == Steering::Thinned) {
        exact_.emplace(trial.problem.energy(), Fidelity::Thinned);
    }
    std::iota(ids_.begin(), ids_.end(), 0);
    slots_ = ids_;
    refresh();
}

std::vector<std::size_t> WorkingFarm::freeIds() const
{
    return {ids_.begin() + static_cast<std::ptrdiff_t>(trial_.problem.fixedCount()), ids_.end()};
}

PricedPlace WorkingFarm::offer(Point place, const RotorKind* kind) const
{
    trial_.spend(priceNs_);
    if (exact_) {
        return {place, kind, exact_->price(place, kind)};
    }
    const SurrogatePricer::Quote quote = sums_.quote(place, kind);
    const double ownMwh = quote.grossMwh - quote.ownLossMwh;
    return {place, kind, ownMwh - quote.othersLossMwh, ownMwh};
}

void WorkingFarm::put(std::size_t id, const PricedPlace& offer)
{
    slots_.resize(std::max(slots_.size(), id + 1), absent);
    slots_[id] = ids_.size();
    ids_.push_back(id);
    indexed_.add(offer.place, offer.kind);
    pricer().add(offer.place, offer.kind);
    fleet_ = fleet_ + trial_.problem.fleetOf(*offer.kind);
    wakedMwh_ += offer.mwh;
}

PricedPlace WorkingFarm::take(std::size_t id)
{
    const std::size_t slot = slots_[id];
    const Point place = farm().positions[slot];
    const RotorKind* kind = farm().kinds[slot];
    ids_[slot] = ids_.back();
    slots_[ids_[slot]] = slot;
    slots_[id] = absent;
    ids_.pop_back();
    indexed_.remove(slot);
    pricer().remove(slot);
    trial_.spend(priceNs_);

    const PricedPlace back = offer(place, kind);
    fleet_ = fleet_ - trial_.problem.fleetOf(*kind);
    wakedMwh_ -= back.mwh;
    return back;
}

double WorkingFarm::gainOf(const PricedPlace& offer) const
{
    const Problem& problem = trial_.problem;
    if (fleet_.turbines == 0) {
        return std::numeric_limits<double>::infinity();
    }
    return problem.score(fleet_ + problem.fleetOf(*offer.kind), wakedMwh_ + offer.mwh) -
           problem.score(fleet_, wakedMwh_);
}

void WorkingFarm::refresh()
{
    fleet_ = trial_.problem.fleetOf(farm());
    wakedMwh_ = pricer().reset(farm());
    trial_.spend(trial_.setup.farmNs(model_));
    trial_.show(farm(), wakedMwh_, trial_.problem.score(fleet_, wakedMwh_));
}

} // namespace leeward
