#pragma once

#include "leeward/turbine.h"

#include <cstddef>

// Which of its type's operating modes a turbine runs in.

namespace leeward {

/// The keys of Turbine::state. Where one is absent, the turbine runs in its type's first mode then.
inline constexpr const char* nightModeKey = "mode";
inline constexpr const char* dayModeKey = "day_mode";

/// Indices into a type's modes; 0 for a type without any.
struct Modes {
    std::size_t day = 0;
    std::size_t night = 0;
    bool operator==(const Modes&) const = default;
};

/// Throws Error if the turbine names a mode that its type lacks.
Modes modesOf(const Turbine& turbine, const TurbineType& type);
void setModes(Turbine& turbine, const TurbineType& type, Modes modes);

/// The type with a mode's rating and curves in place of its own, and without modes.
TurbineType inMode(const TurbineType& type, std::size_t mode);

} // namespace leeward
