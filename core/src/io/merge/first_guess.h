#pragma once

#include "io/import.h"

namespace leeward::io {

/// The options that an import into this project starts with. A file that a layer came from is read as it was
/// then. Otherwise the role follows from the file's names and from what the project has: polygons within a
/// boundary are exclusions, and points too close for rotors are dwellings. `given` is what is settled
/// already.
ImportOptions firstGuess(const std::filesystem::path& path, const FileSurvey& survey, const Project& project,
                         ImportOptions given = {});

/// With a folder's files in its place, unless they are read as one. What others are fitted to goes first, as
/// far as names tell: a plant, the boundary, turbine types.
std::vector<std::filesystem::path> filesToImport(const std::vector<std::filesystem::path>& paths);

} // namespace leeward::io
