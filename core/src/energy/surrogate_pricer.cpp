#include "energy/surrogate_pricer.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "energy/surrogate_pricer.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#ifndef LEEWARD_PAIR_SUMS_SHARED
#define LEEWARD_PAIR_SUMS_SHARED
namespace leeward {
namespace {

/// The turbine whose pairs are visited.
struct Subject {
    float x = 0;
    float y = 0;
    SurrogateModel::Slot slot;
};

/// For each other turbine, the fan of directions in which it wakes the subject.
struct SubjectFans {
    /// Into the table, with the weights toward the next distance and the next bearing.
    AlignedVector<std::int32_t> offset;
    AlignedVector<float> outward;
    AlignedVector<float> onward;
    /// The first direction, and their number.
    AlignedVector<std::int32_t> start;
    AlignedVector<std::int32_t> width;
    /// The turbines whose fans have more than one blade.
    std::vector<std::uint32_t> wide;
};

struct Scratch {
    SubjectFans fans;
    /// The subject's own sums, over a turn and a blade.
    AlignedVector<float> own;
    AlignedVector<float> lossFactors;
};

Scratch& scratchFor(const SurrogatePricer::State& state)
{
    thread_local Scratch scratch;
    if (scratch.fans.offset.size() < state.x.size()) {
        const AlignedVector<std::int32_t> whole(state.x.size());
        const AlignedVector<float> real(state.x.size());
        scratch.fans = {whole, real, real, whole, whole, std::vector<std::uint32_t>(state.x.size())};
    }
    scratch.own.resize(state.stride);
    std::ranges::fill(scratch.own, 0);
    scratch.lossFactors.resize(state.stride);
    return scratch;
}

} // namespace
} // namespace leeward
#endif

HWY_BEFORE_NAMESPACE();
namespace leeward::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Ints = hn::RebindToSigned<Floats>;
using Vec = hn::Vec<Floats>;
constexpr std::size_t lanes = hn::MaxLanes(Floats());
constexpr std::size_t blade = PairTable::blade;

HWY_INLINE Vec all(float value)
{
    return hn::Set(Floats(), value);
}
HWY_INLINE Vec loadAny(const float* values)
{
    return hn::LoadU(Floats(), values);
}

/// In turns clockwise from north, good to 2e-6 (Abramowitz and Stegun 4.4.47).
HWY_INLINE Vec bearingOf(Vec east, Vec north)
{
    const Vec across = hn::Abs(east);
    const Vec along = hn::Abs(north);
    const Vec t = hn::Min(across, along) / hn::Max(hn::Max(across, along), all(1e-6F));
    const Vec t2 = t * t;
    Vec series = hn::MulAdd(t2, all(0.0208351F), all(-0.0851330F));
    series = hn::MulAdd(series, t2, all(0.1801410F));
    series = hn::MulAdd(series, t2, all(-0.3302995F));
    series = hn::MulAdd(series, t2, all(0.9998660F));
    Vec turns = series * t * all(std::numbers::inv_pi_v<float> / 2);
    turns = hn::IfThenElse(across > along, all(0.25F) - turns, turns);
    turns = hn::IfThenElse(north < all(0), all(0.5F) - turns, turns);
    return hn::IfThenElse(east < all(0), all(1) - turns, turns);
}

HWY_INLINE auto whole(std::size_t value)
{
    return hn::Set(Ints(), static_cast<std::int32_t>(value));
}

/// From less than a turn before or beyond the first turn, into it.
HWY_INLINE auto wrapped(hn::Vec<Ints> direction, hn::Vec<Ints> count)
{
    direction += hn::IfThenElseZero(direction < hn::Zero(Ints()), count);
    return direction - hn::IfThenZeroElse(direction < count, count);
}

