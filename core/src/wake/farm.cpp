#include "wake/farm.h"

#include "base/plane.h"
#include "wake/constants.h"
#include "wake/presets.h"
#include "wind/rose.h"

namespace leeward {
namespace {

using Points = std::vector<RotorPoint>;

/// A cubature for the unit disc: Gauss-Legendre nodes in the squared radius, on staggered rings.
Points ringsOf(const std::vector<std::pair<double, double>>& squaredRadiiAndWeights, int pointsPerRing)
{
    Points points;
    double stagger = 0;
    for (const auto& [squaredRadius, weight] : squaredRadiiAndWeights) {
        for (int i = 0; i < pointsPerRing; ++i) {
            const Point at = std::sqrt(squaredRadius) * unitToward(360 * (i + stagger) / pointsPerRing);
            points.push_back({at.x, at.y, weight / pointsPerRing});
        }
        stagger = 0.5 - stagger;
    }
    return points;
}

/// In rotor radii, with weights that sum to one.
Points pointsOf(RotorSampling sampling)
{
    Points points;
    switch (sampling) {
    case RotorSampling::Hub:
        return {{0, 0, 1}};
    case RotorSampling::Cross4:
        return {{0, 0.69, 0.25}, {0, -0.69, 0.25}, {-0.69, 0, 0.25}, {0.69, 0, 0.25}};
    case RotorSampling::Grid9:
        for (const double up : {-0.5, 0.0, 0.5}) {
            for (const double side : {-0.5, 0.0, 0.5}) {
                points.push_back({side, up, 1.0 / 9});
            }
        }
        break;
    case RotorSampling::Sunflower100:
        for (int m = 1; m <= 100; ++m) {
            const double angle = 2 * std::numbers::pi * m / (std::numbers::phi * std::numbers::phi);
            const double radius = m <= 90 ? std::sqrt((m - 0.5) / 94.5) : 1;
            points.push_back({radius * std::cos(angle), radius * std::sin(angle), 0.01});
        }
        break;
    case RotorSampling::Disc:
        return ringsOf({wake::discRings.begin(), wake::discRings.end()}, 8);
    }
    return points;
}

/// Twelve points that spread as widely as the given ones.
Points thinned(const Points& points)
{
    double spread = 0;
    for (const RotorPoint& point : points) {
        spread += point.weight * (point.sideM * point.sideM + point.upM * point.upM);
    }
    const double offset = 1 / std::numbers::sqrt3;
    return ringsOf({{spread * (1 - offset), 0.5}, {spread * (1 + offset), 0.5}}, 6);
}

double jensenDecay(const WakeModel& model, double hubHeightM)
{
    switch (model.decay) {
    case Decay::Roughness:
        return 0.5 / std::max(std::log(hubHeightM / model.roughnessM), 0.5);
    case Decay::HubHeight:
        return 0.088 * std::pow(hubHeightM, -0.152);
    case Decay::Constant:
        break;
    }
    return model.expansion;
}

void setCells(RotorKind& kind, const WakeModel& model, const Wind& wind)
{
    const auto addCell = [&](double upM) {
        const double shear = shearFactor(wind, std::max(kind.hubHeightM + upM, 0.01));
        kind.inflow.push_back(model.doubleShear ? shear * shearFactor(wind, kind.hubHeightM) : shear);
        const double sourceScale = model.doubleShear ? shear : 1;
        kind.deficitScale.push_back(model.reference == DeficitReference::FreeStream ? kind.inflow.back()
                                                                                    : sourceScale);
    };
    if (model.rotor == RotorSampling::Disc || model.rotor == RotorSampling::Hub || conservesMomentum(model)) {
        kind.pooled = true;
        addCell(0);
        kind.freeRatio = kind.inflow.front();
        return;
    }
    double mean = 0;
    for (const RotorPoint& point : kind.points) {
        addCell(point.upM);
        mean += point.weight * std::pow(kind.inflow.back(), model.cubicMean ? 3 : 1);
    }
    kind.freeRatio = model.cubicMean ? std::cbrt(mean) : mean;
    // When everything is linear, the order of summing and averaging makes no difference.
    kind.pooled = model.superposition != Superposition::RootSumSquare && !model.cubicMean &&
                  model.turbulence != AddedTurbulence::SlowedPoints;
    if (kind.pooled) {
        for (std::size_t i = 0; i < kind.points.size(); ++i) {
            kind.points[i].weight *= kind.deficitScale[i];
        }
        kind.inflow = {mean};
        kind.deficitScale = {1};
    }
}

/// Power tables carry rounding noise, so this share of the power still counts as flat.
constexpr double flatPowerSwing = 1e-5;

bool isStraight(const Curve::Piece& piece)
{
    return piece.coefficients[2] == 0 && piece.coefficients[3] == 0;
}

double straightValueAt(const Curve::Piece& piece, double speedMs)
{
    return piece.coefficients[0] + piece.coefficients[1] * (speedMs - piece.from);
}

} // namespace

RatedRange ratedRangeOf(const Curve& power, const Curve& thrust)
{
    RatedRange widest;
    const std::vector<Curve::Piece>& pieces = power.pieces();
    for (std::size_t first = 0, end = 0; first + 1 < pieces.size(); first = std::max(end, first + 1)) {
        double least = pieces[first].coefficients[0];
        double most = least;
        for (end = first; end + 1 < pieces.size() && isStraight(pieces[end]); ++end) {
            const double toMs = pieces[end + 1].from;
            const double endKw = straightValueAt(pieces[end], toMs);
            least = std::min({least, pieces[end].coefficients[0], endKw});
            most = std::max({most, pieces[end].coefficients[0], endKw});
            if (most - least >= flatPowerSwing * most) {
                break;
            }
            if (toMs - pieces[first].from > widest.toMs - widest.fromMs) {
                widest = {pieces[first].from, toMs, most, most - least};
            }
        }
    }
    const std::vector<Curve::Piece>& thrusts = thrust.pieces();
    for (std::size_t at = 0; at + 1 < thrusts.size() && thrusts[at].from < widest.toMs; ++at) {
        const Curve::Piece& next = thrusts[at + 1];
        const bool jumps = next.coefficients[0] > straightValueAt(thrusts[at], next.from) + 1e-9;
        if (!isStraight(thrusts[at]) || thrusts[at].coefficients[1] > 0 ||
            (jumps && next.from < widest.toMs)) {
            widest.fromMs = std::max(widest.fromMs, next.from);
        }
    }
    return widest.fromMs < widest.toMs ? widest : RatedRange{};
}

RotorKind shapeRotor(double diameterM, double hubHeightM, const WakeModel& model, const Wind& wind,
                     Fidelity fidelity)
{
    RotorKind kind{.diameterM = diameterM, .hubHeightM = hubHeightM, .points = pointsOf(model.rotor)};
    const double radiusM = diameterM / 2;
    for (const RotorPoint& point : kind.points) {
        kind.sideOffsetsM.push_back(radiusM * point.sideM);
        kind.reachM = std::max(kind.reachM, radiusM * std::hypot(point.sideM, point.upM));
    }
    if (model.rotor == RotorSampling::Disc) {
        kind.sideOffsetsM = {0};
        kind.reachM = radiusM;
    }
    if (model.turbulence == AddedTurbulence::WakeOverlap && growsWithTurbulence(model.deficit)) {
        kind.reachM = radiusM;
    }
    // The other Gaussians keep the cubature that saved projects' figures come from, unless they only steer.
    const bool gaussianDisc = model.rotor == RotorSampling::Disc && model.deficit != Deficit::Jensen;
    kind.wholeDisc =
        gaussianDisc && (fidelity == Fidelity::Thinned || model.deficit == Deficit::Niayifar2016 ||
                         model.deficit == Deficit::Zong2020);
    kind.discRings = gaussianDisc && !kind.wholeDisc;
    if (kind.wholeDisc) {
        kind.points = pointsOf(RotorSampling::Hub);
    }
    std::ranges::sort(kind.sideOffsetsM);
    // A top hat has edges, which few points would blur.
    if (fidelity == Fidelity::Thinned && kind.points.size() > 12 && model.deficit != Deficit::Jensen) {
        kind.points = thinned(kind.points);
    }
    for (RotorPoint& point : kind.points) {
        point.sideM *= radiusM;
        point.upM *= radiusM;
    }
    setCells(kind, model, wind);
    kind.squareGrid = model.rotor == RotorSampling::Grid9 && !kind.pooled;
    kind.jensenDecay = jensenDecay(model, hubHeightM);
    return kind;
}

Farm inPeriod(Farm farm, const RotorKind* RotorKind::*period)
{
    for (const RotorKind*& kind : farm.kinds) {
        kind = kind->*period != nullptr ? kind->*period : kind;
    }
    return farm;
}

std::pair<double, double> runningRangeMs(const Farm& farm)
{
    std::pair<double, double> range{std::numeric_limits<double>::infinity(), 0};
    for (const RotorKind* kind : farm.kinds) {
        range = {std::min(range.first, kind->runsFromMs), std::max(range.second, kind->runsToMs)};
    }
    return range;
}

} // namespace leeward
