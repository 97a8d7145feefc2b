#include "energy/pairwise_energy.h"

#include "base/plane.h"
#include "wake/constants.h"

#include <map>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "energy/pairwise_energy.cpp"
#include <hwy/foreach_target.h>

#include "wake/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {
namespace {

using Fans = PairwiseEnergy::Fans;

/// Six widths leave out 2e-9 of a wake, and far less of the energy. Under a root, any other wake swamps a
/// faint one, and fewer will do.
double reachOf(const Fans& fans, double widening)
{
    return (fans.rooted ? 5.4 : 6) * widening;
}

struct Fan {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// The directions from which a turbine that lies `toSource` away casts its wake on this one.
Fan fanOf(const Fans& fans, Point toSource, double widening, double spreadDeg)
{
    // An upper bound on the arc sine, and a bearing good to a quarter degree, both far cheaper than exact.
    const double sine = std::min(1.0, reachOf(fans, widening) * fans.startWidthM / length(toSource));
    const double halfDeg = std::min(90.0, spreadDeg + toDegrees(sine * (1 + 0.571 * sine * sine))) + 0.25;
    const double east = std::abs(toSource.x);
    const double north = std::abs(toSource.y);
    const double ratio = std::min(east, north) / std::max(east, north);
    double bearing = ratio * (45 + 15.66 * (1 - ratio));
    bearing = east > north ? 90 - bearing : bearing;
    bearing = toSource.y < 0 ? 180 - bearing : bearing;
    bearing = toSource.x < 0 ? 360 - bearing : bearing;
    const double fromDeg = bearing - halfDeg + (bearing < halfDeg ? 360 : 0);
    const std::size_t first = fans.firstFrom[static_cast<std::size_t>(fromDeg * Fans::stepsPerDegree)];
    const std::size_t end =
        fans.firstFrom[static_cast<std::size_t>((fromDeg + 2 * halfDeg) * Fans::stepsPerDegree) + 1];
    return {first < fans.count ? first : 0, std::min(paddedCount<double>(end - first), fans.count / 2 + 1)};
}

HWY_INLINE Vec loadAny(const double* values)
{
    return hn::LoadU(Doubles(), values);
}

/// One pair in one vector of directions.
struct PairWake {
    HWY_INLINE PairWake(const Fans& fans, Point toSource, std::size_t direction, std::size_t left,
                        double widening)
        : east(loadAny(&fans.east[direction])), north(loadAny(&fans.north[direction]))
    {
        const Vec down = all(toSource.x) * east + all(toSource.y) * north;
        side = all(toSource.x) * north - all(toSource.y) * east;
        width = hn::MulAdd(all(fans.growth), hn::Max(down, all(0)), all(fans.startWidthM));
        perWidthSquared = all(1) / (width * width);
        loading = all(fans.depthFactorM2) * perWidthSquared;
        root = rootOf(all(1) - loading);
        falloff = perWidthSquared * all(-0.5 / (widening * widening));
        profile = hn::IfThenElseZero(hn::And(down > all(1e-6), hn::FirstN(Doubles(), left)),
                                     expOf(falloff * side * side));
        deficit = (all(1) - root) * profile;
    }

