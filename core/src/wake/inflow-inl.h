// Lays the wakes from upwind on one rotor, for one vector of speeds. Compiled once for each instruction set.

#if defined(LEEWARD_WAKE_INFLOW_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_INFLOW_INL_H
#undef LEEWARD_WAKE_INFLOW_INL_H
#else
#define LEEWARD_WAKE_INFLOW_INL_H
#endif

#include "wake/broad_wakes-inl.h"
#include "wake/disc_mean-inl.h"
#include "wake/momentum-inl.h"
#include "wake/rotor_points-inl.h"
#include "wake/turbulence-inl.h"

#include <algorithm>
#include <array>
#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

/// It shapes a few dozen wakes in one loop and lays them on the rotor in another. Plain Gaussians on a disc,
/// a hub or a level grid have loops of their own, without the cases that the others need.
class Inflow {
public:
    HWY_INLINE Inflow(const WakeSetup& setup, const Farm& farm, FlowSolution& flow, std::size_t at,
                      Stirrers& stirrers)
        : threshold_(all(wake::slowedThresholdMs) / load(&flow.freeSpeedMs[at])), setup_(setup), flow_(flow),
          stirrers_(stirrers), at_(at), turbulence_(setup.turbulence()),
          widths_(setup.gaussian() ? wake::gaussianReach * setup.widening : 1),
          falloffFactor_(-0.5 / (setup.widening * setup.widening)),
          rooted_(setup.model.superposition == Superposition::RootSumSquare),
          level_(rooted_ && !setup.model.groundImage)
    {
        const RotorKind* largest = farm.kinds.front();
        for (const RotorKind* kind : farm.kinds) {
            level_ = level_ && kind->hubHeightM == largest->hubHeightM;
            largest = kind->diameterM > largest->diameterM ? kind : largest;
        }
        const Deficit deficit = setup.model.deficit;
        plain_ = deficit != Deficit::Jensen && deficit != Deficit::TurbOPark &&
                 deficit != Deficit::Zong2020 && !setup.model.groundImage &&
                 !conservesMomentum(setup.model) && turbulence_ != AddedTurbulence::DiscOverlap;
        broadFromM_ = plain_ ? broadFromM(setup, *largest) : 0;
    }

    /// Whether a square grid's sums are squares, and the same in its top and bottom rows.
    [[nodiscard]] bool level() const { return level_; }
    /// How many widths from its axis a wake reaches.
    [[nodiscard]] double widths() const { return widths_; }

    /// Sets the turbine's sums and added turbulence.
    HWY_INLINE void gather(const WakeTarget& own, const RotorKind& kind, Sources sources)
    {
        own_ = own;
        sums_ = &flow_.sums[own.turbine * flow_.cells * flow_.stride + at_];
        stirrers_.restart(sources.size());
        while (!sources.empty() && downFrom(*sources.back()) <= setup_.wakeStartM()) {
            sources = sources.first(sources.size() - 1);
        }
        if (plain_ && kind.squareGrid && level_) {
            layPlainOnGrid(kind, sources);
        } else if (plain_ && kind.points.size() == 1 && turbulence_ != AddedTurbulence::SlowedPoints) {
            layPlainOnDisc(kind, sources);
        } else {
            layAny(kind, sources);
        }
        const std::size_t row = own.turbine * flow_.stride + at_;
        stirrers_.storeMost(setup_, own, kind, &flow_.addedIntensity[row], &flow_.addedBy[row]);
    }

private:
    enum class Shape { Broad, Plain, Any };

    [[nodiscard]] HWY_INLINE double downFrom(const WakeSource& source) const
    {
        return own_.downM - source.place.downM;
    }

    /// Takes the broad wakes off the front of the list. A few are not worth loops of their own.
    HWY_INLINE Sources takeBroad(Sources& sources) const
    {
        std::size_t count = sources.size() >= 16 ? sources.size() : 0;
        while (count > 0 && downFrom(*sources[count - 1]) < broadFromM_) {
            --count;
        }
        const Sources broad = sources.first(count);
        sources = sources.subspan(count);
        return broad;
    }

