#include "project/ground_survey.h"

#include "project/setbacks.h"
#include "site/ground_cover.h"
#include "site/layer_grouping.h"
#include "site/site_check.h"
#include "term/settings.h"

#include <algorithm>
#include <iterator>
#include <limits>
#include <utility>

namespace leeward {
namespace {

/// Settled, with each area in a layer.
Site layeredSite(const Project& project)
{
    Site site = project.site;
    groupIntoLayers(site, false);
    settleSetbacks(site, setbackSizeOf(project));
    return site;
}

/// `inside` is what the boundary's setbacks leave of all regions.
Cover coverOfLayer(const Site& site, const SiteLayer& layer, const std::vector<Polygon>& inside)
{
    Cover cover{.closes = layer.limits};
    for (const Area& area : areasOfKind(site, layer.kind)) {
        if (area.layer == layer.id) {
            const double marginM = layer.kind == LayerKind::Exclusions ? site.exclusionSetbackM : 0;
            cover.areas.push_back(
                {.shape = area.shape, .holes = area.holes, .bufferM = area.bufferM + marginM});
        }
    }
    if (layer.kind == LayerKind::Regions) {
        const std::vector<Area> regions = std::exchange(cover.areas, {});
        if (layer.limits && site.boundarySetbackM + layer.setback.value > 0) {
            cover.polygons = polygonsWithout(coveredPolygons(regions), inside);
        }
    }
    return cover;
}

std::optional<NearestTurbine> nearestTurbineTo(const SiteLayer& layer, const Site& site,
                                               const SiteCheck& check, const Project& project,
                                               const std::stop_token& stop)
{
    std::optional<NearestTurbine> nearest;
    for (std::size_t at = 0; at < project.layout.size() && !stop.stop_requested(); ++at) {
        const Turbine& turbine = project.layout[at];
        const double withinM = nearest ? nearest->distanceM : std::numeric_limits<double>::infinity();
        if (const auto gap = check.gapTo(layer, turbine.position, sizeOf(project, turbine), withinM)) {
            nearest = {turbine.id, areasOfKind(site, layer.kind)[gap->area].name, gap->distanceM,
                       gap->neededM};
        }
    }
    return nearest;
}

GroundSurvey surveyOfSite(const Project& project, const Site& site, const std::stop_token& stop)
{
    Site boundary{.boundarySetbackM = site.boundarySetbackM};
    std::ranges::copy_if(site.regions, std::back_inserter(boundary.regions),
                         [&](const Area& region) { return isLimit(site, region); });
    const std::vector<Polygon> ground = coveredPolygons(boundary.regions);
    const std::vector<Polygon> inside = buildablePolygons(boundary);
    const TurbineSize size = setbackSizeOf(project);

    GroundSurvey survey{.regionsM2 = areaM2(ground)};
    std::vector<Cover> covers;
    for (const SiteLayer& layer : site.layers) {
        covers.push_back(coverOfLayer(site, layer, inside));
        LayerFigures& figures = survey.layers.emplace_back(LayerFigures{layer});
        figures.setbackM = metersOf(layer.setback, size);
        for (const Area& area : areasOfKind(site, layer.kind)) {
            figures.features += area.layer == layer.id ? 1 : 0;
            figures.differing += area.layer == layer.id && area.ownSetback ? 1 : 0;
        }
    }
    for (ExcludedGround& closed : groundExcludedBy(project, stop)) {
        ClosedFigures& figures = survey.closed.emplace_back(ClosedFigures{std::move(closed.title)});
        if (!closed.around.empty()) {
            const Site things{.exclusions = std::move(closed.around)};
            figures.setbackM = things.exclusions.front().bufferM;
            figures.nearest = nearestTurbineTo(SiteLayer(), things, SiteCheck(things), project, stop);
        }
        covers.push_back({.polygons = std::move(closed.polygons)});
    }
    const CoverShares measured = measureCovers(ground, covers, stop);
    survey.buildableM2 = measured.openM2;
    for (std::size_t at = 0; at < covers.size(); ++at) {
        const std::size_t layers = survey.layers.size();
        (at < layers ? survey.layers[at].cost : survey.closed[at - layers].cost) = {
            measured.shares[at].coveredM2, measured.shares[at].aloneM2};
    }
    return survey;
}

} // namespace

GroundSurvey surveyGround(const Project& project, const std::stop_token& stop)
{
    return surveyOfSite(project, layeredSite(project), stop);
}

GroundSurvey surveyLayers(const Project& project, const std::stop_token& stop)
{
    Site site = layeredSite(project);
    GroundSurvey survey = surveyOfSite(project, site, stop);
    // A region that is off would move the boundary, but an exclusion that is off has a nearest turbine too.
    std::erase_if(site.regions, [&](const Area& region) { return !isLimit(site, region); });
    const SiteCheck check(site);
    for (LayerFigures& figures : survey.layers) {
        figures.nearest = nearestTurbineTo(figures.layer, site, check, project, stop);
    }
    return survey;
}

} // namespace leeward
