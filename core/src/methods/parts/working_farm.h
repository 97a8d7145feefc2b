#pragma once

#include "energy/exact_pricer.h"
#include "methods/parts/trial.h"
#include "optimize/indexed_farm.h"

namespace leeward {

/// What one more turbine would do for a farm.
struct PricedPlace {
    Point place;
    const RotorKind* kind = nullptr;
    /// Its own energy less what it takes from the others.
    double mwh = 0;
    /// Its own energy. The surrogate only.
    double ownMwh = 0;
};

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
    [[nodiscard]] double wakedMwh() const { return wakedMwh_; }

    /// None of these three checks the spacing or the site.
    [[nodiscard]] PricedPlace offer(Point place, const RotorKind* kind) const;
    /// The offer must be one for the farm as it stands.
    void put(std::size_t id, const PricedPlace& offer);
    /// Returns the offer that puts it back.
    PricedPlace take(std::size_t id);

    /// Whether `offer` is better than `other` for the same turbine, beyond rounding errors.
    [[nodiscard]] bool beats(const PricedPlace& offer, const PricedPlace& other) const
    {
        return offer.mwh > other.mwh + trial_.setup.leastGainMwh();
    }
    /// What taking up the offer would add to the score.
    [[nodiscard]] double gainOf(const PricedPlace& offer) const;

    /// Clears the rounding errors that changes add up, and shows the farm. Earlier offers are void.
    void refresh();

private:
    static constexpr std::size_t absent = std::numeric_limits<std::size_t>::max();
    [[nodiscard]] MovePricer& pricer() { return exact_ ? static_cast<MovePricer&>(*exact_) : sums_; }

    Trial& trial_;
    Steering model_;
    double priceNs_;
    IndexedFarm indexed_;
    SurrogatePricer sums_;
    std::optional<ExactPricer> exact_;
    Fleet fleet_;
    double wakedMwh_ = 0;
    /// The id at each index of the farm, and the reverse.
    std::vector<std::size_t> ids_;
    std::vector<std::size_t> slots_;
};

} // namespace leeward
