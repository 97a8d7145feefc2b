#pragma once

#include "project/evaluator.h"
#include "term/search.h"

namespace leeward {

/// All that the objective needs to know of a farm.
struct Totals {
    Fleet fleet;
    /// After wakes, before all other losses.
    double wakedMwh = 0;
    Charge charge;
};

/// A farm with its energy after wakes, exact or estimated, and its score at that energy.
struct Scored {
    Farm farm;
    double wakedMwh = 0;
    double score = -std::numeric_limits<double>::infinity();
};

/// What a search can do for a term.
enum class TermSupport {
    /// It asks what places cost.
    Prices,
    /// It runs chains, which also make a term's own moves and keep its limits.
    Chains,
};

/// Whether a search for the objective weighs a term of these traits.
bool steersBy(const TermTraits& traits, Objective objective, TermSupport support);

/// Joins energy and the project's terms into a score: the objective in its own unit, with the sign that makes
/// more better. Searches ask this, or a GoalPricer, and know neither the objective nor any term. Safe to
/// share between threads.
class Goal {
public:
    Goal(Evaluator evaluator, Objective objective, TermSupport support, SearchSpace space);
    // The terms refer to its space.
    Goal(const Goal&) = delete;
    Goal& operator=(const Goal&) = delete;
    ~Goal() = default;

    [[nodiscard]] Fleet fleetOf(const RotorKind& kind) const;
    [[nodiscard]] Fleet fleetOf(const Farm& farm) const;
    [[nodiscard]] Accounts accounts(const Totals& totals) const;
    [[nodiscard]] double score(const Totals& totals) const;
    /// The objective as users read it.
    [[nodiscard]] double valueOf(double score) const;

    [[nodiscard]] Totals totalsOf(const Farm& farm, double wakedMwh) const;
    [[nodiscard]] Scored scored(Farm farm, double wakedMwh) const;
    /// Also turns `slopes`, the energy's gradient, into the score's.
    [[nodiscard]] Scored scored(Farm farm, double wakedMwh, const Rates& rates,
                                std::span<Point> slopes) const;
    /// Moves change a farm too little to change its rates, so a search takes them once, from a typical farm.
    [[nodiscard]] Rates ratesOf(const Farm& farm, double wakedMwh) const
    {
        return ratesAt(totalsOf(farm, wakedMwh));
    }

    /// Turns the energy's gradient into that of the energy less the terms' charges, in MWh, limits aside.
    void addTermSlopes(const Farm& farm, const Rates& rates, std::span<Point> slopesMwh) const;

    /// Whether any of its terms has Loads. Those come last among terms(), the quickest to price first.
    [[nodiscard]] bool limited() const { return firstLimited_ < terms_.size(); }
    [[nodiscard]] std::size_t firstLimited() const { return firstLimited_; }
    /// Whether it has any other terms, by which places differ in cost.
    [[nodiscard]] bool costsByPlace() const { return firstLimited_ > 0; }
    /// Those that steer.
    [[nodiscard]] const std::vector<std::shared_ptr<const TermSearch>>& terms() const { return terms_; }
    /// What the terms add to the effort of one price.
    [[nodiscard]] double effortNs(std::size_t turbines) const;
    /// The other ways to run a turbine.
    [[nodiscard]] std::span<const RotorKind* const> variantsOf(const RotorKind& kind) const;
    /// Brings a farm within the terms' limits, if small changes can. Returns whether it changed.
    bool settle(Farm& farm, const Rates& rates, Random& random) const;

private:
    [[nodiscard]] Rates ratesAt(const Totals& totals) const;

    Evaluator evaluator_;
    const CostCalculator& costs_;
    Objective objective_;
    SearchSpace space_;
    std::vector<std::shared_ptr<const TermSearch>> terms_;
    std::size_t firstLimited_ = 0;
};

} // namespace leeward
