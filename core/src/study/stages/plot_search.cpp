#include "study/stages/plot_search.h"

#include "base/parallel.h"
#include "methods/parts/coarse_energy.h"
#include "optimize/chain.h"

namespace leeward {
namespace {

/// A chain is given about this many sweeps, while that leaves no more than so many rounds.
constexpr double roundSweeps = 400;
constexpr double mostRounds = 40;

SurrogateModel surrogateFor(const Problem& problem, const Farm& farm)
{
    return {problem.energy(), farm, farm.kinds, problem.area().bounds(), problem.nearestM()};
}

/// What a staged price costs, in prices of one farm.
double priceWeight(const StagedGoal& goal)
{
    return (1 + static_cast<double>(goal.weights.size())) / 2;
}

/// The best farm that any job has found, judged on the thinned model.
class Leader {
public:
    Leader(Search& search, const StagedGoal& goal)
        : search_(search), goal_(goal), best_(judged(search.start()))
    {
    }

    [[nodiscard]] const Farm& farm() const { return best_.farm; }

    [[nodiscard]] Scored judged(Farm farm) const
    {
        const double score = goal_.score(farm, [this](const Farm& built) {
            return goal_.problem.energy().totalMwh(built, {}, Fidelity::Thinned);
        });
        return {std::move(farm), 0, score};
    }

    /// Runs `job(budget, random)` once for each thread, within a share of the budget.
    template <class Job> void round(double share, Random& random, const Job& job)
    {
        std::vector<Scored> found(search_.plannedThreads());
        std::vector<Random> streams;
        while (streams.size() < found.size()) {
            streams.push_back(random.split());
        }
        parallelFor(found.size(), [&](std::size_t index) {
            found[index] = job(search_.allowJob(share, found.size()), streams[index]);
        });
        for (Scored& scored : found) {
            if (scored.score > best_.score) {
                best_ = std::move(scored);
            }
        }
        search_.show(best_);
    }

private:
    Search& search_;
    const StagedGoal& goal_;
    Scored best_;
};

/// Prices moves on the surrogate, and sizes on the thinned model.
class StagedObjective final : public EpsObjective {
public:
    StagedObjective(Search& search, const StagedGoal& goal, const CoarseEnergy& energy, Budget& budget)
        : search_(search), goal_(goal), energy_(energy), budget_(budget)
    {
    }

    double score(const Farm& farm) override
    {
        budget_.spend(1, priceWeight(goal_) * energy_.effortNs(farm.size()) /
                             SurrogatePricer::effortNs(farm.size()));
        return goal_.score(farm, [this](const Farm& built) { return energy_.totalMwh(built); });
    }

    std::vector<double> yieldsMwh(const Farm& farm) override
    {
        SurrogatePricer wakes(*surrogate_);
        wakes.reset(farm);
        std::vector<double> yields(farm.size());
        for (std::size_t turbine = farm.size(); turbine-- > goal_.problem.fixedCount();) {
            wakes.remove(turbine);
            const SurrogatePricer::Quote quote = wakes.quote(farm.positions[turbine], farm.kinds[turbine]);
            yields[turbine] = quote.grossMwh - quote.ownLossMwh;
            wakes.add(farm.positions[turbine], farm.kinds[turbine]);
        }
        return yields;
    }

    void beginSweep(const Farm& farm) override
    {
        pricer_.reset();
        if (!std::ranges::all_of(farm.kinds, [this](const RotorKind* kind) {
                return std::ranges::count(fitted_, kind) > 0;
            })) {
            fitted_ = farm.kinds;
            surrogate_.emplace(surrogateFor(goal_.problem, farm));
        }
        pricer_.emplace(goal_, *surrogate_, farm);
        search_.show(farm, 0);
    }

