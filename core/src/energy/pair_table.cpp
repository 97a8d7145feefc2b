#include "energy/pair_table.h"

#include "base/parallel.h"
#include "base/plane.h"

#include <bit>
#include <numeric>

namespace leeward {
namespace {

/// Weaker wakes are left out of the fans.
constexpr double negligibleDeficit = 4e-4;
constexpr std::size_t mostDirections = 720;

/// Eight speeds that stand for the whole rose, with their shares in its wake losses as probabilities.
WindDirection lossWeightedSpeeds(const EnergyModel& energy, const RotorKind& kind)
{
    std::map<double, double> bySpeed;
    for (const WindDirection& direction : energy.directions()) {
        for (std::size_t i = 0; i < direction.speedsMs.size(); ++i) {
            bySpeed[direction.speedsMs[i]] += direction.probability[i];
        }
    }
    WindDirection all;
    for (const auto& [speedMs, probability] : bySpeed) {
        all.speedsMs.push_back(speedMs);
        all.probability.push_back(probability);
    }
    WindDirection few = withFewSpeeds(all, kind);
    for (std::size_t i = 0; i < few.speedsMs.size(); ++i) {
        // The trace keeps a rose in which typical wakes cost nothing from having no weights at all.
        few.probability[i] *= typicalLossKw(kind, few.speedsMs[i]) + 1e-9;
    }
    const double total = std::accumulate(few.probability.begin(), few.probability.end(), 0.0);
    for (double& weight : few.probability) {
        weight /= total;
    }
    return few;
}

/// Runs the exact model on one source and an arc of probes.
class Sampler {
public:
    Sampler(const EnergyModel& energy, const RotorKind& source, const RotorKind& target,
            const FarmConditions& conditions)
        : setup_(energy.setup()), source_(*source.thinned), probe_(*target.thinned),
          speeds_(lossWeightedSpeeds(energy, target)),
          strength_(setup_.model.reference == DeficitReference::SourceRotor ? conditions.speedShare : 1)
    {
        probe_.thrust.reset();
        setup_.ambientIntensity = conditions.intensity;
        for (double& speedMs : speeds_.speedsMs) {
            speedMs *= conditions.speedShare;
        }
    }

    /// At angles of 0, 1, 2, ... steps off the wind, until the wake has faded.
    [[nodiscard]] std::vector<float> profile(double distanceM, double stepDeg) const
    {
        constexpr int batch = 32;
        std::vector<float> deficits;
        FlowSolution flow;
        while (deficits.empty() || deficits.back() > negligibleDeficit / 4) {
            Farm farm{{Point{}}, {&source_}};
            for (int i = 0; i < batch; ++i) {
                const double angleDeg = static_cast<double>(deficits.size() + i) * stepDeg;
                farm.add(distanceM * unitToward(std::min(angleDeg, 91.0)), &probe_);
            }
            solveFlow(setup_, farm, 180, speeds_.speedsMs, flow);
            for (std::size_t probe = 1; probe < farm.size(); ++probe) {
                double deficit = 0;
                for (std::size_t at = 0; at < speeds_.speedsMs.size(); ++at) {
                    const double freeMs = speeds_.speedsMs[at] * probe_.freeRatio;
                    deficit +=
                        speeds_.probability[at] * (1 - flow.rotorSpeedMs[probe * flow.stride + at] / freeMs);
                }
                deficits.push_back(static_cast<float>(strength_ * deficit));
            }
        }
        return deficits;
    }

private:
    WakeSetup setup_;
    const RotorKind& source_;
    RotorKind probe_;
    WindDirection speeds_;
    double strength_;
};

/// The root mean square angle of a wake.
double spreadDeg(const Sampler& sampler, double distanceM)
{
    constexpr double stepDeg = 0.2;
    double mass = 0;
    double moment = 0;
    double angleDeg = 0;
    for (const float deficit : sampler.profile(distanceM, stepDeg)) {
        mass += angleDeg == 0 ? deficit / 2 : deficit;
        moment += deficit * angleDeg * angleDeg;
        angleDeg += stepDeg;
    }
    return mass > 1e-9 ? std::max(std::sqrt(moment / mass), stepDeg) : 3;
}

/// The coarsest lattice that holds the rose's directions, thinned to what the narrowest wakes can tell apart.
DirectionLattice latticeFor(const std::vector<WindDirection>& directions, double narrowestDeg)
{
    DirectionLattice lattice{PairTable::fanUnit, directions.front().directionDeg};
    const auto holds = [&](const WindDirection& direction) {
        return std::abs(std::remainder(direction.directionDeg - lattice.firstDeg, lattice.stepDeg())) < 0.02;
    };
    while (lattice.count < mostDirections && !std::ranges::all_of(directions, holds)) {
        lattice.count += 2;
    }
    const std::size_t holding = lattice.count;
    for (std::size_t merged = 2;
         360.0 * static_cast<double>(merged) / static_cast<double>(holding) <= narrowestDeg; ++merged) {
        if (holding % (2 * merged) == 0 && holding / merged >= PairTable::fanUnit) {
            lattice.count = holding / merged;
        }
    }
    return lattice;
}

std::int32_t bitsOfSquare(double distanceM)
{
    return std::bit_cast<std::int32_t>(static_cast<float>(distanceM * distanceM));
}

} // namespace

FarmConditions FarmConditions::of(const EnergyModel& energy, const Farm& farm)
{
    const WakeSetup& setup = energy.setup();
    Farm thinned = farm;
    for (const RotorKind*& kind : thinned.kinds) {
        kind = kind->thinned.get();
    }
    if (farm.size() == 0 || PairwiseEnergy::serves(setup.model)) {
        return {setup.ambientIntensity, 1};
    }
    const WindDirection speeds = lossWeightedSpeeds(energy, *farm.kinds.back());
    const std::vector<WindDirection>& directions = energy.directions();
    std::vector<double> runningTotals;
    runningTotals.reserve(directions.size());
    double total = 0;
    for (const WindDirection& direction : directions) {
        runningTotals.push_back(
            total = std::accumulate(direction.probability.begin(), direction.probability.end(), total));
    }

    const std::size_t samples = std::clamp<std::size_t>(2000 / farm.size(), 3, 23);
    FarmConditions mean{0, 0};
    FlowSolution flow;
    for (std::size_t sample = 0; sample < samples; ++sample) {
        const double quantile = (static_cast<double>(sample) + 0.5) / static_cast<double>(samples);
        const auto index = static_cast<std::size_t>(
            std::ranges::lower_bound(runningTotals, quantile * total) - runningTotals.begin());
        solveFlow(setup, thinned, directions[index].directionDeg, speeds.speedsMs, flow);
        for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
            for (std::size_t at = 0; at < speeds.speedsMs.size(); ++at) {
                const double weight = speeds.probability[at] / static_cast<double>(samples * farm.size());
                const double freeMs = speeds.speedsMs[at] * thinned.kinds[turbine]->freeRatio;
                mean.intensity += weight * flow.intensity[turbine * flow.stride + at];
                mean.speedShare += weight * flow.rotorSpeedMs[turbine * flow.stride + at] / freeMs;
            }
        }
    }
    // A heap of turbines says nothing about a farm.
    return {std::min(mean.intensity, setup.ambientIntensity + 0.2), std::max(mean.speedShare, 0.6)};
}

