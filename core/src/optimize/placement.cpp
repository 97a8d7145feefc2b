#include "optimize/placement.h"

#include "base/parallel.h"
#include "base/text.h"
#include "energy/energy_model.h"
#include "energy/surrogate_pricer.h"
#include "leeward/error.h"
#include "optimize/farm_spacing.h"
#include "optimize/goal_pricer.h"
#include "project/layout_rules.h"
#include "project/layouts.h"
#include "site/polygon_index.h"
#include "term/settings.h"

namespace leeward {
namespace {

constexpr std::size_t placesPerBatch = 128;

const RotorKind* subjectKind(const Evaluator& evaluator, const Layout& layout,
                             std::optional<std::size_t> moved)
{
    const std::vector<TurbineType>& types = evaluator.project().turbineTypes;
    if (types.empty()) {
        throw Error(tr("The project has no turbine type. Choose one from the library or import one."));
    }
    return evaluator.energy().kindOf(moved ? layout.at(*moved) : Turbine{.type = types.front().name});
}

/// The site and the layout, with room around them for a turbine that is dragged outside.
Box extentOf(const Site& site, const Layout& layout)
{
    Box box = siteBounds(site, layout);
    if (box.empty()) {
        box.include({});
    }
    return box.grown(std::max(0.1 * length(box.size()), 500.0));
}

} // namespace

struct PlacementMap::State {
    State(const Evaluator& evaluatorIn, const Layout& layout, const Evaluation& exact,
          std::optional<std::size_t> moved)
        : evaluator(evaluatorIn), kind(subjectKind(evaluator, layout, moved)),
          others(evaluator.energy().farmOf(layout)), extent(extentOf(evaluator.project().site, layout)),
          surrogate(evaluator.energy(), others, {kind}, extent, kind->diameterM), wakes(surrogate),
          // The map gives money as well as energy, so it needs every term's prices.
          goal(evaluator, Objective::Coe, TermSupport::Chains,
               {nullptr, evaluator.rules().spacing(), extent, evaluator.energy().neighborCount(),
                evaluator.energy().neighborCount(), layout}),
          othersGrossMwh(exact.grossAepMwh)
    {
        for (const auto& term : goal.terms()) {
            term->loadState(others);
        }
        const double exactMwh = exact.grossAepMwh * (1 - exact.wakeLossPercent / 100);
        pricer.emplace(goal, wakes, goal.ratesOf(others, exactMwh));
        pricer->reset(others);
        const Totals estimated = pricer->totals();
        biasMwh = estimated.wakedMwh - exactMwh;
        bias = estimated.charge - chargeOf(exact);
        if (moved) {
            const std::size_t index = evaluator.energy().neighborCount() + *moved;
            pricer->take(index, others.positions[index], kind);
            othersGrossMwh -= wakes.quote(others.positions[index], kind).grossMwh;
            others.remove(index);
        }
        for (const ExcludedGround& ground : groundExcludedBy(evaluator.project())) {
            if (!ground.polygons.empty()) {
                closed.emplace_back(ground.polygons);
            }
        }
    }

    [[nodiscard]] bool isOpen(Point place) const
    {
        return hasRoomAmong(evaluator.rules().spacing(), others, others.size(), {place, kind->diameterM}) &&
               evaluator.rules().allows(place, turbineSize(kind->hubHeightM, kind->diameterM)) &&
               std::ranges::none_of(closed,
                                    [&](const PolygonIndex& ground) { return ground.contains(place); });
    }

    [[nodiscard]] Placement at(Point place) const
    {
        const SurrogatePricer::Quote quote = wakes.quote(place, kind);
        const PricedPlace priced =
            pricer->priced(place, kind, quote.grossMwh - quote.ownLossMwh - quote.othersLossMwh);
        Totals totals = pricer->totalsWith(priced);
        totals.wakedMwh -= biasMwh;
        totals.charge = totals.charge - bias;
        const double grossMwh = othersGrossMwh + quote.grossMwh;
        const Accounts accounts = goal.accounts(totals);
        return {.allowed = priced.charge.penaltyMwh <= 0 && isOpen(place),
                .wakeLossPercent = quote.grossMwh > 0 ? 100 * quote.ownLossMwh / quote.grossMwh : 0,
                .farmWakeLossPercent = grossMwh > 0 ? 100 * (1 - totals.wakedMwh / grossMwh) : 0,
                .aepMwh = accounts.netMwh,
                .coePerMwh = accounts.coePerMwh,
                .annualProfit = accounts.annualProfit,
                .npv = accounts.npv};
    }

    Evaluator evaluator;
    const RotorKind* kind;
    Farm others;
    Box extent;
    SurrogateModel surrogate;
    SurrogatePricer wakes;
    Goal goal;
    std::optional<GoalPricer> pricer;
    std::vector<PolygonIndex> closed;
    double othersGrossMwh;
    /// By how much the pricer differs from the layout's exact figures.
    double biasMwh = 0;
    Charge bias;
};

PlacementMap::PlacementMap(const Evaluator& evaluator, const Layout& layout, const Evaluation& exact,
                           std::optional<std::size_t> moved)
    : state_(std::make_shared<const State>(evaluator, layout, exact, moved))
{
}

std::vector<Placement> PlacementMap::at(std::span<const Point> places) const
{
    std::vector<Placement> placements(places.size());
    parallelFor((places.size() + placesPerBatch - 1) / placesPerBatch, [&](std::size_t batch) {
        for (std::size_t i = batch * placesPerBatch;
             i < std::min(places.size(), (batch + 1) * placesPerBatch); ++i) {
            placements[i] = state_->at(places[i]);
        }
    });
    return placements;
}

} // namespace leeward
