#include "site/layer_grouping.h"

#include "base/text.h"
#include "site/site_layers.h"

#include <algorithm>
#include <cstddef>
#include <map>
#include <utility>

namespace leeward {
namespace {

enum class ShapeClass { Ground, Path, Spot };

/// Beyond this many buffers among areas that are otherwise alike, the buffers are the areas' own business.
constexpr std::size_t mostBufferGroups = 4;

ShapeClass shapeClassOf(const Area& area)
{
    const auto* line = std::get_if<Line>(&area.shape);
    return line == nullptr           ? ShapeClass::Ground
           : line->points.size() > 1 ? ShapeClass::Path
                                     : ShapeClass::Spot;
}

std::string shapeClassTitle(ShapeClass shapes)
{
    return shapes == ShapeClass::Ground ? tr("Areas")
           : shapes == ShapeClass::Path ? tr("Lines")
                                        : tr("Points");
}

/// What stands before the first number: "House" of "House 12 (2)", and "road" of "road_7b".
std::string nameStemOf(const std::string& name)
{
    const std::string lead = name.substr(0, name.find_first_of("0123456789"));
    return lead.substr(0, lead.find_last_not_of(" _-#.,:/([") + 1);
}

struct LooseGroup {
    std::string stem;
    ShapeClass shapes = ShapeClass::Ground;
    std::vector<Area*> areas;
};

/// In the order of their first areas. An area whose stem no other has goes by its shape alone.
std::vector<LooseGroup> looseGroupsOf(std::vector<Area>& areas)
{
    using Key = std::pair<std::string, ShapeClass>;
    std::map<Key, std::size_t> namesakes;
    for (const Area& area : areas) {
        namesakes[{nameStemOf(area.name), shapeClassOf(area)}] += area.layer == 0 ? 1 : 0;
    }
    std::vector<LooseGroup> groups;
    std::map<Key, std::size_t> places;
    for (Area& area : areas) {
        if (area.layer == 0) {
            Key key{nameStemOf(area.name), shapeClassOf(area)};
            key.first = namesakes[key] > 1 ? key.first : std::string();
            const auto [place, isNew] = places.try_emplace(key, groups.size());
            if (isNew) {
                groups.push_back({key.first, key.second});
            }
            groups[place->second].areas.push_back(&area);
        }
    }
    return groups;
}

void addLayersFor(const LooseGroup& group, Site& site, bool locked)
{
    std::map<double, std::vector<Area*>> byBuffer;
    for (Area* area : group.areas) {
        byBuffer[area->bufferM].push_back(area);
    }
    // A buffer that several share makes a layer. The odd ones differ within the largest.
    const double usualM =
        std::ranges::max_element(byBuffer, {}, [](const auto& entry) { return entry.second.size(); })->first;
    const bool splits = byBuffer.size() <= mostBufferGroups;
    std::erase_if(byBuffer, [&](const auto& entry) {
        return entry.first != usualM && (!splits || entry.second.size() < 2);
    });
    const Area& first = *group.areas.front();
    const std::string title = !group.stem.empty() ? group.stem
                              : group.areas.size() == 1 && !first.name.empty()
                                  ? first.name
                                  : shapeClassTitle(group.shapes);
    std::map<double, int> ids;
    for (const auto& entry : byBuffer) {
        const double bufferM = entry.first;
        const std::string name = byBuffer.size() > 1 ? tr("%1 (%2 m)", title, bufferM) : title;
        ids[bufferM] = addLayer(site, {.name = name, .locked = locked, .setback = {bufferM}}).id;
    }
    for (Area* area : group.areas) {
        const bool usual = ids.contains(area->bufferM);
        area->layerSetbackM = usual ? area->bufferM : usualM;
        area->layer = ids[area->layerSetbackM];
        area->ownSetback = !usual;
    }
}

} // namespace

void groupIntoLayers(Site& site, bool locked)
{
    int boundary = 0;
    for (Area& region : site.regions) {
        if (region.layer == 0) {
            if (boundary == 0) {
                boundary =
                    addLayer(site, {.name = tr("Boundary"), .kind = LayerKind::Regions, .locked = locked}).id;
            }
            joinLayer(region, boundary);
        }
    }
    for (const LooseGroup& group : looseGroupsOf(site.exclusions)) {
        addLayersFor(group, site, locked);
    }
}

} // namespace leeward
