#pragma once

#include <string>
#include <vector>

namespace leeward {

/// One key of OptimizeOptions::parameters.
struct MethodParameter {
    enum class Kind { Real, Integer, Flag };
    std::string name;
    std::string title;
    std::string summary;
    Kind kind = Kind::Real;
    double initial = 0;
    double least = 0;
    double most = 0;
};

struct MethodInfo {
    std::string name;
    std::string title;
    std::string group;
    std::string summary;
    std::vector<MethodParameter> parameters;
};

} // namespace leeward
