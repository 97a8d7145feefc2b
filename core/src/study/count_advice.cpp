#include "study/count_advice.h"

#include "base/limits.h"
#include "base/text.h"
#include "leeward/error.h"
#include "project/setbacks.h"
#include "site/outlines.h"
#include "study/monitor.h"
#include "study/ranking.h"

#include <algorithm>
#include <cmath>

namespace leeward {
namespace {

/// The exclusions would take too long to cut out, and this is only for a first guess.
double regionsM2(const Site& site)
{
    try {
        return areaM2(coveredPolygons(limitingSite(site, {}).regions));
    } catch (const Error&) {
        return 0;
    }
}

} // namespace

CountRange usualCounts(const Project& project)
{
    if (const auto own = project.constraints.count; own && own->least < own->most) {
        return {std::max(own->least, 1), own->most};
    }
    // Few farms pay with their turbines closer than this.
    const double diameters = std::max(4.0, 1.2 * project.constraints.spacing.diameters);
    const double diameterM = project.turbineTypes.empty() ? 100 : project.turbineTypes.front().rotorDiameterM;
    const double room = regionsM2(project.site) / std::pow(diameters * diameterM, 2);
    const auto present = static_cast<double>(project.layout.size());
    const double most = std::clamp<double>(
        present > 0 ? std::clamp(room + 2 * std::sqrt(room), 1.2 * present, 2 * present + 10)
                    : room + 2 * std::sqrt(room),
        3, limits::turbines);
    const double least = std::max({most / 10, present / 3, 1.0});
    return {static_cast<int>(std::min(least, most)), static_cast<int>(std::ceil(most))};
}

bool isAtOpenEnd(const Layout& best, CountRange range)
{
    const bool couldShrink = best.size() > std::max<std::size_t>(pinnedOf(best).size(), 1);
    return range.least < range.most &&
           (std::ssize(best) == range.most || (std::ssize(best) == range.least && couldShrink));
}

bool isAtOpenEnd(const CountStudy& study, std::size_t point)
{
    if (study.plan.shard.count > 1) {
        return false;
    }
    // Where the time ran out, the range is as far as the study came.
    CountRange range = study.plan.turbines;
    range.least = static_cast<int>(study.points.front()->turbines.size());
    range.most = study.failure.empty() ? static_cast<int>(study.points.back()->turbines.size()) : range.most;
    return isAtOpenEnd(study.points[point]->turbines, range);
}

bool isAtOpenEnd(const CountStudy& study, const std::vector<Evaluation>& figures, Objective objective)
{
    const auto best = bestOf(figures, objective);
    return best && isAtOpenEnd(study, *best);
}

CountPlan usualCountPlan(const Project& project)
{
    CountPlan plan{.options = project.optimization};
    if (const std::optional<CountStudy>& last = studiesOf(project).count) {
        plan = {last->plan.turbines, last->plan.options};
    } else {
        plan.turbines = usualCounts(project);
        plan.options.seconds = 30;
        plan.options.evaluations.reset();
    }
    const auto pinned = static_cast<int>(pinnedOf(project.layout).size());
    plan.turbines = {std::max(plan.turbines.least, pinned), std::max(plan.turbines.most, pinned)};
    return plan;
}

std::vector<int> missingCounts(const CountStudy& study)
{
    const CountPlan& plan = study.plan;
    std::vector<int> missing;
    auto point = study.points.begin();
    for (int count = plan.turbines.least; count <= plan.turbines.most; ++count) {
        const auto first = point;
        while (point != study.points.end() && std::ssize((*point)->turbines) == count) {
            ++point;
        }
        if (point == first && plan.shard.takes(static_cast<std::size_t>(count - plan.turbines.least))) {
            missing.push_back(count);
        }
    }
    return missing;
}

std::vector<std::string> warningsOf(const CountStudy& study, const Economics& economics, const Terms& terms)
{
    std::vector<std::string> warnings = warningsOf(study.record, terms, study.plan.shard);
    if (const std::size_t missing = missingCounts(study).size(); missing > 0) {
        std::string gaps = tr("There are layouts for %1 of the %2 counts.", countsFound(study),
                              countsFound(study) + missing);
        if (study.record.complete) {
            gaps += " " + (study.failure.empty() ? tr("The time did not suffice for more.") : study.failure);
        }
        warnings.push_back(gaps);
    }
    if (study.plan.shard.count == 1) {
        const std::vector<Evaluation> figures = figuresOf(study, economics);
        const auto isOpen = [&](Objective objective) { return isAtOpenEnd(study, figures, objective); };
        if (isOpen(Objective::Aep)) {
            warnings.push_back(
                tr("The most energy lies at an end of the range: more turbines may yield more."));
        }
        if (isOpen(Objective::Coe)) {
            warnings.push_back(tr("The cheapest energy lies at an end of the range, so widen it."));
        }
        if (isOpen(Objective::Profit)) {
            warnings.push_back(tr("The most profit lies at an end of the range, so widen it."));
        }
    }
    return warnings;
}

std::vector<std::string> warningsOf(const CountStudy& study, const std::vector<PricePoint>& curve)
{
    const auto countOf = [&](const PricePoint& at) { return study.points[at.point]->turbines.size(); };
    std::vector<std::string> warnings;
    for (auto first = curve.begin(); first != curve.end();) {
        const std::size_t count = countOf(*first);
        const auto end =
            std::find_if(first, curve.end(), [&](const PricePoint& at) { return countOf(at) != count; });
        if (isAtOpenEnd(study, first->point)) {
            const std::string from = formatNumber(first->pricePerMwh, 4);
            const std::string to = formatNumber(std::prev(end)->pricePerMwh, 4);
            warnings.push_back(
                from == to
                    ? tr("At %1 per MWh, the best count, %2, is only an end of the range, so widen it.", from,
                         count)
                    : tr("At prices from %1 to %2 per MWh, the best count, %3, is only an end of the range, "
                         "so widen it.",
                         from, to, count));
        }
        first = end;
    }
    return warnings;
}

} // namespace leeward
