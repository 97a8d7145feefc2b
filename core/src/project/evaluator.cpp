#include "project/evaluator.h"

#include "base/text.h"
#include "energy/energy_model.h"
#include "project/figures.h"
#include "project/layout_rules.h"
#include "project/layouts.h"
#include "project/validate.h"
#include "site/plots.h"
#include "wind/rose.h"

namespace leeward {
namespace {

Project validated(const Project& project)
{
    validate(project);
    return project;
}

std::vector<std::string> windWarnings(const Wind& wind)
{
    const double total = totalProbability(wind.rose);
    if (std::abs(total - 1) <= 0.005) {
        return {};
    }
    return {tr("The wind rose's probabilities sum to %1%, and are used as they stand.",
               formatNumber(100 * total, 4))};
}

} // namespace

struct Evaluator::Parts {
    explicit Parts(const Project& original)
        : project(validated(original)),
          energy(project.wind, project.turbineTypes, project.wakeModel, neighborTurbines(project)),
          costs(project.economics), rules(project), plots(project.site), warnings(windWarnings(project.wind))
    {
        if (const auto* grid = std::get_if<ResourceGrid>(&project.wind.rose)) {
            for (const Point node : *grid->nodes) {
                resourceBounds.include(node);
            }
        }
    }

    void addLayoutWarnings(const Layout& layout, std::vector<std::string>& found) const
    {
        for (const TurbineType& type : project.turbineTypes) {
            if (type.approximate && std::ranges::count(layout, type.name, &Turbine::type) > 0) {
                found.push_back(
                    tr("The curves of \"%1\" are approximate: they come from headline figures.", type.name));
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
            found.push_back(tr("The site has no region, so no boundary is checked."));
        }
    }

    Project project;
    EnergyModel energy;
    CostCalculator costs;
    LayoutRules rules;
    PlotCheck plots;
    std::vector<std::string> warnings;
    Box resourceBounds;
};

Evaluator::Evaluator(const Project& project) : parts_(std::make_shared<const Parts>(project)) {}

Evaluation Evaluator::evaluate(const Layout& layout) const
{
    return evaluate(layout, {}).value();
}

std::optional<Evaluation> Evaluator::evaluate(const Layout& layout, const std::stop_token& stop,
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
    Evaluation result = figuresOf(costs(), fleetOf(costs(), project(), layout), yields);
    result.violations = violations(layout);
    result.warnings.insert(result.warnings.end(), parts_->warnings.begin(), parts_->warnings.end());
    parts_->addLayoutWarnings(layout, result.warnings);
    return result;
}

std::vector<Violation> Evaluator::violations(const Layout& layout) const
{
    return rules().violations(layout);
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

double objectiveValue(const Evaluation& evaluation, Objective objective)
{
    switch (objective) {
    case Objective::Coe:
        return evaluation.coePerMwh.value_or(std::numeric_limits<double>::infinity());
    case Objective::Profit:
        return evaluation.annualProfit;
    case Objective::Aep:
        break;
    }
    return evaluation.aepMwh;
}

bool isBetter(double value, double other, Objective objective)
{
    return objective == Objective::Coe ? value < other : value > other;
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
