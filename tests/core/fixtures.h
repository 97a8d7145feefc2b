#pragma once

#include "base/random.h"
#include "leeward/project.h"

#include <string>
#include <vector>

namespace leeward::test {

Ring rectangle(Point low, Point high);

/// Turbines of the project's first type at these places.
Layout layoutAt(const Project& project, const std::vector<Point>& places);

/// Places in a square, no two closer than `gapM`.
std::vector<Point> scatter(std::size_t count, double sideM, double gapM, Random& random);

/// A dozen turbines on a 2.4 km square, under a coarse rose that keeps tests quick.
Project smallProject(const std::string& wakePresetName = "gaussian2016");

/// Gives the project a second type, odd hub heights and a neighboring farm.
void mixTurbines(Project& project);

/// Makes the wind of a Weibull rose blow harder toward the east.
void varyWind(Project& project);

std::vector<std::string> presetNames();

} // namespace leeward::test
