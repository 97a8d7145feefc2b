#include "optimize/anneal.h"

#include "base/parallel.h"
#include "base/text.h"
#include "energy/exact_pricer.h"
#include "energy/surrogate_pricer.h"
#include "optimize/chain_starts.h"
#include "optimize/packing.h"
#include "optimize/polish.h"
#include "optimize/shared_chain.h"
#include "term/limit_search.h"

namespace leeward {
namespace {

// The lengths of chains, in sweeps over all turbines. Beyond the longest, another chain gains more than a
// longer one.
constexpr double founderSweeps = 200;
constexpr double longestSweeps = 400;
constexpr double childSweeps = 80;
/// Where only wakes count, a child needs no more than its seam healed, and more generations gain more.
constexpr double plainChildSweeps = 25;
/// What a warm farm needs to set.
constexpr double settingSweeps = 20;
// Of a run that is long enough for a population: the shares of the founders and of the long chains.
constexpr double foundersShare = 0.2;
constexpr double longChainsShare = 0.35;
constexpr double longChainsShareWithCosts = 0.55;
constexpr double mostFounders = 40;
constexpr std::size_t mostMembers = 24;
/// Of refining a farm that is beyond the limits: the share for getting within them by short steps.
constexpr double settlingShare = 0.35;
/// In a short run, lattices get no chain if the best that is found at once lies this many jumps behind the
/// scout.
constexpr double hopelessLatticeJumps = 2;
/// The most of the whole run's time, and of a chain's, that goes to polishing.
constexpr double polishShare = 0.15;
constexpr double chainPolishShare = 0.3;
/// A chain that costs fewer gradients than this is ranked by the search evaluator alone.
constexpr double leastGradientsToRank = 4;

class Annealer {
public:
    Annealer(Search& search, Random& random)
        : search_(search), problem_(search.problem()), goal_(problem_.goal()), energy_(problem_.energy()),
          random_(random), size_(search.start().size())
    {
    }

    Farm run()
    {
        scout();
        if (goal_.limited() && search_.options().refine && !isMarkedWithinLimits(scouted_)) {
            settleStart();
        }
        if (goal_.limited() && !getWithinLimits()) {
            return scouted_;
        }
        const double finishShare = std::min(shareToFinish(), search_.left() / 2);
        const double share = search_.left() - finishShare;
        const auto threads = static_cast<double>(search_.plannedThreads());
        const double rounds = foundersShare * sweepsIn(share, priceNs()) / (threads * founderSweeps);
        // Chains can only be compared fairly on the wake solver.
        if (search_.options().refine || rounds < 1.5 ||
            shareOfGradients(threads * rounds) > foundersShare / 2) {
            if (meltsTogether_) {
                meltTogether(share);
            } else {
                found(search_.plannedThreads(), share - std::min(shareToRank(share), share / 2));
            }
            return finish();
        }
        // Either all chains are polished or none, for the same reason.
        polishesChains_ = energy_.setup().gaussian() &&
                          sweepsIn(shareOfGradients(10), priceNs()) < polishShare * childSweeps;
        // Terms lead to farms of different build, which the thinned model does not overrate alike.
        if (goal_.costsByPlace() &&
            sweepsIn(shareOfGradients(1 / gradientEffort, Fidelity::Exact), priceNs()) < childSweeps / 4) {
            ranking_ = Fidelity::Exact;
        }
        const auto founders = static_cast<std::size_t>(
            threads * std::min(std::round(rounds), std::ceil(mostFounders / threads)));
        found(founders, foundersShare * share);
        const bool latticesLead = latticesLeadClearly();
        if (!latticesLead) {
            // Whether a row forms inside the site is a matter of luck, which more chains help.
            meltSlowly((goal_.costsByPlace() ? longChainsShareWithCosts : longChainsShare) * share);
        }
        breed(founders, latticesLead, finishShare);
        return finish();
    }

private:
    [[nodiscard]] double priceNs() const { return SurrogatePricer::effortNs(size_) + goal_.effortNs(size_); }
    [[nodiscard]] double weightOf(Fidelity fidelity) const
    {
        return energy_.effortNs(size_, fidelity) / priceNs();
    }

