#pragma once

#include "base/unused_name.h"
#include "io/import.h"
#include "io/merge/pairing.h"

#include <algorithm>

// An import's dwellings, substations and named things, into a project's lists.

namespace leeward::io {

/// Those in one place, or of one name and near each other. Two files may well both count from 1.
Pairing pairDwellings(const std::vector<Dwelling>& present, const std::vector<Dwelling>& imported);
Pairing pairSubstations(const std::vector<Substation>& present, const std::vector<Substation>& imported);

void mergeDwellingList(std::vector<Dwelling>& list, const std::vector<Dwelling>& imported, Merge merge);

/// For pictures, modes and cable types. What the list holds already is not added twice.
template <class Item>
void mergeByName(std::vector<Item>& list, const std::vector<Item>& imported, Merge merge)
{
    if (merge == Merge::Replace && !imported.empty()) {
        list.clear();
    }
    for (const Item& item : imported) {
        const auto namesake = std::ranges::find(list, item.name, &Item::name);
        if (namesake != list.end() && (merge == Merge::Update || merge == Merge::Reload)) {
            *namesake = item;
        } else if (namesake == list.end() || !(*namesake == item)) {
            const std::string name = unusedName(item.name, list);
            list.emplace_back(item).name = name;
        }
    }
}

} // namespace leeward::io
