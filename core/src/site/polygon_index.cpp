#include "site/polygon_index.h"

#include <numeric>
#include <optional>

namespace leeward {
namespace {

std::vector<Segment> edgesOf(const std::vector<Polygon>& polygons)
{
    std::vector<Segment> edges;
    const auto add = [&](const Ring& ring) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            edges.push_back({ring[i], ring[(i + 1) % ring.size()]});
        }
    };
    for (const Polygon& polygon : polygons) {
        add(polygon.outline);
        std::ranges::for_each(polygon.holes, add);
    }
    return edges;
}

double xAt(const Segment& edge, double y)
{
    return edge.from.x + (edge.to.x - edge.from.x) * (y - edge.from.y) / (edge.to.y - edge.from.y);
}

/// A vertex on the path counts as lying to its right, so that its two edges cross once between them.
bool crosses(const Segment& edge, Point from, Point to)
{
    const Point path = to - from;
    const Point along = edge.to - edge.from;
    return (cross(path, edge.from - from) > 0) != (cross(path, edge.to - from) > 0) &&
           (cross(along, from - edge.from) > 0) != (cross(along, to - edge.from) > 0);
}

} // namespace

PolygonIndex::PolygonIndex(const std::vector<Polygon>& polygons) : edges_(edgesOf(polygons))
{
    for (const Segment& edge : edges()) {
        bounds_.include(edge.from);
    }
    if (bounds_.empty()) {
        return;
    }
    const double cellsAcross = std::clamp(4 * std::sqrt(static_cast<double>(edges().size())), 16.0, 1024.0);
    cellM_ = std::max({bounds_.size().x, bounds_.size().y, 1e-3}) / cellsAcross;
    // Odd offsets keep cell centers off the edges of sites drawn with round numbers.
    corner_ = bounds_.low - cellM_ * Point{1 / std::numbers::pi, 1 / std::numbers::e};
    columns_ = static_cast<std::size_t>(bounds_.size().x / cellM_) + 2;
    rows_ = static_cast<std::size_t>(bounds_.size().y / cellM_) + 2;
    listEdgesByCell();
    classifyCenters();
}

Point PolygonIndex::centerOf(std::size_t column, std::size_t row) const
{
    return corner_ + cellM_ * Point{static_cast<double>(column) + 0.5, static_cast<double>(row) + 0.5};
}

template <class Visit> void PolygonIndex::forCellsOf(const Segment& edge, Visit visit) const
{
    constexpr double slack = 1e-6;
    const Segment inCells{(1 / cellM_) * (edge.from - corner_), (1 / cellM_) * (edge.to - corner_)};
    const auto [bottom, top] = std::minmax(inCells.from.y, inCells.to.y);
    for (auto row = static_cast<std::size_t>(bottom - slack); row <= static_cast<std::size_t>(top + slack);
         ++row) {
        double left = inCells.from.x;
        double right = inCells.to.x;
        if (top - bottom > slack) {
            left = xAt(inCells, std::clamp(static_cast<double>(row) - slack, bottom, top));
            right = xAt(inCells, std::clamp(static_cast<double>(row + 1) + slack, bottom, top));
        }
        const auto last = static_cast<std::size_t>(std::max(left, right) + slack);
        for (auto column = static_cast<std::size_t>(std::min(left, right) - slack); column <= last;
             ++column) {
            visit(row * columns_ + column);
        }
    }
}

void PolygonIndex::listEdgesByCell()
{
    firstEdge_.assign(columns_ * rows_ + 1, 0);
    for (const Segment& edge : edges()) {
        forCellsOf(edge, [&](std::size_t cell) { ++firstEdge_[cell]; });
    }
    std::partial_sum(firstEdge_.begin(), firstEdge_.end(), firstEdge_.begin());
    cellEdges_.resize(firstEdge_.back());
    for (std::uint32_t index = 0; index < edges().size(); ++index) {
        forCellsOf(edges()[index], [&](std::size_t cell) { cellEdges_[--firstEdge_[cell]] = index; });
    }
}

void PolygonIndex::classifyCenters()
{
    centerInside_.assign(columns_ * rows_, false);
    std::vector<std::uint32_t> rowEdges;
    std::vector<double> crossings;
    for (std::size_t row = 0; row < rows_; ++row) {
        rowEdges.assign(cellEdges_.begin() + firstEdge_[row * columns_],
                        cellEdges_.begin() + firstEdge_[(row + 1) * columns_]);
        std::ranges::sort(rowEdges);
        rowEdges.erase(std::unique(rowEdges.begin(), rowEdges.end()), rowEdges.end());
        const double y = centerOf(0, row).y;
        crossings.clear();
        for (const std::uint32_t index : rowEdges) {
            const Segment& edge = edges()[index];
            if ((edge.from.y > y) != (edge.to.y > y)) {
                crossings.push_back(xAt(edge, y));
            }
        }
        std::ranges::sort(crossings);
        std::size_t passed = 0;
        for (std::size_t column = 0; column < columns_; ++column) {
            while (passed < crossings.size() && crossings[passed] < centerOf(column, row).x) {
                ++passed;
            }
            centerInside_[row * columns_ + column] = passed % 2 == 1;
        }
    }
}

bool PolygonIndex::contains(Point place) const
{
    if (!bounds_.contains(place)) {
        return false;
    }
    const auto column = static_cast<std::size_t>((place.x - corner_.x) / cellM_);
    const auto row = static_cast<std::size_t>((place.y - corner_.y) / cellM_);
    const std::size_t cell = row * columns_ + column;
    bool inside = centerInside_[cell];
    for (std::uint32_t at = firstEdge_[cell]; at < firstEdge_[cell + 1]; ++at) {
        inside = inside != crosses(edges()[cellEdges_[at]], centerOf(column, row), place);
    }
    return inside;
}

Point PolygonIndex::nearestOnEdge(Point place) const
{
    // Searches mostly ask about places just beyond an edge, which the cells around them answer sooner than
    // the tree.
    const Point inCells = (1 / cellM_) * (place - corner_);
    for (const double reach : {0.5, 2.0}) {
        const auto cellAt = [](double position, std::size_t cells) {
            return static_cast<std::size_t>(position > 0 ? std::min(position, static_cast<double>(cells - 1))
                                                         : 0);
        };
        const std::size_t left = cellAt(inCells.x - reach, columns_);
        const std::size_t right = cellAt(inCells.x + reach, columns_);
        const std::size_t top = cellAt(inCells.y + reach, rows_);
        std::optional<Point> nearest;
        double least = reach * reach * cellM_ * cellM_;
        for (std::size_t row = cellAt(inCells.y - reach, rows_); row <= top; ++row) {
            for (std::uint32_t at = firstEdge_[row * columns_ + left];
                 at < firstEdge_[row * columns_ + right + 1]; ++at) {
                const Segment& edge = edges()[cellEdges_[at]];
                const Point candidate = nearestOnSegment(place, edge.from, edge.to);
                if (const double squared = dot(candidate - place, candidate - place); squared < least) {
                    least = squared;
                    nearest = candidate;
                }
            }
        }
        if (nearest) {
            return *nearest;
        }
    }
    return edges_.nearestPoint(place);
}

double PolygonIndex::depthM(Point place) const
{
    if (bounds_.empty()) {
        return -std::numeric_limits<double>::infinity();
    }
    const double gap = distance(place, nearestOnEdge(place));
    return contains(place) ? gap : -gap;
}

} // namespace leeward
