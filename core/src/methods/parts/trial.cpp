#include "methods/parts/trial.h"

#include "base/parallel.h"

namespace leeward {
namespace {

/// The exact model ranks the starts if it takes less than one part in this many of a thread's budget.
constexpr double judgingParts = 15;
constexpr double drawingShare = 0.2;

/// Every third start sweeps the range of counts, ever more finely. The others try the best one's neighbors.
std::size_t countFor(const Groundwork& groundwork, std::size_t index, const Scored& best, Random& random)
{
    const auto least = static_cast<double>(groundwork.leastCount());
    const auto most = static_cast<double>(groundwork.mostCount());
    if (best.farm.size() == 0 && index < groundwork.search().plannedThreads()) {
        return groundwork.likelyCount();
    }
    if (best.farm.size() == 0 || index % 3 == 2) {
        const double spread = std::fmod(static_cast<double>(index) * std::numbers::phi, 1.0);
        return static_cast<std::size_t>(least + spread * (most - least + 1));
    }
    const auto count = static_cast<double>(groundwork.problem().freeCount(best.farm));
    return static_cast<std::size_t>(
        std::clamp(std::round(count + (0.7 + 0.04 * count) * random.normal()), least, most));
}

} // namespace

Trial::Trial(const Groundwork& shared, Allowance& allowance, Random& stream, std::size_t number,
             std::size_t turbines)
    : groundwork(shared), problem(shared.problem()), random(stream), index(number), count(turbines),
      allowance_(allowance), usedBefore_(allowance.used()), priceNs_(shared.priceNs()),
      sums_(shared.standIn())
{
}

std::optional<Farm> Trial::present() const
{
    const Search& search = groundwork.search();
    return search.options().refine && problem.freeCount(search.start()) > 0 ? std::optional(search.start())
                                                                            : std::nullopt;
}

double Trial::progress() const
{
    const double used = allowance_.used();
    return used < 1 ? (used - usedBefore_) / (1 - usedBefore_) : 1;
}

double Trial::estimateMwh(const Farm& farm, Model model)
{
    spend(groundwork.farmNs(model));
    return model == Model::Exact ? problem.energy().totalMwh(farm, {}, Fidelity::Thinned) : sums_.reset(farm);
}

Scored Trial::estimate(Farm farm, Model model)
{
    const double wakedMwh = estimateMwh(farm, model);
    return problem.scored(std::move(farm), wakedMwh);
}

Farm Trial::bestDrawn(std::size_t draws, const std::function<std::optional<Farm>()>& draw)
{
    Scored best;
    for (std::size_t drawn = 0; drawn < draws && (drawn == 0 || progress() < drawingShare); ++drawn) {
        std::optional<Farm> farm = draw();
        if (!farm) {
            spend(groundwork.farmNs());
        } else if (Scored scored = estimate(std::move(*farm)); scored.score > best.score) {
            best = std::move(scored);
        }
    }
    return best.farm;
}

void Trial::show(const Farm& farm, double wakedMwh, double score) const
{
    if (farm.size() >= problem.fixedCount() + groundwork.leastCount()) {
        groundwork.search().show(farm, wakedMwh, score);
    }
}

Farm Trial::completed(Farm farm) const
{
    return problem.freeCount(farm) >= problem.leastFree()
               ? std::move(farm)
               : groundwork.repaired(farm, problem.leastFree(), random);
}

Farm bestOfStarts(const Groundwork& groundwork, Random& random, const std::function<Farm(Trial&)>& attempt,
                  StartPlan plan)
{
    Search& search = groundwork.search();
    if (const auto asked = static_cast<std::size_t>(search.parameter("starts")); asked > 0) {
        plan.mostStarts = std::min(plan.mostStarts, asked);
    }
    const std::size_t lanes = std::min(search.plannedThreads(), plan.mostStarts);
    const Model judge = groundwork.modelFor(judgingParts);
    const double share = std::min(plan.share, search.left());
    const double judgingShare = std::min(3 * groundwork.farmNs(judge) / groundwork.threadNs(), share / 4);

    std::vector<Random> streams;
    while (streams.size() < lanes) {
        streams.push_back(random.split());
    }
    std::vector<Scored> bests(lanes);
    parallelFor(lanes, [&](std::size_t lane) {
        Allowance allowance = search.allowJob(share - judgingShare, lanes);
        Scored& best = bests[lane];
        for (std::size_t index = lane; index < plan.mostStarts && (index == 0 || !allowance.over());
             index += lanes) {
            Trial trial(groundwork, allowance, streams[lane], index,
                        countFor(groundwork, index, best, streams[lane]));
            Farm farm = attempt(trial);
            if (farm.size() == 0) {
                trial.spend(groundwork.farmNs());
                continue;
            }
            const double wakedMwh =
                plan.judge && judge != Model::Exact ? plan.judge(farm) : trial.estimateMwh(farm, judge);
            if (Scored result = search.problem().scored(std::move(farm), wakedMwh);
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
        return bestOfStarts(Groundwork(search, random), random, attempt);
    };
}

} // namespace leeward
