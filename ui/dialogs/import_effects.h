#pragma once

#include "inner/imports.h"

#include <QStringList>

#include <stop_token>

// What an import does to a project, a line each.

namespace leeward::ui {

QStringList differenceLines(const std::vector<io::Difference>& differences, io::Difference::Kind kind);

/// The buildable area, the energy and the broken limits, before and after. What would take long is left out.
/// Safe on any thread.
QStringList figureLines(const Project& before, const Project& after, const std::stop_token& stop);

} // namespace leeward::ui
