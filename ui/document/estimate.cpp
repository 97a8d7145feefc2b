#include "document/estimate.h"

#include "document/layout_index.h"
#include "inner/basics.h"
#include "inner/evaluation.h"

#include <algorithm>
#include <numeric>

namespace leeward::ui {
namespace {

constexpr std::size_t mostChanges = 16;
constexpr std::ptrdiff_t turbinesAround = 48;

/// The turbines of `a` that `b` lacks or has otherwise.
Layout onlyIn(const Layout& a, const Layout& b)
{
    const LayoutIndex inB(b);
    Layout result;
    for (const Turbine& turbine : a) {
        const Turbine* other = inB.find(turbine.id);
        if (other == nullptr || *other != turbine) {
            result.push_back(turbine);
        }
    }
    return result;
}

/// The unchanged turbines that stand nearest to a change.
Layout surroundings(const Layout& layout, const Layout& gone, const Layout& come)
{
    const LayoutIndex changed(come);
    std::vector<std::pair<double, const Turbine*>> ranked;
    for (const Turbine& turbine : layout) {
        if (changed.find(turbine.id) != nullptr) {
            continue;
        }
        double nearest = std::numeric_limits<double>::infinity();
        for (const Layout* changes : {&gone, &come}) {
            for (const Turbine& change : *changes) {
                nearest = std::min(nearest, distance(change.position, turbine.position));
            }
        }
        ranked.emplace_back(nearest, &turbine);
    }
    const auto end = ranked.begin() + std::min(std::ssize(ranked), turbinesAround);
    std::ranges::nth_element(ranked, end);
    ranked.erase(end, ranked.end());
    // In the layout's order, so that the flow through the same ones need only be revised.
    std::ranges::sort(ranked, {}, [](const auto& entry) { return entry.second; });
    Layout result;
    for (const auto& [distanceM, turbine] : ranked) {
        result.push_back(*turbine);
    }
    return result;
}

Layout joinedWith(Layout part, const Layout& more)
{
    part.insert(part.end(), more.begin(), more.end());
    return part;
}

/// Adds the yields of a part of the farm, evaluated on its own, to those of the same turbines in the whole.
/// `shelter` is the share of the part's energy that the wakes of the rest of the farm leave.
void addYields(const Layout& part, const Yields& own, double sign, double shelter, const LayoutIndex& whole,
               Yields& yields)
{
    for (std::size_t i = 0; i < part.size(); ++i) {
        if (const auto index = whole.indexOf(part[i].id)) {
            yields.grossMwh[*index] += sign * own.grossMwh[i];
            yields.wakedMwh[*index] += sign * shelter * own.wakedMwh[i];
        }
    }
}

} // namespace

Evaluation estimateFrom(const Evaluator& evaluator, const Layout& exactLayout, const Evaluation& exact,
                        const Layout& layout, const std::stop_token& stop, FlowMemory* memory)
{
    const Layout gone = onlyIn(exactLayout, layout);
    const Layout come = onlyIn(layout, exactLayout);
    const bool local = std::max(gone.size(), come.size()) <= mostChanges;
    const auto count = static_cast<double>(std::max<std::size_t>(exactLayout.size(), 1));
    const Yields known = yieldsOf(exact);
    const auto filled = [&](const std::vector<double>& mwh) {
        return std::vector(layout.size(), local ? 0 : std::reduce(mwh.begin(), mwh.end()) / count);
    };

    Yields yields{filled(known.grossMwh), filled(known.wakedMwh)};
    const LayoutIndex inExact(exactLayout);
    for (std::size_t i = 0; i < layout.size(); ++i) {
        if (const auto index = inExact.indexOf(layout[i].id)) {
            yields.grossMwh[i] = known.grossMwh[*index];
            yields.wakedMwh[i] = known.wakedMwh[*index];
        }
    }
    if (local) {
        const Layout around = surroundings(layout, gone, come);
        const LayoutIndex whole(layout);
        const Layout before = joinedWith(around, gone);
        const Layout after = joinedWith(around, come);
        const Yields alone = evaluator.yields(before, {}, memory).value();
        double withinMwh = 0;
        for (const Turbine& turbine : before) {
            withinMwh += known.wakedMwh[inExact.indexOf(turbine.id).value()];
        }
        const double aloneMwh = std::reduce(alone.wakedMwh.begin(), alone.wakedMwh.end());
        const double shelter = aloneMwh > 0 ? withinMwh / aloneMwh : 1;
        addYields(before, alone, -1, shelter, whole, yields);
        addYields(after, evaluator.yields(after, {}, memory).value(), +1, shelter, whole, yields);
    }
    Evaluation estimate = evaluator.evaluate(layout, yields, stop);
    estimate.warnings = exact.warnings;
    return estimate;
}

} // namespace leeward::ui
