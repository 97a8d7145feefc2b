#pragma once

#include "project/project_fields.h"
#include "project/study_fields.h"
#include "terms/term_list.h"

// The project file as a whole, for reading, writing, changeSetting() and the schema.

namespace leeward {

void fields(auto& field, Is<Project> auto& project)
{
    field("name", project.name);
    field("assumptions", project.assumptions);
    field("layout", project.layout);
    field("constraints", project.constraints);
    field("optimization", project.optimization);
    field("last_run", project.lastRun);
    field("economics", project.economics);
    field("wake_model", project.wakeModel);
    field("turbine_types", project.turbineTypes);
    field("neighbors", project.neighbors);
    field("saved_layouts", project.savedLayouts);
    field("studies", project.studyResults);
    field("terms", project.terms);
    field("site", project.site);
    field("wind", project.wind);
}

} // namespace leeward

namespace leeward::io {

/// Records that are written on one line, without their absent members.
template <class T>
concept OneLine = Is<T, Turbine> || Is<T, WeibullSector> || Is<T, WindState> || Is<T, SoundPower> ||
                  Is<T, CountRange> || Is<T, Shard> || Is<T, Stage>;

/// A grid's sectors are stored as one flat list of probability, A and k, which loads several times faster.
using GridSectors = Shared<std::vector<WeibullSector>>;

/// The key that names a variant's alternative.
inline constexpr const char* kindKey = "kind";
inline constexpr const char* versionKey = "format_version";

/// A variant that holds the default value of its alternative `index`.
template <class Variant, std::size_t Index = 0> Variant alternativeAt(std::size_t index)
{
    if constexpr (Index + 1 < std::variant_size_v<Variant>) {
        if (index != Index) {
            return alternativeAt<Variant, Index + 1>(index);
        }
    }
    return Variant(std::in_place_index<Index>);
}

} // namespace leeward::io
