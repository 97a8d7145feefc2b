#include "project/layout_rules.h"

#include "base/text.h"
#include "project/layouts.h"
#include "project/setbacks.h"

namespace leeward {
namespace {

/// A heap of turbines breaks the spacing in every pair; naming a few for each is enough.
constexpr std::size_t mostPairsPerTurbine = 8;

std::string meters(double value)
{
    return formatNumber(std::round(value * 1000) / 1000, value < 100 ? 3 : 5);
}

std::string intrusionText(const Site& site, const Turbine& turbine, const SiteCheck::Intrusion& intrusion)
{
    const Area& exclusion = site.exclusions[intrusion.exclusion];
    const SiteLayer* layer = findLayer(site, exclusion.layer);
    const std::string depth = meters(intrusion.depthM);
    if (layer == nullptr || layer->name == exclusion.name || exclusion.name.empty()) {
        return tr("Turbine %1 is %2 m into the ground that \"%3\" excludes.", turbine.id, depth,
                  layer != nullptr ? layer->name : exclusion.name);
    }
    return tr("Turbine %1 is %2 m into the ground that \"%3\" excludes, in the layer \"%4\".", turbine.id,
              depth, exclusion.name, layer->name);
}

} // namespace

LayoutRules::LayoutRules(const Project& project)
    : project_(project), site_(project.site), spacing_(project.constraints.spacing),
      goesBySize_(std::ranges::any_of(project.site.layers, leeward::goesBySize))
{
}

std::vector<Violation> LayoutRules::violations(const Layout& layout) const
{
    std::vector<Violation> found = placeViolations(layout);
    checkSize(layout, found);
    return found;
}

std::vector<Violation> LayoutRules::placeViolations(const Layout& layout) const
{
    std::vector<Violation> found;
    checkGround(layout, found);
    checkSpacing(layout, found);
    return found;
}

bool LayoutRules::allows(Point place, std::optional<TurbineSize> size) const
{
    if (site_.beyondBoundaryM(place, size) > toleranceM) {
        return false;
    }
    const auto intrusion = site_.deepestIntrusion(place, size);
    return !intrusion || intrusion->depthM <= toleranceM;
}

void LayoutRules::checkGround(const Layout& layout, std::vector<Violation>& found) const
{
    const Site& site = project_.site;
    for (std::size_t index = 0; index < layout.size(); ++index) {
        const Turbine& turbine = layout[index];
        const auto size = goesBySize_ ? std::optional(sizeOf(project_, turbine)) : std::nullopt;
        // A layout may be evaluated before it has a boundary.
        const double beyondM = site.regions.empty() ? 0 : site_.beyondBoundaryM(turbine.position, size);
        if (std::isinf(beyondM)) {
            found.push_back(
                {Violation::Kind::Boundary,
                 {index},
                 0,
                 tr("Turbine %1 is outside the site, whose regions enclose no area.", turbine.id)});
        } else if (beyondM > toleranceM) {
            const double outsideM = site_.outsideM(turbine.position);
            found.push_back(
                {Violation::Kind::Boundary,
                 {index},
                 beyondM,
                 outsideM > toleranceM
                     ? tr("Turbine %1 is %2 m outside the site.", turbine.id, meters(outsideM))
                     : tr("Turbine %1 is %2 m into the boundary setback.", turbine.id, meters(beyondM))});
        }
        const auto intrusion = site_.deepestIntrusion(turbine.position, size);
        if (intrusion && intrusion->depthM > toleranceM) {
            found.push_back({Violation::Kind::Exclusion,
                             {index},
                             intrusion->depthM,
                             intrusionText(site, turbine, *intrusion)});
        }
    }
}

std::vector<SpacingRule::Hub> LayoutRules::hubsOf(const Layout& layout, const Layout& neighbors) const
{
    std::vector<SpacingRule::Hub> hubs;
    for (const Layout* turbines : {&layout, &neighbors}) {
        for (const Turbine& turbine : *turbines) {
            hubs.push_back({turbine.position, rotorDiameterM(project_, turbine)});
        }
    }
    return hubs;
}

void LayoutRules::checkSpacing(const Layout& layout, std::vector<Violation>& found) const
{
    const Layout neighbors = neighborTurbines(project_);
    const std::vector<SpacingRule::Hub> hubs = hubsOf(layout, neighbors);
    const auto name = [&](const SpacingRule::Pair& pair) {
        const auto [own, other, gapM] = pair;
        const double missingM = -spacing_.trueGapM(hubs, pair);
        if (other < layout.size()) {
            found.push_back({Violation::Kind::Spacing,
                             {own, other},
                             missingM,
                             tr("Turbines %1 and %2 are %3 m too close to each other.", layout[own].id,
                                layout[other].id, meters(missingM))});
        } else if (own < layout.size()) {
            found.push_back({Violation::Kind::Spacing,
                             {own},
                             missingM,
                             tr("Turbine %1 is %2 m too close to the neighbors' turbine %3.", layout[own].id,
                                meters(missingM), neighbors[other - layout.size()].id)});
        }
        return own < layout.size();
    };
    spacing_.forEachPair(hubs, -toleranceM, name, mostPairsPerTurbine);
}

std::optional<TightestPair> LayoutRules::tightestPair(const Layout& layout) const
{
    const std::vector<SpacingRule::Hub> hubs = hubsOf(layout, neighborTurbines(project_));
    std::optional<SpacingRule::Pair> tightest;
    spacing_.forEachPair(hubs, std::numeric_limits<double>::infinity(), [&](const SpacingRule::Pair& pair) {
        if (pair.first < layout.size() && (!tightest || pair.gapM < tightest->gapM)) {
            tightest = pair;
        }
        return true;
    });
    if (!tightest) {
        return std::nullopt;
    }
    const double apartM = distance(hubs[tightest->first].place, hubs[tightest->second].place);
    return TightestPair{apartM, apartM - spacing_.trueGapM(hubs, *tightest)};
}

void LayoutRules::checkSize(const Layout& layout, std::vector<Violation>& found) const
{
    const Constraints& limits = project_.constraints;
    const auto count = static_cast<int>(layout.size());
    if (limits.count && count != std::clamp(count, limits.count->least, limits.count->most)) {
        const auto [least, most] = *limits.count;
        found.push_back(
            {Violation::Kind::Count,
             {},
             static_cast<double>(std::max(least - count, count - most)),
             least == most ? tr("The farm has %1 turbines, but should have %2.", count, least)
                           : tr("The farm has %1 turbines, but should have %2 to %3.", count, least, most)});
    }
    if (limits.capacityCapMw) {
        double capacityMw = 0;
        for (const Turbine& turbine : layout) {
            capacityMw += ratedPowerKw(project_, turbine) / 1000;
        }
        if (capacityMw > *limits.capacityCapMw * (1 + 1e-9)) {
            found.push_back(
                {Violation::Kind::Capacity,
                 {},
                 capacityMw - *limits.capacityCapMw,
                 tr("The farm's %1 MW exceed the cap of %2 MW.", capacityMw, *limits.capacityCapMw)});
        }
    }
}

} // namespace leeward