    std::optional<Point> firstGain(const Farm& farm, std::size_t turbine,
                                   std::span<const Point> places) override
    {
        const RotorKind* tag = pricer_->tagged().kinds[turbine];
        pricer_->remove(pricer_->indexOf(turbine));
        const double present = pricer_->price(farm.positions[turbine], tag);
        // Smaller gains are the surrogate's rounding errors.
        const double least = present + 1e-6 * std::abs(present);
        const auto better = std::ranges::find_if(places, [&](Point place) {
            budget_.spend(1, priceWeight(goal_));
            return pricer_->price(place, tag) > least;
        });
        pricer_->add(better != places.end() ? *better : farm.positions[turbine], tag);
        return better != places.end() ? std::optional(*better) : std::nullopt;
    }

private:
    Search& search_;
    const StagedGoal& goal_;
    const CoarseEnergy& energy_;
    Budget& budget_;
    std::vector<const RotorKind*> fitted_;
    std::optional<SurrogateModel> surrogate_;
    std::optional<StagedPricer> pricer_;
};

} // namespace

Farm annealOnPlots(Search& search, const StagedGoal& goal, Random& random)
{
    const Problem& problem = search.problem();
    Leader leader(search, goal);
    const double priceNs = SurrogatePricer::effortNs(leader.farm().size());
    const double sweepNs =
        static_cast<double>(problem.freeCount(leader.farm()) * placesPerVisit) * priceWeight(goal) * priceNs;
    const double threadNs = search.budgetNs(priceNs) / static_cast<double>(search.plannedThreads());
    const auto rounds = static_cast<int>(std::clamp(threadNs / (roundSweeps * sweepNs), 1.0, mostRounds));
    for (int round = 0; round < rounds && search.left() > 0; ++round) {
        const SurrogateModel surrogate = surrogateFor(problem, leader.farm());
        leader.round(search.left() / (rounds - round), random, [&](const Budget& budget, Random& stream) {
            StagedPricer pricer(goal, surrogate, leader.farm());
            GoalPricer joined(problem.goal(), pricer);
            const double jump = typicalJump(problem, pricer.tagged(), joined, stream);
            // The first rounds melt the best farm so far, and the later ones only loosen it.
            const double warmth = search.options().refine ? 2 * heat::cold
                                  : 2 * round < rounds    ? heat::hot
                                                          : heat::warm / 2;
            const Schedule schedule{.hot = warmth * jump,
                                    .cold = heat::cold * jump,
                                    .jumps = !search.options().refine,
                                    .priceWeight = priceWeight(goal),
                                    .plotOf = [&](const RotorKind& kind) -> const BuildableArea& {
                                        return *goal.plots[goal.stages[StagedPricer::tagOf(kind).turbine]];
                                    }};
            return leader.judged(StagedPricer::untagged(
                runChain(search, pricer.tagged(), joined, schedule, budget, stream).farm));
        });
    }
    return leader.farm();
}

Farm epsOnPlots(Search& search, const StagedGoal& goal, EpsSettings settings, Random& random)
{
    const Problem& problem = search.problem();
    const std::size_t turbines = search.start().size();
    settings.pitchM = problem.pitchM(problem.freeCount(search.start()));
    settings.plotOf = [&](std::size_t turbine) -> const BuildableArea& {
        return *goal.plots[goal.stages[turbine]];
    };
    // The sub-searches take some fifty scores for each turbine.
    const double threadNs =
        search.budgetNs(SurrogatePricer::effortNs(turbines)) / static_cast<double>(search.plannedThreads());
    const double longestNs = threadNs / (100 * static_cast<double>(turbines) * priceWeight(goal));
    const CoarseEnergy energy(problem, CoarseEnergy::affordableDirections(
                                           problem, turbines, EpsSettings::sizingDirections, longestNs));

    Leader leader(search, goal);
    leader.round(search.left(), random, [&](Budget budget, Random& stream) {
        Scored best;
        EpsSettings own = settings;
        // Each start runs until it has converged or the budget is over.
        for (bool first = true; !budget.over() && (first || !search.options().refine); first = false) {
            own.progress = [&budget, before = budget.used()] {
                return (budget.used() - before) / (1 - before);
            };
            StagedObjective objective(search, goal, energy, budget);
            const Farm start =
                first ? search.start()
                      : epsStart(problem, search.start(), own, false, stream).value_or(search.start());
            Scored found = leader.judged(extendedPatternSearch(problem, start, objective, own, stream));
            budget.spend(1, static_cast<double>(turbines));
            if (found.score > best.score) {
                best = std::move(found);
            }
        }
        return best;
    });
    return leader.farm();
}

} // namespace leeward
