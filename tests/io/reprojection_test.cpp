#include "io/reprojection.h"

#include "importing.h"
#include "io/basemap/map_file.h"
#include "leeward/evaluate.h"
#include "project/origin.h"
#include "project/studies.h"
#include "support/transverse_mercator.h"
#include "terms/cables/cable_settings.h"
#include "terms/dwellings/dwellings.h"
#include "terms/flicker/flicker.h"
#include "terms/ground/ground.h"

#include <gdal_priv.h>

namespace leeward::io {
namespace {

using test::inPolishGrid;
using test::inUtm33;

constexpr Point pomerania{17.9, 54};
/// From the meridians' convergence in each system, (λ − λ₀) sin φ.
double turnToPolishDeg()
{
    return (19 - 15) * std::sin(toRadians(pomerania.y));
}

Point degreesNear(double east, double north)
{
    return pomerania + Point{east / 100, north / 100};
}

class Reprojection : public Importing {
protected:
    Reprojection()
    {
        project.site.crs = "EPSG:32633";
        project.site.regions = {{"Field", Ring{old(-3, -2), old(3, -2), old(3, 2), old(-3, 2)}}};
        for (const double east : {-1.0, 0.0, 1.0}) {
            project.layout.push_back({"T" + std::to_string(project.layout.size()), old(east, 0.1 * east),
                                      project.turbineTypes[0].name});
        }
    }

    static Point old(double east, double north) { return inUtm33(degreesNear(east, north)); }
    static double missM(Point place, double east, double north)
    {
        return distance(place, inPolishGrid(degreesNear(east, north)));
    }

    /// Red west of the site's meridian and blue east of it.
    void writeHalves(const std::string& name, const char* driver, const std::string& crs,
                     const Box& box) const
    {
        constexpr int side = 512;
        const GdalScope scope;
        const Dataset picture(
            GetGDALDriverManager()->GetDriverByName("MEM")->Create("", side, side, 3, GDT_Byte, nullptr));
        std::array transform = {box.low.x, box.size().x / side, 0.0, box.high.y, 0.0, -box.size().y / side};
        picture->SetGeoTransform(transform.data());
        const OGRSpatialReference reference = spatialReference(crs);
        picture->SetSpatialRef(&reference);
        picture->SetMetadataItem("TIFFTAG_COPYRIGHT", "The survey");
        GByte full = 255;
        for (const int half : {0, 1}) {
            ASSERT_EQ(picture->GetRasterBand(1 + 2 * half)
                          ->RasterIO(GF_Write, half * side / 2, 0, side / 2, side, &full, 1, 1, GDT_Byte, 0,
                                     0, nullptr),
                      CE_None);
        }
        ASSERT_TRUE(Dataset(GetGDALDriverManager()->GetDriverByName(driver)->CreateCopy(
            (folder / name).c_str(), picture.get(), FALSE, nullptr, nullptr, nullptr)));
    }

