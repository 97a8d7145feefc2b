#include "project/wake_views.h"

#include "base/parallel.h"
#include "base/plane.h"
#include "energy/energy_model.h"
#include "project/north.h"
#include "wake/reach.h"
#include "wind/local_probabilities.h"

namespace leeward {
namespace {

/// Few enough places for their working arrays to stay in the cache.
constexpr std::size_t placesPerBatch = 1024;

/// One direction's loss for the target, and each turbine's part in it.
struct DirectionLoss {
    WakeBreakdown::Direction totals;
    std::vector<std::pair<std::size_t, double>> bySource;
};

DirectionLoss lossFrom(const EnergyModel& energy, const Farm& farm, std::size_t target,
                       const WindDirection& direction, const WeibullRose& rose)
{
    const RotorKind& kind = *farm.kinds[target];
    const std::vector<double> probability = energy.probabilityAt(direction, rose);
    // It can lose nothing at the other speeds.
    const auto slowest = std::ranges::lower_bound(direction.speedsMs, kind.runsFromMs);
    std::span<const double> speedsMs(slowest,
                                     std::upper_bound(slowest, direction.speedsMs.end(), kind.runsToMs));
    if (speedsMs.empty()) {
        return {{direction.directionDeg, 0, 0}};
    }
    const double* const shares = &probability[slowest - direction.speedsMs.begin()];
    FlowSolution flow;
    const auto lossKw = [&](std::size_t at) {
        return (*kind.power)(speedsMs[at] * kind.freeRatio) - (*kind.power)(flow.rotorSpeedMs[at]);
    };
    // Of the first of these turbines.
    const auto lossMwh = [&](const Farm& turbines) {
        solveFlow(energy.setup(), turbines, direction.directionDeg, speedsMs, flow);
        double meanKw = 0;
        for (std::size_t at = 0; at < speedsMs.size(); ++at) {
            meanKw += shares[at] * lossKw(at);
        }
        return annualMwhPerKw * meanKw;
    };

    // Turbines downwind of the target have no bearing on it.
    const Point downwind = unitToward(direction.directionDeg + 180);
    Farm upwind{{farm.positions[target]}, {&kind}};
    std::vector<std::size_t> indices{target};
    for (std::size_t source = 0; source < farm.size(); ++source) {
        if (dot(farm.positions[target] - farm.positions[source], downwind) > 0) {
            upwind.add(farm.positions[source], farm.kinds[source]);
            indices.push_back(source);
        }
    }
    DirectionLoss result{{direction.directionDeg, 0, lossMwh(upwind)}};
    for (std::size_t at = 0; at < probability.size(); ++at) {
        result.totals.grossMwh +=
            annualMwhPerKw * probability[at] * (*kind.power)(direction.speedsMs[at] * kind.freeRatio);
    }

    for (std::size_t i = 1; i < upwind.size(); ++i) {
        const Point offset = upwind.positions[0] - upwind.positions[i];
        if (coneOf(flow, i).holds(dot(offset, downwind), std::abs(cross(offset, downwind)) - kind.reachM)) {
            result.bySource.emplace_back(indices[i], 0);
        }
    }
    // Where all wakes together take nothing, there is nothing to share out.
    while (speedsMs.size() > 1 && lossKw(speedsMs.size() - 1) == 0) {
        speedsMs = speedsMs.first(speedsMs.size() - 1);
    }
    const bool rooted = energy.setup().model.superposition == Superposition::RootSumSquare;
    double totalStrength = 0;
    for (auto& [source, strength] : result.bySource) {
        const double aloneMwh = std::abs(
            lossMwh({{farm.positions[target], farm.positions[source]}, {&kind, farm.kinds[source]}}));
        strength = rooted ? aloneMwh * aloneMwh : aloneMwh;
        totalStrength += strength;
    }
    for (auto& [source, strength] : result.bySource) {
        strength = totalStrength > 0 ? result.totals.lossMwh * strength / totalStrength : 0;
    }
    return result;
}

struct Period {
    Farm farm;
    double share = 1;
    std::optional<bool> byNight;
};

std::vector<Period> periodsOf(const EnergyModel& energy, const Layout& layout)
{
    const Farm farm = energy.farmOf(layout);
    if (std::ranges::count(farm.kinds, nullptr, &RotorKind::byNight) == std::ssize(farm.kinds)) {
        return {{farm}};
    }
    const double nightShare = energy.wind().nightShare;
    return {{inPeriod(farm, &RotorKind::byDay), 1 - nightShare, false},
            {inPeriod(farm, &RotorKind::byNight), nightShare, true}};
}

} // namespace

std::vector<float> flowField(const Evaluator& evaluator, const Layout& layout, const FlowCase& flow,
                             std::span<const Point> places)
{
    std::vector<float> speedsMs(places.size());
    if (flow.speedMs <= 0) {
        return speedsMs;
    }
    const EnergyModel& energy = evaluator.energy();
    WakeModel atHub = energy.setup().model;
    atHub.rotor = RotorSampling::Hub;
    const RotorKind probe = shapeRotor(0, flow.heightM, atHub, energy.wind());
    const Farm farm = energy.farmOf(layout);
    FlowSolution solution;
    const double speedAtRoseMs = flow.speedMs / probe.freeRatio;
    solveFlow(energy.setup(), farm, flow.directionDeg + turnToGridDeg(evaluator.project()),
              {&speedAtRoseMs, 1}, solution);
    parallelFor((places.size() + placesPerBatch - 1) / placesPerBatch, [&](std::size_t batch) {
        const std::size_t first = batch * placesPerBatch;
        const std::size_t count = std::min(placesPerBatch, places.size() - first);
        sampleFlow(energy.setup(), farm, solution, probe, places.subspan(first, count),
                   std::span(speedsMs).subspan(first, count));
    });
    return speedsMs;
}

WakeBreakdown wakeBreakdown(const Evaluator& evaluator, const Layout& layout, std::size_t turbine)
{
    const EnergyModel& energy = evaluator.energy();
    const Farm farm = energy.farmOf(layout);
    const std::size_t neighbors = energy.neighborCount();
    const WeibullRose rose = energy.localRose(layout.at(turbine).position);
    std::vector<DirectionLoss> losses(energy.directions().size());
    parallelFor(losses.size(), [&](std::size_t i) {
        losses[i] = lossFrom(energy, farm, neighbors + turbine, energy.directions()[i], rose);
    });

    WakeBreakdown breakdown;
    std::vector<double> bySource(farm.size());
    for (const DirectionLoss& loss : losses) {
        breakdown.directions.push_back(loss.totals);
        for (const auto& [source, lossMwh] : loss.bySource) {
            bySource[source] += lossMwh;
        }
    }
    for (std::size_t source = 0; source < farm.size(); ++source) {
        if (bySource[source] > 0) {
            breakdown.sources.push_back(
                {source < neighbors ? layout.size() + source : source - neighbors, bySource[source]});
        }
    }
    std::ranges::stable_sort(breakdown.sources, std::greater(), &WakeBreakdown::Source::lossMwh);
    return breakdown;
}

std::size_t turbineStateCount(const Evaluator& evaluator, const Layout& layout)
{
    std::size_t states = 0;
    for (const WindDirection& direction : evaluator.energy().directions()) {
        states += direction.speedsMs.size();
    }
    return states * layout.size() * periodsOf(evaluator.energy(), layout).size();
}

void forEachTurbineState(const Evaluator& evaluator, const Layout& layout,
                         const std::function<void(const TurbineState&)>& visit)
{
    const EnergyModel& energy = evaluator.energy();
    const double turnDeg = turnToGridDeg(evaluator.project());
    std::vector<WeibullRose> roses;
    for (std::size_t turbine = 0; energy.windVaries() && turbine < layout.size(); ++turbine) {
        roses.push_back(energy.localRose(layout[turbine].position));
    }
    LocalProbabilities local;
    FlowSolution flow;
    for (const auto& [farm, share, byNight] : periodsOf(energy, layout)) {
        const auto [fromMs, toMs] = runningRangeMs(farm);
        for (const WindDirection& direction : energy.directions()) {
            solveFlow(energy.setup(), farm, direction.directionDeg, direction.speedsMs, flow);
            local.turnTo(direction, roses, energy.wind().speedStepMs);
            // Turning there and back must not make 0 into 359.999.
            const double directionDeg =
                wrapDegrees(std::round(1e9 * (direction.directionDeg - turnDeg)) / 1e9);
            for (std::size_t at = 0; at < direction.speedsMs.size(); ++at) {
                const double freeMs = direction.speedsMs[at];
                for (std::size_t turbine = 0; turbine < layout.size(); ++turbine) {
                    const std::size_t index = energy.neighborCount() + turbine;
                    const double speedMs = flow.rotorSpeedMs[index * flow.stride + at];
                    visit({directionDeg, freeMs,
                           share * (roses.empty() ? direction.probability[at] : local.under(turbine)[at]),
                           byNight, turbine, speedMs, flow.intensity[index * flow.stride + at],
                           freeMs >= fromMs && freeMs <= toMs ? (*farm.kinds[index]->power)(speedMs) : 0});
                }
            }
        }
    }
}

} // namespace leeward
