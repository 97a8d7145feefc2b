#include "base/parallel.h"
#include "core/fixtures.h"
#include "core/scalar_model.h"
#include "energy/exact_pricer.h"
#include "energy/surrogate_pricer.h"
#include "leeward/error.h"
#include "optimize/placement.h"
#include "optimize/problem.h"
#include "project/wake_views.h"

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace leeward::test {
namespace {

template <class Check> void onEveryInstructionSet(const Check& check)
{
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        if (target == HWY_SSE4) {
            continue; // It shares the plain code with SSSE3.
        }
        SCOPED_TRACE(hwy::TargetName(target));
        hwy::SetSupportedTargetsForTest(target);
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

void expectScalarAgrees(const Project& project)
{
    // TurbOPark's mean over the disc comes from 24 points.
    const bool cubature =
        project.wakeModel.rotor == RotorSampling::Disc && project.wakeModel.deficit == Deficit::TurbOPark;
    const std::vector<double> expected = scalarWakedMwh(project);
    onEveryInstructionSet([&] {
        const Evaluation evaluation = evaluate(project);
        EXPECT_GT(evaluation.wakeLossPercent, 1);
        for (std::size_t index = 0; index < expected.size(); ++index) {
            EXPECT_NEAR(evaluation.turbines[index].aepMwh / expected[index], 1, cubature ? 2e-5 : 1e-7);
        }
    });
}

class EveryModel : public testing::TestWithParam<std::string> {};
INSTANTIATE_TEST_SUITE_P(Presets, EveryModel, testing::ValuesIn(presetNames()),
                         [](const auto& test) { return test.param; });

TEST_P(EveryModel, AgreesWithThePlainEquations)
{
    Project project = smallProject(GetParam());
    project.wind.directionStepDeg = 30;
    expectScalarAgrees(project);
    mixTurbines(project);
    varyWind(project);
    project.wind.airDensityKgM3 = 1.15;
    expectScalarAgrees(project);
}

TEST(Energy, ALargeFarmAgreesWithThePlainEquations)
{
    Project project = smallProject();
    project.wind.rose = TableRose{{263}, {9}, {{1}}, true};
    Random random(3);
    project.layout = layoutAt(project, scatter(1300, 30'000, 350, random));
    expectScalarAgrees(project);
    project.wakeModel = wakePreset("gaussian2016");
    expectScalarAgrees(project);
}

TEST(Energy, BroadWakesAgreeWithThePlainEquations)
{
    Random random(6);
    for (const char* preset : {"gaussian2016", "niayifar2016", "bastankhah2014"}) {
        Project project = smallProject(preset);
        project.wind.rose = StateRose{{{270, 8, 1}}};
        for (int trial = 0; trial < 40; ++trial) {
            // They are broad from about 40 diameters on, where their series are at their worst. It takes many
            // wakes for the series to be used, so the target also stands in the faint ones of a row far
            // upwind.
            const double downM = random.uniform(4500, 9000);
            std::vector<Point> places{{0, 0}, {downM, random.uniform(-0.12, 0.12) * downM}};
            for (int index = -8; index < 8; ++index) {
                places.push_back({-300'000, 2000.0 * index + 1000});
            }
            project.layout = layoutAt(project, places);
            const double expected = scalarWakedMwh(project)[1];
            onEveryInstructionSet([&] {
                // Power goes with about the cube of the speed.
                EXPECT_NEAR(evaluate(project).turbines[1].aepMwh / expected, 1, 3.5e-9) << preset << downM;
            });
        }
    }
}

TEST(Energy, TheSeriesForADiscsRingsAgreesWithTheirPoints)
{
    const Project project = smallProject("turbopark");
    const Evaluator evaluator(project);
    const WakeSetup& setup = evaluator.energy().setup();
    const RotorKind* kind = evaluator.energy().kindOf(project.layout[0]);
    ASSERT_TRUE(kind->discRings);
    const std::array speedsMs{2.0, 5.0, 8.0, 10.0, 11.0, 13.0, 17.0, 24.0};
    Random random(8);
    for (int trial = 0; trial < 300; ++trial) {
        RotorKind bySeries = *kind;
        bySeries.hubHeightM += trial % 2 * random.uniform(-40, 80);
        RotorKind byPoints = bySeries;
        byPoints.discRings = false;
        const std::vector<Point> places{{0, 0}, {std::exp(random.uniform(5, 11)), random.uniform(-330, 330)}};
        onEveryInstructionSet([&] {
            FlowSolution series;
            FlowSolution points;
            solveFlow(setup, {places, {kind, &bySeries}}, 270, speedsMs, series);
            solveFlow(setup, {places, {kind, &byPoints}}, 270, speedsMs, points);
            for (std::size_t at = series.stride; at < series.stride + speedsMs.size(); ++at) {
                EXPECT_NEAR(series.rotorSpeedMs[at], points.rotorSpeedMs[at],
                            1e-8 * speedsMs[at - series.stride]);
            }
        });
    }
}

/// For a west wind: scattered or in one deep and tight row, of one type or two, and with gentle or steep
/// thrust.
Project farmNearRatedSpeed(const std::string& preset, int trial, Random& random)
{
    Project project = smallProject(preset);
    project.wind.turbulenceIntensity = std::array{0.0, 0.02, 0.06, 0.12, 0.2}[trial % 5];
    const double gapM = random.uniform(200, 900);
    std::vector<Point> places = scatter(24, 8 * gapM, gapM, random);
    for (std::size_t index = 0; trial % 4 == 0 && index < places.size(); ++index) {
        places[index] = {300.0 * static_cast<double>(index), random.uniform(0, trial)};
    }
    project.layout = layoutAt(project, places);
    if (trial % 3 == 0) {
        mixTurbines(project);
    }
    if (trial % 7 < 3) {
        project.turbineTypes[0].thrust = {{3, 10.5, 11.5, 14, 25}, {0.85, 0.8, 0.45, 0.25, 0.05}};
    }
    return project;
}

TEST_P(EveryModel, EveryTurbineIsRatedAtTheSpeedsThatAreLeftUnsolved)
{
    Random random(9);
    std::size_t unsolved = 0;
    for (int trial = 0; trial < 40; ++trial) {
        const Project project = farmNearRatedSpeed(GetParam(), trial, random);
        const Evaluator evaluator(project);
        const Farm farm = evaluator.energy().farmOf(project.layout);
        std::vector<double> speedsMs(56);
        for (std::size_t step = 0; step < speedsMs.size(); ++step) {
            speedsMs[step] = 9 + 0.2 * static_cast<double>(step);
        }
        onEveryInstructionSet([&] {
            FlowSolution brief;
            FlowSolution full;
            solveFlow(evaluator.energy().setup(), farm, 270, speedsMs, brief, 1);
            solveFlow(evaluator.energy().setup(), farm, 270, speedsMs, full);
            unsolved += full.solved - brief.solved;
            for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
                const RotorKind& kind = *farm.kinds[turbine];
                for (std::size_t at = brief.solved; at < full.solved; ++at) {
                    EXPECT_EQ((*kind.power)(full.rotorSpeedMs[turbine * full.stride + at]), kind.ratedPowerKw)
                        << trial;
                }
            }
        });
    }
    EXPECT_GT(unsolved, 50);
}

TEST(Energy, StormsRipplesAndARisingThrustAgreeWithThePlainEquations)
{
    Project project = smallProject();
    project.wind.directionStepDeg = 30;
    project.wind.speedStepMs = 1;
    TurbineType& type = project.turbineTypes[0];
    const auto ratedRange = [&] { return Evaluator(project).energy().kindOf(project.layout[0])->rated; };
    auto& table = std::get<PowerTable>(type.power);
    {
        SCOPED_TRACE("Parked rotors keep their thrust, and the power falls before the cut-out.");
        type.thrust.stationaryCt.reset();
        table.powerKw.back() /= 2;
        EXPECT_DOUBLE_EQ(ratedRange().toMs, 24.5);
        expectScalarAgrees(project);
    }
    {
        SCOPED_TRACE("The rated power ripples.");
        for (std::size_t row = 16; row < table.powerKw.size(); row += 2) {
            table.powerKw[row] -= 0.02;
        }
        EXPECT_NEAR(ratedRange().swingKw, 0.02, 1e-6);
        const std::vector<double> expected = scalarWakedMwh(project);
        onEveryInstructionSet([&] {
            const Evaluation evaluation = evaluate(project);
            for (std::size_t index = 0; index < expected.size(); ++index) {
                const TurbineYield& turbine = evaluation.turbines[index];
                EXPECT_NEAR(turbine.aepMwh, expected[index], 1e-6 * turbine.grossAepMwh);
            }
        });
    }
    SCOPED_TRACE("The thrust comes back in strong wind.");
    std::fill(type.thrust.ct.begin() + 30, type.thrust.ct.begin() + 36, 0.95);
    EXPECT_DOUBLE_EQ(ratedRange().fromMs, 18);
    expectScalarAgrees(project);
}

TEST(Energy, RowsAbreastOfTheWindGiveTheSameOnAnyNumberOfThreads)
{
    Project project = smallProject();
    project.wind.directionStepDeg = 2;
    std::vector<Point> places;
    for (int index = 0; index < 36; ++index) {
        const auto [row, column] = std::div(index, 6);
        places.push_back({450.0 * column, 450.0 * row});
    }
    project.layout = layoutAt(project, places);
    std::array<double, 2> energyMwh{};
    for (const int threads : {1, 2}) {
        withThreads(threads, [&] { energyMwh[threads - 1] = evaluate(project).aepMwh; });
    }
    EXPECT_EQ(energyMwh[0], energyMwh[1]);
}

TEST(Energy, ASmallTurbinesWakeOnAHugeRotorAgreesWithThePlainEquations)
{
    Project project = smallProject("niayifar2016");
    project.turbineTypes.push_back(project.turbineTypes[0]);
    project.turbineTypes[1].name = "Small";
    project.turbineTypes[1].rotorDiameterM = 45;
    project.wind.rose = StateRose{{{270, 8, 0.5}, {290, 9, 0.5}}};
    project.layout = layoutAt(project, {{0, 0}, {130, 20}, {700, 0}});
    project.layout[0].type = "Small";
    expectScalarAgrees(project);
}

/// Drags turbines about, far and near, and holds each revised flow against a fresh one.
void expectRevisionsAgree(Project project)
{
    const Evaluator evaluator(project);
    FlowMemory memory;
    Random random(5);
    for (int move = 0; move < 12; ++move) {
        Layout& layout = project.layout;
        Point& place = layout[move < 6 ? 0 : random.below(layout.size())].position;
        place = place + (move % 3 == 0 ? 900 : 15) * random.direction();
        if (move == 8) {
            std::stop_source stopped;
            stopped.request_stop();
            EXPECT_FALSE(evaluator.evaluate(layout, stopped.get_token(), &memory));
        } else if (move == 10) {
            layout.pop_back();
        }
        const Evaluation revised = evaluator.evaluate(layout, {}, &memory).value();
        const Evaluation fresh = evaluator.evaluate(layout);
        for (std::size_t index = 0; index < layout.size(); ++index) {
            EXPECT_NEAR(revised.turbines[index].aepMwh / fresh.turbines[index].aepMwh, 1, 1e-9) << move;
        }
    }
}

TEST_P(EveryModel, ARevisedFlowIsAFreshOne)
{
    Project project = smallProject(GetParam());
    project.wind.directionStepDeg = 30;
    onEveryInstructionSet([&] { expectRevisionsAgree(project); });
    mixTurbines(project);
    varyWind(project);
    expectRevisionsAgree(project);
}

TEST_P(EveryModel, TwoVectorsOfSpeedsAtOnceAgreeWithThePlainEquations)
{
    Project project = smallProject(GetParam());
    project.wind.directionStepDeg = 90;
    project.wind.speedStepMs = 0.5;
    mixTurbines(project);
    expectScalarAgrees(project);
}

TEST_P(EveryModel, ALongDragThroughAFarmLeavesNoTrace)
{
    // In rows abreast of the wind, and led by the turbine that distances are measured from.
    Project project = smallProject(GetParam());
    project.wind.rose = TableRose{{0, 45, 200, 270},
                                  {4, 6, 7, 8, 9, 10, 11, 12, 13, 15, 19},
                                  std::vector(4, std::vector(11, 1.0 / 44)),
                                  true};
    std::vector<Point> places;
    for (int place = 0; place < 25; ++place) {
        const int row = (place + 12) % 25 / 5;
        const int column = (place + 12) % 5;
        places.push_back(600.0 * Point{static_cast<double>(column), static_cast<double>(row)});
    }
    project.layout = layoutAt(project, places);
    onEveryInstructionSet([&] {
        const Evaluator evaluator(project);
        Layout layout = project.layout;
        FlowMemory memory;
        std::size_t remembered = 0;
        for (int move = 0; move < 14; ++move) {
            Point& place = layout[move < 9 ? 0 : 7 + move % 2].position;
            place = place + (move < 6 ? Point{170, 40} : Point{-260, -90});
            const Evaluation revised = evaluator.evaluate(layout, {}, &memory).value();
            const Evaluation fresh = evaluator.evaluate(layout);
            for (std::size_t index = 0; index < layout.size(); ++index) {
                EXPECT_NEAR(revised.turbines[index].aepMwh / fresh.turbines[index].aepMwh, 1, 1e-9) << move;
            }
            for (const FlowMemory::Direction& direction : memory.directions) {
                remembered += direction.states.front.values.size();
            }
        }
        EXPECT_EQ(remembered == 0,
                  conservesMomentum(project.wakeModel) || PairwiseEnergy::serves(project.wakeModel));
    });
}

TEST(Energy, ARevisedFlowThroughALargerFarmIsAFreshOne)
{
    for (const char* preset : {"niayifar2016", "gaussian2016"}) {
        Project project = smallProject(preset);
        project.wind.directionStepDeg = 90;
        project.wind.speedStepMs = 1;
        Random random(6);
        project.layout = layoutAt(project, scatter(110, 7000, 400, random));
        expectRevisionsAgree(project);
    }
}

TEST(Energy, PartsCombineFreely)
{
    Random random(3);
    for (int trial = 0; trial < 30; ++trial) {
        SCOPED_TRACE(trial);
        Project project = smallProject();
        project.wind.directionStepDeg = 30;
        project.wind.speedStepMs = 4;
        mixTurbines(project);
        WakeModel& model = project.wakeModel;
        model.deficit = trial % 2 == 0 ? Deficit::Gaussian2016 : static_cast<Deficit>(random.below(5));
        model.nearWake = model.deficit == Deficit::Gaussian2016 ? static_cast<NearWake>(random.below(2))
                                                                : NearWake::Interpolated;
        model.superposition = static_cast<Superposition>(random.below(2));
        model.reference = static_cast<DeficitReference>(random.below(2));
        model.turbulence = static_cast<AddedTurbulence>(random.below(3));
        model.rotor = static_cast<RotorSampling>(random.below(3));
        model.cubicMean = random.chance(0.5);
        model.groundImage = random.chance(0.3);
        expectScalarAgrees(project);
    }
}

/// Parts that no preset combines, among them all that the models of Niayifar and Zong brought.
Project withMixedParts(int trial, Random& random)
{
    Project project = smallProject(trial % 2 == 0 ? "niayifar2016" : "zong2020");
    project.wind.directionStepDeg = 30;
    project.wind.speedStepMs = 4;
    mixTurbines(project);
    WakeModel& model = project.wakeModel;
    model.deficit = trial % 3 == 2 ? Deficit::Gaussian2016 : model.deficit;
    model.superposition = static_cast<Superposition>(random.below(3));
    model.reference = static_cast<DeficitReference>(random.below(2));
    model.turbulence = static_cast<AddedTurbulence>(random.below(4));
    model.groundImage = random.chance(0.3);
    const RotorSampling wider =
        model.superposition == Superposition::Momentum ? RotorSampling::Hub : RotorSampling::Grid9;
    model.rotor = random.chance(0.5) && model.deficit != Deficit::Gaussian2016 ? RotorSampling::Disc : wider;
    return project;
}

TEST(Energy, TheNewerPartsCombineFreely)
{
    Random random(4);
    for (int trial = 0; trial < 24; ++trial) {
        SCOPED_TRACE(trial);
        expectScalarAgrees(withMixedParts(trial, random));
    }
}

TEST_P(EveryModel, TurningAndShiftingSiteAndWindTogetherChangesNothing)
{
    const Project project = smallProject(GetParam());
    const double expected = evaluate(project).aepMwh;
    Random random(11);
    for (int trial = 0; trial < 5; ++trial) {
        Project moved = project;
        const double turnDeg = random.uniform(0, 360);
        const Point shift{random.uniform(2e5, 8e5), random.uniform(0, 9e6)};
        std::get<WeibullRose>(moved.wind.rose).firstDirectionDeg = turnDeg;
        for (Turbine& turbine : moved.layout) {
            turbine.position =
                shift + length(turbine.position) * unitToward(bearingDeg(turbine.position) + turnDeg);
        }
        EXPECT_NEAR(evaluate(moved).aepMwh / expected, 1, 1e-9);
    }
}

TEST_P(EveryModel, ALoneTurbineLosesNothing)
{
    Project project = smallProject(GetParam());
    project.layout.resize(1);
    const Evaluation evaluation = evaluate(project);
    EXPECT_GT(evaluation.aepMwh, 0);
    EXPECT_EQ(evaluation.wakeLossPercent, 0);
}

TEST_P(EveryModel, ExtremeInputsStayFinite)
{
    Project project = smallProject(GetParam());
    project.turbineTypes[0].thrust = {{3, 10, 12}, {1.4, 1.0, 0}};
    project.wind.turbulenceIntensity = 0;
    project.wind.rose = TableRose{{0, 90, 270},
                                  {0, 0.001, 8, 11, 90},
                                  {{0.1, 0.1, 0.2, 0.1, 0.1}, {0, 0, 0, 0, 0}, {0, 0, 0.3, 0.1, 0}},
                                  true};
    project.layout =
        layoutAt(project, {{5, 5}, {5, 5}, {5, 5.00001}, {5.001, 5}, {6, 5}, {7, 5}, {300, 5}, {1e7, 5}});
    const Evaluator evaluator(project);
    const Evaluation evaluation = evaluator.evaluate(project.layout);
    EXPECT_FALSE(evaluation.feasible());
    for (const TurbineYield& turbine : evaluation.turbines) {
        EXPECT_TRUE(turbine.aepMwh >= 0 && std::isfinite(turbine.aepMwh + turbine.wakeLossPercent));
    }
    std::vector<Point> gradient(evaluator.energy().setup().gaussian() ? project.layout.size() : 0);
    EXPECT_GT(evaluator.energy().totalMwh(evaluator.energy().farmOf(project.layout), gradient), 0);
    EXPECT_TRUE(std::ranges::all_of(gradient, [](Point slope) { return std::isfinite(length(slope)); }));
}

void expectGradientAgrees(const Project& project, double widening)
{
    const Evaluator evaluator(project);
    const EnergyModel& energy = evaluator.energy();
    const Farm farm = energy.farmOf(project.layout);
    std::vector<Point> expected;
    double steepest = 0;
    for (std::size_t index = energy.neighborCount(); index < farm.size(); ++index) {
        const auto slopeAlong = [&](Point step) {
            Farm moved = farm;
            moved.positions[index] = farm.positions[index] + step;
            const double ahead = energy.totalMwh(moved, {}, Fidelity::Exact, widening);
            moved.positions[index] = farm.positions[index] - step;
            return (ahead - energy.totalMwh(moved, {}, Fidelity::Exact, widening)) / (2 * length(step));
        };
        expected.push_back({slopeAlong({1e-4, 0}), slopeAlong({0, 1e-4})});
        steepest = std::max(steepest, length(expected.back()));
    }
    EXPECT_GT(steepest, 0.1);
    onEveryInstructionSet([&] {
        std::vector<Point> gradient(farm.size());
        EXPECT_GT(energy.totalMwh(farm, gradient, Fidelity::Exact, widening), 0);
        for (std::size_t index = 0; index < expected.size(); ++index) {
            EXPECT_LT(distance(gradient[energy.neighborCount() + index], expected[index]), 1e-5 * steepest)
                << index;
        }
    });
}

TEST_P(EveryModel, GradientAgreesWithFiniteDifferences)
{
    Project project = smallProject(GetParam());
    if (project.wakeModel.deficit == Deficit::Jensen) {
        const Evaluator evaluator(project);
        std::vector<Point> gradient(project.layout.size());
        EXPECT_THROW((void)evaluator.energy().totalMwh(evaluator.energy().farmOf(project.layout), gradient),
                     Error);
        return;
    }
    expectGradientAgrees(project, 1);
    expectGradientAgrees(project, 2.2);
    mixTurbines(project);
    varyWind(project);
    expectGradientAgrees(project, 1);
    // With so many speeds, the solver takes two vectors at once.
    project.wind.directionStepDeg = 90;
    project.wind.speedStepMs = 1;
    expectGradientAgrees(project, 1);
}

TEST(Energy, TheGradientOfMixedPartsAgreesWithFiniteDifferences)
{
    Random random(4);
    for (int trial = 0; trial < 24; ++trial) {
        SCOPED_TRACE(trial);
        expectGradientAgrees(withMixedParts(trial, random), 1);
    }
}

TEST(Energy, EachObjectivesGradientAgreesWithFiniteDifferences)
{
    for (const Objective objective : {Objective::Aep, Objective::Coe, Objective::Profit}) {
        Project project = smallProject();
        project.optimization.objective = objective;
        project.economics.costModel = CostModel::Dupont2013;
        project.economics.losses = {{"Availability", 4}};
        const Evaluator evaluator(project);
        const Problem problem(evaluator);
        std::vector<Point> gradient(project.layout.size());
        const double wakedMwh = problem.energy().totalMwh(problem.start(), gradient);
        const auto valueAt = [&](double eastM) {
            Layout layout = project.layout;
            layout[4].position.x += eastM;
            return objectiveValue(evaluator.evaluate(layout), objective) *
                   (objective == Objective::Coe ? -1 : 1);
        };
        const Goal& goal = problem.goal();
        const Scored scored =
            goal.scored(problem.start(), wakedMwh, goal.ratesOf(problem.start(), wakedMwh), gradient);
        EXPECT_NEAR(scored.score / valueAt(0), 1, 1e-12);
        const double slope = gradient[4].x;
        EXPECT_NEAR(slope / ((valueAt(1e-3) - valueAt(-1e-3)) / 2e-3), 1, 1e-4);
    }
}

TEST(Energy, WideningKeepsTheDepthAndSpreadsTheWake)
{
    Project project = smallProject("iea37");
    project.wind.rose = StateRose{{{270, 8, 1}}};
    const Evaluator evaluator(project);
    const auto energyWith = [&](double sideM, double widening) {
        return evaluator.energy().totalMwh(
            evaluator.energy().farmOf(layoutAt(project, {{0, 0}, {800, sideM}})), {}, Fidelity::Exact,
            widening);
    };
    EXPECT_NEAR(energyWith(0, 3), energyWith(0, 1), 1e-6);
    EXPECT_NEAR(energyWith(150, 3), energyWith(50, 1), 1e-6);
}

/// Returns the root mean square error of the prices, as a share of their spread.
double priceError(const Project& project)
{
    const Evaluator evaluator(project);
    Farm farm = evaluator.energy().farmOf(project.layout);
    const SurrogateModel surrogate(evaluator.energy(), farm, {}, {{0, 0}, {2400, 2400}}, 180);
    SurrogatePricer sums(surrogate);
    ExactPricer exact(evaluator.energy(), Fidelity::Thinned);
    sums.reset(farm);
    Random random(5);
    double squaredError = 0;
    double squaredChange = 0;
    for (int move = 0; move < 40; ++move) {
        const std::size_t index = evaluator.energy().neighborCount() + random.below(project.layout.size());
        const double totalBefore = SurrogatePricer(surrogate).reset(farm);
        const Point from = farm.positions[index];
        const RotorKind* kind = farm.kinds[index];
        farm.remove(index);
        sums.remove(index);
        exact.reset(farm);
        Point to = farm.positions.back();
        while (std::ranges::any_of(farm.positions, [&](Point other) { return distance(to, other) < 300; })) {
            to = {random.uniform(0, 2400), random.uniform(0, 2400)};
        }
        const double change = sums.price(to, kind) - sums.price(from, kind);
        const double exactChange = exact.price(to, kind) - exact.price(from, kind);
        farm.add(to, kind);
        sums.add(to, kind);
        // Approximate roots make the plain instruction set the least precise.
        EXPECT_NEAR(change, SurrogatePricer(surrogate).reset(farm) - totalBefore, 1e-4 * totalBefore);
        squaredError += std::pow(change - exactChange, 2);
        squaredChange += exactChange * exactChange;
    }

    return std::sqrt(squaredError / squaredChange);
}

TEST_P(EveryModel, ThePriceOfAMoveAgreesWithAFreshEvaluation)
{
    Project project = smallProject(GetParam());
    project.wind.directionStepDeg = 5;
    const double tolerance = GetParam() == "iea37" ? 0.02 : 0.2;
    onEveryInstructionSet([&] { EXPECT_LT(priceError(project), tolerance); });
    mixTurbines(project);
    varyWind(project);
    EXPECT_LT(priceError(project), 0.1);
}

TEST(Energy, ATurbinesLossNeedsOnlyTheOffsetsOfTheOthers)
{
    const Project project = smallProject();
    const Evaluator evaluator(project);
    const Farm farm = evaluator.energy().farmOf(project.layout);
    const SurrogateModel surrogate(evaluator.energy(), farm, {}, {{0, 0}, {2400, 2400}}, 180);
    const Point place{1010, 1330};
    std::vector<Point> offsets = farm.positions;
    std::ranges::for_each(offsets, [&](Point& other) { other = other - place; });
    onEveryInstructionSet([&] {
        SurrogatePricer sums(surrogate);
        sums.reset(farm);
        const double lossMwh = sums.quote(place, farm.kinds.back()).ownLossMwh;
        EXPECT_GT(lossMwh, 0);
        EXPECT_NEAR(SurrogatePricer::lossAmong(surrogate, offsets, farm.kinds.back()), lossMwh,
                    1e-3 * lossMwh);
    });
}

TEST(Energy, PricesFollowAPowerCurvesCorners)
{
    Project project = smallProject("iea37");
    // Storm wakes raise power, since they bring turbines back under cut-out.
    project.wind.rose = StateRose{{{0, 13, 0.3}, {100, 26, 0.3}, {217, 12, 0.4}}};
    const Evaluator evaluator(project);
    EXPECT_FALSE(SurrogateModel(evaluator.energy(), evaluator.energy().farmOf(project.layout), {},
                                {{0, 0}, {2400, 2400}}, 180)
                     .polynomial());
    project.wind.rose = StateRose{{{0, 13, 0.3}, {100, 13.5, 0.3}, {220, 12, 0.4}}};
    onEveryInstructionSet([&] { EXPECT_LT(priceError(project), 0.05); });
}

TEST_P(EveryModel, TheFlowFieldAtAHubIsThatTurbinesSpeed)
{
    Project project = smallProject(GetParam());
    project.wakeModel.rotor = RotorSampling::Hub;
    project.wakeModel.doubleShear = false;
    project.wind.heightM = project.turbineTypes[0].hubHeightM;
    const Evaluator evaluator(project);
    const Farm farm = evaluator.energy().farmOf(project.layout);
    FlowSolution flow;
    solveFlow(evaluator.energy().setup(), farm, 200, std::array{8.0}, flow);
    onEveryInstructionSet([&] {
        const std::vector<float> speeds =
            flowField(evaluator, project.layout, {200, 8, project.wind.heightM}, farm.positions);
        EXPECT_LT(std::ranges::min(speeds), 7.7);
        for (std::size_t index = 0; index < speeds.size(); ++index) {
            EXPECT_NEAR(speeds[index], flow.rotorSpeedMs[index * flow.stride], 1e-5);
        }
    });
}

TEST(Energy, ATurbinesLossAddsUpByDirectionAndBySource)
{
    Project project = smallProject();
    mixTurbines(project);
    const Evaluator evaluator(project);
    const TurbineYield yield = evaluator.evaluate(project.layout).turbines[2];
    const WakeBreakdown breakdown = wakeBreakdown(evaluator, project.layout, 2);
    double byDirection = 0;
    double bySource = 0;
    for (const auto& direction : breakdown.directions) {
        byDirection += direction.lossMwh;
    }
    for (const auto& source : breakdown.sources) {
        EXPECT_NE(source.index, 2);
        bySource += source.lossMwh;
    }
    EXPECT_NEAR(byDirection, yield.grossAepMwh - yield.aepMwh, 1e-3);
    EXPECT_NEAR(bySource, byDirection, 1e-2);
}

TEST(Energy, ThePlacementMapIsExactWhereTheTurbineStandsAndCloseElsewhere)
{
    Project project = smallProject("iea37");
    const Evaluator evaluator(project);
    const Evaluation exact = evaluator.evaluate(project.layout);
    const std::vector<Point> places{project.layout[3].position, {-900, 100}, project.layout[5].position};
    const std::vector<Placement> moved = PlacementMap(evaluator, project.layout, exact, 3).at(places);
    EXPECT_TRUE(moved[0].allowed && !moved[1].allowed && !moved[2].allowed);
    EXPECT_NEAR(moved[0].aepMwh, exact.aepMwh, 1e-6);
    const std::vector<Placement> added =
        PlacementMap(evaluator, project.layout, exact, std::nullopt).at(places);

    Layout larger = project.layout;
    larger.push_back({"new", places[1], larger[0].type});
    EXPECT_NEAR(added[1].annualProfit, evaluator.evaluate(larger).annualProfit,
                30 * project.economics.pricePerMwh);
    project.layout[3].position = places[1];
    EXPECT_NEAR(moved[1].aepMwh, evaluator.evaluate(project.layout).aepMwh, 30);
}

} // namespace
} // namespace leeward::test
