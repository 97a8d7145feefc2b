#pragma once

#include "base/plane.h"

#include <array>

namespace leeward::test {

/// Krüger's series on the WGS 84 ellipsoid, good to a millimeter. It owes nothing to PROJ.
inline Point transverseMercator(Point degrees, double meridianDeg, double scale, double falseNorthingM)
{
    constexpr double n = 1 / (2 * 298.257223563 - 1);
    constexpr double radiusM = 6'378'137 / (1 + n) * (1 + n * n / 4);
    constexpr std::array alpha = {n / 2 - 2 * n * n / 3 + 5 * n * n * n / 16,
                                  13 * n * n / 48 - 3 * n * n * n / 5, 61 * n * n * n / 240};
    const double e = 2 * std::sqrt(n) / (1 + n);
    const double sine = std::sin(toRadians(degrees.y));
    const double east = toRadians(degrees.x - meridianDeg);
    const double t = std::sinh(std::atanh(sine) - e * std::atanh(e * sine));
    const double xi = std::atan(t / std::cos(east));
    const double eta = std::atanh(std::sin(east) / std::sqrt(1 + t * t));
    Point place{eta, xi};
    for (int j = 1; j <= 3; ++j) {
        place = place + alpha[j - 1] * Point{std::cos(2 * j * xi) * std::sinh(2 * j * eta),
                                             std::sin(2 * j * xi) * std::cosh(2 * j * eta)};
    }
    return Point{500'000, falseNorthingM} + scale * radiusM * place;
}

/// EPSG:32633.
inline Point inUtm33(Point degrees)
{
    return transverseMercator(degrees, 15, 0.9996, 0);
}

/// EPSG:2180.
inline Point inPolishGrid(Point degrees)
{
    return transverseMercator(degrees, 19, 0.9993, -5'300'000);
}

} // namespace leeward::test
