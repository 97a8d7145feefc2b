#include "optimize/chain.h"

#include "optimize/limit_polish.h"
#include "term/limit_search.h"

namespace leeward {
namespace {

constexpr double jumpShare = 0.3;
constexpr double edgeShareOfJumps = 0.4;
/// Where places differ in cost, the best farms have rows inside the site, which random jumps seldom hit.
constexpr double rowShare = 0.25;
/// Of the prices for a turbine that can run in several ways: those that try another, and of these, those in
/// place.
constexpr double variantShare = 0.3;
constexpr double inPlaceShareOfVariants = 0.3;
/// In the farm's pitch. Lengths are spread evenly in their logarithm, down to a shortest that the chain
/// adapts.
constexpr double longestStep = 1.5;
/// It aims at this share of steps taken. A step that is nearly always taken is too short to get anywhere.
constexpr double takenShare = 0.08;
constexpr double takenShareInQuench = 0.2;
constexpr double stepAdaptation = 0.03;
/// The end of the budget goes to a quench, in which the temperature falls by the factor. The quench of a
/// patch is longer, since only then do the other turbines adjust.
constexpr double quenchShare = 0.07;
constexpr double patchQuenchShare = 0.4;
constexpr double quenchFactor = 0.02;
/// Where the goal has limits, this much of the budget is kept for ending within them.
constexpr double endingShare = 0.2;
constexpr int sweepsBetweenResets = 16;
/// A chain that is stopped while hot gets this long to settle.
constexpr double stopQuenchSeconds = 0.03;

class Chain {
public:
    Chain(Search& search, const Farm& start, GoalPricer& pricer, const Schedule& schedule, Budget budget,
          Random& random, Leg* leg = nullptr)
        : search_(search), problem_(search.problem()), indexed_(problem_, start), pricer_(pricer),
          schedule_(schedule), ending_(budget),
          budget_(problem_.goal().limited() ? ending_.take(1 - endingShare) : budget), random_(random),
          leg_(leg)
    {
        pricer.reset(start);
        for (const Point place : start.positions) {
            frozen_.push_back(leg != nullptr ? !leg->holds(problem_, place)
                                             : schedule.patch && distance(place, schedule.patch->center) >
                                                                     schedule.patch->radiusM);
        }
        if (leg != nullptr) {
            logStepRange_ = leg->logStepRange.value_or(logStepRange_);
        }
    }

    [[nodiscard]] double logStepRange() const { return logStepRange_; }

    Scored run()
    {
        for (int sweeps = 1; sweep([this] { return cool(); }); ++sweeps) {
            if (sweeps % sweepsBetweenResets == 0) {
                pricer_.refresh(indexed_.farm());
            }
        }
        // A leg that comes after the chain's end finds the farm as warm as the last one left it.
        if ((search_.stopped() && temperature_ > 0) || (leg_ != nullptr && leg_->from >= 1)) {
            const double endSeconds = search_.seconds() + stopQuenchSeconds;
            temperature_ = 0;
            while (sweep([&] { return search_.seconds() < endSeconds; })) {
            }
        }
        Farm farm = indexed_.farm();
        pricer_.saveStates(farm);
        if (problem_.goal().settle(farm, pricer_.rates(), random_)) {
            pricer_.reset(farm);
        }
        if (!problem_.goal().limited()) {
            return problem_.goal().scored(std::move(farm), pricer_.wakedMwh());
        }
        const std::size_t leastFree = schedule_.countFree ? problem_.leastFree() : problem_.freeCount(farm);
        farm = endWithinLimits(problem_, std::move(farm), pricer_,
                               {leastFree, schedule_.mayFallShort, schedule_.priceWeight}, ending_, random_);
        pricer_.reset(farm);
        if (schedule_.biasMwh && isMarkedWithinLimits(farm) &&
            problem_.freeCount(farm) >= problem_.leastFree()) {
            search_.show(problem_.goal().scored(farm, pricer_.wakedMwh() - *schedule_.biasMwh));
        }
        return problem_.goal().scored(std::move(farm), pricer_.wakedMwh());
    }

private:
    /// Sets the temperature and the steps for the present moment. False when the time is up.
    bool cool()
    {
        double used = budget_.used();
        if (used >= 1) {
            return false;
        }
        used = leg_ != nullptr ? std::lerp(leg_->from, leg_->to, used) : used;
        const double share = schedule_.patch ? patchQuenchShare : quenchShare;
        const double quenched = std::max(0.0, (used - 1) / share + 1);
        quenching_ = quenching_ || quenched > 0;
        const double cooled = std::min(1.0, used / (1 - share));
        const double fall =
            std::pow(quenchFactor, schedule_.patch && quenched > 0 ? 0.5 + quenched : quenched) *
            std::pow(schedule_.hot > 0 ? schedule_.cold / schedule_.hot : 1, cooled);
        temperature_ = schedule_.hot * fall;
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
            if (!frozen_[index] || (quenching_ && leg_ == nullptr)) {
                visit(index);
                going = goOn();
                ++visits;
            }
        }
        for (std::size_t index = problem_.energy().neighborCount();
             going && problem_.goal().limited() && index < firstFree; ++index) {
            varyPinned(index);
            going = goOn();
        }
        for (std::size_t attempt = 0; going && schedule_.countFree && attempt <= visits / 4; ++attempt) {
            tryToAdd();
            going = goOn();
        }
        budget_.spend(pricer_.afterSweep(temperature_, std::min(budget_.used(), 1.0), random_),
                      schedule_.priceWeight);
        if (schedule_.biasMwh) {
            show();
        }
        quenching_ = quenching_ || visits == 0;
        return going && (indexed_.freeCount() > 0 || schedule_.countFree);
    }

