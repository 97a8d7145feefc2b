#include "io/export/writers.h"
#include "io/export/yaml_writer.h"
#include "io/text/strings.h"
#include "project/layouts.h"
#include "wind/rose.h"

#include <algorithm>

// FLORIS 4's main input. That has no place for frequencies, which go into a CSV file beside it.

namespace leeward::io {
namespace {

/// FLORIS's own settings that give the same wakes, where there are any.
bool hasCounterpart(const WakeModel& model)
{
    const bool common = model.reference == DeficitReference::FreeStream && !model.doubleShear &&
                        model.groundImage == (model.deficit == Deficit::TurbOPark);
    switch (model.deficit) {
    case Deficit::Gaussian2016:
        return common && model.nearWake == NearWake::Interpolated &&
               model.turbulence != AddedTurbulence::DiscOverlap &&
               (model.rotor == RotorSampling::Hub ||
                (model.rotor == RotorSampling::Grid9 && model.cubicMean));
    case Deficit::Iea37:
        return common && model.rotor == RotorSampling::Hub;
    case Deficit::Jensen:
        return common && model.decay == Decay::Constant && !model.expandedRadius &&
               !model.overlapWeightsSquare;
    case Deficit::TurbOPark:
        return common && model.initialWidth == wakePreset("turbopark").initialWidth;
    default:
        return false;
    }
}

void writeSolver(YamlWriter& yaml, const WakeModel& model)
{
    const bool onGrid = model.rotor == RotorSampling::Hub || model.rotor == RotorSampling::Grid9;
    yaml.text("type", onGrid ? "turbine_grid" : "turbine_cubature_grid");
    yaml.number("turbine_grid_points", model.rotor == RotorSampling::Hub ? 1 : onGrid ? 3 : 6);
}

void writeVelocityModel(YamlWriter& yaml, const WakeModel& model)
{
    if (model.deficit == Deficit::Jensen) {
        yaml.map("jensen", [&] { yaml.number("we", model.expansion); });
    } else if (model.deficit == Deficit::TurbOPark) {
        yaml.map("turboparkgauss", [&] {
            yaml.number("A", model.expansion);
            yaml.flag("include_mirror_wake", model.groundImage);
        });
    } else {
        // With no near wake and a fixed growth rate, FLORIS's Gaussian is that of IEA Task 37.
        constexpr double endsNearWake = 1e6;
        const bool own = model.deficit == Deficit::Gaussian2016;
        yaml.map("gauss", [&] {
            yaml.number("alpha", own ? model.alpha / 4 : endsNearWake);
            yaml.number("beta", own ? model.beta / 2 : endsNearWake);
            yaml.number("ka", own ? model.ka : 0);
            yaml.number("kb", own ? model.kb : model.expansion);
        });
    }
}

void writeWake(YamlWriter& yaml, const WakeModel& model)
{
    yaml.map("model_strings", [&] {
        yaml.text("combination_model", model.superposition == Superposition::Linear ? "fls" : "sosfs");
        yaml.text("deflection_model", "jimenez");
        yaml.text("turbulence_model", "crespo_hernandez");
        yaml.text("velocity_model", model.deficit == Deficit::Jensen      ? "jensen"
                                    : model.deficit == Deficit::TurbOPark ? "turboparkgauss"
                                                                          : "gauss");
    });
    for (const char* key : {"enable_secondary_steering", "enable_yaw_added_recovery",
                            "enable_transverse_velocities", "enable_active_wake_mixing"}) {
        yaml.flag(key, false);
    }
    yaml.map("wake_deflection_parameters/jimenez", [&] { yaml.number("kd", 0.05); });
    yaml.map("wake_velocity_parameters", [&] { writeVelocityModel(yaml, model); });
    yaml.map("wake_turbulence_parameters/crespo_hernandez", [&] {
        yaml.number("initial", model.crespo.intensityExponent);
        yaml.number("constant", model.turbulence == AddedTurbulence::None ? 0 : model.crespo.constant);
        yaml.number("ai", model.crespo.inductionExponent);
        yaml.number("downstream", model.crespo.distanceExponent);
    });
}

void writeTurbine(YamlWriter& yaml, const TurbineType& type, const Project& project)
{
    const CurveRows rows = curveRows(type, project);
    yaml.text("turbine_type", type.name);
    yaml.number("hub_height", type.hubHeightM);
    yaml.number("rotor_diameter", type.rotorDiameterM);
    yaml.number("TSR", 8);
    yaml.text("operation_model", "simple");
    yaml.map("power_thrust_table", [&] {
        yaml.number("ref_air_density", project.wind.airDensityKgM3);
        yaml.number("ref_tilt", 0);
        yaml.numbers("wind_speed", rows.speedsMs);
        yaml.numbers("power", rows.powerKw);
        yaml.numbers("thrust_coefficient", rows.ct);
    });
}

void writeFarm(YamlWriter& yaml, const Project& project, const Layout& layout)
{
    std::vector<double> values(layout.size());
    std::ranges::transform(layout, values.begin(), [](const Turbine& turbine) { return turbine.position.x; });
    yaml.numbers("layout_x", values);
    std::ranges::transform(layout, values.begin(), [](const Turbine& turbine) { return turbine.position.y; });
    yaml.numbers("layout_y", values);
    const TypesInUse used = typesInUse(project, layout);
    yaml.map("turbine_type", [&] {
        std::size_t defined = 0;
        for (std::size_t at = 0; at < (used.types.size() == 1 ? 1 : layout.size()); ++at) {
            // A type is defined where it first occurs, and named after that.
            const TurbineType& type = used.types[used.indices[at]];
            if (used.indices[at] == defined) {
                yaml.item([&] { writeTurbine(yaml, type, project); });
                ++defined;
            } else {
                yaml.textItem(type.name);
            }
        }
    });
}

/// Models that average wakes over the disc take the free stream at the hub, whereas FLORIS averages that too.
/// The two agree in uniform wind of the hub's speed.
void removeShear(Wind& wind, TableRose& rose, const Layout& layout, Writing& writing)
{
    const double heightM = hubHeightM(writing.project, layout.front());
    if (std::ranges::any_of(layout, [&](const Turbine& turbine) {
            return hubHeightM(writing.project, turbine) != heightM;
        })) {
        writing.warnings.push_back(
            tr("With several hub heights, FLORIS averages the shear over each rotor, which this wake model "
               "does not. Its AEP will be somewhat lower."));
        return;
    }
    for (double& speedMs : rose.speedsMs) {
        speedMs *= shearFactor(wind, heightM);
    }
    wind.heightM = heightM;
    wind.shearExponent = 0;
}

} // namespace

void writeFloris(Writing& writing)
{
    const Project& project = writing.project;
    Layout layout = project.layout;
    const Layout neighbors = neighborTurbines(project);
    layout.insert(layout.end(), neighbors.begin(), neighbors.end());
    Wind wind = project.wind;
    TableRose rose = spreadRose(writing);
    if (project.wakeModel.rotor == RotorSampling::Disc && wind.shearExponent != 0) {
        removeShear(wind, rose, layout, writing);
    }
    const auto windPath = std::filesystem::path(writing.path).replace_extension(".wind.csv");
    std::vector<double> directions;
    std::vector<double> speeds;
    std::string table = "wind_directions,wind_speeds,turbulence_intensities,freq_val\n";
    for (std::size_t row = 0; row < rose.directionsDeg.size(); ++row) {
        for (std::size_t bin = 0; bin < rose.speedsMs.size(); ++bin) {
            table += joined({exactText(directions.emplace_back(rose.directionsDeg[row])),
                             exactText(speeds.emplace_back(rose.speedsMs[bin])),
                             exactText(wind.turbulenceIntensity), exactText(rose.probability[row][bin])},
                            ",") +
                     "\n";
        }
    }

    YamlWriter yaml;
    yaml.comment("The frequency of each wind condition is in the file beside this one. For the AEP:");
    yaml.comment("  model = floris.FlorisModel(\"" + writing.path.filename().string() + "\")");
    yaml.comment("  model.run()");
    yaml.comment("  model.get_farm_AEP(freq=pandas.read_csv(\"" + windPath.filename().string() +
                 "\").freq_val.to_numpy())");
    yaml.text("name", project.name);
    yaml.text("description", "Exported by Leeward");
    yaml.text("floris_version", "v4");
    yaml.map("logging", [&] {
        for (const std::string_view sink : {"console", "file"}) {
            yaml.map(sink, [&] {
                yaml.flag("enable", sink == "console");
                yaml.text("level", "WARNING");
            });
        }
    });
    yaml.map("solver", [&] { writeSolver(yaml, project.wakeModel); });
    yaml.map("wake", [&] { writeWake(yaml, project.wakeModel); });
    yaml.map("farm", [&] { writeFarm(yaml, project, layout); });
    yaml.map("flow_field", [&] {
        yaml.number("air_density", wind.airDensityKgM3);
        yaml.number("reference_wind_height", wind.heightM);
        yaml.number("wind_shear", wind.shearExponent);
        yaml.number("wind_veer", 0);
        yaml.numbers("wind_directions", directions);
        yaml.numbers("wind_speeds", speeds);
        yaml.numbers("turbulence_intensities", std::vector(speeds.size(), wind.turbulenceIntensity));
    });

    if (!hasCounterpart(project.wakeModel)) {
        writing.warnings.push_back(tr("FLORIS does not have the project's wake model. The nearest was "
                                      "written, and its AEP will differ."));
    }
    if (hasCounterpart(project.wakeModel) && project.wakeModel.rotor == RotorSampling::Disc) {
        writing.warnings.push_back(tr("FLORIS samples partial wakes at points, not over the whole rotor, so "
                                      "its AEP may differ by some tenths of a percent."));
    }
    if (!neighbors.empty()) {
        writing.warnings.push_back(tr(
            "The last %1 turbines are the neighbors'. Give them a weight of 0 (turbine_weights) in FLORIS.",
            neighbors.size()));
    }
    warnOfLosses(writing);
    writing.files.push_back({writing.path, yaml.take()});
    writing.files.push_back({windPath, std::move(table)});
}

} // namespace leeward::io
