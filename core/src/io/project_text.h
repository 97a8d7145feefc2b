#pragma once

#include "leeward/project.h"

#include <string>
#include <string_view>

// The project file's contents, apart from any file.

namespace leeward::io {

inline constexpr int projectFormatVersion = 2;

/// Reads back as an equal project. Throws Error if a number is not finite.
std::string projectToText(const Project& project);

/// Throws Error, naming the field, if the text is not a valid project.
Project projectFromText(std::string_view json);

/// Changes the setting at a path in the project file, such as wind.height_m or turbine_types.0.name. The
/// value is JSON, or bare text where the setting is text; wake_model also takes the name of a preset. Throws
/// Error for a wrong path or type, but leaves validate() to the caller, since changes may depend on each
/// other.
void changeSetting(Project& project, std::string_view path, std::string_view value);

/// The JSON Schema of the project file.
std::string projectSchema();

/// As in files and flags.
std::string objectiveName(Objective objective);

} // namespace leeward::io
