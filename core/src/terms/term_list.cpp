#include "terms/term_list.h"

#include "terms/cables/cable_settings.h"
#include "terms/dwellings/dwellings.h"
#include "terms/flicker/flicker.h"
#include "terms/ground/ground.h"
#include "terms/noise/noise.h"

namespace leeward {
namespace {

using TermList = std::vector<std::shared_ptr<const TermSettings>>;

template <class... Settings> TermList listOf()
{
    return {std::make_shared<TermSettingsOf<Settings>>()...};
}

TermList& termList()
{
    static TermList list =
        listOf<GroundSettings, DwellingSettings, NoiseSettings, FlickerSettings, CableSettings>();
    return list;
}

} // namespace

const TermList& knownTerms()
{
    return termList();
}

void addKnownTerm(std::shared_ptr<const TermSettings> defaults)
{
    termList().push_back(std::move(defaults));
}

} // namespace leeward
