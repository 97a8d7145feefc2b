#include "study/stages/staged_pricer.h"

namespace leeward {
namespace {

void removeAt(std::vector<std::size_t>& items, std::size_t index)
{
    items[index] = items.back();
    items.pop_back();
}

std::size_t positionOf(const std::vector<std::size_t>& items, std::size_t item)
{
    return static_cast<std::size_t>(std::ranges::find(items, item) - items.begin());
}

} // namespace

Farm StagedGoal::builtBy(std::size_t stage, const Farm& farm) const
{
    Farm built;
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        if (stages[turbine] <= stage) {
            built.add(farm.positions[turbine], farm.kinds[turbine]);
        }
    }
    return built;
}

double StagedGoal::score(const Farm& farm, const std::function<double(const Farm&)>& wakedMwh) const
{
    double total = 0;
    for (std::size_t stage = 0; stage < weights.size(); ++stage) {
        const Farm built = builtBy(stage, farm);
        const Fleet fleet = problem.fleetOf(built);
        if (!limits.allows(stage, fleet)) {
            return -std::numeric_limits<double>::infinity();
        }
        total += weights[stage] > 0 ? weights[stage] * problem.score(fleet, wakedMwh(built)) : 0;
    }
    return total;
}

StagedPricer::StagedPricer(const StagedGoal& goal, const SurrogateModel& surrogate, const Farm& farm)
    : goal_(goal)
{
    tags_.reserve(farm.size());
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        tags_.push_back({*farm.kinds[turbine], farm.kinds[turbine], turbine});
        tagged_.add(farm.positions[turbine], &tags_.back());
    }
    // Moves change the energy too little to change what a MWh is worth to each stage.
    double total = 0;
    for (std::size_t stage = 0; stage < goal.weights.size(); ++stage) {
        if (goal.weights[stage] > 0) {
            Built& built = farms_.emplace_back(Built{stage, SurrogatePricer(surrogate)});
            const Farm part = goal.builtBy(stage, farm);
            const double worth = goal.problem.scorePerMwh(goal.problem.fleetOf(part), built.sums.reset(part));
            total += built.share = goal.weights[stage] * std::max(worth, 1e-30);
        }
    }
    for (Built& built : farms_) {
        built.share /= total;
    }
    reset(tagged_);
}

Farm StagedPricer::untagged(const Farm& tagged)
{
    Farm farm = tagged;
    for (std::size_t index = 0; index < tagged.size(); ++index) {
        const Tag& tag = tagOf(*tagged.kinds[index]);
        farm.positions[tag.turbine] = tagged.positions[index];
        farm.kinds[tag.turbine] = tag.kind;
    }
    return farm;
}

std::size_t StagedPricer::indexOf(std::size_t turbine) const
{
    return positionOf(order_, turbine);
}

double StagedPricer::reset(const Farm& farm)
{
    order_.clear();
    for (const RotorKind* kind : farm.kinds) {
        order_.push_back(tagOf(*kind).turbine);
    }
    const Farm plain = untagged(farm);
    double totalMwh = 0;
    for (Built& built : farms_) {
        built.turbines.clear();
        for (std::size_t turbine = 0; turbine < plain.size(); ++turbine) {
            if (goal_.stages[turbine] <= built.stage) {
                built.turbines.push_back(turbine);
            }
        }
        totalMwh += built.share * built.sums.reset(goal_.builtBy(built.stage, plain));
    }
    return totalMwh;
}

void StagedPricer::remove(std::size_t index)
{
    const std::size_t turbine = order_[index];
    removeAt(order_, index);
    for (Built& built : farms_) {
        if (goal_.stages[turbine] <= built.stage) {
            const std::size_t position = positionOf(built.turbines, turbine);
            built.sums.remove(position);
            removeAt(built.turbines, position);
        }
    }
}

void StagedPricer::add(Point place, const RotorKind* kind)
{
    const Tag& tag = tagOf(*kind);
    order_.push_back(tag.turbine);
    for (Built& built : farms_) {
        if (goal_.stages[tag.turbine] <= built.stage) {
            built.sums.add(place, tag.kind);
            built.turbines.push_back(tag.turbine);
        }
    }
}

double StagedPricer::price(Point place, const RotorKind* kind) const
{
    const Tag& tag = tagOf(*kind);
    double totalMwh = 0;
    for (const Built& built : farms_) {
        totalMwh +=
            goal_.stages[tag.turbine] <= built.stage ? built.share * built.sums.price(place, tag.kind) : 0;
    }
    return totalMwh;
}

} // namespace leeward
