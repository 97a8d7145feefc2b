#include "terms/ground/ground_limits.h"

#include "site/geos.h"
#include "terms/ground/zero_contour.h"

#include <iterator>

// Within a cell, the height and the rise are bilinear. The excess over a limit is a convex function of them,
// so in any part of the cell it stays below the bilinear mean of its values at that part's corners. Ground
// where that mean is negative is therefore certain to keep the limits.

namespace leeward {
namespace {

struct Size {
    std::size_t rings = 0;
    std::size_t vertices = 0;
};

constexpr double mostSamples = 4e5;
constexpr int mostSamplesACell = 16;
/// The polygon algebra takes about a second at either of these: simplifying an outline, and using it.
constexpr Size mostToSimplify{600, 60'000};
constexpr Size mostToKeep{8000, 120'000};
/// Ground that lies exactly at a limit, as a level seabed in whole meters does, keeps it.
constexpr double roundingM = 1e-7;
/// Beyond the limit by so little that the outline passes right by the sample.
constexpr float justBeyond = 1e-12F;

/// In meters, and NaN where that is not known.
float excessAt(const HeightGrid& grid, const GroundLimits& limits, Point place, double mostRise)
{
    if (std::isnan(grid.heightM(place))) {
        return std::numeric_limits<float>::quiet_NaN();
    }
    double excessM = -1e4;
    if (limits.lowestM || limits.highestM) {
        const auto [weightedM, weight] = grid.weightedSum(place);
        excessM = std::max(limits.lowestM ? *limits.lowestM * weight - weightedM : excessM,
                           limits.highestM ? weightedM - *limits.highestM * weight : excessM);
    }
    if (limits.maxSlopeDeg) {
        const double steeperM = (length(grid.rise(place)) - mostRise) * std::min(grid.cellXM, grid.cellYM);
        excessM = std::isnan(steeperM) ? steeperM : std::max(excessM, steeperM);
    }
    return static_cast<float>(excessM - roundingM);
}

/// A mesh that touches unknown ground gets positive corners all round, which leaves none of it allowed.
void closeGaps(Mesh& mesh)
{
    const std::vector<float> sampled = mesh.values;
    for (int row = 0; row < mesh.rows; ++row) {
        for (int column = 0; column < mesh.columns; ++column) {
            if (!std::isnan(sampled[mesh.indexOf(column, row)])) {
                continue;
            }
            for (int j = std::max(row - 1, 0); j <= std::min(row + 1, mesh.rows - 1); ++j) {
                for (int i = std::max(column - 1, 0); i <= std::min(column + 1, mesh.columns - 1); ++i) {
                    float& value = mesh.values[mesh.indexOf(i, j)];
                    value = value > justBeyond ? value : justBeyond;
                }
            }
        }
    }
}

/// The mesh's lines include the grid's own, and it reaches a little beyond `box`.
Mesh sampleExcess(const HeightGrid& grid, const GroundLimits& limits, const Box& box, int perCell)
{
    Mesh mesh{.step = {grid.cellXM / perCell, grid.cellYM / perCell}};
    const Point first{std::floor((box.low.x - grid.southWest.x) / mesh.step.x) - 2,
                      std::floor((box.low.y - grid.southWest.y) / mesh.step.y) - 2};
    mesh.origin = grid.southWest + Point{first.x * mesh.step.x, first.y * mesh.step.y};
    mesh.columns = static_cast<int>(std::ceil((box.high.x - mesh.origin.x) / mesh.step.x)) + 3;
    mesh.rows = static_cast<int>(std::ceil((box.high.y - mesh.origin.y) / mesh.step.y)) + 3;
    mesh.values.reserve(mesh.indexOf(0, mesh.rows));
    const double mostRise = std::tan(toRadians(limits.maxSlopeDeg.value_or(0)));
    for (int row = 0; row < mesh.rows; ++row) {
        for (int column = 0; column < mesh.columns; ++column) {
            mesh.values.push_back(excessAt(grid, limits, mesh.placeOf(column, row), mostRise));
        }
    }
    closeGaps(mesh);
    return mesh;
}

/// Joins `factor` meshes a side into one, which is beyond the limits as a whole if any part of it is.
Mesh coarsened(const Mesh& fine, int factor)
{
    Mesh coarse{fine.origin, factor * fine.step, (fine.columns - 1) / factor + 2,
                (fine.rows - 1) / factor + 2};
    coarse.values.assign(coarse.indexOf(0, coarse.rows), -1);
    for (int row = 0; row < fine.rows; ++row) {
        for (int column = 0; column < fine.columns; ++column) {
            if (fine.values[fine.indexOf(column, row)] < 0) {
                continue;
            }
            for (int j = std::max(row - 1, 0) / factor; j <= row / factor + 1; ++j) {
                for (int i = std::max(column - 1, 0) / factor; i <= column / factor + 1; ++i) {
                    coarse.values[coarse.indexOf(i, j)] = justBeyond;
                }
            }
        }
    }
    return coarse;
}

bool isWithin(const std::vector<Polygon>& polygons, const Size& most)
{
    Size size;
    for (const Polygon& polygon : polygons) {
        size.rings += 1 + polygon.holes.size();
        size.vertices += polygon.outline.size();
        for (const Ring& hole : polygon.holes) {
            size.vertices += hole.size();
        }
    }
    return size.rings <= most.rings && size.vertices <= most.vertices;
}

/// As close to the true line as its roughness allows.
Geometry allowedGround(const HeightGrid& grid, const GroundLimits& limits, const Box& box)
{
    const double cells = (box.size().x / grid.cellXM + 1) * (box.size().y / grid.cellYM + 1);
    int perCell = std::clamp(static_cast<int>(std::sqrt(mostSamples / cells)), 1, mostSamplesACell);
    Mesh mesh = sampleExcess(grid, limits, box, perCell);
    std::vector<Polygon> allowed = negativeGround(mesh);
    if (isWithin(allowed, mostToSimplify)) {
        const double toleranceM = std::min(0.5, std::min(grid.cellXM, grid.cellYM) / 20);
        std::vector<Polygon> simplified;
        for (const Polygon& polygon : allowed) {
            std::ranges::move(Geometry::disjoint({&polygon, 1}).simplifiedInward(toleranceM).polygons(),
                              std::back_inserter(simplified));
        }
        return Geometry::disjoint(simplified).madeValid();
    }
    while (perCell > 1 && !isWithin(allowed, mostToKeep)) {
        perCell /= 2;
        mesh = sampleExcess(grid, limits, box, perCell);
        allowed = negativeGround(mesh);
    }
    for (int factor = 2; !isWithin(allowed, mostToKeep); factor += (factor + 1) / 2) {
        allowed = negativeGround(coarsened(mesh, factor));
    }
    return Geometry::disjoint(allowed);
}

} // namespace

std::vector<Polygon> groundBeyondLimits(const HeightGrid& grid, const GroundLimits& limits,
                                        const std::vector<Area>& regions)
{
    // A little more than the regions, so that no sliver of them is left along their edges.
    constexpr double overhangM = 0.1;
    std::vector<Polygon> site = coveredPolygons(regions, overhangM);
    Box region;
    for (const Polygon& polygon : site) {
        std::ranges::for_each(polygon.outline, [&](Point vertex) { region.include(vertex); });
    }
    const Box known = grid.bounds();
    const bool complete =
        known.contains(region.low) && known.contains(region.high) && grid.summary().missingShare == 0;
    if (site.empty() || (complete && limits == GroundLimits())) {
        return {};
    }
    // With room for the outline of the allowed ground to be drawn in.
    const Box box = overlapOf(region.grown(std::max(grid.cellXM, grid.cellYM)), known);
    if (box.size().x <= 0 || box.size().y <= 0) {
        return site;
    }
    return Geometry::disjoint(site).without(allowedGround(grid, limits, box)).polygons();
}

} // namespace leeward
