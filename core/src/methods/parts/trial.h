#pragma once

#include "energy/surrogate_pricer.h"
#include "methods/parts/run_setup.h"

#include <functional>

namespace leeward {

/// One start of a method, on one thread. It may take all that is left of its budget.
class Trial {
public:
    Trial(const RunSetup& shared, Budget& budget, Random& stream, std::size_t number, std::size_t turbines);

    const RunSetup& setup;
    const Problem& problem;
    Random& random;
    /// Among the starts of the run.
    const std::size_t index;
    /// The free turbines to place, unless the method finds the count itself.
    const std::size_t count;

    [[nodiscard]] double parameter(const std::string& name) const { return setup.search().parameter(name); }
    [[nodiscard]] std::size_t wholeParameter(const std::string& name) const
    {
        return static_cast<std::size_t>(parameter(name));
    }
    /// The present layout, if the user wants to start from it.
    [[nodiscard]] std::optional<Farm> present() const;

    /// The share of what the trial may take that it has taken. Methods with stages use it to reach the last
    /// one however short the budget is.
    [[nodiscard]] double progress() const;
    [[nodiscard]] bool over() const { return budget_.over(); }
    [[nodiscard]] bool stopped() const { return setup.search().stopped(); }
    /// Computed, not timed.
    [[nodiscard]] double leftNs() const { return setup.threadNs() * std::max(0.0, 1 - budget_.used()); }
    /// Whether work of this computed effort, which last took `seconds`, would end in time.
    [[nodiscard]] bool affords(double ns, double seconds) const
    {
        return budget_.affords(ns / priceNs_, seconds);
    }
    /// Records evaluations of this computed effort each.
    void spend(double ns, std::uint64_t evaluations = 1) { budget_.spend(evaluations, ns / priceNs_); }

    [[nodiscard]] double estimateMwh(const Farm& farm, Steering model = Steering::Surrogate);
    [[nodiscard]] Scored estimate(Farm farm, Steering model = Steering::Surrogate);
    /// The best of up to `draws` farms, within a share of the trial. Empty if every draw fails.
    [[nodiscard]] Farm bestDrawn(std::size_t draws, const std::function<std::optional<Farm>()>& draw);
    /// Shows a farm that keeps the site and the spacing, unless it has too few turbines yet.
    void show(const Farm& farm, double score) const;
    void show(const Scored& scored) const { show(scored.farm, scored.score); }
    /// The farm, filled up off the method's own pattern if it has fewer turbines than the constraints allow.
    [[nodiscard]] Farm completed(Farm farm) const;

private:
    Budget& budget_;
    double usedBefore_;
    double priceNs_;
    SurrogatePricer sums_;
};

struct StartPlan {
    /// Of the whole budget.
    double share = 1;
    std::size_t mostStarts = std::numeric_limits<std::size_t>::max();
    /// If set, gives the energy by which the starts are ranked where the thinned model is too slow.
    std::function<double(const Farm&)> judge;
};

/// Runs `attempt` on all threads, again and again until the budget or the parameter "starts" is used up, and
/// returns the best farm. An attempt returns a feasible farm or an empty one. Where the count is free, the
/// trials sweep it and close in on the best.
Farm bestOfStarts(const RunSetup& setup, Random& random, const std::function<Farm(Trial&)>& attempt,
                  StartPlan plan = {});

/// The run of a method whose starts share nothing but the setup.
std::function<Farm(Search&, Random&)> multiStart(Farm (*attempt)(Trial&));

} // namespace leeward
