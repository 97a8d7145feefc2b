#pragma once

#include "base/field_list.h"

#include <vector>

namespace leeward {

/// A foundation costs the sum of both parts.
struct FoundationRow {
    double depthM = 0;
    double costPerKw = 0;
    double costPerTurbine = 0;
    bool operator==(const FoundationRow&) const = default;

    void describe(FieldList& field);
};

/// Monopiles and transition pieces for 12 MW, uninstalled, in dollars, as NREL's ORBIT 1.3.1 sizes them.
std::vector<FoundationRow> monopileFoundations();
/// What those are at 30 m, of all the capital of NREL's fixed-bottom reference plant.
inline constexpr double monopileCapitalPercent = 12;

/// A foundation's cost against the depth: straight lines between the rows.
class FoundationCurve {
public:
    /// There is at least one row, and the depths ascend. The cost is level beyond either end, unless it
    /// `risesOn` beyond the deepest.
    FoundationCurve(std::vector<FoundationRow> rows, bool risesOn);

    struct Cost {
        double amount = 0;
        /// For each meter deeper.
        double perMeter = 0;
    };
    [[nodiscard]] Cost at(double depthM, double ratedPowerKw) const;
    [[nodiscard]] double deepestM() const { return rows_.back().depthM; }

private:
    std::vector<FoundationRow> rows_;
    bool risesOn_;
};

} // namespace leeward
