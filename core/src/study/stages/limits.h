#pragma once

#include "project/studies.h"

namespace leeward {

/// How large the farm may be after each stage. Stages are counted from 0 here.
class StageLimits {
public:
    /// The project must outlive this object. Throws Error if a pinned turbine is of a stage beyond the plan.
    StageLimits(const Project& project, const StagePlan& plan);

    [[nodiscard]] std::size_t stages() const { return totals_.size(); }
    /// `built` holds this stage and all earlier ones.
    [[nodiscard]] bool allows(std::size_t stage, const Fleet& built) const;
    /// What a turbine takes of the limits, roughly.
    [[nodiscard]] double shareOf(const Fleet& turbine) const;
    /// The free turbines that each stage can add to its pinned ones, with their stages set: those of
    /// `present` that it allows, then copies of `model`. If `byStage`, present ones stay in their own stage.
    /// Throws Error if that leaves a stage empty, or if the pinned ones alone are too much.
    [[nodiscard]] std::vector<Layout> fill(Layout present, bool byStage, const Turbine& model) const;

private:
    const Project& project_;
    CostCalculator costs_;
    StageUnit unit_;
    std::vector<double> totals_;
};

} // namespace leeward
