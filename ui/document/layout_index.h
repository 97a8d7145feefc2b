#pragma once

#include "leeward/turbine.h"

#include <cstddef>
#include <optional>
#include <string_view>
#include <unordered_map>

namespace leeward::ui {

/// Finds turbines by id in a layout, which must outlive this and stay as it is.
class LayoutIndex {
public:
    explicit LayoutIndex(const Layout& layout) : layout_(layout)
    {
        indices_.reserve(layout.size());
        for (std::size_t i = 0; i < layout.size(); ++i) {
            indices_.emplace(layout[i].id, i);
        }
    }

    [[nodiscard]] std::optional<std::size_t> indexOf(std::string_view id) const
    {
        const auto found = indices_.find(id);
        return found == indices_.end() ? std::nullopt : std::optional(found->second);
    }

    [[nodiscard]] const Turbine* find(std::string_view id) const
    {
        const auto index = indexOf(id);
        return index ? &layout_[*index] : nullptr;
    }

private:
    const Layout& layout_;
    std::unordered_map<std::string_view, std::size_t> indices_;
};

} // namespace leeward::ui
