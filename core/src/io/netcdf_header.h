#pragma once

#include <string_view>

namespace leeward::io {

/// Whether all that a classic NetCDF file's header lists fits in the file. The library trusts those counts,
/// and would take gigabytes for a damaged one. True for the files of NetCDF-4, which have no such header.
bool netcdfHeaderFits(std::string_view bytes);

} // namespace leeward::io
