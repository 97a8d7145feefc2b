// One pass through a farm, from upwind to downwind. Compiled once for each instruction set.

#if defined(LEEWARD_WAKE_SWEEP_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_SWEEP_INL_H
#undef LEEWARD_WAKE_SWEEP_INL_H
#else
#define LEEWARD_WAKE_SWEEP_INL_H
#endif

#include "wake/inflow-inl.h"
#include "wake/reach.h"

#include <hwy/cache_control.h>

#include <bit>
#include <limits>
#include <new>
#include <type_traits>
#include <utility>

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

/// A smaller change of a rotor's state is not passed on downwind.
inline constexpr double negligibleChange = 1e-9;

inline constexpr WakeCone noCone{-std::numeric_limits<double>::infinity(), 0,
                                 -std::numeric_limits<double>::infinity()};

/// Cones are tested this many at a time.
inline constexpr std::size_t blockSize = 16;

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
          ranked_(ranked), cones_(flow.cones.data() + at / nativeLanes * farm.size()), at_(at),
          usedLanes_(std::min(lanes, speeds - at)),
          // A millimeter more, against rounding.
          rotorReachM_(largestRotorReachM(farm) + 1e-3), logAmbient_(std::log(setup.ambientIntensity))
    {
    }

    void solve()
    {
        for (std::size_t rank = 0; rank < farm_.size(); ++rank) {
            gather(rank, listSources(rank, 0, rank));
            settle(rank);
            cast(rank);
        }
    }

    void revise()
    {
        ranked_.hasSource.assign(farm_.size(), 0);
        std::ranges::fill(ranked_.stale, 0);
        const std::size_t behindFront = flow_.front.sources;
        for (std::size_t rank = 0; rank < farm_.size(); ++rank) {
            placeCone(rank);
        }
        // Remembered states are seldom in the cache.
        for (std::size_t rank = behindFront; rank < farm_.size(); ++rank) {
            for (const AlignedVector<double>* rows : {&flow_.thrust, &flow_.intensity, &flow_.rotorSpeedMs}) {
                hwy::Prefetch(&(*rows)[rowOf(rank)]);
            }
        }
        for (const auto& [rank, old] : flow_.moved) {
            markStale(old, cones_[old.turbine], behindFront);
            ranked_.stale[rank] = 1;
        }
        auto nextMoved = flow_.moved.begin();
        for (std::size_t rank = behindFront; rank < farm_.size(); ++rank) {
            if (ranked_.stale[rank] == 0) {
                continue;
            }
            const WakeTarget own = flow_.order[rank];
            const std::size_t row = rowOf(rank);
            const Vec thrust = load(&flow_.thrust[row]);
            const Vec intensity = load(&flow_.intensity[row]);
            const Vec speed = load(&flow_.rotorSpeedMs[row]);
            const WakeCone cone = cones_[own.turbine];
            const bool moved = nextMoved != flow_.moved.end() && nextMoved->first == rank;
            nextMoved += moved ? 1 : 0;
            if (moved || behindFront == 0) {
                gatherAgain(rank, 0, rank);
            } else {
                gatherBehindFront(rank);
            }
            settle(rank);
            cast(rank);
            ranked_.hasSource[rank] = 1;
            flow_.revised[own.turbine] = 1;
            Vec change = hn::Max(hn::Abs(thrust - load(&flow_.thrust[row])),
                                 hn::Abs(intensity - load(&flow_.intensity[row])));
            if (setup_.model.reference == DeficitReference::SourceRotor) {
                change = hn::Max(change, hn::Abs(speed - load(&flow_.rotorSpeedMs[row])));
            }
            if (moved || !none(change > all(negligibleChange))) {
                markStale(own, cone.joinedWith(cones_[own.turbine]), rank + 1);
            }
        }
    }

