#pragma once

#include "leeward/evaluate.h"

#include <QString>

#include <optional>

namespace leeward::ui {

/// The figures by which a layout is judged.
enum class Measure {
    Turbines,
    Capacity,
    GrossAep,
    WakeLoss,
    OtherLoss,
    Aep,
    CapacityFactor,
    CapitalCost,
    AnnualCost,
    Coe,
    Profit,
    LifetimeProfit,
};

/// How a measure is named and written, the same in every panel, chart and report.
struct MeasureStyle {
    QString title;
    QString unit;
    int decimals = 0;
    /// Value in `unit` per value in the core's unit.
    double scale = 1;
    /// 1 if more is better, -1 if less is, and otherwise 0.
    int sense = 0;

    /// With the unit on a second line.
    [[nodiscard]] QString columnTitle() const;
    /// A dash if there is no value.
    [[nodiscard]] QString number(std::optional<double> value) const;
    [[nodiscard]] QString withUnit(std::optional<double> value) const;
};

MeasureStyle styleOf(Measure measure, const Economics& economics);
/// In the core's unit.
std::optional<double> valueOf(Measure measure, const Evaluation& evaluation);

Measure measureOf(Objective objective);
/// Such as "Most energy".
QString titleOf(Objective objective);

} // namespace leeward::ui
