#pragma once

#include "io/reading.h"

#include <array>
#include <cstdint>
#include <stop_token>

class GDALDataset;

// GeoTIFFs, and PNG or JPEG pictures with a world file, which become backdrops.

namespace leeward::io {

class GdalScope;

/// A part of a picture, and the size to read it at.
struct PictureWindow {
    int left = 0;
    int top = 0;
    int columns = 0;
    int rows = 0;
    int width = 0;
    int height = 0;
    /// Picks pixels in place of averaging them, so that most are never read.
    bool hasty = false;
    /// Makes the reading fail.
    std::stop_token stop;
};

/// Red, green, blue and opacity. Values that are no bytes are stretched from black to white.
std::array<std::vector<std::uint8_t>, 4> readColors(const GdalScope& scope, GDALDataset& picture,
                                                    const PictureWindow& window);

/// Resampled, so that it is north up again.
Backdrop reprojectedBackdrop(const Backdrop& backdrop, const std::string& from, const std::string& to);

/// What a picture or a grid states. GDAL looks for a world file beside it, but not for the .prj that goes
/// with it.
std::string rasterCrs(GDALDataset& raster, std::filesystem::path path);

bool isPicture(const std::filesystem::path& path);
void surveyPicture(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readPicture(Reading& reading);

} // namespace leeward::io