    Vec east, north, side, width, perWidthSquared, loading, root, falloff, profile, deficit;
};

} // namespace

/// Without a gradient, adds each pair's wakes to `rows`. With one, `rows` holds the derivatives of the
/// result in those sums. A row runs on past a full turn.
void sweepPairs(const Fans& fans, std::span<const Point> positions, double widening, double* rows,
                std::size_t stride, std::span<Point> gradient)
{
    const double spreadDeg = toDegrees(std::atan(reachOf(fans, widening) * fans.growth));
    const std::size_t half = fans.count / 2;
    for (std::size_t target = 0; target < positions.size(); ++target) {
        for (std::size_t source = 0; source < target; ++source) {
            const Point toSource = positions[source] - positions[target];
            if (toSource == Point{}) {
                continue;
            }
            const auto [first, count] = fanOf(fans, toSource, widening, spreadDeg);
            double* forward = rows + target * stride + first;
            double* reverse = rows + source * stride + (first < half ? first + half : first - half);
            if (gradient.empty()) {
                for (std::size_t at = 0; at < count; at += lanes) {
                    const Vec deficit = PairWake(fans, toSource, first + at, count - at, widening).deficit;
                    const Vec term = fans.rooted ? deficit * deficit : deficit;
                    hn::StoreU(loadAny(forward + at) + term, Doubles(), forward + at);
                    hn::StoreU(loadAny(reverse + at) + term, Doubles(), reverse + at);
                }
                continue;
            }
            Vec byEast = all(0);
            Vec byNorth = all(0);
            for (std::size_t at = 0; at < count; at += lanes) {
                const PairWake w(fans, toSource, first + at, count - at, widening);
                const Vec byDeficit = (loadAny(forward + at) + loadAny(reverse + at)) *
                                      (fans.rooted ? w.deficit + w.deficit : all(1));
                const Vec byDepth =
                    hn::IfThenElseZero(w.root > all(0), w.profile * w.loading / hn::Max(w.root, all(1e-9)));
                const Vec bySide = byDeficit * w.deficit * all(2) * w.falloff * w.side;
                const Vec byDown = hn::Neg(byDeficit * byDepth + bySide * w.side) * w.width *
                                   w.perWidthSquared * all(fans.growth);
                byEast += byDown * w.east + bySide * w.north;
                byNorth += byDown * w.north - bySide * w.east;
            }
            const Point slope{sumOf(byEast), sumOf(byNorth)};
            gradient[source] = gradient[source] + slope;
            gradient[target] = gradient[target] - slope;
        }
    }
}

/// Turns a row of sums into the share of the speed that is left in each direction.
void sharesOf(const Fans& fans, double* row)
{
    const std::size_t runOn = fans.count / 2 + 1;
    for (std::size_t at = 0; at < fans.count; at += lanes) {
        const Vec first = loadAny(row + at);
        const Vec sum = at < runOn ? first + loadAny(row + fans.count + at) : first;
        const Vec share = hn::Max(all(1) - (fans.rooted ? rootOf(sum) : sum), all(0));
        hn::StoreU(hn::IfThenElse(hn::FirstN(Doubles(), fans.count - at), share, first), Doubles(), row + at);
    }
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leeward {

HWY_EXPORT(sweepPairs);
HWY_EXPORT(sharesOf);

namespace {

/// The sum over speeds of probability * power(speed * share), for shares up to 1.
Curve foldSpeeds(const Curve& power, const std::vector<double>& speedsMs,
                 const std::vector<double>& probability)
{
    std::vector<double> knots{0};
    for (const double speedMs : speedsMs) {
        for (const Curve::Piece& piece : power.pieces()) {
            if (piece.from < speedMs) {
                knots.push_back(piece.from / speedMs);
            }
        }
    }
    std::ranges::sort(knots);
    knots.erase(std::unique(knots.begin(), knots.end()), knots.end());
    std::vector<Curve::Piece> pieces;
    pieces.reserve(knots.size());
    for (std::size_t knot = 0; knot < knots.size(); ++knot) {
        const double middle = (knots[knot] + (knot + 1 < knots.size() ? knots[knot + 1] : 1)) / 2;
        auto& sum = pieces.emplace_back(Curve::Piece{knots[knot]}).coefficients;
        for (std::size_t i = 0; i < speedsMs.size(); ++i) {
            const double u = speedsMs[i];
            const auto& [from, c] = power.pieceAt(u * middle);
            const double t = u * knots[knot] - from;
            sum[0] += probability[i] * (c[0] + t * (c[1] + t * (c[2] + t * c[3])));
            sum[1] += probability[i] * u * (c[1] + t * (2 * c[2] + 3 * t * c[3]));
            sum[2] += probability[i] * u * u * (c[2] + 3 * t * c[3]);
            sum[3] += probability[i] * u * u * u * c[3];
        }
    }
    // A speed may lie exactly on a jump of the power curve, so the unwaked case is a piece of its own.
    double& freeKw = pieces.emplace_back(Curve::Piece{1}).coefficients[0];
    for (std::size_t i = 0; i < speedsMs.size(); ++i) {
        freeKw += probability[i] * power(speedsMs[i]);
    }
    return Curve(std::move(pieces));
}

PairwiseEnergy::Fans fansOf(const WakeModel& model, double diameterM,
                            const std::vector<double>& directionsDeg)
{
    const double thrust = std::clamp(model.fixedThrust.value_or(0), wake::leastThrust, wake::mostThrust);
    PairwiseEnergy::Fans fans{.startWidthM = wake::farWakeStartWidth * diameterM,
                              .growth = model.expansion,
                              .depthFactorM2 = thrust * diameterM * diameterM / 8,
                              .rooted = model.superposition == Superposition::RootSumSquare,
                              .count = directionsDeg.size()};
    for (std::size_t i = 0; i < 2 * fans.count + paddedCount<double>(1); ++i) {
        const Point toward = unitToward(directionsDeg[i % fans.count]);
        fans.east.push_back(toward.x);
        fans.north.push_back(toward.y);
    }
    std::uint32_t next = 0;
    for (int step = 0; step <= 720 * PairwiseEnergy::Fans::stepsPerDegree; ++step) {
        const auto unwrappedDeg = [&] {
            const std::size_t turns = next / fans.count;
            return directionsDeg[next % fans.count] + 360 * static_cast<double>(turns);
        };
        while (unwrappedDeg() < step / PairwiseEnergy::Fans::stepsPerDegree) {
            ++next;
        }
        fans.firstFrom.push_back(next);
    }
    return fans;
}

} // namespace

bool PairwiseEnergy::serves(const WakeModel& model)
{
    return model.deficit == Deficit::Iea37 && model.fixedThrust && model.rotor == RotorSampling::Hub &&
           model.reference == DeficitReference::FreeStream && !model.groundImage;
}

PairwiseEnergy::PairwiseEnergy(const WakeModel& model, const RotorKind& kind,
                               const std::vector<WindDirection>& directions)
{
    // Each direction gets its opposite, without wind if the rose has none.
    struct Axis {
        double directionDeg = 0;
        std::array<WindDirection, 2> ends;
    };
    std::map<long long, Axis> axes;
    for (const WindDirection& direction : directions) {
        const bool opposite = direction.directionDeg >= 180;
        const double axisDeg = direction.directionDeg - (opposite ? 180 : 0);
        Axis& axis = axes.try_emplace(std::llround(axisDeg * 1e10), Axis{axisDeg}).first->second;
        WindDirection& end = axis.ends[opposite ? 1 : 0];
        for (std::size_t i = 0; i < direction.speedsMs.size(); ++i) {
            end.speedsMs.push_back(direction.speedsMs[i] * kind.freeRatio);
            end.probability.push_back(direction.probability[i]);
        }
    }
    std::vector<double> directionsDeg;
    for (const std::size_t side : {0, 1}) {
        for (const auto& [key, axis] : axes) {
            const WindDirection& end = axis.ends[side];
            directionsDeg.push_back(axis.directionDeg + 180 * static_cast<double>(side));
            power_.push_back(foldSpeeds(*kind.power, end.speedsMs, end.probability));
        }
    }
    fans_ = fansOf(model, kind.diameterM, directionsDeg);
}

std::vector<double> PairwiseEnergy::meanPowerKw(std::span<const Point> positions, std::size_t firstCounted,
                                                double widening, std::span<Point> gradient) const
{
    const std::size_t count = fans_.count;
    const std::size_t stride = count + count / 2 + 2 * paddedCount<double>(1);
    thread_local std::vector<double> rows;
    rows.assign(positions.size() * stride, 0);
    HWY_DYNAMIC_DISPATCH(sweepPairs)(fans_, positions, widening, rows.data(), stride, {});

    std::vector<double> powerKw(positions.size());
    std::fill_n(rows.begin(), firstCounted * stride, 0);
    for (std::size_t turbine = firstCounted; turbine < positions.size(); ++turbine) {
        HWY_DYNAMIC_DISPATCH(sharesOf)(fans_, &rows[turbine * stride]);
    }
    // Direction by direction, so that each curve is fetched once.
    for (std::size_t direction = 0; direction < count; ++direction) {
        const Curve& power = power_[direction];
        for (std::size_t turbine = firstCounted; turbine < positions.size(); ++turbine) {
            double* cell = &rows[turbine * stride + direction];
            const double share = *cell;
            powerKw[turbine] += power(share);
            if (!gradient.empty()) {
                const double slope = share > 0 && share < 1 ? -power.slope(share) : 0;
                *cell = fans_.rooted ? slope / std::max(2 * (1 - share), 1e-30) : slope;
                if (direction <= count / 2) {
                    cell[count] = *cell;
                }
            }
        }
    }
    if (!gradient.empty()) {
        HWY_DYNAMIC_DISPATCH(sweepPairs)(fans_, positions, widening, rows.data(), stride, gradient);
    }
    return powerKw;
}

} // namespace leeward
#endif
