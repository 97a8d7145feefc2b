#include "optimize/lattice.h"

#include "energy/surrogate_pricer.h"
#include "optimize/indexed_farm.h"

#include <limits>
#include <numbers>

namespace leeward {
namespace {

LatticeShape randomShape(const Problem& problem, std::size_t freeCount, Random& random)
{
    const BuildableArea& area = problem.area();
    // Rows along an edge pack best, and so do hexagonal ones; where there is room, other shapes may yield
    // more.
    const double pitchM = problem.pitchM(freeCount) / std::sqrt(problem.spacing().areaFactor());
    const double room = std::clamp(pitchM / std::max(problem.spacingM(), 1.0) - 0.8, 0.1, 1.0);
    Point along = random.direction();
    if (random.chance(0.6 - room / 2)) {
        const Point onEdge = area.sampleEdge(random);
        along = problem.spacing().isotropic(area.nearestOnEdge(onEdge + along) - onEdge);
    }
    return {bearingDeg(along),
            0.5 + room * random.uniform(-0.5, 0.5),
            std::log(std::numbers::sqrt3 / 2) + room * random.uniform(-0.3, 0.9),
            random.uniform(0.1, 0.75 + room * room / 2),
            {random.uniform(), random.uniform()}};
}

LatticeShape varied(LatticeShape shape, Random& random)
{
    const double size = std::exp(random.uniform(-3.5, 0));
    const auto step = [&](double most) { return random.chance(0.5) ? most * size * random.normal() : 0; };
    shape.bearingDeg += step(5);
    shape.stagger += step(0.1);
    shape.logRowGap += step(0.1);
    shape.overhang = std::clamp(shape.overhang + step(0.3), 0.0, 1.5);
    shape.phase = shape.phase + Point{step(0.5), step(0.5)};
    return shape;
}

/// The steps to the next node in a row, and to the next row.
std::pair<Point, Point> stepsOf(const Problem& problem, const LatticeShape& shape, std::size_t turbines)
{
    const BuildableArea& area = problem.area();
    const SpacingRule& spacing = problem.spacing();
    // The size at which the site, grown by the overhang, has one cell for each turbine. Holes add little.
    const double rowGap = std::exp(shape.logRowGap);
    const double cells = static_cast<double>(turbines) * rowGap * spacing.areaFactor();
    double outlineM = 0;
    for (const Box& box : area.polygonBounds()) {
        outlineM += 2 * (box.size().x + box.size().y);
    }
    const double rimM =
        std::min(area.perimeterM(), outlineM) * shape.overhang * std::sqrt(rowGap * spacing.areaFactor());
    const double unitM = (rimM + std::sqrt(rimM * rimM + 4 * cells * area.areaM2())) / (2 * cells);

    const Point row = unitM * unitToward(shape.bearingDeg);
    return {spacing.fromIsotropic(row),
            spacing.fromIsotropic(shape.stagger * row + rowGap * Point{-row.y, row.x})};
}

/// What a turbine amid a lattice of one kind loses to wakes in the mean wind. Infinite if the nodes are too
/// close.
double innerLossMwh(const Problem& problem, const LatticeShape& shape, std::size_t turbines,
                    const SurrogateModel& surrogate)
{
    // Wakes from farther away hardly tell one shape from another.
    constexpr double mostNodes = 300;
    const RotorKind* kind = problem.nextKind(problem.fixed());
    const auto [along, across] = stepsOf(problem, shape, turbines);
    // In steps along a row.
    const double rowGap = std::abs(cross(along, across)) / dot(along, along);
    const double stagger = dot(along, across) / dot(along, along);
    const double radius =
        std::sqrt(std::min(static_cast<double>(turbines) / 2, mostNodes) * rowGap / std::numbers::pi);
    std::vector<Point> offsets;
    for (int row = 0; row * rowGap < radius; ++row) {
        const double half = std::sqrt(radius * radius - std::pow(row * rowGap, 2));
        for (int node = row == 0 ? 1 : static_cast<int>(std::ceil(-half - row * stagger));
             node + row * stagger < half; ++node) {
            const Point offset = node * along + row * across;
            if (problem.spacing().crowds(problem.spacing().isotropic(offset), kind->diameterM,
                                         kind->diameterM)) {
                return std::numeric_limits<double>::infinity();
            }
            offsets.push_back(offset);
            offsets.push_back(-1.0 * offset);
        }
    }
    return SurrogatePricer::lossAmong(surrogate, offsets, kind);
}

/// The rows of a large farm are judged far sooner by one turbine than by all. This tries as many shapes that
/// way as take about the time of pricing one whole farm.
LatticeShape promisingShape(const Problem& problem, std::size_t freeCount, const SurrogateModel& surrogate,
                            Budget& budget, Random& random)
{
    const std::size_t draws = std::min<std::size_t>(freeCount * freeCount / 1000, 2000);
    LatticeShape best = randomShape(problem, freeCount, random);
    double leastMwh = std::numeric_limits<double>::infinity();
    for (std::size_t draw = 0; draw < draws; ++draw) {
        LatticeShape shape =
            2 * draw < draws ? randomShape(problem, freeCount, random) : varied(best, random);
        // The overhang thins the middle at the edge's cost, which only the whole farm can weigh.
        shape.overhang = best.overhang;
        if (const double lossMwh = innerLossMwh(problem, shape, freeCount, surrogate); lossMwh < leastMwh) {
            best = shape;
            leastMwh = lossMwh;
        }
    }
    budget.spend(draws / 2);
    return best;
}

/// The nodes on the site or near it, each with its distance outside.
std::vector<std::pair<double, Point>> nodesOf(const Problem& problem, const LatticeShape& shape,
                                              std::size_t turbines)
{
    const BuildableArea& area = problem.area();
    const auto [along, across] = stepsOf(problem, shape, turbines);
    const Point origin = area.bounds().center() + shape.phase.x * along + shape.phase.y * across;
    const double marginM = (shape.overhang + 0.4) * std::sqrt(std::abs(cross(along, across)));
    const Box box = area.bounds().grown(marginM);
    Box indices;
    for (const Point corner :
         {box.low, box.high, Point{box.low.x, box.high.y}, Point{box.high.x, box.low.y}}) {
        indices.include((1 / cross(along, across)) *
                        Point{cross(corner - origin, across), cross(along, corner - origin)});
    }

    std::vector<std::pair<double, Point>> nodes;
    // Slivers far apart would need a lattice of billions of nodes.
    if (indices.size().x * indices.size().y > 200 * static_cast<double>(turbines)) {
        return nodes;
    }
    for (auto j = std::lround(indices.low.y); j <= std::lround(indices.high.y); ++j) {
        for (auto i = std::lround(indices.low.x); i <= std::lround(indices.high.x); ++i) {
            const Point node = origin + static_cast<double>(i) * along + static_cast<double>(j) * across;
            if (box.contains(node)) {
                const Point onSite = area.project(node);
                nodes.emplace_back(distance(node, onSite), onSite);
            }
        }
    }
    return nodes;
}

std::optional<Farm> farmOf(const Problem& problem, const LatticeShape& shape, std::size_t freeCount,
                           Random& random)
{
    IndexedFarm indexed(problem, problem.fixed());
    const std::size_t pinned = problem.fixedCount() - problem.energy().neighborCount();
    std::vector<std::pair<double, Point>> nodes =
        nodesOf(problem, shape, std::max<std::size_t>(freeCount + pinned, 1));
    if (const RotorKind* typical = problem.nextKind(indexed.farm())) {
        std::erase_if(nodes, [&](const auto& node) { return !indexed.hasRoom(node.second, *typical); });
    }
    if (nodes.size() < freeCount) {
        return std::nullopt;
    }
    // If too many lie inside, the gaps fall at random.
    random.shuffle(nodes);
    std::ranges::stable_sort(nodes, {}, &std::pair<double, Point>::first);
    for (std::size_t index = 0; index < freeCount; ++index) {
        const RotorKind* kind = problem.nextKind(indexed.farm());
        if (kind == nullptr) {
            return std::nullopt;
        }
        indexed.add(nodes[index].second, kind);
    }
    return indexed.relax(random, 300) ? std::optional(indexed.farm()) : std::nullopt;
}

} // namespace

std::optional<Farm> latticeFarm(const Problem& problem, std::size_t freeCount, Random& random)
{
    return farmOf(problem, randomShape(problem, freeCount, random), freeCount, random);
}

std::optional<Lattice> bestLattice(const Problem& problem, std::size_t freeCount,
                                   const std::optional<LatticeShape>& near, const SurrogateModel& surrogate,
                                   GoalPricer& pricer, Budget budget, Random& random)
{
    constexpr double exploringShare = 0.5;
    std::optional<Lattice> best;
    double bestScore = -std::numeric_limits<double>::infinity();
    while (!budget.over()) {
        LatticeShape shape;
        if (best && budget.used() > exploringShare) {
            shape = varied(best->shape, random);
        } else if (!near) {
            shape = promisingShape(problem, freeCount, surrogate, budget, random);
        } else {
            shape = varied(*near, random);
            // The rows are what made the shape good. How the edge cuts them is tried afresh.
            shape.phase = {random.uniform(), random.uniform()};
        }
        std::optional<Farm> farm = farmOf(problem, shape, freeCount, random);
        // Pricing a whole farm is as much work as pricing each turbine, and failing to pack one is more.
        budget.spend(1, static_cast<double>(freeCount) * (farm ? 1 : 10));
        if (!farm) {
            continue;
        }
        pricer.reset(*farm);
        if (const double score = pricer.score(); score > bestScore) {
            best = {shape, std::move(*farm)};
            bestScore = score;
        }
    }
    return best;
}

} // namespace leeward
