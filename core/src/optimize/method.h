#pragma once

#include "optimize/method_info.h"
#include "optimize/search.h"

#include <functional>

namespace leeward {

/// An optimization method. To add one, write a function that returns its Method and list it in
/// methods/method_list.cpp.
struct Method {
    MethodInfo info;
    /// Returns its best farm, or an empty one if it found none. It must return soon after its budget is
    /// over. The result is checked, scored exactly and compared with the start.
    std::function<Farm(Search&, Random&)> run;
    /// If set, says why the method cannot serve a problem, or returns an empty string.
    std::function<std::string(const Problem&)> objection;
    /// If set and true, the user has asked for a form, such as rows. The method's farm is then the result
    /// even if the present layout is better, and finding none is an error.
    std::function<bool(const Search&)> promisesForm;
    TermSupport support = TermSupport::Prices;
};

/// Throws Error, naming the cause, if the method cannot serve the problem.
void requireServes(const Method& method, const Problem& problem);

} // namespace leeward
