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
        if (!limits.allows(stage, problem.goal().fleetOf(built))) {
            return -std::numeric_limits<double>::infinity();
        }
        total +=
            weights[stage] > 0 ? weights[stage] * problem.goal().scored(built, wakedMwh(built)).score : 0;
    }
    return total;
}

StagedPricer::Built::Built(const StagedGoal& goal, std::size_t number, const SurrogateModel& surrogate,
                           const Farm& farm)
    : stage(number), weight(goal.weights[number]), energy(surrogate),
      pricer(goal.problem.goal(), energy, goal.problem.goal().ratesOf(farm, energy.reset(farm)))
{
}

StagedPricer::StagedPricer(const StagedGoal& goal, const SurrogateModel& surrogate, const Farm& farm)
    : goal_(goal)
{
    tags_.reserve(farm.size());
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        tags_.push_back({*farm.kinds[turbine], farm.kinds[turbine], turbine});
        tagged_.add(farm.positions[turbine], &tags_.back());
    }
    for (std::size_t stage = 0; stage < goal.weights.size(); ++stage) {
        if (goal.weights[stage] > 0) {
            farms_.emplace_back(goal, stage, surrogate, goal.builtBy(stage, farm));
        }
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
    double total = 0;
    for (Built& built : farms_) {
        built.turbines.clear();
        for (std::size_t turbine = 0; turbine < plain.size(); ++turbine) {
            if (goal_.stages[turbine] <= built.stage) {
                built.turbines.push_back(turbine);
            }
        }
        built.held = goal_.builtBy(built.stage, plain);
        built.pricer.reset(built.held);
        total += built.weight * built.pricer.score();
    }
    return total;
}

void StagedPricer::remove(std::size_t index)
{
    const std::size_t turbine = order_[index];
    removeAt(order_, index);
    for (Built& built : farms_) {
        if (goal_.stages[turbine] <= built.stage) {
            const std::size_t position = positionOf(built.turbines, turbine);
            built.pricer.take(position, built.held.positions[position], built.held.kinds[position]);
            built.held.remove(position);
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
            built.pricer.put(built.pricer.price(place, tag.kind));
            built.held.add(place, tag.kind);
            built.turbines.push_back(tag.turbine);
        }
    }
}

double StagedPricer::price(Point place, const RotorKind* kind) const
{
    const Tag& tag = tagOf(*kind);
    double total = 0;
    for (const Built& built : farms_) {
        total += goal_.stages[tag.turbine] <= built.stage
                     ? built.weight * built.pricer.price(place, tag.kind).gain
                     : 0;
    }
    return total;
}

} // namespace leeward
