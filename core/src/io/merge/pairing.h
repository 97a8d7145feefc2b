#pragma once

#include "leeward/site.h"

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace leeward::io {

/// Finds which of a file's things are those that a project has. Each step pairs only what is still free, so
/// the surest goes first.
class Pairing {
public:
    /// By their indices.
    using Test = std::function<bool(std::size_t present, std::size_t imported)>;

    Pairing(std::size_t present, std::size_t imported);

    /// The nearest first.
    void byPlace(const std::vector<Point>& present, const std::vector<Point>& imported, double withinM,
                 const Test& fits = {});
    /// An empty name, or one that repeats, tells nothing.
    void byName(const std::vector<std::string>& present, const std::vector<std::string>& imported,
                const Test& fits = {});
    void join(std::size_t present, std::size_t imported);

    [[nodiscard]] std::optional<std::size_t> presentOf(std::size_t imported) const
    {
        return presentOf_[imported];
    }
    [[nodiscard]] bool isPaired(std::size_t present) const { return paired_[present]; }
    [[nodiscard]] std::size_t count() const { return count_; }

private:
    std::vector<bool> paired_;
    std::vector<std::optional<std::size_t>> presentOf_;
    std::size_t count_ = 0;
};

/// That member of each item.
template <class Item, class Value>
std::vector<Value> eachOf(const std::vector<Item>& items, Value Item::*member)
{
    std::vector<Value> values;
    values.reserve(items.size());
    for (const Item& item : items) {
        values.push_back(item.*member);
    }
    return values;
}

} // namespace leeward::io
