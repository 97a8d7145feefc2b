#include "document/parts.h"

#include <algorithm>
#include <tuple>

namespace leeward::ui {
namespace {

template <class Visit> void forEachPart(const Visit& visit)
{
    // Stops compiling when Project gains a member, which would otherwise escape the undo history.
    [[maybe_unused]] const auto everyMemberIsListed = [](const Project& project) {
        [[maybe_unused]] const auto& [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o] = project;
    };
    visit(Part::Name, &Project::name);
    visit(Part::Wind, &Project::wind);
    visit(Part::TurbineTypes, &Project::turbineTypes);
    visit(Part::Layout, &Project::layout);
    visit(Part::Neighbors, &Project::neighbors);
    visit(Part::WakeModel, &Project::wakeModel);
    visit(Part::Constraints, &Project::constraints);
    visit(Part::Economics, &Project::economics);
    visit(Part::Optimization, &Project::optimization);
    visit(Part::LastRun, &Project::lastRun);
    visit(Part::SavedLayouts, &Project::savedLayouts);
    visit(Part::Assumptions, &Project::assumptions);
    visit(Part::StudyResults, &Project::studyResults);
    visit(Part::Terms, &Project::terms);
}

/// The members of a site that belong to Part::Site alone.
auto groundMembersOf(auto& site)
{
    // Stops compiling when Site gains a member.
    auto& [crs, regions, exclusions, boundarySetbackM, exclusionSetbackM, backdrops, layers, views] = site;
    return std::tie(crs, regions, exclusions, boundarySetbackM, exclusionSetbackM, backdrops);
}

bool limitAlike(const SiteLayer& a, const SiteLayer& b)
{
    // Violations quote the name.
    return a.id == b.id && a.name == b.name && a.limits == b.limits && a.setback == b.setback;
}

} // namespace

Parts differingParts(const Project& a, const Project& b)
{
    Parts parts;
    forEachPart([&](Part part, auto member) { parts.setFlag(part, a.*member != b.*member); });
    parts.setFlag(Part::Site, groundMembersOf(a.site) != groundMembersOf(b.site) ||
                                  !std::ranges::equal(a.site.layers, b.site.layers, limitAlike));
    parts.setFlag(Part::Layers, a.site.layers != b.site.layers || a.site.views != b.site.views);
    return parts;
}

void copyParts(Parts parts, const Project& from, Project& to)
{
    forEachPart([&](Part part, auto member) {
        if (parts.testFlag(part)) {
            to.*member = from.*member;
        }
    });
    if (parts.testFlag(Part::Site)) {
        groundMembersOf(to.site) = groundMembersOf(from.site);
    }
    if (parts.testFlag(Part::Layers)) {
        to.site.layers = from.site.layers;
        to.site.views = from.site.views;
    }
}

} // namespace leeward::ui
