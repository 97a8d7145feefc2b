#include "io/merge/merge_turbines.h"

#include "base/unused_name.h"
#include "io/merge/pairing.h"
#include "io/text/strings.h"
#include "project/layouts.h"
#include "term/settings.h"
#include "terms/cables/stored_network.h"

#include <algorithm>
#include <set>
#include <utility>

namespace leeward::io {
namespace {

using NewNames = std::map<std::string, std::string>;

void forEachLayoutOf(Project& project, const std::function<void(Layout&)>& visit)
{
    visit(project.layout);
    for (auto* layouts : {&project.neighbors, &project.savedLayouts}) {
        for (NamedLayout& layout : *layouts) {
            visit(layout.turbines);
        }
    }
}

void replaceAllTypes(Project& project, const std::vector<TurbineType>& imported)
{
    project.turbineTypes = imported;
    forEachLayoutOf(project, [&](Layout& layout) {
        for (Turbine& turbine : layout) {
            if (std::ranges::count(imported, turbine.type, &TurbineType::name) == 0) {
                turbine.type = imported[0].name;
            }
        }
    });
}

void updateNamesakeType(TurbineType& own, TurbineType type)
{
    // A power curve's file says nothing of the sound that came from another.
    if (type.modes.empty() && !std::ranges::all_of(own.modes, &OperatingMode::approximate)) {
        type.modes = std::move(own.modes);
    }
    type.bladeWidthM = type.bladeWidthM ? type.bladeWidthM : own.bladeWidthM;
    own = std::move(type);
}

/// Returns the name that each imported type has in the project.
NewNames addImportedTypes(std::vector<TurbineType>& types, const std::vector<TurbineType>& imported,
                          Merge merge, Notes& remarks)
{
    NewNames names;
    for (TurbineType type : imported) {
        std::string& name = names[type.name] = type.name;
        const auto namesake = std::ranges::find(types, type.name, &TurbineType::name);
        if (namesake != types.end() && merge == Merge::Update) {
            updateNamesakeType(*namesake, std::move(type));
            continue;
        }
        // An earlier import of the same file may have numbered it.
        const auto twin = std::ranges::find_if(types, [&](TurbineType own) {
            return std::exchange(own.name, type.name).starts_with(type.name) && own == type;
        });
        if (twin != types.end()) {
            name = twin->name;
            continue;
        }
        name = unusedName(type.name, types);
        if (name != type.name) {
            remarks.assumptions.push_back(
                tr("A second type is called %1, so it was named %2.", inQuotes(type.name), inQuotes(name)));
        }
        type.name = name;
        types.push_back(std::move(type));
    }
    return names;
}

void buildWithType(Project& project, const std::string& name)
{
    std::vector<TurbineType>& types = project.turbineTypes;
    const auto chosen = std::ranges::find(types, name, &TurbineType::name);
    std::rotate(types.begin(), chosen, chosen + 1);
    for (Turbine& turbine : project.layout) {
        // A hub height that came with a stand-in was meant for the real type.
        if (turbine.type != name && !typeOf(project, turbine).standIn) {
            turbine.hubHeightM.reset();
        }
        if (std::exchange(turbine.type, name) != name) {
            turbine.rotorDiameterM.reset();
        }
    }
    std::set<std::string> used = {name};
    forEachLayoutOf(project, [&](Layout& layout) {
        for (const Turbine& turbine : layout) {
            used.insert(turbine.type);
        }
    });
    std::erase_if(types, [&](const TurbineType& type) { return type.standIn && !used.contains(type.name); });
}

Layout withTypeNames(Layout layout, const NewNames& names)
{
    for (Turbine& turbine : layout) {
        turbine.type = names.contains(turbine.type) ? names.at(turbine.type) : turbine.type;
    }
    return layout;
}

/// Cables follow the ids that have to change.
void appendTurbines(const Project& project, Layout& layout, Layout added)
{
    Layout all = layout;
    all.insert(all.end(), added.begin(), added.end());
    makeIdsUnique(all);
    NewNames ids;
    for (std::size_t at = 0; at < added.size(); ++at) {
        ids[added[at].id] = all[layout.size() + at].id;
    }
    renameTurbines(project, added, ids);
    layout.insert(layout.end(), added.begin(), added.end());
}

Pairing pairTurbines(const Layout& present, const Layout& imported, bool byIds)
{
    // Less than any rotor's least distance from the next.
    constexpr double shiftedM = 100;
    constexpr double samePlaceM = 1;
    Pairing pairs(present.size(), imported.size());
    const std::vector<Point> own = eachOf(present, &Turbine::position);
    const std::vector<Point> read = eachOf(imported, &Turbine::position);
    // Another program may have numbered the same turbines anew.
    pairs.byPlace(own, read, samePlaceM);
    if (byIds) {
        pairs.byName(eachOf(present, &Turbine::id), eachOf(imported, &Turbine::id));
    }
    pairs.byPlace(own, read, shiftedM);
    return pairs;
}

Turbine updatedTurbine(Turbine own, const Turbine& read, const TurbineFacts& stated)
{
    if (stated.types) {
        giveType(own, read.type);
    }
    // A file rounds the places that it was given.
    constexpr double roundedM = 1e-3;
    own.position =
        own.pinned || distance(own.position, read.position) < roundedM ? own.position : read.position;
    own.pinned = own.pinned || read.pinned;
    own.hubHeightM = read.hubHeightM ? read.hubHeightM : own.hubHeightM;
    own.rotorDiameterM = read.rotorDiameterM ? read.rotorDiameterM : own.rotorDiameterM;
    own.stage = read.stage > 1 ? read.stage : own.stage;
    if (!cables::linkOf(read).empty()) {
        // The bends and the lock belong to the former link.
        Layout alone = {own};
        cables::forgetNetwork(alone);
        own = alone[0];
    }
    for (const auto& [key, value] : read.state) {
        own.state[key] = value;
    }
    return own;
}

/// From the file's ids to the project's. A new turbine never gets the id of one that goes.
NewNames idsAfterReload(const Layout& present, const Layout& imported, const Pairing& pairs, bool idsStated)
{
    std::set<std::string> kept;
    for (std::size_t at = 0; at < present.size(); ++at) {
        if (pairs.isPaired(at) || present[at].pinned) {
            kept.insert(present[at].id);
        }
    }
    Layout everyId = present;
    everyId.insert(everyId.end(), imported.begin(), idsStated ? imported.end() : imported.begin());
    const std::vector<std::string> fresh = freshIds(everyId, imported.size());
    auto next = fresh.begin();
    NewNames ids;
    for (std::size_t at = 0; at < imported.size(); ++at) {
        const std::string& id = imported[at].id;
        const std::optional<std::size_t> known = pairs.presentOf(at);
        ids[id] = known ? present[*known].id : idsStated && !kept.contains(id) ? id : *next++;
    }
    return ids;
}

/// Turbines that are there keep their ids, and pinned ones their places.
Layout reloadedTurbines(const Project& project, const Layout& present, Layout imported,
                        const TurbineFacts& stated, Notes& remarks)
{
    const Pairing pairs = pairTurbines(present, imported, stated.ids);
    renameTurbines(project, imported, idsAfterReload(present, imported, pairs, stated.ids));
    Layout layout;
    for (std::size_t at = 0; at < present.size(); ++at) {
        if (!pairs.isPaired(at) && present[at].pinned) {
            layout.push_back(present[at]);
        }
    }
    const bool oneType = !present.empty() &&
                         std::ranges::count(present, present[0].type, &Turbine::type) == std::ssize(present);
    std::vector<std::string> held;
    for (std::size_t at = 0; at < imported.size(); ++at) {
        Turbine& read = imported[at];
        const std::optional<std::size_t> known = pairs.presentOf(at);
        read.type = oneType && !stated.types ? present[0].type : read.type;
        layout.push_back(known ? updatedTurbine(present[*known], read, stated) : read);
        if (distance(layout.back().position, read.position) > 1) {
            held.push_back(read.id);
        }
    }
    if (!held.empty()) {
        remarks.warnings.push_back(
            tr("Pinned turbines stay where they are, though the file has them elsewhere: %1.", someOf(held)));
    }
    return layout;
}

void reloadLayout(Project& project, const Layout& imported, const Import& import, Notes& remarks)
{
    Layout former = std::exchange(
        project.layout, reloadedTurbines(project, project.layout, imported, import.stated, remarks));
    if (former.empty() || former == project.layout) {
        return;
    }
    project.lastRun.reset();
    if (std::ranges::count(project.savedLayouts, former, &NamedLayout::turbines) == 0) {
        project.savedLayouts.push_back(
            {unusedName(tr("Before %1", import.fileName), project.savedLayouts), std::move(former)});
    }
}

void mergeNeighbors(Project& project, const Import& import, const NewNames& types, Merge merge,
                    Notes& remarks)
{
    if (merge == Merge::Replace && !import.neighbors.empty()) {
        project.neighbors.clear();
    }
    for (const NamedLayout& farm : import.neighbors) {
        const Layout turbines = withTypeNames(farm.turbines, types);
        if (const auto known = merge == Merge::Reload ? knownNeighbor(project, farm) : std::nullopt) {
            Layout& own = project.neighbors[*known].turbines;
            own = reloadedTurbines(project, own, turbines, import.stated, remarks);
        } else {
            project.neighbors.push_back({unusedName(farm.name, project.neighbors), turbines});
        }
    }
}

} // namespace

std::size_t makeIdsUnique(Layout& layout)
{
    const std::vector<std::string> fresh =
        freshIds(layout, static_cast<std::size_t>(std::ranges::count(layout, "", &Turbine::id)));
    auto next = fresh.begin();
    std::set<std::string> all;
    for (Turbine& turbine : layout) {
        all.insert(turbine.id.empty() ? turbine.id = *next++ : turbine.id);
    }
    std::map<std::string, int> uses;
    std::size_t changed = 0;
    for (Turbine& turbine : layout) {
        std::string& id = turbine.id;
        int& use = uses[id];
        if (++use > 1) {
            while (!all.insert(id + "-" + std::to_string(use)).second) {
                ++use;
            }
            id += "-" + std::to_string(use);
            ++changed;
        }
    }
    return changed;
}

std::optional<std::size_t> knownNeighbor(const Project& project, const NamedLayout& farm)
{
    std::optional<std::size_t> namesake;
    for (std::size_t at = 0; at < project.neighbors.size(); ++at) {
        const NamedLayout& own = project.neighbors[at];
        const std::size_t same = pairTurbines(own.turbines, farm.turbines, false).count();
        if (2 * same > std::max(own.turbines.size(), farm.turbines.size())) {
            return at;
        }
        namesake = own.name == farm.name && same > 0 ? at : namesake;
    }
    return namesake;
}

void mergeTurbines(Project& project, const Import& import, Merge merge, Notes& remarks)
{
    NewNames types;
    if (merge == Merge::Replace && !import.turbineTypes.empty()) {
        replaceAllTypes(project, import.turbineTypes);
    } else {
        types = addImportedTypes(project.turbineTypes, import.turbineTypes, merge, remarks);
    }
    if (merge == Merge::Use && !import.turbineTypes.empty()) {
        buildWithType(project, types.at(import.turbineTypes[0].name));
    }
    mergeNeighbors(project, import, types, merge, remarks);
    if (import.layout.empty()) {
        return;
    }
    Layout imported = withTypeNames(import.layout, types);
    if (merge == Merge::Replace) {
        project.layout = std::move(imported);
        project.lastRun.reset();
    } else if (merge == Merge::Reload) {
        reloadLayout(project, imported, import, remarks);
    } else {
        const std::vector<std::string> fresh = freshIds(project.layout, imported.size());
        for (std::size_t at = 0; !import.stated.ids && at < imported.size(); ++at) {
            imported[at].id = fresh[at];
        }
        appendTurbines(project, project.layout, std::move(imported));
    }
}

} // namespace leeward::io
