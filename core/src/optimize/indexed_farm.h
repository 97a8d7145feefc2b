#pragma once

#include "optimize/problem.h"

#include <optional>
#include <vector>

namespace leeward {

/// A farm on its site, which can say at once where another turbine fits.
class IndexedFarm {
public:
    IndexedFarm(const Problem& problem, const Farm& farm);

    [[nodiscard]] const Problem& problem() const { return *problem_; }
    [[nodiscard]] const Farm& farm() const { return farm_; }
    [[nodiscard]] std::size_t freeCount() const { return problem_->freeCount(farm_); }

    /// None of these three checks the spacing or the site.
    void add(Point place, const RotorKind* kind);
    void move(std::size_t index, Point place);
    /// The kind must have the same rotor.
    void setKind(std::size_t index, const RotorKind* kind) { farm_.kinds[index] = kind; }
    /// The last turbine takes the place of the removed one in the order.
    void remove(std::size_t index);

    /// Whether a turbine there keeps its distance from all others. The site is not checked.
    [[nodiscard]] bool hasRoom(Point place, const RotorKind& kind) const
    {
        return !crowding(place, kind, noTurbine);
    }
    /// A feasible place close to the given one, if a few pushes off the edge and off others find one.
    [[nodiscard]] std::optional<Point> nudged(Point place, const RotorKind& kind) const
    {
        return nudged(place, kind, problem_->area());
    }
    /// The same within a part of the site.
    [[nodiscard]] std::optional<Point> nudged(Point place, const RotorKind& kind,
                                              const BuildableArea& plot) const;

    /// Moves free turbines onto the site and pushes them apart until all keep their spacing. Gives up, with
    /// false, after about `pushesPerTurbine` pushes for each.
    bool relax(Random& random, std::size_t pushesPerTurbine);
    /// Removes free turbines until the rest keep their spacing.
    void dropCrowded();

private:
    static constexpr std::size_t noTurbine = std::numeric_limits<std::size_t>::max();

    /// A turbine that is too close, the isotropic offset from it, and the distance that it needs.
    struct Crowding {
        std::size_t index = 0;
        Point offset;
        double leastM = 0;
    };
    /// The worst, if any.
    [[nodiscard]] std::optional<Crowding> crowding(Point place, const RotorKind& kind,
                                                   std::size_t ignored) const;
    [[nodiscard]] std::size_t cellOf(Point isotropic, int east, int north) const;
    void link(std::size_t index);
    void unlink(std::size_t index);

    const Problem* problem_;
    Farm farm_;
    std::vector<Point> isotropic_;
    // Turbines are chained in cells twice as wide as the spacing. The grid wraps around, so any site fits.
    double perCellM_;
    std::size_t side_;
    std::vector<std::uint32_t> firstInCell_;
    std::vector<std::uint32_t> nextInCell_;
};

} // namespace leeward
