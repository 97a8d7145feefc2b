#include "io/importing.h"

#include "io/export.h"
#include "leeward/evaluate.h"
#include "term/term.h"
#include "terms/flicker/flicker.h"
#include "terms/noise/noise.h"
#include "turbine/curves.h"
#include "turbine/modes.h"
#include "turbine/sound.h"

namespace leeward::io {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;

const ImportOptions asDwellings{.role = Role::Dwellings};

class DwellingFiles : public Importing {
protected:
    void add(const std::string& name, std::string_view bytes, const ImportOptions& options = {},
             Merge merge = Merge::Replace)
    {
        project = applyImport(project, read(name, bytes, options), merge);
    }
    [[nodiscard]] const std::vector<OperatingMode>& modes() const { return project.turbineTypes[0].modes; }
    [[nodiscard]] double powerKw(std::size_t mode, double speedMs) const
    {
        return powerCurve(inMode(project.turbineTypes[0], mode), 1.225)(speedMs);
    }

    /// One turbine of 105 dB(A) in a square, with two houses.
    void buildPlan()
    {
        project.site.crs = "EPSG:32632";
        project.site.regions = {
            {"Field",
             Ring{{499'500, 5'799'500}, {500'500, 5'799'500}, {500'500, 5'800'500}, {499'500, 5'800'500}}}};
        add("sound.csv", "mode,LWA (dB),rated (kW)\nLoud,105,4500\nQuiet,101,3000\n");
        add("farm.csv", "id,x,y,mode\nT1,500000,5800000,Loud\n");
        add("houses.csv", "name,x,y,night limit\n=Mill & Co,500600,5800000,38\nÖstra,500000,5801000,\n");
    }
};

std::string featureText(const std::string& properties, const std::string& geometry)
{
    return R"({"type":"FeatureCollection","features":[{"type":"Feature","properties":{)" + properties +
           R"(},"geometry":)" + geometry + "}]}";
}

TEST_F(DwellingFiles, ATableGivesNamesHeightsAndLimits)
{
    const Import import = read("list.csv", "Name;X;Y;Height (ft);Day limit dB(A);Night limit "
                                           "dB(A);area\nMill;100;200;10;50;37,5;80\nBarn;300;400;;;;90\n");
    ASSERT_EQ(import.role, Role::Dwellings);
    EXPECT_THAT(import.dwellings, ElementsAre(Dwelling{.name = "Mill",
                                                       .place = {100, 200},
                                                       .heightM = 10 * 0.3048,
                                                       .dayLimitDba = 50,
                                                       .nightLimitDba = 37.5},
                                              Dwelling{"Barn", {300, 400}}));
}

TEST_F(DwellingFiles, ALimitComesFromAnyChosenAttribute)
{
    const std::string text =
        featureText(R"("name":"Mill","zone_limit":"42,5")", R"({"type":"Point","coordinates":[9,52]})");
    EXPECT_THAT(read("a.geojson", text, asDwellings).notes.warnings, mentions("\"zone_limit\" was not read"));
    const Import import =
        read("a.geojson", text, {.role = Role::Dwellings, .columns = {{"night_limit", "zone_limit"}}});
    EXPECT_EQ(import.dwellings.at(0).nightLimitDba, 42.5);
    EXPECT_NEAR(import.dwellings[0].place.x, 500'000, 1e-3);
    expectRefusal("no column \"zone\"", "a.geojson", text,
                  {.role = Role::Dwellings, .columns = {{"night_limit", "zone"}}});
}

TEST_F(DwellingFiles, AnOutlineIsHeardAtItsCentroid)
{
    const Import import =
        read("b.wkt", "POLYGON((1000 0,1030 0,1030 10,1020 10,1010 10,1000 10,1000 0))", asDwellings);
    EXPECT_EQ(import.dwellings.at(0).place, (Point{1015, 5}));
    EXPECT_EQ(import.dwellings[0].outline.size(), 6U);
}

TEST_F(DwellingFiles, ErrorsNameTheDwelling)
{
    for (const char* rows : {"Mill,,\nA,1,2\nB,300,4\n", "A,1,2\nMill,,\nB,300,4\n",
                             "A,1,2\nB,300,4\nMill,,\n", "A,1,2\nMill,5,\nB,300,4\n"}) {
        expectRefusal("welling \"Mill\"", "c.csv", std::string("name,x,y\n") + rows, asDwellings);
    }
    expectRefusal("Dwelling \"Mill\": limit is \"loud\"", "c.csv",
                  "name,x,y,limit\nA,1,2,40\nMill,300,4,loud\n", asDwellings);
    expectRefusal("Dwelling \"Mill\"", "c.csv", "name,x,y,limit\nA,1,2,40\nMill,300,4,450\n", asDwellings);
    expectRefusal("Dwelling \"Mill\": It has no place", "c.geojson", featureText(R"("name":"Mill")", "null"),
                  asDwellings);
}

TEST_F(DwellingFiles, TheFirstOnesBringNoiseAndWithAPlaceOnEarthFlicker)
{
    const Project bare = project;
    const char* const text = "name,x,y\nA,500000,5800000\n";
    EXPECT_THAT(read("houses.csv", text).notes.warnings, mentions("place on Earth"));
    add("houses.csv", text);
    EXPECT_TRUE(settingsOf<NoiseSettings>(project) != nullptr &&
                settingsOf<FlickerSettings>(project) == nullptr);
    project = bare;
    add("houses.csv", text, {.crs = "EPSG:32632"});
    add("houses.csv", text, {}, Merge::Add);
    EXPECT_NE(settingsOf<FlickerSettings>(project), nullptr);
    EXPECT_EQ(dwellingsOf(project).size(), 2U);
}

TEST_F(DwellingFiles, SoundComesInRowsOrInColumnsOfModes)
{
    add("a.csv", "Mode,Wind speed (m/s),LWA (dB(A))\nFull,6,101\n,9,105\nQuiet,6,100\n,9,102\n");
    const std::vector<OperatingMode> inRows = modes();
    EXPECT_THAT(inRows,
                ElementsAre(Field(&OperatingMode::sound, ElementsAre(SoundPower{6, 101}, SoundPower{9, 105})),
                            Field(&OperatingMode::name, "Quiet")));
    add("b.csv", "Speed,Full (dB),Quiet (dB)\n6,101,100\n9,105,102\n");
    EXPECT_EQ(modes(), inRows);
    EXPECT_THAT(project.assumptions, mentions("costs no energy"));
    EXPECT_EQ(read("c.csv", "Wind speed,Sound power (dB)\n3,95\n6,101\n9,105\n").role, Role::Sound);
    expectRefusal("already has 101", "c.csv", "Speed,LWA\n6,101\n6,100\n");
}

TEST_F(DwellingFiles, NoOrderOfRowsOrFilesMakesAQuietModeTheUsualOne)
{
    add("a.csv", "mode,LWA\nQuiet,99\nFull,105\n");
    EXPECT_EQ(modes().at(0).name, "Full");
    const char* const third = "speed,Mode 3 (dB)\n6,95\n9,97\n";
    EXPECT_THAT(read("b.csv", third).notes.warnings, mentions("\"Mode 3\" has no power"));
    add("b.csv", third, {}, Merge::Add);
    EXPECT_EQ(modes().at(2).name, "Mode 3");
    EXPECT_THAT(read("c.csv", "mode,LWA\nFull,103\n").notes.warnings, mentions("which these replace"));
}

TEST_F(DwellingFiles, NoSpellingOrGapMakesAModeQuieterUnsaid)
{
    const Import import = read("a.csv", "mode,speed,LWA\nFULL,6,99\nFull.,8,104\nFull,12,106\n"
                                        "Hush,6,98\nHush,8,100\nHush,12,#DIV/0!\n");
    const std::vector<OperatingMode>& modes = import.modesByType.begin()->second;
    ASSERT_EQ(modes.size(), 2U);
    EXPECT_EQ(modes[0].sound.size(), 3U);
    EXPECT_THAT(import.notes.warnings, mentions("#DIV/0!"));
    EXPECT_THAT(import.notes.warnings, mentions("\"Hush\" ends at 8 m/s"));
}

TEST_F(DwellingFiles, UnitsTellLimitsApart)
{
    EXPECT_THAT(
        read("a.csv", "x;y;Tag;Nacht;Flicker limit (min);limit_h\n10;20;50;35;20;8\n", asDwellings).dwellings,
        ElementsAre(Dwelling{.name = "a 1",
                             .place = {10, 20},
                             .dayLimitDba = 50,
                             .nightLimitDba = 35,
                             .flickerLimitHours = 8,
                             .flickerLimitMinutes = 20}));
}

TEST_F(DwellingFiles, BandsComeAcrossOrDownAndInThirds)
{
    const std::vector<double> octaves = {87, 94, 98, 100, 101, 98, 93, 82};
    add("a.csv", "mode,63,125,250,500,1000,2000,4000,8000\nM0,87,94,98,100,101,98,93,82\nM1,85,92,96,98,99,"
                 "96,91,80\n");
    EXPECT_EQ(modes().at(0).sound.at(0).octavesDba, octaves);
    EXPECT_EQ(modes().size(), 2U);
    add("b.csv",
        "Frequency (Hz),LWA\n31.5,70\n63,87\n125,94\n250,98\n500,100\n1000,101\n2000,98\n4000,93\n8000,82\n",
        {.role = Role::Sound});
    EXPECT_EQ(modes().at(0).sound.at(0).octavesDba, octaves);

    std::string thirds = "50,63,80,100,125,160,200,250,315,400,500,630,800,1000,1250,1600,2000,2500,3150,"
                         "4000,5000,6300,8000,10000\n90";
    for (int band = 1; band < 24; ++band) {
        thirds += ",90";
    }
    add("c.csv", thirds);
    EXPECT_THAT(modes().at(0).sound.at(0).octavesDba, testing::Each(DoubleNear(94.77, 0.005)));
    expectRefusal("\"M0\": The spectrum lacks the band at 250 Hz", "d.csv",
                  "mode,63,125,500,1000,2000,4000,8000\nM0,87,94,100,101,98,93,82\n");
    expectRefusal("\"M1\" at 8 m/s: The spectrum lacks the band at 1000 Hz", "d.csv",
                  "mode,speed,63,125,250,500,1k,2k,4k,8k\nM0,8,87,94,98,100,101,98,93,82\nM1,8,85,92,96,98,,"
                  "96,91,80\n");
}

TEST_F(DwellingFiles, PowerForSomeSpeedsIsContinuedAndStandardizedSpeedsReachTheHub)
{
    const double atFiveKw = powerKw(0, 5);
    add("a.csv", "mode,speed,LWA,power (MW)\nQuiet,7,100,1.5\nQuiet,11,102,3\n");
    EXPECT_NEAR(powerKw(0, 5), atFiveKw, 1e-6);
    EXPECT_NEAR(powerKw(0, 9), 2250, 1e-6);
    EXPECT_NEAR(powerKw(0, 20), 3000, 1e-6);
    EXPECT_EQ(powerKw(0, 26), 0);
    project.turbineTypes[0].hubHeightM = 100;
    add("b.csv", "v10 (m/s),LWA\n7,100\n8,101\n");
    EXPECT_NEAR(modes().at(0).sound.at(0).speedMs, 10.04, 0.005);
}

TEST_F(DwellingFiles, TurbineFilesBringTheirModes)
{
    const auto table = [](const char* density, const char* comment, const char* watts) {
        return std::string("<PerformanceTable AirDensity=\"") + density + "\"><Comments>" + comment +
               "</Comments><DataTable>" +
               R"(<DataPoint WindSpeed="4" PowerOutput="0" ThrustCoEfficient="0.8"/><DataPoint WindSpeed="25" ThrustCoEfficient="0.1" PowerOutput=")" +
               watts + "\"/></DataTable></PerformanceTable>";
    };
    add("a.wtg", R"(<WindTurbineGenerator Description="A" RotorDiameter="100">)" +
                     table("1.225", "Mode 0, 106.5 dB(A)", "3e6") +
                     table("1.1", "Mode 0, 106.5 dB(A)", "2.9e6") +
                     table("1.225", "Mode 2, 102 dB(A)", "2e6") + "</WindTurbineGenerator>");
    ASSERT_THAT(modes(),
                ElementsAre(Field(&OperatingMode::name, "Mode 0"), Field(&OperatingMode::name, "Mode 2")));
    EXPECT_EQ(modes()[1].sound.at(0).totalDba, 102);
    add("sound.csv", "mode,speed,LWA\n2,6,99\n2,9,101.5\n", {}, Merge::Update);
    EXPECT_EQ(modes().at(1).sound.size(), 2U);
    EXPECT_NEAR(powerKw(1, 24.9), 2000 * 20.9 / 21, 1e-6);

    add("curve.csv", "Speed (m/s),Power (kW),Ct,LWA (dB)\n3,0,0.85,93\n8,1300,0.8,104\n25,3000,0.05,105\n");
    EXPECT_EQ(modes().at(0).sound.at(1), (SoundPower{8, 104}));
}

TEST_F(DwellingFiles, ModesOfALayoutGoOutAndComeBack)
{
    add("sound.csv", "mode,LWA,rated\nMode 0,105,4500\nMode 1,103,4000\nMode 2,101,3000\n");
    add("farm.csv", "x,y,mode,day_mode\n0,0,2,mode 1\n900,0,Mode 0,\n");
    EXPECT_EQ(modesOf(project.layout.at(0), project.turbineTypes[0]), (Modes{1, 2}));
    for (const char* name : {"out.csv", "out.gpkg"}) {
        exportProject(project, folder / name);
        EXPECT_EQ(readImport(folder / name, {}, project).layout, project.layout) << name;
    }
    expectRefusal("the mode \"Mode 7\"", "farm.csv", "x,y,mode\n0,0,Mode 7\n900,0,Mode 0\n");
    add("sound.csv", "mode,LWA\nMode 0,105\nMode 1,103\n");
    EXPECT_EQ(modesOf(project.layout[0], project.turbineTypes[0]), (Modes{1, 0}));
}

TEST_F(DwellingFiles, APlansDwellingsComeBackFromEveryFormat)
{
    buildPlan();
    const std::vector<std::pair<std::string, std::string>> files = {
        {"p.csv", "p-dwellings.csv"}, {"p.shp", "p-dwellings.shp"}, {"p.xlsx", "p.xlsx"},
        {"p.gpkg", "p.gpkg"},         {"p.kml", "p.kml"},           {"p.dxf", "p.dxf"},
        {"p.geojson", "p.geojson"}};
    for (const auto& [name, holder] : files) {
        SCOPED_TRACE(name);
        exportPlan(project, folder / name);
        ImportOptions options = asDwellings;
        if (name == "p.geojson") {
            options.features = {"layer=dwellings"};
        } else if (name == holder) {
            options.layers = {"dwellings"};
        }
        const std::vector<Dwelling> back = readImport(folder / holder, options, project).dwellings;
        ASSERT_THAT(back, ElementsAre(Field(&Dwelling::name, "=Mill & Co"), Field(&Dwelling::name, "Östra")));
        EXPECT_LT(distance(back[1].place, {500'000, 5'801'000}), 1e-3);
        EXPECT_TRUE(name == "p.dxf" || back[0].nightLimitDba == 38);
    }
    exportProject(project, folder / "plain.geojson");
    EXPECT_THAT(readBytes(folder / "plain.geojson"), testing::Not(HasSubstr("Mill")));
    EXPECT_THAT([&] { exportPlan(project, folder / "p.tab"); }, failsWith("cannot hold a whole plan"));
}

TEST_F(DwellingFiles, ADwellingOnTheExportedLimitHasNoMargin)
{
    buildPlan();
    exportPlan(project, folder / "p.gpkg");
    const Import contour =
        readImport(folder / "p.gpkg",
                   {.role = Role::Boundary, .layers = {"noise_contours"}, .features = {"level=38"}}, project);
    ASSERT_EQ(contour.regions.size(), 1U);
    const Ring& ring = std::get<Ring>(contour.regions[0].shape);
    changeTerm<DwellingSettings>(project, [&](DwellingSettings& dwellings) {
        dwellings.list.clear();
        for (std::size_t at = 0; at < ring.size(); at += ring.size() / 8) {
            dwellings.list.push_back({.name = "A", .place = ring[at], .nightLimitDba = 37.95});
            dwellings.list.push_back({.name = "B", .place = ring[at], .nightLimitDba = 38.05});
        }
    });
    removeTerm(project.terms, FlickerSettings::key);
    const std::vector<Violation> tooLoud = evaluate(project).violations;
    EXPECT_EQ(2 * tooLoud.size(), dwellingsOf(project).size());
    EXPECT_THAT(tooLoud, testing::Each(Field(&Violation::message, HasSubstr("\"A\""))));
}

} // namespace
} // namespace leeward::io
