#include "methods/parts/working_farm.h"

#include <numeric>

namespace leeward {

WorkingFarm::WorkingFarm(Trial& trial, const Farm& farm, Model model, const StandIn* standIn)
    : trial_(trial), model_(model), priceNs_(trial.groundwork.priceNs(model)), board_(trial.problem, farm),
      sums_(standIn != nullptr ? *standIn : trial.groundwork.standIn()), ids_(farm.size())
{
    if (model == Model::Exact) {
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

Offer WorkingFarm::offer(Point place, const RotorKind* kind) const
{
    trial_.spend(priceNs_);
    if (exact_) {
        return {place, kind, exact_->price(place, kind)};
    }
    const PairSums::Quote quote = sums_.quote(place, kind);
    const double ownMwh = quote.grossMwh - quote.ownLossMwh;
    return {place, kind, ownMwh - quote.othersLossMwh, ownMwh};
}

void WorkingFarm::put(std::size_t id, const Offer& offer)
{
    slots_.resize(std::max(slots_.size(), id + 1), absent);
    slots_[id] = ids_.size();
    ids_.push_back(id);
    board_.add(offer.place, offer.kind);
    pricer().add(offer.place, offer.kind);
    fleet_ = fleet_ + trial_.problem.fleetOf(*offer.kind);
    wakedMwh_ += offer.mwh;
}

Offer WorkingFarm::take(std::size_t id)
{
    const std::size_t slot = slots_[id];
    const Point place = farm().positions[slot];
    const RotorKind* kind = farm().kinds[slot];
    ids_[slot] = ids_.back();
    slots_[ids_[slot]] = slot;
    slots_[id] = absent;
    ids_.pop_back();
    board_.remove(slot);
    pricer().remove(slot);
    trial_.spend(priceNs_);

    const Offer back = offer(place, kind);
    fleet_ = fleet_ - trial_.problem.fleetOf(*kind);
    wakedMwh_ -= back.mwh;
    return back;
}

double WorkingFarm::gainOf(const Offer& offer) const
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
    trial_.spend(trial_.groundwork.farmNs(model_));
    trial_.show(farm(), wakedMwh_, trial_.problem.score(fleet_, wakedMwh_));
}

} // namespace leeward