    [[nodiscard]] double sweepsIn(double share, double perPriceNs) const
    {
        const auto turbines = static_cast<double>(std::max<std::size_t>(size_ - problem_.fixedCount(), 1));
        return share * search_.budgetNs(priceNs()) / (turbines * (placesPerVisit + 3) * perPriceNs);
    }

    /// The share of the budget that `count` gradients take on all threads.
    [[nodiscard]] double shareOfGradients(double count, Fidelity fidelity = Fidelity::Thinned) const
    {
        return count * gradientEffort * energy_.effortNs(size_, fidelity) / search_.budgetNs(priceNs());
    }

    /// Nothing if too few steps would fit to be of use.
    [[nodiscard]] double shareToFinish() const
    {
        if (!energy_.setup().gaussian()) {
            return sweepsIn(polishShare, energy_.effortNs(size_, Fidelity::Thinned)) > 2 ? polishShare : 0;
        }
        // A term can pull turbines into dense rows, which the thinned model overrates.
        const double wanted = std::max(shareOfGradients(200),
                                       goal_.terms().empty() ? 0 : shareOfGradients(100, Fidelity::Exact));
        return shareOfGradients(5) < polishShare ? std::clamp(wanted, 0.01, polishShare) : 0;
    }

    /// What it takes to score one chain of each thread, if chains with that share are scored at all.
    [[nodiscard]] double shareToRank(double share) const
    {
        const double gradients = shareOfGradients(static_cast<double>(search_.plannedThreads()));
        return share > leastGradientsToRank * gradients ? gradients / gradientEffort : 0;
    }

    /// Whether the run is so short that one long chain may gain more than one for each thread.
    [[nodiscard]] bool mayMeltTogether() const
    {
        const std::size_t threads = threadsForOneChain(search_, problem_.freeCount(scouted_));
        const double sweeps = sweepsIn(1, priceNs()) / static_cast<double>(search_.plannedThreads());
        return threads > 1 && 2 * threads >= search_.plannedThreads() && sweeps > settingSweeps / 2 &&
               sweeps < founderSweeps;
    }

    void fitTo(const Farm& farm)
    {
        surrogate_.emplace(energy_, farm, problem_.kinds(), problem_.area().bounds(), problem_.nearestM());
        rates_ = goal_.ratesOf(farm, SurrogatePricer(*surrogate_).reset(farm));
    }

    /// A short quench from the start finds out what a decent farm looks like, and about how large it is.
    /// The surrogate, the rates and the temperatures are fitted to that.
    void scout()
    {
        scouted_ = search_.start();
        fitTo(scouted_);
        std::optional<Lattice> lattice;
        if (!search_.options().refine) {
            const bool countFree = problem_.leastFree() < problem_.mostFree();
            const double share = countFree ? 0.03 : std::min(0.05, 8 / sweepsIn(1, priceNs()));
            SurrogatePricer energy(*surrogate_);
            GoalPricer pricer(goal_, energy, rates_);
            Scored best;
            const auto quench = [&] {
                best = runChain(search_, scouted_, pricer, {.countFree = countFree},
                                search_.allowJob(share, 1), random_);
            };
            if (mayMeltTogether()) {
                Random stream = random_.split();
                parallelFor(2, [&](std::size_t job) {
                    if (job == 0) {
                        quench();
                    } else {
                        lattice = firstLattice(search_.allowJob(share, 1), stream);
                    }
                });
            } else {
                quench();
            }
            if (countFree) {
                // With economies of scale a small farm may lose on every turbine it adds, though a large one
                // would pay. So the count is also approached from above, from five diameters apart.
                IndexedFarm indexed(problem_, best.farm);
                const double roomy =
                    problem_.area().areaM2() /
                    std::pow(std::max(5 * problem_.widestRotorM(), 1.5 * problem_.spacingM()), 2);
                fillTo(indexed,
                       std::min(static_cast<std::size_t>(roomy + 4 * std::sqrt(roomy)), problem_.mostFree()),
                       random_);
                Scored pruned = runChain(search_, indexed.farm(), pricer, {.countFree = true},
                                         search_.allow(share), random_);
                if (pruned.score > best.score) {
                    best = std::move(pruned);
                }
            }
            scouted_ = std::move(best.farm);
            size_ = scouted_.size();
            fitTo(scouted_);
        }
        SurrogatePricer energy(*surrogate_);
        GoalPricer pricer(goal_, energy, rates_);
        jump_ = typicalJump(problem_, scouted_, pricer, random_);
        // Where none was found in time, the farm may be so dense that only a lattice packs it well.
        if (lattice) {
            const double scoutedScore = pricer.score();
            pricer.reset(lattice->farm);
            meltsTogether_ = pricer.score() < scoutedScore - hopelessLatticeJumps * jump_;
        }
        if (shareOfGradients(1) < 0.03) {
            biasMwh_ = energy.reset(scouted_) - energy_.totalMwh(scouted_, {}, Fidelity::Thinned);
        }
    }

