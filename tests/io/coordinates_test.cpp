#include "base/plane.h"
#include "importing.h"
#include "io/crs.h"

namespace leeward::io {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Coordinates : public Importing {
protected:
    static Point degreesOf(const Import& import, std::size_t turbine = 0)
    {
        Point place = import.layout.at(turbine).position;
        reproject({&place, 1}, import.crs, wgs84);
        return place;
    }
};

TEST_F(Coordinates, AnglesBetweenBlanksNeedNoHemisphere)
{
    for (const auto& [text, doubts] : std::initializer_list<std::pair<const char*, std::size_t>>{
             {"id,lat,lon\nA,55 41 24,-3 30 36\nB,55 42 00,-3 31 00\n", 0},
             {"id, lat, lon\nA, 55 41 24, -3 30 36\nB, 55 42 00, -3 31 00\n", 0},
             {"id,x,y\nA,-3 30 36,55 41 24\nB,-3 31 00,55 42 00\n", 0},
             {"id;lat;lon\nA;55 41 24,0;-3 30 36,0\nB;55 42 00,5;-3 31 00,5\n", 0},
             {"id\tlat\tlon\nWEA 1\t55 41.400\t-3 30.600\nNorth 2 b\t55 42.000\t-3 31.000\n", 0},
             {"no lat lon\n1 55 41 24 -3 30 36\n2 55 42 00 -3 31 00\n", 0},
             {"A,55 41 24,-3 30 36\nB,55 42 00,-3 31 00\n", 1},
             {"A 55 41 24 -3 30 36\nB 55 42 00 -3 31 00\n", 2},
         }) {
        SCOPED_TRACE(text);
        const Import import = read("a.txt", text);
        ASSERT_EQ(import.layout.size(), 2U);
        EXPECT_LT(distance(degreesOf(import), {-3.51, 55.69}), 1e-7);
        EXPECT_EQ(import.notes.warnings.size(), doubts);
    }
    const Import plain = read("a.txt", "10 20 30 10 20 30\n10 21 40 10 21 50\n",
                              {.columns = {{"x", "3"}, {"y", "6"}}, .answers = {{"angles", "no"}}});
    EXPECT_THAT(placesOf(plain.layout), ElementsAre(Point{30, 30}, Point{40, 50}));
}

TEST_F(Coordinates, OneAngleBetweenBlanksIsNoPlace)
{
    for (const char* text : {"lat\n55 30 12\n55 31 40\n55 33 05\n", "id,lat\nA,55 30 12\nB,55 31 40\n",
                             "id,lat\n1,55 30 12\n2,55 31 40\n", "id;lat\nA;55 30 12\nB;55 31 40\n",
                             "1 55 30 12\n2 55 31 40\n", "A 55 30.25\nB 55 31.75\n"}) {
        expectRefusal("only one angle", "a.txt", text, {.role = Role::Layout});
        expectRefusal("only one angle", "a.txt", text,
                      {.role = Role::Layout, .answers = {{"angles", "yes"}}});
    }
    const Import plain = read("a.txt", "5 10 0\n5 50 0\n",
                              {.role = Role::Layout, .units = {"km"}, .answers = {{"angles", "no"}}});
    EXPECT_THAT(placesOf(plain.layout), ElementsAre(Point{5000, 10'000}, Point{5000, 50'000}));
    const Import row = read("a.txt", "100 0 0 0\n600 0 0 0\n1100 0 0 0\n", {.role = Role::Layout});
    EXPECT_THAT(placesOf(row.layout), ElementsAre(Point{100, 0}, Point{600, 0}, Point{1100, 0}));
}

TEST_F(Coordinates, ADamagedPartOfAGeometryIsNeverDropped)
{
    const auto file = [](const std::string& part) {
        return R"({"type": "Feature", "properties": {"coordinates": [[1], "x"]}, "geometry": {
            "type": "MultiPolygon", "coordinates": [[[[8, 55], [8.1, 55], [8.1, 55.1], [8, 55]]],)" +
               ("\n" + part) + "]}}";
    };
    const std::string ring = "[[8.2, 55], [8.3, 55, 12.5], [8.3, 55.1], [8.2, 55]]";
    EXPECT_EQ(read("a.geojson", file("[" + ring + "]")).regions.size(), 2U);
    for (const std::string& part :
         {ring, "[[" + ring + "]]", "[" + ring + ", null]", std::string("null"),
          std::string("[[[8.2, 55], [8.3], [8.3, 55.1], [8.2, 55]]]"), std::string("7")}) {
        expectRefusal("Line 3: a part of a geometry is damaged", "a.geojson", file(part));
    }
}

TEST_F(Coordinates, AnglesAreReadHoweverTheyAreSpelled)
{
    for (const char* text : {
             "id,lat,lon\nA,33°30'36\"S,70°15'W\nB,33°31'00\"S,70°16'W\n",
             "id;Latitud;Longitud\nA;33º 30′ 36,0″ S;70º 15′ 00″ O\nB;33º 31′ 00,0″ S;70º 16′ 00″ O\n",
             "id,lat,lon\nA,S 33 30.600,W 70 15.000\nB,S 33 31.000,W 70 16.000\n",
             "id,lat,lon\nA,-33d30m36s,-70d15m00s\nB,-33d31m00s,-70d16m00s\n",
             "no,lat,lon\n1,-33:30:36,-70:15:00\n2,-33:31:00,-70:16:00\n",
             "id,lat,lon\nA,33 30 36 S,70 15 00 W\nB,33 31 00 S,70 16 00 W\n",
             "A,70.25W,33.51S\nB,70.26W,33.52S\n",
             "A 33°30'36\"S 70°15'00\"W\nB 33°31'00\"S 70°16'00\"W\n",
             "id,Lat (°S),Lon (°W)\nA,33.51,70.25\nB,33.52,70.26\n",
             "id,Lat (S),Lon (W)\nA,-33.51,-70.25\nB,-33.52,-70.26\n",
             "N,Latitude,NS,Longitude,EW\n1,33.51,S,70.25,W\n2,33.52,S,70.26,W\n",
             ("id,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\nA,-33,30,36,-70,15,0\nB,-33,31,0,-70,16,"
              "0\n"),
             "id,Breite,Min,Sek,,Länge,Min,Sek,\nA,33,30,36,S,70,15,0,W\nB,33,31,0,S,70,16,0,W\n",
             "id,GPS Latitude (N/S),GPS Longitude (E/W)\nA,-33.51,-70.25\nB,-33.52,-70.26\n",
             "A,-33.51,-70.25\nB,-33.52,-70.26\n",
         }) {
        SCOPED_TRACE(text);
        const Import import = read("a.csv", text);
        EXPECT_LT(distance(degreesOf(import), {-70.25, -33.51}), 1e-7);
        EXPECT_EQ(import.layout.size(), 2U);
        EXPECT_EQ(import.notes.warnings.size(), std::string_view(text).starts_with("A,-") ? 1U : 0U);
    }
    EXPECT_NEAR(degreesOf(read("a.csv", "lat,min,lon,min\n51,30,-0,30\n51,31,-0,31\n")).x, -0.5, 1e-7);
    expectRefusal("must be an angle", "a.csv",
                  "id,lat,lon\nA,54°06'N,8°12'E\nB,54°07'N,8°12'E\nC,54°66'N,8°12'E\n");
    expectRefusal("east or west", "a.csv", "id,lat,lon\nA,8.2E,54.1N\nB,54.2N,8.2E\nC,8.3E,54.1N\n",
                  {.columns = {{"x", "lon"}, {"y", "lat"}}});
}

TEST_F(Coordinates, TheOrderOfUntitledDegreesIsSettledOrAsked)
{
    const std::string scotland = "55.68,-4.28\n55.69,-4.29\n55.70,-4.27\n";
    const Import asked = read("a.csv", scotland);
    EXPECT_EQ(asked.crs, "EPSG:32630");
    EXPECT_THAT(asked.notes.warnings, mentions("--answer order="));
    EXPECT_EQ(read("a.csv", scotland, {.answers = {{"order", "east-north"}}}).crs, "EPSG:32740");
    for (const Import& settled :
         {read("a.csv", scotland, {.crs = "EPSG:27700"}), read("a.csv", "35.1,-101.5\n35.11,-101.51\n")}) {
        EXPECT_GT(degreesOf(settled).y, 35);
        EXPECT_THAT(settled.notes.warnings, IsEmpty());
    }
    const Import crossed = read("a.csv", "x,y\n35.1,-101.5\n35.11,-101.51\n");
    EXPECT_EQ(crossed.crs, "EPSG:32614");
    EXPECT_THAT(crossed.notes.warnings, mentions("\"x\" was read as the latitude"));
    const Import survey = read("a.csv", "101,5995000,450000,12.5\n107,5996000,450500,14\n");
    EXPECT_EQ(survey.layout.at(0).position, (Point{450'000, 5'995'000}));
    EXPECT_THAT(survey.notes.warnings, mentions("northing"));
    EXPECT_EQ(read("a.csv", "2000000,500000\n2001500,500900\n").layout.at(0).position.x, 2'000'000);
    EXPECT_NEAR(degreesOf(read("a.csv", "x,y\n4097000,277000\n4098000,277000\n", {.crs = "EPSG:3857"})).x,
                36.804, 1e-3);
}

TEST_F(Coordinates, TitlesComeInManyLanguagesAndMayNameTheSystem)
{
    for (const char* titles :
         {"WEA-Nr.;UTM Ost;UTM Nord;Nabenhöhe [m]", "Éolienne;Est;Nord;Hauteur du moyeu",
          "Aerogenerador;Coordenada X;Coordenada Y;Altura de buje", "Mark;E (m);N (m);HH"}) {
        const Import import =
            read("a.csv", titles + std::string("\nA;450000;5995000;125\nB;451000;5995000;125\n"));
        EXPECT_EQ(import.layout.at(0),
                  (Turbine{"A", {450'000, 5'995'000}, project.turbineTypes[0].name, 125}))
            << titles;
        EXPECT_THAT(import.notes.warnings, IsEmpty()) << titles;
    }
    const std::string rows = "450000,5995000\n451000,5995000\n";
    EXPECT_EQ(read("a.csv", "Easting (ETRS89 UTM 32),Northing (ETRS89 UTM 32)\n" + rows).crs, "EPSG:25832");
    EXPECT_EQ(read("a.csv", "# CRS: EPSG:32633\nx,y\n" + rows).crs, "EPSG:32633");
    EXPECT_EQ(read("a.csv", "UTM (north)-WGS84 Zone: 32\nx,y\n" + rows).crs, "EPSG:32632");
    EXPECT_THAT(read("a.csv", "# from EPSG:31467 to EPSG:25832\nx,y\n" + rows).notes.warnings,
                mentions("neither"));
    project.site.crs = "EPSG:23032";
    EXPECT_EQ(read("a.csv", "X UTM 32N,Y UTM 32N\n" + rows).layout.at(0).position,
              (Point{450'000, 5'995'000}));
    expectRefusal("one coordinate system", "a.csv", "x,y,UTM zone\n700000,5995000,32N\n300000,5995000,33N\n");
}

TEST_F(Coordinates, AZonePrefixIsFittedToTheSystem)
{
    const std::string prefixed = "x,y\n32450000,5995000\n32451000,5995000\n";
    const Import stripped = read("a.csv", prefixed, {.crs = "EPSG:25832"});
    EXPECT_EQ(stripped.layout.at(0).position, (Point{450'000, 5'995'000}));
    EXPECT_THAT(stripped.notes.warnings, IsEmpty());
    for (const std::string& text : {prefixed, std::string("x,y\n450000,5995000\n451000,5995000\n")}) {
        EXPECT_EQ(read("a.csv", text, {.crs = "EPSG:4647"}).layout.at(0).position.x, 32'450'000);
    }
    EXPECT_THAT(read("a.csv", prefixed).notes.warnings, mentions("zone 32 as a prefix"));
    EXPECT_THAT(
        read("a.csv", "x,y\n3450000,5995000\n3451000,5995000\n", {.crs = "EPSG:25832"}).notes.warnings,
        mentions("is zone 32"));
    expectRefusal("is zone 33", "a.csv", prefixed, {.crs = "EPSG:25833"});
}

TEST_F(Coordinates, StrayAndDoubledRowsAreNamed)
{
    const std::string farm = "id,x,y\nT1,450000,5995000\nT2,450000,5996000\nT3,451000,5995000\n";
    const std::string typo = farm + "T4,451000,599600\n";
    EXPECT_THAT(read("a.csv", typo).notes.warnings, mentions("kept: 1 (\"T4\")"));
    EXPECT_EQ(read("a.csv", typo, {.answers = {{"strays", "drop"}}}).layout.size(), 3U);
    const Import crowded = read("a.csv", farm + "T4,450000,5995000\n");
    EXPECT_EQ(crowded.layout.size(), 4U);
    EXPECT_THAT(crowded.notes.warnings, mentions("T4 = T1"));
    EXPECT_EQ(read("a.csv", farm + "T1,450000,5995000\n").layout.size(), 3U);
    EXPECT_EQ(read("a.csv", "lat,lon\n54.1,8.2\n54.11,8.2\n0,0\n54.1,8.22\n").crs, "EPSG:32632");
    EXPECT_THAT(read("a.csv", "lat,lon\n-17,179.99\n-17,-179.99\n-17.01,179.99\n").notes.warnings, IsEmpty());
}

TEST_F(Coordinates, NumbersThatAreNoPlacesDoNotPassForALayout)
{
    expectRefusal("too close together", "a.txt", "70 3.5\n72 9.1\n75 1.2\n79 6.6\n83 2.2\n");
    EXPECT_THAT(read("a.csv", "x,y\n0,0\n0.8,0\n0,0.8\n").notes.warnings, mentions("0.8 m from the next"));
}

TEST_F(Coordinates, EmptyLinesPartOutlines)
{
    for (const char* gap : {"\n", "NaN,NaN\n", "# second\n"}) {
        const std::string text = tr("x,y\n0,0\n900,0\n0,900\n%12000,0\n2900,0\n2000,900\n", gap);
        EXPECT_DOUBLE_EQ(groundAreaM2(read("a.csv", text, {Role::Boundary}).regions, ""), 810'000) << gap;
    }
    const Import one = read("boundary.csv", "x,y\n0,0\n500,0\n900,0\n# north\n900,900\n500,900\n0,900\n");
    EXPECT_DOUBLE_EQ(groundAreaM2(one.regions, ""), 810'000);
    EXPECT_THAT(one.notes.warnings, mentions("as one outline"));
    EXPECT_THAT(read("boundary.csv", "x,y\n\n0,0\n\n900,0\n\n900,900\n\n0,900\n").regions,
                ElementsAre(Area{
                    .name = "boundary", .shape = Ring{{0, 0}, {900, 0}, {900, 900}, {0, 900}}, .layer = 1}));
}

} // namespace
} // namespace leeward::io
