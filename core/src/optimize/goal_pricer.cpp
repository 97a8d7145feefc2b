#include "optimize/goal_pricer.h"

namespace leeward {

GoalPricer::GoalPricer(const Goal& goal, MovePricer& energy, const Rates& rates)
    : goal_(goal), energy_(energy), rates_(rates)
{
    for (const auto& term : goal.terms()) {
        terms_.push_back(term->pricer(rates));
    }
}

GoalPricer GoalPricer::withoutLimits() const
{
    GoalPricer other(goal_, energy_);
    other.rates_ = rates_;
    for (std::size_t term = 0; term < std::min(terms_.size(), goal_.firstLimited()); ++term) {
        other.terms_.push_back(goal_.terms()[term]->pricer(rates_));
    }
    return other;
}

std::optional<PricedPlace> GoalPricer::priceAbove(Point place, const RotorKind* kind, double least) const
{
    PricedPlace found{place, kind, 0, energy_.price(place, kind)};
    for (std::size_t term = 0;; ++term) {
        found.gain = rates_.scorePerMwh * (found.mwh - rates_.asMwh(found.charge));
        if (term >= std::min(terms_.size(), goal_.firstLimited()) && found.gain <= least) {
            return std::nullopt;
        }
        if (term == terms_.size()) {
            return found;
        }
        found.charge = found.charge + terms_[term]->price(place, kind);
    }
}

void GoalPricer::reset(const Farm& farm)
{
    fleet_ = goal_.fleetOf(farm);
    refresh(farm);
    for (const auto& term : terms_) {
        term->reset(farm);
    }
}

PricedPlace GoalPricer::take(std::size_t index, Point place, const RotorKind* kind)
{
    energy_.remove(index);
    for (const auto& term : terms_) {
        term->remove(index);
    }
    const PricedPlace back = price(place, kind);
    fleet_ = fleet_ - goal_.fleetOf(*kind);
    wakedMwh_ -= back.mwh;
    return back;
}

void GoalPricer::put(const PricedPlace& priced)
{
    energy_.add(priced.place, priced.kind);
    for (const auto& term : terms_) {
        term->add(priced.place, priced.kind);
    }
    fleet_ = fleet_ + goal_.fleetOf(*priced.kind);
    wakedMwh_ += priced.mwh;
}

std::uint64_t GoalPricer::afterSweep(double temperature, double progress, Random& random)
{
    std::uint64_t prices = 0;
    for (const auto& term : terms_) {
        prices += term->afterSweep({temperature / rates_.scorePerMwh, progress}, random);
    }
    return prices;
}

void GoalPricer::saveStates(Farm& farm) const
{
    for (const auto& term : terms_) {
        term->saveState(farm);
    }
}

Totals GoalPricer::totals() const
{
    Totals totals{fleet_, wakedMwh_};
    for (const auto& term : terms_) {
        totals.charge = totals.charge + term->total();
    }
    return totals;
}

Totals GoalPricer::totalsWith(const PricedPlace& priced) const
{
    return {fleet_ + goal_.fleetOf(*priced.kind), wakedMwh_ + priced.mwh, totals().charge + priced.charge};
}

double GoalPricer::gainOfAdding(const PricedPlace& priced) const
{
    return fleet_.turbines == 0 ? std::numeric_limits<double>::infinity()
                                : goal_.score(totalsWith(priced)) - score();
}

} // namespace leeward
