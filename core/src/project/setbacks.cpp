#include "project/setbacks.h"

#include "base/text.h"
#include "project/layouts.h"

#include <algorithm>
#include <utility>

namespace leeward {
namespace {

void settleSite(Site& site, TurbineSize size)
{
    for (Area& region : site.regions) {
        const SiteLayer* layer = findLayer(site, region.layer);
        region.layerSetbackM = layer != nullptr ? metersOf(layer->setback, size) : 0;
    }
    for (Area& exclusion : site.exclusions) {
        const SiteLayer* layer = findLayer(site, exclusion.layer);
        if (layer != nullptr) {
            exclusion.ownSetback = !followsLayer(exclusion);
            exclusion.layerSetbackM = metersOf(layer->setback, size);
            exclusion.bufferM = exclusion.ownSetback ? exclusion.bufferM : exclusion.layerSetbackM;
        }
    }
}

TurbineSize sizeIfNeeded(const Project& project)
{
    return std::ranges::any_of(project.site.layers, goesBySize) ? setbackSizeOf(project) : TurbineSize();
}

} // namespace

TurbineSize sizeOf(const Project& project, const Turbine& turbine)
{
    const double diameterM = rotorDiameterM(project, turbine);
    return {hubHeightM(project, turbine) + diameterM / 2, diameterM};
}

TurbineSize setbackSizeOf(const Project& project)
{
    TurbineSize largest;
    const auto include = [&](const Turbine& turbine) {
        const TurbineSize size = sizeOf(project, turbine);
        largest = {std::max(largest.tipHeightM, size.tipHeightM),
                   std::max(largest.rotorDiameterM, size.rotorDiameterM)};
    };
    std::ranges::for_each(project.layout, include);
    const auto& count = project.constraints.count;
    const bool mayGrow =
        project.layout.empty() || (count && std::cmp_greater(count->most, project.layout.size()));
    if (mayGrow && !project.turbineTypes.empty()) {
        include({.type = project.turbineTypes.front().name});
    }
    return largest;
}

void settleSetbacks(Project& project)
{
    settleSite(project.site, sizeIfNeeded(project));
}

Site limitingSite(const Project& project)
{
    Site site = project.site;
    settleSite(site, sizeIfNeeded(project));
    for (std::vector<Area>* areas : {&site.regions, &site.exclusions}) {
        std::erase_if(*areas, [&](const Area& area) { return !isLimit(site, area); });
    }
    return site;
}

std::string setbackText(const Setback& setback)
{
    const std::string value = formatNumber(setback.value, 7);
    switch (setback.unit) {
    case SetbackUnit::TipHeights:
        return tr("%1 × tip height", value);
    case SetbackUnit::RotorDiameters:
        return tr("%1 × rotor diameter", value);
    case SetbackUnit::Meters:
        break;
    }
    return tr("%1 m", value);
}

} // namespace leeward
