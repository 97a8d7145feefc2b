#include "project/evaluator.h"

#include "base/text.h"
#include "energy/energy_model.h"
#include "project/farm_kind.h"
#include "project/layout_rules.h"
#include "project/layouts.h"
#include "project/measures.h"
#include "project/north.h"
#include "project/setbacks.h"
#include "project/validate.h"
#include "site/plots.h"
#include "term/flow_term.h"
#include "term/settings.h"
#include "term/shared_rows.h"
#include "term/term.h"
#include "turbine/rating.h"
#include "wind/rose.h"

#include <utility>

namespace leeward {
namespace {

Project validated(const Project& project)
{
    validate(project);
    Project limiting = project;
    limiting.site = limitingSite(project);
    return limiting;
}

std::vector<std::string> windWarnings(const Wind& wind)
{
    const auto* grid = std::get_if<ResourceGrid>(&wind.rose);
    if (const UnevenNodes uneven = grid != nullptr ? unevenNodes(*grid) : UnevenNodes(); uneven.count > 0) {
        return {tr("At %1 of the resource grid's %2 nodes the probabilities do not sum to 100%, but to "
                   "between %3% and %4%. They are used as they stand.",
                   uneven.count, grid->nodes->size(), formatNumber(100 * uneven.leastSum, 4),
                   formatNumber(100 * uneven.mostSum, 4))};
    }
    const double total = totalProbability(wind.rose);
    if (std::abs(total - 1) <= 0.005) {
        return {};
    }
    return {tr("The wind rose's probabilities sum to %1%, and are used as they stand.",
               formatNumber(100 * total, 4))};
}

std::vector<std::string> warningsOfType(const TurbineType& type)
{
    std::vector<std::string> warnings = contradictionsOf(type);
    if (type.approximate) {
        warnings.push_back(
            tr("The curves of \"%1\" are approximate: they come from headline figures.", type.name));
    }
    return warnings;
}

bool readsFlow(const PreparedTerm& prepared)
{
    const auto* reader = dynamic_cast<const FlowTerm*>(prepared.term.get());
    return reader != nullptr && reader->readsFlow();
}

} // namespace

struct Evaluator::Parts {
    explicit Parts(const Project& original)
        : project(validated(original)),
          energy(gridWind(project), project.turbineTypes, project.wakeModel, neighborTurbines(project)),
          replaced(replacedBy(project)), costs(project.economics, replaced), rules(project),
          plots(project.site), warnings(windWarnings(project.wind))
    {
        if (const auto* grid = std::get_if<ResourceGrid>(&project.wind.rose)) {
            for (const Point node : *grid->nodes) {
                resourceBounds.include(node);
            }
        }
        std::ranges::move(doubtsAboutCosts(project), std::back_inserter(warnings));
        std::ranges::transform(project.turbineTypes, std::back_inserter(typeWarnings), warningsOfType);
        for (const auto& settings : project.terms.list) {
            terms.push_back({settings, settings->prepare({project, energy, costs})});
        }
    }

    void addLayoutWarnings(const Layout& layout, std::vector<std::string>& found) const
    {
        for (std::size_t type = 0; type < typeWarnings.size(); ++type) {
            if (std::ranges::count(layout, project.turbineTypes[type].name, &Turbine::type) > 0) {
                found.insert(found.end(), typeWarnings[type].begin(), typeWarnings[type].end());
            }
        }
        const auto beyond = std::ranges::count_if(layout, [&](const Turbine& turbine) {
            return !resourceBounds.grown(1).contains(turbine.position);
        });
        if (energy.windVaries() && beyond > 0) {
            found.push_back(
                tr("Turbines beyond the resource grid take the wind of its nearest nodes: %1 of %2 do.",
                   beyond, layout.size()));
        }
        const auto astray = std::ranges::count_if(layout, [&](const Turbine& turbine) {
            return plots.trespasses(turbine.position, turbine.stage);
        });
        if (astray > 0) {
            found.push_back(tr("Turbines on the plot of another stage: %1 of %2. Only a stage study on plots "
                               "keeps each stage to its own.",
                               astray, layout.size()));
        }
        if (project.site.regions.empty() && !layout.empty()) {
            found.push_back(hasRegionsOff(project.site)
                                ? tr("The layers of regions are off, so no boundary is checked.")
                                : tr("The site has no region, so no boundary is checked."));
        }
    }

    /// Without a flow, which may be null, the yields are an estimate.
    [[nodiscard]] Evaluation evaluate(const Layout& layout, const Yields& yields,
                                      std::optional<const FlowMemory*> flow,
                                      const std::stop_token& stop) const;

