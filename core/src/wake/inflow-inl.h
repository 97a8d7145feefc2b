// Lays the wakes from upwind on one rotor, for one vector of speeds. Compiled once for each instruction set.
//
// Each step is a short loop over many wakes, so that the processor can work on several of them at once.

#if defined(LEEWARD_WAKE_INFLOW_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_INFLOW_INL_H
#undef LEEWARD_WAKE_INFLOW_INL_H
#else
#define LEEWARD_WAKE_INFLOW_INL_H
#endif

#include "wake/deficit-inl.h"
#include "wake/disc_mean-inl.h"
#include "wake/momentum-inl.h"
#include "wake/reach.h"
#include "wake/rotor_points-inl.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {

/// A settled turbine, as those downwind of it need it.
struct WakeSource {
    /// `logAmbient` is the logarithm of the ambient turbulence.
    HWY_INLINE WakeSource(const WakeSetup& setup, const RotorKind& kind, const WakeTarget& own,
                          const FlowSolution& flow, std::size_t at, double logAmbient)
        : place(own), hubHeightM(kind.hubHeightM),
          strength(strengthOf(setup.model, load(&flow.rotorSpeedMs[own.turbine * flow.stride + at]),
                              load(&flow.freeSpeedMs[at]))),
          wake(setup, kind, load(&flow.thrust[own.turbine * flow.stride + at]),
               load(&flow.intensity[own.turbine * flow.stride + at])),
          addedFactor(all(0)), discStart(all(0))
    {
        if (setup.turbulence() == AddedTurbulence::None) {
            return;
        }
        const CrespoHernandez& crespo = setup.model.crespo;
        const bool byDisc = setup.turbulence() == AddedTurbulence::DiscOverlap;
        const Vec logInduction = logOf(all(0.5) * (all(1) - wake.root));
        const Vec logIntensity = byDisc ? logOf(wake.intensity) : all(logAmbient);
        addedFactor = all(crespo.constant) * expOf(all(crespo.inductionExponent) * logInduction +
                                                   all(crespo.intensityExponent) * logIntensity);
        if (byDisc) {
            discStart = turbulenceDiscStart(wake);
        }
    }

    WakeTarget place;
    double hubHeightM;
    Vec strength;
    Wake wake;
    /// The turbulence that it adds a diameter downwind.
    Vec addedFactor;
    Vec discStart;
};

/// Room for the wakes that may add turbulence at one rotor, from upwind to downwind.
struct Stirrers {
    explicit Stirrers(std::size_t turbines)
        : sources(turbines + 1), factors(paddedCount<double>(turbines + 1), 1), shares(turbines * lanes)
    {
    }
    std::vector<const WakeSource*> sources;
    /// The distances in diameters, and then their powers.
    AlignedVector<double> factors;
    /// AddedTurbulence::SlowedPoints: a vector for each.
    AlignedVector<double> shares;
};

/// A wake whose width is this many of the farm's largest diameters is broad: so faint, and so even over a
/// rotor, that short series give its deficit to 1e-9 of the wind. Most wakes in a large farm are.
inline constexpr double broadDiameters = 1.25;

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
        if (plain_) {
            // No wake is narrower than that of the least thrust in the ambient turbulence.
            const Wake narrowest(setup, *largest, all(wake::leastThrust), all(setup.ambientIntensity));
            const double toGrowM =
                broadDiameters * largest->diameterM - std::min(0.0, hn::GetLane(narrowest.startWidth));
            broadFromM_ = std::max({toGrowM / std::max(hn::GetLane(narrowest.growth), 1e-30),
                                    hn::GetLane(narrowest.farStart),
                                    (wake::turbulenceReachDiameters + 1) * largest->diameterM});
        }
    }

    /// Whether the top row of a square grid has the sums of the bottom one.
    [[nodiscard]] bool level() const { return level_; }

    /// How many widths from its axis a wake reaches.
    [[nodiscard]] double widths() const { return widths_; }

    /// Sets the turbine's sums and added turbulence. The sources go from upwind to downwind.
    HWY_INLINE void gather(const WakeTarget& own, const RotorKind& kind,
                           std::span<const WakeSource* const> sources)
    {
        own_ = own;
        sums_ = &flow_.sums[own.turbine * flow_.cells * flow_.stride + at_];
        for (std::size_t cell = 0; cell < kind.inflow.size(); ++cell) {
            store(all(0), sums_ + cell * flow_.stride);
        }
        stirring_ = 0;
        const bool onGrid = kind.squareGrid && level_ && turbulence_ != AddedTurbulence::WakeOverlap;
        const bool onDisc = kind.points.size() == 1 && turbulence_ != AddedTurbulence::SlowedPoints;
        if (plain_ && (onGrid || onDisc)) {
            layPlain(kind, sources);
        } else {
            layAny(kind, sources);
        }
        addTurbulence(kind);
    }

