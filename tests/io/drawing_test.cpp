#include "base/plane.h"
#include "importing.h"
#include "io/crs.h"
#include "site/outlines.h"

#include <numbers>

namespace leeward::io {
namespace {

using std::numbers::pi;
using testing::ElementsAre;
using testing::IsEmpty;

class Drawings : public Importing {
protected:
    /// Groups are written on one line here, between blanks.
    static std::string drawing(const std::string& entities, const std::string& blocks = "", int unit = 6)
    {
        std::string text;
        for (const char c : tr("0 SECTION 2 HEADER 9 $INSUNITS 70 %1 0 ENDSEC 0 SECTION 2 BLOCKS %2 0 ENDSEC "
                               "0 SECTION 2 ENTITIES %3 0 ENDSEC 0 EOF ",
                               unit, blocks, entities)) {
            text += c != ' ' ? std::string(1, c) : text.ends_with('\n') ? "" : "\n";
        }
        return text;
    }

    static std::string square(int from, int to)
    {
        return tr("10 %1 20 %1 10 %2 20 %1 10 %2 20 %2 10 %1 20 %2 ", from, to);
    }
    static std::string outline(int from, int to) { return "0 LWPOLYLINE 70 1 " + square(from, to); }

    double areaOf(const std::string& text, const ImportOptions& options = {Role::Boundary}) const
    {
        return groundAreaM2(read("a.dxf", text, options).regions, "");
    }
};

TEST_F(Drawings, BulgesAreArcsOnEitherSideAndOfAnySize)
{
    const std::string corners = "0 LWPOLYLINE 70 1 " + square(0, 1000);
    EXPECT_NEAR(areaOf(drawing(corners + "42 1")), 1e6 + pi * 125'000, 50);
    EXPECT_NEAR(areaOf(drawing(corners + "42 -1")), 1e6 - pi * 125'000, 50);
    EXPECT_NEAR(
        areaOf(drawing("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 1000 20 0 42 1 0 SEQEND")),
        pi * 250'000, 50);
    // Three quarters of a circle of 1000 m, and the triangle under their chord.
    EXPECT_NEAR(areaOf(drawing("0 LWPOLYLINE 70 1 10 0 20 1000 42 2.414213562 10 1000 20 0")),
                0.75e6 * pi + 0.5e6, 200);
}

TEST_F(Drawings, EllipticHatchEdgesRunBetweenTrueAnglesEitherWay)
{
    // Half axes of 1000 and 500 m. The ray at 45° meets the ellipse at the parameter atan(2).
    const auto sector = [](const std::string& angles, double y) {
        return drawing(
            tr("0 HATCH 91 1 92 1 93 3 72 1 10 0 20 0 11 1000 21 0 72 3 10 0 20 0 11 1000 21 0 40 0.5 %1 "
               "72 1 10 447.2136 20 %2 11 0 21 0 97 0 75 0 76 1 98 0",
               angles, y));
    };
    const double sectorM2 = 250'000 * std::atan(2.0);
    EXPECT_NEAR(areaOf(sector("50 0 51 45 73 1", 447.2136)), sectorM2, 30);
    EXPECT_NEAR(areaOf(sector("50 0 51 45 73 0", -447.2136)), sectorM2, 30);
    EXPECT_NEAR(areaOf(sector("50 315 51 360 73 0", 447.2136)), sectorM2, 30);
    EXPECT_NEAR(areaOf(drawing(
                    "0 HATCH 91 1 92 1 93 1 72 3 10 0 20 0 11 600 21 800 40 0.5 50 0 51 360 73 1 97 0 75 0")),
                pi * 500'000, 100);
}

TEST_F(Drawings, AnMPolygonHasHolesBulgesAnOffsetAndItsOwnPlane)
{
    const auto polygon = [](int up) {
        return drawing("0 MPOLYGON 70 1 10 0 20 0 30 0 210 0 220 0 230 " + std::to_string(up) +
                       " 2 SOLID 71 1 91 2 92 2 73 1 72 1 93 4 " + square(0, 1000) +
                       "42 -0.2 92 2 73 1 72 0 93 4 " + square(400, 600) +
                       "76 1 63 256 11 5000 21 7000 99 0");
    };
    // A bulge of 0.2 on a chord of 1000 m has the radius 1300 m.
    const double angle = 4 * std::atan(0.2);
    EXPECT_NEAR(areaOf(polygon(1)), 1e6 - 40'000 - 1300 * 1300 * (angle - std::sin(angle)) / 2, 100);
    for (const int up : {1, -1}) {
        const Area area = read("a.dxf", polygon(up), {Role::Boundary}).regions.at(0);
        EXPECT_EQ(area.holes.size(), 1U);
        EXPECT_LT(distance(boundsOf(area).center(), {5500.0 * up, 7500}), 1e-6);
    }
}

TEST_F(Drawings, MirroredEntitiesLieWhereTheyAreSeen)
{
    const Import import = read("a.dxf", drawing("0 CIRCLE 10 700 20 300 40 500 210 0 220 0 230 -1"));
    EXPECT_EQ(import.regions.at(0).shape, Shape(Circle{{-700, 300}, 500}));
}

TEST_F(Drawings, LinesAndArcsThatMeetAreOneOutline)
{
    const std::string text =
        drawing("0 LINE 10 0 20 0 11 1000 21 0 0 LINE 10 0 20 1000 11 0 21 0 "
                "0 ARC 10 1000 20 500 40 500 50 270 51 90 0 LINE 10 0 20 1000 11 1000 21 1000");
    EXPECT_NEAR(areaOf(text, {}), 1e6 + pi * 125'000, 50);
    EXPECT_EQ(surveyFile(folder / "a.dxf").roles.at(0), Role::Boundary);
    EXPECT_THAT(read("a.dxf", text).notes.warnings, IsEmpty());
    EXPECT_EQ(read("a.dxf", text, {.role = Role::Exclusions, .bufferM = 20}).exclusions.size(), 4U);
}

TEST_F(Drawings, EllipsesAndSplinesKeepTheirArea)
{
    EXPECT_NEAR(areaOf(drawing("0 ELLIPSE 10 0 20 0 11 600 21 800 40 0.5 41 0 42 6.283185307179586")),
                pi * 500'000, 100);
    // A quarter of a circle, as a rational curve.
    EXPECT_NEAR(areaOf(drawing("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.70710678 41 1 "
                               "10 1000 20 0 10 1000 20 1000 10 0 20 1000 "
                               "0 LWPOLYLINE 10 0 20 1000 10 0 20 0 10 1000 20 0")),
                pi * 250'000, 800);
    std::string fitted = "0 SPLINE 70 1 71 3 ";
    for (int step = 0; step < 12; ++step) {
        fitted += tr("11 %1 21 %2 ", 1000 * std::cos(step * pi / 6), 1000 * std::sin(step * pi / 6));
    }
    EXPECT_NEAR(areaOf(drawing(fitted)), pi * 1e6, 2000);
}

TEST_F(Drawings, HatchesHaveHolesIslandsAndEdges)
{
    const std::string path = "92 2 72 0 73 1 93 4 ";
    const std::string hatch = "0 HATCH 10 0 20 0 91 3 " + path + square(0, 1000) + path + square(200, 800) +
                              path + square(400, 600) + "75 0 76 1 98 1 10 5 20 5 ";
    EXPECT_DOUBLE_EQ(areaOf(drawing(hatch)), 680'000);
    EXPECT_DOUBLE_EQ(areaOf(drawing(hatch + outline(0, 1000) + outline(200, 800))), 680'000);
    for (const char* arc : {"50 0 51 180 73 1", "50 180 51 360 73 0"}) {
        const Import half = read("a.dxf", drawing(tr("0 HATCH 91 1 92 1 93 2 72 1 10 -500 20 0 11 500 21 0 "
                                                     "72 2 10 0 20 0 40 500 %1 97 0 75 0",
                                                     arc)));
        EXPECT_NEAR(groundAreaM2(half.regions, ""), pi * 125'000, 50) << arc;
        EXPECT_NEAR(std::ranges::max(std::get<Ring>(half.regions.at(0).shape), {}, &Point::y).y, 500, 1e-6)
            << arc;
    }
}

TEST_F(Drawings, AnOutlineWithinAnotherIsAskedAbout)
{
    const std::string text = drawing(outline(0, 1000) + outline(200, 700));
    EXPECT_THAT(read("a.dxf", text).notes.warnings, mentions("not as holes: 1"));
    EXPECT_DOUBLE_EQ(areaOf(text, {.answers = {{"inner", "holes"}}}), 750'000);
}

TEST_F(Drawings, BlocksNestTurnScaleAndRepeat)
{
    const std::string blocks =
        "0 BLOCK 2 WTG 10 5 20 5 0 CIRCLE 10 5 20 5 40 60 0 CIRCLE 10 5 20 5 40 3 0 ENDBLK "
        "0 BLOCK 2 ROW 10 100 20 0 0 INSERT 2 WTG 10 100 20 0 70 2 44 400 0 ENDBLK ";
    const Import import = read("a.dxf", drawing("0 INSERT 8 FARM 2 ROW 10 1000 20 2000 41 2 42 2 50 90 "
                                                "0 INSERT 2 wtg 10 0 20 0 0 ATTRIB 2 ID 1 North 0 SEQEND",
                                                blocks));
    ASSERT_EQ(import.layout.size(), 3U);
    EXPECT_LT(distance(import.layout[1].position, {1000, 2800}), 1e-9);
    EXPECT_EQ(import.layout[2].id, "North");
    EXPECT_THAT(import.notes.warnings, IsEmpty());
    EXPECT_EQ(readImport(folder / "a.dxf", {.layers = {"FARM"}}, project).layout.size(), 2U);
    expectRefusal("nesting", "a.dxf", drawing("0 INSERT 2 A", "0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK"));
}

TEST_F(Drawings, ABlockOfOutlinesIsASite)
{
    EXPECT_DOUBLE_EQ(
        areaOf(drawing("0 INSERT 2 SITE 41 2", "0 BLOCK 2 SITE " + outline(0, 1000) + "0 ENDBLK"), {}), 2e6);
}

TEST_F(Drawings, SymbolsAreNoRegionsAndRotorsNoLoss)
{
    const std::string rotor = "0 CIRCLE 10 0 20 0 40 60 ";
    const std::string text = drawing(outline(0, 1000) + "0 INSERT 2 W", "0 BLOCK 2 W " + rotor + "0 ENDBLK");
    EXPECT_DOUBLE_EQ(areaOf(text), 1e6);
    EXPECT_THAT(read("a.dxf", text).notes.warnings, mentions("not for regions: 1"));
    EXPECT_THAT(read("a.dxf", drawing(rotor + "0 POINT 10 0 20 0")).notes.warnings, IsEmpty());
}

TEST_F(Drawings, CirclesMarkEachTurbineOnce)
{
    const Import import =
        read("a.dxf",
             drawing("0 CIRCLE 10 0 20 0 40 60 0 CIRCLE 10 0 20 0 40 3 0 CIRCLE 10 700 20 0 40 60 "
                     "0 CIRCLE 10 300 20 0 40 2000 0 MTEXT 10 700 20 0 1 {\\fArial|b0;B7}"),
             {Role::Layout});
    EXPECT_THAT(placesOf(import.layout), ElementsAre(Point{0, 0}, Point{700, 0}));
    EXPECT_EQ(import.layout.at(1).id, "B7");
    EXPECT_THAT(import.notes.warnings, ElementsAre(testing::EndsWith(": 1.")));
}

TEST_F(Drawings, WhatIsLeftOutIsCountedAndNamed)
{
    const std::string text = drawing(outline(0, 1000) + "0 LWPOLYLINE 67 1 70 1 " + square(-900, 0) +
                                     "0 DIMENSION 2 *D1 0 REGION 8 LAKE 0 INSERT 8 LAKE 2 Survey");
    const Import import = read("a.dxf", text);
    EXPECT_EQ(import.regions.size(), 1U);
    EXPECT_THAT(import.notes.assumptions, testing::AllOf(mentions("paper space"), mentions("Dimensions")));
    EXPECT_THAT(import.notes.warnings, ElementsAre(testing::HasSubstr("2 (\"REGION\", \"INSERT Survey\")")));
    EXPECT_THAT(read("a.dxf", text, {.layers = {"0"}}).notes.warnings, IsEmpty());
    expectRefusal("cut short", "a.dxf", text.substr(0, text.find("REGION")));
    expectRefusal("binary DXF", "a.dxf", "AutoCAD Binary DXF\r\n");
}

TEST_F(Drawings, HiddenLayersAreReadOnlyIfChosen)
{
    const std::string text =
        drawing("0 POINT 8 NEW 10 0 20 0 0 POINT 8 OLD 10 500 20 0", "0 LAYER 2 Old 70 0 62 -7");
    EXPECT_THAT(placesOf(read("a.dxf", text).layout), ElementsAre(Point{0, 0}));
    EXPECT_THAT(read("a.dxf", text).notes.assumptions, mentions("\"OLD\""));
    EXPECT_THAT(placesOf(read("a.dxf", text, {.layers = {"OLD"}}).layout), ElementsAre(Point{500, 0}));
}

TEST_F(Drawings, TheUnitsOfTemplatesAreHeldAgainstTheSize)
{
    EXPECT_NEAR(areaOf(drawing(outline(0, 1000), "", 10)), 914.4 * 914.4, 1e-3);
    EXPECT_NEAR(areaOf(drawing(outline(0, 2'000'000), "", 4)), 4e6, 1e-3);
    const Import small = read("a.dxf", drawing(outline(0, 2000), "", 4));
    EXPECT_DOUBLE_EQ(groundAreaM2(small.regions, ""), 4e6);
    EXPECT_THAT(small.notes.warnings, IsEmpty());
    EXPECT_DOUBLE_EQ(areaOf(drawing(outline(450'000, 452'000) + "0 LINE 11 450000 21 450000", "", 4)), 4e6);
    const std::string either = drawing(outline(0, 40'000), "", 1);
    EXPECT_THAT(read("a.dxf", either).notes.warnings, mentions("--unit"));
    EXPECT_NEAR(areaOf(either, {.units = {"inch"}}), 1016 * 1016, 1e-3);
}

using Placemarks = Importing;

std::string kmlRingOf(double west, double size)
{
    return tr("<LinearRing><coordinates>%1,55 %2,55 %2,%3 %1,%3</coordinates></LinearRing>", west,
              west + size, 55 + size);
}

TEST_F(Placemarks, KeepEveryHoleAndOuterBoundary)
{
    const Import import = read("a.kml", "<kml><Placemark><Polygon><outerBoundaryIs>" + kmlRingOf(9, 0.01) +
                                            kmlRingOf(9.02, 0.01) + "</outerBoundaryIs><innerBoundaryIs>" +
                                            kmlRingOf(9.021, 0.002) + kmlRingOf(9.025, 0.002) +
                                            "</innerBoundaryIs></Polygon></Placemark></kml>");
    ASSERT_EQ(import.regions.size(), 2U);
    EXPECT_EQ(import.regions[1].holes.size(), 2U);
    // A hundredth of a degree each way covers 712,300 m² there.
    EXPECT_NEAR(groundAreaM2(import.regions, import.crs), 1.92 * 712'300, 300);
}

TEST_F(Placemarks, AFolderBringsThoseWithinUnlessItIsTickedAlone)
{
    const std::string text =
        "<k:kml><k:Folder><k:name>Farm</k:name><k:Placemark><k:name>A</k:name><k:Point><k:coordinates>9, 55, "
        "0</k:coordinates>"
        "</k:Point></k:Placemark><Folder><name>East</name><Placemark><name>B</name><ExtendedData><SchemaData>"
        "<SimpleData "
        "name='Nabenhöhe'>141,5</SimpleData></SchemaData></ExtendedData><Model><Location><longitude>9.01</"
        "longitude>"
        "<latitude>55</latitude></Location></Model></Placemark></Folder></k:Folder>"
        "<NetworkLink><name>More</name></NetworkLink></k:kml>";
    const Import farm = read("a.kml", text, {.layers = {"Farm"}});
    ASSERT_EQ(farm.layout.size(), 2U);
    EXPECT_NEAR(distance(farm.layout[0].position, farm.layout[1].position), 639.7, 0.2);
    EXPECT_EQ(farm.layout[1].hubHeightM, 141.5);
    EXPECT_THAT(farm.notes.warnings, IsEmpty());
    EXPECT_EQ(read("a.kml", text, {.layers = {"Farm"}, .layersAlone = true}).layout.size(), 1U);
    EXPECT_THAT(read("a.kml", text).notes.warnings, mentions("NetworkLink More"));
}

TEST_F(Placemarks, APathIsClosedIfItsEndsNearlyMeet)
{
    const auto path = [](const std::string& last) {
        return "<kml><Placemark><LineString><coordinates>9,55 9.01,55 9.01,55.01 9,55.01 " + last +
               "</coordinates></LineString></Placemark></kml>";
    };
    const Import near = read("a.kml", path("9,55.0002"));
    EXPECT_NEAR(groundAreaM2(near.regions, near.crs), 712'300, 100);
    EXPECT_THAT(near.notes.assumptions, mentions("gap was 22 m"));
    expectRefusal("close=all", "a.kml", path(""), {Role::Boundary});
    const Import forced = read("a.kml", path(""), {.role = Role::Boundary, .answers = {{"close", "all"}}});
    EXPECT_NEAR(groundAreaM2(forced.regions, forced.crs), 712'300, 100);
    expectRefusal("\"9;55\" is not a longitude", "a.kml", path("9;55"));
}

TEST_F(Placemarks, GeoJsonFeaturesWithoutAShapeAreNamed)
{
    const Import import = read("a.geojson", R"({"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"name": "A"}, "geometry": {"type": "Point", "coordinates": [9, 55]}},
      {"type": "Feature", "properties": {"name": "B"}, "geometry": null}]})");
    EXPECT_THAT(import.notes.warnings, mentions("1 (\"B\")"));
}

} // namespace
} // namespace leeward::io
