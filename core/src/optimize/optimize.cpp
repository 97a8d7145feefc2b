#include "leeward/optimize.h"

#include "base/parallel.h"
#include "base/text.h"
#include "base/version.h"
#include "leeward/error.h"
#include "optimize/method.h"
#include "optimize/packing.h"

#include <condition_variable>

namespace leeward {
namespace {

/// Calls the user's callback from a thread of its own, so that no method has to, and so that a slow
/// callback does not slow the search.
class Reporter {
public:
    Reporter(Search& search, const ProgressCallback& callback) : search_(search), callback_(callback)
    {
        if (callback) {
            report();
            thread_ = std::jthread([this](const std::stop_token& done) { reportUntil(done); });
        }
    }

    /// Rethrows what the callback threw.
    void finish()
    {
        thread_ = {};
        if (failure_) {
            std::rethrow_exception(failure_);
        }
    }

private:
    void report()
    {
        try {
            if (!callback_(search_.progress())) {
                search_.stop();
            }
        } catch (...) {
            failure_ = std::current_exception();
            search_.stop();
        }
    }

    void reportUntil(const std::stop_token& done)
    {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any wakeUp;
        // Pictures of a large farm take long to make, and come less often.
        Search::Clock::duration pause = std::chrono::milliseconds(40);
        while (
            !wakeUp.wait_for(lock, done, pause, [&] { return done.stop_requested() || search_.stopped(); })) {
            const auto began = Search::Clock::now();
            report();
            pause = std::clamp<Search::Clock::duration>(10 * (Search::Clock::now() - began),
                                                        std::chrono::milliseconds(40),
                                                        std::chrono::milliseconds(250));
        }
    }

    Search& search_;
    const ProgressCallback& callback_;
    std::exception_ptr failure_;
    std::jthread thread_;
};

bool isBetter(const Evaluation& a, const Evaluation& b, Objective objective)
{
    const double sign = objective == Objective::Coe ? -1 : 1;
    return sign * objectiveValue(a, objective) > sign * objectiveValue(b, objective);
}

bool keepsPins(const Problem& problem, const Farm& farm)
{
    const Farm& fixed = problem.fixed();
    return farm.size() >= fixed.size() + problem.leastFree() && problem.allowsSize(farm) &&
           std::equal(fixed.positions.begin(), fixed.positions.end(), farm.positions.begin());
}

OptimizeResult run(const Project& project, const ProgressCallback& progress)
{
    const auto began = Search::Clock::now();
    const auto secondsSince = [](Search::Clock::time_point then) {
        return std::chrono::duration<double>(Search::Clock::now() - then).count();
    };
    const OptimizeOptions& options = project.optimization;
    const Method method = findMethod(options.method);
    auto parameters = resolveParameters(method.info, options.parameters);
    const Evaluator evaluator(project);
    const Problem problem(evaluator);
    if (const std::string objection = method.objection ? method.objection(problem) : ""; !objection.empty()) {
        throw Error(objection);
    }

    Random random(options.seed);
    OptimizeResult result;
    const Farm start = feasibleStart(problem, random);
    const bool startsFeasible = !project.layout.empty() && evaluator.violations(project.layout).empty();
    result.layout = startsFeasible ? project.layout : problem.layoutOf(start);
    const auto evaluationBegan = Search::Clock::now();
    result.evaluation = evaluator.evaluate(result.layout);

    // The final evaluation is part of the time, and the farm may have grown by then.
    const double growth =
        evaluator.energy().effortNs(problem.likelyMostTurbines()) / evaluator.energy().effortNs(start.size());
    const double reserveSeconds = 1.2 * secondsSince(evaluationBegan) * std::max(growth, 1.0);
    Search search(problem, start, std::move(parameters), began,
                  0.995 * options.seconds - std::min(reserveSeconds, options.seconds / 2));
    search.show(problem.scored(start, result.evaluation.aepMwh /
                                          std::max(evaluator.costs().deliveredShare(), 1e-12)));
    Reporter reporter(search, progress);
    const Farm found = problem.mostFree() > 0 ? method.run(search, random) : Farm{};
    result.stopReason = search.stopped()       ? StopReason::Stopped
                        : search.left() < 0.02 ? StopReason::Budget
                                               : StopReason::Converged;
    reporter.finish();

    bool owesForm = problem.mostFree() > 0 && method.promisesForm && method.promisesForm(search);
    if (keepsPins(problem, found)) {
        Layout layout = problem.layoutOf(found);
        Evaluation evaluation = evaluator.evaluate(layout);
        if (evaluation.feasible() && (owesForm || !result.evaluation.feasible() ||
                                      isBetter(evaluation, result.evaluation, options.objective))) {
            result.layout = std::move(layout);
            result.evaluation = std::move(evaluation);
            owesForm = false;
        }
    }
    if (owesForm && result.stopReason != StopReason::Stopped) {
        throw Error(
            tr("The method \"%1\" found no layout of its form that keeps the constraints. Ask for fewer "
               "turbines, loosen its parameters, or choose another method.",
               options.method));
    }
    if (!result.evaluation.feasible()) {
        throw Error(tr("No feasible layout was found. %1", result.evaluation.violations.front().message));
    }
    result.run = {options.method,       options.objective,   options.seed,
                  search.evaluations(), secondsSince(began), programVersion()};
    return result;
}

} // namespace

OptimizeResult optimize(const Project& project, const ProgressCallback& progress, int threads)
{
    OptimizeResult result;
    withThreads(threads, [&] { result = run(project, progress); });
    return result;
}

} // namespace leeward
