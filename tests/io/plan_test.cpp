#include "base/plane.h"
#include "importing.h"
#include "io/crs.h"
#include "io/export.h"
#include "io/geo/gdal.h"
#include "io/geo/workbook.h"
#include "io/project_text.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"
#include "project/setbacks.h"
#include "term/term.h"
#include "terms/cables/cable_defaults.h"
#include "terms/cables/stored_network.h"
#include "terms/noise/noise.h"

#include <ogrsf_frmts.h>

#include <algorithm>
#include <cstdlib>

namespace leeward::io {
namespace {

using testing::HasSubstr;
using testing::Not;

constexpr std::array planNames = {"p.gpkg", "p.shp", "p.geojson", "p.kml",
                                  "p.kmz",  "p.dxf", "p.xlsx",    "p.csv"};

class Plans : public Importing {
protected:
    Plans()
    {
        project.name = "Łąka <b>& co</b>";
        addTypes();
        addSite();
        const std::string type = project.turbineTypes[0].name;
        project.layout = {{"=1+1", at(400.123456, 400.654321), type, {}, true, 2},
                          {"<b>Ø & \"2\", 風</b>", at(1200, 450), "Quiet", 131.5, false, 1, 140.25},
                          {"007", at(2000, 500), "Quiet"},
                          {" 2024-01-31 ", at(2800, 550), type}};
        project.layout[2].state = {{"mode", "Night"}, {"day_mode", "Night"}};
        project.neighbors = {{"Old, farm", {{"N1", at(-900, 0), "Quiet", 80.0}}},
                             {"Older", {{"N1", at(-900, 900), type}}}};
        changeTerm<DwellingSettings>(project, [&](DwellingSettings& dwellings) {
            dwellings.setbackM = 350;
            dwellings.list = {{"-Mill",
                               at(4500, 100),
                               {at(4490, 90), at(4490, 110), at(4510, 110)},
                               12.5,
                               4.5,
                               1.5,
                               270.0,
                               50.0,
                               38.25,
                               "",
                               8.0,
                               20.0},
                              {"Östra", at(4500, 3000)}};
            dwellings.spotHeights = {{at(0, 0), 10.5}};
        });
        changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) { noise.nightLimitDba = 42; });
        startCables(project, likelyCablePreset(project), false);
        changeTerm<CableSettings>(project, [&](CableSettings& cabling) {
            cabling.substations = {{"+S", at(400, 1200), 3, 80.5}};
            cables::writeNetwork({{0, 4}, {1, 0, {at(900.5, 300.25), at(600, 310)}}, {2, 1}, {3, 2}}, cabling,
                                 project.layout);
        });
        cables::setLocked(project.layout[2], true);
        settleSetbacks(project);
    }

