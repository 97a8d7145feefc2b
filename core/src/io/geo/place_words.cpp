#include "io/geo/place_words.h"

#include "io/text/strings.h"

#include <algorithm>

namespace leeward::io {
namespace {

/// A * at either end of a word stands for the rest of a compound or of an inflection.
bool hasPlaceWord(const std::string& name, std::string_view patterns)
{
    const std::vector<std::string> words = wordsOf(name);
    for (std::string_view pattern : split(patterns, ' ')) {
        const bool anyStart = pattern.starts_with('*');
        const bool anyEnd = pattern.ends_with('*');
        pattern.remove_prefix(anyStart ? 1 : 0);
        pattern.remove_suffix(anyEnd ? 1 : 0);
        const auto fits = [&](const std::string& word) {
            return anyStart && anyEnd ? contains(word, pattern)
                   : anyStart         ? word.ends_with(pattern)
                   : anyEnd           ? word.starts_with(pattern)
                                      : word == pattern;
        };
        if (std::ranges::any_of(words, fits)) {
            return true;
        }
    }
    return false;
}

} // namespace

bool namesPaths(const std::string& name)
{
    return hasPlaceWord(name,
                        "*road *roads street* highway* motorway* roundabout* lane lanes track tracks rail* "
                        "powerline* pipeline* overhead ditch* stream streams *strasse* *weg *wege *bahn "
                        "*leitung* route routes chemin* carretera* camino* strada strade wegen drog* kolej*");
}

bool namesGround(const std::string& name)
{
    return hasPlaceWord(name,
                        "forest* wood woods woodland* lake lakes pond ponds water waters waterbod* wetland* "
                        "marsh* peat* natura nature reserve* habitat* biotop* protected military *wald* "
                        "*schutz* gewasser* moor foret* bois bosque* bosco bos las lasy jezior* skog* skov*");
}

std::optional<Role> roleNamedBy(const std::string& name)
{
    if (hasPlaceWord(name,
                     "exclu* constraint* restrict* setback* buffer* keepout* nogo obstacle* ausschluss* "
                     "tabu* abstand*")) {
        return Role::Exclusions;
    }
    if (hasPlaceWord(name, "hous* home homes dwelling* building* residen* receptor* address* "
                           "*haus *hauser wohn* *gebaude* immission* maison* habitation* batiment* casas "
                           "vivienda* edifici* woning* huizen domy budynk* zabudow*")) {
        return Role::Dwellings;
    }
    const bool turbines = hasPlaceWord(name, "layout* turbine* wtg wtgs wea wka");
    // Farms are often named after a wood or a road.
    if (hasPlaceWord(name, "neighbo* nachbar* vorbelastung*") ||
        (turbines && hasPlaceWord(name, "existing bestand* external"))) {
        return Role::Neighbors;
    }
    if (turbines) {
        return Role::Layout;
    }
    const bool bounds = hasPlaceWord(name, "boundar* perimet* *grenze* granica");
    if (hasPlaceWord(name, "lease* plangebiet* vorrang* windpark*") ||
        (bounds && hasPlaceWord(name, "site project farm"))) {
        return Role::Boundary;
    }
    const bool ofSite = bounds || hasPlaceWord(name, "site");
    const bool ofObstacles = namesPaths(name) || namesGround(name) || hasPlaceWord(name, "river* fluss*");
    // "Black Forest boundary" may be either.
    return ofSite == ofObstacles ? std::nullopt : std::optional(ofSite ? Role::Boundary : Role::Exclusions);
}

} // namespace leeward::io
