#include "core/fixtures.h"
#include "leeward/evaluate.h"
#include "site/buildable_area.h"
#include "site/site_check.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace leeward::test {
namespace {

using testing::HasSubstr;

Ring star(Point center, double radiusM, std::size_t vertices, Random& random)
{
    Ring ring;
    for (std::size_t i = 0; i < vertices; ++i) {
        ring.push_back(center +
                       radiusM * random.uniform(0.3, 1) *
                           unitToward(360.0 * static_cast<double>(i) / static_cast<double>(vertices)));
    }
    return ring;
}

bool crossesOddly(const Ring& ring, Point place)
{
    bool inside = false;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point a = ring[i];
        const Point b = ring[(i + 1) % ring.size()];
        inside = inside != ((a.y > place.y) != (b.y > place.y) &&
                            place.x < a.x + (b.x - a.x) * (place.y - a.y) / (b.y - a.y));
    }
    return inside;
}

TEST(Site, ContainmentAgreesWithCountingCrossings)
{
    EXPECT_TRUE(rc::check([](std::uint64_t seed) {
        Random random(seed);
        const Point center{random.uniform(0, 8e5), random.uniform(0, 9e6)};
        const Ring ring = star(center, 2000, 3 + random.below(200), random);
        const PolygonIndex index({{ring}});
        for (int i = 0; i < 200; ++i) {
            const Point place = center + random.uniform(0, 2200) * random.direction();
            RC_ASSERT(index.contains(place) == crossesOddly(ring, place));
        }
    }));
}

TEST(Site, TheNearestPlaceOnAnEdgeAgreesWithTryingEveryEdge)
{
    EXPECT_TRUE(rc::check([](std::uint64_t seed) {
        Random random(seed);
        const Point center{random.uniform(0, 8e5), random.uniform(0, 9e6)};
        const PolygonIndex index({{star(center, 2000, 3 + random.below(200), random)}});
        for (int i = 0; i < 100; ++i) {
            const Point place = center + random.uniform(0, 4000) * random.direction();
            double leastM = std::numeric_limits<double>::infinity();
            for (const Segment& edge : index.edges()) {
                leastM = std::min(leastM, distance(place, nearestOnSegment(place, edge.from, edge.to)));
            }
            RC_ASSERT(std::abs(distance(place, index.nearestOnEdge(place)) - leastM) < 1e-6);
        }
    }));
}

TEST(Site, EveryPlaceOfferedToOptimizersKeepsTheTrueLimits)
{
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        Random random(seed);
        const Point at{512'000, 5'716'000};
        Site site{.boundarySetbackM = seed % 2 == 0 ? 0 : random.uniform(1, 150),
                  .exclusionSetbackM = seed % 3 == 0 ? 0 : random.uniform(1, 90)};
        site.regions = {
            {"Star", star(at, 3000, 40, random), {star(at, 300, 6, random)}},
            {"Disc", Circle{at + Point{3000, 0}, 1500}, {star(at + Point{3500, 0}, 200, 5, random)}}};
        site.exclusions = {{"House", Circle{at + 1000 * random.direction(), 400}},
                           {"Road", Line{star(at, 2500, 5, random)}, {}, 30},
                           {"Wood", star(at + 1500 * random.direction(), 500, 30, random), {}, 20}};
        const BuildableArea area(site);
        const SiteCheck check(site);
        for (int i = 0; i < 1500; ++i) {
            const Point anywhere = at + random.uniform(0, 5000) * random.direction();
            for (const Point place :
                 {area.sampleInside(random), area.sampleEdge(random), area.project(anywhere)}) {
                ASSERT_LT(check.beyondBoundaryM(place), 1e-6) << seed;
                ASSERT_LT(check.deepestIntrusion(place).value_or(SiteCheck::Intrusion{}).depthM, 1e-6)
                    << seed;
            }
        }
    }
}

