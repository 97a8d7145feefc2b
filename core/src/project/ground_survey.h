#pragma once

#include "leeward/project.h"

#include <cstddef>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

// The buildable area, and what each layer takes from it.

namespace leeward {

/// What a limit takes of the regions.
struct GroundCost {
    double coveredM2 = 0;
    /// The part that no other limit takes: what lifting this one gains, or what turning it on would lose.
    double aloneM2 = 0;
};

struct NearestTurbine {
    std::string id;
    /// The name of the exclusion that it is nearest to, or of the region that it stands in.
    std::string feature;
    /// To that shape, or to the boundary. Negative on the wrong side.
    double distanceM = 0;
    /// The setback of this turbine from this feature, with the site's own.
    double neededM = 0;
};

struct LayerFigures {
    SiteLayer layer;
    std::size_t features = 0;
    /// Those with a setback of their own.
    std::size_t differing = 0;
    /// For the largest turbine.
    double setbackM = 0;
    /// Of regions: the strip along the boundary.
    GroundCost cost;
    std::optional<NearestTurbine> nearest;
};

/// Ground that a term closes, such as steep slopes.
struct ClosedFigures {
    std::string title;
    GroundCost cost;
    /// Both only if it lies around things, such as dwellings.
    std::optional<double> setbackM;
    std::optional<NearestTurbine> nearest;
};

struct GroundSurvey {
    double regionsM2 = 0;
    double buildableM2 = 0;
    /// In the site's order. Areas in no layer are grouped as the window would.
    std::vector<LayerFigures> layers;
    std::vector<ClosedFigures> closed;
};

/// Leaves out the layers' nearest turbines. Once asked to stop, it returns figures that mean nothing.
GroundSurvey surveyGround(const Project& project, const std::stop_token& stop = {});
/// With the nearest turbines.
GroundSurvey surveyLayers(const Project& project, const std::stop_token& stop = {});

} // namespace leeward
