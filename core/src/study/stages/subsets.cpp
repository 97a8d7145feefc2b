#include "base/parallel.h"
#include "energy/surrogate_pricer.h"
#include "methods/method_list.h"
#include "optimize/goal_pricer.h"
#include "optimize/method.h"
#include "optimize/reporter.h"
#include "study/stages/limits.h"
#include "study/stages/ways.h"

#include <numeric>
#include <unordered_map>

// The full farm first. Then, from the last stage back, a micro-GA picks the turbines that stand already.

namespace leeward {
namespace {

constexpr double fullFarmShare = 0.75;
/// The paper's offspring in one trial, and its parents. Trials alternate between that population and the five
/// with which micro-GAs began, which get further on a short budget.
constexpr std::size_t mostOffspring = 15'000;
constexpr std::array<std::size_t, 2> populations = {5, 100};
/// A population whose members differ from the best in less than this share of their bits starts afresh.
constexpr double leastDiversity = 0.05;
/// With fewer exact evaluations than this, a trial steers by the surrogate.
constexpr double leastExactEvaluations = 2000;

/// For each candidate, whether it is built.
using Subset = std::vector<bool>;

/// The choice for one stage.
class Choice {
public:
    /// `given` stands in any case.
    Choice(const Problem& problem, const StageLimits& limits, std::size_t stage, Farm given, Farm candidates)
        : problem_(problem), limits_(limits), stage_(stage), given_(std::move(given)),
          candidates_(std::move(candidates))
    {
    }

    [[nodiscard]] std::size_t size() const { return candidates_.size(); }
    [[nodiscard]] bool allows(const Subset& subset) const
    {
        return limits_.allows(stage_, problem_.goal().fleetOf(farmOf(subset)));
    }

    [[nodiscard]] Farm farmOf(const Subset& subset) const
    {
        Farm farm = given_;
        for (std::size_t at = 0; at < size(); ++at) {
            if (subset[at]) {
                farm.add(candidates_.positions[at], candidates_.kinds[at]);
            }
        }
        return farm;
    }

    /// Drops turbines at random until the stage allows the rest, then adds others while it allows them.
    void repair(Subset& subset, Random& random) const
    {
        std::vector<std::size_t> order(size());
        std::iota(order.begin(), order.end(), 0);
        Fleet fleet = problem_.goal().fleetOf(farmOf(subset));
        for (const bool adding : {false, true}) {
            random.shuffle(order);
            for (const std::size_t at : order) {
                const Fleet one = problem_.goal().fleetOf(*candidates_.kinds[at]);
                if (subset[at] != adding && limits_.allows(stage_, adding ? fleet + one : fleet) == adding) {
                    subset[at] = adding;
                    fleet = adding ? fleet + one : fleet - one;
                }
            }
        }
    }