    Project project;
    EnergyModel energy;
    Replaced replaced;
    CostCalculator costs;
    LayoutRules rules;
    PlotCheck plots;
    std::vector<std::string> warnings;
    std::vector<std::vector<std::string>> typeWarnings;
    Box resourceBounds;
    std::vector<PreparedTerm> terms;
};

Evaluator::Evaluator(const Project& project) : parts_(std::make_shared<const Parts>(project)) {}

Evaluation Evaluator::evaluate(const Layout& layout) const
{
    return evaluate(layout, std::stop_token()).value();
}

std::optional<Yields> Evaluator::yields(const Layout& layout, const std::stop_token& stop,
                                        FlowMemory* memory) const
{
    const Farm farm = energy().farmOf(layout);
    const auto wakedMwh = energy().wakedMwh(farm, stop, memory);
    if (!wakedMwh) {
        return std::nullopt;
    }
    Yields yields;
    std::map<const RotorKind*, double> grossByKind;
    for (std::size_t index = energy().neighborCount(); index < farm.size(); ++index) {
        const auto [gross, isNew] = grossByKind.try_emplace(farm.kinds[index]);
        if (isNew || energy().windVaries()) {
            gross->second = energy().grossMwh(*farm.kinds[index], farm.positions[index]);
        }
        yields.grossMwh.push_back(gross->second);
        yields.wakedMwh.push_back((*wakedMwh)[index]);
    }
    return yields;
}

std::optional<Evaluation> Evaluator::evaluate(const Layout& layout, const std::stop_token& stop,
                                              FlowMemory* memory) const
{
    FlowMemory own;
    if (memory == nullptr && std::ranges::any_of(terms(), readsFlow)) {
        memory = &own;
    }
    const std::optional<Yields> found = yields(layout, stop, memory);
    if (!found) {
        return std::nullopt;
    }
    Evaluation result = parts_->evaluate(layout, *found, memory, stop);
    // A term may have given up halfway.
    return !terms().empty() && stop.stop_requested() ? std::nullopt : std::optional(std::move(result));
}

Evaluation Evaluator::evaluate(const Layout& layout, const Yields& yields, const std::stop_token& stop) const
{
    return parts_->evaluate(layout, yields, std::nullopt, stop);
}

Evaluation Evaluator::Parts::evaluate(const Layout& layout, const Yields& yields,
                                      std::optional<const FlowMemory*> flow,
                                      const std::stop_token& stop) const
{
    const Fleet fleet = fleetOf(costs, project, layout);
    TermResults found{{}, replaced, costs.replacedCapital(fleet)};
    Charge charge;
    for (const auto& [settings, term] : terms) {
        const auto* reader = dynamic_cast<const FlowTerm*>(term.get());
        TermResult& own = found.list.emplace_back(reader != nullptr && flow
                                                      ? reader->evaluateInFlow(layout, *flow, stop)
                                                      : term->evaluate(layout, yields.wakedMwh, stop));
        own.key = settings->key();
        own.title = settings->title();
        own.replaced = settings->replaced(project);
        charge = charge + own.charge;
    }
    Evaluation result =
        figuresOf(costs, fleet + Fleet{.termCapital = charge.capital}, yields, charge.lostMwh);
    result.violations = rules.violations(layout);
    result.warnings.insert(result.warnings.end(), warnings.begin(), warnings.end());
    addLayoutWarnings(layout, result.warnings);
    for (TermResult& own : found.list) {
        std::ranges::move(std::exchange(own.violations, {}), std::back_inserter(result.violations));
        std::ranges::move(std::exchange(own.warnings, {}), std::back_inserter(result.warnings));
    }
    joinSharedRows(found);
    if (!found.list.empty()) {
        result.terms = std::make_shared<const TermResults>(std::move(found));
    }
    return result;
}

std::vector<Violation> Evaluator::violations(const Layout& layout) const
{
    std::vector<Violation> found = rules().violations(layout);
    for (const PreparedTerm& prepared : terms()) {
        std::ranges::move(prepared.term->violations(layout), std::back_inserter(found));
    }
    return found;
}

std::optional<TightestPair> Evaluator::tightestPair(const Layout& layout) const
{
    return rules().tightestPair(layout);
}

const std::vector<PreparedTerm>& Evaluator::terms() const
{
    return parts_->terms;
}
const Project& Evaluator::project() const
{
    return parts_->project;
}
const EnergyModel& Evaluator::energy() const
{
    return parts_->energy;
}
const CostCalculator& Evaluator::costs() const
{
    return parts_->costs;
}
const LayoutRules& Evaluator::rules() const
{
    return parts_->rules;
}

std::shared_ptr<FlowMemory> newFlowMemory()
{
    return std::make_shared<FlowMemory>();
}

double objectiveValue(const Evaluation& evaluation, Objective objective)
{
    return valueOf(measureOf(objective), evaluation).value_or(std::numeric_limits<double>::infinity());
}

bool isBetter(double value, double other, Objective objective)
{
    return quantityOf(measureOf(objective)).sense < 0 ? value < other : value > other;
}

bool isBetter(const Evaluation& evaluation, const Evaluation& other, Objective objective)
{
    return isBetter(objectiveValue(evaluation, objective), objectiveValue(other, objective), objective);
}

Evaluation evaluate(const Project& project)
{
    return Evaluator(project).evaluate(project.layout);
}

} // namespace leeward
