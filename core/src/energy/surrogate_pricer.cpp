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

/// The blades of all the subject's fans in one list, so that the loops over them need no branches.
struct Blades {
    std::size_t count = 0;
    AlignedVector<std::int32_t> other;
    /// Into the table, with the weights toward the next distance and the next bearing.
    AlignedVector<std::int32_t> offset;
    AlignedVector<float> outward;
    AlignedVector<float> onward;
    /// The first direction from which the other wakes the subject, and the opposite one.
    AlignedVector<std::int32_t> ownStart;
    AlignedVector<std::int32_t> otherStart;
};

struct Scratch {
    Blades blades;
    /// What each blade adds to the other's sums.
    AlignedVector<float> terms;
    /// The subject's own sums, over a turn and a blade.
    AlignedVector<float> own;
    AlignedVector<float> lossFactors;
};

Scratch& scratchFor(const SurrogatePricer::State& state)
{
    thread_local Scratch scratch;
    const PairTable& table = state.model->pairs();
    const std::size_t mostBlades =
        (state.x.size() + PairTable::blade) * (table.lattice.count / 2 / PairTable::blade + 2);
    if (scratch.blades.other.size() < mostBlades) {
        const AlignedVector<std::int32_t> whole(mostBlades);
        const AlignedVector<float> real(mostBlades);
        scratch.blades = {0, whole, whole, real, real, whole, whole};
        scratch.terms.resize(mostBlades * PairTable::blade);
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

void listBlades(const SurrogatePricer::State& state, const Subject& subject, Blades& blades)
{
    const PairTable& table = state.model->pairs();
    const auto count = whole(table.lattice.count);
    const Vec firstTurns = all(static_cast<float>(table.lattice.firstDeg / 360));
    const Vec subSteps = all(static_cast<float>(table.subSteps));
    constexpr std::size_t ringBits = 1U << PairTable::ringShift;
    const std::size_t turbines = state.slots.size();
    std::size_t listed = 0;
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

        auto left = hn::IfThenElseZero(hn::FirstN(Ints(), turbines - at),
                                       hn::GatherIndex(Ints(), table.ringFans.data(), ring));
        auto offset = hn::GatherIndex(Ints(), table.ringOffsets.data(), ring) +
                      hn::ConvertTo(Ints(), subStep * all(2 * blade));
        auto start = hn::ConvertTo(Ints(), direction) - hn::ShiftRight<1>(left) + whole(1);
        for (auto open = left > whole(0); !hn::AllFalse(Ints(), open); open = left > whole(0)) {
            start = wrapped(start, count);
            const auto openFloats = hn::RebindMask(Floats(), open);
            hn::StoreU(hn::Compress(outward, openFloats), Floats(), &blades.outward[listed]);
            hn::StoreU(hn::Compress(within - subStep, openFloats), Floats(), &blades.onward[listed]);
            hn::StoreU(hn::Compress(hn::Iota(Ints(), static_cast<std::int32_t>(at)), open), Ints(),
                       &blades.other[listed]);
            hn::StoreU(hn::Compress(offset, open), Ints(), &blades.offset[listed]);
            const auto ownStart = hn::Compress(start, open);
            hn::StoreU(ownStart, Ints(), &blades.ownStart[listed]);
            hn::StoreU(wrapped(ownStart + hn::ShiftRight<1>(count), count), Ints(),
                       &blades.otherStart[listed]);
            listed += hn::CountTrue(Ints(), open);
            left -= whole(blade);
            start += whole(blade);
            offset += whole(2 * blade * (table.subSteps + 1));
        }
    }
    blades.count = listed;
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

/// Fills in the scratch's blades, terms and own sums. `Plain` promises that SurrogateModel::plain() holds.
template <bool Plain>
void lookUpWakes(const SurrogatePricer::State& state, const Subject& subject, Scratch& scratch)
{
    listBlades(state, subject, scratch.blades);
    const PairTable& table = state.model->pairs();
    // Vector stores may alias anything, so whatever the loop needs is taken into locals first.
    const std::size_t count = scratch.blades.count;
    const std::int32_t* others = scratch.blades.other.data();
    const std::int32_t* offsets = scratch.blades.offset.data();
    const std::int32_t* starts = scratch.blades.ownStart.data();
    const float* outward = scratch.blades.outward.data();
    const float* onward = scratch.blades.onward.data();
    const float* onSubject = table.signals(0, 0);
    const float* onOther = onSubject;
    float* own = scratch.own.data();
    float* terms = scratch.terms.data();
    for (std::size_t i = 0; i < count; ++i) {
        if constexpr (!Plain) {
            const std::uint32_t wake = state.slots[static_cast<std::size_t>(others[i])].wake;
            onSubject = table.signals(wake, subject.slot.wake);
            onOther = table.signals(subject.slot.wake, wake);
        }
        for (std::size_t at = 0; at < blade; at += lanes) {
            const Vec term = termOf(onSubject + offsets[i] + at, all(outward[i]), all(onward[i]));
            hn::Store(onOther == onSubject
                          ? term
                          : termOf(onOther + offsets[i] + at, all(outward[i]), all(onward[i])),
                      Floats(), terms + i * blade + at);
            hn::StoreU(loadAny(own + starts[i] + at) + term, Floats(), own + starts[i] + at);
        }
    }
    for (std::size_t at = 0; at < blade; at += lanes) {
        hn::Store(hn::Load(Floats(), own + at) + loadAny(own + table.lattice.count + at), Floats(), own + at);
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

template <bool Polynomial, bool Plain>
SurrogatePricer::Quote quoteAs(const SurrogatePricer::State& state, const Subject& subject, Scratch& scratch)
{
    lookUpWakes<Plain>(state, subject, scratch);
    const SurrogateModel& model = *state.model;
    const Blades& blades = scratch.blades;
    const bool varies = !Plain && model.resource();
    LossReader<Polynomial> lossOf(model.losses(subject.slot));
    Vec harm = all(0);
    for (std::size_t i = 0; i < blades.count; ++i) {
        const auto other = static_cast<std::size_t>(blades.other[i]);
        if constexpr (!Plain) {
            if (other < model.neighborCount()) {
                continue;
            }
            lossOf = LossReader<Polynomial>(model.losses(state.slots[other]));
        }
        for (std::size_t at = 0; at < blade; at += lanes) {
            const std::size_t direction = static_cast<std::size_t>(blades.otherStart[i]) + at;
            const std::size_t cell = other * state.stride + SurrogatePricer::State::margin + direction;
            const Vec sum = loadAny(&state.sums[cell]);
            const Vec added = lossOf(sum + hn::Load(Floats(), &scratch.terms[i * blade + at]), direction) -
                              lossOf(sum, direction);
            harm += varies ? added * loadAny(&state.lossFactors[cell]) : added;
        }
    }
    return {0,
            lossOverTurn<Polynomial>(model, subject.slot, scratch.own.data(),
                                     varies ? scratch.lossFactors.data() : nullptr),
            hn::GetLane(hn::SumOfLanes(Floats(), harm))};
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
    (state.model->plain() ? lookUpWakes<true> : lookUpWakes<false>)(state, subject, scratch);
    const std::size_t directions = state.model->pairs().lattice.count;
    const std::size_t count = scratch.blades.count;
    const std::size_t stride = state.stride;
    const std::int32_t* others = scratch.blades.other.data();
    const std::int32_t* starts = scratch.blades.otherStart.data();
    const float* terms = scratch.terms.data();
    float* sums = state.sums.data() + SurrogatePricer::State::margin;
    for (std::size_t i = 0; i < count; ++i) {
        const auto start = static_cast<std::size_t>(starts[i]);
        float* cell = sums + static_cast<std::size_t>(others[i]) * stride + start;
        for (std::size_t at = 0; at < blade; at += lanes) {
            const Vec term = all(sign) * hn::Load(Floats(), terms + i * blade + at);
            hn::StoreU(loadAny(cell + at) + term, Floats(), cell + at);
            // The first blade of directions stands at both ends of the row.
            if (start < blade) {
                hn::StoreU(loadAny(cell + directions + at) + term, Floats(), cell + directions + at);
            }
            if (start + blade > directions) {
                hn::StoreU(loadAny(cell - directions + at) + term, Floats(), cell - directions + at);
            }
        }
    }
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

double SurrogatePricer::price(Point place, const RotorKind* kind) const
{
    const Quote parts = quote(place, kind);
    return parts.grossMwh - parts.ownLossMwh - parts.othersLossMwh;
}

} // namespace leeward
#endif
