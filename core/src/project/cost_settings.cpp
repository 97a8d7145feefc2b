#include "project/settings.h"

#include "base/limits.h"

namespace leeward {
namespace {

Setting coefficient(const char* label, const char* unit, double step)
{
    return {.label = label, .unit = unit, .least = -limits::amount, .most = limits::amount, .step = step};
}

constexpr Setting chargeRateSetting{.label = trLater("Fixed charge rate"),
                                    .unit = trLater("%/yr"),
                                    .least = 0,
                                    .most = 1,
                                    .step = 0.1,
                                    .scale = 100};

} // namespace

void describe(FieldList& field, Loss& loss)
{
    field("name", loss.name, {.label = trLater("Loss")});
    field.required("percent", loss.percent,
                   {.label = trLater("Share"), .unit = "%", .least = 0, .most = 100});
}

void describe(FieldList& field, BalanceOfStationRow& row)
{
    field.required("capacity_mw", row.capacityMw,
                   {.label = trLater("Farm capacity"),
                    .unit = trLater("MW"),
                    .least = 0,
                    .most = 1e6,
                    .aboveLeast = true});
    field.required("cost_per_kw", row.costPerKw,
                   {.label = trLater("Balance of station"),
                    .unit = trLater("%1/kW"),
                    .least = 0,
                    .most = limits::amount});
}

void describe(FieldList& field, PlantCost& cost)
{
    field("turbine_per_kw", cost.turbinePerKw,
          {.label = trLater("Turbine cost"),
           .unit = trLater("%1/kW"),
           .least = 0,
           .most = limits::amount,
           .step = 10});
    field("operation_per_kw_year", cost.operationPerKwYear,
          {.label = trLater("Operation"), .unit = trLater("%1/kW/yr"), .least = 0, .most = limits::amount});
    field("fixed_charge_rate", cost.fixedChargeRate, chargeRateSetting);
    field("balance_of_station", cost.balanceOfStation);
}

void describe(FieldList& field, ChenCost& cost)
{
    field("fixed_million", cost.fixedMillion, coefficient(trLater("a, fixed"), "%2", 0.001));
    field("per_rating_mw_million", cost.perRatingMwMillion,
          coefficient(trLater("b, by rating"), trLater("%2/MW"), 0.01));
    field("per_turbine_million", cost.perTurbineMillion, coefficient(trLater("c, by turbine"), "%2", 0.001));
    field("per_mw_million", cost.perMwMillion,
          coefficient(trLater("d, by capacity"), trLater("%2/MW"), 0.01));
    field("fixed_charge_rate", cost.fixedChargeRate, chargeRateSetting);
}

void describe(FieldList& field, SurfaceCost& cost)
{
    field("constant", cost.constant, coefficient(trLater("Constant"), "%1", 10'000));
    field("per_radius", cost.perRadius, coefficient(trLater("Times R"), trLater("%1/m"), 100));
    field("per_height", cost.perHeight, coefficient(trLater("Times H"), trLater("%1/m"), 100));
    field("per_radius_squared", cost.perRadiusSquared,
          coefficient(trLater("Times R²"), trLater("%1/m²"), 10));
    field("per_radius_height", cost.perRadiusHeight, coefficient(trLater("Times R H"), trLater("%1/m²"), 10));
    field("per_height_squared", cost.perHeightSquared,
          coefficient(trLater("Times H²"), trLater("%1/m²"), 10));
    field("operation_share_of_revenue", cost.operationShareOfRevenue,
          {.label = trLater("Operation, of revenue"),
           .unit = "%",
           .least = 0,
           .most = 1,
           .step = 0.1,
           .scale = 100});
    field("lifetime_years", cost.lifetimeYears,
          {.label = trLater("Lifetime"),
           .unit = trLater("years"),
           .least = 0,
           .most = 200,
           .aboveLeast = true});
}

void describe(FieldList& field, Economics& economics)
{
    field.group(trLater("Revenue"));
    field(
        "price_per_mwh", economics.pricePerMwh,
        {.label = trLater("Price of energy"), .unit = trLater("%1/MWh"), .least = 0, .most = limits::amount});
    field("currency", economics.currency,
          {.label = trLater("Currency"), .help = trLater("A label only: no amount is converted.")});
    field("losses", economics.losses);
    field.group(trLater("Costs"));
    field("cost_model", economics.costModel,
          {.label = trLater("Cost model"),
           .choices = {trLater("By capacity (Stanley et al. 2021)"), trLater("By count and rating (Chen)"),
                       trLater("By rotor and tower (DuPont 2013)")}});
    field("stanley2021", economics.stanley2021, {.applies = economics.costModel == CostModel::Stanley2021});
    field("chen", economics.chen, {.applies = economics.costModel == CostModel::Chen});
    field("dupont2013", economics.dupont2013, {.applies = economics.costModel == CostModel::Dupont2013});
}

} // namespace leeward
