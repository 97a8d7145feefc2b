#include "wake/solver.h"

#include "base/plane.h"
#include "wake/reach.h"

#include <array>
#include <bit>
#include <limits>
#include <new>
#include <type_traits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "wake/solver.cpp"
#include <hwy/foreach_target.h>

#include "wake/inflow-inl.h"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {
namespace {

/// A smaller change of a rotor's state is not passed on downwind.
constexpr double negligibleChange = 1e-9;
/// How far a turbine must be into its RatedRange. It covers the small steps in some models' turbulence.
constexpr double ratedMargin = 1.02;

constexpr WakeCone noCone{-std::numeric_limits<double>::infinity(), 0,
                          -std::numeric_limits<double>::infinity()};

/// Cones are tested this many at a time.
constexpr std::size_t blockSize = 16;

static_assert(std::is_trivially_destructible_v<WakeSource> && alignof(WakeSource) <= vectorBytes &&
              sizeof(WakeSource) % sizeof(double) == 0);

/// What a sweep keeps of each turbine, by its rank in the solution's order.
struct Ranked {
    void resize(std::size_t turbines)
    {
        for (AlignedVector<double>* column :
             {&downM, &sideM, &halfWidthM, &slope, &leastHalfWidthM, &stale}) {
            column->resize(turbines + blockSize);
        }
        sources.resize(turbines * sizeof(WakeSource) / sizeof(double));
        listed.resize(turbines);
    }

    AlignedVector<double> downM;
    AlignedVector<double> sideM;
    /// The cone of the hubs that its wake may reach, with its half width taken back to where `downM` is zero.
    AlignedVector<double> halfWidthM;
    AlignedVector<double> slope;
    AlignedVector<double> leastHalfWidthM;
    /// In a revision: not zero if its state may have changed.
    AlignedVector<double> stale;
    /// Room for a WakeSource each. A revision makes them when they are first needed.
    AlignedVector<double> sources;
    std::vector<char> hasSource;
    std::vector<const WakeSource*> listed;
    Stirrers stirrers;
};

/// A cell's speed as a multiple of the rose's.
HWY_INLINE Vec ratioIn(const RotorKind& kind, std::size_t cell, Vec deficit)
{
    return hn::NegMulAdd(all(kind.deficitScale[cell]), deficit, all(kind.inflow[cell]));
}

/// The top row shares the roots of the bottom one.
HWY_INLINE Vec meanCubeOnLevelGrid(const RotorKind& kind, const double* sums, std::size_t stride)
{
    Vec total = all(0);
#pragma GCC unroll 3
    for (std::size_t column = 0; column < 3; ++column) {
        const Vec outer = hn::Sqrt(load(sums + column * stride));
        const Vec bottom = ratioIn(kind, 0, outer);
        const Vec center = ratioIn(kind, 3, rootOf(load(sums + (3 + column) * stride)));
        const Vec top = ratioIn(kind, 6, outer);
        total += bottom * bottom * bottom + center * center * center + top * top * top;
    }
    return total * all(1.0 / 9);
}

/// Goes through a farm from upwind to downwind for one vector of speeds. Each turbine pulls in its wakes.
class Sweep {
public:
    /// Takes the speeds from `at` on, of which there are `speeds` in all.
    Sweep(const WakeSetup& setup, const Farm& farm, FlowSolution& flow, Ranked& ranked, std::size_t at,
          std::size_t speeds)
        : inflow_(setup, farm, flow, at, ranked.stirrers), setup_(setup), farm_(farm), flow_(flow),
          ranked_(ranked), cones_(flow.cones.data() + at / lanes * farm.size()), at_(at),
          usedLanes_(std::min(lanes, speeds - at)),
          // A millimeter more, against rounding.
          rotorReachM_(largestRotorReachM(farm) + 1e-3), logAmbient_(std::log(setup.ambientIntensity))
    {
    }

    void solve()
    {
        for (std::size_t rank = 0; rank < farm_.size(); ++rank) {
            update(rank, false);
        }
    }

