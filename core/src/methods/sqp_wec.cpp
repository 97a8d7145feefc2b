#include "methods/methods.h"
#include "methods/parts/coordinate_sqp.h"
#include "methods/parts/options.h"
#include "methods/parts/patterns.h"
#include "site/geos.h"

// Thomas et al. (2023), section 2.1 and table 1: wide wakes spread the turbines over the site's convex hull
// and then its concave hull, each joins its nearest region, and the wakes narrow in steps to their true
// width.

namespace leeward {
namespace {

constexpr double distributingWidening = 5;
constexpr double hullShare = 0.45;
/// The early steps only prepare the last, and need not converge as closely.
constexpr double hullTolerance = 4e-4;
constexpr double wideTolerance = 1.5e-4;

/// Andrew's monotone chain.
Polygon convexHull(const std::vector<Polygon>& polygons)
{
    std::vector<Point> points;
    for (const Polygon& polygon : polygons) {
        points.insert(points.end(), polygon.outline.begin(), polygon.outline.end());
    }
    std::ranges::sort(points, {}, [](Point point) { return std::pair(point.x, point.y); });
    Ring hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t first = hull.size();
        for (const Point point : points) {
            while (hull.size() >= first + 2 &&
                   cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return {hull};
}

/// The outlines, with every gap and inlet closed that is narrower than twice the radius.
std::vector<Polygon> concaveHull(const std::vector<Polygon>& polygons, double radiusM)
{
    std::vector<Geometry> parts;
    parts.reserve(polygons.size());
    for (const Polygon& polygon : polygons) {
        parts.push_back(Geometry::ring(polygon.outline));
    }
    // Shrinking a little less keeps the thinnest ground.
    const double toleranceM = radiusM / 100;
    return Geometry::unionOf(std::move(parts))
        .buffered(radiusM, toleranceM)
        .buffered(2 * toleranceM - radiusM, toleranceM)
        .polygons();
}

class Continuation {
public:
    explicit Continuation(const RunSetup& setup)
        : sqp_(setup), hull_{convexHull(setup.problem().area().polygons())}, hullEdge_(hull_), convex_(hull_),
          concave_(concaveHull(setup.problem().area().polygons(), 1.5 * setup.pitchM()))
    {
    }

    [[nodiscard]] Farm run(Random& random) const
    {
        return sqp_.bestRefined(random, [this](Trial& trial) { return series(trial); });
    }

private:
    /// Turbines evenly around the convex hull, and a turned square grid inside it.
    [[nodiscard]] Farm start(Trial& trial) const
    {
        const double spacingM = trial.problem.spacingM();
        const double onHull = std::min(hullShare * static_cast<double>(trial.count),
                                       hullEdge_.lengthM() / std::max(1.5 * spacingM, 1.0));
        const double shift = trial.random.uniform();
        std::vector<Point> places;
        for (const Perimeter::Slot& slot : hullEdge_.slots(static_cast<std::size_t>(onHull))) {
            places.push_back(hullEdge_.at(slot, shift).place);
        }
        const PolygonIndex& ground = convex_.ground();
        const double bearing = trial.random.uniform(0, 90);
        auto fitted = widestLattice(
            [&](double sideM) {
                return RowLattice::rows(ground.bounds().center(), bearing, sideM, sideM, 0);
            },
            ground.bounds(),
            [&](Point place) { return ground.contains(place) && ground.depthM(place) > spacingM; },
            (trial.count - places.size()) * 11 / 10, trial.setup.pitchM());
        if (!fitted || fitted->scaleM < spacingM) {
            return trial.setup.scattered(trial.count, trial.random);
        }
        trial.random.shuffle(fitted->nodes);
        for (const LatticeNode& node : std::span(fitted->nodes).first(trial.count - places.size())) {
            places.push_back(node.place);
        }
        return trial.setup.farmAt(places);
    }

    [[nodiscard]] Farm series(Trial& trial) const
    {
        const double widest = trial.parameter("widening");
        const std::size_t steps = trial.wholeParameter("steps");
        // The last step counts double.
        const auto parts = static_cast<double>(steps + 3);
        const CoarseEnergy& energy = sqp_.settings().energy;
        const auto present = trial.present();

        Farm farm = present ? *present : start(trial);
        if (!present) {
            farm = sqp_.optimized(trial, farm,
                                  {energy, convex_, distributingWidening, hullTolerance, 1 / parts});
            farm = sqp_.optimized(trial, farm, {energy, concave_, widest, hullTolerance, 2 / parts});
            farm = trial.setup.repaired(farm, trial.count, trial.random);
        }
        for (std::size_t step = 1; step < steps; ++step) {
            const double narrowed = static_cast<double>(step - 1) / static_cast<double>(steps - 1);
            SqpSettings settings =
                sqp_.settings(static_cast<double>(step + 2) / parts, std::lerp(widest, 1.0, narrowed));
            settings.tolerance = wideTolerance;
            farm = sqp_.optimized(trial, farm, settings);
        }
        return sqp_.optimized(trial, farm, sqp_.settings());
    }

    CoordinateSqp sqp_;
    std::vector<Polygon> hull_;
    Perimeter hullEdge_;
    BoundaryConstraints convex_;
    BoundaryConstraints concave_;
};

} // namespace

Method sqpWecMethod()
{
    return {{"sqp-wec",
             tr("SQP with wake expansion"),
             gradientGroup(),
             tr("Follows gradients while widened wakes narrow to their true width (Thomas et al. 2023)."),
             {realParameter("widening", tr("First widening"),
                            tr("The factor on the wakes' width in the first step."), 3, 1, 10),
              wholeParameter("steps", tr("Steps"),
                             tr("The optimizations from the first widening down to none."), 6, 1, 50),
              directionsParameter(100), blockParameter(), startsParameter()}},
            [](Search& search, Random& random) {
                const RunSetup setup(search, random);
                return Continuation(setup).run(random);
            },
            needsGradients};
}

} // namespace leeward
