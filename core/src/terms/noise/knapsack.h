#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace leeward {

/// One option of each item is to be chosen for the most value, and the chosen loads must sum to at most one
/// in each row.
struct Knapsack {
    struct Option {
        double value = 0;
        /// As many in each option, and none negative.
        std::vector<float> loads;
    };
    std::vector<std::vector<Option>> items;
    /// What is taken in each row before any choice.
    std::vector<double> taken;
};

/// For each item, the index of its option. It is the best choice unless there are too many to rule out in
/// about `effort` additions, or `stopped` holds first. Nothing if none was found that fits.
std::optional<std::vector<std::size_t>> solveKnapsack(const Knapsack& knapsack, double effort,
                                                      const std::function<bool()>& stopped);

} // namespace leeward
