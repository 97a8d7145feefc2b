#pragma once

#include <cstddef>

/// The largest inputs that Leeward accepts.
namespace leeward::limits {

inline constexpr std::size_t turbines = 5'000;
inline constexpr std::size_t boundaryVertices = 1'000'000;
inline constexpr std::size_t timeSeriesRows = 10'000'000;
inline constexpr std::size_t fileBytes = 1'000'000'000;
inline constexpr std::size_t rasterCells = 400'000'000;
inline constexpr std::size_t rasterSide = 200'000;
inline constexpr std::size_t nesting = 64;
inline constexpr std::size_t includeDepth = 16;
/// No place on Earth lies farther from the origin of a metric coordinate system.
inline constexpr double coordinateM = 1e8;

/// Of a setback, a buffer or a radius.
inline constexpr double distanceM = 1e6;
/// Of any amount of money or energy.
inline constexpr double amount = 1e15;

} // namespace leeward::limits
