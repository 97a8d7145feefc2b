#include "project/layout_rules.h"

#include "base/text.h"
#include "project/layouts.h"

namespace leeward {
namespace {

/// A heap of turbines breaks the spacing in every pair; naming a few for each is enough.
constexpr int mostPairsPerTurbine = 8;

std::string meters(double value)
{
    return formatNumber(std::round(value * 1000) / 1000, value < 100 ? 3 : 5);
}

} // namespace

LayoutRules::LayoutRules(const Project& project)
    : project_(project), site_(project.site), spacing_(project.constraints.spacing)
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

bool LayoutRules::allows(Point place) const
{
    if (site_.beyondBoundaryM(place) > toleranceM) {
        return false;
    }
    const auto intrusion = site_.deepestIntrusion(place);
    return !intrusion || intrusion->depthM <= toleranceM;
}

void LayoutRules::checkGround(const Layout& layout, std::vector<Violation>& found) const
{
    const Site& site = project_.site;
    for (std::size_t index = 0; index < layout.size(); ++index) {
        const Turbine& turbine = layout[index];
        // A layout may be evaluated before it has a boundary.
        const double beyondM = site.regions.empty() ? 0 : site_.beyondBoundaryM(turbine.position);
        if (std::isinf(beyondM)) {
            found.push_back(
                {Violation::Kind::Boundary,
                 {index},
                 0,
                 tr("Turbine %1 is outside the site, whose regions enclose no area.", turbine.id)});
        } else if (beyondM > toleranceM) {
            const double outsideM = beyondM - site.boundarySetbackM;
            found.push_back(
                {Violation::Kind::Boundary,
                 {index},
                 beyondM,
                 outsideM > toleranceM
                     ? tr("Turbine %1 is %2 m outside the site.", turbine.id, meters(outsideM))
                     : tr("Turbine %1 is %2 m into the boundary setback.", turbine.id, meters(beyondM))});
        }
        const auto intrusion = site_.deepestIntrusion(turbine.position);
        if (intrusion && intrusion->depthM > toleranceM) {
            found.push_back({Violation::Kind::Exclusion,
                             {index},
                             intrusion->depthM,
                             tr("Turbine %1 is %2 m into the ground that \"%3\" excludes.", turbine.id,
                                meters(intrusion->depthM), site.exclusions[intrusion->exclusion].name)});
        }
    }
}

void LayoutRules::checkSpacing(const Layout& layout, std::vector<Violation>& found) const
{
    struct Hub {
        Point isotropic;
        double diameterM = 0;
        /// Into the layout, followed by the neighbors.
        std::size_t index = 0;
        const Turbine* turbine = nullptr;
    };
    const Layout neighbors = neighborTurbines(project_);
    std::vector<Hub> hubs;
    double widestM = 0;
    for (const Layout* turbines : {&layout, &neighbors}) {
        for (const Turbine& turbine : *turbines) {
            hubs.push_back({spacing_.isotropic(turbine.position), rotorDiameterM(project_, turbine),
                            hubs.size(), &turbine});
            widestM = std::max(widestM, hubs.back().diameterM);
        }
    }
    std::ranges::stable_sort(hubs, {}, [](const Hub& hub) { return hub.isotropic.x; });
    const double reachM = spacing_.leastM(widestM, widestM);
    for (auto left = hubs.begin(); left != hubs.end(); ++left) {
        int named = 0;
        for (auto right = left + 1; right != hubs.end() && right->isotropic.x - left->isotropic.x < reachM &&
                                    named < mostPairsPerTurbine;
             ++right) {
            const auto [own, other] =
                left->index < right->index ? std::pair(left, right) : std::pair(right, left);
            const double shortM = spacing_.leastM(own->diameterM, other->diameterM) -
                                  distance(own->isotropic, other->isotropic);
            if (shortM <= toleranceM || own->index >= layout.size()) {
                continue;
            }
            ++named;
            // The shortfall is reported in true meters along the line between the two.
            const double apartM = distance(own->turbine->position, other->turbine->position);
            const double missingM =
                apartM > 0 ? shortM * apartM / distance(own->isotropic, other->isotropic) : shortM;
            if (other->index < layout.size()) {
                found.push_back({Violation::Kind::Spacing,
                                 {own->index, other->index},
                                 missingM,
                                 tr("Turbines %1 and %2 are %3 m too close to each other.", own->turbine->id,
                                    other->turbine->id, meters(missingM))});
            } else {
                found.push_back({Violation::Kind::Spacing,
                                 {own->index},
                                 missingM,
                                 tr("Turbine %1 is %2 m too close to the neighbors' turbine %3.",
                                    own->turbine->id, meters(missingM), other->turbine->id)});
            }
        }
    }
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
