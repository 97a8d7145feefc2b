#include "base/plane.h"
#include "importing.h"
#include "io/crs.h"
#include "io/export.h"
#include "io/geo/gdal.h"

#include <gdal_priv.h>

#include <array>

namespace leeward::io {
namespace {

using Maps = Importing;

/// A hundredth of a degree each way at 55° N covers 1113.2 m by 639.9 m.
constexpr double plotM2 = 712'300;
constexpr const char* plot = R"({"type": "FeatureCollection", "features": [
  {"type": "Feature", "properties": {"name": "Plot", "use": "wind"}, "geometry": {"type": "Polygon",
   "coordinates": [[[9, 55], [9.01, 55], [9.01, 55.01], [9, 55.01], [9, 55]]]}},
  {"type": "Feature", "properties": {"name": "Lane", "use": "road"}, "geometry": {"type": "LineString",
   "coordinates": [[9, 55], [9.01, 55.01]]}}]})";

constexpr const char* kml = R"(<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document>
  <Folder><name>Lease</name><Placemark><name>Plot</name><Polygon><outerBoundaryIs><LinearRing><coordinates>
  9,55 9.01,55 9.01,55.01 9,55.01 9,55</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Folder>
  <Folder><name>Houses</name><Placemark><name>Farm</name><Point><coordinates>9,55</coordinates></Point></Placemark></Folder>
  </Document></kml>)";

void addToArchive(const std::filesystem::path& archive, const std::string& name, std::string_view bytes)
{
    const GdalScope scope;
    VSILFILE* member = VSIFOpenL(("/vsizip/" + archive.string() + "/" + name).c_str(), "wb");
    ASSERT_NE(member, nullptr);
    VSIFWriteL(bytes.data(), 1, bytes.size(), member);
    VSIFCloseL(member);
}

