#pragma once

#include "wake/farm.h"

#include <span>

namespace leeward {

/// Limits that all turbines bear on together, such as the sound at each dwelling, and how a farm stands
/// toward each. A limit's excess is a share of the limit: zero or less keeps it, and no turbine that is added
/// lowers it. Moves are made as on a TermPricer, and the const functions may run on several threads at once.
class Loads {
public:
    virtual ~Loads() = default;

    virtual void reset(const Farm& farm) = 0;
    /// The last turbine takes the place of the removed one in the order.
    virtual void remove(std::size_t index) = 0;
    virtual void add(Point place, const RotorKind* kind) = 0;

    /// Estimates, which are smooth in the turbines' places.
    [[nodiscard]] virtual std::span<const double> excesses() const = 0;
    /// For the farm that it holds. Only limits that are plainly kept may remain estimates.
    [[nodiscard]] virtual std::vector<double> exactExcesses(const Farm& farm) const = 0;

    struct Rise {
        std::size_t limit = 0;
        double by = 0;
    };
    /// Appends what one more turbine would add to excesses(). It may leave out each limit that would not end
    /// above its entry in `ignoredUpTo`.
    virtual void rises(Point place, const RotorKind* kind, std::span<const double> ignoredUpTo,
                       std::vector<Rise>& found) const = 0;
};

} // namespace leeward
