#pragma once

#include "base/plane.h"

#include <vector>

namespace leeward {

/// The steps of some turbines that come nearest to the wished ones under linear bounds. It is solved by
/// Hildreth's method, a bound at a time, so more bounds can be added to a solution.
class LinearSteps {
public:
    struct Bound {
        /// The sum of dot(slope, the turbine's step) must be at most `most`.
        std::vector<std::pair<std::size_t, Point>> slopes;
        double most = 0;
    };

    /// A turbine gives way in proportion to its entry in `yields`.
    LinearSteps(std::vector<Point> wished, std::vector<double> yields)
        : steps_(std::move(wished)), yields_(std::move(yields))
    {
    }

    void add(Bound bound);
    /// Where the bounds contradict each other, those that were added last prevail.
    const std::vector<Point>& solve();

private:
    struct Row {
        Bound bound;
        /// By how much the sum falls for each unit of `push`.
        double give = 0;
        /// The longest step that a unit of `push` makes.
        double reachM = 0;
        double push = 0;
    };
    std::vector<Point> steps_;
    std::vector<double> yields_;
    std::vector<Row> rows_;
};

} // namespace leeward
