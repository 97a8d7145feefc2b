#include "io/export/writers.h"
#include "io/export/yaml_writer.h"
#include "io/text/json_writer.h"
#include "leeward/evaluate.h"
#include "project/setbacks.h"
#include "wind/rose.h"

#include <algorithm>
#include <cmath>
#include <numeric>

// One file in the dialect of cases 3 and 4. It holds its own turbine, rose and boundary, and refers to itself
// for them, so that programs which follow the references find them too.

namespace leeward::io {
namespace {

std::vector<std::vector<double>> vertexPairsOf(const std::vector<Point>& points)
{
    std::vector<std::vector<double>> pairs(points.size());
    std::ranges::transform(points, pairs.begin(), [](Point point) { return std::vector{point.x, point.y}; });
    return pairs;
}

/// The format knows only a cubic rise from cut-in.
CubicPower cubicFor(const TurbineType& type, Writing& writing)
{
    const auto* own = std::get_if<CubicPower>(&type.power);
    if (own != nullptr && own->zeroSpeedMs == own->cutInMs && own->blendMs == 0) {
        return *own;
    }
    writing.warnings.push_back(
        tr("The format holds only a turbine's cut-in, rated and cut-out speeds, not its curves."));
    const CurveRows rows = curveRows(type, writing.project);
    const double mostKw = std::ranges::max(rows.powerKw);
    CubicPower cubic{-1, -1, 0};
    for (std::size_t row = 0; row < rows.speedsMs.size(); ++row) {
        const double speedMs = std::round(100 * rows.speedsMs[row]) / 100;
        cubic.cutInMs = cubic.cutInMs < 0 && rows.powerKw[row] > 0 ? speedMs : cubic.cutInMs;
        cubic.ratedSpeedMs =
            cubic.ratedSpeedMs < 0 && rows.powerKw[row] >= 0.95 * mostKw ? speedMs : cubic.ratedSpeedMs;
        cubic.cutOutMs = rows.powerKw[row] > 0 ? speedMs : cubic.cutOutMs;
    }
    return cubic;
}

void writeTurbine(YamlWriter& yaml, const TurbineType& type, Writing& writing)
{
    const auto figure = [&](const char* key, const char* units, double value,
                            const char* valueKey = "default") {
        yaml.map(key, [&] {
            yaml.text("units", units);
            yaml.number(valueKey, value);
        });
    };
    const CubicPower cubic = cubicFor(type, writing);
    yaml.map("wind_turbine", [&] {
        yaml.text("id", type.name);
        figure("rated_power", "W", 1000 * type.ratedPowerKw, "maximum");
    });
    yaml.map("rotor", [&] {
        figure("diameter", "m", type.rotorDiameterM);
        figure("radius", "m", type.rotorDiameterM / 2);
    });
    figure("hub/height", "m", type.hubHeightM);
    yaml.map("operating_mode", [&] {
        figure("cut_in_wind_speed", "m/s", cubic.cutInMs);
        figure("cut_out_wind_speed", "m/s", cubic.cutOutMs);
        figure("rated_wind_speed", "m/s", cubic.ratedSpeedMs);
    });
}

void writeRose(YamlWriter& yaml, double hubHeightM, Writing& writing)
{
    const Wind& wind = writing.project.wind;
    TableRose rose = spreadRose(writing);
    for (double& speedMs : rose.speedsMs) {
        speedMs *= shearFactor(wind, hubHeightM);
    }
    std::vector<double> shares;
    for (std::vector<double>& row : rose.probability) {
        const double share = shares.emplace_back(std::accumulate(row.begin(), row.end(), 0.0));
        std::ranges::transform(row, row.begin(), [&](double joint) { return share > 0 ? joint / share : 0; });
    }
    yaml.map("wind_inflow/properties", [&] {
        yaml.map("direction", [&] {
            yaml.text("units", "deg");
            yaml.numbers("bins", rose.directionsDeg);
            yaml.numbers("frequency", shares);
        });
        yaml.map("speed", [&] {
            yaml.text("units", "m/s");
            yaml.numbers("bins", rose.speedsMs);
            yaml.rows("frequency", rose.probability);
        });
        yaml.map("turbulence_intenstiy", [&] { yaml.number("default", wind.turbulenceIntensity); });
    });
}

void writeBoundaries(YamlWriter& yaml, Writing& writing)
{
    const Site site = limitingSite(writing.project);
    const auto plain = [](const Area& area) {
        return std::holds_alternative<Ring>(area.shape) && area.holes.empty() && area.layerSetbackM == 0;
    };
    if (!std::ranges::all_of(site.regions, plain) || !site.exclusions.empty() || site.boundarySetbackM > 0) {
        writing.warnings.push_back(
            tr("The format holds no circles, holes, exclusions or setbacks, so the site was left out."));
    } else if (!site.regions.empty()) {
        yaml.map("boundaries", [&] {
            for (std::size_t at = 0; at < site.regions.size(); ++at) {
                const Area& region = site.regions[at];
                const bool unique = std::ranges::count(site.regions, region.name, &Area::name) == 1;
                yaml.rows(jsonString(unique ? region.name : region.name + " #" + std::to_string(at + 1)),
                          vertexPairsOf(std::get<Ring>(region.shape)));
            }
        });
    }
}

} // namespace

void writeIea37(Writing& writing)
{
    const Project& project = writing.project;
    const TypesInUse used = typesInUse(project, project.layout);
    if (used.types.size() > 1) {
        writing.warnings.push_back(tr("The format holds one kind of turbine, so all became like the first."));
    }
    if (project.wakeModel != wakePreset("iea37")) {
        writing.warnings.push_back(
            tr("The format implies the wake model iea37, which gives another AEP than the project's."));
    }
    warnOfNeighbors(writing);
    warnOfLosses(writing);

    YamlWriter yaml;
    const auto reference = [&](const char* key, const std::string& file) {
        yaml.map(key, [&] { yaml.item([&] { yaml.text("$ref", file); }); });
    };
    std::vector<Point> places(project.layout.size());
    std::ranges::transform(project.layout, places.begin(), &Turbine::position);
    yaml.text("title", project.name);
    yaml.map("definitions", [&] {
        reference("wind_plant/properties/turbine/items", writing.path.filename().string());
        yaml.map("position", [&] {
            yaml.text("units", "m");
            yaml.rows("items", vertexPairsOf(places));
        });
        yaml.map("plant_energy/properties", [&] {
            reference("wake_model/items", "iea37-aepcalc.py");
            reference("wind_resource/properties/items", writing.path.filename().string());
            yaml.map("annual_energy_production", [&] {
                yaml.text("units", "MWh");
                yaml.number("default", evaluate(project).aepMwh);
            });
        });
        writeTurbine(yaml, used.types[0], writing);
        writeRose(yaml, used.types[0].hubHeightM, writing);
    });
    writeBoundaries(yaml, writing);
    writing.files.push_back({writing.path, yaml.take()});
}

} // namespace leeward::io
