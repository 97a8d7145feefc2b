#include "terms/cables/design.h"

#include "leeward/error.h"
#include "terms/cables/routing_task.h"

namespace leeward::cables {
namespace {

std::vector<Link> existingLinks(const StoredNetwork& stored)
{
    std::vector<Link> links = stored.links;
    std::erase_if(links, [](const Link& link) { return link.to == noNode; });
    return links;
}

/// What is wrong with a network that was made for the task, with causes in place of their effects.
std::vector<Violation> faultsOf(const CablePlant& plant, const Layout& layout, const RoutingTask& task,
                                const Network& network)
{
    std::vector<Violation> faults = task.obstacles;
    for (Violation& fault : checkNetwork(plant, layout, task.inLayout(network.links))) {
        const bool explained =
            fault.limit == limit::connection || fault.limit == limit::feeders || fault.limit == limit::load;
        if (!explained || task.obstacles.empty()) {
            faults.push_back(std::move(fault));
        }
    }
    if (faults.empty() && !network.valid) {
        faults.push_back(violationOf(limit::lock, {}, layout, 1,
                                     tr("No network was found that keeps every locked link.")));
    }
    return faults;
}

/// The turbines of the task that the faults name. If its links are in a tangle, as after an optimizer has
/// moved every turbine, the task forgets them.
std::vector<int> suspects(RoutingTask& task, const std::vector<Violation>& faults)
{
    std::vector<int> turbines;
    int tangles = 0;
    for (const Violation& fault : faults) {
        bool feeder = false;
        for (const std::size_t named : fault.turbines) {
            if (const int turbine = task.problemNodes[named];
                fault.limit != limit::connection && turbine != noNode) {
                turbines.push_back(turbine);
                feeder = feeder || task.start[turbine] >= task.problem.turbines();
            }
        }
        // A feeder that crosses only lacks its detour.
        tangles += fault.limit == limit::crossing && !feeder ? 1 : 0;
    }
    if (tangles > 8 + task.problem.turbines() / 4) {
        std::ranges::fill(task.start, noNode);
        turbines.clear();
    }
    return turbines;
}

CurrentNetwork mend(const CablePlant& plant, const Layout& layout, const std::vector<std::size_t>& moved)
{
    const StoredNetwork stored = readNetwork(layout, plant.settings());
    const std::vector<Link> links = existingLinks(stored);
    const std::vector<Violation> faults = checkNetwork(plant, layout, links);
    if (faults.empty() && moved.empty()) {
        return {links};
    }
    RoutingTask task(plant, layout, stored);
    std::vector<int> touched = suspects(task, faults);
    for (const std::size_t turbine : moved) {
        if (task.problemNodes.at(turbine) != noNode) {
            touched.push_back(task.problemNodes[turbine]);
        }
    }
    const Network network = repair(task.problem, task.start, touched);
    return {task.inLayout(network.links), faultsOf(plant, layout, task, network),
            links.empty() ? CurrentNetwork::Origin::Drafted : CurrentNetwork::Origin::Repaired,
            faults.empty() ? "" : faults.front().message};
}

/// Writing a network that lacks a locked link would erase the lock.
bool keepsLocks(const CurrentNetwork& network, const CablePlant& plant, const Layout& layout)
{
    return std::ranges::all_of(readNetwork(layout, plant.settings()).locks, [&](const auto& lock) {
        return std::ranges::any_of(network.links, [&](const Link& link) {
            return std::minmax(link.from, link.to) == std::minmax(lock.first, lock.second);
        });
    });
}

} // namespace

CurrentNetwork currentNetwork(const CablePlant& plant, const Layout& layout)
{
    return mend(plant, layout, {});
}

Layout repaired(const CablePlant& plant, Layout layout, const std::vector<std::size_t>& moved)
{
    if (const CurrentNetwork network = mend(plant, layout, moved);
        network.origin != CurrentNetwork::Origin::Stored && keepsLocks(network, plant, layout)) {
        writeNetwork(network.links, plant.settings(), layout);
    }
    return layout;
}

RoutedLayout routed(const CablePlant& plant, Layout layout, const RoutingBudget& budget)
{
    const StoredNetwork stored = readNetwork(layout, plant.settings());
    RoutingTask task(plant, layout, stored);
    if (!task.obstacles.empty()) {
        throw Error(task.obstacles.front().message);
    }
    (void)suspects(task, checkNetwork(plant, layout, existingLinks(stored)));
    const Routing routing = route(task.problem, task.start, budget);
    if (const std::vector<Violation> faults = faultsOf(plant, layout, task, routing.network);
        !faults.empty()) {
        throw Error(tr("No valid cable network was found. %1", faults.front().message));
    }
    writeNetwork(routing.network.links, plant.settings(), layout);
    return {std::move(layout), routing.evaluations, routing.stopped};
}

Layout reconnected(const CablePlant& plant, Layout layout, std::size_t turbine, const std::string& toId)
{
    // What was wrong before is not this edit's fault.
    const CurrentNetwork before = currentNetwork(plant, layout);
    if (keepsLocks(before, plant, layout)) {
        writeNetwork(before.links, plant.settings(), layout);
    }
    setLink(layout.at(turbine), toId, true);
    if (readNetwork(layout, plant.settings()).links[turbine].to == noNode) {
        throw Error(
            tr("%1 can only be connected to another turbine or to a substation.", layout[turbine].id));
    }
    const CurrentNetwork after = mend(plant, layout, {turbine});
    for (const Violation& fault : after.violations) {
        if (std::ranges::count(before.violations, fault.message, &Violation::message) == 0) {
            throw Error(fault.message);
        }
    }
    if (!keepsLocks(after, plant, layout)) {
        throw Error(after.violations.empty() ? tr("No cable can run from %1 to %2.", layout[turbine].id, toId)
                                             : after.violations.front().message);
    }
    writeNetwork(after.links, plant.settings(), layout);
    return layout;
}

} // namespace leeward::cables
