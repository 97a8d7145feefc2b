#pragma once

#include "optimize/method_list.h"
#include "optimize/search.h"

#include <functional>

namespace leeward {

/// An optimization method. To add one, write a function that returns its Method and list it in
/// method_list.cpp.
struct Method {
    MethodInfo info;
    /// Returns its best farm, or an empty one if it found none. It must return soon after its allowance is
    /// over. The result is checked, scored exactly and compared with the start.
    std::function<Farm(Search&, Random&)> run;
    /// If set, says why the method cannot serve a problem, or returns an empty string.
    std::function<std::string(const Problem&)> objection;
    /// If set and true, the user has asked for a form, such as rows. The method's farm is then the result
    /// even if the present layout is better, and finding none is an error.
    std::function<bool(const Search&)> promisesForm;
};

/// Throws Error, listing the methods, if there is none of that name.
Method findMethod(const std::string& name);

/// The method's parameters with the given values in place of the defaults. Throws Error for an unknown
/// name or a value out of range.
std::map<std::string, double> resolveParameters(const MethodInfo& method,
                                                const std::map<std::string, double>& given);

} // namespace leeward
