#pragma once

#include "leeward/project.h"

namespace leeward {

// Each throws Error, naming the field, its value and the rule. A part that is merely still empty (no
// regions, no wind, no turbines) is valid: unfinished work must save and open.

void validate(const Site& site);
void validate(const Wind& wind);
void validate(const TurbineType& type);
void validate(const WakeModel& model);
void validate(const Constraints& constraints);
void validate(const Economics& economics);
void validate(const OptimizeOptions& options);
void validate(const Project& project);

} // namespace leeward
