#include "optimize/chain.h"

namespace leeward {
namespace {

constexpr double jumpShare = 0.3;
constexpr double edgeShareOfJumps = 0.4;
/// Steps, in the farm's pitch. The shortest shrinks as the chain cools.
constexpr double longestStep = 1.5;
constexpr double shortestStep = 0.05;
/// The end of the budget goes to a quench, in which the temperature falls by the factor. The quench of a
/// patch is longer, since only then do the other turbines adjust.
constexpr double quenchShare = 0.07;
constexpr double patchQuenchShare = 0.4;
constexpr double quenchFactor = 0.02;
constexpr int sweepsBetweenResets = 16;
/// A chain that is stopped while hot gets this long to settle.
constexpr double stopQuenchSeconds = 0.03;

class Chain {
public:
    Chain(Search& search, const Farm& start, MovePricer& pricer, const Schedule& schedule, Budget budget,
          Random& random)
        : search_(search), problem_(search.problem()), indexed_(problem_, start), pricer_(pricer),
          schedule_(schedule), budget_(budget), random_(random), wakedMwh_(pricer.reset(start)),
          fleet_(problem_.fleetOf(start))
    {
        for (const Point place : start.positions) {
            frozen_.push_back(schedule.patch &&
                              distance(place, schedule.patch->center) > schedule.patch->radiusM);
        }
    }

    Scored run()
    {
        for (int sweeps = 1; sweep([this] { return cool(); }); ++sweeps) {
            if (sweeps % sweepsBetweenResets == 0) {
                wakedMwh_ = pricer_.reset(indexed_.farm());
            }
        }
        if (search_.stopped() && temperatureMwh_ > 0) {
            const double endSeconds = search_.seconds() + stopQuenchSeconds;
            temperatureMwh_ = 0;
            while (sweep([&] { return search_.seconds() < endSeconds; })) {
            }
        }
        return problem_.scored(indexed_.farm(), wakedMwh_);
    }

private:
    /// Sets the temperature and the steps for the present moment. False when the time is up.
    bool cool()
    {
        const double used = budget_.used();
        if (used >= 1) {
            return false;
        }
        const double share = schedule_.patch ? patchQuenchShare : quenchShare;
        const double quenched = std::max(0.0, (used - 1) / share + 1);
        quenching_ = quenching_ || quenched > 0;
        const double cooled = std::min(1.0, used / (1 - share));
        const double fall =
            std::pow(quenchFactor, schedule_.patch && quenched > 0 ? 0.5 + quenched : quenched) *
            std::pow(schedule_.hotMwh > 0 ? schedule_.coldMwh / schedule_.hotMwh : 1, cooled);
        temperatureMwh_ = schedule_.hotMwh * fall;
        // Near an optimum the cost of a step grows with its square.
        logStepRange_ = std::log(shortestStep / longestStep) + 0.5 * std::log(fall);
        return true;
    }

    /// Visits each free turbine once. False if `goOn` ended it early.
    template <class GoOn> bool sweep(const GoOn& goOn)
    {
        const std::size_t firstFree = problem_.fixedCount();
        pitchM_ = problem_.pitchM(indexed_.freeCount());
        bool going = goOn();
        std::size_t visits = 0;
        // A visited turbine goes to the end of the order and the one visited before it takes its place, so
        // counting up reaches each in turn.
        for (std::size_t index = firstFree; going && index < indexed_.farm().size(); ++index) {
            if (quenching_ || !frozen_[index]) {
                visit(index);
                going = goOn();
                ++visits;
            }
        }
        for (std::size_t attempt = 0; going && schedule_.countFree && attempt <= visits / 4; ++attempt) {
            tryToAdd();
            going = goOn();
        }
        if (schedule_.biasMwh) {
            const double shownMwh = wakedMwh_ - *schedule_.biasMwh;
            search_.show(indexed_.farm(), shownMwh, problem_.score(fleet_, shownMwh));
        }
        quenching_ = quenching_ || visits == 0;
        return going && (indexed_.freeCount() > 0 || schedule_.countFree);
    }

    Point jump(const BuildableArea& plot)
    {
        return random_.chance(edgeShareOfJumps) ? plot.sampleEdge(random_) : plot.sampleInside(random_);
    }

    std::optional<Point> propose(Point from, const RotorKind& kind, const BuildableArea& plot)
    {
        if (schedule_.jumps && random_.chance(jumpShare)) {
            const Point place = jump(plot);
            return indexed_.hasRoom(place, kind) ? std::optional(place) : std::nullopt;
        }
        const double stepM = pitchM_ * longestStep * std::exp(logStepRange_ * random_.uniform());
        return indexed_.nudged(from + stepM * random_.direction(), kind, plot);
    }

