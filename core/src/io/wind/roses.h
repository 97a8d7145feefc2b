#pragma once

#include "io/reading.h"

#include <optional>
#include <span>
#include <vector>

// What all readers of wind share: from loose records to a rose, and from a rose to the result.

namespace leeward::io {

/// Frequencies may be fractions, percent or counts, in any order, with 360° for 0°.
Rose roseOfStates(std::vector<WindState> states, Reading& reading);

struct DirectedSector {
    double directionDeg = 0;
    WeibullSector sector;
};

/// Equal sectors on which all the directions lie.
struct SectorGrid {
    double firstDeg = 0;
    std::size_t count = 0;
    [[nodiscard]] std::size_t indexOf(double directionDeg) const;
};

/// Throws Error if the directions are not evenly spaced. Sectors that none falls on are noted as calm.
SectorGrid requireSectorGrid(const std::vector<double>& directionsDeg, Reading& reading);

WeibullRose roseOfSectors(const std::vector<DirectedSector>& sectors, Reading& reading);

/// Scales one node's probabilities to sum to one, in six decimals so that a large grid stays compact. False
/// if they are all zero.
bool normalizeNode(std::span<WeibullSector> sectors);

/// Collects a time series and bins it.
class SeriesBinner {
public:
    /// A record with a gap, or with a value that no wind can have, such as -999, is counted and dropped.
    void add(std::optional<double> speedMs, std::optional<double> directionDeg);
    /// Sets the result's counts too.
    TableRose finish(Reading& reading);

private:
    /// They are flags such as -99, unless the whole series runs from -180° to 180°.
    void settleNegativeDirections(Reading& reading);

    struct Record {
        float speedMs;
        float directionDeg;
    };
    std::vector<Record> records_;
    std::size_t dropped_ = 0;
};

/// The hub height of the turbines that come with the file, else of the project's.
double hubHeightFor(const Reading& reading);

/// The height to pick among several: the user's, else the hubs'.
double wantedHeight(const Reading& reading);

/// What a file says of its wind besides the rose.
struct WindFacts {
    std::optional<double> heightM;
    std::optional<double> shearExponent;
    std::optional<double> turbulenceIntensity;
    std::optional<double> airDensityKgM3;
};

/// Sets the result's wind. What the file leaves out comes from the project, with a note.
void setWind(Reading& reading, Rose rose, const WindFacts& facts);

} // namespace leeward::io
