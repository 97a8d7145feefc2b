#include "energy/pair_table.h"

#include "base/parallel.h"
#include "base/plane.h"

#include <bit>

namespace leeward {
namespace {

/// Weaker wakes are left out of the fans.
constexpr double negligibleDeficit = 4e-4;
constexpr std::size_t mostDirections = 720;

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
    DirectionLattice lattice{PairTable::blade, directions.front().directionDeg};
    const auto holds = [&](const WindDirection& direction) {
        return std::abs(std::remainder(direction.directionDeg - lattice.firstDeg, lattice.stepDeg())) < 0.02;
    };
    while (lattice.count < mostDirections && !std::ranges::all_of(directions, holds)) {
        lattice.count += 2;
    }
    const std::size_t holding = lattice.count;
    for (std::size_t merged = 2;
         360.0 * static_cast<double>(merged) / static_cast<double>(holding) <= narrowestDeg; ++merged) {
        if (holding % (2 * merged) == 0 && holding / merged >= PairTable::blade) {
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

PairTable::PairTable(const EnergyModel& energy, const std::vector<const RotorKind*>& kinds,
                     const Farm& typical, double nearestM, double farthestM)
    : conditions(FarmConditions::of(energy, typical)), nearestBits(bitsOfSquare(nearestM)),
      kindCount_(kinds.size()), signals_(kinds.size() * kinds.size())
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

    ringFans.resize(
        static_cast<std::size_t>(std::max(0, bitsOfSquare(farthestM) - nearestBits) >> ringShift) + 1);
    const std::size_t nodes = ringFans.size() + 1;
    std::vector<std::vector<float>> profiles(samplers.size() * nodes);
    parallelFor(profiles.size(), [&](std::size_t i) {
        const auto squared =
            std::bit_cast<float>(nearestBits + static_cast<std::int32_t>((i % nodes) << ringShift));
        profiles[i] = samplers[i / nodes].profile(std::sqrt(squared),
                                                  lattice.stepDeg() / static_cast<double>(subSteps));
    });

    const auto slotOf = [&](std::size_t turbine) {
        return static_cast<std::size_t>(std::ranges::find(kinds, typical.kinds[turbine]) - kinds.begin()) %
               kinds.size();
    };
    superposition = fitSuperposition(
        energy.setup().model, typical, conditions,
        [&](std::size_t source, std::size_t target, double distanceM, double angleDeg) {
            const double ring = std::clamp(std::ldexp(bitsOfSquare(distanceM) - nearestBits, -ringShift), 0.0,
                                           static_cast<double>(ringFans.size()) - 1e-6);
            const auto angle = static_cast<std::size_t>(
                std::lround(angleDeg / lattice.stepDeg() * static_cast<double>(subSteps)));
            const auto* inner = &profiles[(slotOf(source) * kinds.size() + slotOf(target)) * nodes +
                                          static_cast<std::size_t>(ring)];
            const auto at = [angle](const std::vector<float>& profile) {
                return angle < profile.size() ? profile[angle] : 0.0;
            };
            return std::lerp(at(inner[0]), at(inner[1]), ring - std::floor(ring));
        });
    layOut(std::move(profiles));
}

void PairTable::layOut(std::vector<std::vector<float>> profiles)
{
    const std::size_t nodes = ringFans.size() + 1;
    for (std::size_t index = 0; index < ringFans.size(); ++index) {
        std::size_t reach = 0;
        for (std::size_t pair = 0; pair < signals_.size(); ++pair) {
            const auto strong = std::ranges::count_if(profiles[pair * nodes + index],
                                                      [](float d) { return d > negligibleDeficit; });
            reach = std::max(reach, static_cast<std::size_t>(strong));
        }
        ringFans[index] = static_cast<std::int32_t>(paddedCount<float>(2 * (reach / subSteps + 1)));
        ringOffsets.push_back(index > 0 ? ringOffsets.back() + 2 * ringFans[index - 1] *
                                                                   static_cast<std::int32_t>(subSteps + 1)
                                        : 0);
    }
    for (std::vector<float>& profile : profiles) {
        for (float& deficit : profile) {
            // The far tail would only make denormal squares.
            deficit = deficit > 1e-6F ? static_cast<float>(superposition.signalOf(deficit)) : 0;
        }
    }

    for (std::size_t pair = 0; pair < signals_.size(); ++pair) {
        AlignedVector<float>& values = signals_[pair];
        for (std::size_t index = 0; index < ringFans.size(); ++index) {
            const auto fan = static_cast<std::size_t>(ringFans[index]);
            const std::vector<float>& inner = profiles[pair * nodes + index];
            const std::vector<float>& outer = profiles[pair * nodes + index + 1];
            for (std::size_t row = 0; row < fan / blade * (subSteps + 1); ++row) {
                const std::size_t bearing = (fan / 2 - 1) * subSteps + row % (subSteps + 1);
                values.resize(values.size() + 2 * blade);
                float* cell = &values[values.size() - 2 * blade];
                for (std::size_t lane = 0; lane < blade; ++lane) {
                    const std::size_t direction = (row / (subSteps + 1) * blade + lane) * subSteps;
                    const std::size_t off = std::max(direction, bearing) - std::min(direction, bearing);
                    cell[lane] = off < inner.size() ? inner[off] : 0;
                    cell[blade + lane] = (off < outer.size() ? outer[off] : 0) - cell[lane];
                }
            }
        }
    }
}

} // namespace leeward