private:
    /// A wake in the plane of the rotor.
    struct LocalWake {
        Vec width;
        /// A Gaussian is exp(`falloff` times the squared distance from its axis).
        Vec falloff;
        Vec depth;
        const WakeSource* source;
        /// The rotor's offset from the axis.
        double sideM;
        double upM;
    };

    [[nodiscard]] HWY_INLINE double downFrom(const WakeSource& source) const
    {
        return own_.downM - source.place.downM;
    }

    HWY_INLINE void layAny(const RotorKind& kind, std::span<const WakeSource* const> sources)
    {
        for (std::size_t first = 0; first < sources.size(); first += local_.size()) {
            const std::span<const LocalWake> wakes =
                shape(kind, sources.subspan(first, std::min(local_.size(), sources.size() - first)));
            if (kind.pooled) {
                layPooled(kind, wakes);
            } else if (kind.squareGrid && setup_.gaussian()) {
                layOnGrid(kind, wakes);
            } else {
                layOnPoints(kind, wakes);
            }
        }
    }

    HWY_INLINE void layPlain(const RotorKind& kind, std::span<const WakeSource* const> sources)
    {
        std::size_t broad = sources.size();
        while (broad > 0 && downFrom(*sources[broad - 1]) < broadFromM_) {
            --broad;
        }
        for (std::size_t first = 0; first < broad; first += local_.size()) {
            const std::span<const LocalWake> wakes =
                shapeBroad(kind, sources.subspan(first, std::min(local_.size(), broad - first)));
            if (kind.squareGrid) {
                layBroadOnGrid(kind, wakes);
            } else {
                layBroadOnDisc(kind, wakes);
            }
        }
        while (sources.size() > broad && downFrom(*sources.back()) <= setup_.wakeStartM()) {
            sources = sources.first(sources.size() - 1);
        }
        if (kind.squareGrid) {
            layOnLevelGrid(kind, sources.subspan(broad));
        } else {
            layOnDisc(kind, sources.subspan(broad));
        }
    }

    [[nodiscard]] HWY_INLINE LocalWake plainWake(const RotorKind& kind, const WakeSource& source) const
    {
        const Vec width = source.wake.kinkedWidthAt(all(downFrom(source)));
        const Vec perWidthSquared = all(1) / (width * width);
        return {width,
                perWidthSquared * all(falloffFactor_),
                source.strength * gaussianDepth(source.wake.depthFactor * perWidthSquared),
                &source,
                own_.sideM - source.place.sideM,
                kind.hubHeightM - source.hubHeightM};
    }

    HWY_NOINLINE void layOnDisc(const RotorKind& kind, std::span<const WakeSource* const> sources)
    {
        const double radiusM = kind.wholeDisc ? kind.diameterM / 2 : 0;
        const WakeSource** const stirrers = stirrers_.sources.data();
        std::size_t stirring = stirring_;
        Vec sum = load(sums_);
        for (const WakeSource* source : sources) {
            const LocalWake wake = plainWake(kind, *source);
            const double squaredM2 = wake.sideM * wake.sideM + wake.upM * wake.upM;
            sum = added(wake.depth * (radiusM > 0 ? DiscMean(radiusM, squaredM2, wake.falloff).value
                                                  : expOf(wake.falloff * all(squaredM2))),
                        sum);
            stirrers[stirring] = source;
            stirring += static_cast<std::size_t>(
                !none(all(std::abs(wake.sideM) - kind.reachM) < wake.width * all(wake::turbulentWidths)));
        }
        stirring_ = turbulence_ == AddedTurbulence::WakeOverlap ? stirring : 0;
        store(sum, sums_);
    }

    /// Keeps those that reach the rotor. All are written, since a branch here cannot be predicted.
    HWY_NOINLINE std::span<const LocalWake> shape(const RotorKind& kind,
                                                  std::span<const WakeSource* const> sources)
    {
        const double startM = setup_.wakeStartM();
        const bool overlaps = turbulence_ == AddedTurbulence::WakeOverlap;
        const bool stirs = overlaps || turbulence_ == AddedTurbulence::DiscOverlap;
        const Vec widths = all(widths_);
        const Vec falloffFactor = all(falloffFactor_);
        const Vec stirringWidths = overlaps ? all(wake::turbulentWidths) : widths;
        const WakeTarget own = own_;
        std::size_t stirring = stirring_;
        LocalWake* next = local_.data();
        for (const WakeSource* source : sources) {
            const Wake& wake = source->wake;
            const double downM = own.downM - source->place.downM;
            if (downM <= startM) {
                continue;
            }
            const double sideM = own.sideM - source->place.sideM;
            const Vec width = wake.widthAt(all(downM));
            const Vec perWidthSquared = all(1) / (width * width);
            next->width = width;
            next->falloff = perWidthSquared * falloffFactor;
            next->depth = source->strength * wake.depthAt(perWidthSquared, all(wake.onsetAt(downM)));
            next->source = source;
            next->sideM = sideM;
            next->upM = kind.hubHeightM - source->hubHeightM;
            const Vec gap = all(std::abs(sideM) - kind.reachM);
            next += static_cast<int>(!none(gap < width * widths));
            if (stirs) {
                stirrers_.sources[stirring] = source;
                stirring += static_cast<std::size_t>(!none(gap < width * stirringWidths));
            }
        }
        stirring_ = stirring;
        return {local_.data(), next};
    }

    HWY_NOINLINE std::span<const LocalWake> shapeBroad(const RotorKind& kind,
                                                       std::span<const WakeSource* const> sources)
    {
        const WakeTarget own = own_;
        const double hubHeightM = kind.hubHeightM;
        const Vec falloffFactor = all(falloffFactor_);
        LocalWake* next = local_.data();
        for (const WakeSource* source : sources) {
            const Wake& wake = source->wake;
            const Vec width = wake.farWidthAt(all(own.downM) - all(source->place.downM));
            const Vec perWidthSquared = all(1) / (width * width);
            const Vec loading = wake.depthFactor * perWidthSquared;
            // The series of one less the root of one less the loading.
            const Vec depth =
                source->strength * loading *
                polynomial<6>(loading, {1.0 / 2, 1.0 / 8, 1.0 / 16, 5.0 / 128, 7.0 / 256, 21.0 / 1024});
            next->width = width;
            next->falloff = perWidthSquared * falloffFactor;
            next->depth = depth;
            next->source = source;
            next->sideM = own.sideM - source->place.sideM;
            next->upM = hubHeightM - source->hubHeightM;
            ++next;
        }
        return {local_.data(), next};
    }

    [[nodiscard]] HWY_INLINE Vec added(Vec deficit, Vec sum) const
    {
        return rooted_ ? hn::MulAdd(deficit, deficit, sum) : deficit + sum;
    }

    [[nodiscard]] static HWY_INLINE double imageUpM(const RotorKind& kind, const LocalWake& wake)
    {
        return 2 * kind.hubHeightM - wake.upM;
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

    static HWY_INLINE Vec overlapShare(double rotorRadiusM, Vec wakeRadiusM, double apartM)
    {
        if (none(all(apartM + rotorRadiusM) > wakeRadiusM)) {
            return all(1);
        }
        return none(all(apartM - rotorRadiusM) < wakeRadiusM)
                   ? all(0)
                   : Overlap(rotorRadiusM, wakeRadiusM, all(apartM)).share;
    }

    HWY_NOINLINE void layPooled(const RotorKind& kind, std::span<const LocalWake> wakes)
    {
        const bool mirrored = setup_.model.groundImage;
        const bool momentum = conservesMomentum(setup_.model);
        Vec sum = load(sums_);
        for (const LocalWake& wake : wakes) {
            Vec deficit = all(0);
            if (kind.discRings && RingMeans::serves(kind.diameterM / 2, wake.falloff)) {
                const RingMeans means(kind.diameterM / 2, wake.sideM, wake.upM, imageUpM(kind, wake),
                                      wake.falloff);
                deficit = wake.depth * means.direct;
                sum = added(deficit, mirrored ? added(wake.depth * means.image, sum) : sum);
            } else {
                for (int image = static_cast<int>(mirrored); image >= 0; --image) {
                    deficit =
                        wake.depth * pooledShare(kind, wake, image == 0 ? wake.upM : imageUpM(kind, wake));
                    sum = added(deficit, sum);
                }
            }
            if (momentum) {
                listIfStrong(flow_.strong, own_.turbine * flow_.stride + at_,
                             {.source = wake.source->place.turbine, .sideM = wake.sideM, .upM = wake.upM},
                             freeInDeficits(kind), wake.source->strength, deficit, wake.depth, wake.width);
            }
            if (countsSlowed(wake)) {
                noteSlowed(wake, slowedWeight(kind, 0, deficit, 1));
            }
        }
        store(sum, sums_);
    }

    HWY_NOINLINE void layOnPoints(const RotorKind& kind, std::span<const LocalWake> wakes)
    {
        for (const LocalWake& wake : wakes) {
            Vec slowed = all(0);
            for (int image = static_cast<int>(setup_.model.groundImage); image >= 0; --image) {
                const double upM = image == 0 ? wake.upM : imageUpM(kind, wake);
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
                noteSlowed(wake, slowed);
            }
        }
    }

    using Line = GridGaussian::Line;

    [[nodiscard]] HWY_INLINE Line raised(const Line& line) const
    {
        return rooted_ ? Line{line.first * line.first, line.middle * line.middle, line.last * line.last}
                       : line;
    }

    static HWY_INLINE void addRow(Line& sums, const Line& across, Vec row)
    {
        sums = {hn::MulAdd(across.first, row, sums.first), hn::MulAdd(across.middle, row, sums.middle),
                hn::MulAdd(across.last, row, sums.last)};
    }

    [[nodiscard]] HWY_INLINE Vec slowedInRow(const Line& across, Vec row) const
    {
        const Vec weight = all(1.0 / 9);
        return hn::IfThenElseZero(across.first * row > threshold_, weight) +
               hn::IfThenElseZero(across.middle * row > threshold_, weight) +
               hn::IfThenElseZero(across.last * row > threshold_, weight);
    }

    [[nodiscard]] HWY_INLINE Vec slowedOnGrid(const RotorKind& kind, const Line& across,
                                              const Line& rows) const
    {
        const std::vector<double>& scale = kind.deficitScale;
        return slowedInRow(across, rows.first * all(scale[0])) +
               slowedInRow(across, rows.middle * all(scale[3])) +
               slowedInRow(across, rows.last * all(scale[6]));
    }

    HWY_INLINE void addToCells(std::size_t cell, const Line& line)
    {
        double* const first = sums_ + cell * flow_.stride;
        double* const middle = first + flow_.stride;
        double* const last = middle + flow_.stride;
        store(load(first) + line.first, first);
        store(load(middle) + line.middle, middle);
        store(load(last) + line.last, last);
    }

    HWY_NOINLINE void layOnGrid(const RotorKind& kind, std::span<const LocalWake> wakes)
    {
        const double pitchM = kind.points.back().sideM;
        const bool mirrored = setup_.model.groundImage;
        Line bottom{all(0), all(0), all(0)};
        Line center = bottom;
        Line top = bottom;
        for (const LocalWake& wake : wakes) {
            const GridGaussian gaussian(pitchM, wake.falloff);
            Line across = gaussian.along(wake.sideM);
            across = {wake.depth * across.first, wake.depth * across.middle, wake.depth * across.last};
            Line rows = gaussian.along(wake.upM);
            if (HWY_UNLIKELY(countsSlowed(wake))) {
                noteSlowed(wake, slowedOnGrid(kind, across, rows));
            }
            across = raised(across);
            rows = raised(rows);
            if (HWY_UNLIKELY(mirrored)) {
                const Line image = raised(gaussian.along(imageUpM(kind, wake)));
                rows = {rows.first + image.first, rows.middle + image.middle, rows.last + image.last};
            }
            addRow(bottom, across, rows.first);
            addRow(center, across, rows.middle);
            addRow(top, across, rows.last);
        }
        addToCells(0, bottom);
        addToCells(3, center);
        addToCells(6, top);
    }

    HWY_NOINLINE void layOnLevelGrid(const RotorKind& kind, std::span<const WakeSource* const> sources)
    {
        const double pitchM = kind.points.back().sideM;
        Line outer{all(0), all(0), all(0)};
        Line center = outer;
        for (const WakeSource* source : sources) {
            const LocalWake wake = plainWake(kind, *source);
            const GridGaussian gaussian(pitchM, wake.falloff);
            Line across = gaussian.along(wake.sideM);
            across = {wake.depth * across.first, wake.depth * across.middle, wake.depth * across.last};
            const Vec row = gaussian.atPitch();
            if (countsSlowed(wake)) {
                noteSlowed(wake, slowedOnGrid(kind, across, {row, all(1), row}));
            }
            across = {across.first * across.first, across.middle * across.middle, across.last * across.last};
            addRow(outer, across, row * row);
            addRow(center, across, all(1));
        }
        addToCells(0, outer);
        addToCells(3, center);
        addToCells(6, outer);
    }

    /// The squared deficits beside the hub are that at the hub times exp(x - y) and exp(x + y), and those
    /// above and below them exp(x) times as much again. The even and the odd powers of y are summed apart.
    HWY_NOINLINE void layBroadOnGrid(const RotorKind& kind, std::span<const LocalWake> wakes)
    {
        const double pitchM = kind.points.back().sideM;
        Line outer{all(0), all(0), all(0)};
        Line center = outer;
        for (const LocalWake& wake : wakes) {
            const Vec side = all(wake.sideM);
            const Vec falloff = wake.falloff + wake.falloff;
            const Vec bySide = falloff * side;
            const Vec atHub = wake.depth * wake.depth * expOf(bySide * side);
            const Vec row = polynomial<5>(falloff * all(pitchM * pitchM), {1, 1, 1.0 / 2, 1.0 / 6, 1.0 / 24});
            const Vec y = bySide * all(2 * pitchM);
            const Vec beside = atHub * row;
            const Line parts{
                beside * polynomial<5>(y * y, {1, 1.0 / 2, 1.0 / 24, 1.0 / 720, 1.0 / 40320}), atHub,
                beside * y * polynomial<5>(y * y, {1, 1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880})};
            addRow(outer, parts, row);
            addRow(center, parts, all(1));
        }
        for (Line* line : {&outer, &center}) {
            *line = {hn::Max(line->first - line->last, all(0)), line->middle,
                     hn::Max(line->first + line->last, all(0))};
        }
        addToCells(0, outer);
        addToCells(3, center);
        addToCells(6, outer);
    }

    /// A hub is a disc without extent.
    HWY_NOINLINE void layBroadOnDisc(const RotorKind& kind, std::span<const LocalWake> wakes)
    {
        const double radiusM = kind.wholeDisc ? kind.diameterM / 2 : 0;
        const double reachM = kind.reachM;
        const bool rooted = rooted_;
        const WakeSource** const stirrers = stirrers_.sources.data();
        std::size_t stirring = stirring_;
        Vec sum = load(sums_);
        for (const LocalWake& wake : wakes) {
            const Vec deficit =
                wake.depth * broadDiscMean(wake.falloff * all(wake.sideM * wake.sideM + wake.upM * wake.upM),
                                           wake.falloff * all(-radiusM * radiusM));
            sum = hn::MulAdd(deficit, rooted ? deficit : all(1), sum);
            stirrers[stirring] = wake.source;
            stirring += static_cast<std::size_t>(
                !none(all(std::abs(wake.sideM) - reachM) < wake.width * all(wake::turbulentWidths)));
        }
        stirring_ = turbulence_ == AddedTurbulence::WakeOverlap ? stirring : 0;
        store(sum, sums_);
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

    HWY_INLINE void noteSlowed(const LocalWake& wake, Vec share)
    {
        stirrers_.sources[stirring_] = wake.source;
        store(share, &stirrers_.shares[stirring_ * lanes]);
        stirring_ += static_cast<std::size_t>(!none(share > all(0)));
    }

    /// The share of the rotor that one of the Stirrers stirs.
    [[nodiscard]] HWY_INLINE Vec stirredShare(const RotorKind& kind, std::size_t index) const
    {
        if (turbulence_ == AddedTurbulence::SlowedPoints) {
            return load(&stirrers_.shares[index * lanes]);
        }
        const WakeSource& source = *stirrers_.sources[index];
        const Vec downM = all(downFrom(source));
        const double upM = kind.hubHeightM - source.hubHeightM;
        const bool byDisc = turbulence_ == AddedTurbulence::DiscOverlap;
        const double hubSideM = own_.sideM - source.place.sideM;
        const double sideM = byDisc ? nearestSideM(kind, hubSideM) : hubSideM;
        const Vec radius = byDisc ? hn::MulAdd(source.wake.growth, downM + downM, source.discStart)
                                  : source.wake.widthAt(downM) * all(wake::turbulentWidths);
        return overlapShare(kind.diameterM / 2, radius, std::sqrt(sideM * sideM + upM * upM));
    }

    /// Only the most that any wake adds counts, so after the nearest few hardly any needs its overlap.
    HWY_NOINLINE void addTurbulence(const RotorKind& kind)
    {
        double* const factors = stirrers_.factors.data();
        for (std::size_t index = 0; index < stirring_; ++index) {
            const WakeSource& source = *stirrers_.sources[index];
            factors[index] = downFrom(source) * source.wake.perDiameter;
        }
        for (std::size_t first = 0; first < stirring_; first += lanes) {
            const Vec diameters =
                hn::IfThenElse(hn::FirstN(Doubles(), stirring_ - first), load(factors + first), all(1));
            store(expOf(logOf(diameters) * all(setup_.model.crespo.distanceExponent)), factors + first);
        }
        Vec most = all(0);
        Vec by = all(-1);
        for (std::size_t index = stirring_; index-- > 0;) {
            const WakeSource& source = *stirrers_.sources[index];
            const Vec whole = source.addedFactor * all(factors[index]);
            if (!none(whole > most)) {
                const Vec own = whole * stirredShare(kind, index);
                by = hn::IfThenElse(own > most, all(source.place.turbine), by);
                most = hn::Max(own, most);
            }
        }
        store(most, &flow_.addedIntensity[own_.turbine * flow_.stride + at_]);
        store(by, &flow_.addedBy[own_.turbine * flow_.stride + at_]);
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
    bool plain_ = false;
    double broadFromM_ = std::numeric_limits<double>::infinity();
    WakeTarget own_;
    double* sums_ = nullptr;
    std::size_t stirring_ = 0;
};

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
