#pragma once

#include "io/reading.h"

// GeoTIFFs, and PNG or JPEG pictures with a world file, which become backdrops.

namespace leeward::io {

bool isPicture(const std::filesystem::path& path);
void surveyPicture(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readPicture(Reading& reading);

} // namespace leeward::io
