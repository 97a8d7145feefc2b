#pragma once

#include "io/reading.h"
#include "terms/ground/height_grid.h"

#include <functional>
#include <span>
#include <string>

// Grids of numbers, which become the ground's heights.

namespace leeward::io {

/// A rectangle of a raster's cells.
struct CellRange {
    int column = 0;
    int row = 0;
    int columns = 0;
    int rows = 0;
};

/// An open raster, whatever its format.
struct Raster {
    int columns = 0;
    int rows = 0;
    /// In the file's coordinates: the middle of the first cell, and the steps to the next column and row.
    Point first;
    Point columnStep;
    Point rowStep;
    /// As in Reading.
    std::string crs;
    bool inDegrees = false;
    std::optional<double> coordinateUnitM;

    /// What the file says of its values; each may be empty.
    std::string quantity;
    std::string unit;
    std::optional<bool> positiveDown;
    /// Applied to what `read` gives.
    double scale = 1;
    double offset = 0;

    /// The file is read fastest in strips of so many rows.
    int rowsABlock = 1;
    /// Row by row, with NaN where the file says that it has no data.
    std::function<void(const CellRange&, std::span<double>)> read;
};

/// Throws Error if the raster is too small to interpolate in, or beyond the limit.
void requireRasterSize(double columns, double rows);

/// Elevation and depth, the likelier first. `name` is the file's and its quantity's.
std::vector<Role> heightRoles(const std::string& name);

/// Crops the raster to the project's site and turns it into heights in the project's coordinates.
void readHeights(const Raster& raster, Reading& reading);

// Esri ASCII grids, Surfer grids, and GeoTIFFs that are no pictures. `head` is the file's start, if it is
// text.
bool isGridFile(const std::filesystem::path& path, std::string_view head);
void surveyGridFile(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readGridFile(Reading& reading);

// NetCDF files that hold maps of one number, and no wind.
bool isNetcdfGrid(const std::filesystem::path& path);
void surveyNetcdfGrid(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readNetcdfGrid(Reading& reading);

} // namespace leeward::io