    [[nodiscard]] bool mayTake(Point place) const
    {
        return leg_ == nullptr ||
               leg_->holds(problem_, place, problem_.spacingM() / 2 + SpacingRule::marginM);
    }

    Point jump(const BuildableArea& plot)
    {
        constexpr int mostDraws = 16;
        const bool ontoEdge = random_.chance(edgeShareOfJumps);
        for (int draws = 1;; ++draws) {
            const Point place = ontoEdge ? plot.sampleEdge(random_) : plot.sampleInside(random_);
            if (draws == mostDraws || mayTake(place)) {
                return place;
            }
        }
    }

    /// In line with a turbine and its nearest neighbor, mostly on the far side.
    Point placeInRow()
    {
        const auto places = std::span(indexed_.farm().positions).subspan(problem_.energy().neighborCount());
        const Point end = places[random_.below(places.size())];
        const Point inward = std::ranges::min(places, {},
                                              [&](Point other) {
                                                  return other == end
                                                             ? std::numeric_limits<double>::infinity()
                                                             : dot(other - end, other - end);
                                              }) -
                             end;
        const double gapM = std::lerp(problem_.spacingM(), pitchM_, random_.uniform());
        return end + (random_.chance(0.8) ? -gapM : gapM) / std::max(length(inward), 1.0) * inward;
    }

    /// Makes the place the held one if it is good enough at this temperature.
    void tryPlace(PricedPlace& held, std::optional<Point> place, const RotorKind* kind)
    {
        if (place && (*place != held.place || kind != held.kind) && mayTake(*place)) {
            const double favor =
                schedule_.favor && !quenching_ ? schedule_.favor(*place) - schedule_.favor(held.place) : 0;
            held =
                pricer_.priceAbove(*place, kind, held.gain - slack() - favor * temperature_).value_or(held);
        }
    }

    void tryStep(PricedPlace& held, const RotorKind* kind, const BuildableArea& plot)
    {
        const Point from = held.place;
        const bool varies = kind != held.kind;
        const double longestM = pitchM_ * longestStep;
        const double stepM = longestM * std::exp(logStepRange_ * random_.uniform());
        tryPlace(held, indexed_.nudged(from + stepM * random_.direction(), *kind, plot), kind);
        if (!varies) {
            // A step that the edge or a neighbor pushed most of the way back does not count.
            const bool taken =
                held.place != from && distance(held.place, from) > longestM * std::exp(logStepRange_) / 2;
            const double surplus = (taken ? 1 : 0) - (quenching_ ? takenShareInQuench : takenShare);
            logStepRange_ = std::clamp(logStepRange_ + stepAdaptation * surplus, -9.0, -std::numbers::ln2);
        }
    }

    void tryMove(PricedPlace& held, const RotorKind* kind, const BuildableArea& plot)
    {
        if (schedule_.jumps && problem_.goal().costsByPlace() &&
            indexed_.farm().size() > problem_.energy().neighborCount() + 1 && random_.chance(rowShare)) {
            tryPlace(held, indexed_.nudged(placeInRow(), *kind, plot), kind);
        } else if (schedule_.jumps && random_.chance(jumpShare)) {
            if (const Point place = jump(plot); indexed_.hasRoom(place, *kind)) {
                tryPlace(held, place, kind);
            }
        } else {
            tryStep(held, kind, plot);
        }
    }

    /// What a move may lose and still be taken.
    double slack() { return temperature_ * random_.exponential(); }

    void show()
    {
        Totals totals = pricer_.totals();
        totals.wakedMwh -= *schedule_.biasMwh;
        totals.charge.penaltyMwh = problem_.goal().limited() ? 0 : totals.charge.penaltyMwh;
        Farm farm = indexed_.farm();
        pricer_.saveStates(farm);
        search_.show(farm, problem_.goal().score(totals));
    }

