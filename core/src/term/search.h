#pragma once

#include "base/random.h"
#include "site/spacing.h"
#include "term/loads.h"
#include "term/term.h"
#include "wake/farm.h"

// A term as searches see it. Their farms hold the neighbors, then the pinned turbines, then the free ones.

namespace leeward {

class BuildableArea;

/// What is the same for all the farms of a search. It outlives the TermSearch.
struct SearchSpace {
    /// Null for a placement map, which only asks for prices.
    const BuildableArea* area = nullptr;
    SpacingRule spacing;
    /// All turbines stand within it.
    Box extent;
    std::size_t neighborCount = 0;
    /// The neighbors and the pinned turbines.
    std::size_t fixedCount = 0;
    /// The turbine of the present layout that each of the start's stands for, from the first pinned one on.
    Layout startTurbines;
};

/// What a term keeps of a farm beyond places and kinds. See Farm::termStates.
class TermState {
public:
    virtual ~TermState() = default;
};

/// Null if the farm has none of this type.
template <class State> const State* stateOf(const Farm& farm)
{
    for (const auto& state : farm.termStates) {
        if (const auto* own = dynamic_cast<const State*>(state.get())) {
            return own;
        }
    }
    return nullptr;
}

template <class State> void putState(Farm& farm, std::shared_ptr<const State> state)
{
    std::erase_if(farm.termStates,
                  [](const auto& any) { return dynamic_cast<const State*>(any.get()) != nullptr; });
    farm.termStates.push_back(std::move(state));
}

/// Where a chain stands.
struct Cooling {
    double temperatureMwh = 0;
    /// From 0 to 1.
    double progress = 0;
};

/// A term's share in the price of a move. To move a turbine, a search removes it, prices places, and adds it.
/// price() may run on several threads at once.
class TermPricer {
public:
    virtual ~TermPricer() = default;

    /// Starts over from `farm`. Unlike an energy pricer, it is not reset just to clear rounding errors.
    virtual void reset(const Farm& farm) = 0;
    /// The last turbine takes the place of the removed one in the order.
    virtual void remove(std::size_t index) = 0;
    virtual void add(Point place, const RotorKind* kind) = 0;
    /// What one more turbine would add to total(). Until afterSweep() is first called, its penalty is above
    /// zero only where it would break a limit.
    [[nodiscard]] virtual Charge price(Point place, const RotorKind* kind) const = 0;
    [[nodiscard]] virtual Charge total() const = 0;

    /// A chain calls it between sweeps, for the term's own moves and for adapting its penalties. Returns the
    /// work that it did, in prices.
    virtual std::uint64_t afterSweep(const Cooling& /*cooling*/, Random& /*random*/) { return 0; }
    /// Puts its state into the farm that it holds.
    virtual void saveState(Farm& /*farm*/) const {}
};

/// Safe to share between threads.
class TermSearch {
public:
    explicit TermSearch(const SearchSpace& space) : space_(space) {}
    virtual ~TermSearch() = default;

    [[nodiscard]] virtual std::unique_ptr<TermPricer> pricer(const Rates& rates) const = 0;
    /// Roughly the nanoseconds of one price among this many turbines. Computed, not timed.
    [[nodiscard]] virtual double effortNs(std::size_t /*turbines*/) const { return 0; }

    /// The whole farm's charge, by which farms are ranked. If `slopesMwh` is not empty, the derivative of
    /// Rates::asMwh() in each free turbine's position is added to it. Unless this is overridden, the pricer
    /// gives both.
    [[nodiscard]] virtual Charge charge(const Farm& farm, const Rates& rates,
                                        std::span<Point> slopesMwh) const;

    /// Null unless it has limits that no polygon expresses. See LimitSearch.
    [[nodiscard]] virtual std::unique_ptr<Loads> loads() const { return nullptr; }

    /// The other ways to run a turbine, which chains try along with places. Each has the same
    /// RotorKind::base().
    [[nodiscard]] virtual std::span<const RotorKind* const> variantsOf(const RotorKind& /*kind*/) const
    {
        return {};
    }
    /// Brings the farm of a chain within the term's limits, if small changes can, and keeps the site and the
    /// spacing.
    virtual void settle(Farm& /*farm*/, const Rates& /*rates*/, Random& /*random*/) const {}

    /// Gives the search's first farm the state of SearchSpace::startTurbines.
    virtual void loadState(Farm& /*start*/) const {}
    /// The reverse, for any farm. `turbines` holds what each of the farm's became, with null for the
    /// neighbors.
    virtual void writeState(const Farm& /*farm*/, std::span<Turbine* const> /*turbines*/) const {}

protected:
    [[nodiscard]] const SearchSpace& space() const { return space_; }

private:
    const SearchSpace& space_;
};

} // namespace leeward
