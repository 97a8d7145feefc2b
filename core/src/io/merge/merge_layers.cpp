#include "io/merge/merge_layers.h"

#include "io/merge/import_record.h"
#include "io/merge/layer_source.h"
#include "io/merge/pairing.h"
#include "io/text/strings.h"
#include "project/setbacks.h"
#include "site/layer_grouping.h"
#include "site/outlines.h"
#include "site/site_layers.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace leeward::io {
namespace {

/// Two programs that convert the same coordinates agree within this.
constexpr double sameShapeM = 0.5;

/// What tells the features of one layer apart.
struct FeatureMarks {
    std::vector<const Area*> areas;
    std::vector<Point> centers;
    std::vector<Point> sizes;
    std::vector<Point> starts;

    FeatureMarks(const std::vector<Area>& all, int layer)
    {
        for (const Area& area : all) {
            if (area.layer == layer) {
                const Box box = boundsOf(area).grown(-area.bufferM);
                const auto* line = std::get_if<Line>(&area.shape);
                const auto* path = line != nullptr ? &line->points : std::get_if<Ring>(&area.shape);
                areas.push_back(&area);
                centers.push_back(box.center());
                sizes.push_back(box.size());
                starts.push_back(path != nullptr && !path->empty() ? path->front() : box.center());
            }
        }
    }
};

Pairing pairSameShapes(const FeatureMarks& present, const FeatureMarks& imported)
{
    Pairing pairs(present.areas.size(), imported.areas.size());
    pairs.byPlace(present.centers, imported.centers, sameShapeM, [&](std::size_t one, std::size_t other) {
        return distance(present.sizes[one], imported.sizes[other]) <= 2 * sameShapeM;
    });
    return pairs;
}

/// A feature without a name is called by its layer and its number, which shifts with the file's order.
bool isNumberedAfter(const std::string& name, const std::string& layer)
{
    return name.starts_with(layer) &&
           name.find_first_not_of(" 0123456789", layer.size()) == std::string::npos;
}

Pairing pairFeatures(const FeatureMarks& present, const FeatureMarks& imported, const std::string& layerName)
{
    constexpr double resurveyedM = 25;
    const auto namesOf = [&](const FeatureMarks& marks) {
        std::vector<std::string> names;
        names.reserve(marks.areas.size());
        for (const Area* area : marks.areas) {
            names.push_back(isNumberedAfter(area->name, layerName) ? "" : area->name);
        }
        return names;
    };
    const auto alike = [&](std::size_t one, std::size_t other) {
        return present.areas[one]->shape.index() == imported.areas[other]->shape.index();
    };
    Pairing pairs = pairSameShapes(present, imported);
    pairs.byName(namesOf(present), namesOf(imported));
    pairs.byPlace(present.centers, imported.centers, resurveyedM, alike);
    pairs.byPlace(present.starts, imported.starts, sameShapeM, alike);
    if (present.areas.size() == 1 && imported.areas.size() == 1) {
        pairs.join(0, 0);
    }
    return pairs;
}

const std::vector<Area>& importedAreasOf(const Import& import, LayerKind kind)
{
    return kind == LayerKind::Regions ? import.regions : import.exclusions;
}

Counterpart counterpartAmong(const std::vector<const SiteLayer*>& free, const Site& site,
                             const Import& import, const SiteLayer& layer)
{
    const FeatureMarks imported(importedAreasOf(import, layer.kind), layer.id);
    Counterpart best;
    int bestRank = 0;
    for (const SiteLayer* own : free) {
        if (own->kind != layer.kind) {
            continue;
        }
        if (own->id == import.reloadedLayer) {
            return {own->id, true};
        }
        const FeatureMarks present(areasOfKind(site, own->kind), own->id);
        const std::size_t same = pairSameShapes(present, imported).count();
        // Files of one name in two folders may have nothing to do with each other.
        const bool sameFile =
            isSamePart(own->source, layer.source) && (own->source.file == layer.source.file || same > 0);
        const int rank = sameFile                                                           ? 3
                         : 2 * same > std::max(present.areas.size(), imported.areas.size()) ? 2
                         : own->name == layer.name || isSamePart(own->source, layer.source) ? 1
                                                                                            : 0;
        if (rank > bestRank) {
            best = {own->id, rank > 1};
            bestRank = rank;
        }
    }
    return best;
}

/// The file gives the shapes and, if it has any, the names. All else was set in the project.
std::vector<Area> reloadedFeatures(const FeatureMarks& present, const FeatureMarks& imported,
                                   const SiteLayer& own, const std::string& layerName)
{
    const Pairing pairs = pairFeatures(present, imported, layerName);
    std::set<std::string> names;
    for (const Area* area : present.areas) {
        names.insert(area->name);
    }
    std::size_t number = 0;
    std::vector<Area> areas;
    for (std::size_t at = 0; at < imported.areas.size(); ++at) {
        const Area& read = *imported.areas[at];
        const std::optional<std::size_t> known = pairs.presentOf(at);
        Area& area = areas.emplace_back(known ? *present.areas[*known] : read);
        area.shape = read.shape;
        area.holes = read.holes;
        area.layer = own.id;
        if (!isNumberedAfter(read.name, layerName)) {
            area.name = read.name;
        } else if (!known) {
            while (!names.insert(area.name = own.name + " " + std::to_string(++number)).second) {
            }
        }
    }
    return areas;
}

void reloadInto(Project& project, SiteLayer& own, const Import& import, const SiteLayer& layer)
{
    std::vector<Area>& areas = areasOfKind(project.site, own.kind);
    const std::vector<Area> reloaded =
        reloadedFeatures({areas, own.id}, {importedAreasOf(import, layer.kind), layer.id}, own, layer.name);
    const auto first = std::ranges::find(areas, own.id, &Area::layer) - areas.begin();
    std::erase_if(areas, [&](const Area& area) { return area.layer == own.id; });
    areas.insert(areas.begin() + first, reloaded.begin(), reloaded.end());
    if (!own.source.file.empty()) {
        forgetSource(project, import.role, std::filesystem::path(own.source.file).filename().string());
    }
    own.source = layer.source.file.empty() ? own.source : layer.source;
    own.setback = import.setbackChosen ? layer.setback : own.setback;
}

/// In the file's order, which studies' fingerprints go by. `ids` leads from the import's layers to the
/// site's.
void appendFeatures(Site& site, const Import& import, const std::map<int, int>& ids)
{
    for (const LayerKind kind : {LayerKind::Regions, LayerKind::Exclusions}) {
        for (const Area& area : importedAreasOf(import, kind)) {
            if (const auto id = ids.find(area.layer); id != ids.end()) {
                areasOfKind(site, kind).emplace_back(area).layer = id->second;
            }
        }
    }
}

void remarkOnBareFeatures(const Site& site, int id, Notes& remarks)
{
    const SiteLayer& layer = *findLayer(site, id);
    const auto bare = std::ranges::count_if(site.exclusions, [&](const Area& area) {
        return area.layer == id && std::holds_alternative<Line>(area.shape) &&
               (followsLayer(area) ? layer.setback.value : area.bufferM) == 0;
    });
    if (bare > 0 && layer.limits && site.exclusionSetbackM == 0) {
        remarks.warnings.push_back(
            tr("Lines and points exclude no ground until their layer has a setback (--buffer). %1 has none "
               "for %2 of them.",
               inQuotes(layer.name), bare));
    }
}

} // namespace

