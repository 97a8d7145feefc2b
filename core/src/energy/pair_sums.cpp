#include "energy/pair_sums.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "energy/pair_sums.cpp"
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
    StandIn::Slot slot;
};

/// Where each pair falls in the table.
struct PairPlaces {
    AlignedVector<std::int32_t> ring;
    AlignedVector<std::int32_t> direction;
    AlignedVector<std::int32_t> subStep;
    AlignedVector<float> outward;
    AlignedVector<float> onward;
};

struct Scratch {
    PairPlaces places;
    /// The subject's own sums, over two turns that are yet to be folded.
    AlignedVector<float> own;
    AlignedVector<float> lossFactors;
};

Scratch& scratchFor(const PairSums::State& state)
{
    thread_local Scratch scratch;
    PairPlaces& places = scratch.places;
    if (places.ring.size() < state.x.size()) {
        const AlignedVector<std::int32_t> whole(state.x.size());
        const AlignedVector<float> real(state.x.size());
        places = {whole, whole, whole, real, real};
    }
    scratch.own.assign(2 * state.model->pairs().lattice.count + 2 * PairTable::fanUnit, 0);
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

void locatePairs(const PairSums::State& state, const Subject& subject, PairPlaces& places)
{
    const PairTable& table = state.model->pairs();
    const auto count = static_cast<float>(table.lattice.count);
    const auto firstTurns = static_cast<float>(table.lattice.firstDeg / 360);
    const auto subSteps = static_cast<float>(table.subSteps);
    constexpr std::int32_t ringBits = 1 << PairTable::ringShift;
    const auto lastBits = hn::Set(Ints(), static_cast<std::int32_t>(table.rings.size()) * ringBits - 1);
    for (std::size_t at = 0; at < state.slots.size(); at += lanes) {
        const Vec east = hn::Load(Floats(), &state.x[at]) - all(subject.x);
        const Vec north = hn::Load(Floats(), &state.y[at]) - all(subject.y);
        // A float's bits are a piecewise linear logarithm.
        auto bits =
            hn::BitCast(Ints(), hn::MulAdd(east, east, north * north)) - hn::Set(Ints(), table.nearestBits);
        bits = hn::Min(hn::Max(bits, hn::Zero(Ints())), lastBits);
        hn::Store(hn::ShiftRight<PairTable::ringShift>(bits), Ints(), &places.ring[at]);
        hn::Store(hn::ConvertTo(Floats(), hn::And(bits, hn::Set(Ints(), ringBits - 1))) *
                      all(1.0F / ringBits),
                  Floats(), &places.outward[at]);

        const Vec turns = bearingOf(east, north) - all(firstTurns);
        const Vec position = hn::Min(turns - hn::Floor(turns), all(0.9999995F)) * all(count);
        const Vec direction = hn::Floor(position);
        const Vec within = (position - direction) * all(subSteps);
        const Vec subStep = hn::Min(hn::Floor(within), all(subSteps - 1));
        hn::Store(hn::ConvertTo(Ints(), direction), Ints(), &places.direction[at]);
        hn::Store(hn::ConvertTo(Ints(), subStep), Ints(), &places.subStep[at]);
        hn::Store(within - subStep, Floats(), &places.onward[at]);
    }
}

/// One pair's fans: the directions in which the other turbine wakes the subject, and the opposite ones.
struct PairFans {
    HWY_INLINE PairFans(const PairTable::Ring* rings, int count, const PairPlaces& places, std::size_t other)
        : outward(all(places.outward[other])), onward(all(places.onward[other]))
    {
        const PairTable::Ring ring = rings[places.ring[other]];
        size = ring.fan;
        offset = ring.offset + 2 * size * static_cast<std::size_t>(places.subStep[other]);
        ownStart = places.direction[other] - ring.lead;
        ownStart += ownStart < 0 ? count : 0;
        otherStart = ownStart + (ownStart < count / 2 ? count / 2 : -count / 2);
    }

    /// What the wake adds to a sum.
    template <bool Rooted> HWY_INLINE Vec term(const float* deficits, std::size_t at) const
    {
        const float* cell = deficits + offset + at;
        const Vec inner = hn::Load(Floats(), cell);
        const Vec nextInner = hn::Load(Floats(), cell + 2 * size);
        const Vec before = hn::MulAdd(outward, hn::Load(Floats(), cell + size) - inner, inner);
        const Vec after = hn::MulAdd(outward, hn::Load(Floats(), cell + 3 * size) - nextInner, nextInner);
        const Vec deficit = hn::MulAdd(onward, after - before, before);
        return Rooted ? deficit * deficit : deficit;
    }

    Vec outward;
    Vec onward;
    std::size_t size = 0;
    std::size_t offset = 0;
    int ownStart = 0;
    int otherStart = 0;
};

/// A vector of directions' loss curves.
template <bool Rooted, bool Polynomial> struct LossLanes {
    HWY_INLINE LossLanes(const LossCurves& curvesIn, std::size_t firstIn) : curves(curvesIn), first(firstIn)
    {
    }

    HWY_INLINE Vec operator()(Vec sum) const
    {
        Vec deficit = hn::Max(sum, all(1e-14F));
        if constexpr (Rooted) {
            deficit *= hn::ApproximateReciprocalSqrt(deficit);
        }
        deficit = hn::Min(deficit, all(LossCurves::deepest));
        if constexpr (Polynomial) {
            Vec loss = loadAny(&curves.coefficients[4][first]);
            loss = hn::MulAdd(loss, deficit, loadAny(&curves.coefficients[3][first]));
            loss = hn::MulAdd(loss, deficit, loadAny(&curves.coefficients[2][first]));
            loss = hn::MulAdd(loss, deficit, loadAny(&curves.coefficients[1][first]));
            return deficit * hn::MulAdd(loss, deficit, loadAny(&curves.coefficients[0][first]));
        } else {
            const Vec position = deficit * all(LossCurves::tableSteps / LossCurves::deepest);
            const Vec step = hn::Floor(position);
            const Vec row = hn::Iota(Floats(), static_cast<float>(first));
            const auto index = hn::ConvertTo(Ints(), hn::MulAdd(row, all(LossCurves::tableSteps + 2), step));
            const Vec low = hn::GatherIndex(Floats(), curves.table.data(), index);
            return hn::MulAdd(position - step,
                              hn::GatherIndex(Floats(), curves.table.data() + 1, index) - low, low);
        }
    }

    const LossCurves& curves;
    std::size_t first;
};

/// The loss over a full turn of sums, which may be spread over two turns.
template <bool Rooted, bool Polynomial>
double lossOverTurn(const StandIn& model, StandIn::Slot slot, const float* sums, bool twoTurns,
                    const float* factors)
{
    const std::size_t count = model.pairs().lattice.count;
    Vec total = all(0);
    for (std::size_t at = 0; at < count; at += lanes) {
        const Vec sum = twoTurns ? loadAny(sums + at) + loadAny(sums + count + at) : loadAny(sums + at);
        const Vec loss = LossLanes<Rooted, Polynomial>(model.losses(slot), at)(sum);
        total += hn::IfThenElseZero(hn::FirstN(Floats(), count - at),
                                    factors != nullptr ? loss * loadAny(factors + at) : loss);
    }
    return hn::GetLane(hn::SumOfLanes(Floats(), total));
}

/// `Plain` promises one kind of turbine and the same wind everywhere.
template <bool Rooted, bool Polynomial, bool Plain>
PairSums::Quote quoteAs(const PairSums::State& state, const Subject& subject, Scratch& scratch)
{
    const StandIn& model = *state.model;
    const PairTable& table = model.pairs();
    const PairTable::Ring* rings = table.rings.data();
    const auto count = static_cast<int>(table.lattice.count);
    const bool varies = !Plain && model.resource();
    const std::size_t neighbors = model.neighborCount();
    const std::size_t turbines = state.slots.size();
    const float* onSubject = table.deficits(0, 0);
    const float* onOther = onSubject;
    const LossCurves* curves = &model.losses(subject.slot);
    const float* sums = state.sums.data();
    float* HWY_RESTRICT own = scratch.own.data();

    Vec harm = all(0);
    for (std::size_t other = 0; other < turbines; ++other) {
        const PairFans fans(rings, count, scratch.places, other);
        if constexpr (!Plain) {
            onSubject = table.deficits(state.slots[other].wake, subject.slot.wake);
            onOther = table.deficits(subject.slot.wake, state.slots[other].wake);
            curves = &model.losses(state.slots[other]);
        }
        const std::size_t row =
            other * state.stride + state.margin + static_cast<std::size_t>(fans.otherStart);
        for (std::size_t at = 0; at < fans.size; at += lanes) {
            const Vec term = fans.term<Rooted>(onSubject, at);
            hn::StoreU(loadAny(own + fans.ownStart + at) + term, Floats(), own + fans.ownStart + at);
            if (Plain || other >= neighbors) {
                const LossLanes<Rooted, Polynomial> loss(*curves,
                                                         static_cast<std::size_t>(fans.otherStart) + at);
                const Vec sum = loadAny(sums + row + at);
                const Vec added = loss(sum + (Plain ? term : fans.term<Rooted>(onOther, at))) - loss(sum);
                harm += varies ? added * loadAny(&state.lossFactors[row + at]) : added;
            }
        }
    }
    return {0,
            lossOverTurn<Rooted, Polynomial>(model, subject.slot, own, true,
                                             varies ? scratch.lossFactors.data() : nullptr),
            hn::GetLane(hn::SumOfLanes(Floats(), harm))};
}

/// Calls `work` with the model's two switches as types.
template <class Work> auto withSwitches(const StandIn& model, const Work& work)
{
    if (model.rooted()) {
        return model.polynomial() ? work(std::true_type(), std::true_type())
                                  : work(std::true_type(), std::false_type());
    }
    return model.polynomial() ? work(std::false_type(), std::true_type())
                              : work(std::false_type(), std::false_type());
}

template <bool Rooted>
void castAs(PairSums::State& state, const Subject& subject, float sign, Scratch& scratch)
{
    const PairTable& table = state.model->pairs();
    const auto count = static_cast<int>(table.lattice.count);
    const int end = count + static_cast<int>(table.widestFan);
    float* own = scratch.own.data();
    for (std::size_t other = 0; other < state.slots.size(); ++other) {
        const PairFans fans(table.rings.data(), count, scratch.places, other);
        const float* onSubject = table.deficits(state.slots[other].wake, subject.slot.wake);
        const float* onOther = table.deficits(subject.slot.wake, state.slots[other].wake);
        float* row = &state.sums[other * state.stride + state.margin];
        // Each direction stands in the row once for every turn that the row spans.
        const int first =
            fans.otherStart - (fans.otherStart + static_cast<int>(fans.size) > count ? count : 0);
        for (std::size_t at = 0; at < fans.size; at += lanes) {
            const Vec term = fans.term<Rooted>(onOther, at);
            for (int start = first; start < end; start += count) {
                hn::StoreU(hn::MulAdd(all(sign), term, loadAny(row + start + at)), Floats(),
                           row + start + at);
            }
            if (sign > 0) {
                const Vec ownTerm = onSubject == onOther ? term : fans.term<Rooted>(onSubject, at);
                hn::StoreU(loadAny(own + fans.ownStart + at) + ownTerm, Floats(), own + fans.ownStart + at);
            }
        }
    }
}

} // namespace

