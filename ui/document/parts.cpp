#include "document/parts.h"

namespace leeward::ui {
namespace {

template <class Visit> void forEachPart(const Visit& visit)
{
    // Stops compiling when Project gains a member, which would otherwise escape the undo history.
    [[maybe_unused]] const auto everyMemberIsListed = [](const Project& project) {
        [[maybe_unused]] const auto& [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o] = project;
    };
    visit(Part::Name, &Project::name);
    visit(Part::Site, &Project::site);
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

} // namespace

Parts differingParts(const Project& a, const Project& b)
{
    Parts parts;
    forEachPart([&](Part part, auto member) { parts.setFlag(part, a.*member != b.*member); });
    return parts;
}

void copyParts(Parts parts, const Project& from, Project& to)
{
    forEachPart([&](Part part, auto member) {
        if (parts.testFlag(part)) {
            to.*member = from.*member;
        }
    });
}

} // namespace leeward::ui
