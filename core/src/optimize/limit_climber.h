#pragma once

#include "optimize/linear_steps.h"
#include "optimize/problem.h"
#include "term/loads.h"

#include <utility>

namespace leeward {

/// Moves a farm's free turbines together along the terms' limits, and back within them. Each step keeps the
/// site and the spacing, and the limits as far as they are linear.
class LimitClimber {
public:
    /// The farm must keep the site and the spacing.
    LimitClimber(const Problem& problem, Farm farm, Random& random);

    [[nodiscard]] const Farm& farm() const { return farm_; }

    /// One step up `slopes`, the score's gradient. False once the steps have become too short to matter.
    bool climb(std::span<const Point> slopes);
    /// Measures by how much the estimates of the limits err here. Returns whether the farm keeps them
    /// exactly.
    bool calibrate();
    /// Brings the farm within the limits: by short steps, then by running turbines in other ways, and last by
    /// removing free ones down to `leastFree`. Marks the farm and returns true if it succeeds. Once `hurried`
    /// holds, it tries less hard.
    bool settle(std::size_t leastFree, const std::function<bool()>& hurried);

    /// The work so far, in prices.
    [[nodiscard]] std::uint64_t takePrices() { return std::exchange(prices_, 0); }

private:
    struct Limits {
        std::unique_ptr<Loads> loads;
        /// What is added to each estimate, to make it exact and to keep some room.
        std::vector<double> errors;
        std::vector<double> margins;

        [[nodiscard]] double excess(std::size_t limit) const
        {
            return loads->excesses()[limit] + errors[limit] + margins[limit];
        }
    };

    void load();
    /// The sum of all excesses above zero.
    [[nodiscard]] double overload() const;
    void boundByLimits(LinearSteps& steps);
    void boundBySpacing(LinearSteps& steps) const;
    /// Returns the steps that were taken.
    std::vector<Point> step(std::vector<Point> wished, std::vector<double> yields);
    bool stepWithin();
    /// Makes the one change that takes most off the overload for the energy that it loses.
    bool relieve(bool mayRemove);

    const Problem& problem_;
    Farm farm_;
    Random& random_;
    std::vector<Limits> limits_;
    double longestStepM_;
    /// For each turbine: its step for each unit of slope, and the way that it last went.
    std::vector<double> strides_;
    std::vector<Point> headings_;
    std::uint64_t prices_ = 0;
};

} // namespace leeward