    /// Takes the next few off the front of the list, and notes those that may add turbulence by their
    /// overlap.
    template <Shape Of> HWY_INLINE LocalWakes shapeNext(const RotorKind& kind, Sources& sources)
    {
        const Sources taken = sources.first(std::min(local_.size(), sources.size()));
        sources = sources.subspan(taken.size());
        const WakeTarget own = own_;
        const double hubHeightM = kind.hubHeightM;
        const Vec falloffFactor = all(falloffFactor_);
        LocalWake* next = local_.data();
        for (const WakeSource* source : taken) {
            const Wake& wake = source->wake;
            const double downM = own.downM - source->place.downM;
            const Vec width = Of == Shape::Broad   ? wake.farWidthAt(all(downM))
                              : Of == Shape::Plain ? wake.kinkedWidthAt(all(downM))
                                                   : wake.widthAt(all(downM));
            const Vec perWidthSquared = all(1) / (width * width);
            const Vec depth =
                source->strength * (Of == Shape::Broad ? broadDepth(wake.depthFactor * perWidthSquared)
                                    : Of == Shape::Plain
                                        ? gaussianDepth(wake.depthFactor * perWidthSquared)
                                        : wake.depthAt(perWidthSquared, all(wake.onsetAt(downM))));
            const double sideM = own.sideM - source->place.sideM;
            next->width = width;
            next->falloff = perWidthSquared * falloffFactor;
            next->depth = depth;
            next->source = source;
            next->sideM = sideM;
            next->upM = hubHeightM - source->hubHeightM;
            // A curving wake leaves much of its cone empty.
            next += static_cast<int>(Of != Shape::Any ||
                                     !none(all(std::abs(sideM) - kind.reachM) < width * all(widths_)));
        }
        const LocalWakes wakes(local_.data(), next);
        if (turbulence_ == AddedTurbulence::WakeOverlap || turbulence_ == AddedTurbulence::DiscOverlap) {
            stirrers_.addOverlapping(
                kind, wakes, turbulence_ == AddedTurbulence::WakeOverlap ? wake::turbulentWidths : widths_);
        }
        return wakes;
    }

    /// A hub is a disc without extent.
    HWY_NOINLINE void layPlainOnDisc(const RotorKind& kind, Sources sources)
    {
        const double radiusM = kind.wholeDisc ? kind.diameterM / 2 : 0;
        Vec sum = all(0);
        for (Sources broad = takeBroad(sources); !broad.empty();) {
            for (const LocalWake& wake : shapeNext<Shape::Broad>(kind, broad)) {
                sum = added(wake.depth * broadDiscMean(wake, radiusM), sum);
            }
        }
        while (!sources.empty()) {
            for (const LocalWake& wake : shapeNext<Shape::Plain>(kind, sources)) {
                const Vec share = radiusM > 0 ? DiscMean(radiusM, wake.squaredOffsetM2(), wake.falloff).value
                                              : expOf(wake.falloff * all(wake.squaredOffsetM2()));
                sum = added(wake.depth * share, sum);
            }
        }
        store(sum, sums_);
    }

    HWY_NOINLINE void layPlainOnGrid(const RotorKind& kind, Sources sources)
    {
        const double pitchM = kind.points.back().sideM;
        LevelGrid sums;
        for (Sources broad = takeBroad(sources); !broad.empty();) {
            addBroadSquares(shapeNext<Shape::Broad>(kind, broad), pitchM, sums);
        }
        while (!sources.empty()) {
            for (const LocalWake& wake : shapeNext<Shape::Plain>(kind, sources)) {
                const GridGaussian gaussian(pitchM, wake.falloff);
                const GridLine across = gaussian.along(wake.sideM).times(wake.depth);
                const Vec row = gaussian.atPitch();
                if (countsSlowed(wake)) {
                    stirrers_.addSlowing(wake.source, slowedOnGrid(kind, across, {row, all(1), row}));
                }
                sums.add(across.squared(), row * row);
            }
        }
        const std::size_t stride = flow_.stride;
        double* const cells = sums_;
        sums.outer.storeIn(cells, stride);
        sums.center.storeIn(cells + 3 * stride, stride);
        sums.outer.storeIn(cells + 6 * stride, stride);
    }

