#pragma once

#include "io/reading.h"

// The layers that a file becomes, and what they remember of the way in which it was read.

namespace leeward::io {

/// Gives the areas of a boundary or of exclusions their layers, unless the file has brought some. Each of the
/// file's own layers of exclusions makes one.
void makeLayers(Reading& reading);

/// Those that read the layer's file in the same way again, into that layer.
ImportOptions optionsOf(const SiteLayer& layer);

/// Whether both are from files of one name, and from the same layers and features in them.
bool isSamePart(const LayerSource& one, const LayerSource& other);

/// The path as a layer keeps it.
std::string sourcePathOf(const std::filesystem::path& path);

} // namespace leeward::io
