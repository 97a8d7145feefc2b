#pragma once

#include "terms/cables/cable_site.h"

namespace leeward::cables {

/// A project's cable settings with what follows from them and from its site, wind and economics. It does not
/// refer to the project. Safe to share between threads.
class CablePlant {
public:
    /// Throws Error, saying what to do, if the project has no substation or no usable cable type.
    explicit CablePlant(const Project& project);

    [[nodiscard]] const CableSettings& settings() const { return settings_; }
    [[nodiscard]] const CableSite& site() const { return *site_; }
    [[nodiscard]] std::vector<double> ratingsKw(const Layout& layout) const;
    /// Of the strongest type.
    [[nodiscard]] double capacityKw() const { return std::ranges::max(capacitiesKw_); }
    /// The most power that the substations can take from turbines of this rating. May be infinite.
    [[nodiscard]] double roomKw(double ratingKw) const;

    /// The type that carries the load at the least price plus discounted loss, or else the strongest.
    [[nodiscard]] std::size_t typeFor(double loadKw, double meanSquareKw2) const;
    /// The mean squared power of turbines without wakes that have this rating together.
    [[nodiscard]] double freeMeanSquareKw2(double loadKw) const { return meanSquareShare_ * loadKw * loadKw; }
    /// A meter of cable, with its yearly loss, under that power. It steers searches.
    [[nodiscard]] std::pair<double, double> priceAndLossMwhPerM(double loadKw) const;
    /// The capital that is worth spending to save one MWh a year.
    [[nodiscard]] double capitalPerMwh() const { return capitalPerMwh_; }

private:
    CableSettings settings_;
    std::shared_ptr<const CableSite> site_;
    /// Holds only the turbine types.
    std::shared_ptr<const Project> types_;
    std::vector<double> capacitiesKw_;
    std::vector<double> lossesMwhPerMKw2_;
    double capitalPerMwh_ = 0;
    /// The mean of a free turbine's squared power, over its squared rating.
    double meanSquareShare_ = 0;
};

/// Whether a load is within a capacity, allowing for rounding.
inline bool fitsIn(double loadKw, double capacityKw)
{
    return loadKw <= capacityKw * (1 + 1e-9);
}

} // namespace leeward::cables
