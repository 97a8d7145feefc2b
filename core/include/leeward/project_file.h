#pragma once

#include "leeward/project.h"

#include <filesystem>

namespace leeward {

/// Throws Error, naming the file and the field, if the file is not a valid project.
Project loadProject(const std::filesystem::path& path);

/// Replaces the file only once writing has succeeded. Throws Error otherwise.
void saveProject(const Project& project, const std::filesystem::path& path);

} // namespace leeward
