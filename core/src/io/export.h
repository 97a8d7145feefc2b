#pragma once

#include "leeward/project.h"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace leeward::io {

struct ExportFormat {
    /// As in flags.
    std::string name;
    std::string title;
    /// With its dot. Some have two parts, such as ".floris.yaml".
    std::string ending;
};

std::vector<ExportFormat> exportFormats();

/// Writes the format of that name, or else the one that the path's ending picks. Returns warnings on what the
/// format cannot hold. Throws Error, and then leaves any existing file as it was.
std::vector<std::string> exportProject(const Project& project, const std::filesystem::path& path,
                                       std::string_view format = {});

/// Those of exportFormats() that can hold a whole plan. The best for it comes first.
std::vector<ExportFormat> planFormats();

/// As exportProject(), with the site and the terms' features, tables and contours beside the turbines.
/// Importing reads it back.
std::vector<std::string> exportPlan(const Project& project, const std::filesystem::path& path,
                                    std::string_view format = {});

} // namespace leeward::io