    /// The meridian leans by 2.3° in the frame, which is 70 m at these places.
    static void expectHalves(const MapFile& file)
    {
        const MapFrame frame{"EPSG:32633", Box{old(0, 0), old(0, 0)}.grown(2500), 500, 500};
        const std::vector<Pixel> pixels = file.draw(frame, {});
        ASSERT_EQ(pixels.size(), 250'000U);
        const auto at = [&](Point place) {
            return pixels[500 * static_cast<std::size_t>((frame.box.high.y - place.y) / 10) +
                          static_cast<std::size_t>((place.x - frame.box.low.x) / 10)];
        };
        for (const double north : {-1.6, 1.6}) {
            EXPECT_EQ(at(old(-0.05, north)), 0xffff0000U) << north;
            EXPECT_EQ(at(old(0.05, north)), 0xff0000ffU) << north;
        }
        EXPECT_EQ(at(old(0, 2.15)), 0U);
        EXPECT_TRUE(file.draw({"EPSG:32633", {{4e5, 5e6}, {4.1e5, 5.01e6}}, 100, 100}, {}).empty());
    }
};

TEST_F(Reprojection, EveryPlaceStaysWhereItIsOnEarth)
{
    project.site.regions[0].holes = {{old(2, 1), old(2.5, 1), old(2.5, 1.5)}};
    project.site.exclusions = {{"Pond", Circle{old(-2, 1), 300}},
                               {"Road", Line{{old(-3, -1), old(3, -1)}}, {}, 50}};
    const Layout one = {{"N", old(5, 5), project.turbineTypes[0].name}};
    project.neighbors = project.savedLayouts = {{"Other", one}};
    project.layout[0].state["cable_bends"] =
        std::to_string(old(-1, 1).x) + " " + std::to_string(old(-1, 1).y);
    project.savedLayouts[0].turbines[0].state = project.layout[0].state;
    project.wind.rose =
        ResourceGrid{0, 1, Shared(std::vector{old(1, 2)}), Shared(std::vector<WeibullSector>{{1, 8}})};
    project.lastRun = RunRecord{.method = "anneal", .places = leeward::placesOf(project.layout)};
    changeStudies(project, [&](Studies& studies) {
        studies.count = CountStudy{.points = {Shared(StudyLayout{one})}};
        studies.methods = RaceStudy{.runs = {{.result = Shared(StudyLayout{one})}}};
        studies.turbines = TurbineStudy{.choices = {{.result = Shared(StudyLayout{one})}}};
        studies.noise = NoiseStudy{.points = {{.turbines = one}}};
    });
    changeTerm<CableSettings>(project, [](CableSettings& cables) {
        cables.substations = {{"S1", old(0, 1)}};
    });
    changeTerm<DwellingSettings>(project, [](DwellingSettings& homes) {
        homes.list = {{"Farm", old(4, 0), {old(4, 0), old(4.1, 0), old(4, 0.1)}}};
        homes.spotHeights = {{old(4, 1), 12}};
    });

    EXPECT_THAT(reprojectProject(project, "2180"), mentions("out of date"));

    EXPECT_EQ(project.site.crs, "EPSG:2180");
    constexpr double toleranceM = 0.005;
    EXPECT_LT(missM(std::get<Ring>(project.site.regions[0].shape)[2], 3, 2), toleranceM);
    EXPECT_LT(missM(project.site.regions[0].holes[0][1], 2.5, 1), toleranceM);
    EXPECT_LT(missM(std::get<Circle>(project.site.exclusions[0].shape).center, -2, 1), toleranceM);
    EXPECT_LT(missM(std::get<Line>(project.site.exclusions[1].shape).points[1], 3, -1), toleranceM);
    EXPECT_EQ(project.site.exclusions[1].bufferM, 50);
    EXPECT_LT(missM(project.layout[2].position, 1, 0.1), toleranceM);
    EXPECT_FALSE(movedSince(*project.lastRun, project.layout));
    const Studies& studies = studiesOf(project);
    for (const Layout& layout :
         {project.neighbors[0].turbines, project.savedLayouts[0].turbines, studies.count->points[0]->turbines,
          studies.methods->runs[0].result->turbines, studies.turbines->choices[0].result->turbines,
          studies.noise->points[0].turbines}) {
        EXPECT_LT(missM(layout[0].position, 5, 5), toleranceM);
    }
    for (const Turbine& turbine : {project.layout[0], project.savedLayouts[0].turbines[0]}) {
        const std::string& bend = turbine.state.at("cable_bends");
        EXPECT_LT(missM({std::stod(bend), std::stod(bend.substr(bend.find(' ')))}, -1, 1), toleranceM);
    }
    EXPECT_LT(missM(std::get<ResourceGrid>(project.wind.rose).nodes->at(0), 1, 2), toleranceM);
    EXPECT_LT(missM(settingsOf<CableSettings>(project)->substations[0].position, 0, 1), toleranceM);
    EXPECT_LT(missM(dwellingsOf(project)[0].place, 4, 0), toleranceM);
    EXPECT_LT(missM(dwellingsOf(project)[0].outline[1], 4.1, 0), toleranceM);
    EXPECT_LT(missM(settingsOf<DwellingSettings>(project)->spotHeights[0].place, 4, 1), toleranceM);
    const double scale = distance(inPolishGrid(degreesNear(-2.2, 1)), inPolishGrid(degreesNear(-1.4, 1))) /
                         distance(old(-2.2, 1), old(-1.4, 1));
    EXPECT_NEAR(std::get<Circle>(project.site.exclusions[0].shape).radiusM, 300 * scale, toleranceM);
}

TEST_F(Reprojection, BearingsFromGridNorthTurnWithTheSite)
{
    project.constraints.spacing = {2, 4, 358};
    project.optimization.parameters = {{"lane_bearing_deg", 90}, {"lane_width_m", 90}};
    changeTerm<DwellingSettings>(
        project, [](DwellingSettings& homes) { homes.list = {{.place = old(4, 0), .facingDeg = 180}}; });
    changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) {
        flicker.gridNorthDeg = 2;
        flicker.running = {0.8, 0, 0, 0};
    });
    reprojectProject(project, "EPSG:2180");

