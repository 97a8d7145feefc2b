#include "optimize/completion.h"

#include "leeward/error.h"
#include "term/settings.h"

namespace leeward {

std::string unhonoredTerm(const Evaluator& evaluator, TermSupport support)
{
    const Objective objective = evaluator.project().optimization.objective;
    for (const auto& [settings, term] : evaluator.terms()) {
        const TermTraits traits = term->traits();
        const bool canFollow = traits.completionShare > 0 && !traits.limits;
        if (steersBy(traits, objective, TermSupport::Chains) && !steersBy(traits, objective, support) &&
            !canFollow) {
            return settings->title();
        }
    }
    return {};
}

std::vector<std::string> termsAppliedAfterward(const Evaluator& evaluator, TermSupport support)
{
    std::vector<std::string> keys;
    for (const auto& [settings, term] : evaluator.terms()) {
        if (const TermTraits traits = term->traits();
            traits.completionShare > 0 &&
            !steersBy(traits, evaluator.project().optimization.objective, support)) {
            keys.emplace_back(settings->key());
        }
    }
    return keys;
}

double completionShare(const Evaluator& evaluator)
{
    double share = 0;
    for (const PreparedTerm& prepared : evaluator.terms()) {
        share += prepared.term->traits().completionShare;
    }
    return share;
}

Layout completedLayout(const Evaluator& evaluator, Layout layout, const Effort& whole)
{
    for (const PreparedTerm& prepared : evaluator.terms()) {
        if (const double share = prepared.term->traits().completionShare; share > 0) {
            Effort effort = whole;
            effort.seconds *= share;
            if (whole.evaluations) {
                effort.evaluations =
                    1 + static_cast<std::uint64_t>(share * static_cast<double>(*whole.evaluations));
            }
            layout = prepared.term->completed(std::move(layout), effort);
        }
    }
    return layout;
}

void refuseTooFew(const Evaluator& evaluator, const Layout& layout, std::size_t wanted)
{
    std::string message = tr(
        "No feasible layout of %1 turbines was found. The most that could be placed within the limits is %2.",
        wanted, layout.size());
    for (const PreparedTerm& prepared : evaluator.terms()) {
        if (const std::string own =
                prepared.term->traits().limits ? prepared.term->whyInfeasible(layout) : "";
            !own.empty()) {
            message += " " + own;
        }
    }
    throw Error(message);
}

void requireFeasible(const Evaluator& evaluator, const Layout& layout,
                     const std::vector<Violation>& violations)
{
    if (violations.empty()) {
        return;
    }
    std::string reason;
    for (const PreparedTerm& prepared : evaluator.terms()) {
        if (!prepared.term->violations(layout).empty()) {
            const std::string own = prepared.term->whyInfeasible(layout);
            reason += (reason.empty() || own.empty() ? "" : " ") + own;
        }
    }
    throw Error(tr("No feasible layout was found. %1", reason.empty() ? violations.front().message : reason));
}

} // namespace leeward
