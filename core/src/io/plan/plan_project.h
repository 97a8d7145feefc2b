#pragma once

#include "io/plan/plan_rows.h"

namespace leeward::io {

/// Whether the rows of this part are read. Others, such as the buildable area, follow from those.
bool isReadPart(const std::string& part);

/// The manifest's project with the rows in it, which are in its system. Throws Error, naming the row.
Project projectOfPlan(const PlanManifest& manifest, const std::vector<PlanRow>& rows, Reading& reading);

} // namespace leeward::io
