#include "site/plots.h"

#include <algorithm>

namespace leeward {

Site plotOf(Site site, int stage)
{
    std::erase_if(site.regions,
                  [stage](const Area& region) { return region.stage != stage && region.stage != 0; });
    return site;
}

PlotCheck::PlotCheck(const Site& site)
{
    if (std::ranges::count(site.regions, 0, &Area::stage) == std::ssize(site.regions)) {
        return;
    }
    std::map<int, Site> sites;
    for (const Area& region : site.regions) {
        sites[region.stage].regions.push_back({.shape = region.shape, .holes = region.holes});
    }
    for (const auto& [stage, own] : sites) {
        land_.try_emplace(stage, own);
    }
}

bool PlotCheck::trespasses(Point place, int stage) const
{
    constexpr double toleranceM = 1e-3;
    bool onOthers = false;
    for (const auto& [owner, land] : land_) {
        if (land.beyondBoundaryM(place) <= toleranceM) {
            if (owner == 0 || owner == stage) {
                return false;
            }
            onOthers = true;
        }
    }
    return onOthers;
}

} // namespace leeward
