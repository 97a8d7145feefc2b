#include "term/settings.h"

#include <algorithm>

namespace leeward {

bool Terms::operator==(const Terms& other) const
{
    return std::ranges::equal(list, other.list,
                              [](const auto& a, const auto& b) { return a == b || a->equals(*b); });
}

const TermSettings* findTerm(const Terms& terms, std::string_view key)
{
    const auto found = std::ranges::find(terms.list, key, &TermSettings::key);
    return found != terms.list.end() ? found->get() : nullptr;
}

void putTerm(Terms& terms, std::shared_ptr<const TermSettings> settings)
{
    const std::string_view key = settings->key();
    removeTerm(terms, key);
    // In the order of the keys, so that equal projects compare equal however they were made.
    const auto after =
        std::ranges::find_if(terms.list, [&](const auto& other) { return key < other->key(); });
    terms.list.insert(after, std::move(settings));
}

void removeTerm(Terms& terms, std::string_view key)
{
    std::erase_if(terms.list, [&](const auto& term) { return key == term->key(); });
}

void renameTurbines(const Project& project, Layout& layout, const std::map<std::string, std::string>& renamed)
{
    const auto rename = [&](std::string& id) {
        if (const auto found = renamed.find(id); found != renamed.end()) {
            id = found->second;
        }
    };
    std::vector<std::string> links;
    for (const auto& term : project.terms.list) {
        std::ranges::move(term->turbineLinks(project), std::back_inserter(links));
    }
    for (Turbine& turbine : layout) {
        rename(turbine.id);
        for (auto& [key, value] : turbine.state) {
            if (std::ranges::count(links, key) > 0) {
                rename(value);
            }
        }
    }
}

Replaced replacedBy(const Project& project)
{
    Replaced all;
    for (const auto& term : project.terms.list) {
        const Replaced own = term->replaced(project);
        all.capitalShare += own.capitalShare;
        all.losses.insert(all.losses.end(), own.losses.begin(), own.losses.end());
        all.lines.insert(all.lines.end(), own.lines.begin(), own.lines.end());
    }
    return all;
}

std::vector<ExcludedGround> groundExcludedBy(const Project& project, const std::stop_token& stop)
{
    std::vector<ExcludedGround> all;
    for (const auto& term : project.terms.list) {
        std::ranges::move(term->excludedGround(project, stop), std::back_inserter(all));
    }
    return all;
}

std::vector<Polygon> polygonsOf(std::vector<ExcludedGround> excluded)
{
    std::vector<Polygon> all;
    for (ExcludedGround& ground : excluded) {
        std::ranges::move(ground.polygons, std::back_inserter(all));
    }
    return all;
}

std::vector<Polygon> polygonsExcludedBy(const Project& project, const std::stop_token& stop)
{
    return polygonsOf(groundExcludedBy(project, stop));
}

} // namespace leeward