void listFans(const SurrogatePricer::State& state, const Subject& subject, SubjectFans& fans)
{
    const PairTable& table = state.model->pairs();
    const auto count = whole(table.lattice.count);
    const Vec firstTurns = all(static_cast<float>(table.lattice.firstDeg / 360));
    const Vec subSteps = all(static_cast<float>(table.subSteps));
    constexpr std::size_t ringBits = 1U << PairTable::ringShift;
    const std::size_t turbines = state.slots.size();
    for (std::size_t at = 0; at < turbines; at += lanes) {
        const Vec east = hn::Load(Floats(), &state.x[at]) - all(subject.x);
        const Vec north = hn::Load(Floats(), &state.y[at]) - all(subject.y);
        // A float's bits are a piecewise linear logarithm.
        auto bits =
            hn::BitCast(Ints(), hn::MulAdd(east, east, north * north)) - hn::Set(Ints(), table.nearestBits);
        bits = hn::Clamp(bits, whole(0), whole(table.ringFans.size() * ringBits - 1));
        const auto ring = hn::ShiftRight<PairTable::ringShift>(bits);
        const Vec outward =
            hn::ConvertTo(Floats(), hn::And(bits, whole(ringBits - 1))) * all(1.0F / ringBits);

        const Vec turns = bearingOf(east, north) - firstTurns;
        const Vec position =
            hn::Min(turns - hn::Floor(turns), all(0.9999995F)) * hn::ConvertTo(Floats(), count);
        const Vec direction = hn::Floor(position);
        const Vec within = (position - direction) * subSteps;
        const Vec subStep = hn::Min(hn::Floor(within), subSteps - all(1));

        const auto width = hn::GatherIndex(Ints(), table.ringFans.data(), ring);
        hn::Store(hn::GatherIndex(Ints(), table.ringOffsets.data(), ring) +
                      hn::ConvertTo(Ints(), subStep * all(2 * blade)),
                  Ints(), &fans.offset[at]);
        hn::Store(outward, Floats(), &fans.outward[at]);
        hn::Store(within - subStep, Floats(), &fans.onward[at]);
        hn::Store(wrapped(hn::ConvertTo(Ints(), direction) - hn::ShiftRight<1>(width) + whole(1), count),
                  Ints(), &fans.start[at]);
        hn::Store(width, Ints(), &fans.width[at]);
    }
}

/// What a wake adds to a sum, for one vector of a blade.
HWY_INLINE Vec termOf(const float* cell, Vec outward, Vec onward)
{
    const Vec before = hn::MulAdd(outward, hn::Load(Floats(), cell + blade), hn::Load(Floats(), cell));
    const Vec after =
        hn::MulAdd(outward, hn::Load(Floats(), cell + 3 * blade), hn::Load(Floats(), cell + 2 * blade));
    const Vec signal = hn::MulAdd(onward, after - before, before);
    return signal * signal;
}

/// Adds one blade of a fan to the subject's own sums, and hands `cast` what the subject adds to the other's.
/// `Plain` promises that SurrogateModel::plain() holds.
template <bool Plain> struct BladeReader {
    template <class Cast>
    HWY_INLINE void read(std::size_t other, std::size_t offset, std::size_t start, Cast& cast) const
    {
        const float* onSubject = Plain ? signals : table.signals(slots[other].wake, wake);
        const float* onOther = Plain ? signals : table.signals(wake, slots[other].wake);
        const Vec out = all(outward[other]);
        const Vec on = all(onward[other]);
        const std::size_t opposite = start < half ? start + half : start - half;
        HWY_UNROLL(2)
        for (std::size_t at = 0; at < blade; at += lanes) {
            const Vec term = termOf(onSubject + offset + at, out, on);
            cast(other, opposite, at, onOther == onSubject ? term : termOf(onOther + offset + at, out, on));
            hn::StoreU(loadAny(own + start + at) + term, Floats(), own + start + at);
        }
    }

    // Vector stores may alias anything, so whatever the loops need is copied to where it stays in registers.
    const PairTable& table;
    const SurrogateModel::Slot* slots;
    std::uint32_t wake;
    const float* outward;
    const float* onward;
    float* own;
    const float* signals = table.signals(0, 0);
    std::size_t half = table.lattice.count / 2;
};

