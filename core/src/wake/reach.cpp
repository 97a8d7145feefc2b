#include "wake/reach.h"

#include "base/plane.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace leeward {
namespace {

/// Leaves no ties, so that the order does not depend on what the solution held before.
constexpr auto comesEarlier = [](const WakeTarget& a, const WakeTarget& b) {
    return a.downM < b.downM || (a.downM == b.downM && a.turbine < b.turbine);
};

/// The front ends this far upwind of a moved turbine, which leaves room for its next few moves.
constexpr double frontLeadDiameters = 4;
/// Where rotors have many cells, the front of a larger farm would take more memory than all else.
constexpr std::size_t mostFrontSums = 25'000;
/// Rounding must not carry a turbine into the front or out of it.
constexpr double frontGapM = 1e-3;

/// Whether the moves, none of which reaches farther upwind than `foremostM`, leave the front and its wakes as
/// they were.
bool frontHolds(const FlowSolution& flow, double foremostM)
{
    const FrontWakes& front = flow.front;
    const auto isKnown = [&](const auto& moved) {
        std::size_t at = moved.second.turbine;
        while (at < front.first.size() && front.first[at] == FrontWakes::unknown) {
            at += flow.order.size();
        }
        return at < front.first.size();
    };
    return front.sources > 0 && foremostM > flow.order[front.sources - 1].downM + frontGapM &&
           std::ranges::none_of(flow.moved, isKnown);
}

} // namespace

void prepareFlow(const Farm& farm, double directionDeg, std::span<const double> speedsMs, FlowSolution& flow)
{
    flow.stride = paddedCount<double>(speedsMs.size());
    flow.freeSpeedMs.assign(flow.stride, speedsMs.back());
    std::ranges::copy(speedsMs, flow.freeSpeedMs.begin());

    const Point downwindBefore = std::exchange(flow.downwind, unitToward(directionDeg + 180));
    // A neighboring direction's order needs little mending.
    const bool nearlySorted = flow.order.size() == farm.size() && dot(downwindBefore, flow.downwind) > 0.99;
    flow.order.resize(farm.size());
    flow.cells = 1;
    for (std::uint32_t rank = 0; rank < farm.size(); ++rank) {
        const std::uint32_t turbine = nearlySorted ? flow.order[rank].turbine : rank;
        // Measured from the first turbine, so that large coordinates cost no precision.
        const Point offset = farm.positions[turbine] - farm.positions.front();
        const WakeTarget own{turbine, dot(offset, flow.downwind), dot(offset, flow.sideways())};
        std::size_t place = rank;
        for (; nearlySorted && place > 0 && comesEarlier(own, flow.order[place - 1]); --place) {
            flow.order[place] = flow.order[place - 1];
        }
        flow.order[place] = own;
        flow.cells = std::max(flow.cells, farm.kinds[turbine]->inflow.size());
    }
    if (!nearlySorted) {
        std::ranges::sort(flow.order, comesEarlier);
    }

    const std::size_t values = farm.size() * flow.stride;
    flow.sums.resize(values * flow.cells);
    for (AlignedVector<double>* rows :
         {&flow.addedIntensity, &flow.addedBy, &flow.rotorSpeedMs, &flow.intensity, &flow.thrust}) {
        rows->resize(values);
    }
    flow.targets.resize(farm.size());
}

void prepareRevision(const WakeSetup& setup, const Farm& farm, std::span<const Point> placesBefore,
                     FlowSolution& flow)
{
    flow.moved.clear();
    if (placesBefore.empty()) {
        flow.front.reset(0);
        return;
    }
    const std::vector<WakeTarget>& order = flow.order;
    double foremostM = std::numeric_limits<double>::infinity();
    double leadM = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        WakeTarget old = order[rank];
        if (const Point back = placesBefore[old.turbine] - farm.positions[old.turbine]; back != Point{}) {
            old.downM += dot(back, flow.downwind);
            old.sideM += dot(back, flow.sideways());
            flow.moved.emplace_back(rank, old);
            foremostM = std::min({foremostM, old.downM, order[rank].downM});
            leadM = std::max(leadM, frontLeadDiameters * farm.kinds[old.turbine]->diameterM);
        }
    }
    // Momentum needs each wake by itself.
    if (flow.moved.empty() || conservesMomentum(setup.model) ||
        (flow.cells > 1 && flow.sums.size() > mostFrontSums) ||
        (frontHolds(flow, foremostM) && order[flow.front.sources].downM > foremostM - 3 * leadM)) {
        return;
    }
    auto end = std::ranges::lower_bound(order, foremostM - leadM, {}, &WakeTarget::downM);
    while (end != order.begin() && end->downM - end[-1].downM < frontGapM) {
        --end;
    }
    flow.front.reset(static_cast<std::size_t>(end - order.begin()));
}

WakeCone coneOf(const FlowSolution& flow, std::size_t turbine)
{
    WakeCone cone;
    for (std::size_t index = turbine; index < flow.cones.size(); index += flow.order.size()) {
        cone = cone.joinedWith(flow.cones[index]);
    }
    return cone;
}

std::span<const WakeTarget> listTargets(const WakeSetup& setup, FlowSolution& flow, std::size_t rank,
                                        double rotorReachM)
{
    const WakeTarget source = flow.order[rank];
    const double startM = setup.wakeStartM();
    const WakeCone cone = coneOf(flow, source.turbine);
    // Every turbine is written and only those in reach are kept, since a branch here cannot be predicted.
    WakeTarget* next = flow.targets.data();
    for (const WakeTarget& other : std::span(flow.order).subspan(rank + 1)) {
        const double downM = other.downM - source.downM;
        const double sideM = other.sideM - source.sideM;
        *next = {other.turbine, downM, sideM};
        next += static_cast<int>(downM > startM) &
                static_cast<int>(cone.holds(downM, std::abs(sideM) - rotorReachM));
    }
    return {flow.targets.data(), next};
}

double largestRotorReachM(const Farm& farm)
{
    double largest = 0;
    for (const RotorKind* kind : farm.kinds) {
        largest = std::max(largest, kind->reachM);
    }
    return largest;
}

double nearestSideM(const RotorKind& kind, double sideM)
{
    const std::vector<double>& offsets = kind.sideOffsetsM;
    if (sideM + offsets.front() >= 0) {
        return sideM + offsets.front();
    }
    if (sideM + offsets.back() <= 0) {
        return sideM + offsets.back();
    }
    const auto above = std::ranges::lower_bound(offsets, -sideM);
    return sideM + *above < -(sideM + above[-1]) ? sideM + *above : sideM + above[-1];
}

} // namespace leeward
