#pragma once

#include "leeward/optimize.h"
#include "optimize/problem.h"

#include <atomic>
#include <chrono>
#include <mutex>
#include <thread>

namespace leeward {

class Search;

/// A part of a run's budget, for use on one thread. Under a time limit it ends by the clock. Under a limit
/// on evaluations it ends by count alone, so that the run repeats exactly.
class Budget {
public:
    /// Records `count` evaluations, each of which uses up `weight` of a limit on evaluations.
    void spend(std::uint64_t count, double weight = 1);
    /// From 0 to 1 and beyond. A stop request uses up everything.
    [[nodiscard]] double used() const;
    [[nodiscard]] bool over() const { return used() >= 1; }
    /// Whether work of this weight, which last took `seconds`, would still end within the budget.
    [[nodiscard]] bool affords(double weight, double seconds) const;

    /// Splits off a share of what is left, for work that comes first. The rest starts when that should end.
    [[nodiscard]] Budget take(double share);

private:
    friend class Search;
    Budget(Search& search, double limit);

    Search* search_;
    /// In seconds or in evaluations.
    double limit_;
    double startSeconds_;
    double spent_ = 0;
};

/// What a method gets from the run that it is part of, and its way of reporting back. Safe to share
/// between threads.
class Search {
public:
    using Clock = std::chrono::steady_clock;

    /// `seconds` after `began`, a search under a time limit must have returned.
    Search(const Problem& problem, Farm feasibleStart, std::map<std::string, double> parameters,
           Clock::time_point began, double seconds);

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] const OptimizeOptions& options() const
    {
        return problem_.evaluator().project().optimization;
    }
    /// The present layout, repaired if need be.
    [[nodiscard]] const Farm& start() const { return start_; }
    /// One of the method's own parameters, already checked against its range.
    [[nodiscard]] double parameter(const std::string& name) const { return parameters_.at(name); }
    [[nodiscard]] const std::map<std::string, double>& parameters() const { return parameters_; }

    /// A share of the whole budget, from now on, but never more than is left.
    [[nodiscard]] Budget allow(double share);
    /// For one of `jobs` equal jobs that parallelFor() runs and that take `share` together. Call it as the
    /// job starts. The shares handed out this way must not add up to more than left().
    [[nodiscard]] Budget allowJob(double share, std::size_t jobs);
    /// The share of the budget that is left.
    [[nodiscard]] double left() const;
    /// The threads to plan for. Under a limit on evaluations, the plan must not depend on the machine.
    [[nodiscard]] std::size_t plannedThreads() const;
    /// The whole budget as core time, if an evaluation of weight 1 takes `evaluationNs`.
    [[nodiscard]] double budgetNs(double evaluationNs) const;

    [[nodiscard]] bool stopped() const { return stopped_.load(std::memory_order_relaxed); }
    void stop() { stopped_ = true; }
    [[nodiscard]] double seconds() const
    {
        return std::chrono::duration<double>(Clock::now() - began_).count();
    }
    [[nodiscard]] std::uint64_t evaluations() const { return evaluations_; }

    /// Shows a farm that keeps the site and the spacing to the user. Cheap unless a new picture is due.
    void show(const Farm& farm, double score);
    void show(const Scored& scored) { show(scored.farm, scored.score); }
    /// The latest picture.
    [[nodiscard]] Progress progress();

private:
    friend class Budget;
    [[nodiscard]] bool timed() const { return !options().evaluations; }
    [[nodiscard]] double total() const;

    const Problem& problem_;
    Farm start_;
    std::map<std::string, double> parameters_;
    Clock::time_point began_;
    double endSeconds_;
    std::atomic<bool> stopped_ = false;
    std::atomic<std::uint64_t> evaluations_ = 0;
    /// In whole evaluations, since sums of fractions would depend on the order of the threads.
    std::atomic<std::uint64_t> spent_ = 0;

    std::mutex pictureMutex_;
    Scored picture_;
    /// The picture follows one thread for as long as it works, or it would flicker between their farms.
    std::thread::id shownThread_;
    bool pictureIsFresh_ = false;
    int stalePictures_ = 0;
    double bestScore_ = -std::numeric_limits<double>::infinity();
};

} // namespace leeward
