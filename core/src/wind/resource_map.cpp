#include "wind/resource_map.h"

#include "site/nearest_index.h"

#include <array>
#include <optional>

namespace leeward {
namespace {

constexpr std::size_t noNode = std::numeric_limits<std::size_t>::max();

struct Share {
    std::size_t node = 0;
    double weight = 0;
};

std::vector<double> distinct(const std::vector<Point>& nodes, double Point::*axis)
{
    std::vector<double> values;
    values.reserve(nodes.size());
    for (const Point& node : nodes) {
        values.push_back(node.*axis);
    }
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

std::size_t positionOf(const std::vector<double>& axis, double value)
{
    return static_cast<std::size_t>(std::ranges::lower_bound(axis, value) - axis.begin());
}

/// The two lines of a lattice on either side of a coordinate, with their weights.
std::array<Share, 2> bracket(const std::vector<double>& axis, double value)
{
    const std::size_t above = std::min(positionOf(axis, value), axis.size() - 1);
    const std::size_t below = above > 0 ? above - 1 : 0;
    const double t = above > below ? std::min(1.0, (value - axis[below]) / (axis[above] - axis[below])) : 0;
    return {{{below, 1 - t}, {above, t}}};
}

} // namespace

struct ResourceMap::Index {
    explicit Index(const std::vector<Point>& nodes)
        : xs(distinct(nodes, &Point::x)), ys(distinct(nodes, &Point::y))
    {
        // A lattice may have gaps, as where a grid was clipped to the site.
        if (xs.size() * ys.size() <= 2 * nodes.size()) {
            lattice.assign(xs.size() * ys.size(), noNode);
            for (std::size_t node = 0; node < nodes.size(); ++node) {
                lattice[positionOf(ys, nodes[node].y) * xs.size() + positionOf(xs, nodes[node].x)] = node;
            }
        }
        if (lattice.empty() || std::ranges::count(lattice, noNode) > 0) {
            std::vector<Segment> points;
            points.reserve(nodes.size());
            for (const Point node : nodes) {
                points.push_back({node, node});
            }
            scattered.emplace(std::move(points));
        }
    }

    [[nodiscard]] std::vector<Share> sharesAt(Point place) const
    {
        std::vector<Share> shares;
        if (!lattice.empty()) {
            for (const Share row : bracket(ys, place.y)) {
                for (const Share column : bracket(xs, place.x)) {
                    shares.push_back(
                        {lattice[row.node * xs.size() + column.node], row.weight * column.weight});
                }
            }
            if (std::ranges::count(shares, noNode, &Share::node) == 0) {
                return shares;
            }
            shares.clear();
        }
        // Weights fade to nothing at the fifth nearest node, so the wind does not jump where it changes.
        constexpr unsigned neighbors = 5;
        double farthestM = 0;
        for (const std::size_t node : scattered->nearestSegments(place, neighbors)) {
            shares.push_back({node, std::max(distance(place, scattered->segments()[node].from), 1e-6)});
            farthestM = std::max(farthestM, shares.back().weight);
        }
        const double fade = shares.size() == neighbors ? (1 - 1e-9) / farthestM : 0;
        for (Share& share : shares) {
            share.weight = std::pow(1 / share.weight - fade, 2);
        }
        return shares;
    }

    std::vector<double> xs;
    std::vector<double> ys;
    std::vector<std::size_t> lattice;
    std::optional<NearestIndex> scattered;
};

ResourceMap::ResourceMap(const ResourceGrid& grid)
    : grid_(grid), index_(std::make_shared<const Index>(*grid.nodes))
{
}

WeibullRose ResourceMap::roseAt(Point place) const
{
    const auto count = static_cast<std::size_t>(grid_.sectorCount);
    WeibullRose rose{grid_.firstDirectionDeg, std::vector<WeibullSector>(count)};
    if (grid_.nodes->empty()) {
        return rose;
    }
    const std::vector<Share> shares = index_->sharesAt(place);
    for (std::size_t sector = 0; sector < count; ++sector) {
        WeibullSector sum{0, 0, 0};
        double all = 0;
        double windy = 0;
        for (const auto& [node, weight] : shares) {
            const WeibullSector& local = (*grid_.sectors)[node * count + sector];
            all += weight;
            // An empty sector's speeds are placeholders.
            if (local.probability > 0) {
                windy += weight;
                sum.probability += weight * local.probability;
                sum.scaleMs += weight * local.scaleMs;
                sum.shape += weight * local.shape;
            }
        }
        if (windy > 0) {
            rose.sectors[sector] = {sum.probability / all, sum.scaleMs / windy, sum.shape / windy};
        }
    }
    return rose;
}

Box ResourceMap::bounds() const
{
    if (grid_.nodes->empty()) {
        return {};
    }
    return {{index_->xs.front(), index_->ys.front()}, {index_->xs.back(), index_->ys.back()}};
}

} // namespace leeward
