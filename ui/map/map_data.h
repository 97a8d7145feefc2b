#pragma once

#include "document/document.h"
#include "inner/evaluation.h"
#include "inner/inputs.h"

#include <QImage>

#include <vector>

namespace leeward::ui {

struct SelfCrossing {
    AreaRef area;
    Point place;
};

struct Petal {
    double directionDeg = 0;
    double size = 0;
};

/// What the map shows of the site and the wind that is too slow to derive on the GUI thread.
struct MapData {
    /// What this was derived from; null if nothing.
    ProjectPtr project;
    std::vector<Polygon> buildable;
    double buildableM2 = 0;
    /// The exclusions with their buffers.
    std::vector<Polygon> excluded;
    /// Where terms allow no hub. Never null.
    std::shared_ptr<const std::vector<ExcludedGround>> closed =
        std::make_shared<std::vector<ExcludedGround>>();
    /// Under each term's key: what its settings put on the map.
    std::vector<std::pair<std::string, std::vector<TermFeature>>> features;
    std::vector<SelfCrossing> crossings;
    /// One for each of the site's backdrops; null if it cannot be decoded.
    std::vector<QImage> backdrops;
    /// The share of the year.
    std::vector<Petal> rose;
};

/// Takes over from `earlier` what has not changed. Never throws.
MapData deriveMapData(const ProjectPtr& project, const MapData& earlier = {});

/// How often the wind comes from each direction. Never throws.
std::vector<Petal> frequencyPetals(const Wind& wind);

/// Sums petals into 36 sectors if they are too many to tell apart.
std::vector<Petal> gathered(std::vector<Petal> petals);

} // namespace leeward::ui
