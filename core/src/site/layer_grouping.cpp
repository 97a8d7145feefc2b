#include "site/layer_grouping.h"

#include "base/random.h"
#include "site/site_layers.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>

// The names are not translated, since a file must open and save alike in every language.

namespace leeward {
namespace {

enum class ShapeClass { Ground, Path, Spot };

/// Beyond this many buffers among areas that are otherwise alike, the buffers are the areas' own business.
constexpr std::size_t mostBufferGroups = 4;
constexpr std::ptrdiff_t mostLoneLayers = 6;

ShapeClass shapeClassOf(const Area& area)
{
    const auto* line = std::get_if<Line>(&area.shape);
    return line == nullptr           ? ShapeClass::Ground
           : line->points.size() > 1 ? ShapeClass::Path
                                     : ShapeClass::Spot;
}

std::string shapeClassTitle(ShapeClass shapes)
{
    return shapes == ShapeClass::Ground ? "Areas" : shapes == ShapeClass::Path ? "Lines" : "Points";
}

std::string titleWithBuffer(const std::string& title, double bufferM)
{
    std::array<char, 32> digits{};
    char* end =
        std::to_chars(digits.data(), digits.data() + digits.size(), bufferM, std::chars_format::general, 7)
            .ptr;
    return title + " (" + std::string(digits.data(), end) + " m)";
}

/// What stands before the first number or a last letter: "House" of "House 12 (2)", and "Wreck" of "Wreck B".
std::string nameStemOf(const std::string& name)
{
    constexpr const char* separators = " _-#.,:/([";
    std::string lead = name.substr(0, name.find_first_of("0123456789"));
    if (lead.size() > 2 && lead.find_last_of(separators) == lead.size() - 2) {
        lead.pop_back();
    }
    return lead.substr(0, lead.find_last_not_of(separators) + 1);
}

struct LooseGroup {
    std::string stem;
    ShapeClass shapes = ShapeClass::Ground;
    std::vector<Area*> areas;
};

/// In the order of their first areas. Those whose stem no other has go by their shape alone, if they are
/// many.
std::vector<LooseGroup> looseGroupsOf(std::vector<Area>& areas)
{
    using Key = std::pair<std::string, ShapeClass>;
    std::map<Key, std::size_t> namesakes;
    for (const Area& area : areas) {
        if (area.layer == 0) {
            ++namesakes[{nameStemOf(area.name), shapeClassOf(area)}];
        }
    }
    const bool fewLoners = std::ranges::count_if(namesakes, [](const auto& entry) {
                               return entry.second == 1;
                           }) <= mostLoneLayers;
    std::vector<LooseGroup> groups;
    std::map<Key, std::size_t> places;
    for (Area& area : areas) {
        if (area.layer == 0) {
            Key key{nameStemOf(area.name), shapeClassOf(area)};
            key.first = namesakes[key] > 1 || fewLoners ? key.first : std::string();
            const auto [place, isNew] = places.try_emplace(key, groups.size());
            if (isNew) {
                groups.push_back({key.first, key.second});
            }
            groups[place->second].areas.push_back(&area);
        }
    }
    return groups;
}

/// The id comes from the setback. A program that knows no layers may copy an exclusion to another project,
/// where it must not fall into a layer with another setback.
int addGroupLayer(Site& site, const SiteLayer& layer)
{
    constexpr std::uint64_t idCount = 1'000'000;
    int id = 1 + static_cast<int>(Random(std::bit_cast<std::uint64_t>(layer.setback.value)).bits() % idCount);
    while (findLayer(site, id) != nullptr) {
        ++id;
    }
    return addLayer(site, layer).id = id;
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
    const std::string title = group.areas.size() == 1 && !first.name.empty() ? first.name
                              : group.stem.empty()                           ? shapeClassTitle(group.shapes)
                                                                             : group.stem;
    std::map<double, int> ids;
    for (const auto& entry : byBuffer) {
        const double bufferM = entry.first;
        const std::string name = byBuffer.size() > 1 ? titleWithBuffer(title, bufferM) : title;
        ids[bufferM] = addGroupLayer(site, {.name = name, .locked = locked, .setback = {bufferM}});
    }
    for (Area* area : group.areas) {
        const bool usual = ids.contains(area->bufferM);
        joinLayer(*area, ids[usual ? area->bufferM : usualM]);
        area->ownSetback = !usual;
    }
}

} // namespace

void groupIntoLayers(Site& site, bool locked)
{
    forgetLostLayers(site);
    int boundary = 0;
    for (Area& region : site.regions) {
        if (region.layer == 0) {
            if (boundary == 0) {
                boundary =
                    addLayer(site, {.name = "Boundary", .kind = LayerKind::Regions, .locked = locked}).id;
            }
            joinLayer(region, boundary);
        }
    }
    for (const LooseGroup& group : looseGroupsOf(site.exclusions)) {
        addLayersFor(group, site, locked);
    }
}

} // namespace leeward
