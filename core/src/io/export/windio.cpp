#include "io/cables/cable_files.h"
#include "io/export/writers.h"
#include "io/export/yaml_writer.h"
#include "project/setbacks.h"
#include "site/outlines.h"
#include "term/settings.h"
#include "wake/presets.h"
#include "wind/rose.h"

#include <algorithm>
#include <numeric>

namespace leeward::io {
namespace {

void writeRings(YamlWriter& yaml, const char* key, const std::vector<Ring>& rings, const std::string& crs)
{
    yaml.map(key, [&] {
        for (const Ring& ring : rings) {
            yaml.item([&] { writeCoordinates(yaml, ring, crs); });
        }
    });
}

/// The same ground, cut from south to north through each hole. Filling them would close all that a ring road
/// encloses.
std::vector<Ring> piecesWithoutHoles(std::vector<Polygon> polygons)
{
    std::vector<Ring> pieces;
    while (!polygons.empty()) {
        Polygon polygon = std::move(polygons.back());
        polygons.pop_back();
        // A cut might miss a hole that is thinner than this.
        std::erase_if(polygon.holes,
                      [](const Ring& hole) { return boundsOf(Area{.shape = hole}).size().x < 0.01; });
        if (polygon.holes.empty()) {
            pieces.push_back(std::move(polygon.outline));
            continue;
        }
        const Box box = boundsOf(Area{.shape = polygon.outline}).grown(1);
        const double x = boundsOf(Area{.shape = polygon.holes[polygon.holes.size() / 2]}).center().x;
        for (const double edge : {box.low.x, box.high.x}) {
            const Polygon side{{{edge, box.low.y}, {x, box.low.y}, {x, box.high.y}, {edge, box.high.y}}};
            std::ranges::move(polygonsWithout({polygon}, {side}), std::back_inserter(polygons));
        }
    }
    return pieces;
}

/// The format has plain outlines only, so buffers, setbacks and the terms' closed ground are built into them.
void writeOutlines(YamlWriter& yaml, Writing& writing)
{
    const Site site = limitingSite(writing.project);
    if (site.regions.empty()) {
        throw Error(tr("A windIO system needs a boundary, but the project has none."));
    }
    const auto isPlain = [](const Area& area) {
        return std::holds_alternative<Ring>(area.shape) && area.holes.empty() && area.bufferM == 0 &&
               area.layerSetbackM == 0;
    };
    const auto ringsOf = [&](const std::vector<Area>& areas) {
        std::vector<Ring> rings(areas.size());
        std::ranges::transform(areas, rings.begin(),
                               [](const Area& area) { return std::get<Ring>(area.shape); });
        return rings;
    };
    const bool plainExclusions = std::ranges::all_of(site.exclusions, isPlain) && site.exclusionSetbackM == 0;
    std::vector<Ring> exclusions = plainExclusions ? ringsOf(site.exclusions) : std::vector<Ring>();
    std::vector<Polygon> closed = polygonsExcludedBy(writing.project);
    if (!plainExclusions) {
        std::ranges::move(coveredPolygons(site.exclusions, site.exclusionSetbackM),
                          std::back_inserter(closed));
    }
    std::ranges::move(piecesWithoutHoles(std::move(closed)), std::back_inserter(exclusions));

    const auto* circle = std::get_if<Circle>(&site.regions[0].shape);
    const double insetM = site.boundarySetbackM + site.regions[0].layerSetbackM;
    if (circle != nullptr && site.regions.size() == 1 && site.regions[0].holes.empty() &&
        insetM < circle->radiusM) {
        yaml.map("boundaries/circle", [&] {
            yaml.map("center", [&] {
                yaml.number("x", circle->center.x);
                yaml.number("y", circle->center.y);
            });
            yaml.number("radius", circle->radiusM - insetM);
        });
    } else if (std::ranges::all_of(site.regions, isPlain) && site.boundarySetbackM == 0) {
        writeRings(yaml, "boundaries/polygons", ringsOf(site.regions), site.crs);
    } else {
        std::vector<Ring> outlines;
        for (const Polygon& polygon :
             buildablePolygons({.regions = site.regions, .boundarySetbackM = site.boundarySetbackM})) {
            outlines.push_back(polygon.outline);
            exclusions.insert(exclusions.end(), polygon.holes.begin(), polygon.holes.end());
        }
        if (outlines.empty()) {
            throw Error(tr("The setback leaves no ground within the boundary."));
        }
        writeRings(yaml, "boundaries/polygons", outlines, site.crs);
    }
    if (!exclusions.empty()) {
        writeRings(yaml, "exclusions/polygons", exclusions, site.crs);
    }
}

/// One row for each node, or a plain list if `nodes` is 0.
void writeSectors(YamlWriter& yaml, const std::vector<WeibullSector>& sectors, std::size_t nodes,
                  double firstDeg)
{
    const std::size_t count = sectors.size() / std::max<std::size_t>(nodes, 1);
    std::vector<double> directions(count);
    for (std::size_t at = 0; at < count; ++at) {
        directions[at] = wrapDegrees(firstDeg + 360.0 * static_cast<double>(at) / static_cast<double>(count));
    }
    yaml.numbers("wind_direction", directions);
    for (const auto& [key, member] : {std::pair{"sector_probability", &WeibullSector::probability},
                                      {"weibull_a", &WeibullSector::scaleMs},
                                      {"weibull_k", &WeibullSector::shape}}) {
        std::vector<std::vector<double>> rows(std::max<std::size_t>(nodes, 1));
        for (std::size_t at = 0; at < sectors.size(); ++at) {
            rows[at / count].push_back(sectors[at].*member);
        }
        yaml.map(key, [&] {
            if (nodes > 0) {
                yaml.rows("data", rows);
                yaml.texts("dims", {"wind_turbine", "wind_direction"});
            } else {
                yaml.numbers("data", rows[0]);
                yaml.texts("dims", {"wind_direction"});
            }
        });
    }
}

void writeResource(YamlWriter& yaml, Writing& writing)
{
    const Wind& wind = writing.project.wind;
    if (totalProbability(wind.rose) == 0) {
        throw Error(tr("The project has no wind to export."));
    }
    if (const auto* weibull = std::get_if<WeibullRose>(&wind.rose)) {
        writeSectors(yaml, weibull->sectors, 0, weibull->firstDirectionDeg);
    } else if (const auto* grid = std::get_if<ResourceGrid>(&wind.rose)) {
        // The format's name for an axis of scattered points is wind_turbine.
        std::vector<double> values(grid->nodes->size());
        std::iota(values.begin(), values.end(), 0);
        yaml.numbers("wind_turbine", values);
        for (const auto& [key, member] : {std::pair{"x", &Point::x}, {"y", &Point::y}}) {
            std::ranges::transform(*grid->nodes, values.begin(), member);
            yaml.map(key, [&] {
                yaml.numbers("data", values);
                yaml.texts("dims", {"wind_turbine"});
            });
        }
        writeSectors(yaml, *grid->sectors, values.size(), grid->firstDirectionDeg);
    } else {
        const TableRose table = tabulate(wind.rose);
        if (table.discreteDirections) {
            writing.warnings.push_back(tr("The format cannot say that the directions are discrete."));
        }
        yaml.numbers("wind_direction", table.directionsDeg);
        yaml.numbers("wind_speed", table.speedsMs);
        yaml.map("probability", [&] {
            yaml.rows("data", table.probability);
            yaml.texts("dims", {"wind_direction", "wind_speed"});
        });
    }
    for (const auto& [key, value] :
         {std::pair{"turbulence_intensity", wind.turbulenceIntensity}, {"density", wind.airDensityKgM3}}) {
        yaml.map(key, [&, value = value] {
            yaml.number("data", value);
            yaml.texts("dims", {});
        });
    }
    yaml.number("reference_height", wind.heightM);
    yaml.map("shear", [&] {
        yaml.number("alpha", wind.shearExponent);
        yaml.number("h_ref", wind.heightM);
    });
}

void writeWindIoTurbine(YamlWriter& yaml, const TurbineType& type, const Project& project)
{
    // The format's curves hold at the standard density.
    CurveRows rows = curveRows(type, {.wakeModel = project.wakeModel});
    std::ranges::transform(rows.powerKw, rows.powerKw.begin(),
                           [](double powerKw) { return std::round(1e6 * powerKw) / 1e3; });
    yaml.text("name", type.name);
    yaml.number("hub_height", type.hubHeightM);
    yaml.number("rotor_diameter", type.rotorDiameterM);
    yaml.map("performance", [&] {
        yaml.number("rated_power", 1000 * type.ratedPowerKw);
        yaml.map("power_curve", [&] {
            yaml.numbers("power_wind_speeds", rows.speedsMs);
            yaml.numbers("power_values", rows.powerKw);
        });
        yaml.map("Ct_curve", [&] {
            yaml.numbers("Ct_wind_speeds", rows.speedsMs);
            yaml.numbers("Ct_values", rows.ct);
        });
    });
}

void writeFarm(YamlWriter& yaml, const Project& project, const TypesInUse& used)
{
    std::vector<Point> places(project.layout.size());
    std::vector<std::string> ids(project.layout.size());
    std::ranges::transform(project.layout, places.begin(), &Turbine::position);
    std::ranges::transform(project.layout, ids.begin(), &Turbine::id);
    yaml.map("layouts", [&] {
        yaml.item([&] {
            yaml.map("coordinates", [&] { writeCoordinates(yaml, places, project.site.crs); });
            yaml.texts("turbine_identifiers", ids);
            if (used.types.size() > 1) {
                yaml.numbers("turbine_types", {used.indices.begin(), used.indices.end()});
            }
        });
    });
    yaml.map(used.types.size() > 1 ? "turbine_types" : "turbines", [&] {
        if (used.types.size() == 1) {
            writeWindIoTurbine(yaml, used.types[0], project);
        }
        for (std::size_t at = 0; used.types.size() > 1 && at < used.types.size(); ++at) {
            yaml.map(std::to_string(at), [&] { writeWindIoTurbine(yaml, used.types[at], project); });
        }
    });
}

void writeAnalysis(YamlWriter& yaml, Writing& writing)
{
    const WakeModel& model = writing.project.wakeModel;
    const bool grows = growsWithTurbulence(model.deficit);
    const bool named = model.deficit != Deficit::Iea37 && model.deficit != Deficit::Zong2020 &&
                       !conservesMomentum(model) && model.nearWake == NearWake::Interpolated &&
                       !model.doubleShear && model.crespo == CrespoHernandez() &&
                       (model.deficit != Deficit::Jensen || model.decay == Decay::Constant);
    if (!named) {
        writing.warnings.push_back(
            tr("The format has no name for the project's wake model, so the nearest was written."));
    }
    if (grows && model.rotor == RotorSampling::Disc) {
        writing.warnings.push_back(tr("The format cannot say that wakes are averaged over the whole rotor, "
                                      "so another program's AEP will differ."));
    }
    yaml.map("wind_deficit_model", [&] {
        // Niayifar's deficit is Bastankhah's of 2014, with growth that follows the turbulence.
        yaml.text("name", grows && model.deficit != Deficit::Niayifar2016 ? "Bastankhah2016"
                          : model.deficit == Deficit::Jensen              ? "Jensen"
                          : model.deficit == Deficit::TurbOPark           ? "TurbOPark"
                                                                          : "Bastankhah2014");
        yaml.map("wake_expansion_coefficient", [&] {
            yaml.number("k_a", grows ? model.kb : model.expansion);
            yaml.number("k_b", grows ? model.ka : 0);
        });
        if (model.deficit == Deficit::Bastankhah2014 || model.deficit == Deficit::TurbOPark ||
            model.deficit == Deficit::Niayifar2016) {
            yaml.number("ceps", model.initialWidth);
        } else if (model.deficit == Deficit::Iea37) {
            // At a thrust of 8/9, this starts the wake at the model's width of D / sqrt(8).
            yaml.number("ceps", 0.25);
        }
        yaml.flag("use_effective_ws", model.reference == DeficitReference::SourceRotor);
    });
    yaml.map("turbulence_model", [&] {
        yaml.text("name", model.turbulence == AddedTurbulence::None ? "None" : "CrespoHernandez");
    });
    yaml.map("superposition_model", [&] {
        yaml.text("ws_superposition",
                  model.superposition == Superposition::RootSumSquare ? "Squared" : "Linear");
    });
    if (model.rotor == RotorSampling::Hub || model.rotor == RotorSampling::Grid9) {
        yaml.map("rotor_averaging", [&] {
            yaml.text("wake_averaging", model.rotor == RotorSampling::Hub ? "center" : "grid");
            if (model.rotor == RotorSampling::Grid9) {
                yaml.number("n_x_grid_points", 3);
                yaml.number("n_y_grid_points", 3);
            }
            yaml.number("wind_speed_exponent_for_power", model.cubicMean ? 3 : 1);
        });
    }
}

} // namespace

void writeCoordinates(YamlWriter& yaml, const std::vector<Point>& points, const std::string& crs)
{
    std::vector<double> values(points.size());
    std::ranges::transform(points, values.begin(), &Point::x);
    yaml.numbers("x", values);
    std::ranges::transform(points, values.begin(), &Point::y);
    yaml.numbers("y", values);
    if (!crs.empty()) {
        yaml.text("crs", crs);
    }
}

void writeWindIo(Writing& writing)
{
    const Project& project = writing.project;
    const TypesInUse used = typesInUse(project, project.layout);
    YamlWriter yaml;
    yaml.text("name", project.name);
    yaml.map("site", [&] {
        yaml.text("name", project.name);
        writeOutlines(yaml, writing);
        yaml.map("energy_resource", [&] {
            yaml.text("name", project.name);
            yaml.map("wind_resource", [&] { writeResource(yaml, writing); });
        });
    });
    yaml.map("wind_farm", [&] {
        yaml.text("name", project.name);
        writeFarm(yaml, project, used);
        writeWindIoCables(yaml, writing);
    });
    yaml.map("attributes/analysis", [&] { writeAnalysis(yaml, writing); });
    yaml.map("optimisation/constraints/minimum_spacing", [&] {
        const double diameterM =
            std::ranges::max(used.types, {}, &TurbineType::rotorDiameterM).rotorDiameterM;
        yaml.number("radius", project.constraints.spacing.diameters * diameterM);
    });
    if (project.constraints.spacing.alongDiameters) {
        writing.warnings.push_back(
            tr("Of the elliptical spacing, only the distance across the bearing was written."));
    }
    warnOfDirections(writing);
    warnOfNeighbors(writing);
    warnOfLosses(writing);
    writing.files.push_back({writing.path, yaml.take()});
}

} // namespace leeward::io
