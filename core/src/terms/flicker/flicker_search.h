#pragma once

#include "term/search.h"
#include "terms/flicker/flicker_model.h"

namespace leeward {

/// Keeps a search within the limits on flicker, or makes it weigh the energy that shutdowns take.
std::shared_ptr<const TermSearch> flickerSearch(std::shared_ptr<const FlickerModel> model,
                                                const TermContext& context, const SearchSpace& space);

} // namespace leeward
