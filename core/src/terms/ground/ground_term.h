#pragma once

#include "terms/ground/ground.h"

namespace leeward {

/// The settings have heights.
std::unique_ptr<const Term> makeGroundTerm(const GroundSettings& settings, const TermContext& context);

} // namespace leeward