/// Fills in the scratch's own sums, and calls `cast` for each vector of each other turbine's fan.
template <bool Plain, class Cast>
HWY_INLINE void lookUpWakes(const SurrogatePricer::State& state, const Subject& subject, Scratch& scratch,
                            Cast& cast)
{
    listFans(state, subject, scratch.fans);
    const PairTable& table = state.model->pairs();
    const std::size_t turbines = state.slots.size();
    const std::int32_t* offsets = scratch.fans.offset.data();
    const std::int32_t* starts = scratch.fans.start.data();
    const std::int32_t* widths = scratch.fans.width.data();
    std::uint32_t* wide = scratch.fans.wide.data();
    float* own = scratch.own.data();
    const BladeReader<Plain> reader{
        table, state.slots.data(), subject.slot.wake, scratch.fans.outward.data(), scratch.fans.onward.data(),
        own};
    // Most fans have one blade. The rest wait, so that this loop needs no branch.
    std::size_t wideCount = 0;
    for (std::size_t other = 0; other < turbines; ++other) {
        wide[wideCount] = static_cast<std::uint32_t>(other);
        wideCount += static_cast<std::size_t>(widths[other]) > blade ? 1 : 0;
        reader.read(other, static_cast<std::size_t>(offsets[other]), static_cast<std::size_t>(starts[other]),
                    cast);
    }
    const std::size_t directions = table.lattice.count;
    const std::size_t offsetsPerDirection = 2 * (table.subSteps + 1);
    for (const std::uint32_t other : std::span(wide, wideCount)) {
        for (std::size_t into = blade; into < static_cast<std::size_t>(widths[other]); into += blade) {
            const std::size_t start = static_cast<std::size_t>(starts[other]) + into;
            reader.read(other, static_cast<std::size_t>(offsets[other]) + into * offsetsPerDirection,
                        start < directions ? start : start - directions, cast);
        }
    }
    for (std::size_t at = 0; at < blade; at += lanes) {
        hn::Store(hn::Load(Floats(), own + at) + loadAny(own + directions + at), Floats(), own + at);
    }
}

/// Reads LossCurves through plain pointers, which stay in registers.
template <bool Polynomial> struct LossReader {
    HWY_INLINE explicit LossReader(const LossCurves& curves)
        : strongest(all(curves.strongest)), coefficients(curves.coefficients.data()),
          table(curves.table.data()), stride(curves.coefficients.size() / LossCurves::degree)
    {
    }

    HWY_INLINE Vec operator()(Vec sum, std::size_t direction) const
    {
        const Vec squared = hn::Max(sum, all(1e-14F));
        const Vec signal = hn::Min(squared * hn::ApproximateReciprocalSqrt(squared), strongest);
        if constexpr (Polynomial) {
            const float* first = coefficients + direction;
            Vec loss = hn::MulAdd(loadAny(first + 4 * stride), signal, loadAny(first + 3 * stride));
            loss = hn::MulAdd(loss, signal, loadAny(first + 2 * stride));
            loss = hn::MulAdd(loss, signal, loadAny(first + stride));
            return signal * hn::MulAdd(loss, signal, loadAny(first));
        } else {
            const Vec position = signal * (all(LossCurves::tableSteps) / strongest);
            const Vec step = hn::Floor(position);
            const Vec row = hn::Iota(Floats(), static_cast<float>(direction));
            const auto index = hn::ConvertTo(Ints(), hn::MulAdd(row, all(LossCurves::tableSteps + 2), step));
            const Vec low = hn::GatherIndex(Floats(), table, index);
            return hn::MulAdd(position - step, hn::GatherIndex(Floats(), table + 1, index) - low, low);
        }
    }

    Vec strongest;
    const float* coefficients;
    const float* table;
    std::size_t stride;
};

/// `factors` may be null.
template <bool Polynomial>
double lossOverTurn(const SurrogateModel& model, SurrogateModel::Slot slot, const float* sums,
                    const float* factors)
{
    const std::size_t count = model.pairs().lattice.count;
    const LossReader<Polynomial> lossOf(model.losses(slot));
    Vec total = all(0);
    for (std::size_t at = 0; at < count; at += lanes) {
        const Vec loss = lossOf(loadAny(sums + at), at);
        total += hn::IfThenElseZero(hn::FirstN(Floats(), count - at),
                                    factors != nullptr ? loss * loadAny(factors + at) : loss);
    }
    return hn::GetLane(hn::SumOfLanes(Floats(), total));
}

/// Adds up what the subject's wakes take from the others. It is given the other turbine, the first direction
/// of a blade, how far into that the vector lies, and what the subject adds to the sums there.
template <bool Polynomial, bool Plain> struct HarmTally {
    HWY_INLINE void operator()(std::size_t other, std::size_t start, std::size_t at, Vec term)
    {
        if constexpr (!Plain) {
            if (other < state.model->neighborCount()) {
                return;
            }
            if (state.slots[other].losses != losses) {
                losses = state.slots[other].losses;
                lossOf = LossReader<Polynomial>(state.model->losses(state.slots[other]));
            }
        }
        const std::size_t cell = other * stride + SurrogatePricer::State::margin + start + at;
        const Vec sum = loadAny(sums + cell);
        const Vec added = lossOf(sum + term, start + at) - lossOf(sum, start + at);
        total += !Plain && lossFactors != nullptr ? added * loadAny(lossFactors + cell) : added;
    }

    const SurrogatePricer::State& state;
    std::uint32_t losses = 0;
    LossReader<Polynomial> lossOf{state.model->losses({})};
    std::size_t stride = state.stride;
    const float* sums = state.sums.data();
    const float* lossFactors = state.model->resource() ? state.lossFactors.data() : nullptr;
    Vec total = all(0);
};

