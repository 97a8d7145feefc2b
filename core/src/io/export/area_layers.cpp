#include "io/export/layers.h"
#include "project/ground_survey.h"
#include "project/project_fields.h"
#include "project/setbacks.h"
#include "term/settings.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

// The site in a plan: each area as it was drawn, and apart from those, the ground that follows from them.

namespace leeward::io {
namespace {

constexpr const char* usualRegionColor = "#1f7a5c";
constexpr const char* usualExclusionColor = "#b4553c";

std::string exportColorOf(const SiteLayer& layer)
{
    return !layer.color.empty()               ? layer.color
           : layer.kind == LayerKind::Regions ? usualRegionColor
                                              : usualExclusionColor;
}

std::string partOfKind(LayerKind kind)
{
    return std::string(names<LayerKind>.at(static_cast<std::size_t>(kind)));
}

std::string unitNameOf(const SiteLayer& layer)
{
    return std::string(names<SetbackUnit>.at(static_cast<std::size_t>(layer.setback.unit)));
}

ExportLayer::Shape exportShapeOf(const Area& area)
{
    const auto* line = std::get_if<Line>(&area.shape);
    return line == nullptr           ? ExportLayer::Shape::Area
           : line->points.size() > 1 ? ExportLayer::Shape::Line
                                     : ExportLayer::Shape::Point;
}

std::string shapeNameOf(const Area& area)
{
    return exportShapeOf(area) == ExportLayer::Shape::Point
               ? "point"
               : std::string(names<Shape>.at(area.shape.index()));
}

ExportLayer::Row rowOfArea(const Area& area)
{
    if (const auto* line = std::get_if<Line>(&area.shape)) {
        return {area.name, {line->points}};
    }
    const auto* circle = std::get_if<Circle>(&area.shape);
    Ring outline = circle == nullptr ? std::get<Ring>(area.shape) : Ring();
    for (int degrees = 0; circle != nullptr && degrees < 360; ++degrees) {
        outline.push_back(circle->center + circle->radiusM * unitToward(degrees));
    }
    ExportLayer::Row row = rowOf(area.name, {std::move(outline), area.holes});
    row.circle = circle != nullptr ? std::optional(*circle) : std::nullopt;
    return row;
}

/// `areas` point into the project's site, which is settled.
ExportLayer areaLayerOf(const Project& project, LayerKind kind, const std::vector<const Area*>& areas)
{
    const Site& site = project.site;
    constexpr double blank = std::numeric_limits<double>::quiet_NaN();
    ExportLayer layer{.name = partOfKind(kind),
                      .rows = collected(areas, [](const Area* area) { return rowOfArea(*area); }),
                      .isTable = true,
                      .part = partOfKind(kind)};
    const auto layerOf = [&](const Area& area) -> const SiteLayer& { return *findLayer(site, area.layer); };
    const auto add = [&](const char* name, const auto& get) {
        addColumn(layer.columns, name,
                  collected(areas, [&](const Area* area) { return std::invoke(get, *area); }));
    };
    const auto spotOf = [&](const Area& area) {
        const auto* circle = std::get_if<Circle>(&area.shape);
        return circle != nullptr                                  ? circle->center
               : exportShapeOf(area) == ExportLayer::Shape::Point ? std::get<Line>(area.shape).points[0]
                                                                  : Point{blank, blank};
    };
    add("name", &Area::name);
    add("site_layer", [&](const Area& area) { return layerOf(area).name; });
    add("limits", [&](const Area& area) { return layerOf(area).limits ? 1 : 0; });
    add("setback", [&](const Area& area) { return layerOf(area).setback.value; });
    add("setback_unit", [&](const Area& area) { return unitNameOf(layerOf(area)); });
    add("layer_setback_m", [&, size = setbackSizeOf(project)](const Area& area) {
        return metersOf(layerOf(area).setback, size);
    });
    if (kind == LayerKind::Regions) {
        add("stage", &Area::stage);
    } else {
        add("setback_m", &Area::bufferM);
        add("own_setback", [](const Area& area) { return area.ownSetback ? 1 : 0; });
        add("blocks_cables", [](const Area& area) { return area.blocksCables ? 1 : 0; });
    }
    add("shape", shapeNameOf);
    add("x", [&](const Area& area) { return spotOf(area).x; });
    add("y", [&](const Area& area) { return spotOf(area).y; });
    add("radius_m", [&](const Area& area) {
        const auto* circle = std::get_if<Circle>(&area.shape);
        return circle != nullptr ? circle->radiusM : blank;
    });
    add("number",
        [&](const Area& area) { return static_cast<int>(&area - areasOfKind(site, kind).data()) + 1; });
    add("layer_id", &Area::layer);
    addWindings(layer);
    return layer;
}

/// One for each kind of shape, since shapefiles and GeoPackages have only one in a table.
void addLayersOfGroup(const Project& project, const SiteLayer& group, std::vector<ExportLayer>& layers)
{
    using Form = ExportLayer::Shape;
    const bool regions = group.kind == LayerKind::Regions;
    bool first = true;
    for (const auto& [shape, suffix] :
         {std::pair(Form::Area, ""), {Form::Line, "_lines"}, {Form::Point, "_points"}}) {
        std::vector<const Area*> areas;
        for (const Area& area : areasOfKind(project.site, group.kind)) {
            if (area.layer == group.id && exportShapeOf(area) == shape) {
                areas.push_back(&area);
            }
        }
        if (!areas.empty()) {
            ExportLayer& layer = layers.emplace_back(areaLayerOf(project, group.kind, areas));
            layer.name =
                (group.name.empty() ? layer.name : group.name) + (std::exchange(first, false) ? "" : suffix);
            layer.shape = shape;
            layer.style = {.color = exportColorOf(group),
                           .fillOpacity = regions || !group.limits ? 0 : 0.45,
                           .widthPx = regions ? 2.5 : 1.5,
                           .visible = group.visible};
        }
    }
}

ExportLayer tableOfSiteLayers(const Project& project)
{
    const Site& site = project.site;
    ExportLayer table{.name = plan_part::layers,
                      .rows = std::vector<ExportLayer::Row>(site.layers.size()),
                      .isTable = true};
    const auto add = [&](const char* name, const auto& get) {
        addColumn(table.columns, name, collected(site.layers, get));
    };
    add("name", &SiteLayer::name);
    add("holds", [](const SiteLayer& layer) { return partOfKind(layer.kind); });
    add("features", [&](const SiteLayer& layer) {
        return static_cast<int>(std::ranges::count(areasOfKind(site, layer.kind), layer.id, &Area::layer));
    });
    add("limits", [](const SiteLayer& layer) { return layer.limits ? 1 : 0; });
    add("setback", [](const SiteLayer& layer) { return layer.setback.value; });
    add("setback_unit", unitNameOf);
    add("setback_m",
        [size = setbackSizeOf(project)](const SiteLayer& layer) { return metersOf(layer.setback, size); });
    add("added_by_site_m", [&](const SiteLayer& layer) {
        return layer.kind == LayerKind::Regions ? site.boundarySetbackM : site.exclusionSetbackM;
    });
    const std::vector<LayerFigures> survey = surveyLayers(project).layers;
    const auto addFigure = [&](const char* name, const auto& get) {
        addTermColumn(
            {{name}, collected(survey, [&](const LayerFigures& figures) { return TermCell(get(figures)); })},
            table.columns);
    };
    addFigure("covers_m2", [](const LayerFigures& figures) { return std::round(figures.cost.coveredM2); });
    addFigure("costs_m2", [](const LayerFigures& figures) { return std::round(figures.cost.aloneM2); });
    addFigure("nearest_turbine",
              [](const LayerFigures& figures) { return figures.nearest ? figures.nearest->id : ""; });
    addFigure("nearest_turbine_m", [](const LayerFigures& figures) {
        return figures.nearest ? TermCell(figures.nearest->distanceM) : TermCell();
    });
    add("color", &SiteLayer::color);
    add("layer_id", &SiteLayer::id);
    return table;
}

} // namespace

void addSiteLayers(const Project& project, LayersFor purpose, std::vector<ExportLayer>& layers)
{
    if (purpose == LayersFor::Map) {
        for (const SiteLayer& group : project.site.layers) {
            addLayersOfGroup(project, group, layers);
        }
        return;
    }
    layers.push_back(tableOfSiteLayers(project));
    for (const LayerKind kind : {LayerKind::Regions, LayerKind::Exclusions}) {
        layers.push_back(
            areaLayerOf(project, kind,
                        collected(areasOfKind(project.site, kind), [](const Area& area) { return &area; })));
    }
}

void addDerivedGround(const Project& project, std::vector<ExportLayer>& layers)
{
    const Site site = limitingSite(project);
    ExportLayer setbacks{
        .name = "setbacks",
        .shape = ExportLayer::Shape::Area,
        .style = {.color = usualExclusionColor, .fillOpacity = 0.15, .widthPx = 0.5, .kindColumn = "cause"}};
    std::vector<std::string> causes;
    const auto add = [&](const std::string& cause, const std::string& color,
                         const std::vector<Polygon>& ground) {
        for (const Polygon& polygon : ground) {
            setbacks.rows.emplace_back(rowOf("", polygon)).color = color;
            causes.push_back(cause);
        }
    };
    const std::vector<Polygon> inside =
        buildablePolygons({.regions = site.regions, .boundarySetbackM = site.boundarySetbackM});
    for (const SiteLayer& group : site.layers) {
        std::vector<Area> areas;
        const bool regions = group.kind == LayerKind::Regions;
        std::ranges::copy_if(areasOfKind(site, group.kind), std::back_inserter(areas), [&](const Area& area) {
            return area.layer == group.id && (regions ? area.layerSetbackM + site.boundarySetbackM
                                                      : area.bufferM + site.exclusionSetbackM) > 0;
        });
        if (!areas.empty()) {
            add(group.name, exportColorOf(group),
                regions ? polygonsWithout(coveredPolygons(areas), inside)
                        : coveredPolygons(areas, site.exclusionSetbackM));
        }
    }
    const std::vector<ExcludedGround> closed = groundExcludedBy(project);
    for (const ExcludedGround& ground : closed) {
        add(ground.title, "#888888", ground.polygons);
    }
    addColumn(setbacks.columns, "cause", std::move(causes));

    ExportLayer buildable{.name = "buildable_area",
                          .shape = ExportLayer::Shape::Area,
                          .style = {.color = "#3cc79b", .fillOpacity = 0.3, .widthPx = 0.5}};
    std::vector<TermCell> areasM2;
    for (const Polygon& polygon : polygonsWithout(buildablePolygons(site), polygonsOf(closed))) {
        buildable.rows.push_back(rowOf("", polygon));
        areasM2.emplace_back(areaM2({polygon}));
    }
    addTermColumn({{"area_m2"}, std::move(areasM2)}, buildable.columns);
    layers.push_back(std::move(setbacks));
    layers.push_back(std::move(buildable));
}

} // namespace leeward::io