TEST_F(Maps, DegreesGoToTheLocalUtmZone)
{
    const Import import = read("a.geojson", plot);
    EXPECT_EQ(import.crs, "EPSG:32632");
    EXPECT_NEAR(std::get<Ring>(import.regions.at(0).shape)[0].x, 500'000, 1e-3);
    EXPECT_NEAR(groundAreaM2(import.regions, import.crs), plotM2, 100);
    EXPECT_THAT(import.notes.warnings, mentions("1 open lines"));
    EXPECT_EQ(read("a.csv", "lat,lon\n-33.9,151.2\n").crs, "EPSG:32756");
    expectRefusal("cannot be longitude and latitude", "a.csv", "lon,lat\n38,-121\n");
}

TEST_F(Maps, OnlySystemsTrueToScaleAreKept)
{
    const std::string text = "x,y\n500000,6100000\n501000,6100000\n";
    EXPECT_EQ(read("a.csv", text, {.crs = "25832"}).layout.at(0).position, (Point{500'000, 6'100'000}));
    const Import mercator = read("a.csv", text, {.crs = "EPSG:3857"});
    EXPECT_EQ(mercator.crs, "EPSG:32631");
    EXPECT_NEAR(distance(mercator.layout[0].position, mercator.layout[1].position), 670.9, 1);
    const Import feet =
        read("a.csv", "x (ft),y (ft)\n6000000,2100000\n6001000,2100000\n", {.crs = "EPSG:2227"});
    EXPECT_EQ(feet.crs, "EPSG:32610");
    EXPECT_NEAR(distance(feet.layout[0].position, feet.layout[1].position), 304.8, 0.2);
    expectRefusal("not a known coordinate system", "a.csv", text, {.crs = "EPSG:1"});
}

TEST_F(Maps, LaterFilesJoinTheProjectsSystem)
{
    project = applyImport(project, read("a.geojson", plot), Merge::Replace);
    EXPECT_NEAR(read("a.wkt", "SRID=4326;POINT (9 55)").layout.at(0).position.x, 500'000, 1e-3);
    const Import local = read("a.csv", "x,y\n0,0\n500,0\n");
    EXPECT_THAT(local.notes.assumptions, mentions("states no coordinate system"));
    EXPECT_THAT(local.notes.warnings, mentions("km from the rest"));
    const Import circle = readImport("circle:9,55,800", {.crs = "EPSG:4326"}, project);
    EXPECT_EQ(std::get<Circle>(circle.regions.at(0).shape).radiusM, 800);
}

TEST_F(Maps, LinesAndPointsNeedABuffer)
{
    Notes remarks;
    applyImport(project, read("a.geojson", plot, {Role::Exclusions}), Merge::Add, &remarks);
    EXPECT_THAT(remarks.warnings, mentions("until their layer has a setback"));
    const Import road =
        read("a.geojson", plot, {.role = Role::Exclusions, .features = {"use=road"}, .bufferM = 50});
    ASSERT_EQ(road.exclusions.size(), 1U);
    EXPECT_EQ(std::pair(road.exclusions[0].name, road.exclusions[0].bufferM),
              std::pair(std::string("Lane"), 50.0));
    expectRefusal("No feature matches \"Moat\"", "a.geojson", plot, {.features = {"Moat"}});
}

TEST_F(Maps, KmlAndKmzHaveLayers)
{
    addToArchive(folder / "a.zip", "doc.kml", kml);
    std::filesystem::rename(folder / "a.zip", folder / "a.kmz");
    for (const auto& path : {write("a.kml", kml), folder / "a.kmz"}) {
        EXPECT_EQ(surveyFile(path).layers.size(), 2U);
        const Import lease = readImport(path, {.layers = {"lease"}}, project);
        EXPECT_NEAR(groundAreaM2(lease.regions, lease.crs), plotM2, 100);
        EXPECT_EQ(readImport(path, {.layers = {"Houses"}}, project).layout.at(0).id, "Farm");
    }
    expectRefusal("The layers are: \"Lease\", \"Houses\"", "a.kml", kml, {.layers = {"Roads"}});
    expectRefusal("cannot be read as KML", "a.kml", std::string_view(kml).substr(0, 200));
}

TEST_F(Maps, WktKeepsHolesAndParts)
{
    const Import import = read(
        "a.wkt", "MULTIPOLYGON (((0 0, 900 0, 900 900, 0 900, 0 0), (100 100, 200 100, 100 200, 100 100)),\n"
                 "  ((1000 0, 1100 0, 1000 100, 1000 0)))\nPOLYGON ((0 -50, 100 -50, 0 -150, 0 -50))\n");
    EXPECT_EQ(import.regions.size(), 3U);
    EXPECT_DOUBLE_EQ(groundAreaM2(import.regions, ""), 815'000);
    expectRefusal("Line 2", "a.wkt", "POINT (0 0)\nPOLYGON ((0 0, 1");
}

TEST_F(Maps, DrawingsGiveOutlinesCirclesAndUnits)
{
    const Import import =
        read("a.dxf",
             "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n2\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
             "0\nLWPOLYLINE\n8\nSITE\n90\n3\n70\n1\n10\n0\n20\n0\n10\n1000\n20\n0\n10\n0\n20\n1000\n"
             "0\nCIRCLE\n100\nAcDbEntity\n8\nSITE\n100\nAcDbCircle\n10\n5000\n20\n0\n40\n1000\n"
             "0\nLINE\n8\nFRAME\n10\n0\n20\n0\n11\n9\n21\n9\n0\nENDSEC\n0\nEOF\n",
             {.layers = {"SITE"}});
    ASSERT_EQ(import.regions.size(), 2U);
    EXPECT_EQ(import.regions[0].shape, Shape(Ring{{0, 0}, {304.8, 0}, {0, 304.8}}));
    EXPECT_NEAR(std::get<Circle>(import.regions[1].shape).radiusM, 304.8, 1e-9);
}

TEST_F(Maps, PicturesLieWhereTheirFilesSay)
{
    {
        const GdalScope scope;
        const Dataset tiff(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
            (folder / "a.tif").c_str(), 20, 10, 1, GDT_Float32, nullptr));
        std::array transform = {9.0, 0.0005, 0.0, 55.01, 0.0, -0.001};
        tiff->SetGeoTransform(transform.data());
        const OGRSpatialReference degrees = spatialReference(wgs84);
        tiff->SetSpatialRef(&degrees);
    }
    const Backdrop warped = readImport(folder / "a.tif", {.role = Role::Backdrop}, project).backdrops.at(0);
    EXPECT_NEAR(warped.southWest.x, 500'000, 1);
    EXPECT_NEAR(warped.northEast.y - warped.southWest.y, 1113, 60);
    EXPECT_EQ(warped.image->substr(1, 3), "PNG");

    expectRefusal("world file", "b.png", *warped.image);
    write("b.pgw", "2\n0\n0\n-2\n101\n499\n");
    const Backdrop placed = readImport(folder / "b.png", {}, project).backdrops.at(0);
    EXPECT_EQ(std::pair(placed.southWest.x, placed.northEast.y), std::pair(100.0, 500.0));
}

TEST_F(Maps, GdalHasNoRemoteFileSystems)
{
    const GdalScope scope;
    // The stand-ins count as local, unlike the handlers that they replace.
    for (const char* path : {"/vsicurl/a", "/vsicurl?url=a", "/vsicurl_streaming/a", "/vsis3/a"}) {
        EXPECT_TRUE(VSIIsLocal(path)) << path;
    }
    EXPECT_EQ(GetGDALDriverManager()->GetDriverByName("VRT"), nullptr);
}

TEST_F(Maps, ShapefilesOpenZipped)
{
    project.site.crs = "EPSG:25832";
    project.layout = {{"Å1", {500'000, 6'100'000}, project.turbineTypes[0].name}};
    exportProject(project, folder / "a.shp");
    for (const std::string name : {"a.shp", "a.shx", "a.dbf", "a.prj", "a.cpg"}) {
        addToArchive(folder / "a.zip", "gis/" + name, readBytes(folder / name));
    }
    const Import import = readImport(folder / "a.zip", {}, newProject());
    EXPECT_EQ(import.layout, project.layout);
    EXPECT_EQ(import.crs, "EPSG:25832");
    std::filesystem::remove(folder / "a.shx");
    EXPECT_THAT([&] { surveyFile(folder / "a.shp"); }, failsWith("a.shx is missing"));
}

} // namespace
} // namespace leeward::io
