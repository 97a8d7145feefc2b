#pragma once

#include <string>
#include <vector>

namespace leeward {

/// A loss other than wakes, such as availability. Losses multiply.
struct Loss {
    std::string name;
    double percent = 0;
    bool operator==(const Loss&) const = default;
};

struct BalanceOfStationRow {
    double capacityMw = 0;
    double costPerKw = 0;
    bool operator==(const BalanceOfStationRow&) const = default;
};

/// Stanley et al. (2021): a yearly charge on capital, whose balance of station gets cheaper with size.
struct PlantCost {
    double turbinePerKw = 829;
    double operationPerKwYear = 44;
    double fixedChargeRate = 0.097;
    /// Capacities ascend.
    std::vector<BalanceOfStationRow> balanceOfStation = {{2.5, 950}, {20, 699},  {50, 515},  {100, 420},
                                                         {150, 386}, {200, 363}, {400, 304}, {1000, 280}};
    bool operator==(const PlantCost&) const = default;
};

/// Chen's capital cost as Wang (2019) gives it, in millions, for N turbines of P megawatts:
/// fixed + perRating * P + perTurbine * N + perMw * P * N.
struct ChenCost {
    double fixedMillion = 0.2504;
    double perRatingMwMillion = -0.1539;
    double perTurbineMillion = -0.001;
    double perMwMillion = 2;
    /// Turns the capital into a yearly cost.
    double fixedChargeRate = 0.097;
    bool operator==(const ChenCost&) const = default;
};

/// DuPont and Cagan (2013): each turbine's capital cost is a quadratic in its rotor radius and hub
/// height (meters), spread evenly over the lifetime.
struct SurfaceCost {
    double constant = 2.454e6;
    double perRadius = -2.161e5;
    double perHeight = 1.203e4;
    double perRadiusSquared = 6039;
    double perRadiusHeight = 2455;
    double perHeightSquared = -161.2;
    double operationShareOfRevenue = 0.007;
    double lifetimeYears = 20;
    bool operator==(const SurfaceCost&) const = default;
};

enum class CostModel { Stanley2021, Chen, Dupont2013 };

struct Economics {
    /// Picks one of the three sets of coefficients below.
    CostModel costModel = CostModel::Stanley2021;
    PlantCost stanley2021;
    ChenCost chen;
    SurfaceCost dupont2013;
    double pricePerMwh = 30;
    /// A label only: nothing is converted.
    std::string currency = "$";
    std::vector<Loss> losses;
    bool operator==(const Economics&) const = default;
};

} // namespace leeward
