#include "turbine/curves.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numbers>

namespace leeward {
namespace {

using Piece = Curve::Piece;
using Pieces = std::vector<Piece>;

/// The last row of a table still belongs to it.
double justAbove(double speedMs)
{
    return speedMs * (1 + 1e-12);
}

/// Drops whatever the new piece covers.
void append(Pieces& pieces, const Piece& piece)
{
    while (!pieces.empty() && pieces.back().from >= piece.from) {
        pieces.pop_back();
    }
    pieces.push_back(piece);
}

Pieces linearPieces(const std::vector<double>& speedsMs, const std::vector<double>& values, double before,
                    double after)
{
    Pieces pieces{{0, {before}}};
    for (std::size_t i = 0; i + 1 < speedsMs.size(); ++i) {
        append(pieces,
               {speedsMs[i], {values[i], (values[i + 1] - values[i]) / (speedsMs[i + 1] - speedsMs[i])}});
    }
    if (!speedsMs.empty()) {
        append(pieces, {speedsMs.back(), {values.back()}});
        append(pieces, {justAbove(speedsMs.back()), {after}});
    }
    return pieces;
}

Piece hermite(double from, double width, double value0, double slope0, double value1, double slope1)
{
    const double secant = (value1 - value0) / width;
    return {from,
            {value0, slope0, (3 * secant - 2 * slope0 - slope1) / width,
             (slope0 + slope1 - 2 * secant) / (width * width)}};
}

Pieces cubicPieces(const CubicPower& law, double ratedKw)
{
    const double factor = ratedKw / std::pow(law.ratedSpeedMs - law.zeroSpeedMs, 3);
    const auto ramp = [&](double speedMs) {
        const double t = speedMs - law.zeroSpeedMs;
        return Piece{speedMs, {factor * t * t * t, 3 * factor * t * t, 3 * factor * t, factor}};
    };
    const double blend = law.blendMs;
    const Piece start = ramp(law.cutInMs + blend);
    const Piece end = ramp(law.ratedSpeedMs - blend);
    Pieces pieces{{0, {0}}};
    const auto corner = [&](double atMs, double value0, double slope0, const Piece& next) {
        if (blend > 0) {
            append(pieces, hermite(atMs - blend, 2 * blend, value0, slope0, next.coefficients[0],
                                   next.coefficients[1]));
        }
        append(pieces, next);
    };
    corner(law.cutInMs, 0, 0, start);
    corner(law.ratedSpeedMs, end.coefficients[0], end.coefficients[1], {law.ratedSpeedMs + blend, {ratedKw}});
    corner(law.cutOutMs, ratedKw, 0, {law.cutOutMs + blend, {0}});
    return pieces;
}

Pieces fullPowerPieces(const TurbineType& type)
{
    if (const auto* table = std::get_if<PowerTable>(&type.power)) {
        return linearPieces(table->speedsMs, table->powerKw, 0, 0);
    }
    if (const auto* law = std::get_if<CubicPower>(&type.power)) {
        return cubicPieces(*law, type.ratedPowerKw);
    }
    const auto& table = std::get<PowerCoefficientTable>(type.power);
    const double sweptM2 = std::numbers::pi * type.rotorDiameterM * type.rotorDiameterM / 4;
    std::vector<double> powerKw;
    powerKw.reserve(table.cp.size());
    for (std::size_t i = 0; i < table.cp.size(); ++i) {
        powerKw.push_back(0.5e-3 * type.airDensityKgM3 * sweptM2 * table.cp[i] *
                          std::pow(table.speedsMs[i], 3));
    }
    return linearPieces(table.speedsMs, powerKw, 0, 0);
}

/// Of straight pieces.
Pieces cappedAt(const Pieces& pieces, double most)
{
    Pieces capped;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
        const auto& [from, c] = pieces[at];
        const bool above = c[0] > most || (c[0] == most && c[1] > 0);
        capped.push_back(above ? Piece{from, {most}} : pieces[at]);
        const double crossing = c[1] != 0 ? from + (most - c[0]) / c[1] : from;
        if (crossing > from && at + 1 < pieces.size() && crossing < pieces[at + 1].from) {
            capped.push_back({crossing, {most, above ? c[1] : 0}});
        }
    }
    return capped;
}

/// The cubic law follows the rating anyway.
bool isCapped(const TurbineType& type)
{
    return type.derated && !std::holds_alternative<CubicPower>(type.power);
}

Pieces powerPieces(const TurbineType& type)
{
    return isCapped(type) ? cappedAt(fullPowerPieces(type), type.ratedPowerKw) : fullPowerPieces(type);
}

/// With a row wherever the thrust or the capped power has a corner.
ThrustTable deratedThrust(const TurbineType& type, const Curve& thrust)
{
    const Curve full(fullPowerPieces(type));
    ThrustTable table{type.thrust.speedsMs, {}, type.thrust.stationaryCt};
    for (const Piece& piece : powerPieces(type)) {
        if (piece.from > type.thrust.speedsMs.front() && piece.from < type.thrust.speedsMs.back()) {
            table.speedsMs.push_back(piece.from);
        }
    }
    std::ranges::sort(table.speedsMs);
    table.speedsMs.erase(std::ranges::unique(table.speedsMs).begin(), table.speedsMs.end());
    for (const double speedMs : table.speedsMs) {
        const bool held = full(speedMs) > type.ratedPowerKw;
        table.ct.push_back(held ? pitchedThrust(thrust(speedMs), type.ratedPowerKw / full(speedMs))
                                : thrust(speedMs));
    }
    return table;
}

Curve curveOf(const ThrustTable& table)
{
    return Curve(linearPieces(table.speedsMs, table.ct, table.stationaryCt.value_or(table.ct.front()),
                              table.stationaryCt.value_or(table.ct.back())));
}

bool isZero(const Piece& piece)
{
    return std::ranges::all_of(piece.coefficients, [](double c) { return c == 0; });
}

/// The curve of speed times `factor`, but with the storm shutdown where it was.
Pieces rescaled(const Pieces& pieces, double factor)
{
    auto shutdown = pieces.end();
    while (shutdown != pieces.begin() && isZero(*(shutdown - 1))) {
        --shutdown;
    }
    // A table may reach zero by a last, falling segment.
    if (shutdown - pieces.begin() > 1 && shutdown != pieces.end()) {
        const auto& [from, c] = *(shutdown - 1);
        const double t = shutdown->from - from;
        if (c[0] + t * (c[1] + t * (c[2] + t * c[3])) < 1e-6 * c[0]) {
            --shutdown;
        }
    }
    Pieces result;
    for (auto piece = pieces.begin(); piece != shutdown; ++piece) {
        const auto& c = piece->coefficients;
        result.push_back({piece->from / factor,
                          {c[0], c[1] * factor, c[2] * factor * factor, c[3] * factor * factor * factor}});
    }
    if (shutdown != pieces.begin() && shutdown != pieces.end() && factor > 1) {
        // In dense air the curve ends early; its last value lasts until the shutdown.
        result.push_back({shutdown->from / factor, {Curve(result)(shutdown->from / factor)}});
    }
    std::for_each(shutdown, pieces.end(), [&](const Piece& piece) { append(result, piece); });
    return result;
}

} // namespace

