#include "base/random.h"
#include "importing.h"
#include "inner/layers.h"
#include "io/project_text.h"
#include "io/text/encoding.h"
#include "leeward/evaluate.h"
#include "leeward/project_file.h"
#include "study/fingerprint.h"
#include "term/result.h"

#include <bit>
#include <cmath>
#include <map>

namespace leeward::io {
namespace {

namespace fs = std::filesystem;

Studies everyStudy(const Project& project)
{
    const StudyRecord record{"c0ffee", false, 2.5, 900, "0.1.0"};
    const Shared<StudyLayout> layout({project.layout, {{9000, 8000}, {8500.25, 7900}}});
    return {
        CountStudy{
            {{2, 5}, project.optimization, {1, 3}}, record, project.turbineTypes, {layout}, "Too many."},
        {20, 80, 15'000},
        RaceStudy{
            {{"sweep", "sqp"}, 4, project.optimization, {2, 3}},
            record,
            project.turbineTypes,
            {{"sweep", 5, 700, {0.1, 2}, {-3.5, 12}, layout}, {.method = "sqp", .failure = "No gradient."}}},
        StageStudy{{StageWay::Plots, StageUnit::Capital, {{5e6, 0.25}, {6e6, 0.75}}, project.optimization},
                   record}};
}

/// Has every member away from its default, so that one which is not stored shows.
Project everything()
{
    Project project;
    project.name = "Nørre \"Vind\"\n\\ 風";
    project.site = {"EPSG:32632",
                    {{"North",
                      Ring{{0, 0}, {4000, 0}, {4000, 3000.125}},
                      {{{3000, 100}, {3500, 100}, {3500, 900}}},
                      0,
                      2},
                     {"Round", Circle{{-2000, 0}, 900}}},
                    {{"Road", Line{{{0, 1}, {900, 700}}}, {}, 35}},
                    10,
                    20,
                    {{"Map", Shared(std::string("\x89PNG\0\xFF\x01", 7)), {-1, -2}, {3, 4}}}};
    project.wind = {ResourceGrid{15, 2, Shared(std::vector<Point>{{0, 0}, {500, 0}}),
                                 Shared(std::vector<WeibullSector>{
                                     {0.4, 8, 2.1}, {0.6, 9, 2.2}, {0.5, 7, 1.9}, {0.5, 8.5, 2.4}})},
                    80,
                    0.2,
                    0.11,
                    1.2,
                    3,
                    0.5};
    const ThrustTable thrust{{3, 25}, {0.8, 0.1}, 0.04};
    project.turbineTypes = {
        {"Table", 100, 90, 3000, PowerTable{{3, 12, 25}, {0, 3000, 3000}}, thrust, 1.1, true},
        {"Cp", 110, 95, 3100, PowerCoefficientTable{{3, 25}, {0.4, 0.03}}, thrust},
        {"Cubic", 120, 99, 3200, CubicPower{4, 10, 24, 1, 0.1}, thrust}};
    Turbine special{.id = "A", .position = {0.1 + 0.2, 1e-7}, .type = "Cp", .hubHeightM = 120};
    special.rotorDiameterM = 115;
    special.pinned = true;
    special.stage = 2;
    project.layout = {special, {"B", {2500, 400}, "Table"}};
    project.neighbors = {{"Next door", {{"N1", {9000, 0}, "Cubic"}}}};
    project.savedLayouts = {{"First try", {special}}};
    project.wakeModel = {Deficit::Jensen,
                         0.3,
                         0.005,
                         2,
                         0.1,
                         NearWake::Frozen,
                         0.06,
                         0.25,
                         Decay::Roughness,
                         0.03,
                         true,
                         true,
                         0.7,
                         true,
                         Superposition::Linear,
                         DeficitReference::SourceRotor,
                         AddedTurbulence::DiscOverlap,
                         {0.4, 0.7, 0.2, -0.4},
                         RotorSampling::Disc,
                         false,
                         true};
    project.constraints = {{3, 5, 240}, CountRange{2, 9}, 25};
    project.economics = {CostModel::Chen,
                         {800, 40, 0.08, {{5, 900}, {50, 500}}},
                         {0.3, -0.1, -0.002, 1.8, 0.07},
                         {1, 2, 3, 4, 5, 6, 0.01, 25},
                         55,
                         "€",
                         {{"Availability", 3}}};
    project.optimization = {"sweep", Objective::Profit, 7, 12'000, 18'446'744'073'709'551'615U,
                            true,    {{"points", 20}}};
    project.lastRun = {"anneal", Objective::Coe, 3, 500, 1.5, "0.1.0"};
    project.assumptions = {"The shear was assumed."};
    project.studyResults.studies = std::make_shared<const Studies>(everyStudy(project));
    return project;
}

auto reading(const std::string& members)
{
    return [=] { projectFromText("{\"format_version\": 1, " + members + "}"); };
}

TEST(ProjectFile, KeepsEveryField)
{
    Project project = everything();
    for (const Rose& rose :
         {project.wind.rose, Rose(WeibullRose{5, {{1, 8, 2.5}}}),
          Rose(TableRose{{0, 90}, {8}, {{0.25}, {0.75}}, true}), Rose(StateRose{{{270, 9, 1}}})}) {
        project.wind.rose = rose;
        EXPECT_EQ(projectFromText(projectToText(project)), project);
    }
    EXPECT_EQ(projectFromText(projectToText({})), Project());
}

// The files of a released version never change.
TEST(ProjectFile, OpensTheFirstVersionWhole)
{
    Project project = everything();
    groupIntoLayers(project.site, true);
    EXPECT_EQ(loadProject(test::sourcePath("tests/io/data/version1.leeward")), project);
    // A study that was fresh when it was saved must still be.
    const Studies& studies = studiesOf(project);
    EXPECT_EQ(inputsOf(project, studies.count->plan), "49eff2dd0128013c");
    EXPECT_EQ(inputsOf(project, studies.methods->plan), "2ad9646fcfbcec23");
    EXPECT_EQ(inputsOf(project, studies.stages->plan), "2cc3bec33997dd06");

    const auto roseIn = [](const std::string& name) {
        return loadProject(test::sourcePath("tests/io/data/version1-" + name + ".leeward")).wind.rose;
    };
    EXPECT_EQ(roseIn("weibull"), Rose(WeibullRose{5, {{1, 8, 2.5}}}));
    EXPECT_EQ(roseIn("table"), Rose(TableRose{{0, 90}, {8}, {{0.25}, {0.75}}, true}));
    EXPECT_EQ(roseIn("states"), Rose(StateRose{{{270, 9, 1}}}));
}

TEST(ProjectFile, OpensTheSecondVersionWhole)
{
    const Project project = loadProject(test::sourcePath("tests/io/data/version2.leeward"));
    EXPECT_EQ(projectFromText(projectToText(project)), project);
    EXPECT_EQ(project.terms.list.size(), 5U);
    const Site& site = project.site;
    ASSERT_EQ(site.layers.size(), 4U);
    EXPECT_EQ(site.layers[1], (SiteLayer{2,
                                         "Roads",
                                         LayerKind::Exclusions,
                                         "#0072b2",
                                         true,
                                         true,
                                         true,
                                         {1, SetbackUnit::TipHeights},
                                         {"roads.geojson"}}));
    EXPECT_FALSE(site.layers[3].visible || site.layers[3].limits);
    EXPECT_TRUE(viewOf(site, "dwellings").locked);
    EXPECT_EQ(std::pair(site.exclusions[1].bufferM, site.exclusions[2].bufferM), std::pair(205.0, 20.0));
    EXPECT_NEAR(surveyGround(project).buildableM2, 3'862'646, 500);
    const std::optional<CountStudy>& study = studiesOf(project).count;
    EXPECT_TRUE(study && !isStale(*study, project));

    const Evaluation evaluation = evaluate(project);
    EXPECT_TRUE(evaluation.feasible());
    EXPECT_NEAR(evaluation.aepMwh, 81'607.70, 0.05);
    EXPECT_NEAR(evaluation.capitalCost, 50'299'813.5, 0.5);
    EXPECT_NEAR(evaluation.npv.value_or(0), 9'160'026, 50);
    std::map<std::string, double> figures;
    for (const TermResult& result : termResultsOf(evaluation)) {
        for (const Figure& figure : result.figures) {
            figures[figure.quantity.key] = figure.value.value_or(0);
        }
    }
    EXPECT_NEAR(figures["cable_length_m"], 4251.937, 1e-3);
    EXPECT_NEAR(figures["cable_loss_mwh"], 14.024, 1e-3);
    EXPECT_NEAR(figures["mean_elevation_m"], 61.39, 1e-3);
    EXPECT_NEAR(figures["loudest_dwelling_dba"], 37.630, 1e-3);
    EXPECT_NEAR(figures["most_flicker_hours"], 20.017, 1e-3);
}

TEST(ProjectFile, KeepsALargeGridAndRefusesABrokenStudy)
{
    Project project = everything();
    std::vector<WeibullSector> sectors(25'001);
    std::ranges::generate(sectors, [next = 0]() mutable { return WeibullSector{1, 5 + 1e-4 * ++next, 2}; });
    project.wind.rose = ResourceGrid{0, 1, Shared(std::vector<Point>(sectors.size())), Shared(sectors)};
    EXPECT_TRUE(projectFromText(projectToText(project)) == project);

    changeStudies(project, [](Studies& studies) { studies.count->turbineTypes.resize(1); });
    EXPECT_THAT([&] { projectFromText(projectToText(project)); },
                failsWith("Study: Layout, turbine \"A\": the project has no turbine type"));
}

TEST(ProjectFile, KeepsNumbersAndBytesExactly)
{
    Random random(1);
    Project project;
    Line line;
    while (line.points.size() < 1000) {
        const auto number = std::bit_cast<double>(random.bits());
        if (std::abs(number) < 1e8) {
            line.points.push_back({number, std::ldexp(static_cast<double>(random.bits() >> 11), -30)});
        }
    }
    for (int decimals = 0; decimals < 900; ++decimals) {
        line.points.push_back(
            {static_cast<double>(random.bits() % 100'000'000) / std::pow(10, decimals % 9), 10.0 * decimals});
    }
    project.site.exclusions = {{"", line}};
    for (std::string bytes; bytes.size() < 8; bytes += static_cast<char>(random.bits())) {
        project.site.backdrops.push_back({"", Shared(bytes)});
    }
    EXPECT_EQ(projectFromText(projectToText(project)), project);
}

TEST(ProjectFile, NamesWhatIsWrong)
{
    EXPECT_THAT(reading(R"("wind": {"hieght_m": 80})"), failsWith("\"wind.hieght_m\" is not a known key"));
    EXPECT_THAT(reading(R"("name": "a", "name": "b")"), failsWith("\"name\" appears twice"));
    EXPECT_THAT(reading(R"("wind": {"height_m": "80"})"),
                failsWith("wind.height_m is \"80\"; it must be a number"));
    EXPECT_THAT(reading(R"("layout": [{"id": "A", "x": 0, "type": "T"}])"),
                failsWith("layout.0.y is missing"));
    EXPECT_THAT(reading(R"("wake_model": {"deficit": "park"})"), failsWith("one of gaussian2016"));
    EXPECT_THAT(reading(R"("optimization": {"seed": -1})"), failsWith("whole number from 0"));
    EXPECT_THAT(reading(R"("constraints": {"count": {"least": 1.5, "most": 2}})"), failsWith("whole number"));
    EXPECT_THAT(reading(R"("wind": {"height_m": -5})"), failsWith("-5"));
    EXPECT_THAT(reading("\n\"name\": }"), failsWith("line 2"));
    EXPECT_THAT(reading("\"name\": " + std::string(100'000, '[')), failsWith("limit of 64"));
    EXPECT_THAT([] { projectFromText(R"({"format_version": 3, "novelty": 1})"); },
                failsWith("format_version 3"));
    EXPECT_THAT([] { projectFromText("[]"); }, failsWith("not a Leeward project"));
}

TEST(ProjectFile, ChangesSettingsByPath)
{
    Project project = everything();
    changeSetting(project, "layout[1].x", "7");
    changeSetting(project, "turbine_types.2.power.cut_in_ms", "3.5");
    changeSetting(project, "constraints.count", "null");
    changeSetting(project, "economics.losses", R"([{"name": "Grid", "percent": 2}])");
    changeSetting(project, "optimization.parameters.rounds", "3");
    changeSetting(project, "wake_model", "turbopark");
    EXPECT_EQ(project.layout[1].position.x, 7);
    EXPECT_EQ(std::get<CubicPower>(project.turbineTypes[2].power).cutInMs, 3.5);
    EXPECT_FALSE(project.constraints.count);
    EXPECT_EQ(project.economics.losses, (std::vector<Loss>{{"Grid", 2}}));
    EXPECT_EQ(project.optimization.parameters.at("rounds"), 3);
    EXPECT_EQ(project.wakeModel, wakePreset("turbopark"));
    EXPECT_THAT([&] { changeSetting(project, "layout.2.x", "0"); }, failsWith("the list has 2 items"));
    EXPECT_THAT([&] { changeSetting(project, "name.first", "0"); }, failsWith("has no part"));
    EXPECT_THAT([&] { changeSetting(project, "wind.height_m", "high"); }, failsWith("must be a number"));
}

TEST(ProjectFile, SchemaIsUpToDate)
{
    const fs::path stored = test::sourcePath("resources/schema/project.schema.json");
    if (std::getenv("LEEWARD_UPDATE_SCHEMA") != nullptr) {
        replaceFile(stored, projectSchema());
    }
    EXPECT_TRUE(readText(stored) == projectSchema()) << "Run this test with LEEWARD_UPDATE_SCHEMA=1.";
}

TEST(ProjectFile, AFailedSaveLeavesTheOldFile)
{
    const test::ScratchFolder folder;
    saveProject(everything(), folder / "p.leeward");
    Project broken = everything();
    broken.wind.heightM = std::nan("");
    EXPECT_THROW(saveProject(broken, folder / "p.leeward"), Error);
    EXPECT_THAT(([&] {
                    replaceFiles({{folder / "p.leeward", "new"}, {folder / "absent/q", "new"}});
                }),
                failsWith("Cannot write"));
    EXPECT_EQ(loadProject(folder / "p.leeward"), everything());
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST(ProjectFile, SavingKeepsLinksAndPermissions)
{
    const test::ScratchFolder folder;
    const auto ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
    saveProject({}, folder / "real.leeward");
    fs::permissions(folder / "real.leeward", ownerOnly);
    fs::create_symlink("real.leeward", folder / "link.leeward");
    saveProject(everything(), folder / "link.leeward");
    EXPECT_EQ(loadProject(folder / "real.leeward"), everything());
    EXPECT_EQ(fs::status(folder / "real.leeward").permissions(), ownerOnly);
}

TEST(ProjectFile, RefusesAFileBeyondTheLimitUnread)
{
    const test::ScratchFolder folder;
    replaceFile(folder / "huge.leeward", "{");
    fs::resize_file(folder / "huge.leeward", 1'000'000'001);
    EXPECT_THAT([&] { loadProject(folder / "huge.leeward"); }, failsWith("the limit is 1 GB"));
}

} // namespace
} // namespace leeward::io
