// The mean of a Gaussian over a disc. Compiled once for each instruction set.
//
// With u and v the squares of the disc's offset and radius over twice the variance, it is
// exp(-u - v) times the sum over k of (u v)^k / k! times the sum over n from k on of v^(n - k) / (n + 1)!.
// Both sums nest into one loop, and ending them at N terms errs by less than v^N / (N + 1)!.

#if defined(LEEWARD_WAKE_DISC_MEAN_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_DISC_MEAN_INL_H
#undef LEEWARD_WAKE_DISC_MEAN_INL_H
#else
#define LEEWARD_WAKE_DISC_MEAN_INL_H
#endif

#include "wake/paired_lanes-inl.h"

#include <array>

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

/// A narrower Gaussian would overflow the series, and is spread to this width with its integral kept. That
/// takes a rotor three times as large as the one that casts the wake, and right behind it.
inline constexpr double largestDiscExponent = 30;

inline constexpr auto inverseFactorials = [] {
    std::array<double, 82> values{1};
    for (std::size_t n = 1; n < values.size(); ++n) {
        values[n] = values[n - 1] / static_cast<double>(n);
    }
    return values;
}();

class DiscMean {
public:
    /// The Gaussian is exp(`falloff` times the squared distance from its axis).
    HWY_INLINE DiscMean(double radiusM, double squaredOffsetM2, Vec falloff)
        : value(all(0)), u_(falloff * all(-squaredOffsetM2)), v_(falloff * all(-radiusM * radiusM)),
          spread_(all(1)), envelope_(all(0))
    {
        // Each is good to 1e-10. Most wakes are far wider than a rotor.
        std::size_t terms = 0;
        if (none(v_ > all(0.125))) {
            terms = 7;
        } else if (none(v_ > all(0.7))) {
            terms = 11;
        } else if (none(v_ > all(3.2))) {
            terms = 20;
        } else {
            spread_ = hn::Min(all(1), all(largestDiscExponent) / v_);
            v_ = hn::Min(v_, all(largestDiscExponent));
            // expOf() levels off farther out, where nothing is left of the wake.
            u_ = hn::Min(u_ * spread_, all(3 * largestDiscExponent));
            terms = inverseFactorials.size() - 2;
        }
        sum(terms);
    }

    struct Slopes {
        Vec byLogFalloff;
        /// In the falloff times the squared offset.
        Vec byExponent;
    };

    /// Both come from Bessel functions, whose series end as soon as that of the mean.
    [[nodiscard]] HWY_INLINE Slopes slopes() const
    {
        const Vec product = u_ * v_;
        Vec even = all(0);
        Vec odd = all(0);
        for (std::size_t k = terms_ + 1; k-- > 0;) {
            even = hn::MulAdd(even, product, all(inverseFactorials[k] * inverseFactorials[k]));
            odd = hn::MulAdd(odd, product, all(inverseFactorials[k] * inverseFactorials[k + 1]));
        }
        return {hn::IfThenElseZero(spread_ == all(1), envelope_ * hn::NegMulAdd(u_, odd, even)) - value,
                envelope_ * odd * spread_ * spread_};
    }

    Vec value;

private:
    HWY_INLINE void addTerm(std::size_t k, Vec product, Vec& inner, Vec& outer) const
    {
        inner = hn::MulAdd(inner, v_, all(inverseFactorials[k + 1]));
        outer = hn::MulAdd(outer, product, inner * all(inverseFactorials[k]));
    }

    HWY_INLINE void sum(std::size_t terms)
    {
        const Vec product = u_ * v_;
        Vec inner = all(inverseFactorials[terms]);
        Vec outer = inner * all(inverseFactorials[terms - 1]);
        for (std::size_t k = terms - 1; k > 6;) {
            addTerm(--k, product, inner, outer);
        }
#pragma GCC unroll 6
        for (std::size_t done = 1; done <= 6; ++done) {
            addTerm(6 - done, product, inner, outer);
        }
        terms_ = terms;
        envelope_ = expOf(hn::Neg(u_ + v_));
        value = envelope_ * (outer * spread_);
    }

    Vec u_;
    Vec v_;
    Vec spread_;
    Vec envelope_;
    std::size_t terms_ = 0;
};

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