    /// What a move may lose and still be taken.
    double slackMwh() { return temperatureMwh_ * random_.exponential(); }

    void visit(std::size_t index)
    {
        Point place = indexed_.farm().positions[index];
        const RotorKind* kind = indexed_.farm().kinds[index];
        indexed_.remove(index);
        pricer_.remove(index);
        frozen_[index] = frozen_.back();
        frozen_.pop_back();
        double priceMwh = pricer_.price(place, kind);
        wakedMwh_ -= priceMwh;
        const BuildableArea& plot = schedule_.plotOf ? schedule_.plotOf(*kind) : problem_.area();
        for (std::size_t attempt = 0; attempt < placesPerVisit; ++attempt) {
            const auto candidate = propose(place, *kind, plot);
            if (!candidate || *candidate == place) {
                continue;
            }
            const double candidateMwh = pricer_.price(*candidate, kind);
            if (candidateMwh > priceMwh || candidateMwh + slackMwh() > priceMwh) {
                place = *candidate;
                priceMwh = candidateMwh;
            }
        }
        budget_.spend(placesPerVisit, schedule_.priceWeight);

        if (schedule_.countFree && indexed_.freeCount() >= problem_.leastFree()) {
            const Fleet without = fleet_ - problem_.fleetOf(*kind);
            if (priceMwh < problem_.breakEvenMwh(without, wakedMwh_, *kind) + slackMwh()) {
                fleet_ = without;
                return;
            }
        }
        put(place, kind, priceMwh);
    }

    void tryToAdd()
    {
        budget_.spend(placesPerVisit, schedule_.priceWeight);
        const RotorKind* kind = problem_.nextKind(indexed_.farm());
        if (kind == nullptr) {
            return;
        }
        std::optional<Point> bestPlace;
        double bestMwh = problem_.breakEvenMwh(fleet_, wakedMwh_, *kind) - slackMwh();
        for (std::size_t attempt = 0; attempt < placesPerVisit; ++attempt) {
            if (const auto place = indexed_.nudged(jump(problem_.area()), *kind)) {
                if (const double priceMwh = pricer_.price(*place, kind); priceMwh > bestMwh) {
                    bestPlace = place;
                    bestMwh = priceMwh;
                }
            }
        }
        if (bestPlace) {
            fleet_ = fleet_ + problem_.fleetOf(*kind);
            put(*bestPlace, kind, bestMwh);
        }
    }

    void put(Point place, const RotorKind* kind, double priceMwh)
    {
        indexed_.add(place, kind);
        pricer_.add(place, kind);
        frozen_.push_back(false);
        wakedMwh_ += priceMwh;
    }

    Search& search_;
    const Problem& problem_;
    IndexedFarm indexed_;
    MovePricer& pricer_;
    const Schedule& schedule_;
    Budget budget_;
    Random& random_;
    double wakedMwh_;
    Fleet fleet_;

    /// Those that began outside the patch, which wait for the quench.
    std::vector<bool> frozen_;
    bool quenching_ = false;
    double temperatureMwh_ = 0;
    double pitchM_ = 0;
    double logStepRange_ = 0;
};

} // namespace

Scored runChain(Search& search, const Farm& start, MovePricer& pricer, const Schedule& schedule,
                Budget budget, Random& random)
{
    return Chain(search, start, pricer, schedule, budget, random).run();
}

double typicalJumpMwh(const Problem& problem, const Farm& farm, MovePricer& pricer, Random& random)
{
    if (problem.freeCount(farm) == 0) {
        return 0;
    }
    Farm sampled = farm;
    pricer.reset(sampled);
    std::vector<double> costsMwh;
    for (int sample = 0; sample < 48; ++sample) {
        const std::size_t index = problem.fixedCount() + random.below(problem.freeCount(farm));
        const Point place = sampled.positions[index];
        const RotorKind* kind = sampled.kinds[index];
        sampled.remove(index);
        pricer.remove(index);
        const double priceMwh = pricer.price(place, kind);
        for (int attempt = 0; attempt < 4; ++attempt) {
            costsMwh.push_back(std::abs(priceMwh - pricer.price(problem.area().sampleInside(random), kind)));
        }
        sampled.add(place, kind);
        pricer.add(place, kind);
    }
    const auto median = costsMwh.begin() + static_cast<std::ptrdiff_t>(costsMwh.size() / 2);
    std::ranges::nth_element(costsMwh, median);
    return *median;
}

} // namespace leeward
