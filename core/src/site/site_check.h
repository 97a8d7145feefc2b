#pragma once

#include "site/polygon_index.h"
#include "site/site_layers.h"

#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace leeward {

/// Measures a place against the site's true shapes: a circle is a circle, and a setback a distance.
///
/// Where a method takes a size, setbacks that are multiples go by that. Without one, they are as the site was
/// settled.
class SiteCheck {
public:
    /// Takes a limitingSite().
    explicit SiteCheck(const Site& site);

    /// How far the place lies beyond the regions less their setback; not positive if it is allowed.
    [[nodiscard]] double beyondBoundaryM(Point place, std::optional<TurbineSize> size = {}) const;
    /// The same without any setback.
    [[nodiscard]] double outsideM(Point place) const;

    struct Intrusion {
        std::size_t exclusion = 0;
        double depthM = 0;
    };
    /// The exclusion, with its buffer and setback, that the place lies deepest in.
    [[nodiscard]] std::optional<Intrusion> deepestIntrusion(Point place,
                                                            std::optional<TurbineSize> size = {}) const;

    struct Gap {
        /// Among the regions or the exclusions.
        std::size_t area = 0;
        /// Negative within an exclusion.
        double distanceM = 0;
        double neededM = 0;
    };
    /// To the layer's nearest exclusion, or to the boundary if the place is in one of its regions. Nothing
    /// unless that is less than `withinM`.
    [[nodiscard]] std::optional<Gap> gapTo(const SiteLayer& layer, Point place, TurbineSize size,
                                           double withinM) const;

private:
    /// An area without its buffer.
    class Ground {
    public:
        explicit Ground(const Area& area);
        /// Positive inside, negative outside.
        [[nodiscard]] double depthM(Point place) const;

    private:
        std::optional<Circle> circle_;
        std::optional<NearestIndex> line_;
        /// The polygon, or a circle's holes.
        std::optional<PolygonIndex> polygons_;
    };

    struct Margin {
        Margin(const Site& site, const Area& area, double ownM, double siteWideM);
        [[nodiscard]] double metersFor(const std::optional<TurbineSize>& size) const;

        int layer = 0;
        double settledM = 0;
        double siteM = 0;
        /// Only if it goes by a turbine's size.
        std::optional<Setback> multiple;
    };

    struct Region {
        Ground ground;
        Margin margin;
    };

    struct Exclusion {
        Box bounds;
        Margin margin;
    };

    /// Built on first use, since most of a large site's exclusions are near no turbine.
    struct LazyGround {
        Area area;
        std::once_flag built;
        std::unique_ptr<const Ground> ground;
    };

    [[nodiscard]] double depthInExclusionM(std::size_t index, Point place) const;

    std::vector<Region> regions_;
    /// A setback does not apply where two regions meet.
    std::optional<PolygonIndex> mergedRegions_;
    std::vector<Exclusion> exclusions_;
    mutable std::deque<LazyGround> exclusionGrounds_;
};

} // namespace leeward
