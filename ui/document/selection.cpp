#include "document/selection.h"

namespace leeward::ui {

std::vector<std::size_t> Selection::indicesIn(const Layout& layout) const
{
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < layout.size() && indices.size() < turbines.size(); ++i) {
        if (turbines.contains(layout[i].id)) {
            indices.push_back(i);
        }
    }
    return indices;
}

std::vector<std::size_t> Selection::pointsOf(std::string_view term) const
{
    std::vector<std::size_t> indices;
    for (const PointRef point : points) {
        if (point.term == term) {
            indices.push_back(point.index);
        }
    }
    return indices;
}

std::optional<std::size_t> Selection::onlyIndexIn(const Layout& layout) const
{
    if (turbines.size() != 1) {
        return std::nullopt;
    }
    const std::vector<std::size_t> indices = indicesIn(layout);
    return indices.empty() ? std::nullopt : std::optional(indices.front());
}

} // namespace leeward::ui
