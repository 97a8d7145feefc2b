#pragma once

#include "site/site_check.h"

#include <map>

// The land of each build stage.

namespace leeward {

/// With only the stage's regions and those that serve any stage.
Site plotOf(Site site, int stage);

class PlotCheck {
public:
    explicit PlotCheck(const Site& site);

    /// Whether the place lies on other stages' land and not on this one's.
    [[nodiscard]] bool trespasses(Point place, int stage) const;

private:
    /// By stage; 0 is the land that serves any. Empty if no region has a stage.
    std::map<int, SiteCheck> land_;
};

} // namespace leeward
