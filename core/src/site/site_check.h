#pragma once

#include "site/polygon_index.h"

#include <optional>
#include <vector>

namespace leeward {

/// Measures a place against the site's true shapes: a circle is a circle, and a setback a distance.
class SiteCheck {
public:
    explicit SiteCheck(const Site& site);

    /// How far the place lies beyond the regions less their setback; not positive if it is allowed.
    [[nodiscard]] double beyondBoundaryM(Point place) const;

    struct Intrusion {
        std::size_t exclusion = 0;
        double depthM = 0;
    };
    /// The exclusion, with its buffer and setback, that the place lies deepest in.
    [[nodiscard]] std::optional<Intrusion> deepestIntrusion(Point place) const;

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

    struct Exclusion {
        Ground ground;
        double marginM = 0;
        Box reach;
    };

    std::vector<Ground> regions_;
    /// A setback does not apply where two regions meet.
    std::optional<PolygonIndex> mergedRegions_;
    double boundarySetbackM_ = 0;
    std::vector<Exclusion> exclusions_;
};

} // namespace leeward
