#pragma once

#include "leeward/project.h"

#include <compare>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace leeward::ui {

enum class AreaKind { Region, Exclusion };

struct AreaRef {
    AreaKind kind = AreaKind::Region;
    std::size_t index = 0;
    auto operator<=>(const AreaRef&) const = default;
};

/// The site's regions or its exclusions, as const as the site is.
inline auto& areasOf(auto& site, AreaKind kind)
{
    return kind == AreaKind::Region ? site.regions : site.exclusions;
}
inline auto& areaAt(auto& site, AreaRef area)
{
    return areasOf(site, area.kind)[area.index];
}

/// One of a term's points, such as a dwelling. See TermEditor.
struct PointRef {
    /// The term's key, which is a literal.
    std::string_view term;
    std::size_t index = 0;
    auto operator<=>(const PointRef&) const = default;
};

struct Selection {
    /// By id.
    std::set<std::string> turbines;
    std::set<AreaRef> areas;
    std::set<PointRef> points;

    [[nodiscard]] std::size_t size() const { return turbines.size() + areas.size() + points.size(); }
    [[nodiscard]] bool empty() const { return size() == 0; }
    /// The indices of that term's selected points, ascending.
    [[nodiscard]] std::vector<std::size_t> pointsOf(std::string_view term) const;
    /// The selected turbines' places in `layout`, ascending.
    [[nodiscard]] std::vector<std::size_t> indicesIn(const Layout& layout) const;
    /// The same, if exactly one turbine is selected.
    [[nodiscard]] std::optional<std::size_t> onlyIndexIn(const Layout& layout) const;
    bool operator==(const Selection&) const = default;
};

} // namespace leeward::ui
