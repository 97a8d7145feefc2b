#include "document/estimate.h"

#include "document/layout_index.h"
#include "inner/basics.h"
#include "inner/evaluation.h"

#include <algorithm>
#include <numeric>

namespace leeward::ui {
namespace {

constexpr std::size_t mostChanges = 16;
constexpr std::size_t turbinesAround = 32;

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
    std::ranges::sort(ranked);
    Layout result;
    for (std::size_t i = 0; i < std::min(ranked.size(), turbinesAround); ++i) {
        result.push_back(*ranked[i].second);
    }
    return result;
}

/// Adds the yields of a part of the farm, evaluated on its own, to those of the same turbines in the whole.
void addYields(const Evaluator& evaluator, Layout part, const Layout& more, double sign,
               const LayoutIndex& whole, Yields& yields)
{
    part.insert(part.end(), more.begin(), more.end());
    const Yields own = evaluator.yields(part, {}).value();
    for (std::size_t i = 0; i < part.size(); ++i) {
        if (const auto index = whole.indexOf(part[i].id)) {
            yields.grossMwh[*index] += sign * own.grossMwh[i];
            yields.wakedMwh[*index] += sign * own.wakedMwh[i];
        }
    }
}

} // namespace

Evaluation estimateFrom(const Evaluator& evaluator, const Layout& exactLayout, const Evaluation& exact,
                        const Layout& layout, const std::stop_token& stop)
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
        addYields(evaluator, around, gone, -1, whole, yields);
        addYields(evaluator, around, come, +1, whole, yields);
    }
    Evaluation estimate = evaluator.evaluate(layout, yields, stop);
    estimate.warnings = exact.warnings;
    return estimate;
}

} // namespace leeward::ui
