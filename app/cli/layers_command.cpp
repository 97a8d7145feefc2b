#include "command.h"
#include "inner/basics.h"
#include "inner/files.h"
#include "inner/layers.h"
#include "inputs.h"
#include "output.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace leeward::cli {
namespace {

void writeGroundCost(io::JsonWriter& json, const GroundCost& cost)
{
    json.key("covered_km2").value(cost.coveredM2 / 1e6);
    json.key("cost_km2").value(cost.aloneM2 / 1e6);
}

void writeNearestTurbine(io::JsonWriter& json, const std::optional<NearestTurbine>& nearest)
{
    json.key("nearest_turbine");
    if (nearest) {
        json.beginObject(io::JsonWriter::Flow::OneLine);
        json.key("id").value(nearest->id);
        json.key("feature").value(nearest->feature);
        json.key("distance_m").value(nearest->distanceM);
        json.key("needed_m").value(nearest->neededM);
        json.end();
    } else {
        json.null();
    }
}

std::string nearestTurbineText(const std::optional<NearestTurbine>& nearest)
{
    return nearest ? tr("%1 at %2 m", nearest->id, grouped(nearest->distanceM, 1)) : "";
}

void writeLayerFigures(io::JsonWriter& json, const LayerFigures& figures)
{
    constexpr std::array unitNames = {"meters", "tip_heights", "rotor_diameters"};
    const SiteLayer& layer = figures.layer;
    json.beginObject();
    json.key("name").value(layer.name);
    json.key("holds").value(layer.kind == LayerKind::Regions ? "regions" : "exclusions");
    json.key("limits").value(layer.limits);
    json.key("features").value(figures.features);
    json.key("own_setbacks").value(figures.differing);
    json.key("setback").value(layer.setback.value);
    json.key("setback_unit").value(unitNames.at(static_cast<std::size_t>(layer.setback.unit)));
    json.key("setback_m").value(figures.setbackM);
    writeGroundCost(json, figures.cost);
    writeNearestTurbine(json, figures.nearest);
    json.end();
}

std::vector<std::string> layerRow(const LayerFigures& figures)
{
    const SiteLayer& layer = figures.layer;
    return {layer.limits ? layer.name : tr("%1 (off)", layer.name),
            std::to_string(figures.features),
            setbackText(layer.setback),
            grouped(figures.cost.coveredM2 / 1e6, 4),
            grouped(figures.cost.aloneM2 / 1e6, 4),
            nearestTurbineText(figures.nearest)};
}

void runLayers(const Arguments& arguments)
{
    const Project project = projectOf(arguments);
    const GroundSurvey survey = surveyLayers(project);
    Result result(arguments);
    result.number("regions_km2", tr("Area of regions"), survey.regionsM2 / 1e6, 4, "km²");
    result.number("buildable_km2", tr("Buildable area"), survey.buildableM2 / 1e6, 4, "km²");
    std::vector<std::vector<std::string>> rows = {{tr("Layer"), tr("Features"), tr("Setback"),
                                                   tr("Covers (km²)"), tr("Costs (km²)"),
                                                   tr("Nearest turbine")}};
    io::JsonWriter& json = result.json();
    json.key("layers").beginArray();
    for (const LayerFigures& figures : survey.layers) {
        writeLayerFigures(json, figures);
        rows.push_back(layerRow(figures));
    }
    json.end();
    json.key("other_limits").beginArray();
    for (const ClosedFigures& closed : survey.closed) {
        json.beginObject();
        json.key("title").value(closed.title);
        json.key("setback_m").value(closed.setbackM);
        writeGroundCost(json, closed.cost);
        writeNearestTurbine(json, closed.nearest);
        json.end();
        rows.push_back({closed.title, "", closed.setbackM ? setbackText({*closed.setbackM}) : "",
                        grouped(closed.cost.coveredM2 / 1e6, 4), grouped(closed.cost.aloneM2 / 1e6, 4),
                        nearestTurbineText(closed.nearest)});
    }
    json.end();
    result.table(rows);
    result.finish({}, result.withIdleSettings(project, {}));
}

} // namespace

std::vector<Command> layerCommands()
{
    return {
        {"layers",
         tr("List the site's layers with their setbacks, the area that each costs and its nearest turbine."),
         {projectFlag(), setFlag()},
         runLayers}};
}

} // namespace leeward::cli
