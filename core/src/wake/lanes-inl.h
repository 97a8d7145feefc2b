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

#include <array>
#include <cstdint>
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
HWY_INLINE double largestOf(Vec value)
{
    return hn::GetLane(hn::MaxOfLanes(Doubles(), value));
}
/// The first lane is the lowest bit.
HWY_INLINE std::uint64_t bitsOf(Mask mask)
{
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(Doubles(), mask, bytes.data());
    return bytes[0];
}
HWY_INLINE bool none(Mask mask)
{
    return hn::AllFalse(Doubles(), mask);
}

/// The logarithm of a ratio of positive numbers, good to 1e-14, for the one division that either would take.
HWY_INLINE Vec logOfRatio(Vec above, Vec below)
{
    // The difference of two numbers' bits is near the binary logarithm of their ratio.
    const hn::RebindToUnsigned<Doubles> bits;
    const auto bias = hn::Set(bits, std::uint64_t{2048} << 52);
    const auto octaves = hn::ShiftRight<52>(hn::BitCast(bits, above) - hn::BitCast(bits, below) + bias +
                                            hn::Set(bits, std::uint64_t{1} << 51));
    const Vec near = hn::BitCast(Doubles(), hn::BitCast(bits, below) + hn::ShiftLeft<52>(octaves) - bias);
    const Vec whole = hn::Or(hn::BitCast(Doubles(), octaves), all(0x1p52)) - all(0x1p52 + 2048);
    const Vec z = (above - near) / (above + near);
    const Vec z2 = z * z;
    const Vec z4 = z2 * z2;
    Vec series = hn::MulAdd(z4, all(2.0 / 17), hn::MulAdd(z2, all(2.0 / 15), all(2.0 / 13)));
    series = hn::MulAdd(series, z4, hn::MulAdd(z2, all(2.0 / 11), all(2.0 / 9)));
    series = hn::MulAdd(series, z4, hn::MulAdd(z2, all(2.0 / 7), all(2.0 / 5)));
    series = hn::MulAdd(series, z4, hn::MulAdd(z2, all(2.0 / 3), all(2)));
    return hn::MulAdd(series, z, whole * all(std::numbers::ln2));
}
HWY_INLINE Vec logOf(Vec value)
{
    return logOfRatio(value, all(1));
}

/// The coefficients go from the constant one up. The kernels wait for results more than for free units, so a
/// long polynomial goes in pairs of terms (Estrin), which halves its chain.
template <std::size_t Count> HWY_INLINE Vec polynomial(Vec x, const std::array<double, Count>& coefficients)
{
    Vec sum = all(coefficients[Count - 1]);
    if constexpr (Count % 2 == 0) {
        sum = hn::MulAdd(sum, x, all(coefficients[Count - 2]));
    }
#pragma GCC unroll 8
    for (std::size_t pair = (Count - 1) / 2; pair > 0; --pair) {
        const Vec higher = all(coefficients[2 * pair - 1]);
        const Vec lower = all(coefficients[2 * pair - 2]);
        sum = Count < 5 ? hn::MulAdd(hn::MulAdd(sum, x, higher), x, lower)
                        : hn::MulAdd(sum, x * x, hn::MulAdd(higher, x, lower));
    }
    return sum;
}

/// Zero for negative values, and good to 1e-13 up to 1e30. In wide vectors, one step of fourth order from the
/// single-precision estimate takes a fraction of the time of the root instruction.
HWY_INLINE Vec rootOf(Vec value)
{
    const Vec positive = hn::Max(value, all(0));
    if constexpr (lanes < 4) {
        return hn::Sqrt(positive);
    }
    const auto single = hn::DemoteTo(hn::Rebind<float, Doubles>(), hn::Max(value, all(1e-30)));
    const Vec inverse = hn::PromoteTo(Doubles(), hn::ApproximateReciprocalSqrt(single));
    const Vec root = positive * inverse;
    const Vec error = hn::NegMulAdd(root, inverse, all(1));
    return hn::MulAdd(root * error, polynomial<3>(error, {1.0 / 2, 3.0 / 8, 5.0 / 16}), root);
}

/// Good to 3e-12 within half of ln 2 from zero. It interpolates at Chebyshev's extrema, so it is exact at
/// zero and at both ends, and expOf() has no steps.
HWY_INLINE Vec smallExpOf(Vec value)
{
    return polynomial<9>(value, {1.0, 0.9999999999640528, 0.49999999999640693, 0.16666666995840138,
                                 0.04166666699569589, 0.008333248647670637, 0.0013888804236758135,
                                 0.0001992416907193078, 2.488446163856036e-05});
}

/// Good to 1e-11 below 700, in half the time of Highway's Exp. It levels off at e^-120, so that products
/// of results never become denormal, which is slow.
HWY_INLINE Vec expOf(Vec value)
{
    const Vec x = hn::Max(value, all(-120));
    // Adding 1.5 * 2^52 rounds to a whole number and leaves it in the low bits.
    const Vec shift = all(0x1.8p52);
    const Vec shifted = hn::MulAdd(x, all(std::numbers::log2e), shift);
    const Vec series = smallExpOf(hn::NegMulAdd(shifted - shift, all(std::numbers::ln2), x));
    const hn::RebindToUnsigned<Doubles> bits;
    return hn::BitCast(Doubles(), hn::BitCast(bits, series) + hn::ShiftLeft<52>(hn::BitCast(bits, shifted)));
}

/// Of a value from 1e-30 to 1e30, good to 1e-14.
HWY_INLINE Vec cubeRootOf(Vec value)
{
    // A third of the exponent's bits is within 4%, and each of Halley's steps cubes the error.
    const hn::RebindToUnsigned<Doubles> bits;
    const Vec high =
        hn::Or(hn::BitCast(Doubles(), hn::ShiftRight<32>(hn::BitCast(bits, value))), all(0x1p52));
    const Vec third = hn::MulAdd(high - all(0x1p52), all(1.0 / 3), all(0x1p52 + 715'094'163));
    Vec root = hn::BitCast(Doubles(), hn::ShiftLeft<32>(hn::BitCast(bits, third)));
    for (int step = 0; step < 2; ++step) {
        const Vec sum = hn::MulAdd(root * root, root, value);
        root = root * (sum + value) / hn::MulAdd(root * root, root, sum);
    }
    return root;
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
