#include "site/site_layers.h"

#include "base/unused_name.h"

#include <algorithm>
#include <array>
#include <utility>

namespace leeward {
namespace {

/// From the schemes of Okabe and Ito and of Paul Tol, which color-blind people tell apart.
constexpr std::array regionColors = {"#009e73", "#44aa99", "#117733"};
constexpr std::array exclusionColors = {"#d55e00", "#0072b2", "#e69f00", "#cc79a7", "#56b4e9",
                                        "#999933", "#aa4499", "#6f62c4", "#cc6677", "#888888"};

std::string leastUsedColor(const Site& site, LayerKind kind)
{
    const auto uses = [&](const char* color) {
        return std::ranges::count(site.layers, std::string_view(color), &SiteLayer::color);
    };
    return kind == LayerKind::Regions ? std::ranges::min(regionColors, {}, uses)
                                      : std::ranges::min(exclusionColors, {}, uses);
}

} // namespace

const SiteLayer* findLayer(const Site& site, int id)
{
    const auto found = std::ranges::find(site.layers, id, &SiteLayer::id);
    return found == site.layers.end() ? nullptr : &*found;
}

SiteLayer* findLayer(Site& site, int id)
{
    const auto found = std::ranges::find(site.layers, id, &SiteLayer::id);
    return found == site.layers.end() ? nullptr : &*found;
}

bool isLimit(const Site& site, const Area& area)
{
    const SiteLayer* layer = findLayer(site, area.layer);
    return layer == nullptr || layer->limits;
}

bool isShown(const Site& site, const Area& area)
{
    const SiteLayer* layer = findLayer(site, area.layer);
    return layer == nullptr || layer->visible;
}

bool isPickable(const Site& site, const Area& area)
{
    const SiteLayer* layer = findLayer(site, area.layer);
    return layer == nullptr || (layer->visible && !layer->locked);
}

bool hasRegionsOff(const Site& site)
{
    return std::ranges::any_of(site.layers, [](const SiteLayer& layer) {
        return layer.kind == LayerKind::Regions && !layer.limits;
    });
}

std::string neighborEntry(std::string_view name)
{
    return std::string("neighbor:").append(name);
}

std::string backdropEntry(std::string_view name)
{
    return std::string("backdrop:").append(name);
}

EntryView viewOf(const Site& site, std::string_view entry)
{
    const auto found = site.views.find(std::string(entry));
    return found == site.views.end() ? EntryView() : found->second;
}

void setView(Site& site, std::string_view entry, EntryView view)
{
    if (view == EntryView()) {
        site.views.erase(std::string(entry));
    } else {
        site.views[std::string(entry)] = view;
    }
}

SiteLayer& addLayer(Site& site, SiteLayer layer)
{
    layer.id = site.layers.empty() ? 1 : std::ranges::max_element(site.layers, {}, &SiteLayer::id)->id + 1;
    layer.name = unusedName(layer.name, site.layers);
    if (layer.color.empty()) {
        layer.color = leastUsedColor(site, layer.kind);
    }
    return site.layers.emplace_back(std::move(layer));
}

void removeLayer(Site& site, int id)
{
    for (std::vector<Area>* areas : {&site.regions, &site.exclusions}) {
        std::erase_if(*areas, [id](const Area& area) { return area.layer == id; });
    }
    std::erase_if(site.layers, [id](const SiteLayer& layer) { return layer.id == id; });
}

double metersOf(const Setback& setback, TurbineSize size)
{
    return setback.value * (setback.unit == SetbackUnit::TipHeights       ? size.tipHeightM
                            : setback.unit == SetbackUnit::RotorDiameters ? size.rotorDiameterM
                                                                          : 1);
}

bool goesBySize(const SiteLayer& layer)
{
    return layer.setback.unit != SetbackUnit::Meters;
}

bool followsLayer(const Area& area)
{
    return area.layer != 0 && !area.ownSetback && area.bufferM == area.layerSetbackM;
}

void joinLayer(Area& area, int id)
{
    area.layer = id;
    area.ownSetback = false;
    area.layerSetbackM = area.bufferM;
}

void setOwnSetback(Area& area, double setbackM)
{
    area.bufferM = setbackM;
    area.ownSetback = true;
}

void settleSetbacks(Site& site, TurbineSize size)
{
    forgetLostLayers(site);
    for (Area& region : site.regions) {
        const SiteLayer* layer = findLayer(site, region.layer);
        region.ownSetback = false;
        region.layerSetbackM = layer != nullptr ? metersOf(layer->setback, size) : 0;
    }
    for (Area& exclusion : site.exclusions) {
        if (const SiteLayer* layer = findLayer(site, exclusion.layer)) {
            exclusion.ownSetback = !followsLayer(exclusion);
            exclusion.bufferM = exclusion.ownSetback ? exclusion.bufferM : metersOf(layer->setback, size);
            exclusion.layerSetbackM = exclusion.bufferM;
        }
    }
}

Site limitingSite(Site site, TurbineSize size)
{
    settleSetbacks(site, size);
    for (std::vector<Area>* areas : {&site.regions, &site.exclusions}) {
        std::erase_if(*areas, [&](const Area& area) { return !isLimit(site, area); });
    }
    return site;
}

bool hasLostLayer(const Site& site, const Area& area, LayerKind kind)
{
    const SiteLayer* layer = findLayer(site, area.layer);
    return area.layer != 0 && (layer == nullptr || layer->kind != kind);
}

const Area* findAreaWithLostLayer(const Site& site)
{
    for (const LayerKind kind : {LayerKind::Regions, LayerKind::Exclusions}) {
        for (const Area& area : areasOfKind(site, kind)) {
            if (hasLostLayer(site, area, kind)) {
                return &area;
            }
        }
    }
    return nullptr;
}

void forgetLostLayers(Site& site)
{
    for (const LayerKind kind : {LayerKind::Regions, LayerKind::Exclusions}) {
        for (Area& area : areasOfKind(site, kind)) {
            area.layer = hasLostLayer(site, area, kind) ? 0 : area.layer;
        }
    }
}

} // namespace leeward
