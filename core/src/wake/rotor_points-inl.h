// A Gaussian at the points of a rotor, for fewer exponentials than there are points. Compiled once for each
// instruction set.

#if defined(LEEWARD_WAKE_ROTOR_POINTS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_ROTOR_POINTS_INL_H
#undef LEEWARD_WAKE_ROTOR_POINTS_INL_H
#else
#define LEEWARD_WAKE_ROTOR_POINTS_INL_H
#endif

#include "wake/constants.h"
#include "wake/disc_mean-inl.h"

#include <array>
#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

/// A row or a column of a square grid.
struct GridLine {
    Vec first;
    Vec middle;
    Vec last;

    static HWY_INLINE GridLine loadFrom(const double* cells, std::size_t stride)
    {
        return {load(cells), load(cells + stride), load(cells + 2 * stride)};
    }
    HWY_INLINE void storeIn(double* cells, std::size_t stride) const
    {
        store(first, cells);
        store(middle, cells + stride);
        store(last, cells + 2 * stride);
    }
    [[nodiscard]] HWY_INLINE GridLine times(Vec factor) const
    {
        return {first * factor, middle * factor, last * factor};
    }
    [[nodiscard]] HWY_INLINE GridLine squared() const
    {
        return {first * first, middle * middle, last * last};
    }
    HWY_INLINE void add(const GridLine& other, Vec factor)
    {
        *this = {hn::MulAdd(other.first, factor, first), hn::MulAdd(other.middle, factor, middle),
                 hn::MulAdd(other.last, factor, last)};
    }
};

/// The sums on a square grid that is level with the wakes' axes, so that its top and bottom rows are alike.
struct LevelGrid {
    HWY_INLINE LevelGrid() : outer{all(0), all(0), all(0)}, center(outer) {}
    HWY_INLINE void add(const GridLine& across, Vec outerFactor)
    {
        outer.add(across, outerFactor);
        center.add(across, all(1));
    }

    GridLine outer;
    GridLine center;
};

/// A Gaussian is a product of a sideways and an upward one, so a square grid needs three values of each.
class GridGaussian {
public:
    /// The Gaussian is exp(`falloff` times the squared distance from its axis).
    HWY_INLINE GridGaussian(double pitchM, Vec falloff) : falloff_(falloff), atPitch_(all(0)), pitchM_(pitchM)
    {
        const Vec x = falloff * all(pitchM * pitchM);
        if (HWY_LIKELY(none(x < all(-std::numbers::ln2 / 2)))) {
            atPitch_ = smallExpOf(x);
        } else {
            atPitch_ = expOf(x);
            narrow_ = !none(x < all(-4));
        }
    }

    [[nodiscard]] HWY_INLINE Vec atPitch() const { return atPitch_; }

    /// Three points a pitch apart, the middle one `offsetM` from the axis.
    [[nodiscard]] HWY_INLINE GridLine along(double offsetM) const
    {
        const Vec first = at(offsetM - pitchM_);
        if (HWY_UNLIKELY(narrow_)) {
            return {first, at(offsetM), at(offsetM + pitchM_)};
        }
        // The ratio of neighbors changes by a constant factor. Where it is held, all three are below 1e-13.
        const Vec ratio = expOf(hn::Min(falloff_ * all(pitchM_ * (2 * offsetM - pitchM_)), all(30)));
        const Vec middle = first * ratio;
        return {first, middle, middle * (ratio * (atPitch_ * atPitch_))};
    }

private:
    [[nodiscard]] HWY_INLINE Vec at(double offsetM) const { return expOf(falloff_ * all(offsetM * offsetM)); }

    Vec falloff_;
    Vec atPitch_;
    double pitchM_;
    bool narrow_ = false;
};

/// A term of RingMeans' series, for each ring: of the Bessel function of order 0, and of that of order 8.
struct RingTerm {
    std::array<double, 3> round{};
    std::array<double, 3> eightfold{};
};

