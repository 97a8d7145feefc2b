#pragma once

#include "energy/surrogate_model.h"
#include "optimize/goal_pricer.h"
#include "optimize/search.h"

namespace leeward {

/// What a search steers by: the surrogate, or the wake solver at Fidelity::Thinned.
enum class Steering { Surrogate, Thinned };

/// What all the starts of one run share. Safe to share between threads.
class RunSetup {
public:
    RunSetup(Search& search, Random& random);

    [[nodiscard]] Search& search() const { return search_; }
    [[nodiscard]] const Problem& problem() const { return search_.problem(); }
    [[nodiscard]] const SurrogateModel& surrogate() const { return *surrogate_; }

    /// Counts are of free turbines. The most is a guess at what fits, unless the constraints allow fewer.
    [[nodiscard]] std::size_t leastCount() const { return std::max<std::size_t>(problem().leastFree(), 1); }
    [[nodiscard]] std::size_t mostCount() const { return kinds_.size(); }
    /// Where the count is free, a quick guess at the best one.
    [[nodiscard]] std::size_t likelyCount() const { return likelyCount_; }
    /// Of the turbine that is added to `count` others.
    [[nodiscard]] const RotorKind* kindAfter(std::size_t count) const { return kinds_.at(count); }
    /// The fixed turbines, and free ones at these places.
    [[nodiscard]] Farm farmAt(std::span<const Point> places) const;
    /// Feasible and random. It has another count if that many cannot be placed.
    [[nodiscard]] Farm scattered(std::size_t count, Random& random) const;
    /// The farm made feasible, with as few changes as it takes, and filled up to `count` if there is room.
    [[nodiscard]] Farm repaired(const Farm& farm, std::size_t count, Random& random) const;

    // The problem's scales, from which methods take their steps, penalties and tolerances.
    [[nodiscard]] double pitchM() const { return problem().pitchM(likelyCount_); }
    [[nodiscard]] double diameterM() const { return kinds_.front()->diameterM; }
    [[nodiscard]] const Rates& rates() const { return rates_; }
    /// What wakes take from a typical turbine, and the same in score.
    [[nodiscard]] double lossMwh() const { return lossMwh_; }
    [[nodiscard]] double lossScore() const { return rates_.scorePerMwh * lossMwh_; }
    /// Smaller gains in score are the surrogate's rounding errors.
    [[nodiscard]] double leastGain() const { return leastGain_; }

    // Computed efforts: of one price, of one whole farm, and the budget of one thread.
    [[nodiscard]] double priceNs(Steering model = Steering::Surrogate) const;
    [[nodiscard]] double farmNs(Steering model = Steering::Surrogate) const;
    [[nodiscard]] double threadNs() const;
    /// The thinned model if a thread can afford this many of its evaluations.
    [[nodiscard]] Steering modelFor(double evaluations) const;

private:
    void fitTo(const Farm& typical);
    [[nodiscard]] std::size_t greedyCount(Random& random) const;

    Search& search_;
    std::vector<const RotorKind*> kinds_;
    std::size_t likelyCount_ = 0;
    std::optional<SurrogateModel> surrogate_;
    double lossMwh_ = 0;
    double leastGain_ = 0;
    Rates rates_;
};

} // namespace leeward
