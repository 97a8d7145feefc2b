#pragma once

#include "wake/farm.h"

namespace leeward {

/// A farm on which single turbines can be priced. To move one, remove it, price places, and add it.
class MovePricer {
public:
    virtual ~MovePricer() = default;

    /// Starts over from `farm`, and returns its energy.
    virtual double reset(const Farm& farm) = 0;
    /// The last turbine takes the place of the removed one in the order.
    virtual void remove(std::size_t index) = 0;
    virtual void add(Point place, const RotorKind* kind) = 0;
    /// The MWh that one more turbine would bring: its own energy less what it takes from the others.
    [[nodiscard]] virtual double price(Point place, const RotorKind* kind) const = 0;
};

} // namespace leeward