PairTable::PairTable(const EnergyModel& energy, const std::vector<const RotorKind*>& kinds,
                     const FarmConditions& conditions, double nearestM, double farthestM)
    : nearestBits(bitsOfSquare(nearestM)), kindCount_(kinds.size()), deficits_(kinds.size() * kinds.size())
{
    std::vector<Sampler> samplers;
    for (const RotorKind* source : kinds) {
        for (const RotorKind* target : kinds) {
            samplers.emplace_back(energy, *source, *target, conditions);
        }
    }
    const double narrowestDeg = spreadDeg(samplers.front(), std::max(farthestM / 2, nearestM));
    lattice = latticeFor(energy.directions(), narrowestDeg);
    subSteps =
        static_cast<std::size_t>(std::ceil(lattice.stepDeg() / std::clamp(narrowestDeg / 6, 0.1, 1.0)));

    rings.resize(static_cast<std::size_t>(std::max(0, bitsOfSquare(farthestM) - nearestBits) >> ringShift) +
                 1);
    const std::size_t nodes = rings.size() + 1;
    std::vector<std::vector<float>> profiles(samplers.size() * nodes);
    parallelFor(profiles.size(), [&](std::size_t i) {
        const auto squared =
            std::bit_cast<float>(nearestBits + static_cast<std::int32_t>((i % nodes) << ringShift));
        profiles[i] = samplers[i / nodes].profile(std::sqrt(squared),
                                                  lattice.stepDeg() / static_cast<double>(subSteps));
    });

    std::size_t offset = 0;
    for (std::size_t index = 0; index < rings.size(); ++index) {
        std::size_t reach = 0;
        for (std::size_t pair = 0; pair < samplers.size(); ++pair) {
            const auto strong = std::ranges::count_if(profiles[pair * nodes + index],
                                                      [](float d) { return d > negligibleDeficit; });
            reach = std::max(reach, static_cast<std::size_t>(strong));
        }
        const std::size_t fan = paddedCount<float>(2 * (reach / subSteps + 1));
        rings[index] = {static_cast<std::uint32_t>(offset), static_cast<std::uint16_t>(fan),
                        static_cast<std::uint16_t>(fan / 2 - 1)};
        offset += 2 * fan * (subSteps + 1);
        widestFan = std::max(widestFan, fan);
    }

    for (std::size_t pair = 0; pair < samplers.size(); ++pair) {
        AlignedVector<float>& values = deficits_[pair];
        values.reserve(offset);
        for (std::size_t index = 0; index < rings.size(); ++index) {
            for (std::size_t row = 0; row < 2 * (subSteps + 1); ++row) {
                const std::vector<float>& profile = profiles[pair * nodes + index + row % 2];
                const std::size_t bearing = rings[index].lead * subSteps + row / 2;
                for (std::size_t lane = 0; lane < rings[index].fan; ++lane) {
                    const std::size_t off =
                        std::max(lane * subSteps, bearing) - std::min(lane * subSteps, bearing);
                    // The far tail would only make denormal squares.
                    values.push_back(off < profile.size() && profile[off] > 1e-6F ? profile[off] : 0);
                }
            }
        }
    }
}

} // namespace leeward