Curve::Curve(std::vector<Piece> pieces) : pieces_(std::move(pieces))
{
    const std::size_t buckets = std::min<std::size_t>(32 * pieces_.size(), 4 * pieces_.size() + 1024);
    lastBucket_ = static_cast<double>(buckets);
    bucketsPerMs_ = lastBucket_ / std::max(pieces_.back().from, 1e-9);
    firstPiece_.reserve(buckets + 1);
    std::size_t index = 0;
    for (std::size_t bucket = 0; bucket <= buckets; ++bucket) {
        while (index + 1 < pieces_.size() &&
               pieces_[index + 1].from * bucketsPerMs_ < static_cast<double>(bucket)) {
            ++index;
        }
        firstPiece_.push_back(index);
    }
}

Curve powerCurve(const TurbineType& type, double airDensityKgM3)
{
    const double factor = std::cbrt(airDensityKgM3 / type.airDensityKgM3);
    return Curve(factor == 1 ? powerPieces(type) : rescaled(powerPieces(type), factor));
}

double windPowerKw(const TurbineType& type, double speedMs)
{
    const double sweptM2 = std::numbers::pi / 4 * type.rotorDiameterM * type.rotorDiameterM;
    return 0.5e-3 * type.airDensityKgM3 * sweptM2 * speedMs * speedMs * speedMs;
}

