#pragma once

#include "core/fixtures.h"
#include "leeward/error.h"
#include "leeward/optimize.h"
#include "methods/method_list.h"
#include "optimize/method.h"
#include "optimize/packing.h"

#include <gmock/gmock.h>

namespace leeward::test {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// The small project without a layout, for a method to place `count` turbines in.
inline Project projectFor(const std::string& method, int count, const std::string& preset = "iea37")
{
    Project project = smallProject(preset);
    project.wind.directionStepDeg = 10;
    project.layout.clear();
    project.constraints.count = {count, count};
    project.optimization.method = method;
    return project;
}

/// The method's own farm, which optimize() would replace with the start if it were infeasible or worse.
inline Layout ownLayout(const Project& project)
{
    const Method method = findMethod(project.optimization.method);
    const Problem problem{Evaluator(project)};
    Random random(project.optimization.seed);
    Search search(problem, feasibleStart(problem, random),
                  resolveParameters(method.info, project.optimization.parameters), Search::Clock::now(),
                  project.optimization.seconds);
    const Farm farm = method.run(search, random);
    if (farm.size() < problem.fixedCount() + problem.leastFree()) {
        throw Error("The method found no farm.");
    }
    return problem.layoutOf(farm);
}

inline Evaluation ownResult(const Project& project)
{
    return Evaluator(project).evaluate(ownLayout(project));
}

} // namespace leeward::test
