#pragma once

#include "base/plane.h"
#include "leeward/project.h"

#include <functional>
#include <span>

namespace leeward {

/// The one spacing rule. A change of coordinates turns its ellipse into a circle.
class SpacingRule {
public:
    /// Searches keep turbines this much farther apart than they must be, so that they still are once a file
    /// has rounded their coordinates to 0.1 mm.
    static constexpr double marginM = 2e-4;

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
    /// The same with the margin.
    [[nodiscard]] double keptM(double diameterA, double diameterB) const
    {
        return leastM(diameterA, diameterB) + marginM;
    }
    /// Whether a search must not leave two rotors at this isotropic offset.
    [[nodiscard]] bool crowds(Point offset, double diameterA, double diameterB) const
    {
        const double wantedM = keptM(diameterA, diameterB);
        return dot(offset, offset) < wantedM * wantedM;
    }

    struct Hub {
        Point place;
        double diameterM = 0;
    };
    struct Pair {
        /// The first is the lower index.
        std::size_t first = 0;
        std::size_t second = 0;
        /// The isotropic distance less leastM(): negative if they are too close.
        double gapM = 0;
    };
    /// Visits each pair whose gap is below `withinM`, but no more than `mostEach` to the east of any hub.
    /// `visit` returns whether the pair counts toward that.
    void forEachPair(std::span<const Hub> hubs, double withinM, const std::function<bool(const Pair&)>& visit,
                     std::size_t mostEach = std::numeric_limits<std::size_t>::max()) const;
    /// The pair's gap in true meters, along the line between the two.
    [[nodiscard]] double trueGapM(std::span<const Hub> hubs, const Pair& pair) const;

    /// The ground under an isotropic square meter.
    [[nodiscard]] double areaFactor() const { return 1 / squeeze_; }

private:
    double diameters_;
    Point along_;
    double squeeze_;
};

} // namespace leeward
