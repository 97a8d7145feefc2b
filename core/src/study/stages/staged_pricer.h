#pragma once

#include "energy/surrogate_pricer.h"
#include "optimize/goal_pricer.h"
#include "optimize/problem.h"
#include "study/stages/limits.h"

#include <deque>

namespace leeward {

/// The weighted sum of the objectives of the farms as built after each stage. Its farms have a problem's
/// turbines, always in the same order.
struct StagedGoal {
    const Problem& problem;
    const StageLimits& limits;
    std::vector<double> weights;
    /// For each turbine, counted from 0. The neighbors stand from the first.
    std::vector<std::size_t> stages;
    /// For each stage. Null for one without free turbines.
    std::vector<const BuildableArea*> plots;

    [[nodiscard]] Farm builtBy(std::size_t stage, const Farm& farm) const;
    /// Minus infinity if a stage exceeds its limit.
    [[nodiscard]] double score(const Farm& farm, const std::function<double(const Farm&)>& wakedMwh) const;
};

/// Prices a move by what it does to a StagedGoal, in score. It holds a GoalPricer for each stage.
class StagedPricer final : public MovePricer {
public:
    /// A chain shuffles its turbines and knows only their kinds, so each gets a kind that says which it is.
    struct Tag : RotorKind {
        const RotorKind* kind = nullptr;
        std::size_t turbine = 0;
    };

    StagedPricer(const StagedGoal& goal, const SurrogateModel& surrogate, const Farm& farm);

    /// The first farm with tags for its kinds. The pricer takes only these.
    [[nodiscard]] const Farm& tagged() const { return tagged_; }
    [[nodiscard]] static Farm untagged(const Farm& tagged);
    [[nodiscard]] static const Tag& tagOf(const RotorKind& tagged) { return static_cast<const Tag&>(tagged); }
    /// Where a turbine now is in the pricer's order.
    [[nodiscard]] std::size_t indexOf(std::size_t turbine) const;

    double reset(const Farm& farm) override;
    void remove(std::size_t index) override;
    void add(Point place, const RotorKind* kind) override;
    [[nodiscard]] double price(Point place, const RotorKind* kind) const override;

private:
    struct Built {
        /// `farm` is typical of the stage.
        Built(const StagedGoal& goal, std::size_t number, const SurrogateModel& surrogate, const Farm& farm);

        std::size_t stage;
        double weight;
        SurrogatePricer energy;
        GoalPricer pricer;
        Farm held;
        /// The turbines in the order of the pricer.
        std::vector<std::size_t> turbines;
    };

    const StagedGoal& goal_;
    std::vector<Tag> tags_;
    Farm tagged_;
    std::vector<std::size_t> order_;
    /// Those that have a weight.
    std::deque<Built> farms_;
};

} // namespace leeward
