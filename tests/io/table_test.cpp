#include "importing.h"

namespace leeward::io {
namespace {

using namespace std::string_literals;
using Tables = Importing;

std::string asUtf16(std::string_view ascii, bool littleEndian)
{
    std::string bytes;
    for (const char c : ascii) {
        bytes += littleEndian ? std::string{c, '\0'} : std::string{'\0', c};
    }
    return bytes;
}

TEST_F(Tables, ReadTheSameHoweverTheyAreSaved)
{
    const std::string clean = "id,x,y\nA,1200.5,-300\nB,0,4500.25\n";
    const Layout expected = read("clean.csv", clean).layout;
    ASSERT_EQ(placesOf(expected), (std::vector<Point>{{1200.5, -300}, {0, 4500.25}}));
    for (
        const std::string& text : {
            "\xEF\xBB\xBF" + clean,
            "\xFF\xFE" + asUtf16(clean, true),
            "\xFE\xFF" + asUtf16(clean, false),
            asUtf16(clean, true),
            "id,x,y\r\nA,1200.5,-300\r\nB,0,4500.25"s,
            "id,x,y\rA,1200.5,-300\rB,0,4500.25\r\x1A"s,
            "id;x;y\nA;1200,5;-300\nB;0;4500,25\n"s,
            "sep=;\nid;x;y\nA;1.200,5;-300\nB;0;4.500,25\n"s,
            "id\tx\ty\nA\t1200,5\t-300\nB\t0\t4500,25\n"s,
            "# id  x [m]  y [m]\nA   1200.5  -300\nB   0  4500.25\n"s,
            "\"id\",\"x\",\"y\"\n\"A\",\"1,200.5\",\"\u2212300\"\n\"B\",\"0\",\"4,500.25\"\n"s,
            "Farm plan, 2024\nHub height,100,\n\n ID , X , Y ,,\n,,\nA, 1200.5, -300,,\n\nB,0,4500.25\nSource: survey\n"s,
            "Name,Northing (km),Easting (km)\nA,-0.3,1.2005\nB,4.50025,0\n"s,
            "id,x,y\n,m,m\nA,1200.5,-300\nid,x,y\n# checked\nB,0,4500.25\n"s,
            "A,1200.5,-300\nB,0,4500.25\n"s,
            "id,x,y\nA,1200.5,-300\nB,0,4500.25\nTotal,1200.5,4200.25\n"s,
            "id,wkt\nA,POINT (1200.5 -300)\nB,\"POINT (0 4500.25)\"\n"s,
        }) {
        EXPECT_EQ(read("saved.csv", text).layout, expected) << text;
    }
}

TEST_F(Tables, FallBackOnTheWindowsCodePageAndSaySo)
{
    const Import import = read("a.csv", "id,x,y\nH\xF8j,0,0\n");
    EXPECT_EQ(import.layout.at(0).id, "Høj");
    EXPECT_THAT(import.notes.assumptions, mentions("Windows-1252"));
}

TEST_F(Tables, NeverLoseABrokenRow)
{
    expectRefusal("Line 2: x is \"1o0\"", "a.csv", "id,x,y\nA,1o0,5\nB,300,400\nC,500,600\n");
    expectRefusal("Line 2: y is empty", "a.csv", "id,x,y\nA,100\nB,300,400\nC,500,600\n");
    expectRefusal("Line 3: x is empty", "a.csv", "id,x,y\nA,0,0\nB\nC,500,600\n");
    expectRefusal("Line 2: x is \"NaN\"", "a.csv", "x,y\nNaN,NaN\n300,400\n");
    expectRefusal("Line 2: x is \"#DIV/0!\"", "a.csv", "x,y\n#DIV/0!,5\n300,400\n");
    expectRefusal("Line 3 has 4 values", "a.csv", "x,y\n0,0\n300,5,400,5\n");
    expectRefusal("decimal mark", "a.csv", "x;y\n0,5;0,5\n300.5;400,5\n");
    expectRefusal("no rows of numbers", "a.csv", "id,x,y\n");
    expectRefusal("not a text file", "a.csv", "\x01\x02\0\0\x03\x04\x05\x06"s);
}

TEST_F(Tables, SayWhatIsAmbiguous)
{
    const std::string text = "x\ty\n1,234\t5,678\n";
    expectRefusal("\"1,234\" is ambiguous", "a.csv", text);
    EXPECT_EQ(surveyFile(folder / "a.csv").columns, (std::vector<std::string>{"x", "y"}));
    EXPECT_EQ(read("a.csv", text, {.decimalMark = '.'}).layout.at(0).position, (Point{1234, 5678}));
    expectRefusal("both called \"x\"", "a.csv", "x,y,x\n1,2,3\n");
}

TEST_F(Tables, TakeTheUsersColumnsAndUnits)
{
    const std::string text = "a,b,c\n1000,T9,2000\n";
    expectRefusal("No column is known to hold x", "a.csv", text, {.role = Role::Layout});
    const Import import = read("a.csv", text, {Role::Layout, {{"x", "C"}, {"y", "1"}, {"id", "b"}}, {"ft"}});
    EXPECT_EQ(import.layout.at(0).id, "T9");
    EXPECT_DOUBLE_EQ(import.layout.at(0).position.x, 609.6);
    EXPECT_EQ(import.columns.at("y"), "a");
}

TEST_F(Tables, SkipRowNumbersWhereThereIsNoHeader)
{
    EXPECT_EQ(placesOf(read("a.txt", "1 100 200\n2 900 250\n3 50 800\n").layout),
              (std::vector<Point>{{100, 200}, {900, 250}, {50, 800}}));
}

TEST_F(Tables, FitIdsAndTypesToTheProject)
{
    const Import import = read("a.csv", "id,x,y,type\nA,0,0,generic 4.5 mw\nA,500,0,V90\n,900,0,\n");
    EXPECT_THAT(import.layout,
                testing::ElementsAre(testing::Field(&Turbine::id, "A"), testing::Field(&Turbine::id, "A-2"),
                                     testing::Field(&Turbine::id, "T1")));
    EXPECT_THAT(import.layout, testing::Each(testing::Field(&Turbine::type, "Generic 4.5 MW")));
    EXPECT_THAT(import.notes.warnings, mentions("no turbine type \"V90\""));

    const Project twice = applyImport(applyImport(project, import, Merge::Replace), import, Merge::Add);
    EXPECT_EQ(twice.layout.size(), 6U);
    EXPECT_THAT(twice.assumptions, mentions("V90"));
    EXPECT_THAT(applyImport(twice, read("b.csv", "x,y\n0,0\n"), Merge::Replace).assumptions,
                testing::IsEmpty());
}

TEST_F(Tables, KeepToTheLimitOnTurbines)
{
    std::string text = "x,y\n";
    for (int row = 0; row <= 5000; ++row) {
        text += std::to_string(row) + "00,0\n";
    }
    expectRefusal("limit of 5000", "a.csv", text);
}

TEST_F(Tables, GroupVerticesIntoOutlines)
{
    const Import named =
        read("a.csv", "area,x,y\nN,0,0\nN,900,0\nN,0,900\nS,0,-50\nS,900,-50\nS,0,-900\n", {Role::Boundary});
    ASSERT_EQ(named.regions.size(), 2U);
    EXPECT_EQ(named.regions[1],
              (Area{.name = "S", .shape = Ring{{0, -50}, {900, -50}, {0, -900}}, .layer = 1}));
    const Import closed = read("lease.csv", "id,x,y\n1,0,0\n2,900,0\n3,0,900\n4,0,0\n");
    EXPECT_EQ(closed.regions,
              (std::vector<Area>{{.name = "lease", .shape = Ring{{0, 0}, {900, 0}, {0, 900}}, .layer = 1}}));
    const Import houses =
        read("a.csv", "name,x,y\nA,0,0\nB,900,0\nC,0,900\n", {.role = Role::Exclusions, .bufferM = 400});
    EXPECT_EQ(
        houses.exclusions.at(1),
        (Area{.name = "B", .shape = Line{{{900, 0}}}, .bufferM = 400, .layer = 1, .layerSetbackM = 400}));
    EXPECT_THAT(read("a.csv", "x,y\n0,0\n900,900\n900,0\n0,900\n", {Role::Boundary}).notes.warnings,
                mentions("crosses itself"));
}

} // namespace
} // namespace leeward::io