PowerTable powerTableOf(const TurbineType& type)
{
    if (const auto* table = std::get_if<PowerTable>(&type.power)) {
        return *table;
    }
    PowerTable table;
    if (const auto* coefficients = std::get_if<PowerCoefficientTable>(&type.power)) {
        table.speedsMs = coefficients->speedsMs;
        for (std::size_t i = 0; i < table.speedsMs.size(); ++i) {
            table.powerKw.push_back(coefficients->cp[i] * windPowerKw(type, table.speedsMs[i]));
        }
        return table;
    }
    const auto& law = std::get<CubicPower>(type.power);
    const Curve curve = powerCurve(type, type.airDensityKgM3);
    for (int step = 0; law.cutInMs + 0.5 * step < law.ratedSpeedMs - 0.01; ++step) {
        table.speedsMs.push_back(law.cutInMs + 0.5 * step);
        table.powerKw.push_back(curve(table.speedsMs.back()));
    }
    for (int step = 0; law.ratedSpeedMs + step < law.cutOutMs - 0.01; ++step) {
        table.speedsMs.push_back(law.ratedSpeedMs + step);
    }
    table.speedsMs.push_back(law.cutOutMs);
    table.powerKw.resize(table.speedsMs.size(), type.ratedPowerKw);
    return table;
}

Curve thrustCurve(const TurbineType& type)
{
    if (type.thrust.ct.empty()) {
        return Curve(Pieces(1));
    }
    return isCapped(type) ? curveOf(deratedThrust(type, curveOf(type.thrust))) : curveOf(type.thrust);
}

double pitchedThrust(double ct, double share)
{
    // Beyond this, more thrust brings no more power.
    const double usefulCt = std::min(ct, 8.0 / 9);
    const auto power = [](double induction) { return induction * (1 - induction) * (1 - induction); };
    double low = 0;
    double high = (1 - std::sqrt(1 - usefulCt)) / 2;
    const double wanted = share * power(high);
    for (int step = 0; step < 40; ++step) {
        const double middle = (low + high) / 2;
        (power(middle) < wanted ? low : high) = middle;
    }
    return 4 * high * (1 - high) * (ct > usefulCt ? ct / usefulCt : 1);
}

Curve mixed(const Curve& first, const Curve& second, double share)
{
    Pieces pieces;
    std::ranges::merge(first.pieces(), second.pieces(), std::back_inserter(pieces), {}, &Piece::from,
                       &Piece::from);
    pieces.erase(std::ranges::unique(pieces, {}, &Piece::from).begin(), pieces.end());
    for (Piece& piece : pieces) {
        const auto expanded = [&](const Curve& curve) {
            const auto& [from, c] = curve.pieceAt(piece.from);
            return std::array{curve(piece.from), curve.slope(piece.from),
                              c[2] + 3 * c[3] * (piece.from - from), c[3]};
        };
        std::ranges::transform(expanded(first), expanded(second), piece.coefficients.begin(),
                               [share](double a, double b) { return std::lerp(a, b, share); });
    }
    return Curve(std::move(pieces));
}

} // namespace leeward
