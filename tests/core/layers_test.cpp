#include "core/fixtures.h"
#include "inner/layers.h"
#include "io/project_text.h"
#include "leeward/error.h"
#include "leeward/evaluate.h"
#include "leeward/optimize.h"
#include "site/outlines.h"
#include "study/fingerprint.h"
#include "study/turbine_study.h"

#include <gmock/gmock.h>

#include <numbers>
#include <set>
#include <tuple>

namespace leeward::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr Point houseInTheMiddle{1200, 1200};

/// A 2.4 km square without turbines. Their tips reach 150 m, and their rotors measure 100 m.
Project projectWithHouse(Setback setback)
{
    Project project = smallProject();
    project.turbineTypes[0].hubHeightM = 100;
    project.turbineTypes[0].rotorDiameterM = 100;
    project.layout.clear();
    project.site = {.regions = {{"Field", rectangle({0, 0}, {2400, 2400})}}};
    groupIntoLayers(project.site, false);
    const int id = addLayer(project.site, {.name = "Homes", .setback = setback}).id;
    project.site.exclusions = {{.name = "Mill", .shape = Line{{houseInTheMiddle}}, .layer = id}};
    return project;
}

std::vector<std::string> layerNamesOf(const Site& site)
{
    std::vector<std::string> names(site.layers.size());
    std::ranges::transform(site.layers, names.begin(), &SiteLayer::name);
    return names;
}

/// Of the turbine that comes closest to the house, in its own tip heights.
double leastTipHeightsIn(const Project& project, const Layout& layout)
{
    double least = std::numeric_limits<double>::infinity();
    for (const Turbine& turbine : layout) {
        least = std::min(least,
                         distance(turbine.position, houseInTheMiddle) / sizeOf(project, turbine).tipHeightM);
    }
    return least;
}

TEST(Layers, EachTurbineKeepsTheMultipleOfItsOwnSize)
{
    Project project = projectWithHouse({2, SetbackUnit::TipHeights});
    project.layout = layoutAt(project, {{1200, 1510}, {1200, 890}});
    EXPECT_TRUE(evaluate(project).feasible());

    project.layout[1].hubHeightM = 120;
    const std::vector<Violation> violations = evaluate(project).violations;
    ASSERT_EQ(violations.size(), 1U);
    EXPECT_THAT(violations[0].turbines, ElementsAre(1));
    EXPECT_NEAR(violations[0].amount, 2 * 170 - 310, 1e-9);
    EXPECT_THAT(violations[0].message, HasSubstr("\"Mill\" excludes, in the layer \"Homes\""));
    EXPECT_EQ(limitingSite(project).exclusions[0].bufferM, 340);

    project.site.layers[1].setback = {3, SetbackUnit::RotorDiameters};
    EXPECT_TRUE(evaluate(project).feasible());
    project.site.exclusionSetbackM = 11;
    EXPECT_EQ(evaluate(project).violations.size(), 2U);
    project.site.layers[1].limits = false;
    EXPECT_TRUE(evaluate(project).feasible());
}

TEST(Layers, SearchesFollowTheTurbine)
{
    Project project = projectWithHouse({7, SetbackUnit::TipHeights});
    project.constraints.count = CountRange{8, 8};
    project.optimization.evaluations = 2000;
    EXPECT_GE(leastTipHeightsIn(project, optimize(project).layout), 7);

    const TurbineStudy study = runTurbineStudy(project, {.types = project.turbineTypes,
                                                         .hubHeightsM = {100, 130},
                                                         .turbines = CountRange{8, 8},
                                                         .options = project.optimization});
    ASSERT_EQ(study.choices.size(), 2U);
    for (const TurbineChoice& choice : study.choices) {
        ASSERT_EQ(choice.failure, "");
        Project adopted = project;
        adoptChoice(adopted, study, choice);
        EXPECT_GE(leastTipHeightsIn(adopted, adopted.layout), 7) << choice.type.hubHeightM;
    }

    // Energy alone asks for the tallest towers, which have no room anywhere.
    project.wind.shearExponent = 0.3;
    project.optimization.method = "eps";
    project.optimization.evaluations = 50'000;
    project.optimization.parameters = {{"least_hub_height_m", 100}, {"most_hub_height_m", 220}};
    const Layout sized = optimize(project).layout;
    EXPECT_GE(leastTipHeightsIn(project, sized), 7 - 1e-5);
    EXPECT_TRUE(std::ranges::any_of(sized, [](const Turbine& turbine) { return turbine.hubHeightM > 100; }));
}

