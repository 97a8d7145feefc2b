#include "terms/term_sources.h"

#include "inner/files.h"
#include "terms/cables/cable_settings.h"
#include "terms/dwellings/dwellings.h"
#include "terms/ground/ground.h"

namespace leeward::ui {

void forgetSourcesOfTerm(Project& project, std::string_view key)
{
    // Sound data belongs to the turbine types, and outlasts the noise term.
    if (key == GroundSettings::key) {
        io::forgetSource(project, io::Role::Elevation);
    } else if (key == DwellingSettings::key) {
        io::forgetSource(project, io::Role::Dwellings);
    } else if (key == CableSettings::key) {
        io::forgetSource(project, io::Role::Substations);
        io::forgetSource(project, io::Role::CableTypes);
    }
}

} // namespace leeward::ui
