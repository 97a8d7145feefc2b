#pragma once

#include "leeward/wind.h"

#include <cstddef>
#include <span>
#include <vector>

// The wind cut into the states that the wake solver runs.

namespace leeward {

struct WindDirection {
    double directionDeg = 0;
    /// At the rose's height, ascending.
    std::vector<double> speedsMs;
    std::vector<double> probability;
    /// Of a resource grid: the sector that this direction is a part of, and how large a part.
    std::size_t sector = 0;
    double shareOfSector = 1;
};

/// By ascending direction, with sectors spread evenly over their width. A resource grid gives the
/// probabilities of its mean rose.
std::vector<WindDirection> discretize(const Wind& wind);

struct Arc {
    double fromDeg = 0;
    double widthDeg = 0;
};

/// The directions that a row stands for: no width if they are discrete.
Arc arcOf(const TableRose& table, std::size_t row);

/// Bins from zero up to where no sector has wind left.
std::vector<double> weibullBinCenters(std::span<const WeibullSector> sectors, double stepMs);

std::vector<double> binProbabilities(const WeibullSector& sector, std::span<const double> centersMs,
                                     double stepMs);

} // namespace leeward