    void revise(std::span<const Point> placesBefore)
    {
        ranked_.hasSource.assign(farm_.size(), 0);
        std::ranges::fill(ranked_.stale, 0);
        for (std::size_t rank = 0; rank < farm_.size(); ++rank) {
            WakeTarget old = flow_.order[rank];
            placeCone(rank);
            // Remembered states are seldom in the cache.
            for (const AlignedVector<double>* rows : {&flow_.thrust, &flow_.intensity, &flow_.rotorSpeedMs}) {
                hwy::Prefetch(&(*rows)[old.turbine * flow_.stride + at_]);
            }
            if (const Point back = placesBefore[old.turbine] - farm_.positions[old.turbine];
                back != Point{}) {
                old.downM += dot(back, flow_.downwind);
                old.sideM += dot(back, flow_.sideways());
                markStale(old, cones_[old.turbine], 0);
                ranked_.stale[rank] = 1;
            }
        }
        for (std::size_t rank = 0; rank < farm_.size(); ++rank) {
            if (ranked_.stale[rank] == 0) {
                continue;
            }
            const WakeTarget own = flow_.order[rank];
            const std::size_t row = own.turbine * flow_.stride + at_;
            const Vec thrust = load(&flow_.thrust[row]);
            const Vec intensity = load(&flow_.intensity[row]);
            const Vec speed = load(&flow_.rotorSpeedMs[row]);
            const WakeCone cone = cones_[own.turbine];
            update(rank, true);
            flow_.revised[own.turbine] = 1;
            Vec change = hn::Max(hn::Abs(thrust - load(&flow_.thrust[row])),
                                 hn::Abs(intensity - load(&flow_.intensity[row])));
            if (setup_.model.reference == DeficitReference::SourceRotor) {
                change = hn::Max(change, hn::Abs(speed - load(&flow_.rotorSpeedMs[row])));
            }
            if (!none(change > all(negligibleChange)) ||
                placesBefore[own.turbine] != farm_.positions[own.turbine]) {
                markStale(own, cone.joinedWith(cones_[own.turbine]), rank + 1);
            }
        }
    }

private:
    HWY_NOINLINE void update(std::size_t rank, bool revising)
    {
        const WakeTarget own = flow_.order[rank];
        const RotorKind& kind = *farm_.kinds[own.turbine];
        const Sources sources = listSources(rank);
        for (std::size_t index = 0; revising && index < sources.size(); ++index) {
            if (const auto other = static_cast<std::size_t>(sources[index] - sourceAt(0));
                ranked_.hasSource[other] == 0) {
                makeSource(other);
                ranked_.hasSource[other] = 1;
            }
        }
        inflow_.gather(own, kind, sources);
        settle(kind, own.turbine);
        cones_[own.turbine] = kind.thrust ? makeSource(rank).wake.cone(inflow_.widths()) : noCone;
        if (revising) {
            ranked_.hasSource[rank] = 1;
        }
        placeCone(rank);
    }

    [[nodiscard]] WakeSource* sourceAt(std::size_t rank) const
    {
        return reinterpret_cast<WakeSource*>(ranked_.sources.data()) + rank;
    }

    HWY_NOINLINE const WakeSource& makeSource(std::size_t rank)
    {
        const WakeTarget& own = flow_.order[rank];
        return *new (sourceAt(rank))
            WakeSource(setup_, *farm_.kinds[own.turbine], own, flow_, at_, logAmbient_);
    }

    void placeCone(std::size_t rank)
    {
        const WakeCone& cone = cones_[flow_.order[rank].turbine];
        ranked_.halfWidthM[rank] = cone.halfWidthM + rotorReachM_ - cone.slope * ranked_.downM[rank];
        ranked_.slope[rank] = cone.slope;
        ranked_.leastHalfWidthM[rank] = cone.leastHalfWidthM + rotorReachM_;
    }

    /// Those upwind in whose cones the turbine stands.
    HWY_INLINE Sources listSources(std::size_t rank)
    {
        constexpr std::size_t wordBits = 64;
        const Vec down = all(ranked_.downM[rank]);
        const Vec side = all(ranked_.sideM[rank]);
        const double* const sideM = ranked_.sideM.data();
        const double* const halfWidthM = ranked_.halfWidthM.data();
        const double* const leastM = ranked_.leastHalfWidthM.data();
        const double* const slope = ranked_.slope.data();
        const WakeSource** next = ranked_.listed.data();
        for (std::size_t first = 0; first < rank; first += wordBits) {
            const std::size_t count = std::min(wordBits, rank - first);
            std::uint64_t inside = 0;
            for (std::size_t block = 0; block < count; block += blockSize) {
                std::uint64_t bits = 0;
#pragma GCC unroll 4
                for (std::size_t bit = 0; bit < blockSize; bit += lanes) {
                    const std::size_t at = first + block + bit;
                    bits |= bitsOf(hn::Abs(side - load(sideM + at)) <
                                   hn::Max(hn::MulAdd(load(slope + at), down, load(halfWidthM + at)),
                                           load(leastM + at)))
                            << bit;
                }
                inside |= bits << block;
            }
            const WakeSource* const sources = sourceAt(first);
            for (inside &= ~std::uint64_t{0} >> (wordBits - count); inside != 0; inside &= inside - 1) {
                *next++ = sources + std::countr_zero(inside);
            }
        }
        return {ranked_.listed.data(), next};
    }

    void markStale(const WakeTarget& source, const WakeCone& cone, std::size_t firstRank)
    {
        for (std::size_t at = firstRank / lanes * lanes; at < farm_.size(); at += lanes) {
            const Vec down = load(&ranked_.downM[at]) - all(source.downM);
            const Vec side = hn::Abs(load(&ranked_.sideM[at]) - all(source.sideM));
            const Mask inside = hn::And(down > all(0), within(cone, down, side - all(rotorReachM_)));
            store(hn::IfThenElse(inside, all(1), load(&ranked_.stale[at])), &ranked_.stale[at]);
        }
    }