    static Point at(double x, double y) { return {500'000 + x, 5'800'000 + y}; }
    static Ring box(double x, double y, double sideM)
    {
        return {at(x, y), at(x + sideM, y), at(x + sideM, y + sideM), at(x, y + sideM)};
    }

    void addTypes()
    {
        project.wind.directionStepDeg = 30;
        TurbineType& first = project.turbineTypes[0];
        first.modes = {{"Full", {{10, 105.0}}}};
        TurbineType quiet = first;
        quiet.name = "Quiet";
        quiet.standIn = false;
        quiet.modes.push_back({"Night", {{10, 100.0}}});
        project.turbineTypes.resize(1);
        project.turbineTypes.push_back(quiet);
    }

    void addSite()
    {
        Site& site = project.site = {.crs = "EPSG:25832", .boundarySetbackM = 20, .exclusionSetbackM = 5};
        const int plots = addLayer(site, {.name = "Plots",
                                          .kind = LayerKind::Regions,
                                          .setback = {0.5, SetbackUnit::RotorDiameters}})
                              .id;
        const int roads =
            addLayer(site,
                     {.name = "Straßen/Wege", .locked = true, .setback = {1.1, SetbackUnit::TipHeights}})
                .id;
        const int clash =
            addLayer(site, {.name = "Turbines", .visible = false, .limits = false, .setback = {100}}).id;
        std::string longName = "two\nlines 🌲 100% ^ \\U+0041 ";
        while (longName.size() < 600) {
            longName += "ż";
        }
        site.regions = {{.name = "Plot",
                         .shape = box(0, 0, 4000),
                         .holes = {box(3000, 3000, 300)},
                         .stage = 2,
                         .layer = plots},
                        {.name = "Round",
                         .shape = Circle{at(-3000.125, 3000), 750.5},
                         .holes = {box(-3100, 2900, 100)},
                         .layer = plots}};
        site.exclusions = {
            {.name = "Road", .shape = Line{{at(0, 2000), at(2000, 2100), at(4000, 2000)}}, .layer = roads},
            {.name = longName, .shape = box(500, 3000, 200), .blocksCables = true, .layer = clash},
            {.name = "Ring road",
             .shape = Line{{at(1500, 3000), at(1900, 3000), at(1900, 3400), at(1500, 3000)}},
             .layer = roads},
            {.name = "Mast", .shape = Line{{at(3500, 1200)}}, .layer = roads},
            {.name = "Pond", .shape = Circle{at(2500, 3500), 60}, .layer = roads}};
        setOwnSetback(site.exclusions[3], 42.5);
    }

    /// Line by line as a project file, in which numbers may differ by `tolerance`.
    static void expectSamePlan(Project back, const Project& original, double tolerance)
    {
        const auto planOf = [](const Project& whole) {
            return projectToText({.name = whole.name,
                                  .site = {whole.site.crs,
                                           whole.site.regions,
                                           whole.site.exclusions,
                                           whole.site.boundarySetbackM,
                                           whole.site.exclusionSetbackM,
                                           {},
                                           whole.site.layers},
                                  .turbineTypes = whole.turbineTypes,
                                  .layout = whole.layout,
                                  .neighbors = whole.neighbors,
                                  .terms = whole.terms});
        };
        for (SiteLayer& layer : back.site.layers) {
            layer.source = {};
        }
        const auto byKey = [](const auto& term) { return std::string(term->key()); };
        Project wanted = original;
        std::ranges::sort(back.terms.list, {}, byKey);
        std::ranges::sort(wanted.terms.list, {}, byKey);
        const std::string one = planOf(back);
        const std::string other = planOf(wanted);
        const char* a = one.c_str();
        const char* b = other.c_str();
        while (*a != 0 || *b != 0) {
            const auto around = [&] {
                return std::string(a).substr(0, 150) + "\n  in place of\n" + std::string(b).substr(0, 150);
            };
            if (isBlank(*a) || isBlank(*b)) {
                a += isBlank(*a) ? 1 : 0;
                b += isBlank(*b) ? 1 : 0;
            } else if (isDigit(*a) && isDigit(*b)) {
                char* endA = nullptr;
                char* endB = nullptr;
                ASSERT_NEAR(std::strtod(a, &endA), std::strtod(b, &endB), tolerance) << around();
                a = endA;
                b = endB;
            } else {
                ASSERT_EQ(*a, *b) << around();
                ++a;
                ++b;
            }
        }
        EXPECT_TRUE(std::ranges::equal(back.layout, original.layout, {}, &Turbine::id, &Turbine::id));
        EXPECT_TRUE(
            std::ranges::equal(back.site.exclusions, original.site.exclusions, {}, &Area::name, &Area::name));
    }

    [[nodiscard]] Project readBack(const std::string& name) const
    {
        const Import import = readImport(folder / name, {}, blank);
        EXPECT_EQ(import.role, Role::Plant);
        return applyImport(blank, import, Merge::Replace);
    }

    /// Leaves out what takes long to draw.
    void dropContours() { removeTerm(project.terms, NoiseSettings::key); }

    void edit(const std::string& name, const std::string& from, const std::string& to) const
    {
        std::string text = readText(folder / name);
        ASSERT_THAT(text, HasSubstr(from));
        write(name, text.replace(text.find(from), from.size(), to));
    }

    const Project blank = newProject(FarmKind::Unstated);
};

TEST_F(Plans, ComeBackWholeFromEveryFormat)
{
    for (const std::string name : planNames) {
        SCOPED_TRACE(name);
        exportPlan(project, folder / name);
        expectSamePlan(readBack(name), project, isOneOf(name, {"p.geojson", "p.kml", "p.kmz"}) ? 5e-5 : 1e-8);
    }
}

TEST_F(Plans, NeedNoCoordinateSystemAndNoTurbines)
{
    dropContours();
    project.site.crs.clear();
    project.layout.clear();
    settleSetbacks(project);
    for (const char* name : {"p.gpkg", "p.shp", "p.dxf", "p.xlsx", "p.csv"}) {
        SCOPED_TRACE(name);
        exportPlan(project, folder / name);
        expectSamePlan(readBack(name), project, 1e-8);
    }
}

TEST_F(Plans, EachRoleTakesItsOwnPartAndNothingDerived)
{
    dropContours();
    for (const char* name : planNames) {
        SCOPED_TRACE(name);
        exportPlan(project, folder / name);
        const auto as = [&](Role role, std::vector<std::string> layers = {}) {
            return readImport(folder / name, {.role = role, .layers = std::move(layers)}, project);
        };
        EXPECT_EQ(as(Role::Boundary).regions.size(), 2U);
        EXPECT_EQ(as(Role::Exclusions).exclusions.size(), 5U);
        EXPECT_EQ(as(Role::Layout).layout.size(), 4U);
        EXPECT_EQ(as(Role::Substations).substations.size(), 1U);
        EXPECT_EQ(as(Role::Dwellings).dwellings.at(1).nightLimitDba, std::nullopt);
        EXPECT_EQ(as(Role::Neighbors, {"neighbors"}).neighbors.size(), 2U);
        const Import roads = as(Role::Exclusions, {"Straßen/Wege"});
        EXPECT_EQ(roads.exclusions.size(), 4U);
        EXPECT_EQ(roads.layers.at(0).setback, (Setback{1.1, SetbackUnit::TipHeights}));
    }
    EXPECT_EQ(readImport(folder / "p-Plots.shp", {}, project).role, Role::Boundary);
    EXPECT_EQ(readImport(folder / "p-exclusions.csv", {}, project).exclusions.size(), 5U);
}

TEST_F(Plans, TheBuildableAreaIsThereForThoseWhoAsk)
{
    dropContours();
    exportPlan(project, folder / "p.gpkg");
    const double wantedM2 =
        areaM2(polygonsWithout(buildablePolygons(limitingSite(project)), polygonsExcludedBy(project)));
    const Import ground =
        readImport(folder / "p.gpkg", {.role = Role::Boundary, .layers = {"buildable_area"}}, project);
    EXPECT_NEAR(groundAreaM2(ground.regions, ""), wantedM2, 1);
    const Import pond =
        readImport(folder / "p.gpkg", {.role = Role::Boundary, .layers = {"setbacks"}}, project);
    EXPECT_GT(groundAreaM2(pond.regions, ""), 4000 * 2 * project.site.exclusions[0].bufferM);
}

TEST_F(Plans, AreConvertedWithTheirCablesAndDwellings)
{
    dropContours();
    exportPlan(project, folder / "p.gpkg");
    Project target = blank;
    target.site.crs = "EPSG:32633";
    const Project back = applyImport(target, readImport(folder / "p.gpkg", {}, target), Merge::Add);
    std::array places = {project.layout[1].position, at(900.5, 300.25), at(4500, 3000)};
    reproject(places, project.site.crs, target.site.crs);
    EXPECT_LT(distance(back.layout.at(1).position, places[0]), 1e-4);
    EXPECT_LT(
        distance(cables::readNetwork(back.layout, *settingsOf<CableSettings>(back)).links.at(1).bends.at(0),
                 places[1]),
        1e-4);
    EXPECT_LT(distance(dwellingsOf(back).at(1).place, places[2]), 1e-4);
}

TEST_F(Plans, EditsInOtherProgramsCount)
{
    dropContours();
    exportPlan(project, folder / "p.dxf");
    edit("p.dxf", "POINT\n8\nTURBINES\n10\n502000\n", "POINT\n8\nTURBINES\n10\n502050\n");
    edit("p.dxf", "CABLES\n10\n500600\n", "CABLES\n10\n500650\n");
    edit("p.dxf", "0\nENDSEC\n0\nEOF",
         "0\nPOINT\n8\nTURBINES\n10\n503000\n20\n5801000\n0\nPOINT\n8\nNOTES\n10\n1\n20\n1\n0\nENDSEC\n0\nEO"
         "F");
    const Project drawn = readBack("p.dxf");
    ASSERT_EQ(drawn.layout.size(), 5U);
    EXPECT_EQ(drawn.layout[2].position, at(2050, 500));
    EXPECT_EQ(drawn.layout[1].state.at("cable_bends"), "500900.5 5800300.25 500650 5800310");
    EXPECT_THAT(drawn.assumptions, mentions("no part of the plan"));

    exportPlan(project, folder / "p.csv");
    edit("p-layers.csv", "1.1,tip_heights", "250,meters");
    edit("p-dwellings.csv", "38.25", "36");
    write("p.csv", "sep=,\nOur farm\n" + readText(folder / "p.csv"));
    edit("p.csv", "plan_part", "Plan Part");
    const Project typed = readBack("p.csv");
    EXPECT_EQ(typed.site.exclusions.at(0).bufferM, 250);
    EXPECT_EQ(typed.site.exclusions.at(3).bufferM, 42.5);
    EXPECT_EQ(dwellingsOf(typed).at(0).nightLimitDba, 36);
    edit("p-dwellings.csv", ",36,", ",loud,");
    EXPECT_THAT([&] { readImport(folder / "p.csv", {}, blank); }, failsWith("night_limit_dba is \"loud\""));
}

TEST_F(Plans, CountsAreNeverRounded)
{
    dropContours();
    exportPlan(project, folder / "p.csv");
    edit("p-substations.csv", ",3,80.5", ",2.5,80.5");
    EXPECT_THAT([&] { readImport(folder / "p.csv", {}, blank); }, failsWith("it must be a whole number"));
}

TEST_F(Plans, AsCsvFindTheirTablesUnderAnyEnding)
{
    dropContours();
    for (const char* name : {"P.CSV", "q.txt", "r"}) {
        SCOPED_TRACE(name);
        exportPlan(project, folder / name, "csv");
        expectSamePlan(readBack(name), project, 1e-8);
    }
    EXPECT_EQ(readImport(folder / "q-exclusions.csv", {}, project).exclusions.size(), 5U);
}

TEST_F(Plans, NeverGuessWhatACommaMeans)
{
    dropContours();
    exportPlan(project, folder / "p.csv");
    edit("p-substations.csv", ",80.5", ",\"2,500\"");
    EXPECT_THAT([&] { readImport(folder / "p.csv", {}, blank); }, failsWith("it may mean 2500 or 2.5"));

    exportPlan(project, folder / "p.csv");
    std::string german = readText(folder / "p-dwellings.csv");
    std::ranges::replace(german, ',', ';');
    std::ranges::replace(german, '.', ',');
    write("p-dwellings.csv", german);
    edit("p-dwellings.csv", "38,25", "38,125");
    const Project typed = readBack("p.csv");
    EXPECT_EQ(dwellingsOf(typed).at(0).nightLimitDba, 38.125);
    edit("p-dwellings.csv", "38,125", "38.125");
    EXPECT_THAT([&] { readImport(folder / "p.csv", {}, blank); }, failsWith("it may mean 38.125 or 38125"));
}

TEST_F(Plans, ACircleStaysOneAndTellsOfAnotherRadius)
{
    dropContours();
    exportPlan(project, folder / "p.geojson");
    edit("p.geojson", "\"radius_m\": 750.5", "\"radius_m\": 900.5");
    const Import import = readImport(folder / "p.geojson", {}, blank);
    EXPECT_THAT(import.notes.warnings, mentions("\"Round\": radius_m is 900.5"));
    EXPECT_THAT(import.notes.warnings, Not(mentions("Pond")));
    EXPECT_NEAR(std::get<Circle>(import.regions.at(1).shape).radiusM, 750.5, 1e-3);
}

TEST_F(Plans, NameTheCablesThatTheTurbinesContradict)
{
    dropContours();
    exportPlan(project, folder / "p.csv");
    const auto warnings = [&] { return readImport(folder / "p.csv", {}, blank).notes.warnings; };
    EXPECT_THAT(warnings(), Not(mentions("cable_to")));
    edit("p-cables.csv", "\n007,", "\nT9,");
    EXPECT_THAT(warnings(), testing::Contains(testing::AllOf(HasSubstr("cable_to"), HasSubstr("T9"))));
    EXPECT_EQ(cables::linkOf(readBack("p.csv").layout.at(2)), project.layout[1].id);

    const std::string table = readText(folder / "p-cables.csv");
    write("p-cables.csv", table.substr(0, table.find('\n') + 1));
    EXPECT_THAT(warnings(), mentions("+S – =1+1"));
}

TEST_F(Plans, FeaturesCanChangeTheirLayerOrAllItsSetback)
{
    dropContours();
    exportPlan(project, folder / "p.csv");
    edit("p-regions.csv", "0.5,rotor_diameters", "70,meters");
    EXPECT_THAT(readBack("p.csv").assumptions, mentions("disagree on its setback"));
    edit("p-regions.csv", "0.5,rotor_diameters", "70,meters");
    edit("p-exclusions.csv", "Pond,Straßen/Wege", "Pond,Turbines");
    const std::string vertices = readText(folder / "p-vertices.csv");
    std::vector<std::string> lines;
    for (const std::string_view line : split(trimmed(vertices), '\n')) {
        lines.emplace_back(line);
    }
    std::reverse(lines.begin() + 1, lines.end());
    write("p-vertices.csv", joined(lines, "\n"));
    const Site site = readBack("p.csv").site;
    EXPECT_EQ(site.regions.at(0).shape, project.site.regions[0].shape);
    EXPECT_EQ(site.regions[0].layerSetbackM, 70);
    EXPECT_EQ(findLayer(site, site.exclusions.at(4).layer)->name, "Turbines");
    EXPECT_EQ(site.exclusions[4].bufferM, 100);
}

TEST_F(Plans, KeepTheirLayersWhereTheSettingsWereDropped)
{
    dropContours();
    exportPlan(project, folder / "p.geojson");
    const std::string text = readText(folder / "p.geojson");
    const std::size_t start = text.find("\"leeward_plan\"");
    write("p.geojson", text.substr(0, start) + text.substr(text.find('\n', start)));
    const Import import = readImport(folder / "p.geojson", {Role::Exclusions}, project);
    EXPECT_THAT(import.notes.assumptions, mentions("lost its settings"));
    ASSERT_EQ(import.exclusions.size(), 5U);
    EXPECT_EQ(import.exclusions[3].bufferM, 42.5);
    EXPECT_THAT(import.layers, testing::Contains(testing::Field(&SiteLayer::setback,
                                                                Setback{1.1, SetbackUnit::TipHeights})));
}

TEST_F(Plans, AreNamedAndStyledAndKeepTextsAsText)
{
    dropContours();
    project.site.layers[1].color = "#12abef";
    project.site.layers[1].source.file = "/home/secret/roads.shp";
    for (const char* name : planNames) {
        exportPlan(project, folder / name);
    }
    EXPECT_THAT(readText(folder / "p.kml"),
                testing::AllOf(HasSubstr("<color>ffefab12</color>"), HasSubstr("<name>buildable_area</name>"),
                               HasSubstr("<description>id: &amp;lt;b&amp;gt;"), Not(HasSubstr("<b>"))));
    EXPECT_THAT(readText(folder / "p.geojson"), HasSubstr(R"("stroke": "#12abef")"));
    EXPECT_THAT(readText(folder / "p-Straßen_Wege_lines.qml"), HasSubstr("18,171,239,255"));
    EXPECT_THAT(readText(folder / "p.dxf"), HasSubstr("LAYER\n2\nSTRASSEN_WEGE\n70\n0\n62\n140\n"));
    EXPECT_THAT(readText(folder / "p-dwellings.csv"), HasSubstr("\n'-Mill,"));
    EXPECT_THAT(readText(folder / "p-csv.plan"), Not(HasSubstr("secret")));
    EXPECT_THAT(sheetNames(folder / "p.xlsx"),
                testing::IsSupersetOf({"turbines", "figures", "layers", "regions", "exclusions", "vertices",
                                       "neighbors", "dwellings", "substations", "cables", "cable_types"}));
    GdalScope scope;
    EXPECT_THAT(
        bytesThroughGdal(scope, "/vsizip/{" + gdalPath(folder / "p.xlsx") + "}/xl/worksheets/sheet1.xml"),
        Not(HasSubstr("<f>")));
    const Dataset package = openDataset(scope, gdalPath(folder / "p.gpkg"), "GPKG");
    EXPECT_EQ(package->GetLayerByName("layer_styles")->GetFeatureCount(), package->GetLayerCount() - 1);
    EXPECT_NE(package->GetLayerByName("Turbines 2"), nullptr);
}

TEST_F(Plans, InSeveralFilesReplaceOnlyTheirOwn)
{
    dropContours();
    write("p-dwellings.csv", "name,x,y\nMine,1,2\n");
    EXPECT_THAT([&] { exportPlan(project, folder / "p.csv"); }, failsWith("would overwrite p-dwellings.csv"));
    EXPECT_FALSE(std::filesystem::exists(folder / "p.csv"));

    exportPlan(project, folder / "p.shp");
    const std::string before = readBytes(folder / "p.dbf");
    project.neighbors.clear();
    project.layout[0].stage = 3;
    std::filesystem::remove(folder / "p-setbacks.qml");
    std::filesystem::create_directory(folder / "p-setbacks.qml");
    EXPECT_THAT([&] { exportPlan(project, folder / "p.shp"); }, failsWith("not a regular file"));
    EXPECT_EQ(readBytes(folder / "p.dbf"), before);
    EXPECT_TRUE(std::filesystem::exists(folder / "p-neighbors.shp"));

    std::filesystem::remove(folder / "p-setbacks.qml");
    exportPlan(project, folder / "p.shp");
    EXPECT_FALSE(std::filesystem::exists(folder / "p-neighbors.shp"));
    std::filesystem::remove(folder / "p-dwellings.dbf");
    EXPECT_THAT(readImport(folder / "p.shp", {}, blank).notes.warnings,
                mentions("missing: \"p-dwellings.shp\""));

    exportProject(project, folder / "p.shp");
    EXPECT_EQ(readImport(folder / "p.shp", {}, project).role, Role::Layout);
}

} // namespace
} // namespace leeward::io
