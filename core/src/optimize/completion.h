#pragma once

#include "optimize/goal.h"

// What becomes of the terms around a search: which it must refuse, and what follows it. The objective is the
// project's.

namespace leeward {

/// The title of a term that the search can neither steer by nor leave for afterward, or an empty string.
std::string unhonoredTerm(const Evaluator& evaluator, TermSupport support);

/// The keys of the terms that the search leaves for afterward.
std::vector<std::string> termsAppliedAfterward(const Evaluator& evaluator, TermSupport support);

/// The share of a run's budget to keep for completedLayout().
double completionShare(const Evaluator& evaluator);

/// The layout with every term's state brought up to date, each within its share of `whole`.
Layout completedLayout(const Evaluator& evaluator, Layout layout, const Effort& whole);

/// Throws Error for a search that could keep the terms' limits only with a layout of too few turbines.
[[noreturn]] void refuseTooFew(const Evaluator& evaluator, const Layout& layout, std::size_t wanted);

/// Throws Error, saying what binds, unless there are no `violations` of the layout.
void requireFeasible(const Evaluator& evaluator, const Layout& layout,
                     const std::vector<Violation>& violations);

} // namespace leeward
