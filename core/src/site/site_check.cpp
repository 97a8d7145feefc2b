#include "site/site_check.h"

namespace leeward {

SiteCheck::Ground::Ground(const Area& area)
{
    if (const auto* circle = std::get_if<Circle>(&area.shape)) {
        circle_ = *circle;
        std::vector<Area> holes;
        holes.reserve(area.holes.size());
        for (const Ring& hole : area.holes) {
            holes.push_back({.shape = hole});
        }
        polygons_.emplace(coveredPolygons(holes));
    } else if (const auto* line = std::get_if<Line>(&area.shape)) {
        std::vector<Segment> segments;
        segments.reserve(line->points.size());
        for (std::size_t i = 0; i < line->points.size(); ++i) {
            segments.push_back({line->points[i > 0 ? i - 1 : 0], line->points[i]});
        }
        line_.emplace(std::move(segments));
    } else {
        polygons_.emplace(coveredPolygons({{.shape = area.shape, .holes = area.holes}}));
    }
}

double SiteCheck::Ground::depthM(Point place) const
{
    if (circle_) {
        return std::min(circle_->radiusM - distance(place, circle_->center), -polygons_->depthM(place));
    }
    return line_ ? -distance(place, line_->nearestPoint(place)) : polygons_->depthM(place);
}

SiteCheck::SiteCheck(const Site& site) : boundarySetbackM_(site.boundarySetbackM)
{
    for (const Area& region : site.regions) {
        regions_.emplace_back(region);
    }
    if (site.regions.size() > 1 && site.boundarySetbackM > 0) {
        mergedRegions_.emplace(coveredPolygons(site.regions));
    }
    for (const Area& exclusion : site.exclusions) {
        exclusions_.push_back({Ground(exclusion), exclusion.bufferM + site.exclusionSetbackM,
                               boundsOf(exclusion).grown(site.exclusionSetbackM)});
    }
}

double SiteCheck::beyondBoundaryM(Point place) const
{
    double depthM = mergedRegions_ ? mergedRegions_->depthM(place) : -std::numeric_limits<double>::infinity();
    for (const Ground& region : regions_) {
        if (depthM >= boundarySetbackM_) {
            break;
        }
        depthM = std::max(depthM, region.depthM(place));
    }
    return boundarySetbackM_ - depthM;
}

std::optional<SiteCheck::Intrusion> SiteCheck::deepestIntrusion(Point place) const
{
    std::optional<Intrusion> deepest;
    for (std::size_t index = 0; index < exclusions_.size(); ++index) {
        const Exclusion& exclusion = exclusions_[index];
        if (exclusion.reach.contains(place)) {
            const double depthM = exclusion.ground.depthM(place) + exclusion.marginM;
            if (depthM > (deepest ? deepest->depthM : 0)) {
                deepest = {index, depthM};
            }
        }
    }
    return deepest;
}

} // namespace leeward