    HWY_NOINLINE void layAny(const RotorKind& kind, Sources sources)
    {
        for (std::size_t cell = 0; cell < kind.inflow.size(); ++cell) {
            store(all(0), sums_ + cell * flow_.stride);
        }
        while (!sources.empty()) {
            const LocalWakes wakes = shapeNext<Shape::Any>(kind, sources);
            if (kind.pooled) {
                layPooled(kind, wakes);
            } else if (kind.squareGrid && setup_.gaussian()) {
                layOnGrid(kind, wakes);
            } else {
                layOnPoints(kind, wakes);
            }
        }
    }

    [[nodiscard]] HWY_INLINE Vec added(Vec deficit, Vec sum) const
    {
        return rooted_ ? hn::MulAdd(deficit, deficit, sum) : deficit + sum;
    }

    /// The share of the depth at an offset from the axis.
    [[nodiscard]] HWY_INLINE Vec shareAt(const LocalWake& wake, double sideM, double upM) const
    {
        const Vec squared = all(sideM * sideM + upM * upM);
        return setup_.gaussian() ? expOf(wake.falloff * squared)
                                 : hn::IfThenElseZero(squared < wake.width * wake.width, all(1));
    }

    /// The share of the depth that a pooled rotor takes, by any means but RingMeans.
    [[nodiscard]] HWY_INLINE Vec pooledShare(const RotorKind& kind, const LocalWake& wake, double upM) const
    {
        const double radiusM = kind.diameterM / 2;
        const double squaredM2 = wake.sideM * wake.sideM + upM * upM;
        if (kind.wholeDisc) {
            return DiscMean(radiusM, squaredM2, wake.falloff).value;
        }
        if (!setup_.gaussian() && setup_.model.rotor == RotorSampling::Disc) {
            const Vec share = overlapShare(radiusM, wake.width, std::sqrt(squaredM2));
            return setup_.model.overlapWeightsSquare && rooted_ ? hn::Sqrt(share) : share;
        }
        Vec pool = all(0);
        for (const RotorPoint& point : kind.points) {
            pool =
                hn::MulAdd(all(point.weight), shareAt(wake, wake.sideM + point.sideM, upM + point.upM), pool);
        }
        return pool;
    }

    HWY_NOINLINE void layPooled(const RotorKind& kind, LocalWakes wakes)
    {
        const bool mirrored = setup_.model.groundImage;
        const bool momentum = conservesMomentum(setup_.model);
        Vec sum = load(sums_);
        for (const LocalWake& wake : wakes) {
            Vec deficit = all(0);
            if (kind.discRings && RingMeans::serves(kind.diameterM / 2, wake.falloff)) {
                const RingMeans means(kind.diameterM / 2, wake.sideM, wake.upM, wake.imageUpM(kind),
                                      wake.falloff);
                deficit = wake.depth * means.direct;
                sum = added(deficit, mirrored ? added(wake.depth * means.image, sum) : sum);
            } else {
                for (int image = static_cast<int>(mirrored); image >= 0; --image) {
                    deficit =
                        wake.depth * pooledShare(kind, wake, image == 0 ? wake.upM : wake.imageUpM(kind));
                    sum = added(deficit, sum);
                }
            }
            if (momentum) {
                listIfStrong(flow_.strong, own_.turbine * flow_.stride + at_,
                             {.source = wake.source->place.turbine, .sideM = wake.sideM, .upM = wake.upM},
                             freeInDeficits(kind), wake.source->strength, deficit, wake.depth, wake.width);
            }
            if (countsSlowed(wake)) {
                stirrers_.addSlowing(wake.source, slowedWeight(kind, 0, deficit, 1));
            }
        }
        store(sum, sums_);
    }

