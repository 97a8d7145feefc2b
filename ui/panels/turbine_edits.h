#pragma once

#include "leeward/project.h"

#include <string>

// Changes to turbine types that keep every layout of the project in step.

namespace leeward::ui {

void renameType(Project& project, std::size_t type, const std::string& name);
/// Throws Error while any turbine is of that type.
void removeType(Project& project, std::size_t type);
/// Under a name of its own, at the end. In a farm without turbines it goes first, so that new ones take it.
void addType(Project& project, TurbineType type);

/// In the order of the alternatives of PowerCurve.
enum class PowerKind { Table, Coefficients, Cubic };

/// The nearest curve of another kind.
PowerCurve convertedPower(const TurbineType& type, PowerKind kind);

} // namespace leeward::ui
