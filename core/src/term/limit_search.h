#pragma once

#include "term/loads.h"
#include "term/search.h"
#include "term/settings.h"

namespace leeward {

/// The search of a term whose only say is its limits. From loads() follow the penalties that steer chains,
/// and the steps that end each of them within the limits.
class LimitSearch : public TermSearch {
public:
    LimitSearch(const SearchSpace& space, const TermContext& context);

    [[nodiscard]] std::unique_ptr<Loads> loads() const override = 0;
    [[nodiscard]] std::unique_ptr<TermPricer> pricer(const Rates& rates) const final;
    /// Nothing for a farm that keeps the limits exactly, and else more than the farm yields.
    [[nodiscard]] Charge charge(const Farm& farm, const Rates& rates, std::span<Point> slopesMwh) const final;

private:
    /// What a lone turbine yields, which is the measure of all penalties.
    double turbineMwh_;
};

/// Notes on the farm that it keeps all limits exactly, which spares checking it again while it stays as it
/// is.
void markWithinLimits(Farm& farm);
bool isMarkedWithinLimits(const Farm& farm);

} // namespace leeward
