#include "charts/measures.h"

#include "style/quantities.h"

#include <QCoreApplication>

namespace leeward::ui {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Measures)
};

} // namespace

QString MeasureStyle::columnTitle() const
{
    return unit.isEmpty() ? title : title + "\n(" + unit + u')';
}

QString MeasureStyle::number(std::optional<double> value) const
{
    return value ? numberText(*value * scale, decimals) : QStringLiteral("–");
}

QString MeasureStyle::withUnit(std::optional<double> value) const
{
    return value && !unit.isEmpty() ? number(value) + u' ' + unit : number(value);
}

MeasureStyle styleOf(Measure measure, const Economics& economics)
{
    const QString currency = QString::fromStdString(economics.currency);
    //: Millions of a currency sign, and of a currency code.
    const QString millions = (currency.size() > 1 ? Text::tr("M %1") : Text::tr("M%1")).arg(currency);
    const QString yearly = Text::tr("%1/yr").arg(millions);
    switch (measure) {
    case Measure::Turbines:
        return {Text::tr("Turbines")};
    case Measure::Capacity:
        return {Text::tr("Capacity"), Text::tr("MW"), 1};
    case Measure::GrossAep:
        return {Text::tr("Gross AEP"), Text::tr("GWh"), 2, 1e-3, 1};
    case Measure::WakeLoss:
        return {Text::tr("Wake loss"), "%", 2, 1, -1};
    case Measure::OtherLoss:
        return {Text::tr("Other losses"), "%", 2, 1, -1};
    case Measure::Aep:
        return {Text::tr("Net AEP"), Text::tr("GWh"), 2, 1e-3, 1};
    case Measure::CapacityFactor:
        return {Text::tr("Capacity factor"), "%", 1, 1, 1};
    case Measure::CapitalCost:
        return {Text::tr("Capital cost"), millions, 2, 1e-6, -1};
    case Measure::AnnualCost:
        return {Text::tr("Annual cost"), yearly, 3, 1e-6, -1};
    case Measure::Coe:
        return {Text::tr("Cost of energy"), Text::tr("%1/MWh").arg(currency), 2, 1, -1};
    case Measure::Profit:
        return {Text::tr("Profit"), yearly, 3, 1e-6, 1};
    case Measure::LifetimeProfit:
        return {Text::tr("Lifetime profit"), millions, 2, 1e-6, 1};
    }
    return {};
}

std::optional<double> valueOf(Measure measure, const Evaluation& evaluation)
{
    switch (measure) {
    case Measure::Turbines:
        return static_cast<double>(evaluation.turbines.size());
    case Measure::Capacity:
        return evaluation.capacityMw;
    case Measure::GrossAep:
        return evaluation.grossAepMwh;
    case Measure::WakeLoss:
        return evaluation.wakeLossPercent;
    case Measure::OtherLoss:
        return evaluation.otherLossPercent;
    case Measure::Aep:
        return evaluation.aepMwh;
    case Measure::CapacityFactor:
        return evaluation.capacityFactorPercent;
    case Measure::CapitalCost:
        return evaluation.capitalCost;
    case Measure::AnnualCost:
        return evaluation.annualCost;
    case Measure::Coe:
        return evaluation.coePerMwh;
    case Measure::Profit:
        return evaluation.annualProfit;
    case Measure::LifetimeProfit:
        return evaluation.lifetimeProfit;
    }
    return std::nullopt;
}

Measure measureOf(Objective objective)
{
    if (objective == Objective::Aep) {
        return Measure::Aep;
    }
    return objective == Objective::Coe ? Measure::Coe : Measure::Profit;
}

QString titleOf(Objective objective)
{
    if (objective == Objective::Aep) {
        return Text::tr("Most energy");
    }
    return objective == Objective::Coe ? Text::tr("Cheapest energy") : Text::tr("Most profit");
}

} // namespace leeward::ui
