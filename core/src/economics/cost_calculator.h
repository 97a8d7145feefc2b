#pragma once

#include "leeward/economics.h"
#include "leeward/turbine.h"

#include <optional>
#include <string>
#include <vector>

namespace leeward {

/// All that the cost models need to know of a set of turbines. It adds up turbine by turbine.
struct Fleet {
    int turbines = 0;
    double capacityKw = 0;
    /// By the cost surface, whichever model is in use.
    double surfaceCapital = 0;
    /// What terms price themselves, such as foundations.
    double termCapital = 0;

    friend Fleet operator+(const Fleet& a, const Fleet& b)
    {
        return {a.turbines + b.turbines, a.capacityKw + b.capacityKw, a.surfaceCapital + b.surfaceCapital,
                a.termCapital + b.termCapital};
    }
    friend Fleet operator-(const Fleet& a, const Fleet& b)
    {
        return {a.turbines - b.turbines, a.capacityKw - b.capacityKw, a.surfaceCapital - b.surfaceCapital,
                a.termCapital - b.termCapital};
    }
};

/// A farm's year in energy and money.
struct Accounts {
    double netMwh = 0;
    double annualCost = 0;
    /// Infinite without energy.
    double coePerMwh = 0;
    double annualProfit = 0;
};

/// The parts of the cost model and of the flat losses that terms work out themselves. They are taken out, so
/// that nothing counts twice.
struct Replaced {
    /// Of the cost model's capital.
    double capitalShare = 0;
    /// Names among Economics::losses.
    std::vector<std::string> losses;
    bool operator==(const Replaced&) const = default;
};

class CostCalculator {
public:
    explicit CostCalculator(Economics economics, const Replaced& replaced = {});

    [[nodiscard]] Fleet oneTurbine(double ratedPowerKw, double rotorDiameterM, double hubHeightM) const;
    /// By the cost model alone, with nothing taken out.
    [[nodiscard]] double modelCapital(const Fleet& fleet) const;
    [[nodiscard]] double capitalCost(const Fleet& fleet) const;
    /// What each unit of capital costs a year.
    [[nodiscard]] double chargeRate() const;
    /// The part of the annual cost that does not depend on the yield.
    [[nodiscard]] double fixedAnnualCost(const Fleet& fleet) const;
    /// `wakedMwh` is the energy after wakes and before the other losses.
    [[nodiscard]] Accounts accounts(const Fleet& fleet, double wakedMwh) const;

    /// The share of the waked energy that the other losses leave.
    [[nodiscard]] double deliveredShare() const { return deliveredShare_; }
    /// What one more waked MWh adds to the profit.
    [[nodiscard]] double marginPerWakedMwh() const;
    [[nodiscard]] std::optional<double> lifetimeYears() const;
    /// Says where a model is used beyond its data.
    [[nodiscard]] std::vector<std::string> warnings(const Fleet& fleet) const;

private:
    [[nodiscard]] double balanceOfStation(double capacityKw) const;
    [[nodiscard]] double costPerNetMwh() const;

    Economics economics_;
    double keptCapitalShare_;
    double deliveredShare_ = 1;
    /// The total balance-of-station cost at each row, and its spline's slope there.
    std::vector<double> knotsKw_;
    std::vector<double> totals_;
    std::vector<double> slopes_;
};

} // namespace leeward