    [[nodiscard]] std::optional<Lattice> firstLattice(const Budget& budget, Random& random) const
    {
        SurrogatePricer energy(*surrogate_);
        GoalPricer pricer(goal_, energy, rates_);
        return bestLattice(problem_, problem_.freeCount(scouted_), {}, *surrogate_, pricer, budget, random);
    }

    void meltTogether(double share)
    {
        auto [member, schedule] = ChainStarts(problem_, *surrogate_, rates_, scouted_, jump_).melted();
        schedule.biasMwh = biasMwh_;
        member.result.farm = runSharedChain(search_, scouted_, *surrogate_, rates_, std::move(schedule),
                                            share, sweepsIn(share, priceNs()), random_);
        pool_.push_back(std::move(member));
    }

    /// Short steps mostly bring a farm back within the limits. Only where they fail may refining go farther.
    void settleStart()
    {
        found(search_.plannedThreads(), settlingShare * search_.left());
        const auto kept = std::ranges::find_if(
            pool_, [](const Member& member) { return isMarkedWithinLimits(member.result.farm); });
        if (!pool_.empty()) {
            scouted_ = (kept != pool_.end() ? *kept : pool_.front()).result.farm;
        }
        pool_.clear();
    }

    /// Where the scout ended beyond the limits, finds the largest farm that keeps them, and grows it until it
    /// has the least count. False if it never does, which takes the whole budget.
    bool getWithinLimits()
    {
        const auto kept = [&](const Farm& farm) {
            return isMarkedWithinLimits(farm) ? std::ssize(farm) : -1;
        };
        const auto wanted = static_cast<std::ptrdiff_t>(problem_.fixedCount() + problem_.leastFree());
        const std::size_t jobs = std::max<std::size_t>(search_.plannedThreads(), 2);
        double share =
            std::clamp(childSweeps * static_cast<double>(jobs) / sweepsIn(1, priceNs()), 0.01, 0.1);
        for (; kept(scouted_) < wanted && search_.left() > 0.01 && !search_.stopped(); share *= 1.2) {
            std::vector<Farm> farms(jobs);
            std::vector<Random> streams;
            std::generate_n(std::back_inserter(streams), jobs, [&] { return random_.split(); });
            const double roundShare = std::min(share, search_.left());
            parallelFor(jobs, [&](std::size_t job) {
                // Some try for one more, and the others for up to the whole count.
                const std::size_t present = std::min(problem_.freeCount(scouted_) + 1, problem_.leastFree());
                IndexedFarm indexed(problem_, scouted_);
                fillTo(indexed,
                       present + (job % 2 == 0 ? 0 : streams[job].below(problem_.leastFree() - present + 1)),
                       streams[job]);
                SurrogatePricer energy(*surrogate_);
                GoalPricer pricer(goal_, energy, rates_);
                const Schedule schedule{
                    .hot = heat::hot * jump_, .cold = heat::cold * jump_, .mayFallShort = true};
                farms[job] = runChain(search_, indexed.farm(), pricer, schedule,
                                      search_.allowJob(roundShare, jobs), streams[job])
                                 .farm;
            });
            if (const Farm& most = *std::ranges::max_element(farms, {}, kept); kept(most) >= kept(scouted_)) {
                scouted_ = most;
            }
        }
        return kept(scouted_) >= wanted;
    }

