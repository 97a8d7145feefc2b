#pragma once

#include "site/spacing.h"
#include "wake/farm.h"

// The spacing rule on a plain farm. An IndexedFarm answers sooner, but only for the problem's own rotors.

namespace leeward {

inline std::vector<SpacingRule::Hub> hubsOf(const Farm& farm)
{
    std::vector<SpacingRule::Hub> hubs(farm.size());
    for (std::size_t index = 0; index < farm.size(); ++index) {
        hubs[index] = {farm.positions[index], farm.kinds[index]->diameterM};
    }
    return hubs;
}

/// Whether `hub` keeps its distance from the farm's first `count` turbines, apart from the one `ignored`.
inline bool hasRoomAmong(const SpacingRule& spacing, const Farm& farm, std::size_t count,
                         SpacingRule::Hub hub, std::size_t ignored = std::numeric_limits<std::size_t>::max())
{
    for (std::size_t other = 0; other < count; ++other) {
        if (other != ignored && spacing.crowds(spacing.isotropic(hub.place - farm.positions[other]),
                                               hub.diameterM, farm.kinds[other]->diameterM)) {
            return false;
        }
    }
    return true;
}

} // namespace leeward
