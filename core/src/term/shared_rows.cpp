#include "term/shared_rows.h"

#include <algorithm>

namespace leeward {
namespace {

void joinTables(TermResult& first, TermResult& later)
{
    for (TermTable& table : first.tables) {
        const auto same =
            std::ranges::find(later.tables, std::string_view(table.key),
                              [](const TermTable& other) { return std::string_view(other.key); });
        if (same != later.tables.end()) {
            std::ranges::move(same->columns, std::back_inserter(table.columns));
            later.tables.erase(same);
        }
    }
}

void joinFeatures(TermResult& first, TermResult& later)
{
    if (!std::ranges::equal(first.features, later.features, [](const TermFeature& a, const TermFeature& b) {
            return a.symbol == b.symbol && a.points == b.points;
        })) {
        return;
    }
    for (std::size_t at = 0; at < first.features.size(); ++at) {
        TermFeature& feature = first.features[at];
        const TermFeature& other = later.features[at];
        feature.status = std::max(feature.status, other.status);
        feature.description +=
            (feature.description.empty() || other.description.empty() ? "" : "\n") + other.description;
    }
    later.features.clear();
}

} // namespace

void joinSharedRows(TermResults& results)
{
    for (auto first = results.list.begin(); first != results.list.end(); ++first) {
        for (auto later = results.list.end() - 1; later != first; --later) {
            joinTables(*first, *later);
            joinFeatures(*first, *later);
        }
    }
}

} // namespace leeward
