#pragma once

#include "leeward/project.h"

#include <QFlags>

namespace leeward::ui {

/// One for each member of Project, but two for the site.
enum class Part {
    Name = 1 << 0,
    /// All of the site but how its layers look.
    Site = 1 << 1,
    Wind = 1 << 2,
    TurbineTypes = 1 << 3,
    Layout = 1 << 4,
    Neighbors = 1 << 5,
    WakeModel = 1 << 6,
    Constraints = 1 << 7,
    Economics = 1 << 8,
    Optimization = 1 << 9,
    LastRun = 1 << 10,
    SavedLayouts = 1 << 11,
    Assumptions = 1 << 12,
    StudyResults = 1 << 13,
    Terms = 1 << 14,
    /// Site::layers and Site::views. A change of color, visibility, lock or source is this part alone.
    Layers = 1 << 15,
};
Q_DECLARE_FLAGS(Parts, Part)
Q_DECLARE_OPERATORS_FOR_FLAGS(Parts)

inline constexpr Parts allParts = ~Parts();

/// What a layout's figures depend on, besides the layout.
inline constexpr Parts modelParts = Part::Site | Part::Wind | Part::TurbineTypes | Part::Neighbors |
                                    Part::WakeModel | Part::Constraints | Part::Economics | Part::Terms;

Parts differingParts(const Project& a, const Project& b);
void copyParts(Parts parts, const Project& from, Project& to);

} // namespace leeward::ui
