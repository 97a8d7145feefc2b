#pragma once

#include <string_view>

namespace leeward::io {

/// By its first four bytes.
bool isClassicNetcdf(std::string_view bytes);

/// Whether all that a classic NetCDF file's header lists fits in the file. The library trusts those counts,
/// and would take gigabytes for a damaged one. True for other files, which have no such header.
bool netcdfHeaderFits(std::string_view bytes);

} // namespace leeward::io