/// Adds the subject's wakes to the others' sums, or takes them away.
struct SumChange {
    HWY_INLINE void operator()(std::size_t other, std::size_t start, std::size_t at, Vec term) const
    {
        float* cell = sums + other * stride + start + at;
        hn::StoreU(hn::MulAdd(sign, term, loadAny(cell)), Floats(), cell);
        // The first blade of directions stands at both ends of the row.
        if (start < blade) {
            hn::StoreU(hn::MulAdd(sign, term, loadAny(cell + directions)), Floats(), cell + directions);
        }
        if (start + blade > directions) {
            hn::StoreU(hn::MulAdd(sign, term, loadAny(cell - directions)), Floats(), cell - directions);
        }
    }

    Vec sign;
    float* sums;
    std::size_t stride;
    std::size_t directions;
};

struct NoCast {
    HWY_INLINE void operator()(std::size_t /*other*/, std::size_t /*start*/, std::size_t /*at*/,
                               Vec /*term*/) const
    {
    }
};

template <bool Polynomial, bool Plain>
SurrogatePricer::Quote quoteAs(const SurrogatePricer::State& state, const Subject& subject, Scratch& scratch)
{
    HarmTally<Polynomial, Plain> harm{state};
    lookUpWakes<Plain>(state, subject, scratch, harm);
    return {0,
            lossOverTurn<Polynomial>(*state.model, subject.slot, scratch.own.data(),
                                     state.model->resource() ? scratch.lossFactors.data() : nullptr),
            hn::GetLane(hn::SumOfLanes(Floats(), harm.total))};
}

} // namespace

SurrogatePricer::Quote quoteSubject(const SurrogatePricer::State& state, const Subject& subject,
                                    Scratch& scratch)
{
    if (state.model->polynomial()) {
        return (state.model->plain() ? quoteAs<true, true> : quoteAs<true, false>)(state, subject, scratch);
    }
    return quoteAs<false, false>(state, subject, scratch);
}

/// Adds the subject's wakes to the others' sums, or takes them away, and leaves its own in `scratch`.
void castSubject(SurrogatePricer::State& state, const Subject& subject, float sign, Scratch& scratch)
{
    SumChange change{all(sign), state.sums.data() + SurrogatePricer::State::margin, state.stride,
                     state.model->pairs().lattice.count};
    if (state.model->plain()) {
        lookUpWakes<true>(state, subject, scratch, change);
    } else {
        lookUpWakes<false>(state, subject, scratch, change);
    }
}

double lossOfSubject(const SurrogatePricer::State& state, const Subject& subject, Scratch& scratch)
{
    NoCast none;
    lookUpWakes<false>(state, subject, scratch, none);
    return (state.model->polynomial() ? lossOverTurn<true> : lossOverTurn<false>)(*state.model, subject.slot,
                                                                                  scratch.own.data(),
                                                                                  nullptr);
}

