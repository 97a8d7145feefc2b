#include "methods/parts/run_setup.h"

#include "energy/surrogate_pricer.h"
#include "optimize/lattice.h"
#include "optimize/packing.h"

namespace leeward {

RunSetup::RunSetup(Search& search, Random& random) : search_(search)
{
    const std::size_t present = problem().freeCount(search.start());
    const std::size_t room = problem().likelyMostTurbines() - problem().fixedCount();
    Farm largest = problem().fixed();
    while (kinds_.size() < std::max(present, room + room / 5 + 2)) {
        const RotorKind* kind = problem().nextKind(largest);
        if (kind == nullptr) {
            break;
        }
        kinds_.push_back(kind);
        largest.add({}, kind);
    }

    if (search.options().refine && present > 0) {
        likelyCount_ = std::min(present, mostCount());
        fitTo(search.start());
        return;
    }
    likelyCount_ = std::clamp<std::size_t>(std::min<std::size_t>(room / 3, 50), leastCount(), mostCount());
    fitTo(scattered(likelyCount_, random));
    if (leastCount() < mostCount()) {
        likelyCount_ = greedyCount(random);
        fitTo(scattered(likelyCount_, random));
    }
}

void RunSetup::fitTo(const Farm& typical)
{
    const EnergyModel& energy = problem().energy();
    surrogate_.emplace(energy, typical, problem().kinds(), problem().area().bounds(), problem().nearestM());
    double grossMwh = 0;
    SurrogatePricer empty(*surrogate_);
    for (std::size_t index = energy.neighborCount(); index < typical.size(); ++index) {
        grossMwh += empty.quote(typical.positions[index], typical.kinds[index]).grossMwh;
    }
    const auto turbines =
        static_cast<double>(std::max<std::size_t>(typical.size() - energy.neighborCount(), 1));
    const double wakedMwh = empty.reset(typical);
    rates_ = problem().goal().ratesOf(typical, wakedMwh);
    lossMwh_ = std::max({grossMwh - wakedMwh, 0.01 * grossMwh, 1e-3}) / turbines;
    leastGain_ = rates_.scorePerMwh * std::max(2e-6 * grossMwh / turbines, 1e-9);
}

std::size_t RunSetup::greedyCount(Random& random) const
{
    // It plans for a third of what it may take.
    constexpr double share = 0.15;
    Budget budget = search_.allow(share);
    const double affordable = share / 3 * threadNs() / priceNs() / static_cast<double>(mostCount());
    const auto places = static_cast<int>(std::clamp(affordable, 10.0, 100.0));
    IndexedFarm indexed(problem(), problem().fixed());
    SurrogatePricer energy(*surrogate_);
    GoalPricer prices(problem().goal(), energy, rates_);
    prices.reset(indexed.farm());
    std::pair best{-std::numeric_limits<double>::infinity(), likelyCount_};
    while (indexed.freeCount() < mostCount() && indexed.freeCount() < 2 * best.second + 10 &&
           !budget.over()) {
        const RotorKind* kind = kindAfter(indexed.freeCount());
        std::optional<PricedPlace> bestPlace;
        for (int attempt = 0; attempt < places; ++attempt) {
            const auto place = indexed.nudged(attempt % 3 == 0 ? problem().area().sampleEdge(random)
                                                               : problem().area().sampleInside(random),
                                              *kind);
            if (place) {
                const PricedPlace priced = prices.price(*place, kind);
                bestPlace = !bestPlace || priced.gain > bestPlace->gain ? priced : bestPlace;
            }
        }
        budget.spend(static_cast<std::uint64_t>(places));
        if (!bestPlace) {
            break;
        }
        indexed.add(bestPlace->place, kind);
        prices.put(*bestPlace);
        if (indexed.freeCount() >= leastCount()) {
            best = std::max(best, {prices.score(), indexed.freeCount()});
        }
    }
    return best.second;
}

Farm RunSetup::farmAt(std::span<const Point> places) const
{
    Farm farm = problem().fixed();
    for (std::size_t index = 0; index < std::min(places.size(), mostCount()); ++index) {
        farm.add(places[index], kinds_[index]);
    }
    return farm;
}

Farm RunSetup::scattered(std::size_t count, Random& random) const
{
    IndexedFarm indexed(problem(), problem().fixed());
    if (fillTo(indexed, count, random)) {
        return indexed.farm();
    }
    return latticeFarm(problem(), count, random)
        .value_or(indexed.freeCount() >= leastCount() ? indexed.farm() : search_.start());
}

Farm RunSetup::repaired(const Farm& farm, std::size_t count, Random& random) const
{
    IndexedFarm indexed(problem(), farm);
    if (!indexed.relax(random, 100)) {
        indexed.dropCrowded();
    }
    fillTo(indexed, count, random);
    return indexed.freeCount() >= problem().leastFree() ? indexed.farm() : search_.start();
}

double RunSetup::priceNs(Steering model) const
{
    const std::size_t size = problem().fixedCount() + likelyCount_;
    return model == Steering::Thinned ? farmNs(model)
                                      : SurrogatePricer::effortNs(size) + problem().goal().effortNs(size);
}

double RunSetup::farmNs(Steering model) const
{
    // Even the smallest farm has to be set up.
    constexpr double setUpNs = 2000;
    const std::size_t size = problem().fixedCount() + likelyCount_;
    return setUpNs + static_cast<double>(size) * problem().goal().effortNs(size) +
           (model == Steering::Thinned ? problem().energy().effortNs(size, Fidelity::Thinned)
                                       : 0.6 * static_cast<double>(size) * SurrogatePricer::effortNs(size));
}

double RunSetup::threadNs() const
{
    return search_.budgetNs(priceNs()) / static_cast<double>(search_.plannedThreads());
}

Steering RunSetup::modelFor(double evaluations) const
{
    // An evaluation cannot be stopped halfway.
    constexpr double longestNs = 4e8;
    // Efforts are computed for a fast machine.
    const double thinnedNs = 3 * farmNs(Steering::Thinned);
    return evaluations * thinnedNs <= threadNs() && thinnedNs <= longestNs ? Steering::Thinned
                                                                           : Steering::Surrogate;
}

} // namespace leeward
