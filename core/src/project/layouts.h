#pragma once

#include "base/plane.h"
#include "leeward/project.h"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// Look-ups and small edits on a project's turbines.

namespace leeward {

/// Throws Error if the project has no such type.
std::size_t typeIndex(const std::vector<TurbineType>& types, std::string_view name);
const TurbineType& typeOf(const Project& project, const Turbine& turbine);
double hubHeightM(const Project& project, const Turbine& turbine);
double rotorDiameterM(const Project& project, const Turbine& turbine);
double ratedPowerKw(const Project& project, const Turbine& turbine);

/// The one way to change a turbine's type. It takes that type's rotor and hub height.
void giveType(Turbine& turbine, const std::string& type);

/// `count` ids of the form T1, T2, ... that come after every such id in the layout.
std::vector<std::string> freshIds(const Layout& layout, std::size_t count);

/// Of the regions and the turbines.
Box siteBounds(const Site& site, const Layout& layout);

Layout pinnedOf(Layout layout);

/// Drops the views of neighbors and pictures that are gone, or the next of that name would arrive hidden.
void forgetLostViews(Project& project);

/// The turbines of all neighboring farms.
Layout neighborTurbines(const Project& project);

} // namespace leeward
