#pragma once

#include "io/reading.h"

class GDALDataset;

// GeoTIFFs, and PNG or JPEG pictures with a world file, which become backdrops.

namespace leeward::io {

/// What a picture or a grid states. GDAL looks for a world file beside it, but not for the .prj that goes
/// with it.
std::string rasterCrs(GDALDataset& raster, std::filesystem::path path);

bool isPicture(const std::filesystem::path& path);
void surveyPicture(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readPicture(Reading& reading);

} // namespace leeward::io
