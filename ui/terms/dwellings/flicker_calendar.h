#pragma once

#include "charts/chart_view.h"
#include "terms/dwellings/breakdown.h"

namespace leeward::ui {

/// The day of the year against the time of day, with a color for each turbine that shades the dwelling.
Picture calendarPicture(const DwellingBreakdown& breakdown, QSize size);

class FlickerCalendar : public ChartView {
public:
    void setBreakdown(DwellingBreakdown breakdown);
    [[nodiscard]] const DwellingBreakdown& breakdown() const { return breakdown_; }

    [[nodiscard]] bool isEmpty() const override { return breakdown_.spells.empty(); }
    [[nodiscard]] Picture picture() const override;
    /// A row for each spell of shadow.
    [[nodiscard]] std::string csv() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    DwellingBreakdown breakdown_;
};

} // namespace leeward::ui
