#include "methods/parts/patterns.h"

#include <numeric>
#include <utility>

namespace leeward {

RowLattice RowLattice::rows(Point origin, double bearingDeg, double alongM, double acrossM, double offsetM)
{
    const Point way = unitToward(bearingDeg);
    return {origin, alongM * way, offsetM * way + acrossM * Point{way.y, -way.x}};
}

double RowLattice::closestM(const SpacingRule& spacing) const
{
    // Gauss's reduction.
    Point shorter = spacing.isotropic(along);
    Point longer = spacing.isotropic(across);
    while (dot(shorter, shorter) > 0) {
        longer = longer - std::round(dot(shorter, longer) / dot(shorter, shorter)) * shorter;
        if (dot(longer, longer) >= dot(shorter, shorter)) {
            break;
        }
        std::swap(shorter, longer);
    }
    return length(shorter);
}

std::vector<LatticeNode> nodesOf(const RowLattice& lattice, const Box& box,
                                 const std::function<bool(Point)>& allows, std::size_t most)
{
    Box indices;
    for (const Point corner :
         {box.low, box.high, Point{box.low.x, box.high.y}, Point{box.high.x, box.low.y}}) {
        const Point offset = corner - lattice.origin;
        indices.include((1 / cross(lattice.along, lattice.across)) *
                        Point{cross(offset, lattice.across), cross(lattice.along, offset)});
    }
    // Slivers far apart would take billions of nodes.
    long visitsLeft = 200'000 + 400 * static_cast<long>(most);
    std::vector<LatticeNode> nodes;
    for (long row = std::lround(indices.low.y); row <= std::lround(indices.high.y); ++row) {
        for (long column = std::lround(indices.low.x); column <= std::lround(indices.high.x); ++column) {
            if (nodes.size() == most || --visitsLeft == 0) {
                return nodes;
            }
            LatticeNode node{static_cast<double>(column), static_cast<double>(row)};
            node.place = lattice.at(node.column, node.row);
            if (box.contains(node.place) && allows(node.place)) {
                nodes.push_back(node);
            }
        }
    }
    return nodes;
}

std::optional<FittedLattice> widestLattice(const std::function<RowLattice(double)>& latticeAt, const Box& box,
                                           const std::function<bool(Point)>& allows, std::size_t count,
                                           double guessM)
{
    std::optional<FittedLattice> fitted;
    double denseM = guessM / 16;
    double sparseM = guessM * 16;
    for (int step = 0; step < 11; ++step) {
        const double scaleM = std::sqrt(denseM * sparseM);
        std::vector<LatticeNode> nodes = nodesOf(latticeAt(scaleM), box, allows, 2 * count);
        (nodes.size() >= count ? denseM : sparseM) = scaleM;
        if (nodes.size() >= count) {
            fitted = {scaleM, std::move(nodes)};
        }
    }
    if (fitted) {
        std::ranges::stable_sort(fitted->nodes, {},
                                 [&](const LatticeNode& node) { return distance(node.place, box.center()); });
        fitted->nodes.resize(count);
    }
    return fitted;
}

std::vector<std::size_t> apportion(std::size_t total, std::span<const double> weights)
{
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::vector<std::size_t> shares;
    double running = 0;
    std::size_t given = 0;
    for (const double weight : weights) {
        running += weight;
        const auto due = static_cast<std::size_t>(std::lround(static_cast<double>(total) * running / sum));
        shares.push_back(due - std::exchange(given, due));
    }
    return shares;
}

Perimeter::Perimeter(const std::vector<Polygon>& polygons)
{
    for (const Polygon& polygon : polygons) {
        Ring& outline = outlines_.emplace_back(polygon.outline);
        outline.push_back(outline.front());
        std::vector<double>& distancesM = distancesM_.emplace_back(1, 0.0);
        for (std::size_t vertex = 1; vertex < outline.size(); ++vertex) {
            distancesM.push_back(distancesM.back() + distance(outline[vertex - 1], outline[vertex]));
        }
        lengthsM_.push_back(distancesM.back());
    }
}

double Perimeter::lengthM() const
{
    return std::accumulate(lengthsM_.begin(), lengthsM_.end(), 0.0);
}

std::vector<Perimeter::Slot> Perimeter::slotsOn(std::size_t outline, std::size_t count) const
{
    std::vector<Slot> list;
    while (list.size() < count) {
        list.push_back(
            {outline, static_cast<double>(list.size()), lengthsM_[outline] / static_cast<double>(count)});
    }
    return list;
}

std::vector<Perimeter::Slot> Perimeter::slots(std::size_t count) const
{
    const std::vector<std::size_t> shares = apportion(count, lengthsM_);
    std::vector<Slot> list;
    for (std::size_t outline = 0; outline < shares.size(); ++outline) {
        std::ranges::copy(slotsOn(outline, shares[outline]), std::back_inserter(list));
    }
    return list;
}

Perimeter::Station Perimeter::at(const Slot& slot, double shift) const
{
    const std::vector<double>& distancesM = distancesM_[slot.outline];
    const double laps = (slot.number + shift) * slot.gapM / distancesM.back();
    const double alongM = (laps - std::floor(laps)) * distancesM.back();
    const auto next = static_cast<std::size_t>(
        std::upper_bound(distancesM.begin() + 1, distancesM.end() - 1, alongM) - distancesM.begin());
    const Point from = outlines_[slot.outline][next - 1];
    const Point edge = outlines_[slot.outline][next] - from;
    const Point way = (1 / std::max(length(edge), 1e-12)) * edge;
    return {from + (alongM - distancesM[next - 1]) * way, slot.gapM * way};
}

} // namespace leeward
