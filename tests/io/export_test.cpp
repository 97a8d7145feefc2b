#include "base/plane.h"
#include "importing.h"
#include "io/export.h"
#include "io/text/encoding.h"
#include "leeward/evaluate.h"
#include "site/layer_grouping.h"
#include "site/outlines.h"
#include "wind/rose.h"

namespace leeward::io {
namespace {

using testing::HasSubstr;

class Exports : public Importing {
protected:
    Exports()
    {
        const std::string type = project.turbineTypes[0].name;
        project.name = "A \"farm\": #1";
        project.site = {
            "EPSG:25832",
            {{"Plot",
              Ring{{499'000, 6'099'000}, {503'000, 6'099'000}, {503'000, 6'103'000}, {499'000, 6'103'000}}}}};
        project.layout = {{"=1+1", {500'000.123456, 6'100'000.654321}, type},
                          {"<b>Ø & \"2\", 風</b>", {500'700, 6'100'050}, type},
                          {"007", {501'400, 6'100'100}, type}};
    }

    Import roundTrip(const std::string& name, std::optional<Role> role = {})
    {
        exportProject(project, folder / name);
        return readImport(folder / name, {role}, project);
    }
};

TEST_F(Exports, LayoutsComeBackWithinAMillimeter)
{
    for (const ExportFormat& format : exportFormats()) {
        if (format.name == "tab" || format.name == "states") {
            continue;
        }
        SCOPED_TRACE(format.name);
        const Layout layout = roundTrip("a" + format.ending, Role::Layout).layout;
        ASSERT_EQ(layout.size(), project.layout.size());
        for (std::size_t at = 0; at < layout.size(); ++at) {
            EXPECT_LT(distance(layout[at].position, project.layout[at].position), 1e-4);
            if (format.name != "iea37" && format.name != "floris") {
                EXPECT_EQ(layout[at].id, project.layout[at].id);
            }
        }
    }
}

TEST_F(Exports, TablesKeepEachTurbinesOwnSettings)
{
    project.turbineTypes.push_back(project.turbineTypes[0]);
    Turbine& turbine = project.layout[1];
    turbine.type = project.turbineTypes[1].name = "Second";
    turbine.hubHeightM = 130;
    turbine.rotorDiameterM = 140;
    turbine.pinned = true;
    turbine.stage = 3;
    for (const char* name : {"a.csv", "a.xlsx", "a.shp", "a.gpkg", "a.geojson", "a.kml"}) {
        Turbine read = roundTrip(name).layout.at(1);
        read.position = turbine.position;
        EXPECT_EQ(read, turbine) << name;
    }
}

TEST_F(Exports, NamesStayText)
{
    exportProject(project, folder / "a.csv");
    EXPECT_THAT(readText(folder / "a.csv"), testing::AllOf(testing::StartsWith("id,x,y,type,"),
                                                           HasSubstr("\n'=1+1,"), HasSubstr("aep_mwh")));
    exportProject(project, folder / "a.kml");
    EXPECT_THAT(readText(folder / "a.kml"), testing::Not(HasSubstr("<b>")));
}

TEST_F(Exports, WindIoKeepsTheEnergy)
{
    project.layout[1].hubHeightM = 140;
    project.wind.heightM = 80;
    project.wind.airDensityKgM3 = 1.15;
    project.site.exclusions = {{"House", Line{{{502'500, 6'102'000}}}, {}, 300}};
    for (const char* model :
         {"niayifar2016", "park2", "gaussian2016", "jensen", "turbopark", "bastankhah2014"}) {
        project.wakeModel = wakePreset(model);
        const Project back =
            applyImport(newProject(FarmKind::Unstated), roundTrip("a.windio.yaml"), Merge::Replace);
        EXPECT_NEAR(evaluate(back).aepMwh / evaluate(project).aepMwh, 1, 1e-6) << model;
        EXPECT_EQ(back.name, project.name);
        EXPECT_EQ(back.site.exclusions.size(), 1U);
    }
}

TEST_F(Exports, WindIoLeavesOpenWhatRoadsEnclose)
{
    const Point corner{500'000, 6'101'000};
    project.site.exclusions = {
        {"Ring road",
         Line{{corner, corner + Point{2000, 0}, corner + Point{2000, 1000}, corner + Point{0, 1000}, corner}},
         {},
         50},
        {"Lane", Line{{corner + Point{0, 500}, corner + Point{2000, 600}}}, {}, 50}};
    const Site back = {.regions = project.site.regions, .exclusions = roundTrip("a.windio.yaml").exclusions};
    EXPECT_NEAR(areaM2(buildablePolygons(back)), areaM2(buildablePolygons(project.site)), 1000);
}

TEST_F(Exports, WindIoNeedsTurbinesEvenAsAPlan)
{
    project.layout.clear();
    EXPECT_THAT([&] { exportPlan(project, folder / "a.windio.yaml"); }, failsWith("no turbines"));
}

TEST_F(Exports, WindIoKeepsAResourceGrid)
{
    project.wind.rose = ResourceGrid{
        0, 2, Shared(std::vector<Point>{{499'000, 6'100'000}, {503'000, 6'100'000}}),
        Shared(std::vector<WeibullSector>{{0.4, 8, 2.1}, {0.6, 9, 2.2}, {0.5, 7, 1.9}, {0.5, 8.5, 2.4}})};
    EXPECT_EQ(roundTrip("a.windio.yaml").wind, project.wind);
}

TEST_F(Exports, Iea37KeepsTheEnergyOfItsOwnModel)
{
    EXPECT_THAT(exportProject(project, folder / "a.yaml"), mentions("another AEP"));
    project.wakeModel = wakePreset("iea37");
    project.turbineTypes[0].power = CubicPower{4, 11, 25, 4};
    const Project back = applyImport(newProject(FarmKind::Unstated), roundTrip("a.yaml"), Merge::Replace);
    EXPECT_NEAR(evaluate(back).aepMwh / evaluate(project).aepMwh, 1, 1e-12);
    groupIntoLayers(project.site, true);
    EXPECT_EQ(back.site.regions, project.site.regions);
}

TEST_F(Exports, SayWhatBecomesOfNorthTheUncertaintyAndZongsModel)
{
    project.site.crs = "EPSG:25831";
    project.site.regions = {{"Plot", Circle{{800'000, 6'100'000}, 2000}}};
    project.wind.directionUncertaintyDeg = 5;
    project.wakeModel = wakePreset("zong2020");
    EXPECT_THAT(
        exportProject(project, folder / "a.windio.yaml"),
        testing::AllOf(mentions("from true north"), mentions("uncertainty"), mentions("no name for")));
    EXPECT_THAT(exportProject(project, folder / "a.floris.yaml"),
                testing::AllOf(mentions("turned by -3.8"), mentions("does not have")));

    // A format without a coordinate system has both built into its rose.
    project.wakeModel = wakePreset("iea37");
    project.turbineTypes[0].power = CubicPower{4, 11, 25, 4};
    exportProject(project, folder / "a.yaml");
    const Project blank = newProject(FarmKind::Unstated);
    const Project back = applyImport(blank, readImport(folder / "a.yaml", {}, blank), Merge::Replace);
    EXPECT_NEAR(evaluate(back).aepMwh / evaluate(project).aepMwh, 1, 1e-9);
}

TEST_F(Exports, TabKeepsTheMeanSpeed)
{
    for (const Rose& rose : {project.wind.rose, Rose(StateRose{{{10, 7.3, 0.25}, {275, 9.8, 0.75}}})}) {
        project.wind.rose = rose;
        const Wind back = roundTrip("a.tab").wind.value();
        EXPECT_NEAR(meanSpeedMs(back.rose), meanSpeedMs(rose), 0.005);
        EXPECT_EQ(back.heightM, project.wind.heightM);
    }
}

TEST_F(Exports, AShapefileLosesAStaleCoordinateSystem)
{
    exportProject(project, folder / "a.shp");
    project.site.crs.clear();
    EXPECT_EQ(roundTrip("a.shp").crs, "");
    EXPECT_EQ(roundTrip("a.gpkg").crs, "");
}

TEST_F(Exports, AFailureLeavesTheOldFile)
{
    write("a.kml", "old");
    project.site.crs.clear();
    EXPECT_THAT([&] { exportProject(project, folder / "a.kml"); }, failsWith("no coordinate system"));
    EXPECT_EQ(readText(folder / "a.kml"), "old");
}

TEST(FlorisExport, FitsTheExpansionOnlyWhereFlorisSamplesRotorsDifferently)
{
    const test::ScratchFolder folder;
    Project project = newProject(FarmKind::Unstated);
    project.wind.standIn = project.turbineTypes[0].standIn = false;
    project.wind.directionStepDeg = 5;
    for (const Point place : {Point{0, 0}, {640, 90}, {1300, -60}, {150, 620}, {900, 700}, {1500, 560}}) {
        project.layout.push_back(
            {"T" + std::to_string(project.layout.size()), place, project.turbineTypes[0].name});
    }
    EXPECT_THAT(exportProject(project, folder / "a.floris.yaml", ""), mentions("AEP will differ"));
    project.wakeModel = wakePreset("gaussian2016");
    EXPECT_THAT(exportProject(project, folder / "a.floris.yaml", ""), testing::IsEmpty());

    project.wakeModel = wakePreset("turbopark");
    EXPECT_THAT(exportProject(project, folder / "a.floris.yaml", ""), mentions("not 0.04"));
    const std::string yaml = readBytes(folder / "a.floris.yaml");
    Project asFloris = project;
    asFloris.wakeModel.expansion = std::stod(yaml.substr(yaml.find(" A: ") + 4));
    asFloris.wakeModel.rotor = RotorSampling::Grid9;
    asFloris.wakeModel.cubicMean = true;
    asFloris.wind.shearExponent = project.wind.shearExponent = 0;
    EXPECT_NEAR(evaluate(asFloris).aepMwh / evaluate(project).aepMwh, 1, 5e-4);
}

} // namespace
} // namespace leeward::io
