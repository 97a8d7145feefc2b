#include "methods/parts/working_farm.h"

#include <numeric>

namespace leeward {

namespace {

std::unique_ptr<MovePricer> energyPricerFor(const Trial& trial, Steering model,
                                            const SurrogateModel* surrogate)
{
    if (model == Steering::Thinned) {
        return std::make_unique<ExactPricer>(trial.problem.energy(), Fidelity::Thinned);
    }
    return std::make_unique<SurrogatePricer>(surrogate != nullptr ? *surrogate : trial.setup.surrogate());
}

} // namespace

WorkingFarm::WorkingFarm(Trial& trial, const Farm& farm, Steering model, const SurrogateModel* surrogate)
    : trial_(trial), model_(model), priceNs_(trial.setup.priceNs(model)), indexed_(trial.problem, farm),
      energy_(energyPricerFor(trial, model, surrogate)),
      pricer_(trial.problem.goal(), *energy_, trial.setup.rates()), ids_(farm.size())
{
    std::iota(ids_.begin(), ids_.end(), 0);
    slots_ = ids_;
    refresh();
}

std::vector<std::size_t> WorkingFarm::freeIds() const
{
    return {ids_.begin() + static_cast<std::ptrdiff_t>(trial_.problem.fixedCount()), ids_.end()};
}

PricedPlace WorkingFarm::price(Point place, const RotorKind* kind) const
{
    trial_.spend(priceNs_);
    return pricer_.price(place, kind);
}

double WorkingFarm::ownMwh(Point place, const RotorKind* kind) const
{
    trial_.spend(priceNs_);
    const SurrogatePricer::Quote quote = dynamic_cast<const SurrogatePricer&>(*energy_).quote(place, kind);
    return pricer_.priced(place, kind, quote.grossMwh - quote.ownLossMwh).gain / pricer_.rates().scorePerMwh;
}

void WorkingFarm::put(std::size_t id, const PricedPlace& priced)
{
    slots_.resize(std::max(slots_.size(), id + 1), absent);
    slots_[id] = ids_.size();
    ids_.push_back(id);
    indexed_.add(priced.place, priced.kind);
    pricer_.put(priced);
}

PricedPlace WorkingFarm::take(std::size_t id)
{
    const std::size_t slot = slots_[id];
    const PricedPlace back = pricer_.take(slot, farm().positions[slot], farm().kinds[slot]);
    ids_[slot] = ids_.back();
    slots_[ids_[slot]] = slot;
    slots_[id] = absent;
    ids_.pop_back();
    indexed_.remove(slot);
    trial_.spend(2 * priceNs_);
    return back;
}

void WorkingFarm::refresh()
{
    pricer_.reset(farm());
    trial_.spend(trial_.setup.farmNs(model_));
    trial_.show(farm(), score());
}

} // namespace leeward
