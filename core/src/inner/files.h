#pragma once

// The inner interface. Reading and writing files.

#include "io/crs.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/export.h"
#include "io/files.h"
#include "io/import.h"
#include "io/merge/import_record.h"
#include "io/project_text.h"
#include "io/reprojection.h"
#include "io/text/json_writer.h"
#include "io/text/strings.h"
#include "io/units.h"
