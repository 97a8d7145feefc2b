// The wake kernels' vectors, in LEEWARD_WAKE_NAMESPACE. They are those of lanes-inl.h, unless a source
// defines LEEWARD_PAIRED_LANES: then each is a pair of those. Compiled once for each instruction set.

#if defined(LEEWARD_WAKE_PAIRED_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_PAIRED_LANES_INL_H
#undef LEEWARD_WAKE_PAIRED_LANES_INL_H
#else
#define LEEWARD_WAKE_PAIRED_LANES_INL_H
#endif

#include "wake/lanes-inl.h"

#include <algorithm>

namespace leeward::HWY_NAMESPACE {
inline constexpr std::size_t nativeLanes = lanes;
/// Whether this instruction set gets a sweep on pairs.
inline constexpr bool pairsVectors = nativeLanes >= 4;
} // namespace leeward::HWY_NAMESPACE

#ifndef LEEWARD_PAIRED_LANES
#define LEEWARD_WAKE_NAMESPACE leeward::HWY_NAMESPACE
#else
#define LEEWARD_WAKE_NAMESPACE leeward::HWY_NAMESPACE::paired

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

namespace native = leeward::HWY_NAMESPACE;
inline constexpr std::size_t lanes = 2 * nativeLanes;

struct Vec {
    native::Vec low;
    native::Vec high;
};

struct Mask {
    native::Mask low;
    native::Mask high;
};

// Each does to both halves what its namesake does to one.
#define LEEWARD_PAIR_OPERATOR(Result, symbol) \
    HWY_INLINE Result operator symbol(Vec a, Vec b) \
    { \
        return {a.low symbol b.low, a.high symbol b.high}; \
    }
#define LEEWARD_PAIR_FUNCTION(Result, space, name) \
    template <class... Pairs> HWY_INLINE Result name(Pairs... pairs) \
    { \
        return {space::name(pairs.low...), space::name(pairs.high...)}; \
    }

LEEWARD_PAIR_OPERATOR(Vec, +)
LEEWARD_PAIR_OPERATOR(Vec, -)
LEEWARD_PAIR_OPERATOR(Vec, *)
LEEWARD_PAIR_OPERATOR(Vec, /)
LEEWARD_PAIR_OPERATOR(Mask, <)
LEEWARD_PAIR_OPERATOR(Mask, <=)
LEEWARD_PAIR_OPERATOR(Mask, ==)
LEEWARD_PAIR_OPERATOR(Mask, >=)
LEEWARD_PAIR_OPERATOR(Mask, >)
LEEWARD_PAIR_FUNCTION(Vec, native, cubeRootOf)
LEEWARD_PAIR_FUNCTION(Vec, native, expOf)
LEEWARD_PAIR_FUNCTION(Vec, native, logOf)
LEEWARD_PAIR_FUNCTION(Vec, native, logOfRatio)
LEEWARD_PAIR_FUNCTION(Vec, native, rootOf)
LEEWARD_PAIR_FUNCTION(Vec, native, smallExpOf)

HWY_INLINE void operator+=(Vec& a, Vec b)
{
    a = a + b;
}
HWY_INLINE void operator*=(Vec& a, Vec b)
{
    a = a * b;
}
HWY_INLINE Vec all(double value)
{
    return {native::all(value), native::all(value)};
}
HWY_INLINE Vec load(const double* aligned)
{
    return {native::load(aligned), native::load(aligned + nativeLanes)};
}
HWY_INLINE void store(Vec value, double* aligned)
{
    native::store(value.low, aligned);
    native::store(value.high, aligned + nativeLanes);
}
HWY_INLINE double largestOf(Vec value)
{
    return native::largestOf(native::hn::Max(value.low, value.high));
}
HWY_INLINE std::uint64_t bitsOf(Mask mask)
{
    return native::bitsOf(mask.low) | native::bitsOf(mask.high) << nativeLanes;
}
HWY_INLINE bool none(Mask mask)
{
    return native::none(native::hn::Or(mask.low, mask.high));
}
template <std::size_t Count> HWY_INLINE Vec polynomial(Vec x, const std::array<double, Count>& coefficients)
{
    return {native::polynomial(x.low, coefficients), native::polynomial(x.high, coefficients)};
}

/// The part of Highway that the kernels use.
namespace hn {

LEEWARD_PAIR_FUNCTION(Vec, native::hn, Abs)
LEEWARD_PAIR_FUNCTION(Mask, native::hn, And)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, Clamp)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, IfThenElse)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, IfThenElseZero)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, IfThenZeroElse)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, Max)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, Min)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, MulAdd)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, MulSub)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, Neg)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, NegMulAdd)
LEEWARD_PAIR_FUNCTION(Vec, native::hn, Sqrt)

HWY_INLINE Vec Acos(Doubles tag, Vec value)
{
    return {native::hn::Acos(tag, value.low), native::hn::Acos(tag, value.high)};
}
HWY_INLINE Mask FirstN(Doubles tag, std::size_t count)
{
    return {native::hn::FirstN(tag, count), native::hn::FirstN(tag, count - std::min(count, nativeLanes))};
}
HWY_INLINE double GetLane(Vec value)
{
    return native::hn::GetLane(value.low);
}

} // namespace hn

#undef LEEWARD_PAIR_FUNCTION
#undef LEEWARD_PAIR_OPERATOR

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
#endif
