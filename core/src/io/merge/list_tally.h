#pragma once

#include "io/merge/pairing.h"

#include <string>
#include <utility>
#include <vector>

namespace leeward::io {

using NameList = std::vector<std::string>;

/// Two states of a list, whose things are known by their names.
struct ListTally {
    NameList removed;
    NameList added;
    /// Their indices before and after.
    std::vector<std::pair<std::size_t, std::size_t>> changed;
    std::size_t kept = 0;

    ListTally(const NameList& before, const NameList& after, const Pairing::Test& equal);
};

template <class Item>
ListTally tallyItems(const std::vector<Item>& before, const std::vector<Item>& after, std::string Item::*name)
{
    return {eachOf(before, name), eachOf(after, name),
            [&](std::size_t one, std::size_t other) { return before[one] == after[other]; }};
}

} // namespace leeward::io
