#include "methods/parts/trial.h"

#include "base/parallel.h"

namespace leeward {
namespace {

/// The thinned model ranks the starts if it takes less than one part in this many of a thread's budget.
constexpr double judgingParts = 15;
constexpr double drawingShare = 0.2;

/// Every third start sweeps the range of counts, ever more finely. The others try the best one's neighbors.
std::size_t countFor(const RunSetup& setup, std::size_t index, const Scored& best, Random& random)
{
    const auto least = static_cast<double>(setup.leastCount());
    const auto most = static_cast<double>(setup.mostCount());
    if (best.farm.size() == 0 && index < setup.search().plannedThreads()) {
        return setup.likelyCount();
    }
    if (best.farm.size() == 0 || index % 3 == 2) {
        const double spread = std::fmod(static_cast<double>(index) * std::numbers::phi, 1.0);
        return static_cast<std::size_t>(least + spread * (most - least + 1));
    }
    const auto count = static_cast<double>(setup.problem().freeCount(best.farm));
    return static_cast<std::size_t>(
        std::clamp(std::round(count + (0.7 + 0.04 * count) * random.normal()), least, most));
}

} // namespace

Trial::Trial(const RunSetup& shared, Budget& budget, Random& stream, std::size_t number, std::size_t turbines)
    : setup(shared), problem(shared.problem()), random(stream), index(number), count(turbines),
      budget_(budget), usedBefore_(budget.used()), priceNs_(shared.priceNs()), sums_(shared.surrogate())
{
}

std::optional<Farm> Trial::present() const
{
    const Search& search = setup.search();
    return search.options().refine && problem.freeCount(search.start()) > 0 ? std::optional(search.start())
                                                                            : std::nullopt;
}

double Trial::progress() const
{
    const double used = budget_.used();
    return used < 1 ? (used - usedBefore_) / (1 - usedBefore_) : 1;
}

double Trial::estimateMwh(const Farm& farm, Steering model)
{
    spend(setup.farmNs(model));
    return model == Steering::Thinned ? problem.energy().totalMwh(farm, {}, Fidelity::Thinned)
                                      : sums_.reset(farm);
}

Scored Trial::estimate(Farm farm, Steering model)
{
    const double wakedMwh = estimateMwh(farm, model);
    return problem.goal().scored(std::move(farm), wakedMwh);
}

Farm Trial::bestDrawn(std::size_t draws, const std::function<std::optional<Farm>()>& draw)
{
    Scored best;
    for (std::size_t drawn = 0; drawn < draws && (drawn == 0 || progress() < drawingShare); ++drawn) {
        std::optional<Farm> farm = draw();
        if (!farm) {
            spend(setup.farmNs());
        } else if (Scored scored = estimate(std::move(*farm)); scored.score > best.score) {
            best = std::move(scored);
        }
    }
    return best.farm;
}

void Trial::show(const Farm& farm, double score) const
{
    if (farm.size() >= problem.fixedCount() + setup.leastCount()) {
        setup.search().show(farm, score);
    }
}

Farm Trial::completed(Farm farm) const
{
    return problem.freeCount(farm) >= problem.leastFree() ? std::move(farm)
                                                          : setup.repaired(farm, problem.leastFree(), random);
}

Farm bestOfStarts(const RunSetup& setup, Random& random, const std::function<Farm(Trial&)>& attempt,
                  StartPlan plan)
{
    Search& search = setup.search();
    if (const auto asked = static_cast<std::size_t>(search.parameter("starts")); asked > 0) {
        plan.mostStarts = std::min(plan.mostStarts, asked);
    }
    const std::size_t lanes = std::min(search.plannedThreads(), plan.mostStarts);
    const Steering judge = setup.modelFor(judgingParts);
    const double share = std::min(plan.share, search.left());
    const double judgingShare = std::min(3 * setup.farmNs(judge) / setup.threadNs(), share / 4);

    std::vector<Random> streams;
    while (streams.size() < lanes) {
        streams.push_back(random.split());
    }
    std::vector<Scored> bests(lanes);
    parallelFor(lanes, [&](std::size_t lane) {
        Budget budget = search.allowJob(share - judgingShare, lanes);
        Scored& best = bests[lane];
        for (std::size_t index = lane; index < plan.mostStarts && (index == 0 || !budget.over());
             index += lanes) {
            Trial trial(setup, budget, streams[lane], index, countFor(setup, index, best, streams[lane]));
            Farm farm = attempt(trial);
            if (farm.size() == 0) {
                trial.spend(setup.farmNs());
                continue;
            }
            const double wakedMwh =
                plan.judge && judge != Steering::Thinned ? plan.judge(farm) : trial.estimateMwh(farm, judge);
            if (Scored result = search.problem().goal().scored(std::move(farm), wakedMwh);
                result.score > best.score) {
                best = std::move(result);
                trial.show(best);
            }
        }
    });
    return bests.empty() ? Farm{} : std::ranges::max_element(bests, {}, &Scored::score)->farm;
}

std::function<Farm(Search&, Random&)> multiStart(Farm (*attempt)(Trial&))
{
    return [attempt](Search& search, Random& random) {
        return bestOfStarts(RunSetup(search, random), random, attempt);
    };
}

} // namespace leeward
