#pragma once

#include "base/random.h"

#include <memory>
#include <span>
#include <vector>

namespace leeward {

/// CMA-ES with the default settings of Hansen's tutorial (2016), without negative weights. Problems of very
/// many variables adapt the diagonal of the covariance only (Ros and Hansen 2008).
class EvolutionStrategy {
public:
    /// An `offspring` of 0 stands for the usual number.
    EvolutionStrategy(std::span<const double> mean, double step, std::size_t offspring);
    ~EvolutionStrategy();

    [[nodiscard]] std::size_t offspring() const;
    [[nodiscard]] std::span<const double> mean() const;
    /// The typical deviation of a variable from its mean.
    [[nodiscard]] double spread() const;
    /// Roughly the nanoseconds that a generation costs, besides its evaluations.
    [[nodiscard]] double effortNs() const;

    /// Lengthens the step, if need be, to at least this spread.
    void keepSpread(double least);
    /// Draws a generation.
    void sample(Random& random);
    [[nodiscard]] std::span<const double> child(std::size_t index) const;
    /// Takes each child's fitness, of which more is better.
    void adapt(std::span<const double> fitness);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace leeward
