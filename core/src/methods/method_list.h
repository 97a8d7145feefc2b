#pragma once

#include "optimize/method_info.h"

#include <map>

namespace leeward {

struct Method;

/// The default comes first.
std::vector<MethodInfo> methodList();

/// Throws Error, listing the methods, if there is none of that name.
Method findMethod(const std::string& name);

/// The method's parameters with the given values in place of the defaults. Throws Error for an unknown
/// name or a value out of range.
std::map<std::string, double> resolveParameters(const MethodInfo& method,
                                                const std::map<std::string, double>& given);

} // namespace leeward
