#include "study/stages/limits.h"

#include "base/limits.h"
#include "base/text.h"
#include "leeward/error.h"

#include <algorithm>

namespace leeward {

StageLimits::StageLimits(const Project& project, const StagePlan& plan)
    : project_(project), costs_(project.economics), unit_(plan.unit)
{
    double total = 0;
    for (const Stage& stage : plan.stages) {
        totals_.push_back(total += stage.size);
    }
    for (const Turbine& turbine : pinnedOf(project.layout)) {
        if (turbine.stage > std::ssize(totals_)) {
            throw Error(tr("The pinned turbine %1 belongs to stage %2, but there are only %3 stages.",
                           turbine.id, turbine.stage, totals_.size()));
        }
    }
}

bool StageLimits::allows(std::size_t stage, const Fleet& built) const
{
    // Sums of the same turbines in another order round differently.
    return (unit_ == StageUnit::Turbines ? built.turbines : costs_.capitalCost(built)) <=
           totals_[stage] * (1 + 1e-12);
}

double StageLimits::shareOf(const Fleet& turbine) const
{
    return unit_ == StageUnit::Turbines ? 1 : std::max(costs_.capitalCost(turbine), 1.0);
}

std::vector<Layout> StageLimits::fill(Layout present, bool byStage, const Turbine& model) const
{
    const Fleet one = fleetOf(costs_, project_, {model});
    std::vector<Layout> added(stages());
    Fleet built;
    for (std::size_t stage = 0; stage < stages(); ++stage) {
        const auto number = static_cast<int>(stage + 1);
        Layout pinned = pinnedOf(project_.layout);
        std::erase_if(pinned, [&](const Turbine& turbine) { return turbine.stage != number; });
        built = built + fleetOf(costs_, project_, pinned);
        if (!allows(stage, built) && !pinned.empty()) {
            throw Error(tr("Stage %1 is too small for its %2 pinned turbines.", stage + 1, pinned.size()));
        }
        Layout passedOver;
        for (Turbine& turbine : present) {
            const Fleet more = built + fleetOf(costs_, project_, {turbine});
            const bool taken =
                !turbine.pinned && (!byStage || turbine.stage == number) && allows(stage, more);
            built = taken ? more : built;
            (taken ? added[stage] : passedOver).push_back(std::move(turbine));
        }
        present = std::move(passedOver);
        for (; allows(stage, built + one); built = built + one) {
            if (static_cast<std::size_t>(built.turbines) == limits::turbines) {
                throw Error(tr("There are more turbines than the limit of %1.", limits::turbines));
            }
            added[stage].push_back(model);
        }
        for (Turbine& turbine : added[stage]) {
            turbine.stage = number;
        }
        if (added[stage].empty() && pinned.empty()) {
            throw Error(
                tr("The budget of stage %1 buys no turbine: one more would bring the capital cost to %2 %3.",
                   stage + 1, formatNumber(costs_.capitalCost(built + one)), project_.economics.currency));
        }
    }
    return added;
}

} // namespace leeward
