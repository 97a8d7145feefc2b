#pragma once

#include "base/plane.h"
#include "leeward/project.h"

namespace leeward {

/// The spacing rule as a change of coordinates that turns its ellipse into a circle.
class SpacingRule {
public:
    explicit SpacingRule(const Spacing& spacing)
        : diameters_(spacing.diameters), along_(unitToward(spacing.bearingDeg)),
          squeeze_(spacing.alongDiameters ? spacing.diameters / *spacing.alongDiameters : 1)
    {
    }

    /// Maps an offset, or a position, so that the rule is the same in all directions.
    [[nodiscard]] Point rounded(Point offset) const
    {
        return offset + ((squeeze_ - 1) * dot(offset, along_)) * along_;
    }
    [[nodiscard]] Point unrounded(Point offset) const
    {
        return offset + ((1 / squeeze_ - 1) * dot(offset, along_)) * along_;
    }

    /// The least length of a rounded offset between two rotors.
    [[nodiscard]] double leastM(double diameterA, double diameterB) const
    {
        return diameters_ * std::max(diameterA, diameterB);
    }

    /// The ground under a rounded square meter.
    [[nodiscard]] double areaFactor() const { return 1 / squeeze_; }

private:
    double diameters_;
    Point along_;
    double squeeze_;
};

} // namespace leeward
