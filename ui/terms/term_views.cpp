#include "terms/term_views.h"

#include "terms/ground/ground_view.h"

#include <algorithm>
#include <vector>

namespace leeward::ui {

TermView termViewOf(std::string_view key)
{
    const std::vector<TermView> views = {groundView()};
    const auto found = std::ranges::find(views, key, &TermView::key);
    return found != views.end() ? *found : TermView{key};
}

} // namespace leeward::ui