PairSums::Quote quoteSubject(const PairSums::State& state, const Subject& subject, Scratch& scratch)
{
    locatePairs(state, subject, scratch.places);
    return withSwitches(*state.model, [&](auto rooted, auto polynomial) {
        return state.model->plain() ? quoteAs<rooted, polynomial, true>(state, subject, scratch)
                                    : quoteAs<rooted, polynomial, false>(state, subject, scratch);
    });
}

/// Adds the subject's wakes to the others' sums, or takes them away. When adding, leaves its own in
/// `scratch`.
void castSubject(PairSums::State& state, const Subject& subject, float sign, Scratch& scratch)
{
    locatePairs(state, subject, scratch.places);
    (state.model->rooted() ? castAs<true> : castAs<false>)(state, subject, sign, scratch);
}

double lossOfTurbine(const PairSums::State& state, std::size_t turbine)
{
    const std::size_t row = turbine * state.stride + state.margin;
    return withSwitches(*state.model, [&](auto rooted, auto polynomial) {
        return lossOverTurn<rooted, polynomial>(*state.model, state.slots[turbine], &state.sums[row], false,
                                                state.model->resource() ? &state.lossFactors[row] : nullptr);
    });
}

} // namespace leeward::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leeward {

HWY_EXPORT(quoteSubject);
HWY_EXPORT(castSubject);
HWY_EXPORT(lossOfTurbine);

