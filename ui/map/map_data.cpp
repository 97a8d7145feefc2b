#include "map/map_data.h"

#include "inner/inputs.h"
#include "inner/layers.h"
#include "leeward/error.h"
#include "map/paint/site.h"

#include <algorithm>
#include <numeric>

namespace leeward::ui {
namespace {

/// An area that stands where it stood is not checked again.
std::vector<SelfCrossing> findCrossings(const Site& site, const MapData& earlier)
{
    std::vector<SelfCrossing> crossings;
    for (const AreaKind kind : {AreaKind::Region, AreaKind::Exclusion}) {
        const std::vector<Area>& areas = areasOf(site, kind);
        const std::vector<Area>* were = earlier.project ? &areasOf(earlier.project->site, kind) : nullptr;
        for (std::size_t i = 0; i < areas.size(); ++i) {
            const AreaRef ref{kind, i};
            const bool knownSound = were != nullptr && i < were->size() &&
                                    (*were)[i].shape == areas[i].shape &&
                                    (*were)[i].holes == areas[i].holes &&
                                    std::ranges::count(earlier.crossings, ref, &SelfCrossing::area) == 0;
            if (const auto place = knownSound ? std::nullopt : findSelfCrossing(areas[i])) {
                crossings.push_back({ref, *place});
            }
        }
    }
    return crossings;
}

void deriveShapes(const Project& project, const MapData& earlier, MapData& mapData,
                  const std::stop_token& stop)
{
    const MapData blank;
    mapData.inside = blank.inside;
    mapData.closed = blank.closed;
    mapData.buildable = nullptr;
    mapData.features.clear();
    mapData.crossings.clear();
    try {
        mapData.crossings = findCrossings(project.site, earlier);
        Site regions = limitingSite(project);
        regions.exclusions.clear();
        mapData.inside = std::make_shared<const std::vector<Polygon>>(buildablePolygons(regions));
        std::vector<ClosedGround> closed;
        for (const auto& term : project.terms.list) {
            mapData.features.emplace_back(term->key(), term->features(project));
            for (ExcludedGround& ground : term->excludedGround(project, stop)) {
                if (!ground.polygons.empty()) {
                    closed.push_back({term->key(), std::move(ground)});
                }
            }
        }
        mapData.closed = std::make_shared<const std::vector<ClosedGround>>(std::move(closed));
    } catch (const Error&) {
        // The outlines show without their fill, and the evaluation reports the fault.
        mapData.inside = blank.inside;
    }
}

/// Colors, locks and visibility change no shape.
bool haveSameShapes(const Project& a, const Project& b)
{
    const Parts shaping =
        Part::Site | Part::Terms | (a.terms.list.empty() ? Parts() : Parts(Part::TurbineTypes));
    return !(differingParts(a, b) & shaping);
}

QImage decoded(const Backdrop& backdrop)
{
    const std::string& bytes = *backdrop.image;
    const QByteArrayView data(bytes.data(), static_cast<qsizetype>(bytes.size()));
    return QImage::fromData(data, bytes.starts_with("\x89PNG") ? "PNG" : "JPEG")
        .convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

} // namespace

BuildableGround::BuildableGround(std::vector<Polygon> polygons) : polygons_(std::move(polygons))
{
    constexpr std::size_t edgesAStretch = 64;
    const auto cut = [this](const Ring& ring) {
        for (std::size_t first = 0; first < ring.size(); first += edgesAStretch) {
            auto& [box, points] = stretches_.emplace_back();
            for (std::size_t i = first; i <= std::min(first + edgesAStretch, ring.size()); ++i) {
                box.include(points.emplace_back(ring[i % ring.size()]));
            }
        }
    };
    for (const Polygon& polygon : polygons_) {
        cut(polygon.outline);
        std::ranges::for_each(polygon.holes, cut);
    }
}

std::vector<Chain> BuildableGround::edgesNear(Point place, double reachM) const
{
    std::vector<Chain> chains;
    for (const auto& [box, points] : stretches_) {
        if (box.grown(reachM).contains(place)) {
            chains.push_back({points, false});
        }
    }
    return chains;
}

MapData deriveMapData(const ProjectPtr& project)
{
    MapData mapData = sketchMapData(project, {});
    mapData.buildable = buildableGroundOf(mapData);
    try {
        for (const LayerAreas& layer : layersOf(project->site, AreaKind::Exclusion)) {
            if (layer.visible) {
                std::vector<Area> areas;
                std::ranges::transform(layer.areas, std::back_inserter(areas),
                                       [](const Area* area) { return *area; });
                mapData.zones[layer.id] = coveredPolygons(areas, layer.marginM);
            }
        }
    } catch (const Error&) {
        mapData.zones.clear();
    }
    return mapData;
}

std::shared_ptr<const BuildableGround> buildableGroundOf(const MapData& mapData)
{
    std::vector<Polygon> polygons;
    try {
        polygons = buildablePolygons(limitingSite(*mapData.project));
        for (const ClosedGround& closed : *mapData.closed) {
            polygons = polygonsWithout(polygons, closed.ground.polygons);
        }
    } catch (const Error&) {
        polygons.clear();
    }
    return std::make_shared<const BuildableGround>(std::move(polygons));
}

double buildableM2Of(const Project& project, const std::stop_token& stop)
{
    try {
        return surveyGround(project, stop).buildableM2;
    } catch (const Error&) {
        return 0;
    }
}

MapData sketchMapData(const ProjectPtr& project, const MapData& earlier, const std::stop_token& stop)
{
    MapData mapData = earlier;
    mapData.project = project;
    const Project* before = earlier.project.get();
    if (before == nullptr || !haveSameShapes(*before, *project)) {
        deriveShapes(*project, earlier, mapData, stop);
    }
    if (before == nullptr || before->site.backdrops != project->site.backdrops) {
        mapData.backdrops.clear();
        std::ranges::transform(project->site.backdrops, std::back_inserter(mapData.backdrops), decoded);
    }
    if (before == nullptr || before->wind != project->wind) {
        mapData.rose = frequencyPetals(project->wind);
    }
    return mapData;
}

std::vector<Petal> frequencyPetals(const Wind& wind)
{
    std::vector<Petal> petals;
    try {
        const TableRose table = tabulate(wind.rose);
        for (std::size_t i = 0; i < table.directionsDeg.size(); ++i) {
            const std::vector<double>& row = table.probability[i];
            petals.push_back({table.directionsDeg[i], std::accumulate(row.begin(), row.end(), 0.0)});
        }
    } catch (const Error&) {
        // A project without wind has an empty dial.
        return {};
    }
    return gathered(std::move(petals));
}

std::vector<Petal> gathered(std::vector<Petal> petals)
{
    constexpr int sectors = 36;
    constexpr double widthDeg = 360.0 / sectors;
    if (petals.size() < 2 * std::size_t{sectors}) {
        return petals;
    }
    std::vector<Petal> sums;
    sums.reserve(sectors);
    for (int i = 0; i < sectors; ++i) {
        sums.push_back({i * widthDeg, 0});
    }
    for (const Petal& petal : petals) {
        sums[std::lround(wrapDegrees(petal.directionDeg) / widthDeg) % sectors].size += petal.size;
    }
    return sums;
}

} // namespace leeward::ui
