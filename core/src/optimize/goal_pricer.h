#pragma once

#include "energy/move_pricer.h"
#include "optimize/goal.h"

namespace leeward {

/// What one more turbine would do for a farm.
struct PricedPlace {
    Point place;
    const RotorKind* kind = nullptr;
    /// In score, apart from what the turbine costs wherever it stands. It compares places for one turbine.
    double gain = 0;
    /// Its own energy less what it takes from the others.
    double mwh = 0;
    Charge charge;
};

/// The goal, move by move: an energy pricer joined with those of the terms. To move a turbine, take it, price
/// places, and put it. Its const functions are as safe on several threads as the energy pricer's.
class GoalPricer {
public:
    GoalPricer(const Goal& goal, MovePricer& energy, const Rates& rates);
    /// For a pricer whose prices are already scores, with the terms in them.
    GoalPricer(const Goal& goal, MovePricer& joined) : goal_(goal), energy_(joined) {}

    [[nodiscard]] const Rates& rates() const { return rates_; }

    /// Starts over from `farm`.
    void reset(const Farm& farm);
    /// Clears the rounding errors that moves add up. `farm` must be the one that it holds.
    void refresh(const Farm& farm) { wakedMwh_ = energy_.reset(farm); }

    [[nodiscard]] PricedPlace price(Point place, const RotorKind* kind) const
    {
        return priced(place, kind, energy_.price(place, kind));
    }
    /// The same where the energy pricer has been asked already.
    [[nodiscard]] PricedPlace priced(Point place, const RotorKind* kind, double mwh) const
    {
        Charge charge;
        for (const auto& term : terms_) {
            charge = charge + term->price(place, kind);
        }
        return {place, kind, rates_.scorePerMwh * (mwh - rates_.asMwh(charge)), mwh, charge};
    }

    /// Nothing if the gain is at most `least`. A limit can only take from a gain, so most of those are found
    /// out before the limits are priced.
    [[nodiscard]] std::optional<PricedPlace> priceAbove(Point place, const RotorKind* kind,
                                                        double least) const;

    /// Another on the same energy pricer, which knows nothing of the limits. Reset this one after its use.
    [[nodiscard]] GoalPricer withoutLimits() const;

    /// Removes the turbine at `index`, which has that place and kind, and returns what puts it back. The last
    /// turbine takes its place in the order.
    PricedPlace take(std::size_t index, Point place, const RotorKind* kind);
    /// The price must be one for the farm as it stands.
    void put(const PricedPlace& priced);

    /// The terms' own moves, after a sweep of a chain. Returns their work, in prices.
    std::uint64_t afterSweep(double temperature, double progress, Random& random);
    /// Puts the terms' states into the farm that it holds.
    void saveStates(Farm& farm) const;

    [[nodiscard]] double wakedMwh() const { return wakedMwh_; }
    [[nodiscard]] Totals totals() const;
    [[nodiscard]] Totals totalsWith(const PricedPlace& priced) const;
    [[nodiscard]] double score() const { return goal_.score(totals()); }
    /// What putting the turbine would add to the score, with all that it costs.
    [[nodiscard]] double gainOfAdding(const PricedPlace& priced) const;

private:
    const Goal& goal_;
    MovePricer& energy_;
    Rates rates_;
    std::vector<std::unique_ptr<TermPricer>> terms_;
    Fleet fleet_;
    double wakedMwh_ = 0;
};

} // namespace leeward