TEST(Layers, RegionsHaveSetbacksOfTheirOwnButNoneWhereTheyMeet)
{
    Project project = projectWithHouse({});
    const int id =
        addLayer(project.site,
                 {.name = "Lease", .kind = LayerKind::Regions, .setback = {1, SetbackUnit::RotorDiameters}})
            .id;
    project.site.regions.push_back(
        {.name = "East", .shape = rectangle({2400, 0}, {3400, 2400}), .layer = id});
    project.layout = layoutAt(project, {{0, 0}, {2410, 1200}, {3330, 1200}});
    const std::vector<Violation> violations = evaluate(project).violations;
    ASSERT_EQ(violations.size(), 1U);
    EXPECT_THAT(violations[0].message, HasSubstr("30 m into the boundary setback"));

    constexpr double buildableM2 = 2400 * 2400 + 900 * 2200;
    EXPECT_NEAR(areaM2(buildablePolygons(limitingSite(project))), buildableM2, 200);
    const GroundSurvey survey = surveyLayers(project);
    EXPECT_NEAR(survey.buildableM2, buildableM2, 200);
    EXPECT_NEAR(survey.layers[2].cost.aloneM2, 1000 * 2400 - 900 * 2200, 200);
    EXPECT_NEAR(survey.layers[2].nearest.value_or(NearestTurbine()).distanceM, 70, 1e-9);

    project.site.layers[2].limits = false;
    EXPECT_EQ(evaluate(project).violations.size(), 2U);
    EXPECT_EQ(surveyGround(project).buildableM2, 2400 * 2400);
}

TEST(Layers, ABufferThatAProgramSetsHolds)
{
    Project project = projectWithHouse({500});
    settleSetbacks(project);
    project.site.exclusions[0].bufferM = 80;
    project.site.layers[1].setback.value = 80;
    settleSetbacks(project);
    project.site.layers[1].setback.value = 700;
    EXPECT_EQ(limitingSite(project).exclusions[0].bufferM, 80);
    io::changeSetting(project, "site.exclusions.0.own_setback", "false");
    EXPECT_EQ(limitingSite(project).exclusions[0].bufferM, 700);

    // It may also take exclusions from one opened project into another.
    const auto opened = [](double bufferM) {
        Site site{.exclusions = {{"Road", Line{{{0, 0}, {9, 9}}}, {}, bufferM}}};
        groupIntoLayers(site, true);
        return site;
    };
    project.site = opened(50);
    project.site.exclusions = opened(25).exclusions;
    EXPECT_EQ(limitingSite(project).exclusions[0].bufferM, 25);
    EXPECT_EQ(io::projectFromText(io::projectToText(project)).site.exclusions[0].bufferM, 25);
}

TEST(Layers, GroupingGoesByStemShapeAndBufferAndChangesNoSetback)
{
    Project project = projectWithHouse({});
    const Line spot{{{5, 5}}};
    const Line path{{{0, 0}, {9, 9}}};
    project.site = {.regions = project.site.regions,
                    .exclusions = {{"House 1", spot, {}, 500},
                                   {"House 2 (2)", spot, {}, 500},
                                   {"House 3", spot, {}, 90},
                                   {"road_1", path, {}, 50},
                                   {"road_2", path, {}, 50},
                                   {"road_3", path, {}, 20},
                                   {"road_4", path, {}, 20},
                                   {"Wreck A", Circle{{}, 9}},
                                   {"Wreck B", Circle{{}, 8}},
                                   {"Lake 7", Circle{{}, 70}}}};
    const Project loose = project;
    groupIntoLayers(project.site, true);
    settleSetbacks(project);
    EXPECT_THAT(layerNamesOf(project.site),
                ElementsAre("Boundary", "House", "road (20 m)", "road (50 m)", "Wreck", "Lake 7"));
    EXPECT_TRUE(std::ranges::equal(project.site.exclusions, loose.site.exclusions, {}, &Area::bufferM,
                                   &Area::bufferM));
    EXPECT_EQ(std::ranges::count(project.site.exclusions, true, &Area::ownSetback), 1);
    EXPECT_EQ(inputsOf(project, CountPlan()), inputsOf(loose, CountPlan()));
}

TEST(Layers, OnlyWhatLimitsMakesAStudyStale)
{
    Project project = projectWithHouse({2, SetbackUnit::TipHeights});
    const auto inputs = [&] { return inputsOf(project, CountPlan()); };
    const std::string before = inputs();
    SiteLayer& layer = project.site.layers[1];
    layer = {layer.id, "Other", layer.kind, "#123456", false, true, true, layer.setback, {"homes.shp"}};
    setView(project.site, turbinesEntry, {false, true});
    settleSetbacks(project);
    EXPECT_EQ(inputs(), before);
    EXPECT_EQ(io::projectFromText(io::projectToText(project)), project);

    std::set<std::string> seen = {before};
    layer.setback.unit = SetbackUnit::RotorDiameters;
    seen.insert(inputs());
    layer.setback.value = 3;
    seen.insert(inputs());
    layer.limits = false;
    seen.insert(inputs());
    project.site.layers[0].setback.value = 10;
    seen.insert(inputs());
    EXPECT_EQ(seen.size(), 5U);
}

