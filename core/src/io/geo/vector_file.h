#pragma once

#include "io/geo/features.h"
#include "io/reading.h"

// GIS files and drawings.

namespace leeward::io {

/// Shapefile (zipped too), GeoJSON, KML, KMZ, GeoPackage and DXF.
bool isVectorFile(const std::filesystem::path& path, std::string_view head);
void surveyVectorFile(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readVectorFile(Reading& reading);

/// One or more geometries in well-known text.
void surveyWktFile(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readWktFile(Reading& reading);

/// Cuts one geometry off the text. An SRID= before it becomes the reading's stated system.
std::optional<Feature> takeWkt(std::string_view& text, Reading& reading);

} // namespace leeward::io