    void found(std::size_t founders, double share)
    {
        const ChainStarts starts(problem_, *surrogate_, rates_, scouted_, jump_);
        // With very few sweeps, a melt cannot set again in time, and a lattice is best warmed only a little.
        const double sweeps = sweepsIn(share / static_cast<double>(founders), priceNs());
        const bool melts = sweeps > settingSweeps / 2;
        const double warmth = std::clamp(sweeps / settingSweeps, 0.15, 1.0) * heat::warm;
        generate(founders, share, false, [&](std::size_t job, Budget& budget, Random& random) {
            if (search_.options().refine) {
                return starts.settling();
            }
            return melts && job % 2 == 0 ? starts.melted() : starts.fromLattice(warmth, budget, random);
        });
    }

    /// Whether the best farm began as a lattice, and is ahead of the melts by more than luck would give.
    [[nodiscard]] bool latticesLeadClearly() const
    {
        const auto melt = std::ranges::find_if(pool_, [](const Member& member) { return !member.lattice; });
        if (melt == pool_.end()) {
            return true;
        }
        return pool_.front().result.score - melt->result.score > jump_ / 2;
    }

    void meltSlowly(double share)
    {
        const ChainStarts starts(problem_, *surrogate_, rates_, pool_.front().result.farm, jump_);
        const double rounds =
            sweepsIn(share, priceNs()) / longestSweeps / static_cast<double>(search_.plannedThreads());
        generate(
            search_.plannedThreads() * static_cast<std::size_t>(std::clamp(std::round(rounds), 1.0, 1000.0)),
            std::min(share, search_.left()), false,
            [&](std::size_t /*job*/, Budget& /*budget*/, Random& /*random*/) { return starts.melted(); });
    }

    void breed(std::size_t founders, bool latticesLead, double finishShare)
    {
        const ChainStarts starts(problem_, *surrogate_, rates_, scouted_, jump_);
        const std::size_t jobs = search_.plannedThreads();
        const double share = search_.left() - finishShare;
        // Small farms under few directions can afford the thinned model for their chains.
        const double thinnedNs = energy_.effortNs(size_, Fidelity::Thinned);
        const bool onThinned =
            sweepsIn(share, thinnedNs) > 30 * childSweeps && !PairwiseEnergy::serves(energy_.setup().model);
        const double children = sweepsIn(share, onThinned ? thinnedNs : priceNs()) /
                                (goal_.terms().empty() ? plainChildSweeps : childSweeps);
        const auto generations =
            static_cast<std::size_t>(std::clamp(children / static_cast<double>(jobs), 1.0, 1e6));
        for (std::size_t left = generations; left > 0 && search_.left() > finishShare; --left) {
            // The choice of mothers narrows toward the end, from exploring to exploiting.
            const std::size_t mothers = std::min(pool_.size(), 2 + founders * left / generations);
            generate(jobs, (search_.left() - finishShare) / static_cast<double>(left), onThinned,
                     [&](std::size_t /*job*/, Budget& budget, Random& random) {
                         return starts.child(pool_, mothers, latticesLead, budget, random);
                     });
        }
    }

