#include "io/importing.h"

#include "io/merge/first_guess.h"
#include "io/merge/import_plan.h"
#include "io/merge/places.h"
#include "leeward/project_file.h"
#include "project/setbacks.h"
#include "site/outlines.h"
#include "terms/cables/cable_defaults.h"
#include "terms/cables/stored_network.h"
#include "terms/flicker/flicker.h"
#include "terms/ground/ground.h"
#include "terms/noise/noise.h"

namespace leeward::io {
namespace {

using testing::ElementsAre;
using testing::Field;
using testing::IsEmpty;
using testing::Not;
using Effect = Difference::Kind;

std::string mapFeature(const std::string& name, const std::string& type, const std::string& coordinates)
{
    return R"({"type":"Feature","properties":{"name":")" + name + R"("},"geometry":{"type":")" + type +
           R"(","coordinates":)" + coordinates + "}}";
}

std::string mapOfFeatures(const std::string& features, const std::string& crs = "EPSG:32632")
{
    return R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":")" + crs +
           R"("}},"features":[)" + features + "]}";
}

std::string roadAlong(const std::string& name, int northM)
{
    const std::string y = std::to_string(6'000'000 + northM);
    return mapFeature(name, "LineString", "[[500000," + y + "],[504000," + y + "]]");
}

std::string squareAt(double x, double y, double side)
{
    const auto corner = [&](int east, int north) {
        return "[" + std::to_string(x + east * side) + "," + std::to_string(y + north * side) + "]";
    };
    return mapFeature("", "Polygon",
                      "[[" + corner(0, 0) + "," + corner(1, 0) + "," + corner(1, 1) + "," + corner(0, 1) +
                          "," + corner(0, 0) + "]]");
}

std::string curveOfType(const std::string& name, const std::string& ratedKw)
{
    return "turbine_type: " + name + "\nhub_height: 80\nrotor_diameter: 90\npower_thrust_table:\n" +
           "  ref_air_density: 1.2\n  wind_speed: [3, 25]\n  power: [0, " + ratedKw +
           "]\n  thrust_coefficient: [.8, .1]\n";
}

