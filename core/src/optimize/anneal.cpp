#include "optimize/anneal.h"

#include "base/parallel.h"
#include "base/text.h"
#include "energy/exact_pricer.h"
#include "energy/pair_sums.h"
#include "optimize/chain.h"
#include "optimize/packing.h"
#include "optimize/polish.h"

namespace leeward {
namespace {

// Temperatures, as shares of what a random jump typically costs.
constexpr double hot = 0.12;
constexpr double warm = 0.05;
constexpr double cold = 0.01;

/// A longer chain gains less than a second one would.
constexpr double fullSweeps = 1500;
constexpr double childSweeps = 300;
constexpr double firstGenerationShare = 0.4;
constexpr std::size_t mostChains = 32;

class Annealer {
public:
    Annealer(Search& search, Random& random)
        : search_(search), problem_(search.problem()), energy_(problem_.energy()), random_(random),
          countFree_(problem_.leastFree() < problem_.mostFree())
    {
    }

    Farm run()
    {
        scout();
        const double finishShare = std::min(this->finishShare(), search_.left() / 2);
        const double sweeps = affordableSweeps(search_.left() - finishShare, priceNs());
        const auto threads = static_cast<double>(search_.plannedThreads());
        const bool breeds = !search_.options().refine && sweeps > 3 * threads * fullSweeps;
        const double rounds = breeds ? std::clamp(firstGenerationShare * sweeps / threads / fullSweeps, 1.0,
                                                  std::max(1.0, mostChains / threads))
                                     : 1;
        const std::size_t chains = static_cast<std::size_t>(std::lround(rounds)) * search_.plannedThreads();
        exactRanks_ = breeds;
        const Farm scouted = pool_.front().farm;
        generate(
            chains, (search_.left() - finishShare) * (breeds ? firstGenerationShare : 1),
            [&](std::size_t job, Random& random) { return founder(scouted, job, random); }, true);
        if (breeds) {
            fitTo(pool_.front().farm);
            breed(chains, finishShare);
        }
        return finish();
    }

private:
    /// A farm to anneal, and how.
    struct Start {
        Farm farm;
        Schedule schedule;
    };

    [[nodiscard]] std::size_t size() const { return pool_.front().farm.size(); }
    [[nodiscard]] double priceNs() const { return PairSums::effortNs(size()); }
    [[nodiscard]] double weightOf(Fidelity fidelity) const
    {
        return energy_.effortNs(size(), fidelity) / priceNs();
    }

    [[nodiscard]] double affordableSweeps(double share, double perPriceNs) const
    {
        const auto turbines =
            static_cast<double>(std::max<std::size_t>(problem_.freeCount(pool_.front().farm), 1));
        return share * search_.budgetNs(priceNs()) / (turbines * (placesPerVisit + 3) * perPriceNs);
    }

    /// The share of the budget that `count` gradients take on all threads.
    [[nodiscard]] double shareOfGradients(double count, Fidelity fidelity) const
    {
        return count * gradientEffort * energy_.effortNs(size(), fidelity) / search_.budgetNs(priceNs());
    }

    [[nodiscard]] double finishShare() const
    {
        const double wanted = energy_.setup().gaussian() ? shareOfGradients(300, Fidelity::Thinned) : 0.15;
        const bool worthwhile =
            energy_.setup().gaussian()
                ? shareOfGradients(6, Fidelity::Thinned) < 0.2
                : affordableSweeps(wanted, energy_.effortNs(size(), Fidelity::Thinned)) > 2;
        return worthwhile ? std::clamp(wanted, 0.02, 0.15) : 0;
    }

    /// Fits the stand-in and the temperatures to farms like this one.
    void fitTo(const Farm& farm)
    {
        standIn_.emplace(energy_, farm, problem_.kinds(), problem_.area().bounds(), problem_.nearestM());
        PairSums pricer(*standIn_);
        jumpMwh_ = typicalJumpMwh(problem_, farm, pricer, random_);
    }

