#include "io/cables/cable_files.h"

#include "io/merge/merge_lists.h"
#include "terms/cables/cable_defaults.h"
#include "terms/cables/stored_network.h"

#include <set>
#include <utility>

namespace leeward::io {
namespace {

/// Gives those without an id, or with one that is taken, a free one.
std::vector<Substation> withFreeIds(std::vector<Substation> added, const std::vector<Substation>& present,
                                    const Layout& layout)
{
    std::set<std::string> taken;
    std::ranges::transform(layout, std::inserter(taken, taken.end()), &Turbine::id);
    std::ranges::transform(present, std::inserter(taken, taken.end()), &Substation::id);
    std::vector<Substation*> unnamed;
    for (Substation& substation : added) {
        if (substation.id.empty() || !taken.insert(substation.id).second) {
            unnamed.push_back(&substation);
        }
    }
    for (Substation* substation : unnamed) {
        const std::string stem = substation->id.empty() ? "S" : substation->id + "-";
        int number = substation->id.empty() ? 1 : 2;
        while (!taken.insert(substation->id = stem + std::to_string(number)).second) {
            ++number;
        }
    }
    return added;
}

/// It keeps its id, which the cables name.
Substation updatedSubstation(const Substation& own, const Substation& read)
{
    return {own.id, read.position, read.mostFeeders ? read.mostFeeders : own.mostFeeders,
            read.mostLoadMw ? read.mostLoadMw : own.mostLoadMw};
}

void startFor(Project& project, const Import& import)
{
    // Cables that lose nothing cannot stand in for a flat loss.
    const bool lossless =
        !import.cableTypes.empty() && std::ranges::all_of(import.cableTypes, [](const CableType& type) {
            return type.resistanceOhmPerKm == 0;
        });
    startCables(project, likelyCablePreset(project), lossless);
    // A plant's own layout is not to be found at fault by a rule that it does not state.
    if (import.role == Role::Plant) {
        changeTerm<CableSettings>(project,
                                  [](CableSettings& settings) { settings.substationClearanceM = 0; });
    }
}

void linkImportedTurbines(Layout& layout, const Import& import, const std::vector<Substation>& substations)
{
    const auto turbines = static_cast<int>(import.layout.size());
    const auto nodeOf = [turbines](int end) { return end >= 0 ? end : turbines - 1 - end; };
    std::vector<cables::Link> links;
    links.reserve(import.links.size());
    for (const auto& [from, to] : import.links) {
        links.push_back({nodeOf(from), nodeOf(to)});
    }
    Layout imported(layout.end() - turbines, layout.end());
    cables::writeNetwork(links, {.substations = substations}, imported);
    std::ranges::move(imported, layout.end() - turbines);
}

} // namespace

double assumedVoltageKv(Reading& reading)
{
    const auto& types =
        reading.result.turbineTypes.empty() ? reading.target.turbineTypes : reading.result.turbineTypes;
    CableSettings usual;
    useCableTypes(usual, likelyCablePreset({.turbineTypes = types}));
    reading.assume(tr("The cables have no voltage; %1 kV was taken.", usual.types.front().voltageKv));
    return usual.types.front().voltageKv;
}

std::vector<Substation> mergeSubstations(Project& project, const std::vector<Substation>& imported,
                                         Merge merge)
{
    std::vector<Substation> placed = imported;
    changeTerm<CableSettings>(project, [&](CableSettings& settings) {
        std::vector<Substation>& own = settings.substations;
        own.resize(merge == Merge::Replace && !imported.empty() ? 0 : own.size());
        const Pairing pairs =
            merge == Merge::Add ? Pairing(own.size(), imported.size()) : pairSubstations(own, imported);
        std::vector<Substation> added;
        for (std::size_t at = 0; at < imported.size(); ++at) {
            if (!pairs.presentOf(at)) {
                added.push_back(imported[at]);
            }
        }
        added = withFreeIds(std::move(added), own, project.layout);
        auto next = added.begin();
        for (std::size_t at = 0; at < imported.size(); ++at) {
            const std::optional<std::size_t> known = pairs.presentOf(at);
            placed[at] = known ? own[*known] = updatedSubstation(own[*known], imported[at]) : *next++;
        }
        own.insert(own.end(), added.begin(), added.end());
        own = merge == Merge::Reload && !imported.empty() ? placed : own;
    });
    return placed;
}

void applyCables(Project& project, const Import& import, Merge merge)
{
    if (import.substations.empty() && import.cableTypes.empty()) {
        return;
    }
    if (settingsOf<CableSettings>(project) == nullptr) {
        startFor(project, import);
        merge = Merge::Replace;
    }
    const std::vector<Substation> placed = mergeSubstations(project, import.substations, merge);
    if (!import.links.empty()) {
        linkImportedTurbines(project.layout, import, placed);
    }
    if (import.cableTypes.empty()) {
        return;
    }
    for (const CableType& type : import.cableTypes) {
        if (std::ranges::count(import.cableTypes, type.name, &CableType::name) > 1) {
            throw Error(import.fileName + ": " + tr("Two cable types have the name \"%1\".", type.name));
        }
    }
    changeTerm<CableSettings>(project, [&](CableSettings& settings) {
        const std::vector<CableType> before = settings.types;
        mergeByName(settings.types, import.cableTypes, merge);
        if (merge == Merge::Replace) {
            settings.typesSource.clear();
        } else if (settings.types == before) {
            return;
        }
        settings.typesSource += (settings.typesSource.empty() ? "" : "; ") + import.fileName;
        if (!import.notes.assumptions.empty() || !import.notes.warnings.empty()) {
            settings.typesSource = tr("%1, completed as the assumptions say", settings.typesSource);
        }
    });
}

} // namespace leeward::io
