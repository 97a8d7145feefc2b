#pragma once

#include "leeward/turbine.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace leeward {

/// A piecewise cubic in wind speed. Every kind of power and thrust curve compiles to one.
class Curve {
public:
    /// Holds from `from` up to the next piece, as a polynomial in (speed - from).
    struct Piece {
        double from = 0;
        std::array<double, 4> coefficients{};
    };

    /// The pieces ascend, and the first starts at 0.
    explicit Curve(std::vector<Piece> pieces);

    [[nodiscard, gnu::always_inline]] const Piece& pieceAt(double speedMs) const
    {
        const auto bucket = static_cast<int>(std::min(lastBucket_, std::max(0.0, speedMs * bucketsPerMs_)));
        const Piece* piece = &pieces_[firstPiece_[bucket]];
        while (piece != &pieces_.back() && piece[1].from <= speedMs) {
            ++piece;
        }
        return *piece;
    }

    [[nodiscard, gnu::always_inline]] double operator()(double speedMs) const
    {
        const auto& [from, c] = pieceAt(speedMs);
        const double t = speedMs - from;
        return c[0] + t * (c[1] + t * (c[2] + t * c[3]));
    }

    [[nodiscard]] double slope(double speedMs) const
    {
        const auto& [from, c] = pieceAt(speedMs);
        const double t = speedMs - from;
        return c[1] + t * (2 * c[2] + 3 * t * c[3]);
    }

    [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }

private:
    std::vector<Piece> pieces_;
    std::vector<std::size_t> firstPiece_;
    double bucketsPerMs_ = 1;
    double lastBucket_ = 0;
};

/// Kilowatts against rotor speed at the given air density. As in IEC 61400-12, the speeds scale with the
/// cube root of density; the cut-out speed stays.
Curve powerCurve(const TurbineType& type, double airDensityKgM3);

/// What flows through the rotor, at the type's own air density.
double windPowerKw(const TurbineType& type, double speedMs);

/// The type's curve of any kind as a table, at its own air density.
PowerTable powerTableOf(const TurbineType& type);

/// The thrust coefficient against rotor speed.
Curve thrustCurve(const TurbineType& type);

/// By momentum theory, for blades pitched to take only `share` of the power that they take at a thrust of
/// `ct`.
double pitchedThrust(double ct, double share);

/// `share` of the second curve, and the rest of the first.
Curve mixed(const Curve& first, const Curve& second, double share);

} // namespace leeward
