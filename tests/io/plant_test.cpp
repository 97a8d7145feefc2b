#include "importing.h"
#include "wind/rose.h"

#include <netcdf.h>

#include <array>

namespace leeward::io {
namespace {

using Turbines = Importing;
using Plants = Importing;

std::string wtgTable(const std::string& density, const std::string& comment, const std::string& ratedW)
{
    return "<PerformanceTable AirDensity='" + density + "' StationaryThrustCoEfficient='0.05'><Comments>" +
           comment +
           "</Comments><StartStopStrategy LowSpeedCutIn='4' HighSpeedCutOut='24'/><DataTable>"
           "<DataPoint WindSpeed='3' PowerOutput='0' ThrustCoEfficient='1.2'/>"
           "<DataPoint WindSpeed='5' PowerOutput='200000' ThrustCoEfficient='0.8'/>"
           "<DataPoint WindSpeed='24' PowerOutput='" +
           ratedW + "' ThrustCoEfficient='0.1'/></DataTable></PerformanceTable>";
}

TEST_F(Turbines, WtgTablesArePickedByDensityOrMode)
{
    const std::string text =
        "<WindTurbineGenerator Description='W 90' RotorDiameter='90'><SuggestedHeights><Height>80</Height>"
        "</SuggestedHeights>" +
        wtgTable("1.0", "Mode 0", "1900000") + wtgTable("1.225", "Mode 0", "2000000") +
        wtgTable("1.225", "Mode 10", "1700000") + wtgTable("1.225", "Mode 1", "1800000") +
        "</WindTurbineGenerator>";
    TurbineType type = read("a.wtg", text).turbineTypes.at(0);
    const std::vector<OperatingMode> modes = std::exchange(type.modes, {});
    ASSERT_EQ(modes.size(), 3U);
    EXPECT_EQ(modes[0], OperatingMode{"Mode 0"});
    EXPECT_EQ(modes[1].ratedPowerKw, 1700);
    EXPECT_EQ(modes[2].ratedPowerKw, 1800);
    EXPECT_EQ(type, (TurbineType{"W 90",
                                 90,
                                 80,
                                 2000,
                                 PowerTable{{4, 5, 24}, {100, 200, 2000}},
                                 {{4, 5, 24}, {1, 0.8, 0.1}, 0.05}}));
    EXPECT_EQ(read("a.wtg", text, {.airDensityKgM3 = 1.05}).turbineTypes.at(0).ratedPowerKw, 1900);
    EXPECT_EQ(read("a.wtg", text, {.mode = "1"}).turbineTypes.at(0).ratedPowerKw, 1800);
    EXPECT_EQ(read("a.wtg", text, {.curveTable = 2}).turbineTypes.at(0).ratedPowerKw, 1700);
    expectRefusal("No table has the mode", "a.wtg", text, {.mode = "7"});
    expectRefusal("not valid XML", "a.wtg", text.substr(0, 300));
    expectRefusal("cannot serve as \"Wind\"", "a.wtg", text, {Role::Wind});
}

TEST_F(Turbines, PowerCurvesComeInAnyUnitAndOrder)
{
    const TurbineType expected{"a",
                               90,
                               80,
                               2000,
                               PowerTable{{3, 8, 12, 25}, {0, 900, 2000, 2000}},
                               {{3, 8, 12, 25}, {0.9, 0.8, 0.4, 0.05}, 0}};
    for (const char* text : {"ws,power_kw,ct\n3,-5,.9\n8,900,.8\n12,2000,.4\n25,2000,.05\n",
                             "Wind Speed [m/s];Ct [-];Power [MW]\n25;0,05;2\n12;0,4;2\n8;0,8;0,9\n3;0,9;0\n",
                             "3 0 .9\n8 900000 .8\n12 2000000 .4\n25 2000000 .05\n"}) {
        EXPECT_EQ(read("a.csv", text, {.heightM = 80, .rotorDiameterM = 90}).turbineTypes.at(0), expected)
            << text;
    }
    expectRefusal("two values at 8 m/s", "a.csv", "ws,p\n3,0\n8,900\n8,950\n25,2000\n");
}

TEST_F(Turbines, WhatACurveLacksIsEstimatedOpenly)
{
    const std::string text = "ws,p\n3,0\n8,900\n12,2000\n25,2000\n";
    const Import bare = read("a.csv", text);
    EXPECT_NEAR(bare.turbineTypes.at(0).rotorDiameterM, 90, 1);
    EXPECT_TRUE(bare.turbineTypes.at(0).approximate);
    EXPECT_THAT(bare.notes.warnings, testing::AllOf(mentions("no rotor diameter"), mentions("no thrust")));
    EXPECT_EQ(read("Maker-2MW-D96-H105.csv", text).turbineTypes.at(0).hubHeightM, 105);
    EXPECT_EQ(read("a.csv", "Rotor diameter: 97 m\n" + text).turbineTypes.at(0).rotorDiameterM, 97);
}

TEST_F(Turbines, ReplacingTheTypeRetypesTheLayout)
{
    project.layout = {{"A", {}, project.turbineTypes[0].name}};
    const Import import =
        read("a.yaml", "turbine_type: small\nhub_height: 80\nrotor_diameter: 90\npower_thrust_table:\n"
                       "  ref_air_density: 1.2\n  wind_speed: [3, 25]\n  power: [0, 2000]\n  "
                       "thrust_coefficient: [.8, .1]\n");
    EXPECT_EQ(
        import.turbineTypes.at(0),
        (TurbineType{"small", 90, 80, 2000, PowerTable{{3, 25}, {0, 2000}}, {{3, 25}, {0.8, 0.1}, 0}, 1.2}));
    EXPECT_EQ(applyImport(project, import, Merge::Replace).layout[0].type, "small");
    EXPECT_EQ(applyImport(project, import, Merge::Add).layout, project.layout);
}

TEST_F(Plants, WindIoFollowsIncludesAndNamesWhatIsLeftOut)
{
    write("turbine.yaml", "name: W\nhub_height: 80\nrotor_diameter: 100\nperformance:\n"
                          "  power_curve: {power_wind_speeds: &speeds [3, 25], power_values: [0, 2.0e+6]}\n"
                          "  Ct_curve: {Ct_wind_speeds: *speeds, Ct_values: [.8, .1]}\n");
    const Import import = read("system.yaml", R"(name: Test
site:
  boundaries: {circle: {center: {x: 0, y: 0}, radius: 900}}
  exclusions: {polygons: [{x: [0, 90, 0], y: [0, 0, 90]}]}
  bathymetry: {depth: [1]}
  energy_resource:
    wind_resource:
      wind_direction: [0, 90, 180, 270]
      wind_speed: [5, 10]
      probability: {data: [[.1, .1, .1, .1], [.1, .1, .1, .3]], dims: [wind_speed, wind_direction]}
      shear: {alpha: 0.2, h_ref: 60}
wind_farm:
  layouts: [{coordinates: {x: [-400, 400], y: [0, 0]}, turbine_identifiers: [A, B]}]
  turbines: !include turbine.yaml
attributes: {analysis: {wind_deficit_model: {name: Jensen, wake_expansion_coefficient: {k_a: 0.07}},
                        blockage_model: {name: Rathmann}}}
optimisation: {constraints: {minimum_spacing: {radius: 300}}}
)");
    const Project made = applyImport(project, import, Merge::Replace);
    EXPECT_EQ(made.layout, (Layout{{"A", {-400, 0}, "W"}, {"B", {400, 0}, "W"}}));
    EXPECT_EQ(made.turbineTypes.at(0).ratedPowerKw, 2000);
    EXPECT_EQ(made.site.exclusions.size(), 1U);
    EXPECT_EQ(std::get<TableRose>(made.wind.rose).probability.at(3), (std::vector{0.1, 0.3}));
    EXPECT_EQ(std::pair(made.wind.heightM, made.wind.shearExponent), std::pair(60.0, 0.2));
    EXPECT_EQ(std::pair(made.wakeModel.deficit, made.wakeModel.expansion), std::pair(Deficit::Jensen, 0.07));
    EXPECT_EQ(made.constraints.spacing.diameters, 3);
    EXPECT_THAT(import.notes.warnings, testing::AllOf(mentions("bathymetry"), mentions("Rathmann")));
}

TEST_F(Plants, NetcdfSeriesLoseTheirFillValues)
{
    int file = 0;
    int time = 0;
    ASSERT_EQ(nc_create((folder / "wind.nc").c_str(), NC_CLOBBER, &file), NC_NOERR);
    nc_def_dim(file, "time", 3, &time);
    const std::map<std::string, std::array<double, 3>> variables = {
        {"time", {0, 1, 2}}, {"wind_speed", {6, 50, 8}}, {"wind_direction", {90, 90, 270}}};
    for (const auto& [name, values] : variables) {
        constexpr double fill = 50;
        int variable = 0;
        nc_def_var(file, name.c_str(), NC_DOUBLE, 1, &time, &variable);
        nc_put_att_double(file, variable, "_FillValue", NC_DOUBLE, 1, &fill);
        nc_enddef(file);
        nc_put_var_double(file, variable, values.data());
        nc_redef(file);
    }
    ASSERT_EQ(nc_close(file), NC_NOERR);
    const Import import = read("a.yaml", "name: a\nwind_resource: !include wind.nc\n");
    EXPECT_EQ(import.series->dropped, 1U);
    EXPECT_DOUBLE_EQ(meanSpeedMs(import.wind->rose), 7);
    expectRefusal("cannot be read as NetCDF", "b.nc", "CDF nonsense");
}

TEST_F(Plants, YamlKeepsToTheLimits)
{
    std::string aliases = "a0: &a0 [1, 1]\n";
    for (int level = 1; level < 50; ++level) {
        aliases += tr("a%1: &a%1 [*a%2, *a%2]\n", level, level - 1);
    }
    expectRefusal("repeat more values than the limit", "a.yaml", aliases);
    expectRefusal("limit of 64", "a.yaml", std::string(70, '[') + std::string(70, ']'));
    expectRefusal("refers to the value that holds it", "a.yaml", "a: &a [*a]\n");
    write("b.yaml", "site: !include a.yaml\n");
    expectRefusal("cycle", "a.yaml", "site: !include b.yaml\n");
    for (int level = 0; level < 20; ++level) {
        write(tr("%1.yaml", level), tr("!include %1.yaml\n", level + 1));
    }
    expectRefusal("limit of 16", "a.yaml", "site: !include 0.yaml\n");
    expectRefusal("Line 2, radius: \"wide\" is not a number", "a.yaml",
                  "name: a\nboundaries: {circle: {center: {x: 0, y: 0}, radius: wide}}\n");
}

TEST_F(Plants, Iea37FollowsItsReferences)
{
    write(
        "t.yaml",
        "definitions:\n  wind_turbine_lookup: {properties: {power: {maximum: 3000000}}}\n"
        "  rotor: {properties: {radius: {default: 60}}}\n  hub: {properties: {height: {default: 100}}}\n"
        "  operating_mode: {properties: {cut_in_wind_speed: {default: 4}, rated_wind_speed: {default: 10},\n"
        "                                cut_out_wind_speed: {default: 25}}}\n");
    const std::string layout =
        "definitions:\n  wind_plant: {items: [{$ref: '#/definitions/position'}, {$ref: t.yaml}]}\n"
        "  position: {items: {xc: [0., 500.], yc: [0., 10.]}}\n"
        "  plant_energy: {properties: {wind_resource_selection: {items: [{$ref: w.yaml}]}}}\n";
    expectRefusal("w.yaml: There is no such file", "a.yaml", layout);
    EXPECT_EQ(read("a.yaml", layout, {Role::Layout}).layout.size(), 2U);
    write("w.yaml",
          "definitions: {wind_inflow: {properties: {direction: {bins: [0, 180]}, speed: {default: 9},\n"
          "                                         probability: {default: [.25, .7]}}}}\n");
    const Project made = applyImport(project, read("a.yaml", layout), Merge::Replace);
    EXPECT_EQ(made.wind.rose, Rose(TableRose{{0, 180}, {9}, {{0.25}, {0.7}}, true}));
    EXPECT_EQ(made.turbineTypes.at(0).power, PowerCurve(CubicPower{4, 10, 25, 4}));
    EXPECT_EQ(made.wakeModel, wakePreset("iea37"));
}

} // namespace
} // namespace leeward::io
