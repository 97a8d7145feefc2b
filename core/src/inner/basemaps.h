#pragma once

// The inner interface. Pictures of the ground, drawn in a project's coordinates.

#include "io/basemap/map_file.h"
#include "io/basemap/warp.h"
