#pragma once

namespace leeward {

/// What a term takes from a farm, or from one more turbine. Charges add up.
struct Charge {
    double capital = 0;
    /// Of the energy that wakes leave, before the flat losses.
    double lostMwh = 0;
    /// Searches only: what a broken limit is made to cost.
    double penaltyMwh = 0;

    friend Charge operator+(const Charge& a, const Charge& b)
    {
        return {a.capital + b.capital, a.lostMwh + b.lostMwh, a.penaltyMwh + b.penaltyMwh};
    }
    friend Charge operator-(const Charge& a, const Charge& b)
    {
        return {a.capital - b.capital, a.lostMwh - b.lostMwh, a.penaltyMwh - b.penaltyMwh};
    }
};

/// What energy and capital are worth to the objective, near some farm.
struct Rates {
    /// In the objective's own unit. Always above zero.
    double scorePerMwh = 1;
    /// Zero if the objective ignores money.
    double mwhPerCapital = 0;

    /// The energy whose loss would be as bad. It lets a term weigh its own moves without knowing the
    /// objective.
    [[nodiscard]] double asMwh(const Charge& charge) const
    {
        return charge.lostMwh + charge.penaltyMwh + mwhPerCapital * charge.capital;
    }
};

} // namespace leeward
