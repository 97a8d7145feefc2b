#include "terms/noise/knapsack.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace leeward {
namespace {

using Choice = std::vector<std::size_t>;
using Option = Knapsack::Option;

constexpr double unbounded = std::numeric_limits<double>::infinity();
constexpr int dualSteps = 300;

/// Prices on the rows give a bound on the value and good choices to repair. Branch and bound then closes the
/// gap.
class KnapsackSolver {
public:
    KnapsackSolver(const Knapsack& knapsack, double effort, const std::function<bool()>& stopped)
        : items_(knapsack.items), taken_(knapsack.taken), effortLeft_(effort), stopped_(stopped),
          prices_(taken_.size())
    {
    }

    std::optional<Choice> solve()
    {
        priceRows();
        prepareBranches();
        Choice choice(items_.size());
        std::vector<double> sums = taken_;
        branch(0, bound_, choice, sums);
        return best_;
    }

private:
    static void shift(std::vector<double>& sums, const Option& option, double sign)
    {
        std::ranges::transform(sums, option.loads, sums.begin(),
                               [sign](double sum, float load) { return sum + sign * load; });
    }

    [[nodiscard]] bool spent() const { return effortLeft_ < 0 || (stopped_ && stopped_()); }

    [[nodiscard]] double pricedValue(const Option& option) const
    {
        return option.value - std::inner_product(prices_.begin(), prices_.end(), option.loads.begin(), 0.0);
    }

    /// By how much the rows would be overfull together, after a change of one option for another.
    double overflow(const std::vector<double>& sums, const Option& from, const Option& to)
    {
        effortLeft_ -= static_cast<double>(sums.size());
        double total = 0;
        for (std::size_t row = 0; row < sums.size(); ++row) {
            total += std::max(0.0, sums[row] - from.loads[row] + to.loads[row] - 1);
        }
        return total;
    }

    /// Makes the change that `merit(gain, overflowBefore, overflowAfter)` rates highest, if it is above zero.
    template <class Merit> bool changeOne(Choice& choice, std::vector<double>& sums, const Merit& merit)
    {
        const double before = overflow(sums, items_[0][0], items_[0][0]);
        std::tuple<double, std::size_t, std::size_t> best{0, 0, 0};
        for (std::size_t item = 0; item < items_.size(); ++item) {
            const Option& from = items_[item][choice[item]];
            for (std::size_t option = 0; option < items_[item].size(); ++option) {
                const Option& to = items_[item][option];
                best = std::max(
                    best, {merit(to.value - from.value, before, overflow(sums, from, to)), item, option});
            }
        }
        const auto [rating, item, option] = best;
        if (rating > 0) {
            shift(sums, items_[item][choice[item]], -1);
            shift(sums, items_[item][choice[item] = option], 1);
        }
        return rating > 0;
    }

    void repair(Choice choice, std::vector<double> sums)
    {
        const auto fits = [&] { return std::ranges::all_of(sums, [](double sum) { return sum <= 1; }); };
        const auto relief = [](double gain, double before, double after) {
            return (before - after - 1e-12) / std::max(-gain, 1e-9);
        };
        while (!fits() && changeOne(choice, sums, relief)) {
        }
        if (fits()) {
            while (changeOne(choice, sums, [](double gain, double /*before*/, double after) {
                return after == 0 ? gain : 0;
            })) {
            }
            keep(choice);
        }
    }

    void keep(const Choice& choice)
    {
        double value = 0;
        for (std::size_t item = 0; item < items_.size(); ++item) {
            value += items_[item][choice[item]].value;
        }
        if (value > bestValue_) {
            bestValue_ = value;
            best_ = choice;
        }
    }

