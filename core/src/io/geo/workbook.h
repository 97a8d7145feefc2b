#pragma once

#include "io/import.h"

#include <filesystem>
#include <string>
#include <vector>

namespace leeward::io {

bool isWorkbook(const std::filesystem::path& path);

std::vector<std::string> sheetNames(const std::filesystem::path& path);

/// The sheet named in `chosen`, or else the first with numbers, as text for the table reader. Lines are the
/// sheet's rows.
std::string sheetAsText(const std::filesystem::path& path, const std::vector<std::string>& chosen,
                        Notes& notes);

} // namespace leeward::io
