#include "terms/ground/foundations.h"

#include <algorithm>

namespace leeward {

void FoundationRow::describe(FieldList& field)
{
    field.required("depth_m", depthM,
                   {.label = trLater("Depth"), .unit = trLater("m"), .least = -9000, .most = 11'000});
    field("cost_per_kw", costPerKw,
          {.label = trLater("Per kW"), .unit = "%1", .least = 0, .most = 1e12, .step = 10});
    field("cost_per_turbine", costPerTurbine,
          {.label = trLater("Per turbine"), .unit = "%1", .least = 0, .most = 1e15, .step = 10'000});
}

std::vector<FoundationRow> monopileFoundations()
{
    return {{20, 599}, {30, 676}, {40, 756}, {50, 840}};
}

FoundationCurve::FoundationCurve(std::vector<FoundationRow> rows, bool risesOn)
    : rows_(std::move(rows)), risesOn_(risesOn)
{
}

FoundationCurve::Cost FoundationCurve::at(double depthM, double ratedPowerKw) const
{
    const auto costOf = [ratedPowerKw](const FoundationRow& row) {
        return row.costPerKw * ratedPowerKw + row.costPerTurbine;
    };
    if (rows_.size() == 1 || depthM <= rows_.front().depthM) {
        return {costOf(rows_.front())};
    }
    const auto deeper =
        std::ranges::lower_bound(rows_.begin() + 1, rows_.end() - 1, depthM, {}, &FoundationRow::depthM);
    const FoundationRow& shallower = *(deeper - 1);
    double perMeter = (costOf(*deeper) - costOf(shallower)) / (deeper->depthM - shallower.depthM);
    if (depthM > deeper->depthM) {
        perMeter = risesOn_ ? std::max(perMeter, 0.0) : 0;
    }
    return {costOf(*deeper) + perMeter * (depthM - deeper->depthM), perMeter};
}

} // namespace leeward
