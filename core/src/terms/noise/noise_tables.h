#pragma once

#include "terms/noise/noise_model.h"

#include <bit>

namespace leeward {

/// The sound energy that arrives from one source, against the square of the path's length. It takes the
/// ground as level, which changes only the ground's attenuation, and that by little.
class EnergyByDistance {
public:
    EnergyByDistance(const Propagation& propagation, const Octaves& power, double hubHeightM,
                     double receiverHeightM);

    [[nodiscard]] float at(float squaredM2) const
    {
        const std::int32_t bits =
            std::clamp(std::bit_cast<std::int32_t>(squaredM2) - nearestBits, 0, (steps << shift) - 1);
        const float* node = &energies_[static_cast<std::size_t>(bits >> shift)];
        return node[0] + (node[1] - node[0]) * (static_cast<float>(bits & ((1 << shift) - 1)) / (1 << shift));
    }
    /// The energy times the squared length is never above it.
    [[nodiscard]] float bound() const { return bound_; }

private:
    /// Nodes are evenly spaced in the bits of a float: 32 to a doubling, from 32 m to 33 km.
    static constexpr int shift = 18;
    static constexpr std::int32_t steps = 20 * 32;
    static constexpr auto nearestBits = std::bit_cast<std::int32_t>(1024.0F);

    std::vector<float> energies_;
    float bound_ = 0;
};

/// The cases in which a dwelling's limit can bind: those that no other case is always worse than. `gapsDb` is
/// NoiseModel::gapsDb() of every source that may sound.
std::vector<std::size_t> bindingCases(std::span<const double> limitsDba,
                                      const std::vector<std::vector<double>>& gapsDb);

/// The level by night at the loudest wind speed, anywhere, at the settings' usual height. Within 0.05 dB of
/// the exact one. Safe to share between threads.
class NoiseMap {
public:
    NoiseMap(std::shared_ptr<const NoiseModel> model, const Farm& farm);

    /// NaN without turbines.
    [[nodiscard]] double levelDba(Point place) const;

private:
    std::shared_ptr<const NoiseModel> model_;
    NoiseModel::Sources sources_;
    /// Indexed [kind][each of the cases that can be the loudest].
    std::vector<std::vector<EnergyByDistance>> tables_;
};

} // namespace leeward