    /// A short quench from the start finds out what a decent farm looks like, and about how large it is.
    void scout()
    {
        pool_ = {{search_.start()}};
        fitTo(search_.start());
        if (search_.options().refine) {
            return;
        }
        PairSums pricer(*standIn_);
        const double share = countFree_ ? 0.05 : std::min(0.05, 8 / affordableSweeps(1, priceNs()));
        pool_ = {runChain(search_, search_.start(), pricer, {.countFree = countFree_}, search_.allow(share),
                          random_)};
        fitTo(pool_.front().farm);
    }

    [[nodiscard]] Schedule from(double temperature) const
    {
        return {temperature * jumpMwh_, cold * jumpMwh_};
    }

    [[nodiscard]] std::size_t clampCount(double count) const
    {
        return std::clamp(static_cast<std::size_t>(std::max(count, 0.0)), problem_.leastFree(),
                          problem_.mostFree());
    }

    [[nodiscard]] Start founder(const Farm& scouted, std::size_t job, Random& random) const
    {
        Start start{scouted, from(hot)};
        if (search_.options().refine) {
            start.schedule = from(2 * cold);
            start.schedule.jumps = false;
        }
        start.schedule.countFree = countFree_;
        if (job == 0 || search_.options().refine) {
            return start;
        }
        // A lattice costs nothing where the heat melts it, and is the only way into a dense packing.
        const auto count = static_cast<double>(problem_.freeCount(scouted));
        double wanted = count * random.uniform(0.9, 1.3) + 0.5;
        for (int attempt = 0; attempt < 12; ++attempt, wanted = std::max(count, 0.98 * wanted)) {
            if (auto farm = latticeFarm(problem_, clampCount(wanted), random)) {
                start.farm = std::move(*farm);
                break;
            }
        }
        return start;
    }

    [[nodiscard]] const Farm& parent(Random& random) const
    {
        return pool_[std::min(random.below(pool_.size()), random.below(pool_.size()))].farm;
    }

    /// The mother's farm with the father's turbines in place of those nearest to `center`.
    [[nodiscard]] Board spliced(const Farm& mother, const Farm& father, const Circle& patch,
                                Random& random) const
    {
        Board board(problem_, problem_.fixed());
        for (const Farm* farm : {&mother, &father}) {
            for (std::size_t index = problem_.fixedCount(); index < farm->size(); ++index) {
                if ((distance(farm->positions[index], patch.center) < patch.radiusM) == (farm == &father)) {
                    board.add(farm->positions[index], farm->kinds[index]);
                }
            }
        }
        while (board.freeCount() > problem_.freeCount(mother)) {
            board.remove(problem_.fixedCount() + random.below(board.freeCount()));
        }
        if (!board.relax(random, 50)) {
            board.dropCrowded();
        }
        return board;
    }

    [[nodiscard]] Start child(Random& random) const
    {
        const Farm& mother = parent(random);
        std::size_t count = problem_.freeCount(mother);
        Board board(problem_, mother);
        Schedule schedule = from(warm * std::exp(random.uniform(-1, 1) * 0.5));
        const Circle patch{problem_.area().sampleInside(random),
                           length(problem_.area().bounds().size()) * random.uniform(0.1, 0.4)};
        if (countFree_ && random.chance(0.5)) {
            count = clampCount(static_cast<double>(count) + (random.chance(0.5) ? 1 : -1));
            if (count < board.freeCount()) {
                board.remove(problem_.fixedCount() + random.below(board.freeCount()));
            }
        } else if (problem_.uniform() && random.chance(0.5)) {
            board = spliced(mother, parent(random), patch, random);
        } else if (random.chance(0.5)) {
            schedule = from(hot);
            schedule.patch = patch;
        }
        fillTo(board, count, random);
        return {board.freeCount() >= problem_.leastFree() ? board.farm() : mother, schedule};
    }

