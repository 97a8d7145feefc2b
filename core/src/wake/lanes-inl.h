// Double-precision vectors and the functions that the kernels need of them. Compiled once for each
// instruction set.

#if defined(LEEWARD_WAKE_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_LANES_INL_H
#undef LEEWARD_WAKE_LANES_INL_H
#else
#define LEEWARD_WAKE_LANES_INL_H
#endif

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::ScalableTag<double>;
using Vec = hn::Vec<Doubles>;
using Mask = hn::Mask<Doubles>;
inline constexpr std::size_t lanes = hn::MaxLanes(Doubles());

HWY_INLINE Vec all(double value)
{
    return hn::Set(Doubles(), value);
}
HWY_INLINE Vec load(const double* aligned)
{
    return hn::Load(Doubles(), aligned);
}
HWY_INLINE void store(Vec value, double* aligned)
{
    hn::Store(value, Doubles(), aligned);
}
HWY_INLINE double sumOf(Vec value)
{
    return hn::GetLane(hn::SumOfLanes(Doubles(), value));
}
HWY_INLINE bool none(Mask mask)
{
    return hn::AllFalse(Doubles(), mask);
}
HWY_INLINE Vec logOf(Vec value)
{
    return hn::Log(Doubles(), value);
}

/// Zero for negative values, and good to 1e-13 up to 1e30. In wide vectors, two Newton steps from the
/// single-precision estimate take a fraction of the time of the root instruction.
HWY_INLINE Vec rootOf(Vec value)
{
    const Vec positive = hn::Max(value, all(0));
    if constexpr (lanes < 4) {
        return hn::Sqrt(positive);
    }
    const Vec half = all(0.5) * positive;
    const auto single = hn::DemoteTo(hn::Rebind<float, Doubles>(), hn::Max(value, all(1e-30)));
    Vec inverse = hn::PromoteTo(Doubles(), hn::ApproximateReciprocalSqrt(single));
    inverse *= hn::NegMulAdd(half * inverse, inverse, all(1.5));
    return positive * inverse * hn::NegMulAdd(half * inverse, inverse, all(1.5));
}

/// Good to 1e-11 below 700, in half the time of Highway's Exp. It levels off at e^-120, so that products
/// of results never become denormal, which is slow.
HWY_INLINE Vec expOf(Vec value)
{
    const Vec x = hn::Max(value, all(-120));
    // Adding 1.5 * 2^52 rounds to a whole number and leaves it in the low bits.
    const Vec shift = all(0x1.8p52);
    const Vec shifted = hn::MulAdd(x, all(std::numbers::log2e), shift);
    const Vec r = hn::NegMulAdd(shifted - shift, all(std::numbers::ln2), x);
    const Vec r2 = r * r;
    Vec series = hn::MulAdd(r, all(1.0 / 362880), all(1.0 / 40320));
    series = hn::MulAdd(series, r2, hn::MulAdd(r, all(1.0 / 5040), all(1.0 / 720)));
    series = hn::MulAdd(series, r2, hn::MulAdd(r, all(1.0 / 120), all(1.0 / 24)));
    series = hn::MulAdd(series, r2, hn::MulAdd(r, all(1.0 / 6), all(0.5)));
    series = hn::MulAdd(series, r2, r + all(1));
    const hn::RebindToUnsigned<Doubles> bits;
    return hn::BitCast(Doubles(), hn::BitCast(bits, series) + hn::ShiftLeft<52>(hn::BitCast(bits, shifted)));
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