namespace {

Subject subjectAt(const StandIn& model, Point place, const RotorKind* kind)
{
    const Point local = place - model.origin();
    return {static_cast<float>(local.x), static_cast<float>(local.y), model.slotOf(kind)};
}

/// Also fills in the factors on the losses there, if the wind varies.
double grossAt(const StandIn& model, Point place, StandIn::Slot slot, float* lossFactors)
{
    const std::size_t count = model.pairs().lattice.count + model.pairs().widestFan;
    return model.losses(slot).grossMwh *
           (model.resource() ? model.resource()->factorsAt(place, {lossFactors, count}) : 1);
}

} // namespace

PairSums::PairSums(const StandIn& model)
{
    state_.model = &model;
    state_.margin = model.pairs().widestFan;
    state_.stride = paddedCount<float>(model.pairs().lattice.count + 3 * state_.margin);
}

double PairSums::reset(const Farm& farm)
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

void PairSums::remove(std::size_t index)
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

void PairSums::add(Point place, const RotorKind* kind)
{
    const StandIn& model = *state_.model;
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
    const std::size_t row = index * state_.stride + state_.margin;
    float* sums = &state_.sums[row];
    std::fill_n(sums - state_.margin, state_.stride, 0);
    std::transform(scratch.own.data(), &scratch.own[count], &scratch.own[count], sums, std::plus());
    for (std::size_t direction = count; direction < count + state_.margin; ++direction) {
        sums[direction] = sums[direction - count];
    }
    state_.x[index] = subject.x;
    state_.y[index] = subject.y;
    state_.slots.push_back(subject.slot);
    grossMwh_.push_back(
        grossAt(model, place, subject.slot, model.resource() ? &state_.lossFactors[row] : nullptr));
}

PairSums::Quote PairSums::quote(Point place, const RotorKind* kind) const
{
    const Subject subject = subjectAt(*state_.model, place, kind);
    Scratch& scratch = scratchFor(state_);
    const double grossMwh = grossAt(*state_.model, place, subject.slot, scratch.lossFactors.data());
    Quote quote = HWY_DYNAMIC_DISPATCH(quoteSubject)(state_, subject, scratch);
    quote.grossMwh = grossMwh;
    return quote;
}

double PairSums::price(Point place, const RotorKind* kind) const
{
    const Quote parts = quote(place, kind);
    return parts.grossMwh - parts.ownLossMwh - parts.othersLossMwh;
}

} // namespace leeward
#endif
