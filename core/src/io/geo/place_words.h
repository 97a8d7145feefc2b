#pragma once

#include "io/import.h"

// What the name of a file, a layer or a feature says of the things in it, in the languages of Europe's larger
// markets.

namespace leeward::io {

/// Nothing if the name does not tell.
std::optional<Role> roleNamedBy(const std::string& name);

/// Roads, railways, power lines and their like, whose loops enclose nothing that is forbidden.
bool namesPaths(const std::string& name);
/// Forests, lakes, reserves and their like.
bool namesGround(const std::string& name);

} // namespace leeward::io
