#include "terms/cables/cable_plant.h"

#include "leeward/error.h"
#include "project/layouts.h"
#include "project/setbacks.h"
#include "turbine/curves.h"
#include "wind/climate.h"
#include "wind/rose.h"

namespace leeward::cables {
namespace {

const CableSettings& usableSettings(const Project& project)
{
    const auto* settings = settingsOf<CableSettings>(project);
    if (settings == nullptr || settings->substations.empty()) {
        throw Error(tr("The project has no substation. Place or import one first."));
    }
    if (settings->types.empty()) {
        throw Error(tr("The project has a substation but no cable type. Add or import one first."));
    }
    for (const CableType& type : settings->types) {
        if (!type.currentA && !type.capacityMw) {
            throw Error(tr("The cable type \"%1\" has neither a current nor a capacity.", type.name));
        }
    }
    return *settings;
}

double meanSquareShareOf(const Project& project)
{
    if (project.turbineTypes.empty() || totalProbability(project.wind.rose) <= 0) {
        return 0;
    }
    const TurbineType& type = project.turbineTypes.front();
    const Curve power = powerCurve(type, project.wind.airDensityKgM3);
    double mean = 0;
    for (const WindDirection& direction : discretize(project.wind)) {
        for (std::size_t i = 0; i < direction.speedsMs.size(); ++i) {
            const double powerKw = power(direction.speedsMs[i] * shearFactor(project.wind, type.hubHeightM));
            mean += direction.probability[i] * powerKw * powerKw;
        }
    }
    return mean / (type.ratedPowerKw * type.ratedPowerKw);
}

} // namespace

CablePlant::CablePlant(const Project& project)
    : settings_(usableSettings(project)), site_(siteFor(limitingSite(project), settings_)),
      types_(std::make_shared<const Project>(Project{.turbineTypes = project.turbineTypes})),
      meanSquareShare_(meanSquareShareOf(project))
{
    for (const CableType& type : settings_.types) {
        capacitiesKw_.push_back(settings_.capacityKw(type));
        lossesMwhPerMKw2_.push_back(settings_.lossMwhPerMKw2(type));
    }
    // Capital that costs nothing a year would justify any cable, so a century is the longest view.
    const CostCalculator costs(project.economics, settings_.replaced(project));
    capitalPerMwh_ = std::max(costs.marginPerWakedMwh(), 0.0) / std::max(costs.chargeRate(), 0.01);
}

std::vector<double> CablePlant::ratingsKw(const Layout& layout) const
{
    std::vector<double> ratings;
    for (const Turbine& turbine : layout) {
        ratings.push_back(ratedPowerKw(*types_, turbine));
    }
    return ratings;
}

double CablePlant::roomKw(double ratingKw) const
{
    constexpr double none = std::numeric_limits<double>::infinity();
    const auto whole = [&](double kw) { return ratingKw * std::floor(kw / ratingKw * (1 + 1e-10)); };
    double totalKw = 0;
    for (const Substation& substation : settings_.substations) {
        totalKw += std::min(substation.mostFeeders ? *substation.mostFeeders * whole(capacityKw()) : none,
                            whole(1000 * substation.mostLoadMw.value_or(none)));
    }
    return totalKw;
}

std::size_t CablePlant::typeFor(double loadKw, double meanSquareKw2) const
{
    auto best = static_cast<std::size_t>(std::ranges::max_element(capacitiesKw_) - capacitiesKw_.begin());
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t type = 0; type < capacitiesKw_.size(); ++type) {
        const double total =
            settings_.types[type].pricePerM + capitalPerMwh_ * lossesMwhPerMKw2_[type] * meanSquareKw2;
        if (fitsIn(loadKw, capacitiesKw_[type]) && total < least) {
            best = type;
            least = total;
        }
    }
    return best;
}

std::pair<double, double> CablePlant::priceAndLossMwhPerM(double loadKw) const
{
    const double meanSquareKw2 = freeMeanSquareKw2(loadKw);
    const std::size_t type = typeFor(loadKw, meanSquareKw2);
    return {settings_.types[type].pricePerM, lossesMwhPerMKw2_[type] * meanSquareKw2};
}

} // namespace leeward::cables