private:
    [[nodiscard]] const RotorKind& kindAt(std::size_t rank) const
    {
        return *farm_.kinds[flow_.order[rank].turbine];
    }
    [[nodiscard]] std::size_t rowOf(std::size_t rank) const
    {
        return flow_.order[rank].turbine * flow_.stride + at_;
    }
    [[nodiscard]] double* sumsOf(std::size_t rank) const
    {
        return &flow_.sums[flow_.order[rank].turbine * flow_.cells * flow_.stride + at_];
    }

    HWY_NOINLINE void gather(std::size_t rank, Sources sources)
    {
        inflow_.gather(flow_.order[rank], kindAt(rank), sources);
    }

    /// In a revision, of the wakes from a range of ranks.
    HWY_NOINLINE void gatherAgain(std::size_t rank, std::size_t from, std::size_t end)
    {
        const Sources sources = listSources(rank, from, end);
        for (const WakeSource* source : sources) {
            if (const auto other = static_cast<std::size_t>(source - sourceAt(0));
                ranked_.hasSource[other] == 0) {
                makeSource(other);
                ranked_.hasSource[other] = 1;
            }
        }
        gather(rank, sources);
    }

    /// Takes the front's wakes from memory, where it puts them the first time.
    void gatherBehindFront(std::size_t rank)
    {
        FrontWakes& front = flow_.front;
        const std::size_t cells = kindAt(rank).inflow.size();
        double* const sums = sumsOf(rank);
        double* const added = &flow_.addedIntensity[rowOf(rank)];
        front.first.resize(std::max(front.first.size(), flow_.cones.size()), FrontWakes::unknown);
        std::uint32_t& first = front.first[at_ / nativeLanes * farm_.size() + flow_.order[rank].turbine];
        if (first == FrontWakes::unknown) {
            gatherAgain(rank, 0, front.sources);
            first = static_cast<std::uint32_t>(front.values.size());
            front.values.resize(first + (cells + 1) * lanes);
            store(load(added), &front.values[first]);
            for (std::size_t cell = 0; cell < cells; ++cell) {
                store(load(sums + cell * flow_.stride), &front.values[first + (cell + 1) * lanes]);
            }
        }
        const double* const known = &front.values[first];
        hwy::Prefetch(known);
        hwy::Prefetch(known + lanes);
        gatherAgain(rank, front.sources, rank);
        store(hn::Max(load(added), load(known)), added);
        for (std::size_t cell = 0; cell < cells; ++cell) {
            double* const sum = sums + cell * flow_.stride;
            store(load(sum) + load(known + (cell + 1) * lanes), sum);
        }
    }

    /// Makes a settled turbine the source of a wake.
    void cast(std::size_t rank)
    {
        cones_[flow_.order[rank].turbine] =
            kindAt(rank).thrust ? makeSource(rank).wake.cone(inflow_.widths()) : noCone;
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

    /// Those in a range of ranks in whose cones the turbine stands.
    HWY_NOINLINE Sources listSources(std::size_t rank, std::size_t from, std::size_t end)
    {
        constexpr std::size_t wordBits = 64;
        const Vec down = all(ranked_.downM[rank]);
        const Vec side = all(ranked_.sideM[rank]);
        const double* const sideM = ranked_.sideM.data();
        const double* const halfWidthM = ranked_.halfWidthM.data();
        const double* const leastM = ranked_.leastHalfWidthM.data();
        const double* const slope = ranked_.slope.data();
        const WakeSource** next = ranked_.listed.data();
        std::uint64_t wanted = ~std::uint64_t{0} << from % blockSize;
        for (std::size_t first = from - from % blockSize; first < end; first += wordBits) {
            const std::size_t count = std::min(wordBits, end - first);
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
            inside &= std::exchange(wanted, ~std::uint64_t{0});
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
    HWY_NOINLINE void settle(std::size_t rank)
    {
        const RotorKind& kind = kindAt(rank);
        const bool rooted = setup_.model.superposition == Superposition::RootSumSquare;
        const bool cubic = setup_.model.cubicMean && !kind.pooled;
        const std::size_t row = rowOf(rank);
        double* const sums = sumsOf(rank);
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

/// Takes one Vec of the speeds from `at` on, of which there are `speeds` in all. It revises them if `flow`
/// has solved them.
inline void sweepVector(const WakeSetup& setup, const Farm& farm, FlowSolution& flow, std::size_t at,
                        std::size_t speeds)
{
    thread_local Ranked ranked;
    ranked.resize(farm.size());
    for (std::size_t rank = 0; rank < farm.size(); ++rank) {
        ranked.downM[rank] = flow.order[rank].downM;
        ranked.sideM[rank] = flow.order[rank].sideM;
    }
    Sweep sweep(setup, farm, flow, ranked, at, speeds);
    if (at < flow.solved) {
        sweep.revise();
    } else {
        sweep.solve();
    }
}

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
