#include "site/site_check.h"

#include <algorithm>
#include <limits>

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

SiteCheck::Margin::Margin(const Site& site, const Area& area, double ownM, double siteWideM)
    : layer(area.layer), settledM(ownM + siteWideM), siteM(siteWideM)
{
    if (const SiteLayer* own = findLayer(site, layer);
        own != nullptr && goesBySize(*own) && !area.ownSetback) {
        multiple = own->setback;
    }
}

double SiteCheck::Margin::metersFor(const std::optional<TurbineSize>& size) const
{
    return multiple && size ? metersOf(*multiple, *size) + siteM : settledM;
}

SiteCheck::SiteCheck(const Site& site)
{
    for (const Area& region : site.regions) {
        regions_.push_back(
            {Ground(region), Margin(site, region, region.layerSetbackM, site.boundarySetbackM)});
    }
    const auto hasSetback = [](const Region& region) { return region.margin.settledM > 0; };
    if (regions_.size() > 1 && std::ranges::any_of(regions_, hasSetback)) {
        mergedRegions_.emplace(coveredPolygons(site.regions));
    }
    for (const Area& exclusion : site.exclusions) {
        Area& bare = exclusionGrounds_.emplace_back().area;
        bare = {.shape = exclusion.shape, .holes = exclusion.holes};
        exclusions_.push_back(
            {boundsOf(bare), Margin(site, exclusion, exclusion.bufferM, site.exclusionSetbackM)});
    }
}

double SiteCheck::depthInExclusionM(std::size_t index, Point place) const
{
    LazyGround& lazy = exclusionGrounds_[index];
    std::call_once(lazy.built, [&lazy] { lazy.ground = std::make_unique<const Ground>(lazy.area); });
    return lazy.ground->depthM(place);
}

double SiteCheck::beyondBoundaryM(Point place, std::optional<TurbineSize> size) const
{
    constexpr double farM = std::numeric_limits<double>::infinity();
    const double mergedM = mergedRegions_ ? mergedRegions_->depthM(place) : -farM;
    double beyondM = farM;
    for (std::size_t index = 0; index < regions_.size() && beyondM > 0; ++index) {
        const double depthM = regions_[index].ground.depthM(place);
        const double setbackM = regions_[index].margin.metersFor(size);
        beyondM = std::min(beyondM, std::max(-depthM, setbackM - std::max(depthM, mergedM)));
    }
    return beyondM;
}

double SiteCheck::outsideM(Point place) const
{
    double leastM = std::numeric_limits<double>::infinity();
    for (const Region& region : regions_) {
        leastM = std::min(leastM, -region.ground.depthM(place));
    }
    return leastM;
}

std::optional<SiteCheck::Intrusion> SiteCheck::deepestIntrusion(Point place,
                                                                std::optional<TurbineSize> size) const
{
    std::optional<Intrusion> deepest;
    for (std::size_t index = 0; index < exclusions_.size(); ++index) {
        const double marginM = exclusions_[index].margin.metersFor(size);
        if (exclusions_[index].bounds.grown(marginM).contains(place)) {
            const double depthM = depthInExclusionM(index, place) + marginM;
            if (depthM > (deepest ? deepest->depthM : 0)) {
                deepest = {index, depthM};
            }
        }
    }
    return deepest;
}

std::optional<SiteCheck::Gap> SiteCheck::gapTo(const SiteLayer& layer, Point place, TurbineSize size,
                                               double withinM) const
{
    std::optional<Gap> nearest;
    const auto consider = [&](std::size_t index, double distanceM, const Margin& margin) {
        if (distanceM < withinM) {
            nearest = {index, distanceM, margin.metersFor(size)};
            withinM = distanceM;
        }
    };
    if (layer.kind == LayerKind::Regions) {
        constexpr double onEdgeM = -1e-3;
        for (std::size_t index = 0; index < regions_.size(); ++index) {
            const Region& region = regions_[index];
            if (const double depthM = region.ground.depthM(place);
                region.margin.layer == layer.id && depthM >= onEdgeM) {
                consider(index, std::max({depthM, mergedRegions_ ? mergedRegions_->depthM(place) : 0.0, 0.0}),
                         region.margin);
            }
        }
        return nearest;
    }
    for (std::size_t index = 0; index < exclusions_.size(); ++index) {
        const Exclusion& exclusion = exclusions_[index];
        if (exclusion.margin.layer == layer.id &&
            exclusion.bounds.grown(std::max(withinM, 0.0)).contains(place)) {
            consider(index, -depthInExclusionM(index, place), exclusion.margin);
        }
    }
    return nearest;
}

} // namespace leeward