    /// Takes away those that are missed least, a few at a time.
    [[nodiscard]] Subset greedy(SurrogatePricer& wakes, Random& random) const
    {
        Subset subset(size(), true);
        for (std::size_t left = size(); left > 0 && !allows(subset);) {
            const Farm farm = farmOf(subset);
            GoalPricer pricer(problem_.goal(), wakes, problem_.goal().ratesOf(farm, wakes.reset(farm)));
            pricer.reset(farm);
            std::vector<std::pair<double, std::size_t>> losses;
            // From the back, since a turbine that is put back goes to the end.
            for (std::size_t at = size(), index = farm.size(); at-- > 0;) {
                if (subset[at]) {
                    --index;
                    const PricedPlace back = pricer.take(index, farm.positions[index], farm.kinds[index]);
                    losses.emplace_back(
                        pricer.gainOfAdding(back) / limits_.shareOf(problem_.goal().fleetOf(*back.kind)), at);
                    pricer.put(back);
                }
            }
            std::ranges::sort(losses);
            for (std::size_t at = 0; at <= losses.size() / 20 && !allows(subset); ++at, --left) {
                subset[losses[at].second] = false;
            }
        }
        repair(subset, random);
        return subset;
    }

private:
    const Problem& problem_;
    const StageLimits& limits_;
    std::size_t stage_;
    Farm given_;
    Farm candidates_;
};

/// Elitism, tournaments and uniform crossover. There is no mutation: a population that has converged keeps
/// its best member and draws the others afresh.
template <class Score>
Subset microGa(const Choice& choice, const Subset& first, std::size_t size, const Score& scoreOf,
               const Budget& budget, Random& random)
{
    using Member = std::pair<double, Subset>;
    Member best{scoreOf(first), first};
    std::vector<Member> parents;
    for (std::size_t born = 0; born < mostOffspring && !budget.over();) {
        const auto tournament = [&]() -> const Subset& {
            const Member& one = parents[random.below(parents.size())];
            return std::max(one, parents[random.below(parents.size())]).second;
        };
        std::vector<Member> children{best};
        for (; children.size() < size && !budget.over(); ++born) {
            Subset child = parents.empty() ? Subset(choice.size(), false) : tournament();
            if (!parents.empty()) {
                const Subset& father = tournament();
                for (std::size_t at = 0; at < child.size(); ++at) {
                    child[at] = random.chance(0.5) ? father[at] : static_cast<bool>(child[at]);
                }
            }
            choice.repair(child, random);
            children.emplace_back(scoreOf(child), child);
        }
        best = std::ranges::max(children);
        double differing = 0;
        for (const auto& [score, subset] : children) {
            differing += std::inner_product(subset.begin(), subset.end(), best.second.begin(), 0, std::plus(),
                                            std::not_equal_to());
        }
        parents = std::move(children);
        if (differing <= leastDiversity * static_cast<double>((parents.size() - 1) * choice.size())) {
            parents.clear();
        }
    }
    return best.second;
}

Subset choose(Search& search, const SurrogateModel& surrogate, const Choice& choice, double share,
              Random& random)
{
    const Problem& problem = search.problem();
    const EnergyModel& energy = problem.energy();
    SurrogatePricer firstWakes(surrogate);
    Subset greedy = choice.greedy(firstWakes, random);
    if (std::ranges::count(greedy, true) == std::ssize(greedy)) {
        return greedy;
    }
    const std::size_t turbines = choice.farmOf(greedy).size();
    const std::size_t trials = std::max(search.plannedThreads(), populations.size());
    const double priceNs = SurrogatePricer::effortNs(turbines);
    const double exactNs = energy.effortNs(turbines);
    const bool exactly =
        share * search.budgetNs(priceNs) > leastExactEvaluations * exactNs * static_cast<double>(trials);

    std::vector<Subset> found(trials, greedy);
    std::vector<Random> streams;
    while (streams.size() < trials) {
        streams.push_back(random.split());
    }
    parallelFor(trials, [&](std::size_t trial) {
        Budget budget = search.allowJob(share, trials);
        SurrogatePricer wakes(surrogate);
        std::unordered_map<Subset, double> known;
        const auto scoreOf = [&](const Subset& subset) {
            const auto [entry, isNew] = known.try_emplace(subset);
            if (isNew) {
                const Farm farm = choice.farmOf(subset);
                entry->second =
                    problem.goal().scored(farm, exactly ? energy.totalMwh(farm) : wakes.reset(farm)).score;
                budget.spend(1, exactly ? exactNs / priceNs : static_cast<double>(turbines));
            }
            return entry->second;
        };
        found[trial] =
            microGa(choice, greedy, populations[trial % populations.size()], scoreOf, budget, streams[trial]);
    });
    if (!search.stopped()) {
        found.push_back(greedy);
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    std::vector<double> scores;
    for (const Subset& subset : found) {
        const Farm farm = choice.farmOf(subset);
        scores.push_back(found.size() > 1 ? problem.goal().scored(farm, energy.totalMwh(farm)).score : 0);
    }
    return found[static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin())];
}

OptimizeOptions withShare(OptimizeOptions options, double share)
{
    options.seconds *= share;
    if (options.evaluations) {
        options.evaluations =
            1 + static_cast<std::uint64_t>(share * static_cast<double>(*options.evaluations));
    }
    return options;
}

Layout fullFarm(Project task, const StageLimits& limits, Monitor& monitor)
{
    const std::vector<Layout> stages =
        limits.fill(task.layout, false, {.type = task.turbineTypes.front().name});
    task.layout = pinnedOf(task.layout);
    auto count = static_cast<int>(task.layout.size());
    for (const Layout& stage : stages) {
        count += static_cast<int>(stage.size());
        // New turbines have no id yet, and are left to the optimizer.
        std::ranges::copy_if(stage, std::back_inserter(task.layout),
                             [](const Turbine& turbine) { return !turbine.id.empty(); });
    }
    task.constraints.count = {count, count};
    task.optimization = withShare(task.optimization, fullFarmShare);
    const auto watch = [&](const Progress& progress) {
        monitor.advanceTo(fullFarmShare * progress.fraction);
        monitor.show(progress.layout);
        return monitor.goOn();
    };
    OptimizeResult result = optimize(task, watch, threadCount());
    monitor.count(result.run.evaluations);
    monitor.show(result.layout);
    return std::move(result.layout);
}

} // namespace

Layout stageBySubsets(const Project& project, const StagePlan& plan, Monitor& monitor)
{
    const StageLimits limits(project, plan);
    Project task = project;
    task.layout = fullFarm(project, limits, monitor);
    task.optimization = withShare(plan.options, 1 - fullFarmShare);
    // The stages weigh the terms that the full farm did.
    const Problem problem(Evaluator(task), findMethod(plan.options.method).support);
    const EnergyModel& energy = problem.energy();
    const SurrogateModel surrogate(energy, problem.start(), problem.kinds(), problem.area().bounds(),
                                   problem.nearestM());
    Search search(problem, problem.start(), {}, Search::Clock::now(),
                  plan.options.seconds - monitor.seconds());
    Reporter reporter(search, [&](const Progress& progress) {
        monitor.advanceTo(std::lerp(fullFarmShare, 1.0, progress.fraction));
        return monitor.goOn();
    });

    // A free turbine's stage falls for as long as it is picked. Even the last stage may not afford them all.
    Layout layout = task.layout;
    const auto unbuilt = static_cast<int>(limits.stages()) + 1;
    for (Turbine& turbine : layout) {
        turbine.stage = turbine.pinned ? turbine.stage : unbuilt;
    }
    Random random(plan.options.seed);
    for (int stage = unbuilt - 1; stage >= 1; --stage) {
        Farm given = energy.farmOf({});
        Farm candidates;
        std::vector<Turbine*> turbines;
        for (Turbine& turbine : layout) {
            if (turbine.pinned && turbine.stage <= stage) {
                given.add(turbine.position, energy.kindOf(turbine));
            } else if (!turbine.pinned && turbine.stage == stage + 1) {
                candidates.add(turbine.position, energy.kindOf(turbine));
                turbines.push_back(&turbine);
            }
        }
        const Choice choice(problem, limits, static_cast<std::size_t>(stage - 1), given, candidates);
        const Subset built = choose(search, surrogate, choice, search.left() / stage, random);
        for (std::size_t at = 0; at < turbines.size(); ++at) {
            turbines[at]->stage -= built[at] ? 1 : 0;
        }
    }
    reporter.finish();
    monitor.count(search.evaluations());
    std::erase_if(layout, [&](const Turbine& turbine) { return turbine.stage == unbuilt; });
    return layout;
}

} // namespace leeward