TEST(Layers, TheSurveyGivesEachLayersOwnShare)
{
    Project project = projectWithHouse({400});
    const int id = addLayer(project.site, {.name = "Roads", .setback = {50}}).id;
    project.site.exclusions.push_back(
        {.name = "Lane", .shape = Line{{{-500, 1200}, {3000, 1200}}}, .layer = id});
    project.layout = layoutAt(project, {{100, 1300}, {1200, 1700}});
    const double discM2 = std::numbers::pi * 400 * 400;
    const double bothM2 = 2 * (50 * std::sqrt(400 * 400 - 50 * 50) + 400 * 400 * std::asin(50.0 / 400));

    for (const bool on : {true, false}) {
        project.site.layers[2].limits = on;
        const GroundSurvey survey = surveyLayers(project);
        EXPECT_NEAR(survey.layers[1].cost.coveredM2, discM2, 30);
        EXPECT_NEAR(survey.layers[1].cost.aloneM2, discM2 - (on ? bothM2 : 0), 30);
        EXPECT_NEAR(survey.layers[2].cost.aloneM2, 2400 * 100 - bothM2, 30);
        EXPECT_NEAR(survey.buildableM2, 2400 * 2400 - discM2 - (on ? 2400 * 100 - bothM2 : 0), 30);
        const NearestTurbine nearest = survey.layers[2].nearest.value_or(NearestTurbine());
        EXPECT_EQ(std::tuple(nearest.id, nearest.feature, nearest.distanceM, nearest.neededM),
                  std::tuple(project.layout[0].id, "Lane", 100, 50));
    }
}

TEST(Layers, TheSurveyAgreesWithPolygonAlgebra)
{
    for (std::uint64_t seed = 0; seed < 8; ++seed) {
        Random random(seed);
        const auto place = [&] { return Point{random.uniform(-200, 2600), random.uniform(-200, 2600)}; };
        Project project = projectWithHouse({random.uniform(0, 300)});
        Site& site = project.site;
        site.regions.push_back({"Far", Circle{{90'000, 0}, 400}});
        site.boundarySetbackM = random.uniform(0, 60);
        site.exclusionSetbackM = random.uniform(0, 20);
        const Point corner = place();
        site.exclusions.push_back({"Yard",
                                   rectangle(corner, corner + Point{600, 500}),
                                   {rectangle(corner + Point{100, 100}, corner + Point{500, 400})},
                                   30});
        site.exclusions.push_back({"Road", Line{{place(), place(), place(), place()}}, {}, 40});
        site.exclusions.push_back({"Bow", Ring{place(), place(), place(), place()}});
        site.exclusions.push_back({"Pond", Circle{place(), 150}, {}, 10});
        const double exactM2 = areaM2(buildablePolygons(limitingSite(project)));
        EXPECT_NEAR(surveyGround(project).buildableM2, exactM2, 3e-4 * exactM2) << seed;
    }
}

TEST(Layers, ASettingFindsALayerByItsNameFirst)
{
    Project project = projectWithHouse({});
    addLayer(project.site, {.name = "1"});
    addLayer(project.site, {.name = "Homes.v2 [old]"});
    io::changeSetting(project, "site.layers.1.setback", "10");
    io::changeSetting(project, "site.layers.Homes.v2 [old].setback", "20");
    io::changeSetting(project, "site.layers[1].setback", "30");
    EXPECT_EQ(project.site.layers[1].setback.value, 30);
    EXPECT_EQ(project.site.layers[2].setback.value, 10);
    EXPECT_EQ(project.site.layers[3].setback.value, 20);
    EXPECT_THROW(io::changeSetting(project, "site.layers.Moat.setback", "1"), Error);
}

TEST(Layers, BadOnesAreRefusedByName)
{
    const auto refusalOf = [](const std::string& layers, int named = 1) {
        try {
            io::projectFromText(R"({"format_version": 2, "site": {"layers": [)" + layers +
                                R"(], "exclusions": [{"name": "Mill", "layer": )" + std::to_string(named) +
                                R"(, "shape": {"kind": "line", "points": [[0, 0]]}}]}})");
        } catch (const Error& error) {
            return std::string(error.what());
        }
        return std::string();
    };
    EXPECT_EQ(refusalOf(R"({"id": 1})"), "");
    EXPECT_THAT(refusalOf(R"({"id": 1})", 2), HasSubstr("names the layer 2"));
    EXPECT_THAT(refusalOf(R"({"id": 1, "holds": "regions"})"), HasSubstr("names the layer 1"));
    EXPECT_THAT(refusalOf(R"({"id": 1}, {"id": 1, "name": "B"})"), HasSubstr("has the id 1 too"));
    EXPECT_THAT(refusalOf(R"({"id": 1}, {"id": 2})"), HasSubstr("has this name"));
    EXPECT_THAT(refusalOf(R"({"id": 1, "color": "red"})"), HasSubstr("#rrggbb"));
    EXPECT_THAT(refusalOf(R"({"id": 1, "name": "A", "setback": 500, "setback_unit": "tip_heights"})"),
                HasSubstr("Layer \"A\": the setback as a multiple"));
}

} // namespace
} // namespace leeward::test
