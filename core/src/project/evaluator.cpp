#include "project/evaluator.h"

#include "base/text.h"
#include "economics/cost_calculator.h"
#include "energy/energy_model.h"
#include "project/layout_rules.h"
#include "project/layouts.h"
#include "project/validate.h"
#include "wind/rose.h"

namespace leeward {
namespace {

const Project& validated(const Project& project)
{
    validate(project);
    return project;
}

double lossPercent(double grossMwh, double leftMwh)
{
    const double percent = grossMwh > 0 ? 100 * (1 - leftMwh / grossMwh) : 0;
    // The two sums round differently.
    return std::abs(percent) < 1e-9 ? 0 : percent;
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
          costs(project.economics), rules(project), warnings(windWarnings(project.wind))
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
        if (project.site.regions.empty() && !layout.empty()) {
            found.push_back(tr("The site has no region, so no boundary is checked."));
        }
    }

    Project project;
    EnergyModel energy;
    CostCalculator costs;
    LayoutRules rules;
    std::vector<std::string> warnings;
    Box resourceBounds;
};

Evaluator::Evaluator(const Project& project) : parts_(std::make_shared<const Parts>(project)) {}

Evaluation Evaluator::evaluate(const Layout& layout) const
{
    return evaluate(layout, {}).value();
}

std::optional<Evaluation> Evaluator::evaluate(const Layout& layout, const std::stop_token& stop) const
{
    const Farm farm = energy().farmOf(layout);
    const auto wakedMwh = energy().wakedMwh(farm, stop);
    if (!wakedMwh) {
        return std::nullopt;
    }
    Evaluation result;
    Fleet fleet;
    double farmWakedMwh = 0;
    std::map<const RotorKind*, double> grossByKind;
    for (std::size_t index = energy().neighborCount(); index < farm.size(); ++index) {
        const RotorKind& kind = *farm.kinds[index];
        const auto [gross, isNew] = grossByKind.try_emplace(&kind);
        if (isNew || energy().windVaries()) {
            gross->second = energy().grossMwh(kind, farm.positions[index]);
        }
        const double waked = (*wakedMwh)[index];
        result.turbines.push_back(
            {waked * costs().deliveredShare(), gross->second, lossPercent(gross->second, waked)});
        result.grossAepMwh += gross->second;
        farmWakedMwh += waked;
        fleet = fleet + costs().oneTurbine(kind.ratedPowerKw, kind.diameterM, kind.hubHeightM);
    }

    const Accounts accounts = costs().accounts(fleet, farmWakedMwh);
    result.aepMwh = accounts.netMwh;
    result.wakeLossPercent = lossPercent(result.grossAepMwh, farmWakedMwh);
    result.otherLossPercent = lossPercent(1, costs().deliveredShare());
    result.capacityMw = fleet.capacityKw / 1000;
    result.capacityFactorPercent =
        layout.empty() ? 0 : 100 * accounts.netMwh / (fleet.capacityKw * annualMwhPerKw);
    result.capitalCost = costs().capitalCost(fleet);
    result.annualCost = accounts.annualCost;
    result.annualProfit = accounts.annualProfit;
    if (std::isfinite(accounts.coePerMwh)) {
        result.coePerMwh = accounts.coePerMwh;
    }
    if (const auto years = costs().lifetimeYears()) {
        result.lifetimeProfit = *years * accounts.annualProfit;
    }
    result.violations = violations(layout);
    result.warnings = costs().warnings(fleet);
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

Evaluation evaluate(const Project& project)
{
    return Evaluator(project).evaluate(project.layout);
}

} // namespace leeward
