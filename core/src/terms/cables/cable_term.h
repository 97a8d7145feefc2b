#pragma once

#include "terms/cables/cable_settings.h"

namespace leeward {

/// What CableSettings::prepare() gives.
std::shared_ptr<const Term> cableTerm(const CableSettings& settings, const TermContext& context);

} // namespace leeward
