#include "optimize/placement.h"

#include "base/parallel.h"
#include "base/text.h"
#include "economics/cost_calculator.h"
#include "energy/surrogate_pricer.h"
#include "leeward/error.h"
#include "project/layout_rules.h"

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
    Box box;
    for (const Area& region : site.regions) {
        const Box bounds = boundsOf(region);
        box.include(bounds.low);
        box.include(bounds.high);
    }
    for (const Turbine& turbine : layout) {
        box.include(turbine.position);
    }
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
          others(evaluator.energy().farmOf(layout)),
          surrogate(evaluator.energy(), others, {kind}, extentOf(evaluator.project().site, layout),
                    kind->diameterM),
          sums(surrogate), othersGrossMwh(exact.grossAepMwh),
          othersWakedMwh(exact.grossAepMwh * (1 - exact.wakeLossPercent / 100))
    {
        const std::size_t neighbors = evaluator.energy().neighborCount();
        if (moved) {
            others.remove(neighbors + *moved);
        }
        sums.reset(others);
        if (moved) {
            othersGrossMwh -= sums.quote(layout[*moved].position, kind).grossMwh;
            othersWakedMwh -= sums.price(layout[*moved].position, kind);
        }
        for (std::size_t index = neighbors; index <= others.size(); ++index) {
            const RotorKind& each = index < others.size() ? *others.kinds[index] : *kind;
            fleet = fleet + evaluator.costs().oneTurbine(each.ratedPowerKw, each.diameterM, each.hubHeightM);
        }
    }

    [[nodiscard]] bool hasRoom(Point place) const
    {
        const SpacingRule& spacing = evaluator.rules().spacing();
        for (std::size_t index = 0; index < others.size(); ++index) {
            const Point offset = spacing.isotropic(place - others.positions[index]);
            const double leastM =
                spacing.leastM(kind->diameterM, others.kinds[index]->diameterM) - LayoutRules::toleranceM;
            if (leastM > 0 && dot(offset, offset) < leastM * leastM) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] Placement at(Point place) const
    {
        const SurrogatePricer::Quote quote = sums.quote(place, kind);
        const double grossMwh = othersGrossMwh + quote.grossMwh;
        const double wakedMwh = othersWakedMwh + quote.grossMwh - quote.ownLossMwh - quote.othersLossMwh;
        const Accounts accounts = evaluator.costs().accounts(fleet, wakedMwh);
        return {.allowed = hasRoom(place) && evaluator.rules().allows(place),
                .wakeLossPercent = quote.grossMwh > 0 ? 100 * quote.ownLossMwh / quote.grossMwh : 0,
                .farmWakeLossPercent = grossMwh > 0 ? 100 * (1 - wakedMwh / grossMwh) : 0,
                .aepMwh = accounts.netMwh,
                .coePerMwh = accounts.coePerMwh,
                .annualProfit = accounts.annualProfit};
    }

    Evaluator evaluator;
    const RotorKind* kind;
    Farm others;
    SurrogateModel surrogate;
    SurrogatePricer sums;
    double othersGrossMwh;
    double othersWakedMwh;
    Fleet fleet;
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
