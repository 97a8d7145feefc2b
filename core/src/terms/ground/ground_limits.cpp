#include "terms/ground/ground_limits.h"

#include "base/random.h"
#include "site/geos.h"
#include "site/polygon_index.h"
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
constexpr int blocksASide = 48;
constexpr int leastBlockSide = 12;
/// The polygon algebra takes a second or two at either of these: simplifying an outline, and using it.
constexpr Size mostToSimplify{600, 60'000};
constexpr Size mostToKeep{16'000, 120'000};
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
Mesh sampleExcess(const HeightGrid& grid, const GroundLimits& limits, const Box& box, int perCell,
                  const std::stop_token& stop)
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
        if (stop.stop_requested()) {
            return {};
        }
        for (int column = 0; column < mesh.columns; ++column) {
            mesh.values.push_back(excessAt(grid, limits, mesh.placeOf(column, row), mostRise));
        }
    }
    closeGaps(mesh);
    return mesh;
}

/// Closes whole blocks of the mesh until `share` of the outline is gone. Those go first that have the most
/// outline for the ground that they leave open on the site.
void closeRoughest(Mesh& mesh, const PolygonIndex& site, double share)
{
    const int side = std::max(std::max(mesh.columns, mesh.rows) / blocksASide, leastBlockSide);
    struct Block {
        int column = 0;
        int row = 0;
        double crossings = 0;
        double open = 0;
        bool offSite = false;
    };
    const auto forEachNode = [&](const Block& block, const auto& visit) {
        for (int row = block.row; row < std::min(block.row + side, mesh.rows - 1); ++row) {
            for (int column = block.column; column < std::min(block.column + side, mesh.columns - 1);
                 ++column) {
                visit(mesh.indexOf(column, row));
            }
        }
    };
    std::vector<Block> blocks;
    double toClose = 0;
    for (int row = 0; row < mesh.rows; row += side) {
        for (int column = 0; column < mesh.columns; column += side) {
            Block& block = blocks.emplace_back(Block{column, row});
            forEachNode(block, [&](std::size_t at) {
                const bool open = mesh.values[at] < 0;
                block.open += open ? 1 : 0;
                for (const std::size_t next : {at + 1, at + mesh.indexOf(0, 1)}) {
                    block.crossings += open != (mesh.values[next] < 0) ? 1 : 0;
                }
            });
            block.offSite = site.depthM(mesh.placeOf(column + side / 2, row + side / 2)) <
                            -length(mesh.step) * (side + 2) / 2;
            toClose += share * block.crossings;
        }
    }
    std::erase_if(blocks, [](const Block& block) { return block.open == 0; });
    std::ranges::stable_sort(blocks, std::greater(), [](const Block& block) {
        return std::pair(block.offSite, block.crossings / block.open);
    });
    for (auto block = blocks.begin(); block != blocks.end() && toClose >= 0; ++block) {
        forEachNode(*block, [&](std::size_t at) { mesh.values[at] = std::max(mesh.values[at], justBeyond); });
        toClose -= block->crossings;
    }
}

/// How many times as large as `most` the polygons are.
double timesOver(const std::vector<Polygon>& polygons, const Size& most)
{
    Size size;
    for (const Polygon& polygon : polygons) {
        size.rings += 1 + polygon.holes.size();
        size.vertices += polygon.outline.size();
        for (const Ring& hole : polygon.holes) {
            size.vertices += hole.size();
        }
    }
    return std::max(static_cast<double>(size.rings) / static_cast<double>(most.rings),
                    static_cast<double>(size.vertices) / static_cast<double>(most.vertices));
}

/// As close to the true line as its roughness allows.
Geometry allowedGround(const HeightGrid& grid, const GroundLimits& limits, const PolygonIndex& site,
                       const Box& box, const std::stop_token& stop)
{
    const double cells = (box.size().x / grid.cellXM + 1) * (box.size().y / grid.cellYM + 1);
    int perCell = std::clamp(static_cast<int>(std::sqrt(mostSamples / cells)), 1, mostSamplesACell);
    Mesh mesh = sampleExcess(grid, limits, box, perCell, stop);
    std::vector<Polygon> allowed = negativeGround(mesh);
    if (timesOver(allowed, mostToSimplify) <= 1) {
        const double toleranceM = std::min(0.5, std::min(grid.cellXM, grid.cellYM) / 20);
        std::vector<Polygon> simplified;
        for (const Polygon& polygon : allowed) {
            if (stop.stop_requested()) {
                return Geometry::disjoint({});
            }
            std::ranges::move(Geometry::disjoint({&polygon, 1}).simplifiedInward(toleranceM).polygons(),
                              std::back_inserter(simplified));
        }
        return Geometry::disjoint(simplified).madeValid();
    }
    while (perCell > 1 && timesOver(allowed, mostToKeep) > 1) {
        perCell /= 2;
        mesh = sampleExcess(grid, limits, box, perCell, stop);
        allowed = negativeGround(mesh);
    }
    while (!stop.stop_requested() && timesOver(allowed, mostToKeep) > 1) {
        closeRoughest(mesh, site, 1 - 0.95 / timesOver(allowed, mostToKeep));
        allowed = negativeGround(mesh);
    }
    return Geometry::disjoint(allowed);
}

/// The share of the site that breaks a limit or has no data.
double shareBeyond(const HeightGrid& grid, const GroundLimits& limits, const PolygonIndex& site)
{
    constexpr int probes = 10'000;
    const Box& box = site.bounds();
    const double mostRise = std::tan(toRadians(limits.maxSlopeDeg.value_or(0)));
    Random random(1);
    double inside = 0;
    double beyond = 0;
    for (int probe = 0; probe < 100 * probes && inside < probes; ++probe) {
        if (const Point place{random.uniform(box.low.x, box.high.x), random.uniform(box.low.y, box.high.y)};
            site.contains(place)) {
            ++inside;
            beyond += excessAt(grid, limits, place, mostRise) < 0 ? 0 : 1;
        }
    }
    return inside > 0 ? beyond / inside : 1;
}

} // namespace

GroundBeyondLimits groundBeyondLimits(const HeightGrid& grid, const GroundLimits& limits,
                                      const std::vector<Area>& regions, const std::stop_token& stop)
{
    // A little more than the regions, so that no sliver of them is left along their edges.
    constexpr double overhangM = 0.1;
    const std::vector<Polygon> site = coveredPolygons(regions, overhangM);
    const Box region = boundsOf(regions).grown(2 * overhangM);
    const Box known = grid.bounds();
    const bool complete =
        known.contains(region.low) && known.contains(region.high) && grid.summary().missingShare == 0;
    if (site.empty() || (complete && limits == GroundLimits())) {
        return {};
    }
    // With room for the outline of the allowed ground to be drawn in.
    const Box box = overlapOf(region.grown(std::max(grid.cellXM, grid.cellYM)), known);
    if (box.size().x <= 0 || box.size().y <= 0) {
        return {site, 1, 1};
    }
    const PolygonIndex index(site);
    const Geometry allowed = allowedGround(grid, limits, index, box, stop);
    if (stop.stop_requested()) {
        return {};
    }
    GroundBeyondLimits found{Geometry::disjoint(site).without(allowed).polygons()};
    found.coveredShare = areaM2(found.polygons) / areaM2(site);
    found.beyondShare = shareBeyond(grid, limits, index);
    return found;
}

} // namespace leeward