/// Imports as the window does, into a farm of the user's own.
class Merging : public Importing {
protected:
    void SetUp() override
    {
        project.wind.standIn = project.turbineTypes[0].standIn = false;
        project.turbineTypes[0].name = "Own";
        take("boundary.geojson", mapOfFeatures(squareAt(500'000, 6'000'000, 4000)));
        project.layout = {{"A", {500'500, 6'000'500}, "Own"},
                          {"B", {501'500, 6'000'500}, "Own", {}, true},
                          {"C", {502'500, 6'000'500}, "Own", 130}};
        project.neighbors = {{"Next", {{"N", {505'000, 6'000'500}, "Own"}}}};
        project.savedLayouts = {{"Old", {project.layout[0]}}};
    }

    ImportPlan plan(const std::string& name, const std::string& text, const ImportOptions& given = {},
                    std::optional<Merge> merge = {}) const
    {
        const std::filesystem::path path = write(name, text);
        return planImport(path, firstGuess(path, surveyFile(path), project, given), project, merge);
    }

    ImportPlan take(const std::string& name, const std::string& text, const ImportOptions& given = {},
                    std::optional<Merge> merge = {})
    {
        ImportPlan made = plan(name, text, given, merge);
        project = made.result;
        return made;
    }

    static std::vector<std::string> listed(const std::vector<Difference>& all, Effect kind)
    {
        std::vector<std::string> lines;
        for (const Difference& each : all) {
            if (each.kind == kind) {
                lines.push_back(each.subject + ": " + each.detail);
            }
        }
        return lines;
    }
    static std::vector<std::string> listed(const ImportPlan& made, Effect kind)
    {
        return listed(made.differences, kind);
    }
};

TEST_F(Merging, ATurbineIsAddedUnderAFreeNameAndRetypesNobody)
{
    const Project before = project;
    const std::string text = curveOfType("Own", "2000");
    const ImportPlan added = take("a.yaml", text);
    EXPECT_THAT(project.turbineTypes,
                ElementsAre(before.turbineTypes[0], Field(&TurbineType::name, "Own 2")));
    EXPECT_EQ(project.layout, before.layout);
    EXPECT_THAT(listed(added, Effect::Changed), IsEmpty());
    EXPECT_EQ(plan("a.yaml", text).result.turbineTypes, project.turbineTypes);

    const ImportPlan used = take("a.yaml", text, {}, Merge::Use);
    EXPECT_THAT(project.layout, testing::Each(Field(&Turbine::type, "Own 2")));
    EXPECT_EQ(std::pair(project.neighbors, project.savedLayouts),
              std::pair(before.neighbors, before.savedLayouts));
    EXPECT_THAT(listed(used, Effect::Changed), mentions("another type: 3"));
    EXPECT_THAT(listed(plan("a.yaml", text, {}, Merge::Update), Effect::Changed), mentions("→ 2000 kW"));
}

TEST_F(Merging, AStandInGivesWayToTheFirstRealType)
{
    project.turbineTypes[0].standIn = true;
    project.neighbors = project.savedLayouts = {};
    take("a.yaml", curveOfType("Real", "2000"));
    EXPECT_THAT(project.turbineTypes, ElementsAre(Field(&TurbineType::name, "Real")));
    EXPECT_EQ(project.layout[2], (Turbine{"C", {502'500, 6'000'500}, "Real", 130}));
}

TEST_F(Merging, ALayerIsReloadedAloneAndKeepsWhatWasSet)
{
    take("roads.geojson", mapOfFeatures(roadAlong("", 1000) + "," + roadAlong("", 2000)), {.bufferM = 50});
    take("forest.geojson", mapOfFeatures(squareAt(503'000, 6'003'000, 500)));
    ASSERT_EQ(project.site.layers.size(), 3U);
    EXPECT_TRUE(project.site.layers[1].locked);
    project.site.layers[1].color = "#123456";
    project.site.layers[1].setback = {1, SetbackUnit::RotorDiameters};
    setOwnSetback(project.site.exclusions[1], 200);
    project.site.exclusions[1].name = "Highway";
    settleSetbacks(project);
    const Project before = project;
    EXPECT_EQ(plan("roads.geojson", mapOfFeatures(roadAlong("", 1000) + "," + roadAlong("", 2000))).result,
              before);

    const ImportPlan newer =
        take("roads.geojson", mapOfFeatures(roadAlong("", 2010) + "," + roadAlong("", 3000)));
    EXPECT_EQ(project.site.layers, before.site.layers);
    EXPECT_THAT(project.site.exclusions,
                ElementsAre(testing::AllOf(Field(&Area::name, "Highway"), Field(&Area::bufferM, 200)),
                            Field(&Area::bufferM, project.turbineTypes[0].rotorDiameterM),
                            before.site.exclusions[2]));
    EXPECT_THAT(listed(newer, Effect::Removed), ElementsAre("Layer \"roads\": \"roads 1\""));
    EXPECT_THAT(listed(newer, Effect::Changed), ElementsAre("Layer \"roads\": \"Highway\""));
    EXPECT_THAT(listed(newer, Effect::Kept), mentions("Layer \"forest\": 1"));

    // Under another name, the same shapes give it away; other shapes need the user's word.
    EXPECT_EQ(plan("v2.geojson", mapOfFeatures(roadAlong("", 2010) + "," + roadAlong("", 3000))).merge,
              Merge::Reload);
    EXPECT_EQ(plan("v3.geojson", mapOfFeatures(roadAlong("", 500))).merge, Merge::Add);
    take("v3.geojson", mapOfFeatures(roadAlong("", 500)), {.reloadedLayer = before.site.layers[1].id});
    EXPECT_EQ(project.site.exclusions.size(), 2U);
    EXPECT_EQ(project.site.layers[1].source.file, folder / "v3.geojson");
}

TEST_F(Merging, OtherFeaturesOfOneFileMakeAnotherLayer)
{
    const auto path =
        write("plan.geojson", mapOfFeatures(roadAlong("Lane", 1000) + "," + roadAlong("Track", 2000)));
    project = planImport(path, {.features = {"Lane"}}, project).result;
    EXPECT_EQ(planImport(path, {.features = {"Track"}}, project).merge, Merge::Add);
    EXPECT_THAT(firstGuess(path, surveyFile(path), project).features, ElementsAre("Lane"));
}

TEST_F(Merging, RoadsNeedNoSetbackToComeInAndARingRoadStaysALine)
{
    const std::string ring = mapOfFeatures(mapFeature(
        "", "LineString", "[[500000,6000000],[502000,6000000],[502000,6002000],[500000,6000000]]"));
    const ImportPlan road = plan("ring road.geojson", ring);
    EXPECT_TRUE(std::holds_alternative<Line>(road.result.site.exclusions.at(0).shape));
    EXPECT_THAT(road.remarks.warnings, mentions("until their layer has a setback"));
    EXPECT_THAT(road.result.assumptions, Not(mentions("setback")));
    const auto shapeOf = [&](const std::string& name, const ImportOptions& options) {
        return plan(name, ring, options).import.exclusions.at(0).shape;
    };
    EXPECT_TRUE(
        std::holds_alternative<Line>(shapeOf("a.geojson", {.role = Role::Exclusions, .bufferM = 30})));
    EXPECT_TRUE(std::holds_alternative<Ring>(shapeOf("lake.geojson", {.bufferM = 30})));
    EXPECT_TRUE(
        std::holds_alternative<Ring>(shapeOf("ring road.geojson", {.answers = {{"closed", "areas"}}})));
    EXPECT_EQ(plan("houses.csv", "x,y\n500000,6000000\n500900,6000000\n500000,6000900\n", {Role::Exclusions})
                  .import.exclusions.size(),
              3U);
}

TEST_F(Merging, TheRoleFollowsFromNamesAndFromTheProject)
{
    const std::string patch = mapOfFeatures(squareAt(501'000, 6'001'000, 500));
    EXPECT_EQ(plan("data.geojson", patch).import.role, Role::Exclusions);
    EXPECT_EQ(plan("data.geojson", mapOfFeatures(squareAt(500'100, 6'000'000, 4000))).import.role,
              Role::Boundary);
    EXPECT_EQ(plan("data.csv", "x,y\n501000,6001000\n501040,6001000\n501080,6001030\n").import.role,
              Role::Dwellings);
    const std::string spread = "x,y\n501000,6001000\n502000,6001000\n503000,6002000\n";
    EXPECT_EQ(plan("data.csv", spread).import.role, Role::Layout);
    project.site.regions[0].shape = Ring{{500'000, 6'000'000}, {504'000, 6'004'000}, {500'000, 6'004'000}};
    EXPECT_EQ(plan("data.csv", spread).import.role, Role::Dwellings);
    EXPECT_EQ(plan("data.csv", "id,x,y\nWEA 1,502000,6001000\nWEA 2,503000,6001000\n").import.role,
              Role::Neighbors);
    EXPECT_EQ(plan("housholds.csv", spread).import.role, Role::Dwellings);
    EXPECT_EQ(plan("existing_turbines.csv", spread).import.role, Role::Neighbors);
    // As dwellings they would leave a project whose turbines have no sound without figures.
    project.turbineTypes[0].modes.clear();
    EXPECT_EQ(plan("data.csv", spread).import.exclusions.size(), 3U);
    EXPECT_EQ(plan("houses.csv", "x,y,night limit\n501000,6001000,40\n").import.role, Role::Dwellings);
    project = newProject();
    EXPECT_EQ(plan("Waldflaechen.geojson", patch).import.role, Role::Exclusions);
    EXPECT_EQ(plan("data.geojson", patch).import.role, Role::Boundary);
    EXPECT_EQ(plan("Black Forest boundary.geojson", patch).import.role, Role::Boundary);
    EXPECT_EQ(plan("Neuhaus.geojson", patch).import.role, Role::Boundary);
    EXPECT_EQ(plan("Mill Road.csv", "x,y,hub height\n0,0,120\n900,0,120\n").import.role, Role::Layout);
}

TEST_F(Merging, ALayoutKeepsPinsAndIdsAndSavesTheFormer)
{
    const Layout former = project.layout;
    const ImportPlan made = take("layout.csv", "x,y\n502530,6000500\n503500,6003000\n");
    EXPECT_THAT(project.layout, ElementsAre(former[1], Turbine{"C", {502'530, 6'000'500}, "Own", 130},
                                            Turbine{"T1", {503'500, 6'003'000}, "Own"}));
    EXPECT_EQ(project.savedLayouts.back().turbines, former);
    EXPECT_THAT(listed(made, Effect::Removed), IsEmpty());
    EXPECT_THAT(listed(made, Effect::Changed),
                mentions("only in the saved layout \"Before layout.csv\": \"A\""));

    EXPECT_THAT(take("layout.csv", "id,x,y,pinned\nB,500200,6003000,false\n").remarks.warnings,
                mentions("stay where they are"));
    EXPECT_THAT(project.layout, ElementsAre(former[1]));
    EXPECT_THAT(listed(plan("layout.csv", "x,y\n500200,6003000\n", {}, Merge::Replace), Effect::Removed),
                mentions("Pins: \"B\""));
}

TEST_F(Merging, AColumnOfTypesNamesIsReadWhateverItsTitle)
{
    project.turbineTypes.emplace_back(TurbineType(project.turbineTypes[0])).name = "Mode 3";
    const Import table = read("a.csv", "x,y,mode\n500200,6003000,Mode 3\n501200,6003000,Own\n");
    EXPECT_THAT(table.layout,
                ElementsAre(Turbine{"T1", {500'200, 6'003'000}, "Mode 3"}, Field(&Turbine::type, "Own")));
    EXPECT_THAT(table.notes.warnings, IsEmpty());
    const Import misspelled = read("a.csv", "x,y,make\n500200,6003000,Mode 3\n501200,6003000,Onw\n");
    EXPECT_EQ(misspelled.layout.at(0).type, "Mode 3");
    EXPECT_THAT(misspelled.notes.warnings, mentions("no turbine type \"Onw\""));
    const Import map = read("a.geojson", mapOfFeatures(R"({"type":"Feature","properties":{"machine":"Mode 3"},
        "geometry":{"type":"Point","coordinates":[500200,6003000]}})"));
    EXPECT_EQ(map.layout.at(0).type, "Mode 3");
}

TEST_F(Merging, ASiteElsewhereBringsItsOwnSystem)
{
    const std::string hawaii = mapOfFeatures(squareAt(200'000, 2'200'000, 3000), "EPSG:32605");
    EXPECT_THROW(plan("lease.geojson", hawaii), OpenChoice);
    EXPECT_THROW(plan("lease.geojson", hawaii, {}, Merge::Replace), OpenChoice);
    const ImportPlan near = plan("lease.geojson", mapOfFeatures(squareAt(500'000, 5'700'000, 3000)));
    EXPECT_THAT(listed(near, Effect::Removed), IsEmpty());
    EXPECT_THAT(near.remarks.warnings, mentions("To move the project"));

    const ImportPlan moved = plan("lease.geojson", hawaii, {}, Merge::NewSite);
    EXPECT_EQ(moved.result.site.crs, "EPSG:32605");
    EXPECT_EQ(boundsOf(moved.result.site.regions).low, (Point{200'000, 2'200'000}));
    EXPECT_THAT(
        listed(moved, Effect::Removed),
        testing::AllOf(mentions("\"boundary\""), mentions("Turbines: 3"), mentions("Next"), mentions("Old")));
    project = newProject();
    project.site.crs = "EPSG:32632";
    EXPECT_EQ(plan("lease.geojson", hawaii).result.site.crs, "EPSG:32605");
}

TEST_F(Merging, ANewSiteKeepsWhatWasTyped)
{
    take("houses.csv", "name,x,y\nInn,499000,6000000\n");
    addSubstation(project, {500'100, 6'000'100});
    changeTerm<DwellingSettings>(project, [](DwellingSettings& homes) {
        homes.setbackM = 600;
        homes.spotHeights = {{{500'000, 6'000'000}, 12}};
        homes.levelGroundM = 10;
    });
    changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) { noise.nightLimitDba = 38; });
    changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) {
        flicker.limitHours = 8;
        flicker.latitudeDeg = 54;
    });
    changeTerm<GroundSettings>(project, [](GroundSettings& ground) {
        ground.maxSlopeDeg = 9;
        ground.heights.source = "hills.tif";
    });
    const Project bare = withoutPlaces(project);
    EXPECT_FALSE(holdsPlaces(bare));
    ASSERT_EQ(bare.terms.list.size(), 5U);
    EXPECT_EQ(*settingsOf<DwellingSettings>(bare), DwellingSettings{.setbackM = 600});
    EXPECT_EQ(*settingsOf<GroundSettings>(bare), GroundSettings{.maxSlopeDeg = 9.0});
    EXPECT_EQ(settingsOf<NoiseSettings>(bare)->nightLimitDba, 38);
    EXPECT_EQ(settingsOf<FlickerSettings>(bare)->limitHours, 8);
    EXPECT_EQ(settingsOf<FlickerSettings>(bare)->latitudeDeg, std::nullopt);
    EXPECT_EQ(settingsOf<CableSettings>(bare)->types, settingsOf<CableSettings>(project)->types);
    EXPECT_THAT(settingsOf<CableSettings>(bare)->substations, IsEmpty());
    for (const auto& term : project.terms.list) {
        Project one = bare;
        putTerm(one.terms, term);
        EXPECT_EQ(holdsPlaces(one), std::string_view(term->key()) != NoiseSettings::key) << term->key();
    }

    const std::string hawaii = mapOfFeatures(squareAt(200'000, 2'200'000, 3000), "EPSG:32605");
    project = bare;
    project.site.crs = "EPSG:32632";
    const ImportPlan moved = plan("lease.geojson", hawaii, {}, Merge::NewSite);
    EXPECT_EQ(moved.result.terms, bare.terms);
    EXPECT_THAT(moved.remarks.warnings, mentions("no heights"));
    changeTerm<GroundSettings>(project, [](GroundSettings& ground) { ground.maxSlopeDeg.reset(); });
    EXPECT_EQ(settingsOf<GroundSettings>(withoutPlaces(project)), nullptr);
}

TEST_F(Merging, TheFirstDwellingsKeepFlickerLimitsThatWereSet)
{
    ASSERT_EQ(settingsOf<DwellingSettings>(project), nullptr);
    changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) { flicker.limitHours = 8; });
    take("houses.csv", "name,x,y\nInn,499000,6000000\n");
    EXPECT_EQ(settingsOf<FlickerSettings>(project)->limitHours, 8);
    EXPECT_EQ(settingsOf<FlickerSettings>(project)->limitMinutes, 30);
}

TEST_F(Merging, APlantReplacesAllOrNothing)
{
    take("houses.csv", "name,x,y\nInn,499000,6000000\n");
    Project other = project;
    other.wind.shearExponent = 0.3;
    other.turbineTypes[0].hubHeightM = 150;
    other.site.regions[0].shape = Circle{{510'000, 6'000'000}, 2000};
    other.site.layers[0].source = {};
    changeTerm<DwellingSettings>(other, [](DwellingSettings& homes) {
        homes.list = {{"Mill", {513'000, 6'000'000}}};
    });
    saveProject(other, folder / "other.leeward");
    const ImportPlan joined = planImport(folder / "other.leeward", {}, project);
    EXPECT_THAT(listed(joined, Effect::Removed), IsEmpty());
    EXPECT_THAT(listed(joined, Effect::Changed), IsEmpty());
    EXPECT_EQ(dwellingsOf(joined.result).size(), 2U);
    EXPECT_EQ(joined.result.layout.back().type, "Own 2");
    EXPECT_THAT(joined.remarks.warnings, IsEmpty());
    Project far = newProject();
    far.site.regions = {{"Far", Circle{{500'000, 5'700'000}, 2000}}};
    saveProject(far, folder / "far.leeward");
    EXPECT_THAT(planImport(folder / "far.leeward", {}, project).remarks.warnings,
                mentions("far from the rest"));

    take("roads.geojson", mapOfFeatures(roadAlong("Lane", 1000)), {.bufferM = 50});
    project.constraints.count = {3, 3};
    const Import plant{.regions = {{"New", Circle{{0, 0}, 900}}}, .layout = {{"P", {0, 0}, "Own"}}};
    const Project replaced = applyImport(project, plant, Merge::Replace);
    EXPECT_TRUE(replaced.site.exclusions.empty() && !replaced.constraints.count &&
                replaced.terms.list.empty());
    EXPECT_THAT(listed(differences(project, replaced), Effect::Removed),
                testing::AllOf(mentions("\"roads\""), mentions("Dwellings: \"Inn\""), mentions("Noise")));
}

TEST_F(Merging, CablesFollowTheIdsThatTurbinesGet)
{
    Project other = project;
    other.site.layers[0].source = {};
    other.layout = {{"A", {503'500, 6'003'500}, "Own"}, {"C", {500'500, 6'000'500}, "Own"}};
    addSubstation(other, {500'100, 6'000'100});
    cables::setLink(other.layout[0], "C", false);
    cables::setLink(other.layout[1], "S1", false);
    saveProject(other, folder / "other.leeward");
    for (const Merge merge : {Merge::Add, Merge::Reload}) {
        const ImportPlan made = planImport(folder / "other.leeward", {}, project, merge);
        const Layout& layout = made.result.layout;
        ASSERT_EQ(made.merge, merge);
        EXPECT_EQ(layout.back().id, merge == Merge::Add ? "C-2" : "A");
        EXPECT_EQ(cables::linkOf(layout[layout.size() - 2]), layout.back().id);
    }
}

TEST_F(Merging, NoListIsDoubledOrOverwritten)
{
    const std::vector<std::pair<std::string, std::string>> files = {
        {"houses.csv", "name,x,y\nInn,499000,6000000\nMill,499000,6001000\n"},
        {"substations.csv", "id,x,y\nHub,500100,6000100\n"},
        {"neighbors.csv", "x,y\n506000,6002000\n507000,6002000\n"},
        {"cables.csv", "name,voltage_kv,capacity_mw,price_per_m\nThin,33,20,100\n"},
        {"sound.csv", "mode,LWA\nFull,105\nQuiet,99\n"}};
    for (const auto& [name, text] : files) {
        take(name, text);
        EXPECT_EQ(plan(name, text).result, project) << name;
    }
    changeTerm<DwellingSettings>(project, [](DwellingSettings& homes) { homes.list[0].nightLimitDba = 35; });
    take("houses.csv", "name,x,y\nInn,499020,6000000\nBarn,499000,6003000\n");
    EXPECT_THAT(dwellingsOf(project),
                ElementsAre(Dwelling{.name = "Inn", .place = {499'020, 6'000'000}, .nightLimitDba = 35},
                            Field(&Dwelling::name, "Mill"), Field(&Dwelling::name, "Barn")));
    take("cables.csv", "name,voltage_kv,capacity_mw,price_per_m\nThin,33,20,150\n");
    EXPECT_THAT(settingsOf<CableSettings>(project)->types,
                ElementsAre(Field(&CableType::pricePerM, 100), Field(&CableType::name, "Thin 2")));
}

TEST_F(Merging, NoDifferenceGoesUnlisted)
{
    take("houses.csv", "name,x,y\nInn,499000,6000000\n");
    addSubstation(project, {500'100, 6'000'100});
    EXPECT_THAT(differences(project, project), testing::Each(Field(&Difference::kind, Effect::Kept)));
    const std::vector<std::pair<const char*, std::function<void(Project&)>>> changes = {
        {"0.14 → 0.2", [](Project& p) { p.wind.shearExponent = 0.2; }},
        {"Wake model", [](Project& p) { p.wakeModel.superposition = Superposition::Momentum; }},
        {"Other settings", [](Project& p) { p.optimization.seed = 7; }},
        {"that of the layout → 2 to 5",
         [](Project& p) {
             p.constraints.count = {2, 5};
         }},
        {"Turbines of \"Old\"", [](Project& p) { p.savedLayouts[0].turbines[0].stage = 2; }},
        {"Turbines:", [](Project& p) { std::swap(p.layout[0], p.layout[1]); }},
        {"color or state", [](Project& p) { p.site.layers[0].limits = false; }},
        {"From the boundary", [](Project& p) { p.site.boundarySetbackM = 5; }},
        {"Limit by night",
         [](Project& p) {
             changeTerm<NoiseSettings>(p, [](NoiseSettings& noise) { noise.nightLimitDba = 1; });
         }},
        {"Substations: \"S1\"", [](Project& p) {
             changeTerm<CableSettings>(p,
                                       [](CableSettings& cables) { cables.substations[0].mostFeeders = 2; });
         }}};
    project.wind.shearExponent = 0.14;
    for (const auto& [words, change] : changes) {
        Project changed = project;
        change(changed);
        EXPECT_THAT(listed(differences(project, changed), Effect::Changed),
                    ElementsAre(testing::HasSubstr(words)));
    }
}

TEST_F(Merging, AFolderGivesItsFilesWithTheBoundaryFirst)
{
    write("a forest.geojson", "");
    write("notes.pdf", "");
    write("turbine.wtg", "");
    EXPECT_THAT(
        filesToImport({folder.path()}),
        ElementsAre(folder / "boundary.geojson", folder / "turbine.wtg", folder / "a forest.geojson"));
}

} // namespace
} // namespace leeward::io
