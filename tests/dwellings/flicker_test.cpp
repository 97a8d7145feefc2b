#include "dwellings/village.h"
#include "energy/energy_model.h"
#include "project/evaluator.h"
#include "term/term.h"
#include "terms/flicker/flicker_map.h"
#include "terms/flicker/place_on_earth.h"

#include <gtest/gtest.h>

namespace leeward::test {
namespace {

Rotor rotorAt(Point place)
{
    return {{place, 0, 120, 150}, 2000};
}

/// Every minute of the year against every rotor, in angles.
Exposure countPlainly(const PlaceOnEarth& place, std::span<const Rotor> rotors)
{
    const double latitude = toRadians(place.latitudeDeg);
    Exposure exposure;
    for (int day = 0; day < 365; ++day) {
        int minutes = 0;
        for (int minute = 0; minute < 1440; ++minute) {
            // 2025 begins 9131.5 days after the epoch.
            const auto [declination, hour] =
                sunAt(9131.5 + day + (minute + 0.5) / 1440 - place.longitudeDeg / 360, place.longitudeDeg);
            const double elevation = std::asin(std::sin(latitude) * std::sin(declination) +
                                               std::cos(latitude) * std::cos(declination) * std::cos(hour));
            const double azimuth = std::atan2(-std::sin(hour), std::cos(latitude) * std::tan(declination) -
                                                                   std::sin(latitude) * std::cos(hour));
            const Point toSun = unitToward(toDegrees(azimuth) - place.gridNorthDeg);
            minutes += elevation >= toRadians(3) &&
                               std::ranges::any_of(rotors,
                                                   [&](const Rotor& rotor) {
                                                       const double aheadM = dot(toSun, rotor.tower.place);
                                                       return aheadM > 0 &&
                                                              std::hypot(cross(toSun, rotor.tower.place),
                                                                         2 + aheadM * std::tan(elevation) -
                                                                             120) <= 75;
                                                   })
                           ? 1
                           : 0;
        }
        exposure.hours += minutes / 60.0;
        exposure.worstDayMinutes = std::max<double>(exposure.worstDayMinutes, minutes);
        exposure.days += minutes > 0 ? 1 : 0;
    }
    return exposure;
}

TEST(Flicker, AgreesWithAPlainCountInBothHemispheresTheTropicsAndThePolarDay)
{
    const Terrain level;
    // The first two lie on either side of north, where the midnight sun passes.
    const std::vector rotors{rotorAt({-40, 600}), rotorAt({70, 800}), rotorAt({500, -200}),
                             rotorAt({900, -330}), rotorAt({-100, -90})};
    for (const PlaceOnEarth place :
         {PlaceOnEarth{54, -3, 1.5}, {-41, 174, -2}, {4, 30, 0}, {78, 16, 0.7}, {-90, 0, 0}}) {
        const Shadows shadows(SunYear::of({place}), level, {}, false);
        const Exposure found = shadows.exposure({{0, 0}, 0, 2}, rotors);
        const Exposure plain = countPlainly(place, rotors);
        EXPECT_GT(plain.hours, 50);
        EXPECT_NEAR(found.hours, plain.hours, 0.1) << place.latitudeDeg;
        EXPECT_NEAR(found.worstDayMinutes, plain.worstDayMinutes, 1) << place.latitudeDeg;
        EXPECT_NEAR(found.days, plain.days, 1) << place.latitudeDeg;
    }
}

TEST(Flicker, OnlyTheMidnightSunShadesFromTheNorth)
{
    const Terrain level;
    const auto stepsAt = [&](double latitudeDeg) {
        return Shadows(SunYear::of({{latitudeDeg, 16, 0}}), level, {}, false)
            .shadedSteps({{0, 0}, 0, 2}, rotorAt({0, 700}))
            .steps();
    };
    EXPECT_TRUE(stepsAt(54).empty());
    ASSERT_FALSE(stepsAt(78).empty());
    for (const std::uint32_t step : stepsAt(78)) {
        EXPECT_TRUE(step / 1440 > 105 && step / 1440 < 240) << "only from mid-April to August";
        EXPECT_LT((step + 40) % 1440, 80U) << "only about midnight";
    }
}

TEST(Flicker, TheSearchsEstimateAndTheMapAreNearTheCount)
{
    for (const double latitudeDeg : {52.0, -35.0, 75.0}) {
        Project project = villageProject();
        addFlicker(project, latitudeDeg);
        addHills(project);
        const Evaluator evaluator(project);
        const auto model = std::make_shared<const FlickerModel>(
            project, *settingsOf<FlickerSettings>(project), evaluator.energy());
        const FlickerMap map(model, evaluator.energy().farmOf(project.layout));
        const Evaluation evaluation = evaluator.evaluate(project.layout);
        const std::vector<double> hours = dwellingColumn(evaluation, "flicker_hours");
        for (std::size_t dwelling = 0; dwelling < hours.size(); ++dwelling) {
            if (dwellingColumn(evaluation, "nearest_turbine_m")[dwelling] > 1.5 * 130) {
                EXPECT_NEAR(map.hours(model->dwellings()[dwelling].place), hours[dwelling],
                            std::max(1.0, 0.02 * hours[dwelling]))
                    << latitudeDeg;
            }
        }
    }
}

TEST(Flicker, TheCoordinateSystemGivesThePlaceOnEarth)
{
    Project project;
    project.site.crs = "EPSG:32718";
    project.site.regions = {{"Site", Circle{{648'784, 5'388'671}, 500}}};
    const PlaceOnEarth place = placeOnEarth(project, {}).value();
    EXPECT_NEAR(place.latitudeDeg, -41.6398, 1e-3);
    EXPECT_NEAR(place.longitudeDeg, -73.2135, 1e-3);
    // The meridian convergence, 1.79° east of the zone's middle.
    EXPECT_NEAR(place.gridNorthDeg, 1.7865 * std::sin(toRadians(-41.6398)), 0.005);
    EXPECT_EQ(placeOnEarth(project, {.gridNorthDeg = 0}).value().gridNorthDeg, 0);
}

TEST(Flicker, AnEvenRoseUnderAClearSkyGivesTwoOverPiOfTheWorstCase)
{
    const Terrain level;
    const Shadows shadows(SunYear::of({{52, 10, 0}}), level,
                          {std::vector(12, 1.0), std::vector(36, 1.0 / 36)}, false);
    const Exposure exposure = shadows.exposure({{0, 0}, 0, 2}, std::array{rotorAt({900, -100})});
    EXPECT_NEAR(exposure.expectedHours / exposure.hours, 2 / std::numbers::pi, 0.01);
}

TEST(Flicker, ShutdownsKeepEveryLimitAndTheirEnergyLeavesTheAep)
{
    Project project = villageProject();
    removeTerm(project.terms, NoiseSettings::key);
    addFlicker(project);
    changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) {
        flicker.limitMinutes = 30;
        flicker.limitExpectedHours = 8;
        flicker.sunshine.assign(12, 0.5);
    });
    const Evaluation running = evaluate(project);
    EXPECT_FALSE(running.feasible());
    changeTerm<FlickerSettings>(project,
                                [](FlickerSettings& flicker) { flicker.remedy = FlickerRemedy::Shutdown; });
    const Evaluation stopped = evaluate(project);
    EXPECT_TRUE(stopped.feasible());
    EXPECT_LE(std::ranges::max(dwellingColumn(stopped, "flicker_hours")), 40);
    EXPECT_EQ(std::ranges::max(dwellingColumn(stopped, "flicker_worst_minutes")), 30);
    EXPECT_NEAR(std::ranges::max(dwellingColumn(stopped, "flicker_expected_hours")), 8, 0.3);
    EXPECT_EQ(dwellingColumn(stopped, "flicker_unstopped_hours"), dwellingColumn(running, "flicker_hours"));
    EXPECT_GT(figureOf(stopped, "shutdown_loss_mwh"), 10);
    EXPECT_NEAR(running.aepMwh - stopped.aepMwh,
                figureOf(stopped, "shutdown_loss_mwh") * (1 - running.otherLossPercent / 100), 1e-6);
}

TEST(Flicker, OneTurbineStopsJustForTheExcessAndANeighborsNotAtAll)
{
    Project project = villageProject();
    removeTerm(project.terms, NoiseSettings::key);
    project.economics.losses.clear();
    project.layout = layoutAt(project, {{400, 0}});
    changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) {
        dwellings.list = {{"Mill House", {0, 0}}};
    });
    addFlicker(project);
    const Evaluation running = evaluate(project);
    const double excessHours = dwellingColumn(running, "flicker_hours")[0] - 40;
    ASSERT_GT(excessHours, 5);
    changeTerm<FlickerSettings>(project,
                                [](FlickerSettings& flicker) { flicker.remedy = FlickerRemedy::Shutdown; });
    EXPECT_NEAR(evaluate(project).aepMwh, running.aepMwh * (1 - excessHours / 8760), 1e-6);

    project.neighbors = {{"Old farm", project.layout}};
    project.layout = layoutAt(project, {{2300, 2300}});
    ASSERT_EQ(evaluate(project).violations.size(), 1U);
    EXPECT_NEAR(evaluate(project).violations[0].amount, excessHours, 1e-9);
}

} // namespace
} // namespace leeward::test