double lossOfTurbine(const SurrogatePricer::State& state, std::size_t turbine)
{
    const std::size_t row = turbine * state.stride + SurrogatePricer::State::margin;
    return (state.model->polynomial()
                ? lossOverTurn<true>
                : lossOverTurn<false>)(*state.model, state.slots[turbine], &state.sums[row],
                                       state.model->resource() ? &state.lossFactors[row] : nullptr);
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leeward {

HWY_EXPORT(quoteSubject);
HWY_EXPORT(castSubject);
HWY_EXPORT(lossOfSubject);
HWY_EXPORT(lossOfTurbine);

namespace {

Subject subjectAt(const SurrogateModel& model, Point place, const RotorKind* kind)
{
    const Point local = place - model.origin();
    return {static_cast<float>(local.x), static_cast<float>(local.y), model.slotOf(kind)};
}

/// Also fills in the factors on the losses there, if the wind varies.
double grossAt(const SurrogateModel& model, Point place, SurrogateModel::Slot slot, float* lossFactors)
{
    const std::size_t count = model.pairs().lattice.count + PairTable::blade;
    return model.losses(slot).grossMwh *
           (model.resource() ? model.resource()->factorsAt(place, {lossFactors, count}) : 1);
}

} // namespace

SurrogatePricer::SurrogatePricer(const SurrogateModel& model)
{
    state_.model = &model;
    state_.stride = paddedCount<float>(model.pairs().lattice.count + 3 * State::margin);
}

double SurrogatePricer::reset(const Farm& farm)
{
    state_.slots.clear();
    grossMwh_.clear();
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        add(farm.positions[turbine], farm.kinds[turbine]);
    }
    double totalMwh = 0;
    for (std::size_t turbine = state_.model->neighborCount(); turbine < farm.size(); ++turbine) {
        totalMwh += grossMwh_[turbine] - HWY_DYNAMIC_DISPATCH(lossOfTurbine)(state_, turbine);
    }
    return totalMwh;
}

void SurrogatePricer::remove(std::size_t index)
{
    const Subject subject{state_.x[index], state_.y[index], state_.slots[index]};
    const std::size_t last = state_.slots.size() - 1;
    if (index != last) {
        state_.x[index] = state_.x[last];
        state_.y[index] = state_.y[last];
        state_.slots[index] = state_.slots[last];
        grossMwh_[index] = grossMwh_[last];
        for (AlignedVector<float>* rows : {&state_.sums, &state_.lossFactors}) {
            if (!rows->empty()) {
                std::copy_n(&(*rows)[last * state_.stride], state_.stride, &(*rows)[index * state_.stride]);
            }
        }
    }
    state_.slots.pop_back();
    grossMwh_.pop_back();
    HWY_DYNAMIC_DISPATCH(castSubject)(state_, subject, -1, scratchFor(state_));
}

void SurrogatePricer::add(Point place, const RotorKind* kind)
{
    const SurrogateModel& model = *state_.model;
    const std::size_t index = state_.slots.size();
    if (index >= state_.x.size()) {
        const std::size_t capacity = paddedCount<float>(index + 1);
        state_.x.resize(capacity);
        state_.y.resize(capacity);
        state_.sums.resize(capacity * state_.stride);
        state_.lossFactors.resize(model.resource() ? capacity * state_.stride : 0);
    }
    const Subject subject = subjectAt(model, place, kind);
    Scratch& scratch = scratchFor(state_);
    HWY_DYNAMIC_DISPATCH(castSubject)(state_, subject, 1, scratch);

    const std::size_t count = model.pairs().lattice.count;
    const std::size_t row = index * state_.stride + State::margin;
    float* sums = &state_.sums[row];
    std::fill_n(sums - State::margin, state_.stride, 0);
    std::copy_n(scratch.own.data(), count, sums);
    std::copy_n(scratch.own.data(), PairTable::blade, sums + count);
    state_.x[index] = subject.x;
    state_.y[index] = subject.y;
    state_.slots.push_back(subject.slot);
    grossMwh_.push_back(
        grossAt(model, place, subject.slot, model.resource() ? &state_.lossFactors[row] : nullptr));
}

SurrogatePricer::Quote SurrogatePricer::quote(Point place, const RotorKind* kind) const
{
    const Subject subject = subjectAt(*state_.model, place, kind);
    Scratch& scratch = scratchFor(state_);
    const double grossMwh = grossAt(*state_.model, place, subject.slot, scratch.lossFactors.data());
    Quote quote = HWY_DYNAMIC_DISPATCH(quoteSubject)(state_, subject, scratch);
    quote.grossMwh = grossMwh;
    return quote;
}

double SurrogatePricer::lossAmong(const SurrogateModel& model, std::span<const Point> offsets,
                                  const RotorKind* kind)
{
    const Subject subject{.slot = model.slotOf(kind)};
    State state = SurrogatePricer(model).state_;
    state.slots.assign(offsets.size(), subject.slot);
    state.x.resize(paddedCount<float>(offsets.size()));
    state.y.resize(state.x.size());
    for (std::size_t other = 0; other < offsets.size(); ++other) {
        state.x[other] = static_cast<float>(offsets[other].x);
        state.y[other] = static_cast<float>(offsets[other].y);
    }
    return HWY_DYNAMIC_DISPATCH(lossOfSubject)(state, subject, scratchFor(state));
}

double SurrogatePricer::price(Point place, const RotorKind* kind) const
{
    const Quote parts = quote(place, kind);
    return parts.grossMwh - parts.ownLossMwh - parts.othersLossMwh;
}

} // namespace leeward
#endif
