#include "io/merge/pairing.h"

#include "base/plane.h"

#include <algorithm>
#include <map>
#include <string_view>
#include <tuple>
#include <utility>

namespace leeward::io {
namespace {

std::map<std::string_view, std::optional<std::size_t>> indexOfLoneNames(const std::vector<std::string>& names)
{
    std::map<std::string_view, std::optional<std::size_t>> index;
    for (std::size_t at = 0; at < names.size(); ++at) {
        if (const auto [entry, isNew] = index.try_emplace(names[at], at); !isNew || names[at].empty()) {
            entry->second.reset();
        }
    }
    return index;
}

} // namespace

Pairing::Pairing(std::size_t present, std::size_t imported) : paired_(present), presentOf_(imported) {}

void Pairing::byPlace(const std::vector<Point>& present, const std::vector<Point>& imported, double withinM,
                      const Test& fits)
{
    // A slanted axis, since things in a row share one coordinate.
    const auto along = [](Point place) { return 0.8 * place.x + 0.6 * place.y; };
    std::vector<std::pair<double, std::size_t>> free;
    for (std::size_t at = 0; at < present.size(); ++at) {
        if (!paired_[at]) {
            free.emplace_back(along(present[at]), at);
        }
    }
    std::sort(free.begin(), free.end());
    std::vector<std::tuple<double, std::size_t, std::size_t>> near;
    for (std::size_t at = 0; at < imported.size(); ++at) {
        const double own = along(imported[at]);
        auto other = std::lower_bound(free.begin(), free.end(), std::pair(own - withinM, std::size_t{0}));
        for (; !presentOf_[at] && other != free.end() && other->first <= own + withinM; ++other) {
            const double apartM = distance(present[other->second], imported[at]);
            if (apartM <= withinM && (!fits || fits(other->second, at))) {
                near.emplace_back(apartM, other->second, at);
            }
        }
    }
    std::sort(near.begin(), near.end());
    for (const auto& [apartM, one, other] : near) {
        join(one, other);
    }
}

void Pairing::byName(const std::vector<std::string>& present, const std::vector<std::string>& imported,
                     const Test& fits)
{
    const auto known = indexOfLoneNames(present);
    for (const auto& entry : indexOfLoneNames(imported)) {
        const auto namesake = known.find(entry.first);
        const std::optional<std::size_t> one = namesake != known.end() ? namesake->second : std::nullopt;
        const std::optional<std::size_t> other = entry.second;
        if (one && other && (!fits || fits(*one, *other))) {
            join(*one, *other);
        }
    }
}

void Pairing::join(std::size_t present, std::size_t imported)
{
    if (!paired_[present] && !presentOf_[imported]) {
        paired_[present] = true;
        presentOf_[imported] = present;
        ++count_;
    }
}

} // namespace leeward::io