    EXPECT_NEAR(project.constraints.spacing.bearingDeg, turnToPolishDeg() - 2, 0.005);
    EXPECT_NEAR(project.optimization.parameters["lane_bearing_deg"], 90 + turnToPolishDeg(), 0.005);
    EXPECT_EQ(project.optimization.parameters["lane_width_m"], 90);
    EXPECT_NEAR(*dwellingsOf(project)[0].facingDeg, 180 + turnToPolishDeg(), 0.005);
    const FlickerSettings& flicker = *settingsOf<FlickerSettings>(project);
    EXPECT_NEAR(*flicker.gridNorthDeg, 2 - turnToPolishDeg(), 0.005);
    EXPECT_NEAR(flicker.running[1], 0.8 * turnToPolishDeg() / 90, 1e-4);
    EXPECT_NEAR(flicker.running[0] + flicker.running[1], 0.8, 1e-12);
}

TEST_F(Reprojection, WakesStayOnTheirTurbinesWhicheverNorthTheRoseHas)
{
    for (const North north : {North::Grid, North::True}) {
        // Along the edge of the wakes, where a degree changes the loss by a fifth.
        project.wind.rose = StateRose{{{north == North::Grid ? 264.0 : 266.0, 8, 1}}};
        project.wind.north = north;
        project.wind.directionUncertaintyDeg = 0;
        Project moved = project;
        reprojectProject(moved, "EPSG:2180");
        const double lossPercent = evaluate(project).wakeLossPercent;
        EXPECT_GT(lossPercent, 1);
        EXPECT_NEAR(evaluate(moved).wakeLossPercent, lossPercent, 0.005 * lossPercent);
        EXPECT_THAT(compareReprojected(project, moved), mentions("net energy"));
    }
}

TEST_F(Reprojection, GroundKeepsItsHeightsAndARoundTripReturns)
{
    HeightGrid grid{old(0, 0) - Point{3000, 3000}, 50, 50, 121, 121};
    const auto planeM = [&](Point place) { return dot(place - grid.southWest, {0.02, 0.05}); };
    for (int node = 0; node < 121 * 121; ++node) {
        const int row = node / 121;
        grid.heightsM.push_back(planeM(grid.southWest + 50 * Point{1.0 * (node % 121), 1.0 * row}));
    }
    changeTerm<GroundSettings>(project, [&](GroundSettings& ground) { ground.heights = packHeights(grid); });

    Project moved = project;
    EXPECT_THAT(reprojectProject(moved, "EPSG:2180"), mentions("ground is resampled"));
    for (const Point at : {Point{-3, -2}, Point{0.3, 0.7}, Point{3, 2}}) {
        EXPECT_NEAR(groundHeights(moved)->heightM(inPolishGrid(degreesNear(at.x, at.y))),
                    planeM(old(at.x, at.y)), 0.01);
    }
    EXPECT_TRUE(std::isnan(groundHeights(moved)->node(0, 0)));
    reprojectProject(moved, "EPSG:32633");
    EXPECT_LT(distance(moved.layout[0].position, project.layout[0].position), 1e-6);

    // The same projection on another datum needs no new nodes.
    moved = project;
    reprojectProject(moved, "EPSG:25833");
    EXPECT_TRUE(settingsOf<GroundSettings>(moved)->heights.data ==
                settingsOf<GroundSettings>(project)->heights.data);
}

TEST_F(Reprojection, TellsOfLimitsThatTheNewScaleBreaks)
{
    project.constraints.spacing.diameters = distance(project.layout[0].position, project.layout[1].position) /
                                                project.turbineTypes[0].rotorDiameterM -
                                            1e-3;
    Project moved = project;
    reprojectProject(moved, "EPSG:2180");
    EXPECT_THAT(compareReprojected(project, moved), mentions("Broken limits go from 0 to 2"));
}

TEST_F(Reprojection, RefusesWhatWouldFalsifyTheProject)
{
    const Project before = project;
    EXPECT_THAT([&] { reprojectProject(project, "EPSG:3857"); }, failsWith("such as EPSG:32633"));
    EXPECT_THAT([&] { reprojectProject(project, "EPSG:4326"); }, failsWith("must be in meters"));
    EXPECT_THAT([&] { reprojectProject(project, "nonsense"); }, failsWith("not a known"));
    EXPECT_TRUE(project == before);
    project.site.crs.clear();
    EXPECT_THAT([&] { reprojectProject(project, "EPSG:2180"); }, failsWith("no coordinate system"));
}

TEST_F(Reprojection, FindsTheSiteInATermAlone)
{
    project.site.regions.clear();
    project.layout.clear();
    EXPECT_FALSE(middleOfProject(project));
    changeTerm<DwellingSettings>(project, [](DwellingSettings& homes) {
        homes.list = {{"Farm", old(4, 0)}};
    });
    reprojectProject(project, "EPSG:2180");
    EXPECT_LT(missM(dwellingsOf(project)[0].place, 4, 0), 0.005);
}

TEST_F(Reprojection, BackdropsAreTurnedNorthUpAgain)
{
    const Box box = Box{old(0, 0), old(0, 0)}.grown(1000);
    writeHalves("halves.png", "PNG", "EPSG:32633", box);
    project.site.backdrops = {{"Halves", Shared(readBytes(folder / "halves.png")), box.low, box.high}};
    reprojectProject(project, "EPSG:2180");
    const Backdrop& moved = project.site.backdrops[0];
    const double turn = toRadians(turnToPolishDeg());
    EXPECT_LT(missM(0.5 * (moved.southWest + moved.northEast), 0, 0), 4);
    EXPECT_NEAR(moved.northEast.x - moved.southWest.x, 2000 * (std::cos(turn) + std::sin(turn)), 6);
}

TEST_F(Reprojection, AGeoTiffInDegreesIsWarpedIntoTheFrame)
{
    writeHalves("halves.tif", "GTiff", "EPSG:4326", {degreesNear(-3, -2), degreesNear(3, 2)});
    const MapFile file(folder / "halves.tif");
    expectHalves(file);
    EXPECT_EQ(file.attribution(), "The survey");
}

TEST_F(Reprojection, MbTilesAreWarpedIntoTheFrame)
{
    const auto inMercator = [](Point degrees) {
        return 6'378'137 * Point{toRadians(degrees.x), std::asinh(std::tan(toRadians(degrees.y)))};
    };
    writeHalves("halves.mbtiles", "MBTiles", "EPSG:3857",
                {inMercator(degreesNear(-3, -2)), inMercator(degreesNear(3, 2))});
    expectHalves(MapFile(folder / "halves.mbtiles"));
}

TEST_F(Reprojection, ABadBasemapFileIsRefusedByName)
{
    EXPECT_THAT([&] { MapFile(write("notes.mbtiles", "no database")); }, failsWith("notes.mbtiles: "));
    EXPECT_THAT([&] { MapFile(write("map.vrt", "<VRTDataset/>")); }, failsWith("MBTiles file or a GeoTIFF"));
    EXPECT_THAT([&] { MapFile(folder / "absent.tif"); }, failsWith("no such file"));
}

} // namespace
} // namespace leeward::io
