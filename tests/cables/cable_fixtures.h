#pragma once

#include "core/fixtures.h"
#include "leeward/error.h"
#include "term/result.h"
#include "terms/cables/design.h"
#include "terms/cables/stored_network.h"

#include <gmock/gmock.h>

namespace leeward::test {

/// One cable type that carries this many turbines, costs 1 a meter and loses nothing. No boundary, no
/// spacing.
Project cabledProject(const std::vector<Point>& turbines, const std::vector<Point>& substations,
                      int capacity);

template <class Change> void changeCables(Project& project, const Change& change)
{
    changeTerm<CableSettings>(project, change);
}
const CableSettings& cablesOf(const Project& project);

std::vector<Point> gridOf(int columns, int rows, double pitchM);
Area obstacle(Shape shape, double bufferM = 0);

Project withRouting(Project project, std::uint64_t evaluations = 20'000, std::uint64_t seed = 1);
/// The links that the layout holds.
std::vector<cables::Link> linksOf(const Project& project);
double storedLengthM(const Project& project);
/// The messages of checkNetwork() on those.
std::vector<std::string> faultsOf(const Project& project);

double figureOf(const Evaluation& evaluation, std::string_view key);
const std::vector<TermCell>& cellsOf(const Evaluation& evaluation, std::string_view table,
                                     std::string_view column);

/// The text of the Error that `work` throws, or nothing.
template <class Work> std::string refusalOf(const Work& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace leeward::test
