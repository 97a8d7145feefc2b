#include "terms/dwellings/path_cache.h"

namespace leeward {
namespace {

constexpr double finestCellM = 25;
constexpr double mostNodes = 8e6;

} // namespace

PathCache::PathCache(Box extent, std::size_t receivers, Grade grade)
    : extent_(extent),
      cellM_(std::max(finestCellM,
                      length(extent.size()) * std::sqrt(static_cast<double>(receivers) / (2 * mostNodes)))),
      columns_(static_cast<std::size_t>(extent.size().x / cellM_) + 2),
      rows_(static_cast<std::size_t>(extent.size().y / cellM_) + 2), grade_(std::move(grade)),
      nodes_(receivers * columns_ * rows_)
{
}

int PathCache::at(std::size_t receiver, Point place) const
{
    if (!extent_.contains(place)) {
        return grade_(receiver, place);
    }
    const auto west = static_cast<std::size_t>((place.x - extent_.low.x) / cellM_);
    const auto south = static_cast<std::size_t>((place.y - extent_.low.y) / cellM_);
    int worst = 0;
    for (const std::size_t row : {south, south + 1}) {
        for (const std::size_t column : {west, west + 1}) {
            std::atomic<std::uint8_t>& node = nodes_[(receiver * rows_ + row) * columns_ + column];
            int known = node.load(std::memory_order_relaxed);
            if (known == 0) {
                known = 1 + grade_(receiver, extent_.low + cellM_ * Point{static_cast<double>(column),
                                                                          static_cast<double>(row)});
                node.store(static_cast<std::uint8_t>(known), std::memory_order_relaxed);
            }
            worst = std::max(worst, known - 1);
        }
    }
    return worst;
}

} // namespace leeward
