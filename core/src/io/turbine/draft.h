#pragma once

#include "io/reading.h"

#include <optional>
#include <string>
#include <vector>

namespace leeward::io {

struct CurvePoint {
    double speedMs = 0;
    double value = 0;
};

/// A turbine type with whatever its file gives. Rows may come in any order.
struct TurbineDraft {
    std::string name;
    std::optional<double> rotorDiameterM;
    std::optional<double> hubHeightM;
    std::optional<double> ratedPowerKw;
    std::optional<double> airDensityKgM3;
    /// The first of these three that is there gives the power.
    std::vector<CurvePoint> powerKw;
    std::vector<CurvePoint> cp;
    std::optional<CubicPower> cubic;
    std::vector<CurvePoint> ct;
    double stationaryCt = 0;
};

/// Applies the user's corrections, and estimates what is missing with a note on each.
TurbineType completeTurbine(TurbineDraft draft, Reading& reading);

void surveyWtgFile(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readWtgFile(Reading& reading);

} // namespace leeward::io
