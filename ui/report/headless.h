#pragma once

#include "inner/files.h"
#include "leeward/project.h"

#include <filesystem>
#include <string>
#include <vector>

// The exports that need Qt to draw, for a program without a window. This header needs no Qt.

namespace leeward::ui::report {

/// The report as PDF and HTML, and the map as PNG and SVG.
std::vector<io::ExportFormat> drawnFormats();

/// Writes one of those, by its name. Starts Qt with no display if it is not running, so call it on the main
/// thread. Throws Error, and then leaves any existing file as it was. `overlay` is the key of a
/// term's overlay, which a map then shows in place of the wakes. `basemapFile` is a local file to draw under
/// the maps. Nothing here uses the network.
void exportDrawn(const Project& project, const std::filesystem::path& path, const std::string& format,
                 const std::string& overlay = {}, const std::filesystem::path& basemapFile = {});

} // namespace leeward::ui::report
