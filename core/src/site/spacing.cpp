#include "site/spacing.h"

namespace leeward {

void SpacingRule::forEachPair(std::span<const Hub> hubs, double withinM,
                              const std::function<bool(const Pair&)>& visit, std::size_t mostEach) const
{
    struct Entry {
        Point place;
        std::size_t index = 0;
    };
    std::vector<Entry> entries;
    entries.reserve(hubs.size());
    double widestM = 0;
    for (const Hub& hub : hubs) {
        entries.push_back({isotropic(hub.place), entries.size()});
        widestM = std::max(widestM, hub.diameterM);
    }
    std::ranges::sort(entries, {}, [](const Entry& entry) { return std::pair(entry.place.x, entry.index); });
    const double reachM = leastM(widestM, widestM) + withinM;
    for (auto left = entries.begin(); left != entries.end(); ++left) {
        std::size_t counted = 0;
        for (auto right = left + 1;
             right != entries.end() && right->place.x - left->place.x < reachM && counted < mostEach;
             ++right) {
            if (std::abs(right->place.y - left->place.y) >= reachM) {
                continue;
            }
            const auto [first, second] = std::minmax(left->index, right->index);
            const double gapM =
                distance(left->place, right->place) - leastM(hubs[first].diameterM, hubs[second].diameterM);
            counted += gapM < withinM && visit({first, second, gapM}) ? 1 : 0;
        }
    }
}

double SpacingRule::trueGapM(std::span<const Hub> hubs, const Pair& pair) const
{
    const Point offset = hubs[pair.first].place - hubs[pair.second].place;
    return length(offset) > 0 ? pair.gapM * length(offset) / length(isotropic(offset)) : pair.gapM;
}

} // namespace leeward
