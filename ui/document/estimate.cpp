#include "document/estimate.h"

#include "base/plane.h"
#include "document/layout_index.h"
#include "project/figures.h"

#include <algorithm>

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
               const LayoutIndex& whole, std::vector<TurbineYield>& yields)
{
    part.insert(part.end(), more.begin(), more.end());
    const Evaluation evaluation = evaluator.evaluate(part);
    for (std::size_t i = 0; i < part.size(); ++i) {
        if (const auto index = whole.indexOf(part[i].id)) {
            yields[*index].aepMwh += sign * evaluation.turbines[i].aepMwh;
            yields[*index].grossAepMwh += sign * evaluation.turbines[i].grossAepMwh;
            yields[*index].wakeLossPercent += sign * evaluation.turbines[i].wakeLossPercent;
        }
    }
}

} // namespace

Evaluation estimateFrom(const Evaluator& evaluator, const Layout& exactLayout, const Evaluation& exact,
                        const Layout& layout)
{
    const Layout gone = onlyIn(exactLayout, layout);
    const Layout come = onlyIn(layout, exactLayout);
    const bool local = std::max(gone.size(), come.size()) <= mostChanges;
    const auto count = static_cast<double>(std::max<std::size_t>(exactLayout.size(), 1));
    const TurbineYield average{exact.aepMwh / count, exact.grossAepMwh / count, exact.wakeLossPercent};

    Evaluation estimate;
    estimate.turbines.assign(layout.size(), local ? TurbineYield() : average);
    const LayoutIndex inExact(exactLayout);
    for (std::size_t i = 0; i < layout.size(); ++i) {
        if (const auto index = inExact.indexOf(layout[i].id)) {
            estimate.turbines[i] = exact.turbines[*index];
        }
    }
    if (local) {
        const Layout around = surroundings(layout, gone, come);
        const LayoutIndex whole(layout);
        addYields(evaluator, around, gone, -1, whole, estimate.turbines);
        addYields(evaluator, around, come, +1, whole, estimate.turbines);
    }
    estimate = figuresOf(evaluator.costs(), fleetOf(evaluator.costs(), evaluator.project(), layout),
                         yieldsOf(estimate));
    estimate.violations = evaluator.violations(layout);
    estimate.warnings = exact.warnings;
    return estimate;
}

} // namespace leeward::ui
