#pragma once

#include "leeward/project.h"

#include <optional>
#include <stop_token>
#include <string>
#include <vector>

// Moves a project into another coordinate system, so that everything keeps its place and its direction on
// Earth.

namespace leeward::io {

/// The middle of the regions, or else of all that has coordinates. Nothing if the project has no such thing.
std::optional<Point> middleOfProject(const Project& project);

/// Returns what changed besides the coordinates, a sentence each. Throws Error, and changes nothing, if the
/// project has no system or the new one does not suit the site.
std::vector<std::string> reprojectProject(Project& project, const std::string& crs);

/// Sentences on what that did to the layout's energy and limits. None for a project that has no figures yet.
std::vector<std::string> compareReprojected(const Project& before, const Project& after,
                                            const std::stop_token& stop = {});

} // namespace leeward::io