    void breed(std::size_t poolSize, double finishShare)
    {
        const std::size_t jobs = std::max<std::size_t>(search_.plannedThreads(), 4);
        const double share = search_.left() - finishShare;
        // Small farms under few directions can afford the exact model for their children.
        const double exactNs = energy_.effortNs(size(), Fidelity::Thinned);
        exactChains_ = affordableSweeps(share, exactNs) > 10 * childSweeps;
        const double sweeps = affordableSweeps(share, exactChains_ ? exactNs : priceNs());
        const auto generations =
            static_cast<std::size_t>(std::clamp(sweeps / childSweeps / static_cast<double>(jobs), 1.0, 1e6));
        for (std::size_t left = generations; left > 0 && search_.left() > finishShare; --left) {
            generate(
                jobs, (search_.left() - finishShare) / static_cast<double>(left),
                [&](std::size_t /*job*/, Random& random) { return child(random); }, false);
            // The pool narrows toward the end, from exploring to exploiting.
            const std::size_t kept = 2 + poolSize * left / generations;
            pool_.resize(std::min(pool_.size(), kept));
        }
    }

    /// Anneals `jobs` farms side by side and ranks them in the pool.
    template <class MakeStart>
    void generate(std::size_t jobs, double share, const MakeStart& makeStart, bool replacePool)
    {
        std::vector<Random> streams;
        while (streams.size() < jobs) {
            streams.push_back(random_.split());
        }
        const double polishShare =
            exactRanks_ && energy_.setup().gaussian() &&
                    shareOfGradients(10.0 * static_cast<double>(jobs), Fidelity::Thinned) < 0.25 * share
                ? std::min(shareOfGradients(40.0 * static_cast<double>(jobs), Fidelity::Thinned),
                           0.25 * share)
                : 0;
        std::vector<Scored> results(jobs);
        parallelFor(jobs, [&](std::size_t job) {
            if (search_.stopped() && (job > 0 || !replacePool)) {
                return;
            }
            Random& random = streams[job];
            const Allowance allowance = search_.allowJob(share - polishShare, jobs);
            Start start = makeStart(job, random);
            PairSums quick(*standIn_);
            ExactPricer exact(energy_, Fidelity::Thinned);
            start.schedule.priceWeight = exactChains_ ? weightOf(Fidelity::Thinned) : 1;
            Scored& result = results[job];
            result = runChain(search_, start.farm, exactChains_ ? static_cast<MovePricer&>(exact) : quick,
                              start.schedule, allowance, random);
            if (polishShare > 0 && !search_.stopped()) {
                result = polish(search_, result.farm, Fidelity::Thinned, weightOf(Fidelity::Thinned),
                                search_.allowJob(polishShare, jobs), random);
            } else if (exactRanks_) {
                result = problem_.scored(result.farm, energy_.totalMwh(result.farm, {}, Fidelity::Thinned));
            }
        });
        if (replacePool) {
            pool_.clear();
        }
        std::ranges::copy_if(results, std::back_inserter(pool_),
                             [](const Scored& result) { return result.farm.size() > 0; });
        std::ranges::stable_sort(pool_, std::greater(), &Scored::score);
    }

    Farm finish()
    {
        const Farm& best = pool_.front().farm;
        if (finishShare() == 0 || search_.left() == 0) {
            return best;
        }
        if (energy_.setup().gaussian()) {
            const Fidelity fidelity =
                shareOfGradients(60, Fidelity::Exact) < search_.left() ? Fidelity::Exact : Fidelity::Thinned;
            return polish(search_, best, fidelity, weightOf(fidelity), search_.allow(1), random_).farm;
        }
        ExactPricer exact(energy_, Fidelity::Thinned);
        const Schedule quench{.jumps = false, .priceWeight = weightOf(Fidelity::Thinned)};
        return runChain(search_, best, exact, quench, search_.allow(1), random_).farm;
    }

    Search& search_;
    const Problem& problem_;
    const EnergyModel& energy_;
    Random& random_;
    bool countFree_;
    std::optional<StandIn> standIn_;
    double jumpMwh_ = 0;
    bool exactRanks_ = false;
    bool exactChains_ = false;
    /// Best first.
    std::vector<Scored> pool_;
};

} // namespace

Method annealMethod()
{
    return {{"anneal", tr("Simulated annealing"), tr("Recommended"),
             tr("Handles every model, constraint and objective, and picks the count.")},
            [](Search& search, Random& random) { return Annealer(search, random).run(); }};
}

} // namespace leeward
