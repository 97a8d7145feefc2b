#include "methods/parts/sqp_driver.h"

#include <nlopt.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <new>

namespace leeward {
namespace {

struct Session {
    const SmoothProblem& problem;
    nlopt_opt optimizer = nullptr;
    /// Exceptions must not pass through NLopt's C.
    std::exception_ptr failure;
};

double objective(unsigned size, const double* x, double* gradient, void* data)
{
    Session& session = *static_cast<Session*>(data);
    try {
        if (const auto value =
                session.problem.objective({x, size}, {gradient, gradient != nullptr ? size : 0})) {
            return *value;
        }
    } catch (...) {
        session.failure = std::current_exception();
    }
    nlopt_force_stop(session.optimizer);
    return 0;
}

void constraints(unsigned count, double* values, unsigned size, const double* x, double* jacobian, void* data)
{
    Session& session = *static_cast<Session*>(data);
    const std::span rows(jacobian, jacobian != nullptr ? std::size_t{count} * size : 0);
    std::ranges::fill(rows, 0);
    try {
        session.problem.constraints({x, size}, {values, count}, rows);
    } catch (...) {
        session.failure = std::current_exception();
        nlopt_force_stop(session.optimizer);
    }
}

} // namespace

void minimizeBySqp(const SmoothProblem& problem, double tolerance)
{
    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> optimizer(
        nlopt_create(NLOPT_LD_SLSQP, static_cast<unsigned>(problem.start.size())), &nlopt_destroy);
    if (!optimizer) {
        throw std::bad_alloc();
    }
    Session session{problem, optimizer.get()};
    nlopt_set_min_objective(optimizer.get(), objective, &session);
    nlopt_set_lower_bounds(optimizer.get(), problem.lower.data());
    nlopt_set_upper_bounds(optimizer.get(), problem.upper.data());
    const std::vector<double> slack(problem.constraintCount, 1e-4);
    nlopt_add_inequality_mconstraint(optimizer.get(), static_cast<unsigned>(slack.size()), constraints,
                                     &session, slack.data());
    nlopt_set_ftol_abs(optimizer.get(), tolerance);
    std::vector<double> x = problem.start;
    double value = 0;
    // However it ends, even by a step that rounding has spoiled, the points so far stand.
    nlopt_optimize(optimizer.get(), x.data(), &value);
    if (session.failure) {
        std::rethrow_exception(session.failure);
    }
}

double sqpStepNs(std::size_t variables, std::size_t constraints)
{
    const auto columns = static_cast<double>(variables);
    const double rows = static_cast<double>(constraints) + 2 * columns;
    return 2 * rows * columns * columns + 100 * rows;
}

} // namespace leeward
