#pragma once

#include "io/reading.h"

// WAsP's files of wind: a binned climate (.tab), and Weibull sectors at many points (.wrg and .rsf).

namespace leeward::io {

/// Plain tab-separated tables have the ending .tab too.
bool isTabFile(const std::filesystem::path& path, std::string_view head);
void surveyTabFile(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readTabFile(Reading& reading);

void surveyResourceFile(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readResourceFile(Reading& reading);

} // namespace leeward::io