    /// Subgradient steps on the Lagrangian dual.
    void priceRows()
    {
        std::vector<double> bestPrices = prices_;
        double floor = 0;
        for (const std::vector<Option>& options : items_) {
            floor += std::ranges::min_element(options, {}, &Option::value)->value;
        }
        double stride = 1;
        for (int step = 0; step < dualSteps && (step == 0 || !spent()); ++step) {
            Choice choice;
            std::vector<double> sums = taken_;
            double bound = 0;
            for (const std::vector<Option>& options : items_) {
                const auto best = std::ranges::max_element(
                    options, {}, [&](const Option& option) { return pricedValue(option); });
                choice.push_back(static_cast<std::size_t>(best - options.begin()));
                shift(sums, *best, 1);
                bound += best->value;
                effortLeft_ -= static_cast<double>(options.size() * sums.size());
            }
            double squared = 0;
            for (std::size_t row = 0; row < sums.size(); ++row) {
                bound += prices_[row] * (1 - sums[row]);
                squared += prices_[row] > 0 || sums[row] > 1 ? std::pow(sums[row] - 1, 2) : 0;
            }
            if (bound < bound_) {
                bound_ = bound;
                bestPrices = prices_;
            }
            if (step % (dualSteps / 10) == 0) {
                repair(choice, sums);
                stride *= 0.75;
            }
            for (std::size_t row = 0; squared > 0 && row < sums.size(); ++row) {
                prices_[row] =
                    std::max(0.0, prices_[row] + stride * std::max(bound - std::max(bestValue_, floor), 0.0) /
                                                     squared * (sums[row] - 1));
            }
        }
        prices_ = std::move(bestPrices);
    }

    void prepareBranches()
    {
        for (std::size_t item = 0; item < items_.size(); ++item) {
            Level& level = levels_.emplace_back(Level{item});
            for (std::size_t option = 0; option < items_[item].size(); ++option) {
                level.regrets.emplace_back(-pricedValue(items_[item][option]), option);
            }
            std::ranges::sort(level.regrets);
            const double least = level.regrets.front().first;
            for (auto& regret : level.regrets) {
                regret.first -= least;
            }
        }
        // The items that the prices leave most in doubt come last, where the search varies most.
        std::ranges::stable_sort(levels_, std::greater(), [](const Level& level) {
            return level.regrets.size() > 1 ? level.regrets[1].first : unbounded;
        });
        std::vector<double> later(taken_.size());
        for (std::size_t depth = levels_.size(); depth-- > 0;) {
            levels_[depth].leastLater = later;
            for (std::size_t row = 0; row < later.size(); ++row) {
                const auto loadOf = [row](const Option& option) { return option.loads[row]; };
                later[row] += loadOf(*std::ranges::min_element(items_[levels_[depth].item], {}, loadOf));
            }
        }
    }

    void branch(std::size_t depth, double bound, Choice& choice, std::vector<double>& sums)
    {
        if (depth == levels_.size()) {
            keep(choice);
            return;
        }
        const Level& level = levels_[depth];
        for (const auto& [regret, option] : level.regrets) {
            if (bound - regret <= bestValue_ || spent()) {
                return;
            }
            effortLeft_ -= 3 * static_cast<double>(sums.size()) + 30;
            choice[level.item] = option;
            shift(sums, items_[level.item][option], 1);
            if (std::ranges::equal(sums, level.leastLater,
                                   [](double sum, double later) { return sum + later <= 1; })) {
                branch(depth + 1, bound - regret, choice, sums);
            }
            shift(sums, items_[level.item][option], -1);
        }
    }

    struct Level {
        std::size_t item = 0;
        /// What each option takes off the bound, ascending.
        std::vector<std::pair<double, std::size_t>> regrets;
        /// The least that the items after it add to each row.
        std::vector<double> leastLater;
    };

    const std::vector<std::vector<Option>>& items_;
    const std::vector<double>& taken_;
    double effortLeft_;
    const std::function<bool()>& stopped_;
    std::vector<double> prices_;
    double bound_ = unbounded;
    std::vector<Level> levels_;
    std::optional<Choice> best_;
    double bestValue_ = -unbounded;
};

} // namespace

std::optional<std::vector<std::size_t>> solveKnapsack(const Knapsack& knapsack, double effort,
                                                      const std::function<bool()>& stopped)
{
    return knapsack.items.empty() ? Choice() : KnapsackSolver(knapsack, effort, stopped).solve();
}

} // namespace leeward
