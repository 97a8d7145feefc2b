#include "terms/cables/cable_parts.h"

#include "document/background.h"
#include "document/layout_index.h"
#include "style/text.h"
#include "terms/cables/design.h"
#include "terms/cables/stored_network.h"
#include "widgets/refusal.h"

#include <numeric>

namespace leeward::ui {
namespace {

/// Up to this many turbines, a repair fits in a frame.
constexpr std::size_t mostQuickTurbines = 200;
/// More that move together keep their cables, as far as those stay valid.
constexpr std::size_t mostRewiredTurbines = 4;

bool bearsOnCables(const Project& before, const Project& after)
{
    return static_cast<bool>(differingParts(before, after) &
                             (Part::Layout | Part::Site | Part::TurbineTypes | Part::Terms));
}

bool isOpenToCables(const Project& project)
{
    return !settingsOf<CableSettings>(project)->insideSite &&
           std::ranges::none_of(project.site.exclusions, &Area::blocksCables);
}

/// Finding the ways around obstacles anew can take long.
bool isQuickToRepair(const Project& before, const Project& after)
{
    const auto* was = settingsOf<CableSettings>(before);
    const auto* is = settingsOf<CableSettings>(after);

    const bool sameGround =
        was != nullptr && before.site == after.site && (is->insideSite ? *was == *is : !was->insideSite);
    return after.layout.size() <= mostQuickTurbines && (isOpenToCables(after) || sameGround);
}

/// The turbines whose cables the edit gives reason to improve. None if it brings links of its own.
std::vector<std::size_t> turbinesToRewire(const Project& before, const Project& after)
{
    const LayoutIndex earlier(before.layout);
    std::vector<std::size_t> moved;
    for (std::size_t i = 0; i < after.layout.size(); ++i) {
        const Turbine* was = earlier.find(after.layout[i].id);
        if (cables::linkOf(after.layout[i]) != (was != nullptr ? cables::linkOf(*was) : "")) {
            return {};
        }
        if (was != nullptr && was->position != after.layout[i].position) {
            moved.push_back(i);
        }
    }
    const bool many = moved.size() > mostRewiredTurbines;
    if (many) {
        moved.clear();
    }
    // A detour stays valid when its cause has gone.
    const auto* rules = settingsOf<CableSettings>(before);
    const CableSettings& settings = *settingsOf<CableSettings>(after);
    if (many || before.site != after.site || (rules != nullptr && rules->insideSite != settings.insideSite) ||
        after.layout.size() < before.layout.size()) {
        for (const cables::Link& link : cables::readNetwork(after.layout, settings).links) {
            if (!link.bends.empty()) {
                moved.push_back(static_cast<std::size_t>(link.from));
            }
        }
    }
    const bool newChances = rules == nullptr || rules->substations != settings.substations ||
                            rules->types != settings.types || rules->topology != settings.topology;
    if (newChances && !many) {
        moved.resize(after.layout.size());
        std::iota(moved.begin(), moved.end(), 0);
    }
    return moved;
}

Layout withCablesFollowing(const Project& before, const Project& after)
{
    try {
        return cables::repaired(cables::CablePlant(after), after.layout, turbinesToRewire(before, after));
    } catch (const Error&) {
        // The types are unfinished, which the evaluation reports.
        return after.layout;
    }
}

/// Makes what `rewired` finds the layout. That may have to find the ways around obstacles, or mend a large
/// network, so it goes to a worker unless neither can happen.
void rewire(Document& document, const QString& step, const std::function<Layout(const Project&)>& rewired)
{
    const ProjectPtr project = document.snapshot();
    if (project->layout.size() <= mostQuickTurbines && isOpenToCables(*project)) {
        document.edit(step, [&](Project& changed) { changed.layout = rewired(changed); });
        return;
    }
    const auto keep = [&document, step, project](const Layout& layout) {
        document.edit(step, [&](Project& changed) {
            if (document.inGesture() || bearsOnCables(*project, changed)) {
                refuse(Text::tr("The farm changed before the cables were mended. Try again."));
            }
            changed.layout = layout;
        });
    };
    auto& worker = document.aside<std::shared_ptr<LatestJob>>("rewiring");
    if (!worker) {
        worker = std::make_shared<LatestJob>();
    }
    worker->follow(jobOf([project, rewired](const std::stop_token&) { return rewired(*project); }, keep,
                         [&document](const QString& reason) { emit document.editRefused(reason); }));
}

} // namespace

const std::vector<Substation>& substationsOf(const Project& project)
{
    static const std::vector<Substation> none;
    const auto* settings = settingsOf<CableSettings>(project);
    return settings != nullptr ? settings->substations : none;
}

bool hasNetwork(const Project& project)
{
    return !project.layout.empty() && !substationsOf(project).empty();
}

TermEditor cableEditor()
{
    TermEditor editor;
    editor.places = [](const Project& project) {
        std::vector<Point> places;
        std::ranges::transform(substationsOf(project), std::back_inserter(places), &Substation::position);
        return places;
    };
    editor.listing = [](const Project& project) {
        TermListing listing{Text::tr("Cables"), "cables"};
        for (const Substation& substation : substationsOf(project)) {
            listing.points << toQt(substation.id);
        }
        return listing.points.isEmpty() ? std::nullopt : std::optional(listing);
    };
    editor.move = [](Project& project, std::size_t index, const Motion& motion) {
        changeTerm<CableSettings>(project, [&](CableSettings& settings) {
            settings.substations[index].position = motion(settings.substations[index].position);
        });
    };
    editor.remove = [](Project& project, std::size_t index) {
        changeTerm<CableSettings>(project, [&](CableSettings& settings) {
            settings.substations.erase(settings.substations.begin() + static_cast<std::ptrdiff_t>(index));
        });
    };
    editor.follow = [](const Project& before, Project& after) {
        if (substationsOf(after).empty() && !substationsOf(before).empty()) {
            cables::forgetNetwork(after.layout);
        } else if (hasNetwork(after) && bearsOnCables(before, after) && isQuickToRepair(before, after)) {
            after.layout = withCablesFollowing(before, after);
        }
    };
    return editor;
}

void followSlowEdits(Workspace& workspace, QObject& owner)
{
    auto* worker = new LatestJob;
    worker->setParent(&owner);
    Document& document = workspace.document;
    QObject::connect(&document, &Document::edited, worker, [&, worker](const Project& before) {
        const ProjectPtr after = document.snapshot();
        if (!hasNetwork(*after) || !bearsOnCables(before, *after) || isQuickToRepair(before, *after)) {
            return;
        }
        const auto keep = [&, after](Layout layout) {
            // A run brings its own network.
            if (!document.inGesture() && !workspace.runs.isRunning() &&
                !bearsOnCables(*after, document.project())) {
                document.showProvisional(std::move(layout));
                document.commitProvisional(Text::tr("Repair Cables"), std::nullopt, true);
            }
        };
        worker->replace(jobOf(
            [before, after](const std::stop_token&) { return withCablesFollowing(before, *after); }, keep));
    });
}

void reconnect(Document& document, const std::string& turbineId, const std::string& toId)
{
    rewire(document, Text::tr("Reconnect"), [turbineId, toId](const Project& project) {
        const auto turbine =
            std::ranges::find(project.layout, turbineId, &Turbine::id) - project.layout.begin();
        return cables::reconnected(cables::CablePlant(project), project.layout,
                                   static_cast<std::size_t>(turbine), toId);
    });
}

void lockLinks(Document& document, bool locked)
{
    // The links on the map may be a draft that the layout does not hold yet.
    const bool draft = std::ranges::count(document.project().layout, "", cables::linkOf) > 0;
    const auto withLocks = [draft, locked, turbines = document.selection()](const Project& project) {
        Layout layout =
            draft ? cables::repaired(cables::CablePlant(project), project.layout) : project.layout;
        for (const std::size_t index : turbines.indicesIn(layout)) {
            cables::setLocked(layout[index], locked && !cables::linkOf(layout[index]).empty());
        }
        return layout;
    };
    const QString step = locked ? Text::tr("Lock Link") : Text::tr("Unlock Link");
    if (draft) {
        rewire(document, step, withLocks);
    } else {
        document.edit(step, [&](Project& project) { project.layout = withLocks(project); });
    }
}

bool areLinksLocked(const Document& document)
{
    const Layout& layout = document.project().layout;
    const std::vector<std::size_t> indices = document.selection().indicesIn(layout);
    return !indices.empty() &&
           std::ranges::all_of(indices, [&](std::size_t i) { return cables::isLocked(layout[i]); });
}

std::vector<std::size_t> selectedExclusions(const Document& document)
{
    std::vector<std::size_t> indices;
    for (const AreaRef area : document.selection().areas) {
        if (area.kind == AreaKind::Exclusion) {
            indices.push_back(area.index);
        }
    }
    return indices;
}

bool blockCables(const Document& document)
{
    const std::vector<std::size_t> indices = selectedExclusions(document);
    return !indices.empty() && std::ranges::all_of(indices, [&](std::size_t i) {
        return document.project().site.exclusions[i].blocksCables;
    });
}

void setBlockCables(Document& document, bool blocking)
{
    document.edit(blocking ? Text::tr("Block Cables") : Text::tr("Let Cables Pass"), [&](Project& project) {
        for (const std::size_t index : selectedExclusions(document)) {
            project.site.exclusions[index].blocksCables = blocking;
        }
    });
}

} // namespace leeward::ui