    /// Turns the sums of the wakes on a turbine into its speed, turbulence and thrust.
    HWY_NOINLINE void settle(const RotorKind& kind, std::size_t turbine)
    {
        const bool rooted = setup_.model.superposition == Superposition::RootSumSquare;
        const bool cubic = setup_.model.cubicMean && !kind.pooled;
        const std::size_t row = turbine * flow_.stride + at_;
        double* const sums = &flow_.sums[turbine * flow_.cells * flow_.stride + at_];
        if (!flow_.strong.links.empty() && flow_.strong.first[row] != StrongWakes::end) {
            store(load(sums) + MergedWake(flow_.strong, row, freeInDeficits(kind)).correction(), sums);
        }
        Vec mean = all(0);
        if (kind.squareGrid && cubic && inflow_.level()) {
            mean = meanCubeOnLevelGrid(kind, sums, flow_.stride);
        } else {
            for (std::size_t cell = 0; cell < kind.inflow.size(); ++cell) {
                const Vec sum = load(sums + cell * flow_.stride);
                const Vec ratio = ratioIn(kind, cell, rooted ? hn::Sqrt(sum) : sum);
                mean = hn::MulAdd(all(kind.pooled ? 1 : kind.points[cell].weight),
                                  cubic ? ratio * ratio * ratio : ratio, mean);
            }
        }
        mean = hn::Max(mean, all(1e-30));
        Vec ratio = cubic ? cubeRootOf(mean) : mean;
        // An unwaked turbine must give exactly its gross energy, also where its power curve jumps.
        ratio = hn::IfThenElse(ratio > all(kind.freeRatio * (1 - 1e-10)), all(kind.freeRatio), ratio);
        store(ratio * load(&flow_.freeSpeedMs[at_]), &flow_.rotorSpeedMs[row]);
        const Vec added = load(&flow_.addedIntensity[row]);
        store(hn::Sqrt(hn::MulAdd(added, added, all(setup_.ambientIntensity * setup_.ambientIntensity))),
              &flow_.intensity[row]);
        if (kind.thrust) {
            const Curve& curve = *kind.thrust;
            double* const thrust = &flow_.thrust[row];
            for (std::size_t lane = 0; lane < usedLanes_; ++lane) {
                thrust[lane] = curve(flow_.rotorSpeedMs[row + lane]);
            }
            std::fill(thrust + usedLanes_, thrust + lanes, thrust[usedLanes_ - 1]);
            store(hn::Clamp(load(thrust), all(wake::leastThrust), all(wake::mostThrust)), thrust);
        }
    }

    Inflow inflow_;
    const WakeSetup& setup_;
    const Farm& farm_;
    FlowSolution& flow_;
    Ranked& ranked_;
    /// By turbine.
    WakeCone* cones_;
    std::size_t at_;
    std::size_t usedLanes_;
    double rotorReachM_;
    double logAmbient_;
};

bool allAreRated(const Farm& farm, const FlowSolution& flow, std::size_t at)
{
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        if (flow.rotorSpeedMs[turbine * flow.stride + at] < ratedMargin * farm.kinds[turbine]->rated.fromMs) {
            return false;
        }
    }
    return true;
}

} // namespace

/// Revises the speeds that `flow` has solved, and solves the others.
void sweepSpeeds(const WakeSetup& setup, const Farm& farm, std::span<const Point> placesBefore,
                 std::size_t speeds, std::size_t needed, FlowSolution& flow)
{
    thread_local Ranked ranked;
    ranked.resize(farm.size());
    for (std::size_t rank = 0; rank < farm.size(); ++rank) {
        ranked.downM[rank] = flow.order[rank].downM;
        ranked.sideM[rank] = flow.order[rank].sideM;
    }
    flow.strong.reset(conservesMomentum(setup.model) ? flow.rotorSpeedMs.size() : 0);
    flow.revised.assign(farm.size(), 0);
    std::size_t at = 0;
    for (; farm.size() > 0 && at < speeds && (at < needed || !allAreRated(farm, flow, at - 1)); at += lanes) {
        flow.cones.resize(std::max(flow.cones.size(), (at / lanes + 1) * farm.size()));
        Sweep sweep(setup, farm, flow, ranked, at, speeds);
        if (at < flow.solved) {
            sweep.revise(placesBefore);
        } else {
            sweep.solve();
        }
    }
    flow.cones.resize(at / lanes * farm.size());
    if (const std::size_t solved = std::min(at, speeds); solved != flow.solved) {
        flow.solved = solved;
        flow.revised.assign(farm.size(), 1);
    }
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leeward {

HWY_EXPORT(sweepSpeeds);

void solveFlow(const WakeSetup& setup, const Farm& farm, double directionDeg,
               std::span<const double> speedsMs, FlowSolution& flow, std::size_t needed)
{
    flow.solved = 0;
    reviseFlow(setup, farm, {}, directionDeg, speedsMs, flow, needed);
}

void reviseFlow(const WakeSetup& setup, const Farm& farm, std::span<const Point> placesBefore,
                double directionDeg, std::span<const double> speedsMs, FlowSolution& flow, std::size_t needed)
{
    prepareFlow(farm, directionDeg, speedsMs, flow);
    HWY_DYNAMIC_DISPATCH(sweepSpeeds)(setup, farm, placesBefore, speedsMs.size(), needed, flow);
}

} // namespace leeward
#endif
