#pragma once

#include "energy/exact_pricer.h"
#include "methods/parts/trial.h"
#include "optimize/indexed_farm.h"

namespace leeward {

/// A farm that is changed one turbine at a time and knows its score. Turbines go by ids that the caller picks
/// and that outlast the changes; those of the first farm have their indices as ids.
class WorkingFarm {
public:
    /// `surrogate` replaces the setup's.
    WorkingFarm(Trial& trial, const Farm& farm, Steering model = Steering::Surrogate,
                const SurrogateModel* surrogate = nullptr);

    /// In no particular order of the free turbines.
    [[nodiscard]] const Farm& farm() const { return indexed_.farm(); }
    [[nodiscard]] std::size_t freeCount() const { return indexed_.freeCount(); }
    [[nodiscard]] std::vector<std::size_t> freeIds() const;
    [[nodiscard]] bool has(std::size_t id) const { return id < slots_.size() && slots_[id] != absent; }
    [[nodiscard]] bool hasRoom(Point place, const RotorKind* kind) const
    {
        return indexed_.hasRoom(place, *kind);
    }
    [[nodiscard]] double score() const { return pricer_.score(); }

    /// None of these checks the spacing or the site.
    [[nodiscard]] PricedPlace price(Point place, const RotorKind* kind) const;
    /// The price must be one for the farm as it stands.
    void put(std::size_t id, const PricedPlace& priced);
    /// Returns what puts it back.
    PricedPlace take(std::size_t id);
    /// What one more turbine would yield itself, by the surrogate, less what terms charge for it as the
    /// energy that this is worth.
    [[nodiscard]] double ownMwh(Point place, const RotorKind* kind) const;

    /// Whether one place is better than another for the same turbine, beyond rounding errors.
    [[nodiscard]] bool beats(const PricedPlace& priced, const PricedPlace& other) const
    {
        return priced.gain > other.gain + trial_.setup.leastGain();
    }
    /// What putting the turbine would add to the score.
    [[nodiscard]] double gainOf(const PricedPlace& priced) const { return pricer_.gainOfAdding(priced); }

    /// Clears the rounding errors that changes add up, and shows the farm. Earlier prices are void.
    void refresh();

private:
    static constexpr std::size_t absent = std::numeric_limits<std::size_t>::max();

    Trial& trial_;
    Steering model_;
    double priceNs_;
    IndexedFarm indexed_;
    std::unique_ptr<MovePricer> energy_;
    GoalPricer pricer_;
    /// The id at each index of the farm, and the reverse.
    std::vector<std::size_t> ids_;
    std::vector<std::size_t> slots_;
};

} // namespace leeward