    /// Anneals `jobs` farms side by side, and ranks them in the pool.
    template <class Pick> void generate(std::size_t jobs, double share, bool onThinned, const Pick& pick)
    {
        std::vector<Random> streams;
        while (streams.size() < jobs) {
            streams.push_back(random_.split());
        }
        const double gradientsEach = share / shareOfGradients(static_cast<double>(jobs));

        const double polishing = polishesChains_ ? share * std::min(chainPolishShare, 40 / gradientsEach) : 0;
        std::vector<Member> grown(jobs);
        parallelFor(jobs, [&](std::size_t job) {
            if (search_.stopped() && (job > 0 || !pool_.empty())) {
                return;
            }
            Random& random = streams[job];
            Budget budget = search_.allowJob(share - polishing, jobs);
            auto [member, schedule] = pick(job, budget, random);
            SurrogatePricer quick(*surrogate_);
            ExactPricer thinned(energy_, Fidelity::Thinned);
            schedule.priceWeight = onThinned ? weightOf(Fidelity::Thinned) : 1;
            schedule.biasMwh = onThinned ? 0 : biasMwh_;
            Scored& result = member.result;
            GoalPricer pricer(goal_, onThinned ? static_cast<MovePricer&>(thinned) : quick, rates_);
            result = runChain(search_, result.farm, pricer, schedule, budget, random);
            if (polishesChains_) {
                result = polish(search_, result.farm, rates_, Fidelity::Thinned, weightOf(Fidelity::Thinned),
                                search_.allowJob(polishing, jobs), random);
            }
            if (ranking_ == Fidelity::Exact || (!polishesChains_ && gradientsEach > leastGradientsToRank)) {
                result = goal_.scored(result.farm, energy_.totalMwh(result.farm, {}, ranking_));
            }
            grown[job] = std::move(member);
        });
        std::ranges::copy_if(grown, std::back_inserter(pool_),
                             [](const Member& member) { return member.result.farm.size() > 0; });
        std::ranges::stable_sort(pool_, std::greater(),
                                 [](const Member& member) { return member.result.score; });
        dropCopies();
    }

    /// Near copies of the best would crowd out the farms that still have a better part to give.
    void dropCopies()
    {
        std::vector<Member> distinct;
        for (Member& member : pool_) {
            const auto isCopied = [&](const Member& better) {
                // Mirror images have the same score.
                return better.result.score - member.result.score < 0.001 * jump_ ||
                       isNearCopy(problem_, member.result.farm, better.result.farm);
            };
            if (distinct.size() < mostMembers && std::ranges::none_of(distinct, isCopied)) {
                distinct.push_back(std::move(member));
            }
        }
        pool_ = std::move(distinct);
    }

    Farm finish()
    {
        if (!pool_.empty() && isMarkedWithinLimits(scouted_) &&
            !isMarkedWithinLimits(pool_.front().result.farm)) {
            pool_.front().result.farm = scouted_;
        }
        if (pool_.empty() || shareToFinish() == 0 || search_.left() == 0) {
            return pool_.empty() ? scouted_ : pool_.front().result.farm;
        }
        const Farm& best = pool_.front().result.farm;
        if (energy_.setup().gaussian()) {
            const Fidelity fidelity =
                shareOfGradients(60, Fidelity::Exact) < search_.left() ? Fidelity::Exact : Fidelity::Thinned;
            return polish(search_, best, rates_, fidelity, weightOf(fidelity), search_.allow(1), random_)
                .farm;
        }
        ExactPricer thinned(energy_, Fidelity::Thinned);
        const Schedule quench{.jumps = false, .priceWeight = weightOf(Fidelity::Thinned), .biasMwh = 0};
        GoalPricer pricer(goal_, thinned, rates_);
        const Farm quenched = runChain(search_, best, pricer, quench, search_.allow(1), random_).farm;
        return isMarkedWithinLimits(best) && !isMarkedWithinLimits(quenched) ? best : quenched;
    }

    Search& search_;
    const Problem& problem_;
    const Goal& goal_;
    const EnergyModel& energy_;
    Random& random_;
    /// The number of turbines that the plan reckons with.
    std::size_t size_;
    Farm scouted_;
    std::optional<SurrogateModel> surrogate_;
    Rates rates_;
    /// What a random jump typically costs, in score.
    double jump_ = 0;
    double biasMwh_ = 0;
    bool polishesChains_ = false;
    bool meltsTogether_ = false;
    /// On which chains are compared.
    Fidelity ranking_ = Fidelity::Thinned;
    /// Best first.
    std::vector<Member> pool_;
};

} // namespace

Method annealMethod()
{
    return {.info = {"anneal", tr("Simulated annealing"), tr("Recommended"),
                     tr("Handles every model, constraint and objective, and picks the count.")},
            .run = [](Search& search, Random& random) { return Annealer(search, random).run(); },
            .support = TermSupport::Chains};
}

} // namespace leeward
