#pragma once

#include "optimize/problem.h"

#include <memory>

namespace leeward {

/// The thinned model on a rose of fewer directions. Safe to share between threads.
class CoarseEnergy {
public:
    /// Keeps the problem's own rose if that has no more than `directions`.
    CoarseEnergy(const Problem& problem, std::size_t directions);

    [[nodiscard]] bool coarsened() const { return coarse_ != nullptr; }
    /// As EnergyModel::totalMwh(), for a farm of the problem's kinds.
    [[nodiscard]] double totalMwh(const Farm& farm, std::span<Point> gradient = {},
                                  double widening = 1) const;
    [[nodiscard]] double effortNs(std::size_t turbines) const
    {
        return model().effortNs(turbines, Fidelity::Thinned);
    }

    /// At most `wanted` directions, and so few that one evaluation takes about `longestNs` at most.
    static std::size_t affordableDirections(const Problem& problem, std::size_t turbines, double wanted,
                                            double longestNs);

private:
    [[nodiscard]] const EnergyModel& model() const { return coarse_ ? *coarse_ : problem_.energy(); }

    const Problem& problem_;
    std::unique_ptr<const EnergyModel> coarse_;
};

} // namespace leeward