    void visit(std::size_t index)
    {
        PricedPlace held =
            pricer_.take(index, indexed_.farm().positions[index], indexed_.farm().kinds[index]);
        indexed_.remove(index);
        frozen_[index] = frozen_.back();
        frozen_.pop_back();
        const BuildableArea& plot = schedule_.plotOf ? schedule_.plotOf(*held.kind) : problem_.area();
        const auto variants = problem_.goal().variantsOf(*held.kind);
        for (std::size_t attempt = 0; attempt < placesPerVisit; ++attempt) {
            const bool varies = !variants.empty() && random_.chance(variantShare);
            const RotorKind* kind = varies ? variants[random_.below(variants.size())] : held.kind;
            if (varies && random_.chance(inPlaceShareOfVariants)) {
                tryPlace(held, held.place, kind);
            } else {
                tryMove(held, kind, plot);
            }
        }
        budget_.spend(placesPerVisit, schedule_.priceWeight);

        const bool mayGo = schedule_.countFree && indexed_.freeCount() >= problem_.leastFree();
        if (!mayGo || pricer_.gainOfAdding(held) >= slack()) {
            put(held);
        }
    }

    /// A pinned turbine stays in its place and in the order, but may run in another way.
    void varyPinned(std::size_t index)
    {
        const Farm& farm = indexed_.farm();
        const auto variants = problem_.goal().variantsOf(*farm.kinds[index]);
        if (variants.size() < 2) {
            return;
        }
        const PricedPlace back = pricer_.take(index, farm.positions[index], farm.kinds[index]);
        const PricedPlace held =
            pricer_.priceAbove(back.place, variants[random_.below(variants.size())], back.gain - slack())
                .value_or(back);
        pricer_.put(held);
        indexed_.setKind(index, held.kind);
        if (index + 1 < farm.size()) {
            // It has changed places with the last, which the same again undoes.
            pricer_.put(pricer_.take(index, farm.positions.back(), farm.kinds.back()));
        }
        budget_.spend(placesPerVisit / 2, schedule_.priceWeight);
    }

    void tryToAdd()
    {
        budget_.spend(placesPerVisit, schedule_.priceWeight);
        const RotorKind* kind = problem_.nextKind(indexed_.farm());
        if (kind == nullptr) {
            return;
        }
        const double allowedLoss = slack();
        const auto variants = problem_.goal().variantsOf(*kind);
        std::optional<PricedPlace> best;
        for (std::size_t attempt = 0; attempt < placesPerVisit; ++attempt) {
            if (const auto place = indexed_.nudged(jump(problem_.area()), *kind)) {
                const bool varies = !variants.empty() && random_.chance(variantShare);
                const PricedPlace candidate =
                    pricer_.price(*place, varies ? variants[random_.below(variants.size())] : kind);
                best = !best || candidate.gain > best->gain ? candidate : best;
            }
        }
        if (best && pricer_.gainOfAdding(*best) > -allowedLoss) {
            put(*best);
        }
    }

    void put(const PricedPlace& priced)
    {
        indexed_.add(priced.place, priced.kind);
        pricer_.put(priced);
        frozen_.push_back(false);
    }

    Search& search_;
    const Problem& problem_;
    IndexedFarm indexed_;
    GoalPricer& pricer_;
    const Schedule& schedule_;
    Budget ending_;
    Budget budget_;
    Random& random_;
    /// Null unless threads share the chain.
    const Leg* leg_;

    /// Those that began outside the patch, which wait for the quench, or outside the leg's strip.
    std::vector<bool> frozen_;
    bool quenching_ = false;
    double temperature_ = 0;
    double pitchM_ = 0;
    /// Of the shortest step over the longest.
    double logStepRange_ = -2;
};

} // namespace

Scored runChain(Search& search, const Farm& start, GoalPricer& pricer, const Schedule& schedule,
                Budget budget, Random& random)
{
    return Chain(search, start, pricer, schedule, budget, random).run();
}

Farm runLeg(Search& search, const Farm& start, GoalPricer& pricer, const Schedule& schedule, Leg& leg,
            Budget budget, Random& random)
{
    Chain chain(search, start, pricer, schedule, budget, random, &leg);
    Farm farm = chain.run().farm;
    leg.logStepRange = chain.logStepRange();
    return farm;
}

double typicalJump(const Problem& problem, const Farm& farm, GoalPricer& pricer, Random& random)
{
    if (problem.freeCount(farm) == 0) {
        return 0;
    }
    Farm sampled = farm;
    pricer.reset(sampled);
    const auto gainOf = [&](const PricedPlace& priced) {
        return priced.gain + pricer.rates().scorePerMwh * priced.charge.penaltyMwh;
    };
    std::vector<double> costs;
    for (int sample = 0; sample < 48; ++sample) {
        const std::size_t index = problem.fixedCount() + random.below(problem.freeCount(farm));
        const PricedPlace back = pricer.take(index, sampled.positions[index], sampled.kinds[index]);
        sampled.remove(index);
        for (int attempt = 0; attempt < 4; ++attempt) {
            costs.push_back(std::abs(gainOf(back) -
                                     gainOf(pricer.price(problem.area().sampleInside(random), back.kind))));
        }
        sampled.add(back.place, back.kind);
        pricer.put(back);
    }
    const auto median = costs.begin() + static_cast<std::ptrdiff_t>(costs.size() / 2);
    std::ranges::nth_element(costs, median);
    return *median;
}

} // namespace leeward
