#include "site/nearest_index.h"

#include "base/plane.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/geometries/segment.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace leeward {
namespace {

namespace geometry = boost::geometry;
using TreePoint = geometry::model::point<double, 2, geometry::cs::cartesian>;
using Entry = std::pair<geometry::model::segment<TreePoint>, std::size_t>;

/// Up to this many segments, trying each is quicker than the tree.
constexpr std::size_t fewSegments = 24;

} // namespace

struct NearestIndex::Tree {
    geometry::index::rtree<Entry, geometry::index::quadratic<8>> entries;
};

NearestIndex::NearestIndex(std::vector<Segment> segments) : segments_(std::move(segments))
{
    std::vector<Entry> entries;
    entries.reserve(segments_.size());
    for (const auto& [from, to] : segments_) {
        entries.push_back({{{from.x, from.y}, {to.x, to.y}}, entries.size()});
    }
    tree_ = std::make_shared<const Tree>(Tree{{entries.begin(), entries.end()}});
}

Point NearestIndex::nearestPoint(Point place) const
{
    if (segments_.size() > fewSegments) {
        Entry found;
        tree_->entries.query(geometry::index::nearest(TreePoint(place.x, place.y), 1), &found);
        return nearestOnSegment(place, segments_[found.second].from, segments_[found.second].to);
    }
    Point nearest;
    double least = std::numeric_limits<double>::infinity();
    for (const auto& [from, to] : segments_) {
        const Point candidate = nearestOnSegment(place, from, to);
        const double squared = dot(candidate - place, candidate - place);
        if (squared < least) {
            least = squared;
            nearest = candidate;
        }
    }
    return nearest;
}

std::vector<std::size_t> NearestIndex::nearestSegments(Point place, unsigned count) const
{
    std::vector<Entry> found(count);
    found.resize(
        tree_->entries.query(geometry::index::nearest(TreePoint(place.x, place.y), count), found.data()));
    std::vector<std::size_t> indices;
    indices.reserve(found.size());
    for (const Entry& entry : found) {
        indices.push_back(entry.second);
    }
    return indices;
}

} // namespace leeward
