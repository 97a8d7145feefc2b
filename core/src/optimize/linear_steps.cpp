#include "optimize/linear_steps.h"

namespace leeward {

void LinearSteps::add(Bound bound)
{
    Row row{std::move(bound)};
    for (const auto& [turbine, slope] : row.bound.slopes) {
        row.give += yields_[turbine] * dot(slope, slope);
        row.reachM = std::max(row.reachM, yields_[turbine] * length(slope));
    }
    if (row.give > 1e-30) {
        rows_.push_back(std::move(row));
    }
}

const std::vector<Point>& LinearSteps::solve()
{
    constexpr int mostPasses = 150;
    constexpr double settledM = 1e-4;
    double largestM = settledM;
    for (int pass = 0; pass < mostPasses && largestM >= settledM; ++pass) {
        largestM = 0;
        for (Row& row : rows_) {
            double over = -row.bound.most;
            for (const auto& [turbine, slope] : row.bound.slopes) {
                over += dot(slope, steps_[turbine]);
            }
            const double change = std::max(over / row.give, -row.push);
            if (change == 0) {
                continue;
            }
            row.push += change;
            largestM = std::max(largestM, std::abs(change) * row.reachM);
            for (const auto& [turbine, slope] : row.bound.slopes) {
                steps_[turbine] = steps_[turbine] - (change * yields_[turbine]) * slope;
            }
        }
    }
    return steps_;
}

} // namespace leeward