std::vector<Counterpart> counterpartsOf(const Site& site, const Import& import)
{
    std::vector<const SiteLayer*> free;
    free.reserve(site.layers.size());
    for (const SiteLayer& layer : site.layers) {
        free.push_back(&layer);
    }
    std::vector<Counterpart> found;
    for (const SiteLayer& layer : import.layers) {
        found.push_back(counterpartAmong(free, site, import, layer));
        std::erase(free, findLayer(site, found.back().layer));
    }
    return found;
}

void mergeLayers(Project& project, const Import& import, Merge merge, Notes& remarks)
{
    Site& site = project.site;
    for (const LayerKind kind : {LayerKind::Regions, LayerKind::Exclusions}) {
        if (merge == Merge::Replace && !importedAreasOf(import, kind).empty()) {
            areasOfKind(site, kind).clear();
            std::erase_if(site.layers, [kind](const SiteLayer& layer) { return layer.kind == kind; });
        }
    }
    const std::vector<Counterpart> counterparts = merge == Merge::Reload
                                                      ? counterpartsOf(site, import)
                                                      : std::vector<Counterpart>(import.layers.size());
    // A name alone does not do where the file's other layers are known for sure.
    const bool anySure = std::ranges::any_of(counterparts, &Counterpart::sure);
    std::map<int, int> addedIds = {{0, 0}};
    std::vector<int> touched;
    for (std::size_t at = 0; at < import.layers.size(); ++at) {
        const SiteLayer& layer = import.layers[at];
        int id = counterparts[at].sure || !anySure ? counterparts[at].layer : 0;
        if (SiteLayer* own = findLayer(site, id)) {
            reloadInto(project, *own, import, layer);
            if (layer.setback.value > 0 && layer.setback != own->setback) {
                remarks.warnings.push_back(tr("%1 keeps its setback of %2, though the file gives %3.",
                                              inQuotes(own->name), setbackText(own->setback),
                                              setbackText(layer.setback)));
            }
        } else {
            id = addedIds[layer.id] = addLayer(site, layer).id;
        }
        touched.push_back(id);
    }
    appendFeatures(site, import, addedIds);
    for (const int id : touched) {
        remarkOnBareFeatures(site, id, remarks);
    }
    if (!import.regions.empty() || !import.exclusions.empty()) {
        groupIntoLayers(site, true);
    }
}

} // namespace leeward::io
