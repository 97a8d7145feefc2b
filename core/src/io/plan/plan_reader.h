#pragma once

#include "io/plan/plan_rows.h"
#include "io/reading.h"

// Leeward's own exports of a whole plan. Choosing features, columns, or a layer that is derived, such as the
// buildable area, reads the file as any other of its format.

namespace leeward::io {

void surveyPlan(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readPlan(Reading& reading);

} // namespace leeward::io