TEST(Site, ACircleIsATrueCircle)
{
    const Site site{.regions = {{"Disc", Circle{{100, 200}, 1300}}}};
    const SiteCheck check(site);
    for (int step = 0; step < 50; ++step) {
        EXPECT_NEAR(check.beyondBoundaryM(Point{100, 200} + 1300 * unitToward(step * 7.3)), 0, 1e-9);
    }
    EXPECT_NEAR(BuildableArea(site).areaM2() / (std::numbers::pi * 1300 * 1300), 1, 1e-4);
}

TEST(Site, SetbacksShrinkTheGroundButNotWhereRegionsMeet)
{
    const Site site{
        .regions = {{"West", rectangle({0, 0}, {1000, 1000})}, {"East", rectangle({1000, 0}, {2000, 1000})}},
        .exclusions = {{"House", Circle{{500, 500}, 100}}},
        .boundarySetbackM = 100,
        .exclusionSetbackM = 50};
    EXPECT_NEAR(areaM2(buildablePolygons(site)), 1800 * 800 - std::numbers::pi * 150 * 150, 250);
    EXPECT_LE(SiteCheck(site).beyondBoundaryM({1000, 500}), 0);
}

TEST(Site, ADoubledBackSpikeIsOrdinary)
{
    const Site site{
        .regions = {{"Spike", Ring{{0, 0}, {1000, 0}, {1000, -10}, {1000, 1000}, {0, 1000}, {0, 1000}}}}};
    EXPECT_NEAR(BuildableArea(site).areaM2(), 1e6, 1e-6);
}

TEST(Site, AFigureOfEightIsFoundAndRepaired)
{
    const Area eight{"Eight", Ring{{0, 0}, {100, 100}, {100, 0}, {0, 100}}};
    EXPECT_EQ(findSelfCrossing(eight), (Point{50, 50}));
    const std::vector<Area> repaired = repairArea(eight);
    ASSERT_EQ(repaired.size(), 2);
    EXPECT_FALSE(findSelfCrossing(repaired[0]));
    EXPECT_DOUBLE_EQ(areaM2(coveredPolygons(repaired)), 5000);
}

TEST(Rules, EachViolationNamesItsTurbinesAndItsSize)
{
    Project project = smallProject();
    project.site.exclusions = {{"Pond", Circle{{1200, 1200}, 100}}};
    project.constraints.count = {5, 9};
    project.constraints.capacityCapMw = 10;
    project.layout = layoutAt(project, {{-0.06, 500}, {1200, 1230}, {2000, 2000}, {2000, 2290}});
    const std::vector<Violation> found = evaluate(project).violations;
    ASSERT_EQ(found.size(), 5);
    EXPECT_THAT(found[0].message, HasSubstr("T1 is 0.06 m outside"));
    EXPECT_THAT(found[1].message, HasSubstr("T2 is 70 m into the ground that \"Pond\""));
    EXPECT_EQ(found[2].turbines, (std::vector<std::size_t>{2, 3}));
    EXPECT_NEAR(found[2].amount, 10, 1e-9);
    EXPECT_EQ(found[3].kind, Violation::Kind::Count);
    EXPECT_DOUBLE_EQ(found[4].amount, 8);
}

TEST(Rules, EllipticalSpacingFollowsItsBearing)
{
    Project project = smallProject();
    project.constraints.spacing = {3, 6, 60};
    const auto feasibleAt = [&](double diameters, double bearing) {
        project.layout =
            layoutAt(project, {{1000, 1000}, Point{1000, 1000} + diameters * 150 * unitToward(bearing)});
        return evaluate(project).feasible();
    };
    EXPECT_TRUE(feasibleAt(6, 60) && feasibleAt(6, 240) && feasibleAt(3, 150));
    EXPECT_FALSE(feasibleAt(5.99, 60) || feasibleAt(2.99, 150) || feasibleAt(3.5, 105));
}

} // namespace
} // namespace leeward::test
