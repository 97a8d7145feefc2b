#pragma once

#include "charts/picture.h"
#include "document/map_settings.h"
#include "leeward/project.h"
#include "report/report.h"

#include <stop_token>

namespace leeward::ui::report {

/// Evaluates the project several times over, so call it off the GUI thread.  Throws Error if the project
/// cannot be evaluated.
Report compose(const Project& project, const std::stop_token& stop = {}, const BasemapPtr& basemap = {});

/// The whole site in the light theme. Evaluates the layout if the project is far enough along for that.
Picture mapPicture(const Project& project, const MapSettings& settings);

} // namespace leeward::ui::report
