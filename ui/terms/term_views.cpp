#include "terms/term_views.h"

#include "report/sections.h"
#include "terms/cables/cable_view.h"
#include "terms/chapters.h"
#include "terms/dwellings/dwelling_views.h"
#include "terms/ground/ground_view.h"

#include <algorithm>
#include <vector>

namespace leeward::ui {

TermView termViewOf(std::string_view key)
{
    const std::vector<TermView> views = {cableView(), dwellingView(), flickerView(), groundView(),
                                         noiseView()};
    const auto found = std::ranges::find(views, key, &TermView::key);
    return found != views.end() ? *found : TermView{key};
}

void addTermChapters()
{
    report::reviseChaptersWith(
        [](std::string_view key, const report::Subject& subject, report::Section& section) {
            if (const TermView view = termViewOf(key); view.reviseChapter) {
                view.reviseChapter(subject, section);
            }
        });
}

} // namespace leeward::ui
