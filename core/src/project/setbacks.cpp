#include "project/setbacks.h"

#include "base/text.h"
#include "project/layouts.h"

#include <algorithm>
#include <utility>

namespace leeward {
namespace {

TurbineSize sizeIfNeeded(const Project& project)
{
    return std::ranges::any_of(project.site.layers, goesBySize) ? setbackSizeOf(project) : TurbineSize();
}

} // namespace

TurbineSize sizeOf(const Project& project, const Turbine& turbine)
{
    return turbineSize(hubHeightM(project, turbine), rotorDiameterM(project, turbine));
}

TurbineSize setbackSizeOf(const Project& project)
{
    TurbineSize largest;
    const auto include = [&](const Turbine& turbine) {
        const TurbineSize size = sizeOf(project, turbine);
        largest = {std::max(largest.tipHeightM, size.tipHeightM),
                   std::max(largest.rotorDiameterM, size.rotorDiameterM)};
    };
    std::ranges::for_each(project.layout, include);
    const auto& count = project.constraints.count;
    const bool mayGrow =
        project.layout.empty() || (count && std::cmp_greater(count->most, project.layout.size()));
    if (mayGrow && !project.turbineTypes.empty()) {
        include({.type = project.turbineTypes.front().name});
    }
    return largest;
}

void settleSetbacks(Project& project)
{
    settleSetbacks(project.site, sizeIfNeeded(project));
}

Site limitingSite(const Project& project)
{
    return limitingSite(project.site, sizeIfNeeded(project));
}

std::string setbackText(const Setback& setback)
{
    const std::string value = formatNumber(setback.value, setback.unit == SetbackUnit::Meters ? 7 : 4);
    switch (setback.unit) {
    case SetbackUnit::TipHeights:
        return tr("%1 × tip height", value);
    case SetbackUnit::RotorDiameters:
        return tr("%1 × rotor diameter", value);
    case SetbackUnit::Meters:
        break;
    }
    return tr("%1 m", value);
}

} // namespace leeward
