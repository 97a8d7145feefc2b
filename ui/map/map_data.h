#pragma once

#include "document/area_geometry.h"
#include "document/document.h"
#include "inner/evaluation.h"
#include "inner/inputs.h"

#include <QImage>

#include <map>
#include <stop_token>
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

/// The ground where a hub may stand, exactly.
class BuildableGround {
public:
    explicit BuildableGround(std::vector<Polygon> polygons);

    [[nodiscard]] const std::vector<Polygon>& polygons() const { return polygons_; }
    /// Stretches of its edge, among which are all that come within reach. Valid as long as this is.
    [[nodiscard]] std::vector<Chain> edgesNear(Point place, double reachM) const;

private:
    std::vector<Polygon> polygons_;
    std::vector<std::pair<Box, std::vector<Point>>> stretches_;
};

struct ClosedGround {
    std::string term;
    ExcludedGround ground;
};

/// What the map shows of the site and the wind that is too slow to derive on the GUI thread.
struct MapData {
    /// What this was derived from; null if nothing.
    ProjectPtr project;
    /// The regions less their setbacks. Never null, and the same object while the buildable ground is the
    /// same.
    std::shared_ptr<const std::vector<Polygon>> inside = std::make_shared<std::vector<Polygon>>();
    /// Null while it is being worked out.
    std::shared_ptr<const BuildableGround> buildable;
    /// For the live map only.
    double buildableM2 = 0;
    /// For pictures only: by the id of each layer that shows, its exclusions with their setbacks.
    std::map<int, std::vector<Polygon>> zones;
    /// Where terms allow no hub. Never null.
    std::shared_ptr<const std::vector<ClosedGround>> closed = std::make_shared<std::vector<ClosedGround>>();
    /// Under each term's key: what its settings put on the map.
    std::vector<std::pair<std::string, std::vector<TermFeature>>> features;
    std::vector<SelfCrossing> crossings;
    /// One for each of the site's backdrops; null if it cannot be decoded.
    std::vector<QImage> backdrops;
    /// The share of the year.
    std::vector<Petal> rose;
};

/// All of it, for a picture. None of these four throws.
MapData deriveMapData(const ProjectPtr& project);
/// Without what takes polygon algebra on the exclusions. Takes over from `earlier` what has not changed. Once
/// asked to stop, it gives what is not to be used.
MapData sketchMapData(const ProjectPtr& project, const MapData& earlier, const std::stop_token& stop = {});
std::shared_ptr<const BuildableGround> buildableGroundOf(const MapData& mapData);
/// The figure of the panels and the report.
double buildableM2Of(const Project& project, const std::stop_token& stop);

/// How often the wind comes from each direction. Never throws.
std::vector<Petal> frequencyPetals(const Wind& wind);

/// Sums petals into 36 sectors if they are too many to tell apart.
std::vector<Petal> gathered(std::vector<Petal> petals);

} // namespace leeward::ui
