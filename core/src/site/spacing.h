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
    [[nodiscard]] Point isotropic(Point offset) const
    {
        return offset + ((squeeze_ - 1) * dot(offset, along_)) * along_;
    }
    [[nodiscard]] Point fromIsotropic(Point offset) const
    {
        return offset + ((1 / squeeze_ - 1) * dot(offset, along_)) * along_;
    }

    /// The least length of an isotropic offset between two rotors.
    [[nodiscard]] double leastM(double diameterA, double diameterB) const
    {
        return diameters_ * std::max(diameterA, diameterB);
    }

    /// The ground under an isotropic square meter.
    [[nodiscard]] double areaFactor() const { return 1 / squeeze_; }

private:
    double diameters_;
    Point along_;
    double squeeze_;
};

} // namespace leeward
