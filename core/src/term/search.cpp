#include "term/search.h"

namespace leeward {

Charge TermSearch::charge(const Farm& farm, const Rates& rates, std::span<Point> slopesMwh) const
{
    const std::unique_ptr<TermPricer> prices = pricer(rates);
    prices->reset(farm);
    const Charge total = prices->total();
    // From the back, since a turbine that is put back goes to the end.
    for (std::size_t index = slopesMwh.size(); index-- > space_.fixedCount;) {
        const Point place = farm.positions[index];
        const RotorKind* kind = farm.kinds[index];
        const double stepM = kind->diameterM / 100;
        const auto slope = [&](Point step) {
            return rates.asMwh(prices->price(place + step, kind) - prices->price(place - step, kind)) /
                   (2 * stepM);
        };
        prices->remove(index);
        slopesMwh[index] = slopesMwh[index] + Point{slope({stepM, 0}), slope({0, stepM})};
        prices->add(place, kind);
    }
    return total;
}

} // namespace leeward
