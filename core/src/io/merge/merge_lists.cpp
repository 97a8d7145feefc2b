#include "io/merge/merge_lists.h"

#include "base/plane.h"

namespace leeward::io {
namespace {

Pairing pairNamedPlaces(const std::vector<Point>& present, const std::vector<Point>& imported,
                        const std::vector<std::string>& presentNames,
                        const std::vector<std::string>& importedNames, double movedM)
{
    constexpr double samePlaceM = 1;
    Pairing pairs(present.size(), imported.size());
    // The floors of one house share a place.
    pairs.byPlace(present, imported, samePlaceM, [&](std::size_t one, std::size_t other) {
        return presentNames[one] == importedNames[other];
    });
    pairs.byPlace(present, imported, samePlaceM);
    pairs.byName(presentNames, importedNames, [&](std::size_t one, std::size_t other) {
        return distance(present[one], imported[other]) <= movedM;
    });
    return pairs;
}

Dwelling updatedDwelling(const Dwelling& own, Dwelling read)
{
    for (const auto member : {&Dwelling::groundM, &Dwelling::heightM, &Dwelling::windowHeightM,
                              &Dwelling::facingDeg, &Dwelling::dayLimitDba, &Dwelling::nightLimitDba,
                              &Dwelling::flickerLimitHours, &Dwelling::flickerLimitMinutes}) {
        read.*member = read.*member ? read.*member : own.*member;
    }
    read.background = read.background.empty() ? own.background : read.background;
    if (read.outline.empty() && distance(read.place, own.place) <= 1) {
        read.outline = own.outline;
    }
    return read;
}

} // namespace

Pairing pairDwellings(const std::vector<Dwelling>& present, const std::vector<Dwelling>& imported)
{
    constexpr double movedM = 50;
    return pairNamedPlaces(eachOf(present, &Dwelling::place), eachOf(imported, &Dwelling::place),
                           eachOf(present, &Dwelling::name), eachOf(imported, &Dwelling::name), movedM);
}

Pairing pairSubstations(const std::vector<Substation>& present, const std::vector<Substation>& imported)
{
    constexpr double movedM = 1000;
    return pairNamedPlaces(eachOf(present, &Substation::position), eachOf(imported, &Substation::position),
                           eachOf(present, &Substation::id), eachOf(imported, &Substation::id), movedM);
}

void mergeDwellingList(std::vector<Dwelling>& list, const std::vector<Dwelling>& imported, Merge merge)
{
    if (merge != Merge::Update && merge != Merge::Reload) {
        list.resize(merge == Merge::Replace ? 0 : list.size());
        list.insert(list.end(), imported.begin(), imported.end());
        return;
    }
    const std::vector<Dwelling> present = list;
    const Pairing pairs = pairDwellings(present, imported);
    list.resize(merge == Merge::Reload ? 0 : list.size());
    for (std::size_t at = 0; at < imported.size(); ++at) {
        if (const std::optional<std::size_t> known = pairs.presentOf(at)) {
            Dwelling& dwelling = merge == Merge::Reload ? list.emplace_back() : list[*known];
            dwelling = updatedDwelling(present[*known], imported[at]);
            // A second file may know the same house only by a number.
            dwelling.name = merge == Merge::Reload ? dwelling.name : present[*known].name;
        } else {
            list.push_back(imported[at]);
        }
    }
}

} // namespace leeward::io
