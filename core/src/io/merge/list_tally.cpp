#include "io/merge/list_tally.h"

#include <map>
#include <string_view>

namespace leeward::io {

ListTally::ListTally(const NameList& before, const NameList& after, const Pairing::Test& equal)
{
    std::multimap<std::string_view, std::size_t> free;
    for (std::size_t at = 0; at < before.size(); ++at) {
        free.emplace(before[at], at);
    }
    std::vector<std::size_t> others;
    for (std::size_t at = 0; at < after.size(); ++at) {
        auto same = free.lower_bound(after[at]);
        while (same != free.end() && same->first == after[at] && !equal(same->second, at)) {
            ++same;
        }
        if (same != free.end() && same->first == after[at]) {
            free.erase(same);
            ++kept;
        } else {
            others.push_back(at);
        }
    }
    for (const std::size_t at : others) {
        if (const auto namesake = free.find(after[at]); namesake != free.end()) {
            changed.emplace_back(namesake->second, at);
            free.erase(namesake);
        } else {
            added.push_back(after[at]);
        }
    }
    for (const auto& entry : free) {
        removed.emplace_back(entry.first);
    }
}

} // namespace leeward::io
