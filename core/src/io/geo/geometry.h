#pragma once

#include "io/geo/features.h"

class OGRGeometry;

namespace leeward::io {

/// Adds all parts of a geometry to the feature. Curves become chords of one degree.
void addGeometry(Feature& feature, const OGRGeometry& geometry);

} // namespace leeward::io
