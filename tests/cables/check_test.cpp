#include "cables/cable_fixtures.h"
#include "leeward/project_file.h"
#include "support/paths.h"

#include <nlohmann/json.hpp>

#include <fstream>
#include <set>

namespace leeward::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<Point> pointsOf(const nlohmann::json& list)
{
    std::vector<Point> points;
    for (const auto& point : list) {
        points.push_back({point[0], point[1]});
    }
    return points;
}

TEST(CableCheck, AgreesWithEveryCaseOfTheJudge)
{
    SKIP_WITHOUT_SHARED();
    const std::map<std::string, std::string> limits{{"crossing", cables::limit::crossing},
                                                    {"unconnected", cables::limit::connection},
                                                    {"cycle", cables::limit::topology},
                                                    {"over_capacity", cables::limit::capacity},
                                                    {"outside_boundary", cables::limit::boundary},
                                                    {"through_obstacle", cables::limit::obstacle}};
    const auto cases = nlohmann::json::parse(std::ifstream(sharedPath("cases/cables/judge-cases.json")));
    ASSERT_EQ(cases.size(), 27U);
    for (const auto& one : cases) {
        const auto& instance = one["instance"];
        Project project =
            cabledProject(pointsOf(instance["turbines"]), pointsOf(instance["substations"]), one["capacity"]);
        project.site.regions = {{"Site", pointsOf(instance["boundary"])}};
        for (const auto& ring : instance["obstacles"]) {
            project.site.exclusions.push_back(obstacle(pointsOf(ring)));
        }
        changeCables(project, [](CableSettings& settings) { settings.insideSite = true; });
        const auto nodeOf = [&](const std::string& name) {
            return std::stoi(name.substr(1)) + (name[0] == 'S' ? static_cast<int>(project.layout.size()) : 0);
        };
        std::vector<cables::Link> links;
        for (const auto& cable : one["network"]) {
            links.push_back({nodeOf(cable["from"]), nodeOf(cable["to"]),
                             pointsOf(cable.value("bends", nlohmann::json::array()))});
        }
        std::set<std::string> found;
        std::set<std::string> expected;
        for (const Violation& violation : checkNetwork(cables::CablePlant(project), project.layout, links)) {
            found.insert(violation.limit);
        }
        for (const auto& kind : one["expected"]) {
            expected.insert(limits.at(kind));
        }
        EXPECT_EQ(found, expected) << one["name"];
    }
}

TEST(CableCheck, KnowsBranchesFeedersAndLoad)
{
    Project project = cabledProject({{500, 0}, {1000, 300}, {1000, -300}, {-500, 0}}, {{0, 0}}, 4);
    cables::writeNetwork({{0, 4}, {1, 0}, {0, 2}, {4, 3}}, cablesOf(project), project.layout);
    EXPECT_THAT(faultsOf(project), IsEmpty());
    changeCables(project, [](CableSettings& settings) {
        settings.topology = CableTopology::Radial;
        settings.substations[0].mostFeeders = 1;
        settings.substations[0].mostLoadMw = 2;
    });
    EXPECT_THAT(faultsOf(project),
                testing::ElementsAre(HasSubstr("branches at T1"), HasSubstr("has 2 feeders"),
                                     HasSubstr("limit is 2 MW")));
}

TEST(CableCheck, AStaleNetworkIsRepairedAndSaysSo)
{
    Project project = withRouting(cabledProject(gridOf(5, 4, 500), {{-400, 750}}, 5));
    const Evaluation fresh = evaluate(project);
    EXPECT_THAT(fresh.warnings, testing::Not(Contains(HasSubstr("cables"))));
    EXPECT_NEAR(figureOf(fresh, "cable_length_m"), storedLengthM(project), 1e-6);

    project.layout.erase(project.layout.begin() + 6);
    project.layout[0].position = {1750, 1250};
    ASSERT_THAT(faultsOf(project), testing::Not(IsEmpty()));
    const Evaluation stale = evaluate(project);
    EXPECT_TRUE(stale.feasible());
    EXPECT_THAT(stale.warnings, Contains(HasSubstr("quick repair")));
    project.layout = repaired(cables::CablePlant(project), project.layout);
    EXPECT_THAT(faultsOf(project), IsEmpty());
    EXPECT_NEAR(figureOf(stale, "cable_length_m"), storedLengthM(project), 1e-6);
}

TEST(CableCheck, DamagedStateIsRepairedAndNeverTrusted)
{
    const Project sound = withRouting(cabledProject(gridOf(3, 3, 500), {{-400, 250}}, 4));
    const std::vector<std::pair<std::string, std::string>> damages{
        {"cable_to", "nobody"},     {"cable_to", "T5"},         {"cable_bends", "1 2 3"},
        {"cable_bends", "nan nan"}, {"cable_bends", "1e300 5"}, {"cable_bends", "1,5 2,5"}};
    for (const auto& [key, text] : damages) {
        Project project = sound;
        project.layout[4].state[key] = text;
        const Evaluation figures = evaluate(project);
        EXPECT_TRUE(figures.feasible()) << text;
        EXPECT_THAT(figures.warnings, Contains(HasSubstr("quick repair"))) << text;
    }
}

TEST(CableCheck, ANetworkSurvivesItsFile)
{
    Project project = cabledProject(gridOf(6, 1, 400), {{-400, 0}}, 2);
    project.site.exclusions = {obstacle(Circle{{600, 0}, 77.7})};
    project = withRouting(project);
    cables::setLocked(project.layout[3], true);
    const ScratchFolder folder;
    saveProject(project, folder / "p.leeward");
    const Project loaded = loadProject(folder / "p.leeward");
    EXPECT_TRUE(loaded == project);
    EXPECT_EQ(linksOf(loaded), linksOf(project));
}

TEST(CableCheck, IdsAreUniqueAcrossTurbinesAndSubstations)
{
    Project project = cabledProject({{0, 0}, {500, 0}}, {{0, 500}}, 2);
    project.layout[1].id = "S1";
    EXPECT_THAT(refusalOf([&] { evaluate(project); }), HasSubstr("both have the id \"S1\""));
}

} // namespace
} // namespace leeward::test