inline constexpr auto ringTerms = [] {
    std::array<RingTerm, 13> terms{};
    for (std::size_t ring = 0; ring < wake::discRings.size(); ++ring) {
        double factor = wake::discRings[ring].second;
        for (std::size_t k = 0; k < terms.size(); ++k) {
            terms[k].round[ring] = factor * inverseFactorials[k] * inverseFactorials[k];
            if (k >= 4) {
                // The middle ring is staggered.
                terms[k].eightfold[ring] =
                    (ring == 1 ? -2 : 2) * factor * inverseFactorials[k - 4] * inverseFactorials[k + 4];
            }
            factor *= wake::discRings[ring].first;
        }
    }
    return terms;
}();

/// The means over wake::discRings of a wake and of its image in the ground, each good to 1e-8 of its depth.
///
/// With u and v the squares of the rotor's offset and a ring's radius over twice the variance, the mean over
/// eight points is exp(-u - v) (I0(z) + 2 I8(z) cos 8a + ...), where z = 2 sqrt(u v) and a is the bearing of
/// the offset from one of the points.
class RingMeans {
public:
    /// It does for any wake of a rotor as large as this one.
    static HWY_INLINE bool serves(double radiusM, Vec falloff)
    {
        return none(falloff * all(-radiusM * radiusM) > all(2.05));
    }

    HWY_INLINE RingMeans(double radiusM, double sideM, double upM, double imageUpM, Vec falloff)
        : direct(all(0)), image(all(0))
    {
        const Vec v = falloff * all(-radiusM * radiusM);
        const Vec x = v * all(wake::discRingStep);
        const Vec x2 = x * x;
        Vec even = all(inverseFactorials[10]);
        Vec odd = all(inverseFactorials[11]);
#pragma GCC unroll 5
        for (std::size_t pair = 1; pair <= 5; ++pair) {
            even = hn::MulAdd(even, x2, all(inverseFactorials[10 - 2 * pair]));
            odd = hn::MulAdd(odd, x2, all(inverseFactorials[11 - 2 * pair]));
        }
        // The rings' exp(-v), over that of the middle one.
        const Vec inner = hn::MulAdd(odd, x, even);
        const Vec outer = hn::NegMulAdd(odd, x, even);
        const Offset own(sideM, upM, falloff, v);
        const Offset mirrored(sideM, imageUpM, falloff, v);
        if (!none(v > all(1))) {
            addTerms<13, 10>(inner, outer, own, mirrored);
        }
        if (!none(v > all(0.4))) {
            addTerms<10, 7>(inner, outer, own, mirrored);
        }
        addTerms<7, 0>(inner, outer, own, mirrored);
        direct *= expOf(hn::MulSub(v, all(-0.5), own.u));
        image *= expOf(hn::MulSub(v, all(-0.5), mirrored.u));
    }

    Vec direct;
    Vec image;

private:
    struct Offset {
        HWY_INLINE Offset(double sideM, double upM, Vec falloff, Vec v)
            // expOf() levels off farther out, where nothing is left of the wake.
            : u(hn::Min(falloff * all(-sideM * sideM - upM * upM), all(100))), product(u * v), cosine(all(1))
        {
            if (sideM * upM != 0) {
                const double sine2 = 2 * sideM * upM / (sideM * sideM + upM * upM);
                const double cosine4 = 1 - 2 * sine2 * sine2;
                cosine = all(2 * cosine4 * cosine4 - 1);
            }
        }
        Vec u;
        Vec product;
        Vec cosine;
    };

    static HWY_INLINE Vec overRings(const std::array<double, 3>& factors, Vec inner, Vec outer)
    {
        return hn::MulAdd(inner, all(factors[0]), hn::MulAdd(outer, all(factors[2]), all(factors[1])));
    }

    template <std::size_t End, std::size_t First>
    HWY_INLINE void addTerms(Vec inner, Vec outer, const Offset& own, const Offset& mirrored)
    {
#pragma GCC unroll 7
        for (std::size_t done = 1; done <= End - First; ++done) {
            const RingTerm& term = ringTerms[End - done];
            const Vec round = overRings(term.round, inner, outer);
            direct = hn::MulAdd(direct, own.product, round);
            image = hn::MulAdd(image, mirrored.product, round);
            if (End - done >= 4) {
                const Vec eightfold = overRings(term.eightfold, inner, outer);
                direct = hn::MulAdd(eightfold, own.cosine, direct);
                image = hn::MulAdd(eightfold, mirrored.cosine, image);
            }
        }
    }
};

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
