#include "document/term_editor.h"

#include "inner/inputs.h"

#include <algorithm>
#include <map>

namespace leeward::ui {
namespace {

std::map<std::string_view, TermEditor>& termEditors()
{
    static std::map<std::string_view, TermEditor> editors;
    return editors;
}

} // namespace

void addTermEditor(TermEditor editor)
{
    const std::string_view key = editor.key;
    termEditors()[key] = std::move(editor);
}

std::vector<Point> placesOf(const Project& project, std::string_view key)
{
    const auto found = termEditors().find(key);
    const bool hasPoints = found != termEditors().end() && found->second.places;
    return hasPoints && findTerm(project.terms, key) != nullptr ? found->second.places(project)
                                                                : std::vector<Point>();
}

std::vector<std::pair<PointRef, Point>> termPointsOf(const Project& project)
{
    std::vector<std::pair<PointRef, Point>> points;
    for (const auto& [key, editor] : termEditors()) {
        for (std::size_t index = 0; const Point place : placesOf(project, key)) {
            points.push_back({{key, index++}, place});
        }
    }
    return points;
}

std::vector<Point> placesOf(const Project& project, const std::set<PointRef>& points)
{
    std::vector<Point> places;
    if (!points.empty()) {
        for (const auto& [point, place] : termPointsOf(project)) {
            if (points.contains(point)) {
                places.push_back(place);
            }
        }
    }
    return places;
}

std::vector<TermListing> termListingsOf(const Project& project)
{
    std::vector<TermListing> listings;
    for (const auto& [key, editor] : termEditors()) {
        if (editor.listing && findTerm(project.terms, key) != nullptr) {
            if (std::optional<TermListing> listing = editor.listing(project)) {
                listings.emplace_back(std::move(*listing)).term = key;
            }
        }
    }
    return listings;
}

void movePoints(Project& project, const std::set<PointRef>& points, const Motion& motion)
{
    for (const PointRef point : points) {
        termEditors().at(point.term).move(project, point.index, motion);
    }
}

void removePoints(Project& project, const std::set<PointRef>& points)
{
    std::for_each(points.rbegin(), points.rend(),
                  [&](PointRef point) { termEditors().at(point.term).remove(project, point.index); });
}

void letTermsFollow(const Project& before, Project& after)
{
    for (const auto& [key, editor] : termEditors()) {
        if (editor.follow &&
            (findTerm(before.terms, key) != nullptr || findTerm(after.terms, key) != nullptr)) {
            editor.follow(before, after);
        }
    }
}

} // namespace leeward::ui