    HWY_NOINLINE void layOnPoints(const RotorKind& kind, LocalWakes wakes)
    {
        for (const LocalWake& wake : wakes) {
            Vec slowed = all(0);
            for (int image = static_cast<int>(setup_.model.groundImage); image >= 0; --image) {
                const double upM = image == 0 ? wake.upM : wake.imageUpM(kind);
                slowed = all(0);
                for (std::size_t cell = 0; cell < kind.points.size(); ++cell) {
                    const RotorPoint& point = kind.points[cell];
                    const Vec deficit = wake.depth * shareAt(wake, wake.sideM + point.sideM, upM + point.upM);
                    double* const sum = sums_ + cell * flow_.stride;
                    store(added(deficit, load(sum)), sum);
                    slowed += slowedWeight(kind, cell, deficit, point.weight);
                }
            }
            if (countsSlowed(wake)) {
                stirrers_.addSlowing(wake.source, slowed);
            }
        }
    }

    HWY_NOINLINE void layOnGrid(const RotorKind& kind, LocalWakes wakes)
    {
        const std::size_t stride = flow_.stride;
        GridLine bottom = GridLine::loadFrom(sums_, stride);
        GridLine center = GridLine::loadFrom(sums_ + 3 * stride, stride);
        GridLine top = GridLine::loadFrom(sums_ + 6 * stride, stride);
        for (const LocalWake& wake : wakes) {
            const GridGaussian gaussian(kind.points.back().sideM, wake.falloff);
            const GridLine across = gaussian.along(wake.sideM).times(wake.depth);
            const GridLine raised = rooted_ ? across.squared() : across;
            for (int image = 0; image <= static_cast<int>(setup_.model.groundImage); ++image) {
                GridLine rows = gaussian.along(image == 0 ? wake.upM : wake.imageUpM(kind));
                if (image == 0 && countsSlowed(wake)) {
                    stirrers_.addSlowing(wake.source, slowedOnGrid(kind, across, rows));
                }
                rows = rooted_ ? rows.squared() : rows;
                bottom.add(raised, rows.first);
                center.add(raised, rows.middle);
                top.add(raised, rows.last);
            }
        }
        bottom.storeIn(sums_, stride);
        center.storeIn(sums_ + 3 * stride, stride);
        top.storeIn(sums_ + 6 * stride, stride);
    }

    [[nodiscard]] HWY_INLINE bool countsSlowed(const LocalWake& wake) const
    {
        const double diameterM = wake.source->wake.diameterM;
        return turbulence_ == AddedTurbulence::SlowedPoints &&
               downFrom(*wake.source) <= wake::turbulenceReachDiameters * diameterM &&
               std::abs(wake.sideM) < wake::turbulenceSideDiameters * diameterM;
    }

    [[nodiscard]] HWY_INLINE Vec slowedWeight(const RotorKind& kind, std::size_t cell, Vec deficit,
                                              double weight) const
    {
        return hn::IfThenElseZero(deficit * all(kind.deficitScale[cell]) > threshold_, all(weight));
    }

    [[nodiscard]] HWY_INLINE Vec slowedInRow(const GridLine& across, Vec row) const
    {
        const Vec weight = all(1.0 / 9);
        return hn::IfThenElseZero(across.first * row > threshold_, weight) +
               hn::IfThenElseZero(across.middle * row > threshold_, weight) +
               hn::IfThenElseZero(across.last * row > threshold_, weight);
    }

    [[nodiscard]] HWY_INLINE Vec slowedOnGrid(const RotorKind& kind, const GridLine& across,
                                              const GridLine& rows) const
    {
        const std::vector<double>& scale = kind.deficitScale;
        return slowedInRow(across, rows.first * all(scale[0])) +
               slowedInRow(across, rows.middle * all(scale[3])) +
               slowedInRow(across, rows.last * all(scale[6]));
    }

    /// As many as stay in the nearest cache.
    std::array<LocalWake, 32> local_;
    /// The deficit, as a fraction, that takes the threshold of AddedTurbulence::SlowedPoints from the wind.
    Vec threshold_;
    const WakeSetup& setup_;
    FlowSolution& flow_;
    Stirrers& stirrers_;
    std::size_t at_;
    AddedTurbulence turbulence_;
    double widths_;
    double falloffFactor_;
    bool rooted_;
    bool level_;
    /// Gaussians that do not curve, and are simply added up.
    bool plain_ = false;
    double broadFromM_ = 0;
    WakeTarget own_;
    double* sums_ = nullptr;
};

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
